"""Whatever is skipped, shared or done in bulk gives what the long way gives."""

import math

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from beltrules import CatalogError
from beltrules.catalog import ruler
from beltrules.inference import masks, run, spots
from beltrules.inference.candidate import plain, plain_lists
from beltrules.selection.results import NOTE_LISTS
from beltrules.selection.solve import solve
from beltrules.selection.wording import Wording
from drives import random_drives
from toy import catalog_of, facts_of, toy

NUMBERS = st.floats(allow_nan=False, allow_infinity=False) | st.floats(-1e4, 1e4)
TIES = st.builds(lambda digits, power: (digits + 0.5) * 10.0**power, st.integers(10**11, 10**12), st.integers(-24, 3))
EDGES = st.builds(lambda power, way: math.nextafter(10.0**power, way), st.integers(-14, 16), st.sampled_from([0, 1e99]))


@given(st.lists(NUMBERS | TIES | EDGES, min_size=1, max_size=50))
def test_numbers_are_rounded_in_bulk_as_they_are_one_by_one(numbers):
    assert repr(plain_lists(np.array(numbers))) == repr([plain(number) for number in numbers])


@given(
    st.lists(st.floats(), min_size=2, max_size=2) | st.lists(st.integers(-(2**63), 2**63 - 1), min_size=2, max_size=2)
)
def test_a_choice_by_bits_is_numpys(pair):
    mask = np.arange(12_000) % 3 == 0
    first, second = np.array(pair)
    for sides in ((first, second), (np.full(12_000, first), second), (np.full((2, 1), first), np.full(12_000, second))):
        found, expected = masks.where(mask, *sides), np.where(mask, *sides)
        assert (found.dtype, found.shape, found.tobytes()) == (expected.dtype, expected.shape, expected.tobytes())


@pytest.fixture
def eager(monkeypatch):
    """Take the short cuts of long columns on any column."""
    monkeypatch.setattr(run, "_MANY", 0)
    monkeypatch.setattr(run, "_SHARE_TO_DROP", 0)
    monkeypatch.setattr(spots, "_WORTH_SORTING_OUT", 0)
    monkeypatch.setattr(masks, "_LONG", 0)
    monkeypatch.setattr(ruler, "_LONG", 2)


def assert_first_designs(catalog, drives, results, **options):
    table = catalog.select_frame(pd.DataFrame(drives), messages=True, **options)
    for row, result in zip(table.to_dict("records"), results, strict=True):
        assert row["status"] == result.status
        for design in result.designs[:1]:
            assert (row["method"], row["designation"]) == (design.method, design.designation)
            assert {name: row[name] for name in design.pins} == pytest.approx(design.pins)
            for name in NOTE_LISTS:
                assert row[name] == "\n".join(f"{note.rule}: {note.message}" for note in getattr(design, name))
    return table


@pytest.mark.parametrize("more", [{}, {"prefer": "shaft-load"}])
def test_the_pruned_search_of_a_batch_finds_what_the_full_one_finds(catalog, more, request):
    names = ("power", "speed", "ratio", "center_distance")
    drives = [{name: drive[name] for name in names} | {"service_factor": 1.4} | more for drive in random_drives(12, 16)]
    results = [catalog.select(drive) for drive in drives]
    request.getfixturevalue("eager")
    assert assert_first_designs(catalog, drives, results)["method"].nunique() > 2


def test_a_run_for_the_verdict_asks_for_what_the_full_one_asks_for(rulebook, eager):
    def verdicts(drive, goal):
        outcomes = solve(Wording(rulebook), "select", drive, goal=goal).methods.items()
        return {name: (each.status == "ok", each.missing, each.instead, each.unused) for name, each in outcomes}

    for number, drive in enumerate(random_drives(6, 17)):
        del drive[list(drive)[number % len(drive)]]
        assert verdicts(drive, "verdict") == verdicts(drive, "all")


@pytest.mark.parametrize("method", ["misumi", "v-belt"])
def test_a_look_up_for_some_candidates_leaves_the_same_result_and_trace(catalog, method, request):
    def answer():
        result = catalog.select(next(random_drives(1, 18)) | {"power": 1, "service_factor": 1.4}, method)
        return result.to_dict(), [catalog.explain(design).to_dict() for design in result.designs[:3]]

    whole = answer()
    request.getfixturevalue("eager")
    assert whole[1] and answer() == whole


RIVAL = """
format: 2
facts:
  designation: {{type: text}}
  load: {{role: input}}
  kind: {{role: pin}}
  size: {{role: result}}
rules:
  - {{id: name, write: {{designation: "{{kind}}"}}}}
  - {{id: kind, choose: {{kind: [1, 2]}}}}
  - {{id: size, set: {{size: "{size}"}}}}
  - {{id: holds, require: load <= {most}, else: too weak}}
  - {{id: doubt, when: kind == 1, unchecked: not known}}
  - {{id: order, rank: [smallest: kind]}}
"""


@pytest.mark.parametrize("engine", ["columns", "durable"])
def test_a_batch_ranks_across_methods_as_a_select_does(engine):
    """Among rivals the checked design of a method comes first; with no rival, the method's own order stands."""
    pytest.importorskip("durable_rules_engine" if engine == "durable" else "numpy")
    settings = "format: 2\ncomparison: {checked_first: true, order: [smallest: size], best_of_each: [kind]}"
    files = {"rules/common/catalog.yaml": settings}
    for name, size, most in (("a", "load", 3), ("b", "2", 5)):
        files[f"rules/{name}/method.yaml"] = "format: 2\ntitle: Rival"
        files[f"rules/{name}/rules.yaml"] = RIVAL.format(size=size, most=most)
    catalog, drives = catalog_of(files), [{"load": load} for load in (1, 2, 3, 4, 6)]
    table = assert_first_designs(catalog, drives, [catalog.select(drive) for drive in drives], engine=engine)
    assert (table["method"] + table["designation"]).tolist() == ["a2", "a2", "b2", "b1", "b"]


def test_a_batch_tells_of_a_gap_in_a_result_that_it_does_not_show():
    catalog = toy(
        """
        facts: {load: {role: input}, read: {}, doubled: {role: result}}
        rules:
          - {id: read, set: {read: figures(load)}}
          - {id: doubled, set: {doubled: 2 * read}}
        """,
        figures="\nkeys: {load: {}}\nvalue: {}\ngrid: |\n  load | value\n  1 | 7\n",
    )
    table = catalog.check_frame(pd.DataFrame({"load": [1, 2]}), "toy", facts=["load"])
    assert table["unchecked"].tolist() == ["", "read"]


def test_an_expression_that_two_rules_share_is_broken_in_the_rule_that_needs_it():
    catalog = toy(
        """
        facts: {load: {role: input}, size: {role: pin}, first: {}, second: {}}
        rules:
          - {id: size, choose: {size: [1, 2]}}
          - {id: first, set: {first: "if(size == 1, 5, 1 / (size - load))"}}
          - {id: second, set: {second: 1 / (size - load)}}
        """
    )
    assert facts_of(catalog, load=0, size=2)["second"] == 0.5
    with pytest.raises(CatalogError, match="The rule second of toy is broken for size 1"):
        catalog.select({"load": 1})

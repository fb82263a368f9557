import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from beltrules.catalog.lookup import Lookup
from beltrules.catalog.ruler import Ruler
from toy import facts_of, rules_in, toy

READ = """
    facts: {x: {unit: mm, role: input}, y: {}}
    rules:
      - {id: read, set: {y: t(x)}}
"""


def one_key(match, rows):
    grid = "".join(f"\n  {row}" for row in ["x | value", *rows])
    notes = "notes: {a: {assumed: A guess.}, b: {absent: Torn off.}}"
    return toy(READ, t=f"\nkeys: {{x: {{unit: mm, match: {match}}}}}\nvalue: {{}}\n{notes}\ngrid: |{grid}")


@pytest.mark.parametrize(
    ("match", "values"),
    [
        ("exact", [None, 1, None, 2, None, 6, None]),
        ("step-up", [None, 1, 2, 2, 6, 6, None]),
        ("step-down", [None, 1, 1, 2, 2, 6, None]),
        ("linear", [None, 1, 1.5, 2, 3, 6, None]),
    ],
)
def test_each_match_and_no_extrapolation(match, values):
    catalog = one_key(match, ["40 | 6", "10 | 1", "20 | 2"])
    assert [facts_of(catalog, x=x).get("y") for x in (9.99, 10, 15, 20, 25, 40, 40.01)] == values


def test_a_blank_is_never_zero_and_is_not_bridged():
    catalog = one_key("linear", ["10 | 1", "20 | - {b}", "30 | 3"])
    assert [facts_of(catalog, x=x).get("y") for x in (10, 15, 20, 25, 30)] == [1, None, None, None, 3]
    (note,) = catalog.check({"x": 15}, method="toy").designs[0].unchecked
    assert "15 mm" in note.message
    assert "Torn off." in note.message


def test_an_assumed_cell_is_reported_only_where_it_is_read():
    catalog = one_key("linear", ["10 | 1", "20 | 2", "30 | 3 {a}"])
    found = [rules_in(catalog.check({"x": x}, method="toy").designs[0].assumptions) for x in (15, 20, 21, 30)]
    assert found == [[], [], ["read"], ["read"]]


def test_an_edge_in_other_units_is_still_the_edge():
    catalog = one_key("band", ["< 76.2 | 1", ">= 76.2 | 2"])
    assert facts_of(catalog, x="3 in")["y"] == 2


@given(
    st.lists(st.tuples(st.integers(-999, 999), st.booleans()), min_size=2, max_size=6, unique_by=lambda edge: edge[0])
)
def test_a_value_on_an_edge_falls_on_the_declared_side(edges):
    edges = [(edge / 10, upper) for edge, upper in sorted(edges)]  # upper: the edge belongs to the band above it
    rows = [
        f"{'<' if edges[0][1] else '<='} {edges[0][0]} | 0",
        f"{'>=' if edges[-1][1] else '>'} {edges[-1][0]} | {len(edges)}",
    ]
    for band, ((low, low_in), (high, high_out)) in enumerate(zip(edges, edges[1:], strict=False), 1):  # noqa: RUF007
        rows.append(f"{'[' if low_in else '('}{low}, {high}{')' if high_out else ']'} | {band}")
    catalog = one_key("band", rows)
    for band, (edge, upper) in enumerate(edges):
        found = [facts_of(catalog, x=x)["y"] for x in (edge - 1e-4, edge, edge * (1 + 1e-14), edge + 1e-4)]
        assert found == [band, band + upper, band + upper, band + 1]


def test_every_built_in_cell_is_found_at_its_own_keys_and_only_at_closed_edges(rulebook):
    edges = 0
    for table in rulebook.tables.values():
        lookup, own = Lookup(table, rulebook.codes), np.arange(1, len(table["points"][0]) + 1)
        entries = [
            [key["entries"][entry] for entry in column]
            for key, column in zip(table["keys"], table["points"], strict=True)
        ]
        inside = [np.array([_inside(entry, rulebook) for entry in column]) for column in entries]
        assert all((corner == own).all() for corner in lookup.locate(inside).corners), table["id"]
        for depth, key in enumerate(table["keys"]):
            for end in (0, 2) if key["match"] == "band" else ():
                ends = np.array([band[end] for band in entries[depth]], float)
                found = lookup.locate([*inside[:depth], ends, *inside[depth + 1 :]]).corners[0] == own
                closed, real = np.array([band[end + 1] for band in entries[depth]]), ~np.isnan(ends)
                assert (found == closed)[real].all(), table["id"]
                edges += real.sum()
    assert edges


def _inside(entry, rulebook):
    if not isinstance(entry, list):
        return rulebook.codes[entry] if isinstance(entry, str) else entry
    low, high = entry[0], entry[2]
    return (high or 0) - 1 if low is None else low + 1 if high is None else (low + high) / 2


def test_each_group_has_its_own_axes_and_two_keys_interpolate_together():
    catalog = toy(
        """
        facts: {kind: {role: input, choices: [a, b]}, x: {role: input}, z: {role: input}, y: {}}
        rules:
          - {id: read, set: {y: "t(kind, x, z)"}}
        """,
        t="""
        keys: {x: {match: linear}, z: {match: linear}, kind: {type: text}}
        value: {}
        across: [z]
        grid: |
          kind | x  | 0 | 10
          a    | 0  | 0 | 0
          a    | 10 | 0 | 100
          b    | 4  | 1 | 1
          b    | 6  | 3 | 3
        """,
    )
    assert facts_of(catalog, kind="a", x=3, z=7)["y"] == 21
    assert facts_of(catalog, kind="b", x=5, z=7)["y"] == 2
    assert "y" not in facts_of(catalog, kind="b", x=3, z=7)


def test_a_cell_behind_a_false_condition_is_no_assumption():
    catalog = toy(
        """
        facts: {x: {role: pin}}
        rules:
          - {id: x, choose: {x: [1, 2]}}
          - {id: large, when: x > 1 and t(x) > 5, warn: Large.}
        """,
        t="\nkeys: {x: {}}\nvalue: {}\nassumed: A guess.\ngrid: |\n  x | value\n  1, 2 | 7",
    )
    assert [rules_in(design.assumptions) for design in catalog.select({}, top=2).designs] == [[], ["large"]]


def test_counting_by_buckets_agrees_with_a_binary_search():
    edges = np.arange(0.0, 50, 0.5)
    values = np.random.default_rng(1).integers(-10, 220, (2, 15_000)) / 4
    assert (Ruler(edges).below(values) == np.searchsorted(edges, values)).all()


ENTRIES = st.floats(-1e100, 1e100) | st.floats(0, 5000) | st.integers(-3, 300).map(float)


@given(st.lists(ENTRIES, min_size=1, max_size=60), st.booleans())
def test_a_ruler_agrees_with_a_binary_search(entries, in_pairs):
    edges = np.sort([*entries, *(np.nextafter(entries, np.inf) if in_pairs else ())])
    near = [edges, np.nextafter(edges, np.inf), np.nextafter(edges, -np.inf), edges * 1.01, -edges, [np.inf, -np.inf]]
    values = np.resize(np.concatenate(near), (2, 2500))
    assert (Ruler(edges).below(values) == np.searchsorted(edges, values)).all()

"""The engines of the benchmark give the same answers. Nothing is timed here."""

import os
import sys
from importlib.util import find_spec

import pytest

import beltrules
from benchmarks.against_peers import all_designs, checked, checked_singly, require_same_checks, require_same_designs
from benchmarks.figures import read_figures
from benchmarks.peers import LEAN_CATALOG, ONE_AT_A_TIME, SAME_WORK, peer, single_peer
from benchmarks.report import Line, renewed
from benchmarks.scaling import write_copies
from benchmarks.search import search
from benchmarks.work import DRIVE, OUTPUTS, Disagreement, pinned_drives, require_same
from project import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning:durable")
MODULES = {"NumPy": "numpy", "CLIPS": "clips", "ZEN": "zen", "durable-rules": "durable"}


@pytest.fixture(scope="module")
def figures(rulebook):
    return read_figures(rulebook)


@pytest.fixture(scope="module")
def drives(catalog, figures):
    """With some that fail only by their cords, which is rare."""
    many = pinned_drives(figures, 8000)
    return many[(many.index < 600) | (checked(catalog, many)["failed"] == "allowable-tension")].reset_index(drop=True)


@pytest.fixture(scope="module")
def answers(catalog, drives):
    return checked(catalog, drives)


@pytest.fixture(scope="module")
def designs(catalog):
    return all_designs(catalog)


@pytest.fixture(scope="module", params=MODULES)
def name(request):
    if request.param == "durable-rules" and sys.version_info >= (3, 13):
        pytest.skip("durable-rules needs Python below 3.13")
    if not (os.environ.get("CI") or find_spec(MODULES[request.param])):
        pytest.skip("needs the extra bench")
    return request.param


def test_the_drives_pass_and_fail_and_speed_up_and_down(drives, answers):
    assert "allowable-tension" in answers["failed"].tolist()
    assert 0.2 < answers["passed"].mean() < 0.8
    assert 0.1 < (drives["driver_teeth"] > drives["driven_teeth"]).mean() < 0.9


def test_a_peer_checks_as_beltrules_does(name, figures, drives, answers):
    require_same_checks(name, peer(name, figures)(drives), answers)


@pytest.mark.parametrize("name", ONE_AT_A_TIME, indirect=True)
def test_a_peer_checks_one_drive_as_beltrules_does(name, figures, drives, answers):
    require_same_checks(name, checked_singly(single_peer(name, figures), drives), answers)


def test_the_peers_rules_as_a_method_check_as_the_whole_method_does(drives, answers):
    require_same(SAME_WORK, checked(beltrules.load(LEAN_CATALOG), drives, SAME_WORK), answers)


def test_a_peer_finds_the_designs_that_beltrules_finds(name, figures, designs):
    assert len(designs) > 1000
    require_same_designs(name, search(peer(name, figures), figures, DRIVE), designs)


@pytest.mark.parametrize("column", OUTPUTS)
def test_one_wrong_answer_is_noticed(answers, column):
    values = answers[column].tolist()
    if column == "passed":
        values[17] = not values[17]
    else:
        values[17] = "16 T10 - 1" if column == "designation" else values[17] * 1.000001
    with pytest.raises(Disagreement, match=f"row 17, X gives {column}"):
        require_same("X", answers.assign(**{column: values}), answers)


def test_a_copied_method_selects_what_its_original_does(tmp_path):
    copies = beltrules.load(write_copies(tmp_path, ["norelem"], 1))
    original, copy = (copies.select(DRIVE, method=name).designs for name in ("norelem", "norelem-copy-1"))
    assert original
    assert [design.facts for design in copy] == [design.facts for design in original]


@pytest.mark.parametrize(
    ("result", "sense", "verdict"),
    [(9, "at least", "not met"), (11, "at least", "met"), (9, "at most", "met"), (11, "at most", "not met")],
)
def test_the_verdict_follows_the_sense_of_the_target(result, sense, verdict):
    assert str(Line("work", "times", result, sense, 10)).endswith(f"| {verdict} |")


def test_results_replace_only_the_table_of_the_page():
    page = (ROOT / "docs" / "performance.md").read_text("utf-8")
    once = renewed(page, "| first run |")
    assert renewed(once, "| second run |") == once.replace("first run", "second run")
    assert "| Work | Measured |" not in once and once.endswith(page[-200:])
    with pytest.raises(ValueError, match="has no"):
        renewed("A page with no marks", "")

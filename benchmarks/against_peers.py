"""The rows that time beltrules beside other engines, once all have given the same answers."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

import pandas as pd

from beltrules import Catalog
from benchmarks.bench import Bench
from benchmarks.measure import best_times
from benchmarks.peers import NUMPY, ONE_AT_A_TIME, RULE_ENGINES, SAME_WORK, single_peer
from benchmarks.report import Line, durations
from benchmarks.search import PINS, search
from benchmarks.work import DRIVE, NUMBERS, OUTPUTS, SingleChecker, pinned_drives, require_same

_OURS, _LEAN = "beltrules", "beltrules on the peers' rules"


def check_frame(catalog: Catalog, drives: pd.DataFrame, method: str = "norelem") -> pd.DataFrame:
    return catalog.check_frame(drives, method=method, facts=NUMBERS)


def checked(catalog: Catalog, drives: pd.DataFrame, method: str = "norelem") -> pd.DataFrame:
    """The OUTPUTS and the criteria that fail, as beltrules gives them."""
    answers = check_frame(catalog, drives, method)
    return answers.assign(passed=answers["status"] == "ok")[[*OUTPUTS, "failed"]]


def all_designs(catalog: Catalog) -> pd.DataFrame:
    """The PINS of every design that passes for DRIVE."""
    return pd.DataFrame([design.pins for design in catalog.select(DRIVE, method="norelem", top=10**6).designs])[PINS]


def require_same_checks(name: str, found: pd.DataFrame, expected: pd.DataFrame) -> None:
    require_same(name, found, expected if name == NUMPY else expected[OUTPUTS])


def require_same_designs(name: str, found: pd.DataFrame, expected: pd.DataFrame) -> None:
    """The same designs pass. The peers have only the method's own rank, so their order is another."""
    require_same(name, found.sort_values(PINS), expected.sort_values(PINS))


def checked_singly(check: SingleChecker, drives: pd.DataFrame) -> pd.DataFrame:
    return pd.DataFrame([check(drive) for drive in drives.to_dict("records")])[OUTPUTS]  # type: ignore[arg-type]


def check(bench: Bench) -> Iterator[Line]:
    drives = pinned_drives(bench.figures, bench.size(100_000))
    sample = drives[: bench.size(10_000)]
    expected = checked(bench.catalog, drives)
    works: dict[str, Callable[[], object]] = {_OURS: partial(check_frame, bench.catalog, drives)}
    require_same(_LEAN, checked(bench.lean, drives, SAME_WORK), expected)
    works[_LEAN] = partial(check_frame, bench.lean, drives, SAME_WORK)
    for name, peer in bench.peers.items():
        given = drives if name == NUMPY else sample
        require_same_checks(name, peer(given), expected[: len(given)])
        works[name] = partial(peer, given)
    times = best_times(works, bench.rounds)
    times |= {name: times[name] * len(drives) / len(sample) for name in RULE_ENGINES}
    work = f"Check {len(drives):,} drives from a DataFrame"
    lean = times.pop(_LEAN)
    yield _speed_up(work, times, 100, f" (the rule engines are scaled from {len(sample):,} drives)")
    measured = durations((name, times[name]) for name in (_OURS, NUMPY))
    yield Line(f"{work}: time ÷ hand-written NumPy's", measured, times[_OURS] / times[NUMPY], "at most", 2)
    yield _same_work(lean, NUMPY, times[NUMPY])


def one_check(bench: Bench) -> Iterator[Line]:
    drives = pinned_drives(bench.figures, 50)
    expected, records = checked(bench.catalog, drives), drives.to_dict("records")
    checks: dict[str, Callable[[Any], object]] = {_OURS: partial(bench.catalog.check, method="norelem")}
    checks[_LEAN] = partial(bench.lean.check, method=SAME_WORK)
    for name in ONE_AT_A_TIME:
        checks[name] = peer = single_peer(name, bench.figures)
        require_same_checks(name, checked_singly(peer, drives), expected)
    works = {name: partial(_each, check, records) for name, check in checks.items()}
    times = {name: time / len(records) for name, time in best_times(works, bench.rounds).items()}
    lean, work = times.pop(_LEAN), "One `check`, from a dict to its answer: time ÷ ZEN's"
    yield Line(work, durations(times.items()), times[_OURS] / times["ZEN"], "at most", 1)
    yield _same_work(lean, "ZEN", times["ZEN"])


def _same_work(ours: float, name: str, theirs: float) -> Line:
    measured = durations([(_OURS, ours), (name, theirs)])
    return Line(f"The same, with only the peers' five criteria as the method: time ÷ {name}'s", measured, ours / theirs)


def _each(check: Callable[[Any], object], drives: Sequence[object]) -> None:
    for drive in drives:
        check(drive)


def design_search(bench: Bench) -> Iterator[Line]:
    expected = all_designs(bench.catalog)
    works: dict[str, Callable[[], object]] = {_OURS: partial(bench.catalog.select, DRIVE, method="norelem")}
    for name, peer in bench.peers.items():
        require_same_designs(name, search(peer, bench.figures, DRIVE), expected)
        works[name] = partial(search, peer, bench.figures, DRIVE)
    yield _speed_up(f"One design search, in which {len(expected):,} designs pass", best_times(works, bench.rounds), 10)


def _speed_up(work: str, times: Mapping[str, float], target: float, remark: str = "") -> Line:
    ratio = min(times[name] for name in RULE_ENGINES) / times[_OURS]
    return Line(
        f"{work}: speed ÷ the fastest rule engine's", durations(times.items()) + remark, ratio, "at least", target
    )

"""Run one method on many drives, a lot at a time."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

import numpy as np

from beltrules.batch.given import Given
from beltrules.batch.groups import drives_of, names_given
from beltrules.batch.sieve import Sieve
from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Method
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.matchers import Matcher
from beltrules.inference.program import Mode, program_for
from beltrules.inference.run import Drives, Run
from beltrules.inference.settle import TooManyAtOnceError
from beltrules.inference.stages import Goal
from beltrules.inference.standing import Standing
from beltrules.language.diagnostics import BeltrulesError
from beltrules.selection.ranking import shortlist

_CANDIDATES = 150_000  # that a lot aims at: this bounds the memory
_FIRST_LOT, _CHECKS = 64, 100_000  # drives: of the first lot of a search, and of any lot without one
# Once glibc has freed a block this large, it keeps twice as much, and each lot no longer asks the system for its pages.
_KEPT_BYTES = 31 << 20


@dataclass(frozen=True)
class Task:
    """Only the designs that a result lists are finished, and only for their notes and the facts `shown`.

    Without `shown`, the drives are known to have no design, and the run is for the reason.
    """

    rulebook: Rulebook
    method: Method
    mode: Mode
    matcher: Matcher
    shown: frozenset[str] | None
    served: Array | None  # of all the drives, if the search is to go through a `Sieve`

    def searches(self, given: Iterable[str]) -> bool:
        """Whether a drive may have many candidates. A check does not search for a pin, but asks for it."""
        steps, facts = program_for(self.rulebook, self.method, self.mode, given).steps, self.method["facts"]
        return any(step.forks and (self.mode == "select" or facts[step.name]["role"] != "pin") for step in steps)

    def run(self, drives: Drives, searches: bool, sieve: Sieve | None) -> Run:
        if self.shown is None:
            return Run(self.rulebook, self.method, self.mode, drives, self.matcher, "misses")
        goal: Goal = "order" if searches or self.mode == "select" else "verdict"
        run = Run(self.rulebook, self.method, self.mode, drives, self.matcher, goal, sieve)
        rows = None
        if self.mode == "select":
            standing = Standing(run)  # a broken rule stays to be reported
            rows = np.union1d(shortlist(standing, None)[0], standing.broken.nonzero()[0])
        run.finish(rows, self.shown, self.matcher)
        return run


def in_lots(
    task: Task, columns: Mapping[str, Given], rows: Array, take: Callable[[slice, Run | BeltrulesError], None]
) -> None:
    """`take` gets each lot, as a part of `rows`, with its run; or one drive with the error that it raises.

    A lot is as large as the candidates of the last allow. One that meets a limit is halved, and the rest aim lower.
    """
    np.empty(_KEPT_BYTES, np.uint8)
    searches = task.searches(names_given(columns, rows[0]))
    aim = _CANDIDATES if searches else _CHECKS
    start, size = 0, _FIRST_LOT if searches else aim
    while size := min(size, len(rows) - start):
        lot = slice(start, start + size)
        sieve = None if task.served is None else Sieve(task.served[lot])
        try:
            run = task.run(drives_of(task.rulebook, columns, rows[lot]), searches, sieve)
        except (BeltrulesError, TooManyAtOnceError) as error:
            if size == 1 and isinstance(error, BeltrulesError):
                take(lot, error)
                start += 1
            if isinstance(error, TooManyAtOnceError):
                aim = max(aim * 2 // 3, _CANDIDATES // 4)  # one outsize drive must not make all later lots tiny
            size = max(size // 2, 1)
            continue
        candidates = max([size, *map(len, run.frame.parents)])
        take(lot, run)
        del run  # before the next is made
        start, size = lot.stop, min(max(size * aim // candidates, 1), 32 * size)

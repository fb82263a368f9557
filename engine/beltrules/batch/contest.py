"""Let the methods take turns at a group of drives. Each drive keeps the best answer so far, and the first of equals."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from beltrules.batch.designs import Designs
from beltrules.batch.entries import Entries
from beltrules.batch.given import Columns, Errors, add_error
from beltrules.batch.groups import names_given
from beltrules.batch.lot import Task, in_lots
from beltrules.batch.results import Results
from beltrules.batch.trial import FAILED, NEEDS_INPUT, NO_SOLUTION, OK, Trial, firsts
from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Method
from beltrules.inference.frame import spread
from beltrules.inference.matchers import Matcher
from beltrules.inference.merit import weight_of
from beltrules.inference.program import Mode, meant
from beltrules.inference.run import Run
from beltrules.language.diagnostics import BeltrulesError
from beltrules.selection.wording import Wording


class _Best:
    """For each drive, the least of the keys that were offered. Keys are compared part by part."""

    def __init__(self, size: int) -> None:
        self.is_taken = np.zeros(size, bool)
        self._keys: list[Array] = []

    def offer(self, drives: Array, keys: Sequence[Array]) -> Array:
        """Where these keys are the new best."""
        self._keys = self._keys or [np.zeros(len(self.is_taken)) for _ in keys]
        wins = np.zeros(len(drives), bool)
        for own, best in zip(keys[::-1], self._keys[::-1], strict=True):
            wins = (own < best.take(drives)) | (wins & (own == best.take(drives)))
        wins |= ~self.is_taken.take(drives)
        for own, best in zip(keys, self._keys, strict=True):
            best[drives[wins]] = own[wins]
        self.is_taken[drives] = True
        return wins


@dataclass
class Contest:
    """Its drives are counted by their place in `rows`, which are those of the results."""

    wording: Wording
    mode: Mode
    matcher: Matcher
    messages: bool
    columns: Columns
    rows: Array
    results: Results
    errors: Errors

    def hold(self, methods: Sequence[Method]) -> None:
        """`methods` are sorted by id. A check has one."""
        drives, self._rivals = np.arange(len(self.rows)), len(methods) > 1
        if self.mode == "check":
            self._turns(methods, drives, self._checked)
            return
        self._best = _Best(len(drives))
        self._passing = np.zeros(len(drives), np.intp)  # how many methods have a design
        self._served = np.zeros(len(drives), bool)  # as a `Sieve` takes it
        self._overtaken: dict[str, list[Array]] = {}  # where a method's first design was not the one that it put up
        self._turns(methods, drives, self._designed)
        self._rivals, unsolved = False, drives[self._passing == 0]
        for method in methods:  # a method that has no rival keeps its own order
            own = np.concatenate([drives[:0], *self._overtaken.get(method["id"], ())])
            self._turns([method], own[self._passing.take(own) == 1], self._designed)
        self._best = _Best(len(drives))
        self._turns(methods, unsolved, self._unsolved, for_misses=True)

    def _turns(
        self,
        methods: Sequence[Method],
        drives: Array,
        judge: Callable[[Entries, Array], None],
        for_misses: bool = False,
    ) -> None:
        given = sorted({name for own in self.columns.values() for name in names_given(own, self.rows[0])})

        def take(lot: slice, run: Run | BeltrulesError) -> None:
            if not isinstance(run, Run):
                add_error(self.errors, rows.item(lot.start), run)
                return
            trial = Trial(self.wording, run)
            self.errors.update({rows.item(lot.start + drive): error for drive, error in trial.errors().items()})
            judge(Entries(trial, given, rows[lot], self.results, self.messages), drives[lot])

        for method in methods:
            rows, view = self.rows.take(drives), self.wording.rulebook.within(method)
            if self.errors:  # a drive is told of the first
                sound = np.array([row not in self.errors for row in rows.tolist()], bool)
                rows, drives = rows[sound], drives[sound]
            if len(rows):
                served = self._served.take(drives) if self.mode == "select" else None
                task = Task(view, method, self.mode, self.matcher, None if for_misses else self._shown(method), served)
                in_lots(task, self.columns[view], rows, take)

    def _shown(self, method: Method) -> frozenset[str]:
        order = self.wording.rulebook.settings.get("comparison", {}).get("order", []) if self._rivals else []
        return frozenset([*self.results.facts, *(meant(method, name) for entry in order for name in entry.values())])

    def _checked(self, entries: Entries, _: Array) -> None:
        trial, status = entries.trial, entries.trial.status
        self.results.status[entries.places] = status
        entries.designs(trial.listed())
        if np.count_nonzero(trial.standing.waiting):
            missing = trial.missing()
            entries.missing((status == FAILED).nonzero()[0], missing, is_reason=False)
            entries.missing((status == NEEDS_INPUT).nonzero()[0], missing, is_reason=True)
        if np.count_nonzero(hopeless := status == NO_SOLUTION):
            for miss, rows, own, _ in trial.nearest(hopeless):
                entries.miss(miss, rows, own)

    def _designed(self, entries: Entries, drives: Array) -> None:
        trial, listed = entries.trial, entries.trial.listed()
        if not len(listed):
            return
        own = trial.drives.take(listed)
        best = firsts(own)
        if self._rivals:
            tier, figures = _standards(Designs(self.wording, trial.run, listed))
            order = np.lexsort([*tier[::-1], own])
            first, best = best, order.take(firsts(own.take(order)))
            self._overtaken.setdefault(trial.run.method["id"], []).append(drives.take(own.take(first[first != best])))
        drives = drives.take(own.take(best))
        self._passing[drives] += 1
        if self._rivals:
            wins = self._best.offer(drives, [key.take(best) for key in (*tier, *figures)])
            is_final = (first == best) | (self._passing.take(drives) > 1)  # or else any rival's design counts
            self._served[drives] |= is_final & (tier[0].take(best) <= 0) & ~tier[1].take(best)
            best, drives = best[wins], drives[wins]
        self.results.clear(self.rows.take(drives))
        self.results.status[self.rows.take(drives)] = OK
        entries.designs(np.sort(listed.take(best)))

    def _unsolved(self, entries: Entries, drives: Array) -> None:
        """A drive is told of the method that lacks the fewest inputs, or else of the one that misses by least."""
        trial, status = entries.trial, entries.trial.status
        missing, nearest = trial.missing(), trial.nearest(status == NO_SOLUTION)
        distances = spread(missing.map(lambda names: len(names) or np.inf).array(float), trial.size).copy()
        for *_, own, distance in nearest:
            distances[own] = distance
        wins = self._best.offer(drives, [status, distances])
        self.results.clear(entries.places[wins])
        self.results.status[entries.places[wins]] = status[wins]
        entries.missing((wins & (status == NEEDS_INPUT)).nonzero()[0], missing, is_reason=True)
        for miss, rows, own, _ in nearest:
            entries.miss(miss, rows[wins.take(own)], own[wins.take(own)])


def _standards(designs: Designs) -> tuple[list[Array], list[Array]]:
    """What `ranking.merged` compares, as columns: the tier, and the figures within it."""
    comparison = designs.run.rulebook.settings.get("comparison", {})
    setting = comparison.get("demerits", {})
    demerits = np.nan_to_num(designs.figures(setting.get("fact", "")))
    if setting.get("each_warning"):
        warnings = designs.notes("warnings", messages=False)
        demerits = demerits + warnings.map(lambda notes: weight_of(setting, (note.rule for note in notes))).array(float)
    late = designs.has_notes("unchecked") & bool(comparison.get("checked_first"))
    signed = [
        designs.figures(name) * (1 if way == "smallest" else -1)
        for entry in comparison.get("order", [])
        for way, name in entry.items()
    ]
    return [demerits, late], [np.where(np.isnan(figures), np.inf, figures) for figures in signed]

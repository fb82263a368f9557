"""Where the candidates that are left at the end of a run stand, and their order."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.inference.frame import Column, pick, spread
from beltrules.inference.gaps import Kind
from beltrules.inference.merit import leading_keys
from beltrules.inference.run import Run


class Standing:
    """Each array has one value for each candidate that is left."""

    def __init__(self, run: Run) -> None:
        self.run = run
        frame, gaps = run.frame, run.context.gaps
        failed: Array = np.zeros(1, bool)
        waiting: Array | None = None
        broken: Array = np.zeros(1, np.intp)
        any_broken = gaps.any_broken
        for firing in run.firings if frame.size else ():
            step = firing.step
            if not step.is_hurdle and not any_broken:
                continue
            if firing.failed is not None and firing not in run.dropping:
                failed = failed | pick(firing.failed, frame.rows_at(firing.level))
            optional = step.kind == "validate" or (step.kind == "require" and "unchecked" in step.rules[0]["messages"])
            if firing.blocked is not None and not optional:
                blocked = pick(firing.blocked, frame.rows_at(firing.level))
                waiting = gaps.merge(waiting, blocked * (gaps.kinds(blocked) == Kind.MISSING.value))
            own = firing.blocked if step.kind in ("require", "validate") else firing.column.gaps
            if any_broken and own is not None:
                own = pick(own, frame.rows_at(firing.level))
                own = own * (gaps.kinds(own) == Kind.BROKEN.value)
                broken = np.where(broken, broken, own if own.ndim == 1 else own.max(axis=0, initial=0))
        designation = frame.get("designation").gaps if frame.size else None
        if designation is not None:
            waiting = gaps.merge(waiting, designation * (gaps.kinds(designation) == Kind.MISSING.value))
        self.failed = spread(failed, frame.size)  # only a check keeps such candidates
        waiting = np.zeros(1, np.intp) if waiting is None else waiting
        self.waiting = spread(waiting, frame.size)  # gaps of missing inputs
        self.broken = spread(broken, frame.size) * ~self.failed  # gaps of broken rules
        self.passed = ~self.failed & (self.waiting == 0) & (self.broken == 0)

    @cached_property
    def order(self) -> Array:
        """The rows by drive; those that pass, then those that wait, then the rest; then by the method's rank."""
        rows = np.arange(self.run.frame.size)
        if len(rows) <= 1 or not (self.run.has_forked or any(firing.step.forks for firing in self.run.firings)):
            return rows
        keys = [self.run.frame.drives()] if self.run.drives.size > 1 else []
        if not self.passed.all():
            keys.append(self.failed * 2 + ~self.passed)
        return _sorted(rows, [*keys, *self._keys])

    def best_of_each(self, rows: Array, names: Sequence[str]) -> Array:
        """Of these rows, the best for each drive and combination of values of the named facts, best first.

        This is much cheaper than `order`, since each key of the rank leaves few rows for the next.
        """
        frame, (groups, count) = self.run.frame, grouped(self.run, rows, names)
        filled = np.count_nonzero(np.bincount(groups))
        for key in [*self._keys, np.arange(frame.size)]:
            if len(rows) == filled:
                break
            values, least = key.take(rows).astype(float, copy=False), np.full(count, np.inf)
            np.minimum.at(least, groups, values)
            kept = (values == least.take(groups)).nonzero()[0]
            rows, groups = rows.take(kept), groups.take(kept)
        return _sorted(rows, self._keys)

    @cached_property
    def _keys(self) -> list[Array]:
        """The catalogue's, then the method's rank. The chosen values break ties, so the order of firing never shows."""
        run, frame = self.run, self.run.frame
        keys = leading_keys(run)
        keys += [pick(key.values, frame.rows_at(firing.level)) for firing in run.firings for key in firing.keys or ()]
        keys += [frame.get(name).values for name in sorted(run.settled) if run.settled[name].step.forks]
        return [key for key in keys if key.size > 1]


def grouped(run: Run, rows: Array, names: Sequence[str]) -> tuple[Array, int]:
    """A number for each row, which those share that agree in the drive and the named facts; and a bound above all."""
    frame, count = run.frame, run.drives.size
    groups: Array = frame.drives().take(rows) if count > 1 else np.zeros(len(rows), np.intp)
    for name in names:
        if name in frame.born and len(rows) and (values := _or_zero(frame.get(name))).size > 1:
            values = values.take(rows)
            if values.dtype.kind != "i":  # words are small whole numbers already
                values = np.unique(values, return_inverse=True)[1]
            numbers = (np.bincount(values) > 0).cumsum()
            groups, count = groups * numbers[-1] + (numbers - 1).take(values), count * numbers.item(-1)
    if count > len(rows):
        distinct, groups = np.unique(groups, return_inverse=True)
        count = len(distinct)
    return groups, count


def _or_zero(column: Column) -> Array:
    return column.values if column.gaps is None else column.values * (column.gaps == 0)


def _sorted(rows: Array, keys: list[Array]) -> Array:
    return rows.take(np.lexsort([key.take(rows) for key in reversed(keys)])) if keys and len(rows) > 1 else rows

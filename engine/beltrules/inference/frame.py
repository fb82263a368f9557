"""The candidates of a run, as columns.

The last axis of an array runs over the candidates, and has length 1 if they all share the value. The items of a list
are a leading axis. Each fork or prune starts a new level, which only records which rows it came from. A column stays
at the level where it was made, so it is copied only if a later rule reads it, and rejected candidates stay on record.

While rules fire, a shared number or word is a NumPy scalar, and a shared truth is YES or NO. The same code works on
these as on arrays, in a tenth of the time. What stays on record is always an array.
"""

from collections.abc import Hashable
from typing import Any, NamedTuple

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.inference.gaps import tidy
from beltrules.inference.masks import NO, YES

Operand = Any  # an array, or a NumPy scalar
Pair = tuple[Operand, Array | None]  # the values and the gaps, as in a Column
_ARRAY, _new = np.ndarray, tuple.__new__  # the latter makes a Column in half the time


class Column(NamedTuple):
    values: Array  # meaningless where there is a gap
    gaps: Array | None = None


def as_array(values: Operand) -> Array:
    return values if type(values) is _ARRAY else values[None]


def as_operand(values: Array) -> Operand:
    if values.size != 1 or values.ndim != 1:
        return values
    value = values[0]
    return YES if value is np.True_ else NO if value is np.False_ else value


def pick(array: Array, rows: Array | None) -> Array:
    """These rows of an array. One that all candidates share stays as it is."""
    if rows is None or array.size == 1:
        return array
    return array[rows] if array.ndim == 1 else array if array.shape[-1] == 1 else array.take(rows, -1)


def pick_column(column: Column, rows: Array | None) -> Column:
    return Column(pick(column.values, rows), None if column.gaps is None else pick(column.gaps, rows))


def spread(array: Array, size: int) -> Array:
    """One value for each of `size` candidates."""
    return array if array.shape[-1] == size else array.repeat(size, axis=-1)


def any_item(mask: Array) -> Array:
    """For each candidate, whether the mask holds for any of its items."""
    return mask if mask.ndim == 1 else np.logical_or.reduce(mask, axis=tuple(range(mask.ndim - 1)))


class _Present(dict[str, Pair]):
    """The facts at the present level. One of an earlier level is brought here when it is first read."""

    __slots__ = ("_born", "_earlier", "_parents", "ancestors")

    def __init__(self, born: dict[str, tuple[int, Column]], parents: list[Array], earlier: dict[int, Array]) -> None:
        """`earlier` are the ancestors of the level before."""
        self._born, self._parents, self._earlier = born, parents, earlier
        self.ancestors = {len(parents) - 1: parents[-1]} if parents else {}  # of the present rows, by level

    def __missing__(self, name: str) -> Pair:
        level, (values, gaps) = self._born[name]
        if values.size != 1:
            values = pick(values, self.rows_at(level))
        if gaps is not None and gaps.size != 1:
            gaps = tidy(pick(gaps, self.rows_at(level)))
        self[name] = pair = as_operand(values) if values.size == 1 else values, gaps
        return pair

    def rows_at(self, level: int) -> Array:
        found, known = self.ancestors, level
        if level in found:
            return found[level]
        while known not in found and known not in self._earlier:
            known += 1
        if known not in found:
            found[known] = self._earlier[known][self._parents[-1]]
        for back in reversed(range(level, known)):
            found[back] = self._parents[back][found[back + 1]]
        return found[level]


class Frame:
    def __init__(self, size: int) -> None:
        self.size = size
        self.level = 0
        self.parents: list[Array] = []  # parents[level][row] is the row at `level` of that row of the next level
        self.born: dict[str, tuple[int, Column]] = {}
        self.present = _Present(self.born, self.parents, {})
        self.memo: dict[Hashable, Any] = {}  # what else was worked out at this level, and may be wanted again

    def put(self, name: str, pair: Pair) -> Column:
        values, gaps = pair
        if type(values) is not _ARRAY:
            values = values[None]
        elif values.size == 1 and values is not NO and values is not YES:
            pair = as_operand(values), gaps
        column = _new(Column, (values, gaps))
        self.born[name], self.present[name] = (self.level, column), pair
        return column

    def get(self, name: str) -> Column:
        values, gaps = self.present[name]
        return Column(as_array(values), gaps)

    def advance(self, rows: Array) -> None:
        """Go on with these rows, each as often as it is named."""
        self.parents.append(rows)
        self.level += 1
        self.size = len(rows)
        self.present, self.memo = _Present(self.born, self.parents, self.present.ancestors), {}

    def rows_at(self, level: int) -> Array | None:
        """The row that each present candidate had at that level; None if that is the present one."""
        return None if level == self.level else self.present.rows_at(level)

    def lineage(self, level: int, rows: Array) -> list[Array]:
        """For each level up to `level`, the rows that these rows came from. Those of level 0 are the drives."""
        found = [rows]
        for parents in reversed(self.parents[:level]):
            found.append(parents[found[-1]])
        return found[::-1]

    def drives(self) -> Array:
        rows = self.rows_at(0)
        return np.arange(self.size) if rows is None else rows

"""Do something once for each distinct combination of values, however many rows share it."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from beltrules.catalog.lookup import Array
from beltrules.inference.candidate import Candidate
from beltrules.inference.frame import pick, spread
from beltrules.inference.masks import every, some
from beltrules.inference.run import Run

_SMALL = 1 << 18  # whole numbers below this index a table; others are hashed


class Coded(NamedTuple):
    """A value for each row, as a number into `values`. There is one code if all rows agree."""

    codes: Array
    values: list[Any]

    def map(self, change: Callable[[Any], Any]) -> "Coded":
        return Coded(self.codes, list(map(change, self.values)))

    def array(self, dtype: Any = object) -> Array:
        return np.fromiter(self.values, dtype, len(self.values)).take(self.codes)


def same(value: Any) -> Coded:
    return Coded(np.zeros(1, np.intp), [value])


def combinations(arrays: Iterable[Array | None]) -> tuple[Array, Array]:
    """For each row the number of its combination, and for each combination one of its rows."""
    codes: Array = np.zeros(1, np.intp)
    count = 1
    for array in arrays:
        for part in () if array is None or array.shape[-1] <= 1 else array.reshape(-1, array.shape[-1]):
            own, kinds = _numbered(part)
            if count * kinds >= 1 << 62:
                codes, count = _hashed(codes)
            if kinds > 1:
                kind = np.int16 if count * kinds < 1 << 15 else np.intp  # the narrower, the quicker
                codes = own if count == 1 else np.multiply(codes, kinds, dtype=kind) + own.astype(kind, copy=False)
                count *= kinds
    if count >= min(_SMALL, 4 * len(codes)):
        codes, count = _hashed(codes)
    codes = codes.astype(np.intp, copy=False)
    examples = np.full(count, -1)
    examples[codes] = np.arange(len(codes))
    found = examples >= 0
    return codes if found.all() else (found.cumsum() - 1).take(codes), examples[found]


def _numbered(values: Array) -> tuple[Array, int]:
    if values.dtype == bool:
        return values.view(np.int8), 2 if some(values) and not every(values) else 1
    low, high = values.min(), values.max()
    if low == high:
        return values, 1
    if (
        low >= 0
        and high < _SMALL
        and ((whole := values.astype(np.intp, copy=False)) is values or every(whole == values))
    ):
        return whole, int(high) + 1
    return _hashed(values)


def _hashed(values: Array) -> tuple[Array, int]:
    codes, distinct = pd.factorize(values.view(np.int64) if values.dtype == float else values, size_hint=1024)
    return codes, len(distinct)


def as_index(rows: Array) -> Array | slice:
    """Ascending rows that follow each other are a slice, which is far quicker to read and write."""
    is_run = len(rows) and rows[-1] - rows[0] == len(rows) - 1 and not np.count_nonzero(rows[1:] <= rows[:-1])
    return slice(rows[0], rows[-1] + 1) if is_run else rows


def entries(array: Array, rows: Array) -> list[Any]:
    """A list with one entry for each of these rows, also where all rows share it."""
    found: list[Any] = spread(pick(array, rows), len(rows)).tolist()
    return found


def zipped(parts: Sequence[Coded], join: Callable[[tuple[Any, ...]], Any]) -> Coded:
    """For each row, what `join` makes of the parts' values."""
    if not parts:
        return same(join(()))
    codes, examples = combinations(part.codes for part in parts)
    columns = (
        entries(Coded(pick(part.codes, examples), part.values).array(), np.arange(len(examples))) for part in parts
    )
    return Coded(codes, list(map(join, zip(*columns, strict=True))))


class _Witness(Candidate):
    """A candidate that notes which of the run's arrays are read through it."""

    def __init__(self, run: Run, row: int, level: int) -> None:
        super().__init__(run, row, level)
        self.read: dict[tuple[int, int], Array] = {}

    def at(self, array: Array, level: int, item: int = 0) -> Any:
        self._note(array, level)
        return super().at(array, level, item)

    def items(self, array: Array, level: int) -> list[Any]:
        self._note(array, level)
        return super().items(array, level)

    def _note(self, array: Array, level: int) -> None:
        if array.shape[-1] > 1:
            self.read[id(array), level] = array


def worded(run: Run, rows: Array, word: Callable[[Candidate], Any], level: int | None = None) -> Coded:
    """What `word` gives for each of the rows. Rows that agree in all that it read for one of them share that answer."""
    level = run.frame.level if level is None else level
    word(first := _Witness(run, rows[0], level))
    lineage = run.frame.lineage(level, rows)
    codes, examples = combinations(pick(array, lineage[at]) for (_, at), array in first.read.items())
    values, unsettled = [], np.zeros(len(examples), bool)
    for number, row in enumerate(rows.take(examples).tolist()):
        values.append(word(witness := _Witness(run, row, level)))
        unsettled[number] = not witness.read.keys() <= first.read.keys()
    if unsettled.any():
        codes = spread(codes, len(rows)).copy()
        others = unsettled.take(codes)
        others[examples] = False
        codes[others] = len(values) + np.arange(np.count_nonzero(others))
        values += [word(Candidate(run, row, level)) for row in rows[others].tolist()]
    return Coded(codes, values)

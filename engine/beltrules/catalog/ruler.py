"""Find where numbers fall among sorted entries."""

from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

_LONG = 4_000  # values, from which a binary search is slowest, since its branches cannot be foreseen
_FEW, _CROWDED, _BUCKETS = 10, 6, 4096


class _Buckets(NamedTuple):
    """The leading bits of a positive float rise with it, so they sort it into a bucket that holds few entries."""

    shift: int
    offset: int
    before: NDArray[np.intp]  # how many entries lie in earlier buckets
    most: int  # entries in one bucket
    entries: NDArray[Any]  # and a last one that no value is above


class Ruler:
    def __init__(self, ascending: NDArray[Any]) -> None:
        self._entries = ascending + 0.0  # floats, with no negative zero

    def below(self, values: Any) -> Any:
        """How many entries are less than each value, which is a float. For NaN it is any possible count."""
        entries = self._entries
        if values.size < _LONG:
            return entries.searchsorted(values)
        if len(entries) <= _FEW:
            few = np.zeros(values.shape, np.int8)
            for entry in entries.tolist():
                few += (values > entry).view(np.int8)
            return few.astype(np.intp)
        shift, offset, before, most, padded = self._buckets
        if most > _CROWDED:
            return entries.searchsorted(values)
        counts = before.take((values.astype(float, copy=False).view(np.int64) >> shift) - offset, mode="clip")
        for _ in range(most):
            counts += padded.take(counts, mode="clip") < values
        return counts

    @cached_property
    def _buckets(self) -> _Buckets:
        """All that is next to zero, or below it, shares the first."""
        entries = self._entries
        bits = entries.view(np.int64)
        low, high = np.append(bits[entries > abs(entries[-1]) * 1e-6], [0]).item(0), max(bits.item(-1), 0)
        shift = max(((high - low) // _BUCKETS).bit_length(), 1)
        offset = (low >> shift) - 1
        sizes = np.bincount(np.maximum((bits >> shift) - offset, 0))
        return _Buckets(shift, offset, sizes.cumsum() - sizes, int(sizes.max()), np.append(entries, np.inf))

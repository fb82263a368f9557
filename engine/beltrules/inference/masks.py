"""Columns of booleans. Most conditions hold for all candidates or for none, and are then one of two known arrays.

That is only a short cut: any other array means the same as one of these two with the same entries.
"""

from typing import Any, cast

import numpy as np

from beltrules.catalog.lookup import Array

YES, NO = np.array([True]), np.array([False])
YES.flags.writeable = NO.flags.writeable = False
_TRUE, _FALSE = np.True_, np.False_
_LONG = 10_000  # entries


def as_mask(truth: Array | np.bool_) -> Array:
    return YES if truth is _TRUE else NO if truth is _FALSE else truth  # type: ignore[return-value]


def some(mask: Array) -> bool:
    return 1 in mask.tobytes()  # several times quicker than NumPy's own ways, on a short column


def every(mask: Array) -> bool:
    return 0 not in mask.tobytes()


def shortened(mask: Array) -> Array:
    """YES or NO if all candidates agree. A mask over the items of a list keeps its shape."""
    if mask is YES or mask is NO or mask.ndim > 1:
        return mask
    entries = mask.tobytes()
    return NO if 1 not in entries else YES if 0 not in entries else mask


def negated(mask: Array) -> Array:
    return NO if mask is YES else YES if mask is NO else ~mask


def both(first: Array, second: Array) -> Array:
    return second if first is YES or second is NO else first if second is YES or first is NO else first & second


def where_known(mask: Array, gaps: Array | None) -> Array:
    """Where the mask holds and there is no gap."""
    if gaps is None or mask is NO:
        return mask
    if gaps.size == 1 == gaps.ndim and mask.ndim == 1:
        return NO if gaps.item() else mask
    return both(mask, np.logical_not(gaps))


def where(mask: Array, first: Any, second: Any) -> Array:
    """As `np.where`. On a long column it works on the bits, since a branch that cannot be foreseen is far slower."""
    if mask.size >= _LONG and (kind := np.result_type(first)) == np.result_type(second) and kind.itemsize == 8:
        ones, others = np.asarray(first).view(np.int64), np.asarray(second).view(np.int64)
        return cast(Array, (mask * np.subtract(ones, others) + others).view(kind))
    return np.where(mask, first, second)  # type: ignore[no-any-return]

"""The operations that know nothing of gaps. Each works alike on arrays and on NumPy's scalars."""

import operator
from collections.abc import Callable
from typing import Any

import numpy as np

from beltrules.inference.frame import Operand
from beltrules.inference.masks import every, some, where
from beltrules.language.tolerance import slack

_ARRAY = np.ndarray
_ZERO, _HALF, _ONE = np.array([0, 0.5, 1])
_MOST_STEPS, _PRECISION = 200, 1e-13  # of find_root


def least(left: Operand, right: Operand) -> Operand:
    if type(left) is _ARRAY or type(right) is _ARRAY:
        return np.minimum(left, right)
    return left if left < right else right


def greatest(left: Operand, right: Operand) -> Operand:
    if type(left) is _ARRAY or type(right) is _ARRAY:
        return np.maximum(left, right)
    return left if left > right else right


def either(mask: Operand, first: Operand, second: Operand) -> Operand:
    """As `np.where`, but with no copy if all rows agree."""
    if type(mask) is not _ARRAY:
        return first if mask else second
    chosen = first if every(mask) else None if some(mask) else second
    return chosen if chosen is not None and chosen.shape == mask.shape else where(mask, first, second)


def _anywhere(mask: Operand) -> bool:
    return some(mask) if type(mask) is _ARRAY else bool(mask)


def _equal(left: Operand, right: Operand) -> Operand:
    return abs(left - right) <= slack(right)


def _mod(value: Operand, divisor: Operand) -> Operand:
    share = value / divisor
    whole = np.floor(share + slack(share))
    return either(_equal(share, whole), _ZERO, value - whole * divisor) + 0 * share  # keeps the NaN of a zero divisor


def _edge_tolerant(function: Callable[[Operand], Operand]) -> Callable[[Operand], Operand]:
    """An argument that is 1 but for rounding is 1."""

    def tolerant(value: Operand) -> Operand:
        if _anywhere(beyond := abs(value) > _ONE):
            value = either(beyond & (abs(value) <= 1 + slack(1)), np.sign(value), value)
        return function(value)

    return tolerant


# Where one of these has no finite result, the processor raises a flag, which NumPy reports.
FLAGGING: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "divide-by-constant": operator.truediv,
    "negate": operator.neg,
    "square": lambda value: value * value,
    "sqrt": np.sqrt,
    "abs": abs,
    "min": least,
    "max": greatest,
    "hypot": np.hypot,
    "cbrt": np.cbrt,
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "atan": np.arctan,
    "atan2": np.arctan2,
    "floor": lambda value: np.floor(value + slack(value)),
    "ceil": lambda value: np.ceil(value - slack(value)) + 0.0,
    "round": lambda value: np.floor(value + 0.5 + slack(value)),
}

# These have arguments for which there is no finite result, and a library computes them. Every result is checked.
PARTIAL: dict[str, Callable[..., Any]] = {
    "power": np.power,
    "mod": _mod,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "asin": _edge_tolerant(np.arcsin),
    "acos": _edge_tolerant(np.arccos),
}

COMPARISONS: dict[str, Callable[[Operand, Operand], Operand]] = {
    "same": operator.eq,
    "==": _equal,
    "!=": lambda left, right: abs(left - right) > slack(right),
    "<": lambda left, right: left < right - slack(right),
    "<=": lambda left, right: left <= right + slack(right),
    ">": lambda left, right: left > right + slack(right),
    ">=": lambda left, right: left >= right - slack(right),
}


def find_root(
    error: Callable[[Operand], Operand], low: Operand, high: Operand, at_low: Operand, at_high: Operand
) -> tuple[Operand, Operand]:
    """Where `error` is zero between the bounds, and whether such a place was found.

    This is the Anderson-Björck form of false position. A row stops moving once it has converged, so that its result
    does not depend on the other rows.
    """
    off_low, off_high = abs(at_low), abs(at_high)
    enough = (off_low + off_high) * _PRECISION
    bracketed = (at_low * at_high <= _ZERO) | (least(off_low, off_high) <= enough)
    start_low = off_low < off_high
    kept, at_kept = either(start_low, high, low), either(start_low, at_high, at_low)
    root, at_root = either(start_low, low, high), either(start_low, at_low, at_high)
    moving = bracketed & (abs(at_root) > enough)
    for _ in range(_MOST_STEPS if _anywhere(moving) else 0):
        last, at_last = root, at_root
        root = either(moving, last - at_last * (last - kept) / (at_last - at_kept), last)
        at_root = error(root)
        if not _anywhere(moving := bracketed & (abs(at_root) > enough)):
            break
        crossed = at_root * at_last < _ZERO
        if _anywhere(crossed ^ np.True_):
            damping = _ONE - at_root / at_last
            kept = either(crossed, last, kept)
            at_kept = either(crossed, at_last, at_kept * either(damping > _ZERO, damping, _HALF))
        else:
            kept, at_kept = last, at_last
    return root, bracketed & (abs(at_root) <= enough * 1e4)

"""What each operation means: for each there is a function that builds its evaluator, for all candidates at once."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache, partial

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Node
from beltrules.catalog.reads import LEAVES
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.arithmetic import COMPARISONS, FLAGGING, PARTIAL, find_root
from beltrules.inference.context import Context, Read
from beltrules.inference.frame import Column, Operand, Pair, any_item, as_array, as_operand, pick_column
from beltrules.inference.gaps import Kind, tidy
from beltrules.inference.lists import LIST_OPERATIONS, over_items
from beltrules.inference.masks import NO, YES, as_mask, both, every, negated, shortened, some, where, where_known
from beltrules.inference.spots import Found, locate
from beltrules.inference.terms import Evaluator, Term, Terms

_TRUE, _FALSE = Column(YES), Column(NO)
_ARRAY = np.ndarray


def evaluate(context: Context, node: Node) -> Column:
    """For a caller outside a run, who may have changed the frame since the last call."""
    context.frame.memo.clear()
    with context.watching():
        values, gaps = terms_of(context.rulebook).root(node).run(context)
    return Column(as_array(values), gaps)


def terms_of(rulebook: Rulebook) -> Terms:
    def make() -> Terms:
        return Terms(_BUILDERS | {"word": partial(_word, rulebook), "among": partial(_among, rulebook)}, _PURE)

    return rulebook.derived(Terms, make)


@lru_cache(maxsize=4096, typed=True)
def constant(value: float | bool | int) -> Column:
    """A value that all candidates share. Numbers are floats, and words are their integer codes."""
    if isinstance(value, bool):
        return _TRUE if value else _FALSE
    values = np.array([value])
    values.flags.writeable = False
    return Column(values)


def holds(condition: Pair) -> Array:
    """Where a condition is known to be true."""
    return where_known(*condition)


def operands(context: Context, terms: Sequence[Term]) -> tuple[list[Operand], Array | None]:
    """The values of several expressions, and the gaps of whatever needs them all."""
    values, gaps = [], None
    for term in terms:
        own, more = context.frame.present[term.fact] if term.fact else term.run(context)
        values.append(own)
        if more is not None:
            gaps = context.gaps.merge(gaps, more)
    return values, gaps


def _finite(context: Context, values: Operand, gaps: Array | None) -> Pair:
    if not math.isfinite(np.add.reduce(values, None) if type(values) is _ARRAY else values):
        wrong = ~np.isfinite(values := as_array(values))
        broken = context.gaps.where(where_known(wrong, gaps), context.gap(Kind.BROKEN, "arithmetic"))
        context.breaks += broken is not None
        values, gaps = as_operand(np.where(wrong, 0.0, values)), context.gaps.merge(gaps, broken)
    context.doubt &= 2
    return values, gaps


def _fact(_: str, name: str) -> Evaluator:
    return lambda context: context.frame.present[name]


def _constant(_: str, value: float) -> Evaluator:
    pair = as_operand(constant(value).values), None
    return lambda context: pair


def _word(rulebook: Rulebook, operation: str, word: str) -> Evaluator:
    return _constant(operation, rulebook.codes[word])


def _arithmetic(operation: str, left: Term, right: Term | None = None) -> Evaluator:
    is_partial = operation in PARTIAL
    function = PARTIAL[operation] if is_partial else FLAGGING[operation]

    def unary(context: Context) -> Pair:
        values, gaps = context.frame.present[left.fact] if left.fact else left.run(context)
        values = function(values)
        return _finite(context, values, gaps) if context.doubt or is_partial else (values, gaps)

    if right is None:
        return unary
    if left.parts[0] == "constant" and operation in ("add", "multiply", "min", "max"):
        left, right = right, left

    def binary(context: Context) -> Pair:
        values, gaps = context.frame.present[left.fact] if left.fact else left.run(context)
        other, more = context.frame.present[right.fact] if right.fact else right.run(context)
        if more is not None and more is not gaps:
            gaps = more if gaps is None else context.gaps.merge(gaps, more)
        values = function(values, other)
        return _finite(context, values, gaps) if context.doubt or is_partial else (values, gaps)

    if right.parts[0] != "constant":
        return binary
    alone = np.float64(right.parts[1])
    beside_array = np.array(alone)  # which NumPy would otherwise make anew each time

    def with_constant(context: Context) -> Pair:
        values, gaps = context.frame.present[left.fact] if left.fact else left.run(context)
        values = function(values, beside_array if type(values) is _ARRAY else alone)
        return _finite(context, values, gaps) if context.doubt or is_partial else (values, gaps)

    return with_constant


def _comparison(operation: str, left: Term, right: Term) -> Evaluator:
    compare = COMPARISONS[operation]

    def run(context: Context) -> Pair:
        values, gaps = context.frame.present[left.fact] if left.fact else left.run(context)
        other, more = context.frame.present[right.fact] if right.fact else right.run(context)
        return as_mask(compare(values, other)), gaps if more is None else context.gaps.merge(gaps, more)

    return run


def _not(_: str, operand: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        values, gaps = context.frame.present[operand.fact] if operand.fact else operand.run(context)
        return negated(values), gaps

    return run


def _logic(operation: str, left: Term, right: Term) -> Evaluator:
    """`and` and `or`. One side decides alone if it is known to be false, or true, respectively."""
    is_or = operation == "or"
    decisive, idle = (YES, NO) if is_or else (NO, YES)
    decided = decisive, None

    def run(context: Context) -> Pair:
        values, gaps = context.frame.present[left.fact] if left.fact else left.run(context)
        if gaps is None:
            if values is decisive:
                return decided
            if values is idle or (values := shortened(values)) is idle:
                return right.run(context)
            if values is decisive:
                return decided
        outer = context.active
        if not right.is_pure:  # its cells count only where the left side does not decide
            unsettled = negated(values) if is_or else values
            unsettled = unsettled if gaps is None else np.logical_or(unsettled, gaps)
            context.active = unsettled if outer is None else outer & unsettled
        other, more = right.run(context)
        context.active = outer
        if more is None and other is idle:
            return values, gaps
        joined = values | other if is_or else values & other
        if (merged := more if gaps is None else context.gaps.merge(gaps, more)) is None:
            return joined, None
        settled = where_known(values if is_or else ~values, gaps) | where_known(other if is_or else ~other, more)
        return joined, tidy(merged * ~settled)

    return run


def _among(rulebook: Rulebook, _: str, word: Term, *options: Term) -> Evaluator:
    listed = rulebook.among(tuple(option.parts[1] for option in options))

    def run(context: Context) -> Pair:
        codes, gaps = word.run(context)
        return as_mask(listed.take(codes, mode="clip")), gaps

    return run


def _choice(_: str, condition: Term, first: Term, second: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        mask, gaps = context.frame.present[condition.fact] if condition.fact else condition.run(context)
        if gaps is None:
            if mask is NO:
                return second.run(context)
            if mask is YES or (mask := shortened(mask)) is YES:
                return first.run(context)
            if mask is NO:
                return second.run(context)
        then = first.run(context) if first.is_pure else _branch(context, first, mask, gaps)
        otherwise = second.run(context) if second.is_pure else _branch(context, second, ~mask, gaps)
        if then is None:  # if nobody takes either, one lends its type
            then = otherwise or _branch(context, first, NO, None, anyway=True)
        assert then is not None
        (values, own), (other, more) = then, otherwise or then
        if own is not None or more is not None:
            chosen = where(mask, 0 if own is None else own, 0 if more is None else more)
            gaps = tidy(chosen if gaps is None else np.where(gaps, gaps, chosen))
        return where(mask, values, other), gaps

    return run


def _branch(context: Context, term: Term, taken: Array, gaps: Array | None, anyway: bool = False) -> Pair | None:
    """Its cells count only for the candidates that take it. None if there are none."""
    outer = context.active
    context.active = active = both(where_known(taken, gaps), YES if outer is None else outer)
    found = term.run(context) if anyway or some(active) else None
    context.active = outer
    return found


def _is_known(context: Context, gaps: Array | None) -> Pair:
    if gaps is None:
        return _TRUE
    broken = tidy(gaps * (context.gaps.kinds(gaps) == Kind.BROKEN.value)) if context.gaps.any_broken else None
    return (NO if gaps.shape == (1,) and gaps[0] else shortened(np.logical_not(gaps))), broken


def _known(_: str, operand: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        gaps = (context.frame.present[operand.fact] if operand.fact else operand.run(context))[1]
        return _TRUE if gaps is None else _is_known(context, gaps)

    return run


def as_given(context: Context, name: str) -> Column:
    level, column = context.inputs[name]
    return column if level == context.frame.level else pick_column(column, context.frame.rows_at(level))


def _input(operation: str, name: str) -> Evaluator:
    """Only the fields of list items get to `given`: the program settles it beforehand for the others."""

    def run(context: Context) -> Pair:
        values, gaps = as_given(context, name)
        return _is_known(context, gaps) if operation == "given" else (as_operand(values), gaps)

    return run


def _count(operation: str, name: str, *_: object) -> Evaluator:
    def run(context: Context) -> Pair:
        count, absent = context.lists[name]
        if operation == "count":
            return np.float64(count), absent
        return np.arange(1.0, count + 1).reshape(-1, 1), absent

    return run


def _list_function(operation: str, name: str, depth: int, operand: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        active = context.active
        if active is not None:
            context.active = any_item(active)  # every item counts towards the result
        values, gaps = operand.run(context)
        context.active = active
        values, gaps = over_items(context, operation, name, depth, Column(as_array(values), gaps))
        return _finite(context, values, gaps) if context.doubt else (as_operand(values), gaps)

    return run


def _read(context: Context, table: str, value: str, keys: Sequence[Term], is_test: bool) -> tuple[Found, Array | None]:
    arguments, gaps = operands(context, keys)
    spot, active = locate(context, table, arguments), context.active
    if gaps is not None:
        active = where_known(YES if active is None else active, gaps)
    level = context.frame.level
    context.reads.append(
        Read(table, value, context.rule, context.fact, level, arguments, spot.corners, active, is_test)
    )
    return spot, gaps


def _lookup(_: str, table: str, value: str, *keys: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        spot, gaps = _read(context, table, value, keys, False)
        values, present = spot.values(value), as_mask(spot.present(value))
        if present is not YES and not every(present):
            number = context.gaps.number(context.gap(Kind.OUTSIDE, "table", len(context.reads) - 1))
            outside = where(present, 0, number)
            gaps = outside if gaps is None else np.where(gaps, gaps, outside)
        if values.dtype.kind == "b":
            return as_mask(values), gaps
        return _finite(context, values, gaps) if context.doubt else (values, gaps)

    return run


def _listed(_: str, table: str, value: str, *keys: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        present, gaps = NO, None
        for name in [value] if value else context.rulebook.tables[table]["values"]:
            spot, gaps = _read(context, table, name, keys, True)
            present = spot.present(name) if present is NO else present | spot.present(name)
        return as_mask(present), gaps

    return run


def _solve(_: str, equation: Term, *bounds: Term) -> Evaluator:
    def run(context: Context) -> Pair:
        (low, high), gaps = operands(context, bounds)
        start = len(context.reads)
        met: list[Array | None] = []  # the gaps at each guess

        def error(guess: Operand) -> Operand:
            del context.reads[start:]  # only the look-ups at the last guess stay on record
            context.unknown = guess
            values, own = equation.run(context)
            met[2:] = [own]
            return values

        at_low, at_high = error(low), error(high)
        if (gaps := context.gaps.merge(gaps, context.gaps.merge(met[0], met[1]))) is not None:
            at_low, at_high = at_low * (gaps == 0), at_high * (gaps == 0)
        root, found = find_root(error, low, high, at_low, at_high)
        gaps = context.gaps.merge(gaps, met[-1])
        lost = context.gaps.where(where_known(negated(as_mask(found)), gaps), context.gap(Kind.OUTSIDE, "no-root"))
        return _finite(context, root, context.gaps.merge(gaps, lost))

    return run


def _unknown(*_: object) -> Evaluator:
    def run(context: Context) -> Pair:
        assert context.unknown is not None
        return context.unknown, None

    return run


_BUILDERS: dict[str, Callable[..., Evaluator]] = {
    **dict.fromkeys([*FLAGGING, *PARTIAL], _arithmetic),
    **dict.fromkeys(COMPARISONS, _comparison),
    **dict.fromkeys(LIST_OPERATIONS, _list_function),
    "fact": _fact,
    "constant": _constant,
    "input": _input,
    "given": _input,
    "known": _known,
    "not": _not,
    "and": _logic,
    "or": _logic,
    "if": _choice,
    "count": _count,
    "position": _count,
    "lookup": _lookup,
    "listed": _listed,
    "solve": _solve,
    "unknown": _unknown,
}
_PURE = {*FLAGGING, *PARTIAL, *COMPARISONS, *LEAVES, "known", "not", "and", "or", "if", "among", "count"}

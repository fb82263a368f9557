"""The options of a `choose`, for each candidate: a sorted row that can be searched and cut."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Rule
from beltrules.catalog.reads import option_nodes
from beltrules.inference.arithmetic import FLAGGING, greatest, least
from beltrules.inference.context import Context
from beltrules.inference.evaluate import operands
from beltrules.inference.frame import Operand, pick
from beltrules.inference.gaps import Kind
from beltrules.inference.masks import as_mask, some, where_known
from beltrules.inference.terms import Terms
from beltrules.language.tolerance import slack

Entry = Callable[[Array | None, Operand], Operand]  # from the candidates' rows (None for all) and an index for each
_NONE, _MOST = np.intp(0), np.intp(10**12)


class Offer(NamedTuple):
    size: Operand
    below: Callable[[Operand], Operand]  # how many options are less than a value
    value: Entry
    gaps: Array | None = None
    tolerance: float = 0
    cell: tuple[str, str, Entry] | None = None  # the table that it comes from, the value, and the point

    def reach(self, values: Operand) -> Operand:
        """How far from a value an option may be and still equal it."""
        if values.dtype.kind != "f":
            return 0.5
        return slack(values) + self.tolerance if self.tolerance else slack(values)

    def around(self, values: Operand) -> tuple[Operand, Operand]:
        """How many options are below the value, and how many are not above it."""
        reach = self.reach(values)
        return self.below(values - reach), self.below(values + reach)


class Supply:
    """Where one rule takes its options from, and its bounds on them."""

    def __init__(self, terms: Terms, rule: Rule) -> None:
        self._options, bounds = rule["options"], rule.get("bounds", {})
        self._terms = [terms.root(node) for node in option_nodes(rule)]
        self._bounds = {key: terms.root(bounds[key]["node"]) for key in sorted(bounds)}  # `near` comes last
        count = rule.get("count", 0)
        self._count = terms.root(["fact", count] if isinstance(count, str) else ["constant", float(count)])

    def offer(self, context: Context) -> Offer:
        if "values" not in self._options:
            return self._from_range(context) if "range" in self._options else self._from_table(context)
        codes = context.rulebook.codes
        values = np.array([codes[value] if isinstance(value, str) else value for value in self._options["values"]])
        return Offer(np.intp(len(values)), values.searchsorted, lambda rows, index: values.take(index, mode="clip"))

    def _from_range(self, context: Context) -> Offer:
        (first, last, step), gaps = operands(context, self._terms)
        if some(backwards := as_mask(step <= 0)):
            broken = context.gaps.where(where_known(backwards, gaps), context.gap(Kind.BROKEN, "range"))
            gaps, step = context.gaps.merge(gaps, broken), np.where(backwards, 1.0, step)
        size = _index(FLAGGING["floor"]((last - first) / step) + 1, _MOST)

        def below(values: Operand) -> Operand:
            return _index(np.ceil((values - first) / step), size)

        return Offer(size, below, lambda rows, index: pick(first, rows) + index * pick(step, rows), gaps)

    def _from_table(self, context: Context) -> Offer:
        options = self._options
        lookup = context.rulebook.lookup(options["table"])
        values, gaps = operands(context, self._terms)
        menu = lookup.menu(options["key"], options["value"], options["scale"])
        group = lookup.group(options["key"], dict(zip(options["arguments"], values, strict=True)))
        start, row, before = menu.start[group], group * menu.before.shape[1], menu.before.ravel()

        def entry_of(column: Array) -> Entry:
            return lambda rows, index: column.take(pick(start, rows) + index, mode="clip")

        cell = options["table"], options["value"] or next(iter(lookup.table["values"])), entry_of(menu.points)

        def below(values: Operand) -> Operand:
            return before[row + menu.entries.below(values)]

        return Offer(menu.sizes[group], below, entry_of(menu.offers), gaps, menu.tolerance, cell)

    def window(self, context: Context, offered: Offer) -> tuple[Operand, Operand, Array | None]:
        """The index of the first option within the bounds, how many there are, and the gaps."""
        first, stop, gaps = _NONE, offered.size, offered.gaps
        for key, term in self._bounds.items():
            bound, more = term.run(context)
            gaps = context.gaps.merge(gaps, more)
            if key == "at_least":
                first = offered.below(bound - offered.reach(bound))
            elif key == "at_most":
                stop = offered.below(bound + offered.reach(bound))
            else:
                under, up_to = offered.around(bound)
                each_side, more = self._count.run(context)
                gaps, kept = context.gaps.merge(gaps, more), _index(each_side, _MOST)
                low = greatest(first, least(up_to, stop) - kept)
                first, stop = low, least(stop, greatest(under, first) + kept)
        return first, greatest(stop - first, _NONE), gaps


def _index(values: Operand, most: Operand) -> Operand:
    """Whole numbers from 0 to `most`; what stands in a gap may be NaN, and becomes 0."""
    if type(values) is np.ndarray or type(most) is np.ndarray:
        return np.fmin(np.fmax(values, 0), most).astype(np.intp)
    return _NONE if not values > 0 else np.intp(values) if values < float(most) else most

"""Settle a fact that is chosen: fork the candidates into its options, or hold a pinned value against them."""

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Fact
from beltrules.inference.context import Context, Read
from beltrules.inference.evaluate import as_given, constant
from beltrules.inference.firing import NO_RULE, Firing
from beltrules.inference.frame import Operand, as_array, as_operand, pick, pick_column, spread
from beltrules.inference.gaps import Kind, tidy
from beltrules.inference.masks import YES, as_mask, both, negated, shortened, some, where, where_known
from beltrules.inference.options import Offer, Supply
from beltrules.inference.program import Program, Step
from beltrules.inference.settle import NOBODY, Settler, TooManyAtOnceError, Winners, overlay, unset
from beltrules.inference.terms import Terms
from beltrules.language import limits
from beltrules.language.diagnostics import InputError


class Chooser(Settler):
    __slots__ = ("supplies",)

    def __init__(self, terms: Terms, step: Step, fact: Fact) -> None:
        super().__init__(terms, step, fact)
        self.supplies = {each: Supply(terms, each.rule) for each in self.writers if each.rule["kind"] == "choose"}

    def fire(self, context: Context, program: Program) -> Firing:
        context.fact = self.name
        winners, undecided = self.contest(context)
        choosers = [winner for winner in winners if winner[0] in self.supplies]
        if self.step.forks:
            column, writers, has_conflict = self.shared_out(context, winners, undecided)
            firing = Firing(self.step, context.frame.level, column, writers)
            firing.blocked = None if undecided is None else tidy(undecided * (writers == NO_RULE))
            choosers = [(writer, writers == writer.number if has_conflict else mask) for writer, mask in choosers]
            self._fork(context, program, firing, choosers)
        else:
            firing = self._pinned(context, choosers)
        context.frame.put(self.name, firing.column)
        return firing

    def _pinned(self, context: Context, choosers: Winners) -> Firing:
        """A given value stands. All that is left to do is to see whether it is among the options."""
        given, writers, unlisted = as_given(context, self.name), NOBODY, None
        for writer, mask in choosers:
            context.rule, context.active = writer.id, mask
            offered = self.supplies[writer].offer(context)
            under, up_to = offered.around(as_operand(given.values))
            mask, is_listed = where_known(mask, offered.gaps), as_mask(up_to > under)
            writers = writer.number if mask is YES else where(mask, writer.number, writers)
            _note_read(context, offered, None, under, both(mask, is_listed))
            if some(own := both(mask, negated(is_listed))):
                unlisted = own if unlisted is None else unlisted | own
        firing = Firing(self.step, context.frame.level, given, writers)
        if unlisted is not None and given.values.dtype.kind == "i":
            firing.blocked = context.gaps.where(unlisted, context.gap(Kind.NOT_APPLICABLE, "not-offered"))
        else:
            firing.unlisted = unlisted
        return firing

    def _fork(self, context: Context, program: Program, firing: Firing, choosers: Winners) -> None:
        """Give each candidate one row for each of its options. One that has none keeps one row, with a gap."""
        frame, counts, forks = context.frame, constant(1).values, []
        for writer, mask in choosers:
            context.rule, context.active = writer.id, None if mask is YES else mask
            offered = self.supplies[writer].offer(context)
            first, count, gaps = self.supplies[writer].window(context, offered)
            if program.mode == "check" and self.fact["role"] == "pin":
                first, count = np.intp(0), offered.size
                asked = context.gaps.where(~where_known(as_mask(count == 1), offered.gaps), unset(self.fact))
                gaps = context.gaps.merge(offered.gaps, asked)
            first, count = as_array(first), as_array(count)
            if some(empty := where_known(np.logical_not(count), gaps)):
                gaps = context.gaps.merge(gaps, context.gaps.where(empty, context.gap(Kind.OUTSIDE, "no-option")))
            if gaps is not None:
                firing.blocked = context.gaps.merge(firing.blocked, tidy(gaps * mask))
                firing.column = overlay(mask, (firing.column.values, gaps), firing.column)
                mask = shortened(where_known(mask, gaps))
            counts = count if mask is YES else where(mask, count, counts)
            forks.append((writer, offered, first, mask))
        rows, counts = None, spread(counts, frame.size)
        ends = counts.cumsum()
        if (total := ends.item(-1)) > frame.size:
            if total > min(limits.CANDIDATES, limits.LOT_CANDIDATES):
                _hold_to_limit(context, counts, firing.step)
            rows = np.arange(frame.size).repeat(counts)
            frame.advance(rows)
            firing.level, firing.column = frame.level, pick_column(firing.column, rows)
            firing.writer = None if firing.writer is None else pick(firing.writer, rows)
            firing.blocked = None if firing.blocked is None else pick(firing.blocked, rows)
        for writer, offered, first, mask in forks:
            index = first if rows is None else np.arange(total) + pick(first - ends + counts, rows)
            mask = pick(mask, rows)
            firing.column = overlay(mask, (offered.value(rows, index), None), firing.column)
            context.rule = writer.id
            _note_read(context, offered, rows, index, mask)


def _note_read(context: Context, offered: Offer, rows: Array | None, index: Operand, active: Array) -> None:
    if offered.cell:
        table, value, point = offered.cell
        where = (context.rule, context.fact, context.frame.level)
        context.reads.append(Read(table, value, *where, [], [point(rows, index)], active))


def _hold_to_limit(context: Context, counts: Array, step: Step) -> None:
    each = np.bincount(context.frame.drives(), weights=counts)
    if each.max() > limits.CANDIDATES:
        message = f"Choosing {step.name} gives {each.max():.0f} candidates, over the limit of {limits.CANDIDATES}."
        raise InputError.of("limit", message, f"Pin more of the design, or bound the rule {context.rule}.")
    if np.count_nonzero(each) > 1 and each.sum() > limits.LOT_CANDIDATES:
        raise TooManyAtOnceError

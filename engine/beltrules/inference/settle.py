"""Settle one fact: find the rule that applies to each candidate, and set or write its value."""

from functools import lru_cache

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Fact, Rule, can_be_given, list_of
from beltrules.catalog.reads import template_facts
from beltrules.inference.arithmetic import COMPARISONS
from beltrules.inference.context import Context
from beltrules.inference.evaluate import as_given, constant
from beltrules.inference.firing import NO_RULE, Firing
from beltrules.inference.frame import Column, Pair, as_array
from beltrules.inference.gaps import Gap, Kind, tidy
from beltrules.inference.lists import for_items
from beltrules.inference.masks import NO, YES, as_mask, both, every, negated, shortened, some, where, where_known
from beltrules.inference.program import Program, Step
from beltrules.inference.terms import Terms

_BLANK = {"number": constant(0.0).values, "integer": constant(0.0).values, "text": constant(0).values, "boolean": NO}
_NO_GAP, NOBODY = constant(0).values, constant(NO_RULE).values


class TooManyAtOnceError(Exception):
    """The drives of one run have too many candidates together. Run them in smaller lots."""


def absent(context: Context, fact: Fact) -> Column:
    """The column of a fact that is not given, and that no rule sets."""
    blank = _BLANK[fact["type"]]
    if "." in fact["name"] and (lacking := context.lists[list_of(fact["name"])][1]) is not None:
        return Column(blank, lacking)
    if "default" in fact:
        return constant(context.rulebook.codes[fact["default"]] if fact["type"] == "text" else fact["default"])
    return Column(blank, context.gaps.everywhere(unset(fact)))


def unset(fact: Fact) -> Gap:
    return _unset(fact["name"], can_be_given(fact))


@lru_cache(maxsize=4096)
def _unset(name: str, may_be_given: bool) -> Gap:
    if may_be_given:
        return Gap(Kind.MISSING, missing=frozenset([name]))
    return Gap(Kind.NOT_APPLICABLE, "no-rule", fact=name)


def overlay(mask: Array, top: Pair, bottom: Pair) -> Column:
    if mask is YES:
        return Column(as_array(top[0]), top[1])
    (above, upper), (below, lower) = top, bottom
    values = where(mask, above, below)
    if upper is None and lower is None:
        return Column(values)
    return Column(values, tidy(where(mask, _NO_GAP if upper is None else upper, _NO_GAP if lower is None else lower)))


@lru_cache(maxsize=4096)
def named_in(template: str) -> list[str]:
    """The facts of a template, sorted."""
    return sorted(template_facts(template))


class Writer:
    """One of the rules of a fact."""

    __slots__ = ("bare", "choices", "id", "is_whole", "number", "rule", "term", "when")

    def __init__(self, terms: Terms, rule: Rule, index: int, fact: Fact) -> None:
        self.rule, self.id, self.number = rule, rule["id"], constant(index).values
        self.when = terms.root(rule["when"]["node"]) if "when" in rule else None
        self.term = terms.root(rule["expression"]["node"]) if "expression" in rule else None
        self.is_whole = fact["type"] == "integer"
        may_stray = fact["type"] == "text" and self.term and self.term.parts[0] != "word"
        self.choices = tuple(fact["choices"]) if may_stray and "choices" in fact else None
        self.bare = None if self.is_whole or self.choices is not None else self.term  # whose values need no check

    def value(self, context: Context) -> Pair:
        context.rule = self.id
        if self.term is None:
            return _BLANK["text"], self._template_gaps(context)  # the text is worded only when somebody asks for it
        pair = self.term.run(context)
        if self.is_whole:
            values, gaps = pair
            whole = np.rint(values)
            if some(as_mask(whole != values)):
                gaps = _broken_where(context, COMPARISONS["!="](values, whole), gaps, "fraction")
            return whole, gaps
        if self.choices is not None:
            allowed = context.rulebook.among(self.choices).take(pair[0], mode="clip")
            return pair[0], _broken_where(context, negated(as_mask(allowed)), pair[1], "choice")
        return pair

    def _template_gaps(self, context: Context) -> Array | None:
        gaps, frame = None, context.frame
        for name in named_in(self.rule["template"]):
            if (part := frame.present[name][1]) is not None:
                if part.ndim > 1 and not list_of(context.fact):
                    part = part.max(axis=0, initial=0)
                gaps = context.gaps.merge(gaps, part)
        return gaps


def _broken_where(context: Context, wrong: Array, gaps: Array | None, reason: str) -> Array | None:
    if not some(wrong := where_known(as_mask(wrong), gaps)):
        return gaps
    return context.gaps.merge(gaps, context.gaps.where(wrong, context.gap(Kind.BROKEN, reason)))


Winners = list[tuple[Writer, Array]]  # the rules that count for any candidate, each with its mask


class Settler:
    """The action of a step that settles a fact."""

    __slots__ = ("fact", "is_field", "is_offered", "name", "plain", "step", "writers")

    def __init__(self, terms: Terms, step: Step, fact: Fact) -> None:
        self.step, self.name, self.fact = step, step.name, fact
        self.writers = [Writer(terms, rule, index, fact) for index, rule in enumerate(step.rules)]
        self.plain = self.writers[0] if step.is_plain else None
        self.is_field = "." in step.name
        self.is_offered = can_be_given(fact) and not step.chooses  # to the user, where it has a gap

    def fire(self, context: Context, program: Program) -> Firing:
        name = context.fact = self.name
        if plain := self.plain:
            context.rule, writer = plain.id, None
            pair = plain.bare.run(context) if plain.bare else plain.value(context)
        else:
            pair, writer = self._decided(context)
        if self.is_field:
            pair, writer = self._for_items(context, program, pair, writer)
        if self.is_offered and pair[1] is not None:
            pair = pair[0], context.gaps.offering(pair[1], name, self.fact["role"] == "input")
        frame = context.frame
        return Firing(self.step, frame.level, frame.put(name, pair), writer)

    def _for_items(
        self, context: Context, program: Program, pair: Pair, writer: Array | None
    ) -> tuple[Pair, Array | None]:
        if self.name in program.given:
            given = as_given(context, self.name)
            is_given = where_known(YES, given.gaps)
            pair, writer = overlay(is_given, given, pair), np.where(is_given, NO_RULE, 0 if writer is None else writer)
        return for_items(Column(as_array(pair[0]), pair[1]), context.lists[list_of(self.name)][0]), writer

    def _decided(self, context: Context) -> tuple[Pair, Array]:
        """The values, and which rule gave them."""
        winners, undecided = self.contest(context)
        if len(winners) == 1:
            writer, mask = winners[0]
            if mask is YES or every(mask):
                return writer.value(context), writer.number
            if undecided is None and (lacking := absent(context, self.fact).gaps) is not None:
                context.active = mask  # the others have a gap, so their values may stay whatever it gives
                values, gaps = writer.value(context)
                gaps = where(mask, _NO_GAP if gaps is None else gaps, lacking)
                return (values, gaps), where(mask, writer.number, NOBODY)
        if not winners and undecided is None:
            return absent(context, self.fact), NOBODY
        column, writers, _ = self.shared_out(context, winners, undecided)
        return column, writers

    def contest(self, context: Context) -> tuple[Winners, Array | None]:
        """Also gives the gaps of conditions that are undecided."""
        possible = []
        for writer in self.writers:
            context.rule = writer.id
            mask, gaps = writer.when.run(context) if writer.when else (YES, None)
            if gaps is not None or (mask is not NO and (mask := shortened(mask)) is not NO):
                possible.append((writer, mask, gaps))
        if len(possible) == 1 and possible[0][2] is None and possible[0][1].ndim == 1:
            return [possible[0][:2]], None
        winners, undecided = [], None
        for writer, mask, gaps in possible:
            mask = where_known(mask, gaps)
            for rival, stronger, unsure in possible:
                if writer.id in rival.rule["overrides"]:
                    mask = both(mask, where_known(negated(stronger), unsure))
                    gaps = None if gaps is None else gaps * ~where_known(stronger, unsure)
            if some(mask := shortened(mask)):
                winners.append((writer, mask))
            if gaps is not None:
                undecided = context.gaps.merge(undecided, gaps)
        return winners, undecided

    def shared_out(self, context: Context, winners: Winners, undecided: Array | None) -> tuple[Column, Array, bool]:
        """Each winner's value where it counts, but for the choices; who wrote them; and whether any two conflict."""
        column, writers, conflict = absent(context, self.fact), NOBODY, None
        if undecided is not None:
            column = overlay(undecided > 0, (column.values, undecided), column)
        for writer, mask in winners:
            if writers is not NOBODY and some(clash := mask & (writers != NOBODY)):
                rival = self.writers[int(np.broadcast_to(writers, clash.shape)[clash][0])]
                gap = Gap(Kind.BROKEN, f"conflict {rival.id}", writer.id, self.name)
                conflict = context.gaps.merge(conflict, context.gaps.where(clash, gap))
            writers = writer.number if mask is YES else where(mask, writer.number, writers)
            if writer.rule["kind"] != "choose":
                context.active = None if mask is YES else mask
                column = overlay(mask, writer.value(context), column)
        if conflict is None:
            return column, writers, False
        return overlay(conflict > 0, (column.values, conflict), column), np.where(conflict, NO_RULE, writers), True

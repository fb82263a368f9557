"""What firing a step does to all candidates. Every matcher runs these same actions."""

from functools import reduce
from typing import Protocol

import numpy as np

from beltrules.catalog.lookup import Array
from beltrules.catalog.model import Fact
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.arithmetic import COMPARISONS
from beltrules.inference.choosing import Chooser
from beltrules.inference.context import Context
from beltrules.inference.evaluate import constant, terms_of
from beltrules.inference.firing import Firing
from beltrules.inference.frame import Column, any_item, as_array
from beltrules.inference.gaps import Kind, tidy
from beltrules.inference.masks import NO, YES, as_mask, both, negated, shortened, some, where_known
from beltrules.inference.program import Program, Step
from beltrules.inference.settle import Settler
from beltrules.inference.terms import Terms

_TRUE, _FALSE = constant(True), constant(False)
_KEPT = 20_000  # actions


class Action(Protocol):
    def fire(self, context: Context, program: Program) -> Firing: ...


class Actions(dict[Step, Action]):
    """Those of one program, each made when it first fires. Programs that share a step and its fact share the action."""

    def __init__(self, rulebook: Rulebook, program: Program) -> None:
        self._facts, self._terms = program.method["facts"], terms_of(rulebook)
        self._shared: dict[tuple[Step, int], Action] = rulebook.derived(Actions, dict)

    def __missing__(self, step: Step) -> Action:
        fact = self._facts[step.name] if step.kind == "fact" else None
        if (action := self._shared.get((step, id(fact)))) is None:
            if len(self._shared) >= _KEPT:
                self._shared.clear()
            action = self._shared[step, id(fact)] = _action(self._terms, step, fact)
        self[step] = action
        return action


def _action(terms: Terms, step: Step, fact: Fact | None) -> Action:
    if fact:
        return (Chooser if step.chooses else Settler)(terms, step, fact)
    return (_Criterion if step.is_hurdle else _Rank if step.kind == "rank" else _Conditional)(terms, step)


def count_as_failed(context: Context, firing: Firing, blocked: Array) -> None:
    """A gap that no further input would close rejects a candidate, unless the criterion may go unchecked."""
    step = firing.step
    if step.kind != "validate" and (step.chooses or "unchecked" not in step.rules[0]["messages"]):
        kinds = context.gaps.kinds(blocked)
        hopeless = (kinds == Kind.OUTSIDE.value) | (kinds == Kind.NOT_APPLICABLE.value)
        firing.undecidable = tidy(hopeless)
        firing.failed = tidy(hopeless if firing.failed is None else hopeless | firing.failed)


class _Conditional:
    """A message or a question: all that it needs is to know where its `when` holds."""

    __slots__ = ("_id", "_step", "_when")

    def __init__(self, terms: Terms, step: Step) -> None:
        rule = step.rules[0]
        self._step, self._id = step, rule["id"]
        self._when = terms.root(rule["when"]["node"]) if "when" in rule else None

    def _condition(self, context: Context) -> Column:
        context.rule, context.fact = self._id, ""
        if self._when is None:
            return _TRUE
        mask, gaps = self._when.run(context)
        if gaps is None and (mask is NO or mask is YES):
            return _FALSE if mask is NO else _TRUE
        return Column(shortened(mask), gaps)

    def fire(self, context: Context, program: Program) -> Firing:
        return Firing(self._step, context.frame.level, self._condition(context))


class _Criterion(_Conditional):
    __slots__ = ("_compare", "_terms")

    def __init__(self, terms: Terms, step: Step) -> None:
        super().__init__(terms, step)
        expression = step.rules[0]["expression"]
        node = expression["node"]
        self._compare = COMPARISONS[node[0]] if "unit" in expression else None
        self._terms = [terms.root(part) for part in (node[1:] if self._compare else [node])]

    def fire(self, context: Context, program: Program) -> Firing:
        when = self._condition(context)
        applies = where_known(*when)
        context.active = None if applies is YES else applies
        firing = Firing(self._step, context.frame.level, _TRUE)
        if self._when:
            firing.applies = applies
        if applies is not YES and not some(applies):
            blocked = when.gaps
        else:
            values, blocked = self._terms[0].run(context)
            if self._compare:
                other, more = self._terms[1].run(context)
                firing.sides = as_array(values), as_array(other)
                values, blocked = as_mask(self._compare(values, other)), context.gaps.merge(blocked, more)
            if values is not YES or blocked is not None:
                firing.column = Column(values, blocked)
                if some(failed := both(where_known(negated(values), blocked), applies)):
                    firing.failed = any_item(failed)
            if applies is not YES:
                blocked = context.gaps.merge(when.gaps, None if blocked is None else blocked * applies)
        if blocked is not None:
            firing.blocked = tidy(blocked if blocked.ndim == 1 else reduce(context.gaps.merge, blocked, None))
        return firing


class _Rank:
    def __init__(self, terms: Terms, step: Step) -> None:
        self._step = step
        self._order = [
            (terms.root(part["node"]), np.array(1e7 if direction == "smallest" else -1e7))
            for direction, part in step.rules[0]["order"]
        ]

    def fire(self, context: Context, program: Program) -> Firing:
        context.rule, context.fact = self._step.name, ""
        keys, all_gaps = [], None
        for term, scale in self._order:
            values, gaps = term.run(context)
            values = np.rint(as_array(values) * scale)  # rounding noise must not break a tie
            keys.append(Column(values if gaps is None else np.where(gaps, np.inf, values), gaps))
            all_gaps = context.gaps.merge(all_gaps, gaps)
        firing = Firing(self._step, context.frame.level, Column(YES, all_gaps))
        firing.keys = keys
        return firing

"""Split a program into the steps that a purpose needs and the rest, which may be fired later or never."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import zip_longest
from typing import Literal

from beltrules.catalog.consistency import DESIGNATION
from beltrules.catalog.model import list_of
from beltrules.catalog.reads import template_facts, walk_rule
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.foresight import foresight
from beltrules.inference.program import Program, Step, meant

# Which candidates pass; also why the others do not; or else their order; or all of that, with every fact and note.
Goal = Literal["verdict", "misses", "order", "all"]
Stages = tuple[Program, Program]


def for_goal(rulebook: Rulebook, program: Program, goal: Goal) -> Stages:
    """The goal is short of `all`."""

    def split() -> Stages:
        if goal != "order":
            early, late = _split(program, [DESIGNATION], lambda step: step.is_hurdle)
            return early if goal == "misses" else replace(early, steps=_hoisted(early.steps)), late
        listing, comparison = program.method.get("listing", {}), rulebook.settings.get("comparison", {})
        wish, known = meant(program.method, comparison.get("wish", "")), foresight(rulebook, program)
        facts = [listing.get("count", ""), *listing.get("distinct", ()), *comparison.get("best_of_each", ())]
        early, late = _split(program, [DESIGNATION, wish, known.tally, *facts], _orders)
        return _flaws_first(early, [known.tally, *known.flaws]), late

    return rulebook.derived((program, goal), split)


def for_notes(rulebook: Rulebook, whole: Program, rest: Program, shown: frozenset[str]) -> Stages:
    """Of the `rest`, what gives the facts that are `shown` and any note. A table's cell may bear an assumption."""

    def split() -> Stages:
        templates = [text for step in whole.steps for rule in step.rules for text in rule["messages"].values()]
        fields = [name for name in whole.method["facts"] if list_of(name) in shown]
        return _split(rest, [*shown, *fields, *template_facts(*templates)], _may_note)

    return rulebook.derived((rest, shown), split)


def _orders(step: Step) -> bool:
    return step.is_hurdle or step.kind == "rank" or _warns(step)


def _warns(step: Step) -> bool:
    return any("warn" in rule["messages"] for rule in step.rules)


def _may_note(step: Step) -> bool:
    return step.speaks or any(node[0] in ("lookup", "solve") for rule in step.rules for node in walk_rule(rule))


def _split(program: Program, wanted: Iterable[str], is_wanted: Callable[[Step], bool]) -> Stages:
    facts = set(wanted)
    goals = {step for step in program.steps if (step.kind == "fact" and step.name in facts) or is_wanted(step)}
    first = _needed_by(goals, program.steps)
    late = tuple(step for step in program.steps if step not in first)
    settled = tuple(step.name for step in first if step.kind == "fact")
    return replace(program, steps=tuple(first)), replace(program, steps=late, sources=program.sources + settled)


def _flaws_first(program: Program, facts: list[str]) -> Program:
    """What shows a flaw is worked out after the criteria of the last fork that it depends on, and before all else."""
    signs = {step for step in program.steps if (step.kind == "fact" and step.name in facts) or _warns(step)}
    hurdles = [step for step in program.steps if step.is_hurdle]
    signs.difference_update(hurdles)
    found: dict[Step, None] = {}
    checkpoints: list[Step] = []
    for hurdle, following in zip_longest(hurdles, hurdles[1:]):
        if following is None or following.forks:
            found |= dict.fromkeys(program.steps[: program.steps.index(hurdle) + 1])
            left = [step for step in program.steps if step not in found]
            waiting: set[str] = set()
            for step in left:
                if step.kind == "fact" and (step.is_hurdle or step.needs & waiting):
                    waiting.add(step.name)
            found |= (due := _needed_by({each for each in signs if not each.needs & waiting}, left))
            checkpoints += list(due)[-1:]
    steps = [*found | dict.fromkeys(program.steps)]
    return replace(program, steps=_hoisted(steps), checkpoints=frozenset(checkpoints))


def _needed_by(wanted: set[Step], steps: Sequence[Step]) -> dict[Step, None]:
    """Those of the steps that are wanted, and those that settle what they need, in their order."""
    facts, found = set[str](), []
    for step in reversed(steps):
        if step in wanted or (step.kind == "fact" and step.name in facts):
            found.append(step)
            facts |= step.needs
    return dict.fromkeys(reversed(found))


def _hoisted(steps: Sequence[Step]) -> tuple[Step, ...]:
    """What a later criterion needs is worked out before a fork, if it does not depend on it: for fewer candidates."""
    last = max((index for index, step in enumerate(steps) if step.is_hurdle), default=0)
    open_facts = {step.name for step in steps if step.kind == "fact"}
    found: dict[Step, None] = {}
    for index, step in enumerate(steps):
        for each in steps[index:last] if step.forks else ():
            if each.kind == "fact" and not each.chooses and open_facts.isdisjoint(each.needs):
                found[each] = None
                open_facts.discard(each.name)
        found[step] = None
        open_facts.discard(step.name if step.kind == "fact" else "")
    return tuple(found)

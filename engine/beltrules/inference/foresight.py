"""What the rules of a program show before any of them fires. In doubt, they show nothing."""

from functools import lru_cache
from typing import NamedTuple

from beltrules.catalog.model import Node, Rule, list_of
from beltrules.catalog.rulebook import Rulebook
from beltrules.inference.arithmetic import COMPARISONS, FLAGGING, PARTIAL
from beltrules.inference.program import Program, Step, meant

# These have no value where any operand has none.
_STRICT = {*FLAGGING, *PARTIAL, *COMPARISONS, "not", "among", "lookup", "listed"}
_TOTAL = _STRICT - {"lookup"} | {"or"}  # these have a value where all their operands have


class Foresight(NamedTuple):
    vital: set[str]  # the facts that no design can lack, because a criterion that always applies would be undecided
    tally: str  # the fact of the demerits
    never_negative: bool  # that fact
    flaws: list[str]  # boolean facts of which each, where it is true, is sure to leave the tally above zero
    doubts: list[Step]  # the messages of something unchecked
    validates: int  # how many steps may find a contradiction


def foresight(rulebook: Rulebook, program: Program) -> Foresight:
    def make() -> Foresight:
        tally = meant(program.method, rulebook.settings.get("comparison", {}).get("demerits", {}).get("fact", ""))
        steps, vital = program.steps, _vital(program)
        never_negative = _never_negative(program, tally)
        doubts = [step for step in steps if step.kind == "message" and "unchecked" in step.rules[0]["messages"]]
        flaws = _flaws(program, tally, vital) if never_negative else []
        return Foresight(vital, tally, never_negative, flaws, doubts, sum(step.kind == "validate" for step in steps))

    return rulebook.derived((program, Foresight), make)


def _vital(program: Program) -> set[str]:
    facts, found = program.method["facts"], set[str]()
    for step in reversed(program.steps):
        is_vital = step.kind == "fact" and step.name in found and "default" not in facts[step.name]
        if is_vital or (step.kind == "require" and _is_binding(step.rules[0])):
            found |= _rests_on(step)
    return found


def _is_binding(rule: Rule) -> bool:
    return "unchecked" not in rule["messages"] and ("when" not in rule or rule["when"]["node"] == ["constant", True])


@lru_cache(maxsize=4096)
def _rests_on(step: Step) -> set[str]:
    """The facts without which none of its rules has a value."""
    if any(map(list_of, [step.name, *step.needs])):  # a list may have no items to test
        return set()
    each = [_needs(rule["expression"]["node"]) if "expression" in rule else set() for rule in step.rules]
    return set.intersection(*each)


def _needs(node: Node) -> set[str]:
    """The facts without which the expression has no value."""
    if node[0] == "fact":
        return {node[1]}
    return set[str]().union(*(_needs(part) for part in node if node[0] in _STRICT and type(part) is list))


def _never_negative(program: Program, name: str) -> bool:
    """Whether each rule for the fact only adds, multiplies and picks from constants that are not negative."""
    if name in program.given or program.method["facts"].get(name, {"default": 0}).get("default"):
        return False
    rules = [rule for step in program.steps if (step.kind, step.name) == ("fact", name) for rule in step.rules]
    return all("expression" in rule and _is_tally(rule["expression"]["node"]) for rule in rules)


def _is_tally(node: Node) -> bool:
    if node[0] == "constant":
        return bool(node[1] >= 0)
    return node[0] in ("add", "multiply", "if") and all(map(_is_tally, node[-2:]))


def _flaws(program: Program, tally: str, vital: set[str]) -> list[str]:
    """A tally that has no value counts as zero, so it must be sure to have one."""
    facts, wanted, found = program.method["facts"], {tally}, []
    sure = vital | program.given | {name for name in program.sources if "default" in facts[name]}
    for step in reversed(program.steps):
        if step.kind == "fact" and step.name in wanted:
            if (enough := _suffices(step)) is None:
                return []
            wanted = (wanted | enough - sure) - {step.name}
            found += _counted(step.rules[0]["expression"]["node"]) if step.name == tally else []
    return [] if wanted else found


def _counted(node: Node) -> list[str]:
    if node[0] == "add":
        return _counted(node[1]) + _counted(node[2])
    counts = node[0] == "if" and node[1][0] == "fact" and node[2][0] == "constant" and node[2][1] > 0
    return [node[1][1]] if counts else []


@lru_cache(maxsize=4096)
def _suffices(step: Step) -> set[str] | None:
    """Facts with which the step is sure to give a value, unless its rule is broken. None if there are no such."""
    if not step.is_plain or "expression" not in step.rules[0] or any(map(list_of, [step.name, *step.needs])):
        return None
    found = _unguarded(step.rules[0]["expression"]["node"])
    return None if "" in found else found


def _unguarded(node: Node) -> set[str]:
    """The facts that it reads without having tested that they are there. The empty name stands for any other risk."""
    operation = node[0]
    if operation in ("and", "if"):
        guarded = _unguarded(node[2]) - _vouched_for(node[1])
        return guarded.union(_unguarded(node[1]), *map(_unguarded, node[3:]))
    if operation in _TOTAL:
        return set[str]().union(*(_unguarded(part) for part in node if type(part) is list))
    return set() if operation in ("constant", "word", "known") else {node[1] if operation == "fact" else ""}


def _vouched_for(condition: Node) -> set[str]:
    """The facts that have a value wherever the condition holds."""
    if condition[0] == "and":
        return _vouched_for(condition[1]) | _vouched_for(condition[2])
    return _needs(condition[1] if condition[0] == "known" else condition)

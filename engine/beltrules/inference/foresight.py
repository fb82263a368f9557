"""What the rules of a program show before any of them fires. In doubt, they show nothing."""

from collections.abc import Mapping

from beltrules.catalog.model import Node, Rule, list_of
from beltrules.inference.arithmetic import COMPARISONS, FLAGGING, PARTIAL
from beltrules.inference.program import Program

# These have no value where any operand has none.
_STRICT = {*FLAGGING, *PARTIAL, *COMPARISONS, "not", "among", "lookup", "listed"}
_TOTAL = _STRICT - {"lookup"} | {"or"}  # these have a value where all their operands have


def vital(program: Program) -> set[str]:
    """The facts that no design can lack, because a criterion that always applies could then not be decided."""
    rests_on: dict[str, set[str]] = {}
    found: set[str] = set()
    for step in program.steps:
        if any(map(list_of, [step.name, *step.needs])):  # a list may have no items to test
            continue
        each = [_needs(rule["expression"]["node"], rests_on) if "expression" in rule else set() for rule in step.rules]
        if step.kind == "fact" and "default" not in program.method["facts"][step.name]:
            rests_on[step.name] = set.intersection(*each)
        elif step.kind == "require" and _is_binding(step.rules[0]):
            found |= each[0]
    return found


def _is_binding(rule: Rule) -> bool:
    return "unchecked" not in rule["messages"] and ("when" not in rule or rule["when"]["node"] == ["constant", True])


def _needs(node: Node, rests_on: Mapping[str, set[str]]) -> set[str]:
    """The facts without which the expression has no value."""
    if node[0] == "fact":
        return {node[1], *rests_on.get(node[1], ())}
    return set[str]().union(*(_needs(part, rests_on) for part in node if node[0] in _STRICT and type(part) is list))


def never_negative(program: Program, name: str) -> bool:
    """Whether each rule for the fact only adds, multiplies and picks from constants that are not negative."""
    if name in program.given or program.method["facts"].get(name, {"default": 0}).get("default"):
        return False
    rules = [rule for step in program.steps if (step.kind, step.name) == ("fact", name) for rule in step.rules]
    return all("expression" in rule and _is_tally(rule["expression"]["node"]) for rule in rules)


def _is_tally(node: Node) -> bool:
    if node[0] == "constant":
        return bool(node[1] >= 0)
    return node[0] in ("add", "multiply", "if") and all(map(_is_tally, node[-2:]))


def flaws(program: Program, name: str) -> list[str]:
    """The boolean facts of which each, where it is true, is sure to leave a design with the tally `name` above zero."""
    plain = {
        step.name: step.rules[0]["expression"]["node"]
        for step in program.steps
        if step.kind == "fact" and step.is_plain and "expression" in step.rules[0] and not list_of(step.name)
    }
    sure = vital(program) | {each for each in program.given if not list_of(each)}
    sure |= {each for each in program.sources if "default" in program.method["facts"][each] and not list_of(each)}
    for fact, node in plain.items():
        if _is_sure(node, sure):
            sure.add(fact)
    return _counted(plain[name]) if name in plain and name in sure and never_negative(program, name) else []


def _counted(node: Node) -> list[str]:
    if node[0] == "add":
        return _counted(node[1]) + _counted(node[2])
    counts = node[0] == "if" and node[1][0] == "fact" and node[2][0] == "constant" and node[2][1] > 0
    return [node[1][1]] if counts else []


def _is_sure(node: Node, sure: set[str]) -> bool:
    """Whether the expression has a value, unless a rule is broken, wherever the facts that are `sure` have one."""
    operation = node[0]
    if operation == "fact":
        return node[1] in sure
    if operation in ("and", "if"):
        rest = all(_is_sure(part, sure) for part in node[3:])
        return rest and _is_sure(node[1], sure) and _is_sure(node[2], sure | _vouched_for(node[1]))
    if operation in _TOTAL:
        return all(_is_sure(part, sure) for part in node if type(part) is list)
    return operation in ("constant", "word", "known")


def _vouched_for(condition: Node) -> set[str]:
    """The facts that have a value wherever the condition holds."""
    if condition[0] == "and":
        return _vouched_for(condition[1]) | _vouched_for(condition[2])
    return _needs(condition[1] if condition[0] == "known" else condition, {})

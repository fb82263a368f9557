"""What a compiled rule reads."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from beltrules.catalog.model import Node, Rule, Table
from beltrules.language.templates import placeholders

LEAVES = frozenset(["fact", "constant", "word"])
_NAMING = ("input", "given", "count", "position", "lookup", "listed")
_NONE = frozenset[str]()


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        node = waiting.pop()
        yield node
        waiting += [part for part in node if isinstance(part, list)]


def option_nodes(rule: Rule) -> list[Node]:
    options = rule.get("options")
    return [*options.get("range", []), *options.get("arguments", {}).values()] if options else []


def rule_nodes(rule: Rule) -> list[Node]:
    nodes = [expression["node"] for expression in (rule.get("when"), rule.get("expression")) if expression]
    if "bounds" in rule:
        nodes += [expression["node"] for expression in rule["bounds"].values()]
    if "order" in rule:
        nodes += [expression["node"] for _, expression in rule["order"]]
    if "options" in rule:
        nodes += option_nodes(rule)
    return [*nodes, ["fact", count]] if isinstance(count := rule.get("count"), str) else nodes


def walk_rule(rule: Rule) -> Iterator[Node]:
    """Every node of every expression of the rule."""
    return (node for root in rule_nodes(rule) for node in walk(root))


def invariant_nodes(table: Table) -> list[Node]:
    parts = (part for each in table["invariants"] for part in (each.get("expression"), each.get("where")))
    return [part["node"] for part in parts if part]


def named(nodes: Iterable[Node], *operations: str) -> set[str]:
    """The first operand of every node with one of these operations."""
    found: set[str] = set()
    level = list(nodes)
    while level:
        found.update([node[1] for node in level if node[0] in operations])
        level = [part for node in level for part in node if type(part) is list]
    return found


def template_facts(*templates: str) -> set[str]:
    return {placeholder.name for template in templates for placeholder in placeholders(template)}


class Reads(NamedTuple):
    operands: set[str]  # the facts that its expressions compute with
    needs: set[str]  # the facts that must be settled before it can fire
    wants: set[str]  # those, and the facts of the messages that are worded when the run is over
    inputs: frozenset[str]  # the facts that it reads as they were given, or asks whether they were
    tests: frozenset[str]  # the latter alone
    mentions: set[str]  # every fact that it reads, sets, tests or words
    tables: frozenset[str]


def reads_of(rule: Rule) -> Reads:
    """A criterion also waits for the facts of its `else`, so that a rejected candidate can be told why."""
    operands, found = set(), dict.fromkeys(_NAMING, _NONE)
    nodes = rule_nodes(rule)
    for node in nodes:  # which grows as it is read
        if (operation := node[0]) == "fact":
            operands.add(node[1])
        elif operation not in LEAVES:
            if operation in found:
                found[operation] |= {node[1]}
            for part in node:
                if type(part) is list:
                    nodes.append(part)
    messages, options = rule["messages"], rule.get("options")
    worded = messages.get("else") if rule["kind"] in ("require", "validate") else rule.get("template")
    needs = operands.union(rule.get("per", ()), template_facts(worded or "")) if worded or "per" in rule else operands
    wants = needs | template_facts(*messages.values()) if messages else needs
    inputs = found["input"] | found["given"] or _NONE
    mentions = wants.union(inputs, found["count"], found["position"], [rule["fact"]] if "fact" in rule else ())
    tables = found["lookup"].union(found["listed"], [options["table"]] if options and "table" in options else ())
    return Reads(operands, needs, wants, inputs, found["given"], mentions, tables or _NONE)

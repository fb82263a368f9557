"""A compiled catalogue as JSON data that is quick to read back: what is used many times is stored once.

Methods share most of their facts and rules, rules share parts of their expressions, and tables of one shape share their
keys. Each such part is named by its number. Read back, equal parts are one object, so nothing may change them.
"""

from binascii import a2b_base64, b2a_base64
from collections.abc import Callable
from typing import Any, Final, cast

import numpy as np

from beltrules.catalog.model import Compiled, Method, Node, Table

_EXPRESSIONS = ("when", "expression")
_REPEATED = ("source", "messages", "formulas")
_COLUMNS: Final = ("cells", "lines", "columns")


class _Store:
    """Numbers parts by what `pack` makes of them."""

    def __init__(self, pack: Callable[[Any], Any] = lambda part: part) -> None:
        self.parts: list[Any] = []
        self._pack = pack
        self._numbers: dict[str, int] = {}
        self._met: dict[int, int] = {}  # by id, which holds because the catalogue keeps every part alive

    def number(self, part: object) -> int:
        if (found := self._met.get(id(part))) is None:
            stored = self._pack(part)
            found = self._met[id(part)] = self._numbers.setdefault(repr(stored), len(self.parts))
            if found == len(self.parts):
                self.parts.append(stored)
        return found


def packed(compiled: Compiled) -> dict[str, Any]:
    def pack_node(node: Node) -> Node:
        """An operand that is a node is written as [its number], and is stored before what uses it."""
        return [[nodes.number(part)] if isinstance(part, list) else part for part in node]

    def pack_rule(rule: dict[str, Any]) -> dict[str, Any]:
        numbers = {key: plain.number(rule[key]) for key in _REPEATED if key in rule}
        return rule | numbers | {key: expressions.number(rule[key]) for key in _EXPRESSIONS if key in rule}

    def pack(method: Method) -> dict[str, Any]:
        own_facts, own_rules = map(plain.number, method["facts"].values()), map(rules.number, method["rules"])
        return {**method, "facts": [*own_facts], "rules": [*own_rules]}

    def pack_table(table: Table) -> dict[str, Any]:
        values = {
            name: {**value} | {key: columns.number(value[key]) for key in _COLUMNS}
            for name, value in table["values"].items()
        }
        keys, points = map(plain.number, table["keys"]), map(columns.number, table["points"])
        return {**table, "values": values, "keys": [*keys], "points": [*points]}

    plain, columns, rules, nodes = _Store(), _Store(), _Store(pack_rule), _Store(pack_node)
    expressions = _Store(lambda expression: expression | {"node": nodes.number(expression["node"])})
    tables = {name: pack_table(table) for name, table in compiled["tables"].items()}
    facts = [*map(plain.number, compiled["facts"].values())]
    methods = {name: pack(method) for name, method in compiled["methods"].items()}
    shared = [plain.parts, rules.parts, expressions.parts, nodes.parts, _packed_columns(columns.parts)]
    return {**compiled, "facts": facts, "methods": methods, "tables": tables, "shared": shared}


def unpacked(data: dict[str, Any]) -> Compiled:
    """This uses `data` up."""
    plain, rules, expressions, nodes, columns = data.pop("shared")
    columns = _unpacked_columns(*columns)
    for node in nodes:
        for index, part in enumerate(node):
            if type(part) is list:
                node[index] = nodes[part[0]]
    for rule in rules:
        for key in _REPEATED:
            if key in rule:
                rule[key] = plain[rule[key]]
        for key in _EXPRESSIONS:
            if key in rule:
                expression = rule[key] = expressions[rule[key]].copy()
                expression["node"] = nodes[expression["node"]].copy()  # the engine counts a term's uses by its roots
    for table in data["tables"].values():
        table["keys"] = [plain[number] for number in table["keys"]]
        table["points"] = [columns[number] for number in table["points"]]
        for value in table["values"].values():
            value |= {key: columns[value[key]] for key in _COLUMNS}
    for owner in (data, *data["methods"].values()):
        owner["facts"] = {plain[number]["name"]: plain[number] for number in owner["facts"]}
    for method in data["methods"].values():
        method["rules"] = [rules[number] for number in method["rules"]]
    return cast(Compiled, data)


def _packed_columns(columns: list[list[Any]]) -> list[Any]:
    """The tables' long lists, which JSON is slow to read: their distinct items, and the items' numbers in Base64."""
    items = _Store()
    numbers = [[*map(items.number, column)] for column in columns]
    kind = "<u2" if len(items.parts) <= 2**16 else "<u4"
    return [items.parts, kind, [b2a_base64(np.array(each, kind).data, newline=False).decode() for each in numbers]]


def _unpacked_columns(items: list[Any], kind: str, columns: list[str]) -> list[list[Any]]:
    pool = np.array(items, object)
    return [pool.take(np.frombuffer(a2b_base64(column), kind)).tolist() for column in columns]

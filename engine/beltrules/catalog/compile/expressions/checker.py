"""Resolve the names of an expression, check its units, and lower it to a node."""

import math
from collections.abc import Mapping

from beltrules.catalog.compile.expressions.functions import FUNCTIONS, LIST_FUNCTIONS, OPERATORS, check_word
from beltrules.catalog.compile.expressions.scope import Formula, Scope
from beltrules.catalog.compile.expressions.types import Typed, alike, expect, items_of, typed_fact
from beltrules.catalog.grid import LISTED
from beltrules.catalog.model import Fact, Node, Table, can_be_given
from beltrules.catalog.reads import walk
from beltrules.language import limits
from beltrules.language.diagnostics import Fault, closest, suggest
from beltrules.language.expressions import Syntax
from beltrules.language.units import PLAIN, parse_unit

_CONSTANTS = {
    "pi": Typed(["constant", math.pi]),
    "true": Typed(["constant", True], "boolean"),
    "false": Typed(["constant", False], "boolean"),
}
_SPECIAL = ("given", "input", "count", "position", "listed", "solve")
BUILT_IN_NAMES = (*FUNCTIONS, *LIST_FUNCTIONS, *_SPECIAL, "range")


class Checker:
    """Checks one expression. `names` collects where it names facts."""

    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.names: list[list[object]] = []
        self._expanding: list[str] = []
        self._variables: Mapping[str, Typed] = {}
        self._depth = self._work = 0

    def check(self, tree: Syntax) -> Typed:
        self._depth += 1
        self._spend(1, tree)
        try:
            node, kind, unit, items, words, _ = self._check(tree)
            if self._depth == 1:
                self.scope.usage.parts += measure(node, tree.start)
            return Typed(node, kind, unit, items, words, tree.start)
        finally:
            self._depth -= 1

    def _spend(self, nodes: int, tree: Syntax) -> None:
        self._work += nodes
        self.scope.usage.parts += nodes
        if self._work > limits.EXPRESSION_NODES:
            raise _too_large(f"{limits.EXPRESSION_NODES} parts", tree.start)
        if self._depth > limits.EXPRESSION_DEPTH:
            raise _too_large(f"{limits.EXPRESSION_DEPTH} levels", tree.start)

    def _check(self, tree: Syntax) -> Typed:
        if tree.kind == "number":
            return Typed(["constant", tree.value[0]], unit=parse_unit(tree.value[1]))
        if tree.kind == "text":
            return Typed(["word", tree.value], "text", words=frozenset([tree.value]))
        if tree.kind == "name":
            return self._name(tree)
        if tree.kind == "operator":
            return self._operator(tree)
        if tree.kind == "call" and (tree.value in BUILT_IN_NAMES or tree.value in self.scope.formulas):
            return self._call(tree)
        if tree.kind in ("call", "field"):
            return self._lookup(tree)
        hint = "A list follows `in`, and name = value belongs in a look-up."
        raise Fault("expression-syntax", "This cannot stand here.", hint, tree.start)

    def fact(self, tree: Syntax) -> Fact:
        if tree.kind != "name":
            raise Fault("expression-syntax", "The name of a fact is needed here.", "Give only the name.", tree.start)
        if tree.value not in self.scope.facts:
            raise Fault("unknown-fact", f"There is no fact {tree.value}.", self._cure(tree.value), tree.start)
        return self.scope.facts[tree.value]

    def _cure(self, name: str) -> str:
        """A new fact is as likely as a misspelt one, so a near name is never the only cure."""
        near = closest(name, self.scope.facts)
        hint = f"Did you mean {near}? If not, declare it" if near else "Declare it"
        hint += " under facts, or quote it if it is a word."
        tables = [table for table in self.scope.tables if f"{table}_".startswith(f"{name}_")]
        return hint + (f" A table is written with _ for -, as in {min(tables)}(...)." if tables else "")

    def _name(self, tree: Syntax, operation: str = "fact") -> Typed:
        if operation == "fact" and tree.value in self._variables:
            return self._variables[tree.value]
        if operation == "fact" and tree.value in _CONSTANTS:
            return _CONSTANTS[tree.value]
        value = typed_fact(self.fact(tree), operation)
        if value.type == "list":
            hint = f"Read a field, as in {tree.value}.field, or use count({tree.value})."
            raise Fault("wrong-list", f"{tree.value} is a list.", hint, tree.start)
        if not self._expanding and [tree.start, tree.end, tree.value] not in self.names:
            self.names.append([tree.start, tree.end, tree.value])
        if tree.value in self.scope.written_in:
            node = expect(value._replace(offset=tree.start), "number", parse_unit(self.scope.written_in[tree.value]))
            return value._replace(node=node, unit=PLAIN)
        return value

    def _operator(self, tree: Syntax) -> Typed:
        children = tree.children
        if tree.value == "in":
            if children[1].kind != "list" or not children[1].children:
                raise Fault("expression-syntax", "A list must follow `in`.", 'Write ["A", "B"].', children[1].start)
            children = (children[0], *children[1].children)
        values = [self.check(child) for child in children]
        return _with_items(OPERATORS[tree.value](*values), values)

    def _call(self, tree: Syntax) -> Typed:
        name = tree.value
        if name == "range":
            raise Fault("expression-syntax", "range only gives the options of a choose.", "Move it there.", tree.start)
        formula = self.scope.formulas.get(name)
        fixed = len(formula.parameters) if formula else 4 if name == "solve" else 1
        fewest, most = FUNCTIONS[name][:2] if name in FUNCTIONS else (fixed, fixed)
        if not fewest <= len(tree.children) <= most:
            hint = f"Give it {fewest}." if fewest == most else f"Give it {fewest} to {most}."
            raise Fault("wrong-arguments", f"{name} is given {len(tree.children)} argument(s).", hint, tree.start)
        if name in _SPECIAL:
            return self._special(name, *tree.children)
        values = [self.check(child) for child in tree.children]
        if formula:
            return self._expand(tree, formula, values)
        if name in LIST_FUNCTIONS:
            return LIST_FUNCTIONS[name](*values)
        return _with_items(FUNCTIONS[name][2](*values), values)

    def _within(self, variables: Mapping[str, Typed], tree: Syntax) -> Typed:
        outer, self._variables = self._variables, variables
        try:
            return self.check(tree)
        finally:
            self._variables = outer

    def _expand(self, tree: Syntax, formula: Formula, values: list[Typed]) -> Typed:
        if tree.value in self._expanding:
            raise Fault("cycle", f"The formula {tree.value} uses itself.", "Use solve for an equation.", tree.start)
        self._expanding.append(tree.value)
        self.scope.usage.formulas.update([formula.written])
        try:
            return self._within(dict(zip(formula.parameters, values, strict=True)), formula.body)
        except Fault as fault:
            raise Fault(fault.code, f"In the formula {tree.value}: {fault.message}", fault.hint, tree.start) from None
        finally:
            self._expanding.pop()

    def _special(self, name: str, first: Syntax, *rest: Syntax) -> Typed:
        if name == "solve":
            return self._solve(first, *rest)
        if name == "listed":
            table, value, arguments = self.table_call(first)
            self._complete(table, arguments, first)
            nodes = [arguments[key["name"]].node for key in table["keys"]]
            return Typed(["listed", table["id"], value, *nodes], "boolean", items=items_of(list(arguments.values())))
        fact = self.fact(first)
        if name in ("count", "position"):
            if fact["type"] != "list":
                raise Fault("wrong-list", f"{first.value} is not a list.", f"{name} takes a list.", first.start)
            return Typed([name, first.value], items=(first.value,) if name == "position" else ())
        if not can_be_given(fact):
            raise Fault("not-an-input", f"{first.value} cannot be given.", "Use known, or role: input.", first.start)
        if name == "input":
            return self._name(first, "input")
        return Typed(["given", first.value], "boolean", items=typed_fact(fact).items)

    def _solve(self, unknown: Syntax, equation: Syntax, *bounds: Syntax) -> Typed:
        if unknown.kind != "name" or (equation.kind, equation.value) != ("operator", "=="):
            hint = "Write solve(x, left == right, low, high)."
            raise Fault("wrong-arguments", "solve needs a name and an equation.", hint, unknown.start)
        ends = [self.check(bound) for bound in bounds]
        nodes, model = alike(ends, "number")
        variables = {**self._variables, unknown.value: Typed(["unknown"], unit=model.unit)}
        error = self._within(variables, equation._replace(value="-"))
        self._spend(measure(error.node, unknown.start), unknown)
        if any(part[0] == "solve" for part in walk(error.node)):
            raise Fault("limit", "A solve cannot stand in the equation of another.", "Use two rules.", unknown.start)
        return Typed(["solve", error.node, *nodes], unit=model.unit, items=items_of([*ends, error]))

    def table_call(self, tree: Syntax) -> tuple[Table, str, dict[str, Typed]]:
        """The table, the value named after the dot (or ""), and the arguments, each in its key's unit."""
        value, call = (tree.value, tree.children[0]) if tree.kind == "field" else ("", tree)
        if call.kind != "call":
            raise Fault("expression-syntax", "A table is needed here.", "Write table(key = value).", tree.start)
        table = self._table(call)
        if value and value not in table["values"]:
            hint = suggest(value, table["values"])
            raise Fault("unknown-value", f"{call.value} has no value {value}.", hint, call.end + 1)
        keys = {key["name"]: key for key in table["keys"]}
        arguments: dict[str, Typed] = {}
        for child in call.children:
            name = child.value if child.kind in ("keyword", "name") else None
            if name not in keys or name in arguments:
                hint = f"Write key = value, once for each of: {', '.join(keys)}."
                raise Fault("wrong-arguments", f"This is not a key of {call.value}.", hint, child.start)
            key, argument = keys[name], self.check(child.children[0] if child.kind == "keyword" else child)
            if key["type"] == "text":
                check_word(argument, Typed(["key"], words=frozenset(key["entries"])))
            try:
                arguments[name] = argument._replace(node=expect(argument, key["type"], parse_unit(key["unit"])))
            except Fault as fault:
                hint = f"Correct this, or the unit and type of the key {name} in the table {table['id']}."
                raise Fault(fault.code, fault.message, hint, fault.offset) from None
        return table, value, arguments

    def _table(self, call: Syntax) -> Table:
        tables = self.scope.tables
        if call.value in tables:
            return tables[call.value]
        if call.value in BUILT_IN_NAMES or call.value in self.scope.formulas:
            hint = "Write the look-up itself. Or test whether a value is there with known(...)."
            raise Fault("unknown-table", f"A table is needed here, and {call.value} is none.", hint, call.start)
        known = [name for name in tables if "." not in name or tables.get(name.partition(".")[2]) is not tables[name]]
        hint = suggest(call.value, [*known, *BUILT_IN_NAMES, *self.scope.formulas], "Add its file under tables/.")
        raise Fault("unknown-table", f"There is no table or function {call.value}.", hint, call.start)

    def _complete(self, table: Table, arguments: dict[str, Typed], tree: Syntax) -> None:
        if lacking := [key["name"] for key in table["keys"] if key["name"] not in arguments]:
            message = f"The look-up in {table['id']} lacks {', '.join(lacking)}."
            raise Fault("wrong-arguments", message, "Give every key, as key = value.", tree.start)

    def _lookup(self, tree: Syntax) -> Typed:
        table, name, arguments = self.table_call(tree)
        self._complete(table, arguments, tree)
        if not name and (len(table["values"]) > 1 or LISTED in table["values"]):
            hint = "Use listed(...)." if LISTED in table["values"] else f"Add one of: .{', .'.join(table['values'])}."
            raise Fault("unknown-value", f"The look-up in {table['id']} does not name a value.", hint, tree.start)
        name = name or next(iter(table["values"]))
        value = table["values"][name]
        node = ["lookup", table["id"], name, *(arguments[key["name"]].node for key in table["keys"])]
        words = frozenset(filter(None, value["cells"])) if value["type"] == "text" else None
        return Typed(node, value["type"], parse_unit(value["unit"]), items_of(list(arguments.values())), words)


def _with_items(result: Typed, operands: list[Typed]) -> Typed:
    items = items_of(operands)
    return result if items == result.items else result._replace(items=items)


def measure(node: Node, offset: int = 0) -> int:
    """How many operations the node takes to evaluate. One that it shares, as a formula's argument, counts each time."""
    size, level = 0, [node]
    for _ in range(limits.OPERATION_DEPTH):
        size += len(level)
        if size > limits.EXPRESSION_NODES:
            raise _too_large(f"{limits.EXPRESSION_NODES} parts", offset)
        level = [part for parent in level for part in parent if type(part) is list]
        if not level:
            return size
    raise _too_large(f"{limits.OPERATION_DEPTH} operations in a row", offset)


def _too_large(bound: str, offset: int) -> Fault:
    message = f"With its formulas written out, the expression is over the limit of {bound}."
    return Fault("limit", message, "Split it into several rules.", offset)

"""Compile one written rule."""

from dataclasses import replace
from functools import reduce
from operator import getitem
from typing import Any, cast

from beltrules.catalog.budget import PARTS, hold
from beltrules.catalog.compile.assembly import Condition
from beltrules.catalog.compile.expressions.checker import Checker, measure
from beltrules.catalog.compile.expressions.functions import check_word
from beltrules.catalog.compile.expressions.scope import Scope
from beltrules.catalog.compile.expressions.types import Typed, expect, items_of, typed_fact
from beltrules.catalog.compile.expressions.written_expressions import PART_LENGTH, check_text, joined
from beltrules.catalog.compile.facts import literal
from beltrules.catalog.compile.faults import located
from beltrules.catalog.compile.tables import cite
from beltrules.catalog.model import MESSAGE_LISTS, WRITERS, Expression, Fact, Options, Rule, RuleKind, Source
from beltrules.language import limits
from beltrules.language.diagnostics import CatalogError, Fault, Position, suggest
from beltrules.language.document import Document, KeyPath
from beltrules.language.expressions import COMPARISONS, Syntax, parse_expression
from beltrules.language.templates import placeholders
from beltrules.language.units import PLAIN, parse_unit

_EVERY_RULE = ("id", "when", "source", "note", "repaired", "replaces", "written_in")
_WRITER = ("overrides", "otherwise", *MESSAGE_LISTS)
_KEYS: dict[RuleKind, tuple[str, ...]] = {
    "set": _WRITER,
    "choose": (*_WRITER, "near", "count", "at_least", "at_most", "else", "unlisted"),
    "write": _WRITER,
    "require": ("else", "unchecked"),
    "validate": ("else",),
    "ask": ("say", "per"),
    "rank": (),
    "message": tuple(MESSAGE_LISTS),
}
_MUST_HAVE = {"require": "else", "validate": "else", "ask": "say"}


class RuleCompiler:
    """Compiles the rule at `path` of a rule file. The scope's `usage` must be fresh."""

    def __init__(self, document: Document, path: KeyPath, scope: Scope, publication: Source) -> None:
        self.document, self.path, self.publication = document, path, publication
        self.written: dict[str, Any] = document.data[path[0]][path[1]]
        self.file_scope = scope
        self.scope = replace(scope, written_in=self.written["written_in"]) if "written_in" in self.written else scope
        self.items: tuple[str, ...] = ()  # the list for whose items the condition speaks

    def at(self, *path: str | int) -> Position:
        return self.document.at(*self.path, *path)

    def compile(self, routes: list[list[Condition]]) -> list[Rule]:
        """`routes` are the conditions under which the rule's file is included."""
        rules = self._rules(routes)
        for rule in rules if self.scope.usage.formulas else ():
            rule["formulas"] = dict(sorted(self.scope.usage.formulas.items()))
        return rules

    def source(self) -> Source:
        return cite(self.written.get("source", self.document.data.get("source", {})), self.publication)

    def _rules(self, routes: list[list[Condition]]) -> list[Rule]:
        written, kind = self.written, self._kind()
        for name, unit in self.scope.written_in.items():
            with located(self.at("written_in", name)):
                expect(typed_fact(self._fact(name)), "number", parse_unit(unit))
        rule: Rule = {
            "id": written["id"],
            "kind": kind,
            "at": list(self.at()),
            "source": self.source(),
            "messages": {
                key: self._template(written[key] or "", key)
                for key in ("else", "say", "unlisted", *MESSAGE_LISTS)
                if key in written
            },
        }
        cast(dict[str, Any], rule).update(
            {key: written[key] for key in ("note", "repaired", "otherwise", "written_in") if key in written}
        )
        if "overrides" in written:
            rule["overrides"] = (
                [written["overrides"]] if isinstance(written["overrides"], str) else written["overrides"]
            )
        if when := self._when(routes):
            rule["when"] = when
        if kind in WRITERS:
            return [self._writer(rule.copy(), name) for name in written[kind]]
        if kind in ("require", "validate"):
            rule["expression"] = self._condition(written[kind], self.at(kind), self.scope)
        elif kind == "ask":
            with located(self.at("ask")):
                rule["fact"] = self._fact(written["ask"])["name"]
            with located(self.at("when")):
                self._whole(Typed([], items=self.items))
            with located(self.at("per")):
                rule["per"] = [self._whole(typed_fact(self._fact(name))).node[1] for name in written.get("per", [])]
        elif kind == "rank":
            rule["order"] = [self._preference(index, *entry.items()) for index, entry in enumerate(written["rank"])]
        return [rule]

    def _kind(self) -> RuleKind:
        written = self.written
        kinds = [kind for kind in _KEYS if kind in written]
        kind: RuleKind = kinds[0] if kinds else "message"
        if kind == "message" and not any(key in written for key in MESSAGE_LISTS):
            hint = "Give it one of: set, choose, write, require, validate, warn, assume, unchecked, advise, ask, rank."
            raise CatalogError.of("rule-shape", f"The rule {written['id']} does nothing.", hint, self.at())
        for key in written:
            if key not in (kind, *_EVERY_RULE, *_KEYS[kind]) or (kind, key) == ("rank", "when"):
                at = self.document.key_at(*self.path, key)
                raise CatalogError.of("rule-shape", f"{key} does not go with {kind}.", "Make it a rule of its own.", at)
        if kind in _MUST_HAVE and _MUST_HAVE[kind] not in written:
            hint = f"Add {_MUST_HAVE[kind]}: with what to tell the user."
            raise CatalogError.of("rule-shape", f"The rule {written['id']} has no message.", hint, self.at())
        return kind

    def _fact(self, name: str, offset: int = 0) -> Fact:
        return Checker(self.scope).fact(Syntax("name", name, (), offset, offset))

    def _template(self, text: str, *path: str) -> str:
        self.scope.usage.parts += len(text) // PART_LENGTH
        with located(self.at(*path)):
            for placeholder in placeholders(text):
                if self._fact(placeholder.name, placeholder.offset)["type"] == "list":
                    raise Fault("wrong-list", f"{placeholder.name} is a list.", "Name a field.", placeholder.offset)
        return text.strip()

    def _condition(self, written: Any, at: Position, scope: Scope) -> Expression:
        with located(at):
            value, expression = check_text(written, scope)
            expect(value, "boolean")
            self.items = items_of([Typed([], items=self.items), value])
            if len(self.items) > 1:
                raise Fault("wrong-list", "The condition is on pairs of items.", "Put it inside any(...) or all(...).")
        if value.node[0] in COMPARISONS:
            expression["unit"] = [value.unit.scale, list(value.unit.powers)]
        return expression

    def _when(self, routes: list[list[Condition]]) -> Expression | None:
        """The conditions under which the file is included, the file's own, and the rule's."""
        if "rank" in self.written:
            return None

        def outer(document: Document, path: KeyPath) -> Expression:
            return self._condition(reduce(getitem, path, document.data), document.at(*path), self.file_scope)

        ways = [joined("and", [outer(*condition) for condition in route]) for route in routes]
        parts = [joined("or", ways)] if ways else []
        if "when" in self.document.data:
            parts.append(outer(self.document, ("when",)))
        if "when" in self.written:
            parts.append(self._condition(self.written["when"], self.at("when"), self.scope))
        if not parts:
            return None
        when = joined("and", parts)
        with located(self.at("when")):
            copies = len(self.written.get("set") or self.written.get("write") or [when])  # one for each fact
            self.scope.usage.parts += measure(when["node"]) * copies
        return when

    @staticmethod
    def _whole(value: Typed, allowed: tuple[str, ...] = ()) -> Typed:
        if value.items not in ((), allowed) or value.type == "list":
            message = "This has a value for each item of a list, which does not fit here."
            raise Fault("wrong-list", message, "Reduce it with sum, largest, any or the like.", value.offset)
        return value

    def _value_of(self, fact: Fact, written: Any) -> Expression:
        """An expression in the type and unit of the fact."""
        target = typed_fact(fact)
        if isinstance(written, str) and written in fact.get("choices", ()) and written not in self.scope.facts:
            written = f'"{written}"'
        value, expression = check_text(written, self.scope)
        if fact["name"] in self.scope.written_in:
            unit = parse_unit(self.scope.written_in[fact["name"]])
            value = value._replace(node=expect(value, "number", PLAIN), unit=unit)
        check_word(value, target)
        expression["node"] = expect(self._whole(value, target.items), target.type, target.unit)
        return expression

    def _writer(self, rule: Rule, name: str) -> Rule:
        kind = rule["kind"]
        hold(self.scope.usage.parts, limits.CATALOG_PARTS, "The rule", PARTS, "Simplify it.", self.at())
        written = self.written[kind][name]
        with located(self.document.key_at(*self.path, kind, name)):
            fact = self._fact(name)
            target = self._whole(typed_fact(fact), () if kind == "choose" else typed_fact(fact).items)
            self._whole(Typed([], items=self.items), target.items)
            if kind == "write":
                expect(target, "text")
        rule["fact"] = name
        if kind == "write":
            rule["template"] = self._template(written, kind, name)
            with located(self.at(kind, name)):
                parts = [
                    typed_fact(self._fact(each.name))._replace(offset=each.offset) for each in placeholders(written)
                ]
                items_of([target, *parts])
            return rule
        with located(self.at(kind, name)):
            if kind == "set":
                rule["expression"] = self._value_of(fact, written)
                return rule
            rule["options"] = self._options(fact, written)
        rule["count"], rule["bounds"] = self._count(), {}
        for key in ("near", "at_least", "at_most"):
            if key in self.written:
                with located(self.at(key)):
                    expect(target, "number", target.unit)
                    rule["bounds"][key] = self._value_of(fact, self.written[key])
        return rule

    def _count(self) -> int | str:
        """How many options to keep on each side: a number, or the name of the fact that gives it."""
        count = self.written.get("count", 1)
        if not isinstance(count, str):
            return int(count)
        with located(self.at("count")):
            fact = self._fact(count)
            if fact["type"] != "integer" or "." in count:
                hint = "Give a whole number, or name a fact with type: integer."
                raise Fault("wrong-type", f"{count} cannot be a count.", hint)
            self._value_of(fact, count)
        return count

    def _options(self, fact: Fact, written: Any) -> Options:
        if isinstance(written, list):
            self.scope.usage.parts += len(written)
            values = sorted({literal(option, fact) for option in written})
            return {"text": f"[{', '.join(map(str, written))}]", "values": values}
        target, checker, tree = typed_fact(fact), Checker(self.scope), parse_expression(written)
        if (tree.kind, tree.value) == ("call", "range"):
            if len(tree.children) not in (2, 3):
                raise Fault("wrong-arguments", "range takes two or three arguments.", "Write range(first, last, step).")
            expect(target, "number", target.unit)
            parts = [*(self._whole(checker.check(child)) for child in tree.children), Typed(["constant", 1.0])][:3]
            return {"text": written, "range": [expect(part, "number", target.unit) for part in parts]}
        table, value, arguments = checker.table_call(tree)
        free = [key for key in table["keys"] if key["name"] not in arguments]
        if len(free) != 1 or free[0]["match"] == "band":
            names = ", ".join(key["name"] for key in table["keys"])
            message = "Options come from the one key that the look-up leaves out, which cannot be a band."
            raise Fault("wrong-arguments", message, f"Give all but one of: {names}.")
        key, unit = free[0], parse_unit(free[0]["unit"])
        expect(Typed(["key"], key["type"], unit), target.type, target.unit)
        if strangers := [word for word in key["entries"] if target.words and word not in target.words]:
            message = f"{table['id']} offers {strangers[0]}, which is not a choice of {fact['name']}."
            raise Fault("unknown-choice", message, suggest(strangers[0], target.words or ()))
        return {
            "text": written,
            "table": table["id"],
            "key": key["name"],
            "value": value,
            "arguments": {name: self._whole(argument).node for name, argument in arguments.items()},
            "scale": unit.factor(target.unit),
        }

    def _preference(self, index: int, entry: tuple[str, Any]) -> list[Any]:
        direction, written = entry
        with located(self.at("rank", index, direction)):
            value, expression = check_text(written, self.scope)
            if self._whole(value).type != "boolean":
                expect(value, "number", value.unit)
        return [direction, expression]

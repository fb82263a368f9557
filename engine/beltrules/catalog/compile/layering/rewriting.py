"""Make a variant of a rule file: a part of it, or the same under other names. Its positions stay true."""

import re
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from beltrules.catalog.model import MESSAGE_LISTS
from beltrules.language.diagnostics import Fault, Position
from beltrules.language.document import Document, KeyPath
from beltrules.language.expressions import Syntax, parse_expression

_TEMPLATES = ("else", "say", "unlisted", "write", *MESSAGE_LISTS)
_PROSE = ("label", "description", "title", "source", "note", "repaired", "symbol", "choices", "aliases", "default")
_WORDS = ("file", "unit", "group", "role", "type", "family", "extends", "tables", "absent")
_BY_NAME = ("facts", "items", "set", "choose", "write", "written_in", "formulas")
_RULE_IDS = ("id", "overrides", "without")


def changed(document: Document, **keys: Any) -> Document:
    return replace(document, data=document.data | keys)


def keeping(document: Document, key: str, keep: Callable[[Any], bool]) -> Document:
    """With only some entries of the list under `key`."""
    entries = document.data.get(key, [])
    places: dict[Any, int] = {
        old: new for new, old in enumerate(index for index, entry in enumerate(entries) if keep(entry))
    }

    def moved(positions: Mapping[KeyPath, Position]) -> dict[KeyPath, Position]:
        inside = {path: at for path, at in positions.items() if len(path) > 1 and path[0] == key}
        kept = {(key, places[path[1]], *path[2:]): at for path, at in inside.items() if path[1] in places}
        return {path: at for path, at in positions.items() if path not in inside} | kept

    part = changed(document, **{key: [entries[index] for index in places]})
    return replace(part, positions=moved(document.positions), key_positions=moved(document.key_positions))


def redirected(document: Document, where: Callable[[str], str]) -> Document:
    """With each included file looked for where it now is."""
    written = document.data.get("include", [])
    found = [where(each) if isinstance(each, str) else each | {"file": where(each["file"])} for each in written]
    return document if found == written else changed(document, include=found)


class Renaming(NamedTuple):
    """Each mapping leads from a name to its new one. `calls` are the names that are called and are not tables."""

    facts: Mapping[str, str]
    formulas: Mapping[str, str]
    rules: Mapping[str, str]
    calls: Collection[str]

    def of(self, document: Document) -> Document:
        data = self._value(document.data, "")
        return document if data == document.data else replace(document, data=data)

    def _value(self, value: Any, key: str, owner: str = "") -> Any:
        if key in _PROSE or key in _WORDS:
            return value
        if isinstance(value, list):
            return [each if key == "include" and isinstance(each, str) else self._value(each, key) for each in value]
        if isinstance(value, dict) and key in _BY_NAME:
            inner = key if key == "write" else "unit" if key == "written_in" else ""
            return {self._name(name, key, owner): self._value(each, inner, name) for name, each in value.items()}
        if isinstance(value, dict):
            return {name: self._value(each, name, owner) for name, each in value.items()}
        if not isinstance(value, str):
            return value
        if key in _RULE_IDS:
            return self.rules.get(value, value)
        if key in _TEMPLATES:
            return re.sub(r"(?<=\{)[\w.]+", lambda name: self.facts.get(name[0], name[0]), value)
        return self._expression(value)

    def _name(self, name: str, key: str, owner: str) -> str:
        if key == "items":
            return self.facts.get(f"{owner}.{name}", name).rpartition(".")[2]
        return self._expression(name)

    def _expression(self, text: str) -> str:
        try:
            edits = sorted(self._edits(parse_expression(text), False), reverse=True)
        except Fault:
            return text
        for start, old, new in edits:
            start = text.index(old, start)
            text = text[:start] + new + text[start + len(old) :]
        return text

    def _edits(self, tree: Syntax, is_key: bool) -> Iterator[tuple[int, str, str]]:
        if tree.kind == "name":
            owner, dot, field = tree.value.partition(".")
            new = self.facts.get(tree.value, self.facts.get(owner, owner) + dot + field)
            if new != tree.value:
                yield tree.start, tree.value, f"{tree.value} = {new}" if is_key else new
        elif tree.kind == "call" and tree.value in self.formulas:
            yield tree.start, tree.value, self.formulas[tree.value]
        for child in tree.children:
            yield from self._edits(child, tree.kind == "call" and tree.value not in self.calls)

"""Compile the aliases and markings that rule files declare. They count for the whole catalogue."""

from collections.abc import Iterator, Mapping
from typing import Any

from beltrules.catalog.budget import PARTS, Budget
from beltrules.catalog.compile.assembly import COMMON, Library
from beltrules.catalog.compile.expressions.scope import Scope
from beltrules.catalog.compile.expressions.types import expect, typed_fact
from beltrules.catalog.compile.expressions.written_expressions import check_text
from beltrules.catalog.compile.facts import literal
from beltrules.catalog.compile.faults import collecting, located
from beltrules.catalog.compile.layering.table_names import TableNames
from beltrules.catalog.compile.methods import declared_facts
from beltrules.catalog.compile.tables import cite
from beltrules.catalog.model import (
    Aliases,
    Expression,
    Fact,
    Marking,
    Source,
    Table,
    ValueType,
    can_be_given,
    list_of,
    position,
)
from beltrules.catalog.reads import named
from beltrules.language.diagnostics import CatalogError, Diagnostic, Fault, suggest
from beltrules.language.document import Document, KeyPath
from beltrules.language.patterns import parse_pattern
from beltrules.language.spelling import fold
from beltrules.language.templates import Placeholder


def compile_aliases(library: Library, facts: Mapping[str, Fact], faults: list[Diagnostic]) -> dict[str, Aliases]:
    """By fact. An alias that several files declare has all their meanings, under its first spelling."""
    found: dict[str, Aliases] = {}
    faults = [] if faults else faults  # the facts of a faulty method are missing, and that is no fault of an alias
    spellings: dict[tuple[str, str], str] = {}
    for document in library.rule_files.values():
        for name, aliases in document.data.get("aliases", {}).items():
            with collecting(faults):
                with located(document.key_at("aliases", name)):
                    fact = _input(name, facts)
                for alias, written in aliases.items():
                    spelling = spellings.setdefault((name, fold(alias)), str(alias))
                    meanings = found.setdefault(name, {}).setdefault(spelling, [])
                    with located(document.at("aliases", name, alias)):
                        _add_meanings(meanings, written if isinstance(written, list) else [written], fact)
    return found


def _add_meanings(meanings: list[Any], written: list[Any], fact: Fact) -> None:
    """A word need not be a choice, since the method that offers it may not be installed."""
    for each in written:
        meaning = str(each) if fact["type"] == "text" else literal(each, fact)
        meanings += [] if meaning in meanings else [meaning]
    if len(meanings) > 1 and (fact["type"] != "text" or list_of(fact["name"])):
        message = f"An alias of {fact['name']} can have one meaning only."
        raise Fault("wrong-type", message, "Several are for a text fact that is not a field of a list.")


def _input(name: str, facts: Mapping[str, Fact]) -> Fact:
    inputs = [key for key, fact in facts.items() if can_be_given(fact) and fact["type"] != "list"]
    if name not in inputs:
        raise Fault("unknown-fact", f"{name} is not an input or a pin.", suggest(name, inputs, "Declare it as one."))
    return facts[name]


def compile_markings(
    library: Library, facts: dict[str, Fact], tables: TableNames, budget: Budget, faults: list[Diagnostic]
) -> dict[str, list[Marking]]:
    """By the fact whose text they read, sorted by id. If no rule names that fact, it is added to `facts`."""
    faults = [] if faults else faults  # as for aliases
    for document in library.rule_files.values():
        if unknown := document.data.get("markings", {}).keys() - facts.keys():
            facts |= {name: fact for name, fact in declared_facts([document], faults).items() if name in unknown}
    own = {name: fact for name, fact in facts.items() if not list_of(name)}
    found: dict[str, list[Marking]] = {}
    for file, document in library.rule_files.items():
        folder = file.partition("/")[0]
        for name, entries in document.data.get("markings", {}).items():
            folders = library.table_folders(folder) if folder in library.manifests else [folder, COMMON]
            seen = tables.seen(folders)[file not in library.built_in]
            for index in range(len(entries)):
                compiler = _MarkingCompiler(document, ("markings", name, index), own, seen)
                with collecting(faults):
                    with located(document.key_at("markings", name)):
                        _check_marked(_input(name, own))
                    _add_marking(found.setdefault(name, []), compiler.compile(library.publication(folder)))
                budget.spend(PARTS, compiler.scope.usage.parts, compiler.document.at(*compiler.path))
    return {name: sorted(markings, key=lambda each: each["id"]) for name, markings in found.items()}


def _add_marking(markings: list[Marking], marking: Marking) -> None:
    for twin in (each for each in markings if each["id"] == marking["id"]):
        message = f"There is already a marking {twin['id']}, at {position(twin['at'])}."
        raise CatalogError.of("duplicate-rule", message, "Rename one.", position(marking["at"]))
    markings.append(marking)


def _check_marked(fact: Fact) -> None:
    if fact["type"] != "text" or "choices" in fact or fact["role"] != "input":
        hint = "Declare it with type: text and role: input, and without choices."
        raise Fault("wrong-type", f"{fact['name']} cannot have markings.", hint)


def marking_words(markings: Mapping[str, list[Marking]]) -> Iterator[str]:
    """The texts that their expressions can meet."""
    for marking in (marking for each in markings.values() for marking in each):
        yield from (word for words in marking["words"].values() for word in words.values())
        expressions = [*marking["set"].values(), *([marking["when"]] if "when" in marking else [])]
        yield from named((expression["node"] for expression in expressions), "word")


class _MarkingCompiler:
    """In the expressions, the placeholders that all the patterns have are the facts."""

    def __init__(
        self, document: Document, path: KeyPath, facts: Mapping[str, Fact], tables: Mapping[str, Table]
    ) -> None:
        self.document, self.path, self.facts = document, path, facts
        self.written: dict[str, Any] = document.data[path[0]][path[1]][path[2]]
        self.shared: dict[str, Fact] = {}
        self.scope = Scope(self.shared, tables)

    def compile(self, publication: Source) -> Marking:
        written, at = self.written, self.document.at
        patterns = [written["pattern"]] if isinstance(written["pattern"], str) else written["pattern"]
        with located(at(*self.path, "pattern")):
            names = [{token.name for token in parse_pattern(each) if type(token) is Placeholder} for each in patterns]
            parts = {name: self._part(name) for name in sorted(set.union(*names))}
        self.shared |= {name: part for name, part in parts.items() if all(name in each for each in names)}
        marking: Marking = {
            "id": written["id"],
            "at": list(at(*self.path)),
            "source": cite(written.get("source", self.document.data.get("source", {})), publication),
            "patterns": patterns,
            "words": {name: self._words(name, parts) for name in written.get("words", {})},
            "gives": [name for name in parts if name in self.facts and can_be_given(self.facts[name])],
            "set": {name: self._setting(name) for name in written.get("set", {})},
            "example": str(written.get("example", "")),
        }
        if "when" in written:
            with located(at(*self.path, "when")):
                typed, marking["when"] = check_text(written["when"], self.scope)
                expect(typed, "boolean")
        if not marking["gives"] and not marking["set"]:
            with located(at(*self.path)):
                hint = "Name an input or a pin in its pattern, or under set."
                raise Fault("rule-shape", f"The marking {written['id']} gives nothing.", hint)
        return marking

    def _part(self, name: str) -> Fact:
        """A placeholder as expressions see it. It has no choices, so they may name those of methods to come."""
        fact = self.facts.get(name)
        kind: ValueType = "text" if name in self.written.get("words", {}) else "number"
        unit = ""
        if fact and can_be_given(fact):
            if fact["type"] in ("list", "boolean") or name == self.path[1]:
                raise Fault("wrong-type", f"{name} cannot stand in a pattern.", "Name a number or a word.")
            kind, unit = fact["type"], fact["unit"]
        return {"name": name, "type": kind, "unit": unit, "role": "working", "label": {}, "at": []}

    def _words(self, name: str, parts: Mapping[str, Fact]) -> dict[str, str]:
        texts = [key for key, part in parts.items() if part["type"] == "text"]
        if name not in texts:
            with located(self.document.key_at(*self.path, "words", name)):
                hint = suggest(name, texts, "Leave it out.")
                raise Fault("unknown-fact", f"{name} is not a word of the pattern.", hint)
        words = self.written["words"][name]
        pairs = words.items() if isinstance(words, dict) else zip(words, words, strict=True)
        return {str(letters): str(word) for letters, word in pairs}

    def _setting(self, name: str) -> Expression:
        with located(self.document.key_at(*self.path, "set", name)):
            target = typed_fact(_input(name, self.facts))
        with located(self.document.at(*self.path, "set", name)):
            typed, expression = check_text(self.written["set"][name], self.scope)
            expression["node"] = expect(typed, target.type, target.unit)
        return expression

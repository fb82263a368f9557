"""What the files declare and nothing uses, and what they name and nothing declares."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping

from beltrules.authoring.phrasing import warning
from beltrules.authoring.testing.fired_rules import key_of
from beltrules.catalog.compile.expressions.scope import table_name
from beltrules.catalog.compile.facts import declarations
from beltrules.catalog.files import CatalogFile
from beltrules.catalog.model import Source, position
from beltrules.catalog.reads import invariant_nodes, named
from beltrules.catalog.rulebook import Rulebook
from beltrules.language.diagnostics import Diagnostic, Position, diagnostic, suggest
from beltrules.language.document import Document, KeyPath

Documents = Mapping[CatalogFile, Document]
_PLACES = {"table", "section", "figure", "page"}


def check_use(rulebook: Rulebook, documents: Documents, doubtful: list[CatalogFile]) -> Iterator[Diagnostic]:
    """`doubtful` are files that may belong to a method which did not compile. What they name counts as used."""
    spoken = Counter(word for file in doubtful for word in re.findall(r"\w+", file.content.decode(errors="replace")))
    methods = rulebook.methods.values()
    tables = {name for method in methods for name in method["tables"]}
    tables |= named((node for table in rulebook.tables.values() for node in invariant_nodes(table)), "lookup", "listed")
    for name, table in rulebook.tables.items():
        if name not in tables and table_name(name).partition(".")[2] not in spoken:
            hint = "Look it up in a rule, or remove it. To replace a table, give this file the same path."
            yield warning("unused-table", f"No rule reads {name}.", hint, Position(table["at"][0]))
    facts = {name for method in methods for name in method["facts"]}
    rules = {key_of(rule) for method in methods for rule in method["rules"]}
    waiting = {file for file, document in documents.items() if "joins" in document.data and not file.layer}
    spoken.update(word for file in waiting for word in re.findall(r"\w+", file.content.decode()))
    for file, document in documents.items():
        if file in waiting:  # for a user's table, without which it joins no method
            continue
        for name, path, _ in declarations(document) if file.kind == "rules" else ():
            if name not in facts and spoken[name.rpartition(".")[2]] <= (file in doubtful):
                hint = "Use it in a rule, or remove it."
                yield warning("unused-fact", f"No rule reads or sets {name}.", hint, document.key_at(*path))
        for index, rule in enumerate(document.data.get("rules", []) if file not in doubtful else ()):
            if (file.shown, rule["id"]) not in rules:
                hint = "Include its file in a method that neither drops nor replaces it, or remove it."
                message = f"No method has the rule {rule['id']}."
                yield warning("unreachable-rule", message, hint, document.at("rules", index))


def check_citations(rulebook: Rulebook) -> Iterator[Diagnostic]:
    cited = [(table["id"], table["source"], [table["at"][0]]) for table in rulebook.tables.values()]
    cited += [(rule["id"], rule["source"], rule["at"]) for each in rulebook.methods.values() for rule in each["rules"]]
    for name, source, at in cited:
        if lacking := _lacking(source):
            hint = "Give its source a publication with a table, section, figure or page; or else a basis."
            yield warning("missing-citation", f"{name} cites no {lacking}.", hint, position(at))


def _lacking(source: Source) -> str:
    if "basis" in source:
        return ""
    return (
        "publication" if "publication" not in source else "" if _PLACES & source.keys() else "place in its publication"
    )


def check_names(rulebook: Rulebook, documents: Documents) -> Iterator[Diagnostic]:
    """The names that loading takes on trust."""
    declared = {name for file, each in documents.items() if file.kind == "rules" for name, _, _ in declarations(each)}
    methods = {file.parts[1] for file in documents if file.kind == "method"}
    for file, document in documents.items():
        for path, name in _named_facts(file, document):
            if re.sub(r"\.\d+\.", ".", name) not in declared:
                hint, at = suggest(name, declared, "Remove it."), document.at(*path)
                yield diagnostic("unknown-fact", f"There is no fact {name}.", hint, at)
        if file.kind == "rules":
            yield from _groups(rulebook, document)
        elif file.kind == "examples" and file.parts[1] not in methods:
            message = f"These examples are in the folder {file.parts[1]}, which is no method."
            yield diagnostic("unknown-method", message, suggest(file.parts[1], methods), Position(file.shown))


def _named_facts(file: CatalogFile, document: Document) -> Iterator[tuple[KeyPath, str]]:
    data = document.data
    lists: list[tuple[KeyPath, list[str]]] = []
    if file.kind == "rules":
        lists = [((*path, "alternatives"), fact.get("alternatives", [])) for _, path, fact in declarations(document)]
    elif file.kind == "examples":
        for index, example in enumerate(data["examples"]):
            lists.append((("examples", index, "expect", "absent"), example["expect"].get("absent", [])))
            yield from (
                (("examples", index, "expect", "facts", name), name) for name in example["expect"].get("facts", {})
            )
    elif file.kind == "catalog":
        comparison = data.get("comparison", {})
        lists = [
            (("columns",), data.get("columns", [])),
            (("comparison", "best_of_each"), comparison.get("best_of_each", [])),
            (("comparison", "order"), [name for entry in comparison.get("order", []) for name in entry.values()]),
        ]
    yield from (((*path, index), name) for path, names in lists for index, name in enumerate(names))


def _groups(rulebook: Rulebook, document: Document) -> Iterator[Diagnostic]:
    groups = rulebook.settings.get("groups", {})
    for _, path, fact in declarations(document) if rulebook.settings else ():
        if "group" in fact and fact["group"] not in groups:
            hint = suggest(fact["group"], groups)
            yield diagnostic("unknown-group", f"There is no group {fact['group']}.", hint, document.at(*path, "group"))

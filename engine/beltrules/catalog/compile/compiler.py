"""Compile all the files of a catalogue, and report every fault that is found on the way."""

import hashlib
import json
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, reduce
from typing import Any

from beltrules.catalog.budget import METHODS, PARTS, VALUES, Budget
from beltrules.catalog.compile.assembly import COMMON, Library, includes
from beltrules.catalog.compile.documents import read_document
from beltrules.catalog.compile.editions import retire_editions
from beltrules.catalog.compile.expressions.scope import Usage, table_name
from beltrules.catalog.compile.faults import by_position, collecting, located
from beltrules.catalog.compile.invariants import compile_invariant
from beltrules.catalog.compile.joining import with_joining_files
from beltrules.catalog.compile.layering.former_names import FormerNames
from beltrules.catalog.compile.layering.layers import Documents, Layers, overlaid
from beltrules.catalog.compile.layering.older_files import OlderFiles
from beltrules.catalog.compile.layering.table_names import TableNames
from beltrules.catalog.compile.meanings import usual_facts
from beltrules.catalog.compile.methods import compile_method, declared_facts
from beltrules.catalog.compile.settings import check_message_lengths, check_settings
from beltrules.catalog.compile.sharing import SharedRules
from beltrules.catalog.compile.spellings import compile_aliases, compile_markings, marking_words
from beltrules.catalog.compile.tables import compile_table
from beltrules.catalog.files import CatalogFile
from beltrules.catalog.model import Compiled, Fact, Method, Table, position
from beltrules.catalog.reads import invariant_nodes, named, rule_nodes, template_facts
from beltrules.language.diagnostics import CatalogError, Diagnostic, Fault, Position, diagnostic
from beltrules.language.document import Document


def compile_catalog(files: Sequence[CatalogFile]) -> tuple[Compiled, list[Diagnostic]]:
    """The catalogue and its faults. With faults it is fit for lint only, and lacks the parts that have them.

    One that is too large as a whole raises a CatalogError.
    """
    budget = Budget()
    faults: list[Diagnostic] = []
    documents: dict[CatalogFile, Document] = {}
    visible = set(files)
    for file in (each for top in files for each in top.with_hidden()):
        with collecting(faults if file in visible else []):
            if file.kind != "examples":
                document = documents[file] = read_document(file)
                budget.spend(VALUES, document.size, document.at())
                budget.spend(METHODS, file.kind == "method" and file in visible, document.at())
    unread = [file for file in files if file.kind != "examples" and file not in documents]
    layers = Layers({file: each for file, each in documents.items() if all(file.name != it.name for it in unread)})
    documents, library = layers.documents, layers.library()
    names = _tables(layers, library, budget, faults)
    tables = {table["id"]: table for table in names.all.values()}
    broken = unread + [file for file in documents if file.kind == "table" and file.id not in tables]
    vocabulary = _vocabulary(OlderFiles(library, layers.former).library, faults)
    methods = _methods(library, layers.former, vocabulary, names, broken, budget, faults)
    faults += retire_editions(library, methods)
    translations = _translations(documents, faults)
    for method in methods.values():
        faults += check_message_lengths(method, translations)
    facts = usual_facts(vocabulary, methods, faults)
    for document in layers.settings():
        faults += check_settings(document)
    faults += _without_manifest(files, library, methods)
    aliases = compile_aliases(library, facts, faults)
    markings = compile_markings(library, facts, names, budget, faults)
    compiled: Compiled = {
        "hash": _content_hash(documents),
        "settings": reduce(overlaid, [document.data for document in layers.settings()], {}),
        "facts": facts,
        "methods": methods,
        "tables": tables,
        "words": sorted(_words(facts, methods, tables).union(marking_words(markings))),
        "translations": translations,
        "aliases": aliases,
        "markings": markings,
    }
    return compiled, by_position(faults)


def _vocabulary(library: Library, faults: list[Diagnostic]) -> dict[str, Fact]:
    return declared_facts([library.rule_files[name] for name in library.vocabulary()], faults)


def _tables(layers: Layers, library: Library, budget: Budget, faults: list[Diagnostic]) -> TableNames:
    sources = {file.parts[1]: document.data for file, document in layers.documents.items() if file.kind == "source"}
    names = TableNames(homes=library.homes)
    found: list[tuple[Table, CatalogFile, Document]] = []
    for file, document in layers.documents.items():
        if file.kind == "table":
            folder, name = file.parts[1], table_name(file.id)
            with collecting(faults):
                own = {key: str(value) for key, value in sources.get(folder, {}).items() if key != "format"}
                table = compile_table(file.id, document, own or library.publication(folder), budget)
                if (twin := names.all.setdefault(name, table)) is not table:
                    message = f"Rules cannot tell {twin['id']} from {table['id']}."
                    raise CatalogError.of("misplaced-file", message, "Rename one.", position(twin["at"][:1]))
                if file in layers.older:
                    names.older[name] = table
                elif layers.is_new(file):
                    names.new[table_name(f"{folder}/{layers.first_names.get(file, file).parts[-1]}")] = table
                found.append((table, file, document))
    seen = cache(lambda folder: names.seen([folder, COMMON]))
    for table, file, document in found:
        for index in range(len(document.data.get("invariants", []))):
            usage, others = Usage(parts=len(table["values"])), seen(file.parts[1])[bool(file.layer)]
            with collecting(faults):
                table["invariants"].append(compile_invariant(table, document, index, others, usage))
            budget.spend(PARTS, usage.parts, document.at("invariants", index))
    return names


def _methods(
    library: Library,
    former: FormerNames,
    vocabulary: Mapping[str, Fact],
    tables: TableNames,
    broken: list[CatalogFile],
    budget: Budget,
    faults: list[Diagnostic],
) -> dict[str, Method]:
    """The sound methods, built-in first. What merely follows from a file that is already reported is not reported."""
    lost = [f" {table_name(file.parts[-1])}." for file in broken] + [f"/{file.parts[-1]}." for file in broken]
    lost += [f".{table_name(file.parts[-1])}." for file in broken]
    methods, shared = {}, SharedRules(budget)
    for name in sorted(library.manifests, key=lambda name: f"{name}/method" not in library.built_in):
        own: list[Diagnostic] = []
        with collecting(own):
            older, again = OlderFiles(library, former, name), True
            while again:
                own.clear()
                method = compile_method(name, older.library, {} if older.own_facts else vocabulary, tables, shared, own)
                again = older.drop_misfits(own)
            method["own_facts"] = sorted(older.own_facts)
            if not own and (joined := with_joining_files(older.library, method, tables)):
                method = compile_method(name, joined, {} if older.own_facts else vocabulary, tables, shared, own)
                method["own_facts"] = sorted(older.own_facts)
            if not own and _sets_its_order(older):
                method["own_order"] = True
        incomplete = any(
            file.kind in ("rules", "method") and (file.parts[1] == name or file.parts[1:3] == [COMMON, "facts"])
            for file in broken
        )
        faults += [
            fault
            for fault in own
            if not (incomplete and fault.code.startswith(("unknown-", "never-", "no-")))
            and not (fault.code in ("unknown-table", "unknown-include") and fault.message.endswith(tuple(lost)))
        ]
        if not own:
            methods[name] = method
    return methods


def _without_manifest(
    files: Sequence[CatalogFile], library: Library, methods: Mapping[str, Method]
) -> Iterator[Diagnostic]:
    """A folder of rules that is no method and that nothing includes would be ignored in silence."""
    known = {COMMON} | {file.parts[1] for file in files if file.kind == "method"}
    for document in (*library.manifests.values(), *library.rule_files.values()):
        known.update(name.partition("/")[0] for name in includes(document))
    for file in files:
        if file.kind == "rules" and file.parts[1] not in known:
            known.add(file.parts[1])
            hint = f"Add method.yaml beside it, or move it to the folder of one of: {', '.join(methods)}."
            yield diagnostic("misplaced-file", "This file belongs to no method.", hint, Position(file.shown))


def _words(facts: Mapping[str, Fact], methods: Mapping[str, Method], tables: Mapping[str, Table]) -> set[str]:
    words = {""}
    for fact in (*facts.values(), *(fact for method in methods.values() for fact in method["facts"].values())):
        if fact["type"] == "text":
            words.update(fact.get("choices", ()), [fact.get("default", "")])
    for method in methods.values():
        words |= named((node for rule in method["rules"] for node in rule_nodes(rule)), "word")
    for table in tables.values():
        words.update(*(key["entries"] for key in table["keys"] if key["type"] == "text"))
        words.update(*(filter(None, value["cells"]) for value in table["values"].values() if value["type"] == "text"))
        words |= named(invariant_nodes(table), "word")
    return words


def _translations(documents: Documents, faults: list[Diagnostic]) -> dict[str, dict[str, str]]:
    """By language. The file is translations/zh.yaml, or any file in translations/zh/."""
    found: dict[str, dict[str, str]] = {}
    for file, document in documents.items():
        for english, translated in document.data["messages"].items() if file.kind == "translations" else ():
            with collecting(faults), located(document.at("messages", english)):
                if template_facts(english) != template_facts(translated):
                    hint = "Use the same placeholders as the English message."
                    raise Fault("template-syntax", "The translation names other facts.", hint)
                found.setdefault(file.parts[3], {})[english.strip()] = translated.strip()
    return found


def _content_hash(documents: Documents) -> str:
    """Blind to the folder's place, comments, layout, line ends, the order of rules, and the names of rule files."""
    parts = []
    for file, document in documents.items():
        data: dict[str, Any] = dict(document.data)
        if file.kind == "rules":
            data["rules"] = sorted(data.get("rules", []), key=lambda rule: rule["id"])
        if "include" in data:
            data["include"] = sorted(data["include"], key=lambda entry: json.dumps(entry, sort_keys=True))
        if file.kind == "table":
            data["keys"] = list(data["keys"].items())
            lines = [line for line in data["grid"].split("\n") if line.strip() and not line.lstrip().startswith("#")]
            data["grid"] = [[cell.strip() for cell in line.split("|")] for line in lines]
        identity = file.parts[:2] if file.kind == "rules" else file.parts
        parts.append(json.dumps([identity, data], sort_keys=True))
    return "sha256:" + hashlib.sha256("\n".join(sorted(parts)).encode()).hexdigest()


def _sets_its_order(older: OlderFiles) -> bool:
    """Whether a rule of the user's older files ranks the designs."""
    library = older.library
    rules = library.rules(older.method).values() if older.theirs else ()
    return any(
        file in older.theirs and "rank" in library.rule_files[file].data["rules"][index] for file, index in rules
    )

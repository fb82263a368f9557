"""Compile one method from its manifest and its rule files."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice

from beltrules.catalog.budget import PARTS, hold
from beltrules.catalog.compile.assembly import Library
from beltrules.catalog.compile.editions import runs_only_with
from beltrules.catalog.compile.expressions.checker import BUILT_IN_NAMES
from beltrules.catalog.compile.expressions.scope import Formula, Scope, table_name
from beltrules.catalog.compile.facts import as_length, declarations, declare
from beltrules.catalog.compile.faults import collecting, located
from beltrules.catalog.compile.layering.table_names import TableNames
from beltrules.catalog.compile.sharing import REPEATS, SharedRules, essence
from beltrules.catalog.consistency import check_method, complete_overrides
from beltrules.catalog.model import Fact, Method, Rule, Table, can_be_given, list_of, position, text
from beltrules.catalog.reads import Reads
from beltrules.language import limits
from beltrules.language.diagnostics import Diagnostic, Fault, diagnostic, suggest
from beltrules.language.document import Document, KeyPath
from beltrules.language.expressions import parse_expression

_VALUES_A_PART = 4  # values of a file that count as one part, in each method that has the file


def declared_facts(
    documents: Iterable[Document], faults: list[Diagnostic], earlier: Mapping[str, Fact] | None = None
) -> dict[str, Fact]:
    facts = dict(earlier or {})
    for document in documents:
        for name, path, written in declarations(document):
            with collecting(faults):
                facts[name] = declare(name, written, facts.get(name), document, path)
        hold(len(facts), limits.METHOD_FACTS, "With this file, a method", "facts", "Use tables.", document.at())
    return facts


def compile_method(
    name: str,
    library: Library,
    vocabulary: Mapping[str, Fact],
    tables: TableNames,
    shared: SharedRules,
    faults: list[Diagnostic],
) -> Method:
    """The result is only sound if no fault was added. With no `vocabulary`, the library's is declared anew."""
    before, manifest, files = len(faults), library.manifests[name], library.files(name)
    documents = [library.rule_files[file] for file in files]
    size = sum(library.rule_files[file].size // (REPEATS if file in library.built_in else 1) for file in files)
    shared.budget.spend(PARTS, size // _VALUES_A_PART, manifest.at())
    declaring = [library.rule_files[file] for file, nearness in files.items() if nearness or not vocabulary]
    facts = declared_facts(declaring, faults, vocabulary)
    meanings = {key: essence(fact) for key, fact in facts.items()}
    formulas = _formulas(documents, faults)
    ours, theirs = (Scope(meanings, seen, formulas) for seen in tables.seen(library.table_folders(name)))
    reads: list[tuple[Rule, Reads]] = []
    conditions = library.conditions(name)
    cited = {file: library.publication(file.partition("/")[0]) or library.publication(name) for file in files}
    for file, index in library.rules(name).values():
        if len(faults) - before >= limits.FAULTS:
            break
        with collecting(faults):
            built_in, routes = file in library.built_in, conditions.get(file, [])
            scope = ours if built_in else theirs
            reads += shared.compile(library.rule_files[file], index, scope, cited[file], routes, built_in)
    hold(len(reads), limits.METHOD_RULES, f"The method {name}", "rules", "Move figures into tables.", manifest.at())
    reads.sort(key=lambda pair: (pair[0]["id"], pair[0].get("fact", "")))
    rules = [rule for rule, _ in reads]
    only_with = runs_only_with(library, name)
    used = _used_facts({fact for _, read in reads for fact in read.mentions}, facts, faults)
    named = [(fact, ("only_with",)) for fact in only_with or ()]
    for fact, path in [*named, *_listed_facts(manifest)]:
        if fact not in facts:
            at = manifest.at(*path)
            faults.append(diagnostic("unknown-fact", f"There is no fact {fact}.", suggest(fact, facts), at))
    method: Method = {
        "id": name,
        "title": text(manifest.data["title"]),
        "description": text(manifest.data.get("description")),
        "family": library.setting(name, "family", ""),
        "source": library.publication(name),
        "at": list(manifest.at()),
        "only_with": only_with,
        "absent": library.setting(name, "absent", []),
        "facts": {key: _with_offers(fact, rules, tables.all) for key, fact in facts.items() if key in used},
        "own_facts": [],
        "listing": library.setting(name, "listing", {}),
        "rules": rules,
        "tables": sorted({table for _, read in reads for table in read.tables}),
    }
    if sound := len(faults) == before:
        faults += islice(complete_overrides(rules), limits.FAULTS)
    if sound and len(faults) - before < limits.FAULTS:
        faults += islice(check_method(method, reads), limits.FAULTS)
    return method


def _listed_facts(manifest: Document) -> Iterator[tuple[str, KeyPath]]:
    """The facts that the manifest's own `listing` names, each with its place."""
    for key, written in manifest.data.get("listing", {}).items():
        if isinstance(written, str):
            yield written, ("listing", key)
        else:
            yield from ((fact, ("listing", key, index)) for index, fact in enumerate(written))


def _formulas(documents: list[Document], faults: list[Diagnostic]) -> dict[str, Formula]:
    formulas: dict[str, Formula] = {}
    for document in documents:
        for heading, body in document.data.get("formulas", {}).items():
            with collecting(faults):
                with located(document.key_at("formulas", heading)):
                    call = parse_expression(heading)
                    if call.kind != "call" or any(child.kind != "name" for child in call.children):
                        raise Fault("expression-syntax", "This is not the heading of a formula.", "Write name(a, b).")
                    if len({child.value for child in call.children}) < len(call.children):
                        raise Fault("expression-syntax", "Two parameters have one name.", "Rename one.")
                    if call.value in formulas or call.value in BUILT_IN_NAMES:
                        raise Fault("reserved-name", f"There is already a function {call.value}.", "Rename this one.")
                with located(document.at("formulas", heading)):
                    parameters = tuple(child.value for child in call.children)
                    formulas[call.value] = Formula(parameters, parse_expression(str(body)), (heading, str(body)))
    return formulas


def _used_facts(mentioned: set[str], facts: dict[str, Fact], faults: list[Diagnostic]) -> set[str]:
    """The facts that the rules mention, with their lists, those lists' lengths, and the fields a user can give."""
    used = mentioned | ({list_of(name) for name in mentioned} & facts.keys())
    used |= {name for name, fact in facts.items() if list_of(name) in used and can_be_given(fact)}
    for name in sorted(used):
        if (length := facts[name].get("length")) is None:
            continue
        if length in facts and facts[length]["type"] == "integer" and can_be_given(facts[length]):
            used.add(length)
            facts[length] = as_length(facts[length])
        else:
            hint = "Name a fact with type: integer and role: input."
            faults.append(
                diagnostic("unknown-fact", f"{length} cannot be a length.", hint, position(facts[name]["at"]))
            )
    return used


def _with_offers(fact: Fact, rules: list[Rule], tables: Mapping[str, Table]) -> Fact:
    """A text fact that declares no choices takes the words that its `choose` rules offer."""
    if fact["type"] != "text" or "choices" in fact:
        return fact
    words: set[str] = set()
    for options in (rule["options"] for rule in rules if rule["kind"] == "choose" and rule["fact"] == fact["name"]):
        keys = tables[table_name(options["table"])]["keys"] if "table" in options else []
        words.update(options.get("values", []), *(key["entries"] for key in keys if key["name"] == options["key"]))
    return {**fact, "choices": {word: {} for word in sorted(words)}} if words else fact

"""Add to a method the rule files that say `joins`, which reach it without being included."""

from collections.abc import Mapping
from typing import Any

from beltrules.catalog.compile.assembly import Library
from beltrules.catalog.compile.expressions.checker import BUILT_IN_NAMES
from beltrules.catalog.compile.layering.former_names import SET_ASIDE
from beltrules.catalog.compile.layering.rewriting import Renaming, changed, keeping
from beltrules.catalog.compile.layering.table_names import TableNames
from beltrules.catalog.consistency import EVERY_RIVAL
from beltrules.catalog.model import WRITERS, Method, formula_name, list_of
from beltrules.language.document import Document


def with_joining_files(library: Library, method: Method, tables: TableNames) -> Library | None:
    """The library in which `method`, compiled without them, has the files that join it. None if there are none.

    Their rules override the method's own. A table of an earlier format brings in no file: its name was free then.
    """
    name = method["id"]
    has = {*method["facts"], *(f"rules/{each}" for each in library.ancestry(name))}
    has |= {f"tables/{table['id']}" for key, table in tables.all.items() if key not in tables.older}
    files = {file: each for file, each in library.rule_files.items() if "joins" in each.data and _joins(each.data, has)}
    if not files:
        return None
    files |= {file: _apart(files[file], method["own_facts"]) for file in files.keys() & library.built_in}
    dropped = {rule["id"] for rule in method["rules"]}
    dropped &= {rule for document in files.values() for rule in document.data.get("without", ())}
    rivals: dict[str, set[str]] = {}
    for rule in method["rules"]:
        if rule["kind"] in WRITERS and rule["id"] not in dropped:
            rivals.setdefault(rule["fact"], set()).add(rule["id"])
    own = library.manifests[name].data
    manifest = changed(
        library.manifests[name],
        include=[*own.get("include", []), *files],
        without=[*own.get("without", []), *sorted(dropped)],
    )
    return library._replace(
        manifests={**library.manifests, name: manifest},
        rule_files={**library.rule_files, **{file: _fitted(each, has, rivals) for file, each in files.items()}},
    )


def _joins(written: Mapping[str, Any], has: set[str]) -> bool:
    condition = written.get("joins", {})
    return has.issuperset(condition.get("with", ())) and has.isdisjoint(condition.get("unless", ()))


def _apart(document: Document, own_facts: list[str]) -> Document:
    """Where a user's file of an earlier format had a name first, the built-in fact goes by another."""
    calls = {*BUILT_IN_NAMES, *map(formula_name, document.data.get("formulas", ()))}
    names = {name: SET_ASIDE.replace("-", "_") + name for name in own_facts if not list_of(name)}
    return Renaming(names, {}, {}, calls).of(document) if names else document


def _fitted(document: Document, has: set[str], rivals: Mapping[str, set[str]]) -> Document:
    """With only the rules that join this method. One that does not say what it overrides is put over all its rivals."""
    ids = {EVERY_RIVAL, *(rule["id"] for rule in document.data.get("rules", ()))}.union(*rivals.values())

    def fits(rule: Mapping[str, Any]) -> bool:
        said = rule.get("overrides", [])
        return _joins(rule, has) and ids.issuperset([said] if isinstance(said, str) else said)

    document, rules = keeping(document, "rules", fits), []
    for written in document.data["rules"]:
        rule = {key: value for key, value in written.items() if key != "joins"}
        beaten = {rival for kind in WRITERS for fact in rule.get(kind, ()) for rival in rivals.get(fact, ())}
        if beaten and not rule.get("otherwise"):
            rule.setdefault("overrides", sorted(beaten))
        rules.append(rule)
    return changed(document, rules=rules)

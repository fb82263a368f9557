"""Find everything that is wrong with a catalogue, in one go."""

from beltrules.authoring.lint.cells.culprits import check_cells
from beltrules.authoring.lint.cells.kinds import OTHER, meanings_of
from beltrules.authoring.lint.declarations import check_citations, check_names, check_use
from beltrules.authoring.lint.loose_ends import check_loose_ends
from beltrules.authoring.lint.rule_checks import check_rules
from beltrules.authoring.lint.table_gaps import check_lookups
from beltrules.authoring.lint.unreachable_keys import check_entries
from beltrules.authoring.target_catalog import Subject
from beltrules.catalog.compile.compiler import compile_catalog
from beltrules.catalog.compile.documents import read_document
from beltrules.catalog.compile.faults import by_position, collecting
from beltrules.catalog.rulebook import Rulebook
from beltrules.language.diagnostics import Diagnostic
from beltrules.language.document import Document


def lint(subject: Subject) -> list[Diagnostic]:
    """The findings in the subject's own files, and whatever keeps the catalogue from loading, by position."""
    compiled, faults = compile_catalog(subject.files)
    rulebook, shown = Rulebook(compiled), subject.shown
    found: list[Diagnostic] = []
    documents = {}
    for file in subject.files:
        with collecting(found):
            if file.kind != "examples" or file.shown in shown:
                documents[file] = read_document(file)
    readable = all(file in documents for file in subject.files if file.kind in ("rules", "method"))
    sound = readable and all(file.parts[1] in rulebook.methods for file in subject.files if file.kind == "method")
    found += check_use(rulebook, documents, [] if sound else [file for file in subject.files if file.kind == "rules"])
    if readable:
        found += check_names(rulebook, documents)
    found += [*check_citations(rulebook), *check_rules(rulebook), *check_lookups(rulebook), *check_entries(rulebook)]
    if sound:
        found += check_loose_ends(rulebook)
    by_place = {file.shown: document for file, document in documents.items()}
    for table in rulebook.tables.values():
        if table["at"][0] in shown and (table["invariants"] or not _is_of_other_kinds(by_place[table["at"][0]])):
            with collecting(found):
                found += check_cells(rulebook, table, meanings_of(rulebook, table, by_place[table["at"][0]]))
    return by_position([*faults, *(finding for finding in found if finding.file in shown)])


def _is_of_other_kinds(document: Document) -> bool:
    """Whether every figure says `kind: other`, as prices do, which follow no curve."""
    values = [document.data["value"]] if "value" in document.data else document.data.get("values", {}).values()
    figures = [value for value in values if value.get("type", "number") == "number"]
    return bool(figures) and all(value.get("kind") == OTHER for value in figures)

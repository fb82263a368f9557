"""Write the reference of what methods share: `python -m beltrules.authoring.shared_files FILE`."""

import sys
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby

from beltrules.authoring.phrasing import table_heading, table_row
from beltrules.catalog.compile.assembly import COMMON, VOCABULARY, includes
from beltrules.catalog.compile.documents import read_document
from beltrules.catalog.compile.methods import declared_facts
from beltrules.catalog.files import gather
from beltrules.catalog.model import Fact, text
from beltrules.language import atomic
from beltrules.language.document import Document

_INTRODUCTION = """# Shared facts and rule files

Generated from `rules/common` by `python -m beltrules.authoring.shared_files docs/reference/shared-files.md`.

## Shared facts

Every method sees these without declaring them. A fact has a value only where the user gives it or a rule sets it.
"""
_FILES = """
## Shared rule files

Include one as `common/<folder>/<file>`. It brings the files under *With*, and theirs in turn. *Needs* is what the
method, or another file, must set or choose; `name(...)` there is a table in the method's folder."""


def shared_files_page() -> str:
    shared = {file.id: read_document(file) for file in gather([]) if file.kind == "rules" and file.parts[1] == COMMON}
    facts = declared_facts([document for name, document in shared.items() if name.startswith(VOCABULARY)], [])
    files = {name: document for name, document in shared.items() if not name.startswith(VOCABULARY)}
    return "\n".join([_INTRODUCTION, *_facts(facts.values()), _FILES, *_files(files)]) + "\n"


def _facts(facts: Iterable[Fact]) -> Iterator[str]:
    yield from table_heading("Fact", "Role", "Unit or type", "Meaning")
    for fact in sorted(facts, key=lambda fact: (fact["role"], fact["name"])):
        meaning = f"{fact['label'].get('en', '')}. {fact.get('description', {}).get('en', '')}"
        yield table_row(f"`{fact['name']}`", fact["role"], fact["unit"] or fact["type"], meaning)


def _files(files: Mapping[str, Document]) -> Iterator[str]:
    for folder, names in groupby(sorted(files), key=lambda name: name.rpartition("/")[0]):
        yield from ("", f"### {folder}", "", *table_heading("File", "What", "With", "Needs", "Optional", "Gives"))
        for name in names:
            data = files[name].data
            what = f"{text(data.get('title')).get('en', '')}. {data.get('description', '')}"
            brought = [each.removeprefix(f"{COMMON}/") for each in includes(files[name])]
            lists = (brought, *(data.get(key, ()) for key in ("needs", "optional", "gives")))
            link = f"[{name.rpartition('/')[2]}](../../rules/{name}.yaml)"
            yield table_row(link, what, *(", ".join(f"`{each}`" for each in names) for names in lists))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit("Name the file to write, such as docs/reference/shared-files.md.")
    atomic.write_text(sys.argv[1], shared_files_page())

"""The reference pages say what the engine and rules/common do."""

import json
import re

import pytest

from beltrules.authoring.shared_files import shared_files_page
from beltrules.catalog.compile.assembly import includes
from beltrules.catalog.compile.documents import read_document
from beltrules.catalog.compile.expressions.checker import BUILT_IN_NAMES
from beltrules.catalog.files import gather
from beltrules.catalog.model import formula_name
from beltrules.language.units import parse_unit
from project import manual, schema_of

LANGUAGE = manual("rule-language") + manual("reference/rule-files")
BOTH = LANGUAGE + manual("tables") + manual("reference/settings")
COMMON = {"/".join(file.parts[2:]): file for file in gather([]) if file.kind == "rules" and file.parts[1] == "common"}


def quoted(text):
    return re.findall(r"`([^`]+)`", text)


def test_the_page_of_shared_files_is_current():
    assert manual("reference/shared-files") == shared_files_page(), "Write it again, as its first lines say."


def with_includes(name):
    """The content of a shared file, and of those that it brings."""
    document = read_document(COMMON[name])
    brought = [each.removeprefix("common/") for each in includes(document) if each.startswith("common/")]
    return [document.data, *(data for each in brought for data in with_includes(each))]


@pytest.mark.parametrize("name", [name for name in COMMON if not name.startswith("facts/")])
def test_a_shared_file_gives_and_needs_what_it_says(name):
    data, files = read_document(COMMON[name]).data, with_includes(name)
    rules = [rule for file in files for rule in file.get("rules", ())]
    made = {fact for rule in rules for kind in ("set", "choose", "write") for fact in rule.get(kind, ())}
    named = [{key: file.get(key) for key in ("when", "include", "facts", "formulas", "rules")} for file in files]
    assert "/" in name and ("gives" in data or "description" in data)
    assert set(map(formula_name, data.get("gives", ()))) <= made | set(
        map(formula_name, [*data.get("facts", ()), *data.get("formulas", ())])
    )
    assert set(map(formula_name, [*data.get("needs", ()), *data.get("optional", ())])) <= set(
        re.findall(r"[\w.]+", json.dumps(named))
    )


def test_every_function_is_named():
    assert [name for name in BUILT_IN_NAMES if not re.search(rf"`{name}\b", LANGUAGE)] == []


def test_the_listed_units_exist():
    units = " ".join(quoted(re.search(r"^\| Units \|.*", LANGUAGE, re.M)[0])).split()
    assert len({parse_unit(unit) for unit in units}) > 25


def keys_of(schema):
    if isinstance(schema, dict):
        yield from schema.get("properties", {})
    for part in schema.values() if isinstance(schema, dict) else schema if isinstance(schema, list) else ():
        yield from keys_of(part)


@pytest.mark.parametrize("kind", ["catalog", "examples", "method", "rules", "source", "table", "translations"])
def test_every_key_of_a_file_format_is_named(kind):
    schema = schema_of(kind)
    assert [key for key in keys_of(schema) if not re.search(rf"`{key}\b|\b{key}:", BOTH)] == []

"""The codes that the source raises, the broken fixtures and docs/reference/diagnostics.md stay in step."""

import ast
import re
from pathlib import Path

import pytest

import beltrules
from authoring import hoist
from authoring.broken import BROKEN
from beltrules.catalog.files import gather
from project import manual

RAISED_BY_OTHER_MEANS = {"no-catalog", "outside-folder", "unreadable-file", "broken-rule"}  # each has a test below
RAISED_BY_OTHER_MEANS |= {"broken-catalog", "catalog-collision"}  # in publishing/test_discovery.py
RAISING_CALLS = {  # about a catalogue, as against a drive or an imported sheet
    "language": ("Fault", "diagnostic", ".of"),
    "catalog": ("Fault", "diagnostic", ".of"),
    "inference": ("CatalogError.of",),
    "selection": ("CatalogError.of",),
    "authoring": ("warning", "diagnostic", "CatalogError.of"),
}
DOCUMENTED = dict(re.findall(r"^\| `([a-z-]+)` \| (error|warning) \|", manual("reference/diagnostics"), re.M))


def codes_in_source():
    for layer, calls in RAISING_CALLS.items():
        for path in Path(beltrules.__file__).with_name(layer).rglob("*.py"):
            if "importing" in path.parts:
                continue
            for node in ast.walk(ast.parse(path.read_bytes())):
                is_coded = isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant)
                if is_coded and ast.unparse(node.func).endswith(calls):
                    yield node.args[0].value
                elif isinstance(node, ast.Call) and ast.unparse(node.func) == "Suspect":
                    yield from (code.value for code in node.args[1:2] if isinstance(code, ast.Constant))
                elif isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) in ("CODE", "BROKEN"):
                    yield node.value.value


def test_source_fixtures_and_docs_have_the_same_codes():
    assert (
        {code for code in codes_in_source() if isinstance(code, str)}
        == BROKEN.keys() | RAISED_BY_OTHER_MEANS
        == DOCUMENTED.keys()
    )


def test_the_sound_catalogue_has_no_finding():
    assert hoist.findings() == []


@pytest.mark.parametrize("code", BROKEN)
def test_broken_fixture(code):
    blamed, *edits = BROKEN[code]
    (finding,) = (finding for finding in hoist.findings(*edits) if finding.code == code)
    assert blamed in hoist.texts(*edits)[finding.file].split("\n")[finding.line - 1]
    assert finding.hint
    assert finding.severity == DOCUMENTED[code]


def code_of(call):
    with pytest.raises(beltrules.CatalogError) as raised:
        call()
    return raised.value.diagnostics[0].code


def test_no_catalog(tmp_path):
    assert code_of(lambda: gather([tmp_path], built_in=False)) == "no-catalog"


def test_outside_folder(tmp_path):
    folder = hoist.folder(tmp_path / "own")
    (tmp_path / "other.yaml").write_text("format: 1")
    (tmp_path / "own/rules/hoist/link.yaml").symlink_to(tmp_path / "other.yaml")
    assert code_of(lambda: gather([folder], built_in=False)) == "outside-folder"


def test_unreadable_file(tmp_path, monkeypatch):
    def refuse(*arguments):
        raise PermissionError(13, "Permission denied")

    folder = hoist.folder(tmp_path)
    monkeypatch.setattr("beltrules.catalog.files.open", refuse, raising=False)  # a mode would not stop root
    assert code_of(lambda: gather([folder], built_in=False)) == "unreadable-file"


def test_broken_rule():
    catalog = beltrules.Catalog(hoist.rulebook((hoist.USAGE, "rare  | 5", "rare  | 0")))
    assert code_of(lambda: catalog.select({"lifted_weight": 1})) == "broken-rule"

"""Read a catalogue file as strict YAML and hold it to its JSON Schema."""

import codecs
import json
import re
from functools import cache, lru_cache
from itertools import islice
from typing import Any

from jsonschema_rs import Draft202012Validator

from beltrules.catalog.files import BUILT_IN, CatalogFile
from beltrules.language import limits
from beltrules.language.diagnostics import CatalogError, Diagnostic, Position, brief, diagnostic
from beltrules.language.document import Document
from beltrules.language.strict_yaml import parse_yaml

FORMAT = 2
_NO_BREAK_SPACE = re.compile("[\u00a0\u2007\u202f]")  # pasted from a page, and invisible in an editor


@cache
def _schema(kind: str) -> dict[str, Any]:
    schema: dict[str, Any] = json.loads((BUILT_IN / "schemas" / f"{kind}.schema.json").read_bytes())
    return schema


@cache
def _validator(kind: str) -> Draft202012Validator:
    return Draft202012Validator(_schema(kind))


@lru_cache(maxsize=2048)
def read_document(file: CatalogFile) -> Document:
    """The file's content, which callers must not change, or a CatalogError with all that its schema finds."""
    document = parse_yaml(_decode(file), file.shown)
    if not isinstance(document.data, dict):
        hint = f"Start it with the line 'format: {FORMAT}'."
        raise CatalogError.of("schema", "The file is empty or not a mapping.", hint, Position(file.shown))
    written = document.data.get("format")
    if isinstance(written, int) and written > FORMAT:
        message = f"The file has format {written}, and this version reads format {FORMAT}."
        raise CatalogError.of("newer-format", message, "Upgrade beltrules.", document.at("format"))
    if not _validator(file.kind).is_valid(document.data):
        raise CatalogError(*_schema_faults(document, file.kind))
    return document


def _schema_faults(document: Document, kind: str) -> list[Diagnostic]:
    """The fast validator decides. The slow one, which takes long even to import, knows enough to word the hints."""
    from beltrules.catalog.compile.schema_errors import schema_faults

    if found := list(islice(schema_faults(document, _schema(kind)), limits.FAULTS)):
        return found
    error = next(_validator(kind).iter_errors(document.data))  # Python's $ lets a name end in a line break
    at = document.at(*error.instance_path)
    return [diagnostic("schema", f"{brief(error.instance)} is not allowed here.", "Write names on one line.", at)]


def _decode(file: CatalogFile) -> str:
    marked = file.content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = file.content.decode("utf-16" if marked else "utf-8-sig")
    except UnicodeDecodeError as error:
        at = Position(file.shown, file.content.count(b"\n", 0, error.start) + 1)
        raise CatalogError.of("encoding", "The file is not UTF-8.", "Save it as UTF-8.", at) from None
    return _NO_BREAK_SPACE.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n"))

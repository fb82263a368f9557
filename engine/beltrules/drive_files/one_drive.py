"""Read one drive from a YAML or JSON file, or from a table that has one row."""

import io
import re
from collections.abc import Iterator
from typing import Any

from beltrules.drive_files.headings import meaning
from beltrules.language.diagnostics import Fault, InputError, Position, Sentence, brief
from beltrules.language.document import Document, KeyPath
from beltrules.language.quantities import may_mark_thousands
from beltrules.language.strict_yaml import parse_yaml
from beltrules.selection.reading.drive import DriveReader
from beltrules.sheets.decimals import Decimals
from beltrules.sheets.encodings import decode
from beltrules.sheets.sheet import name_of, read_bytes
from beltrules.sheets.strict_json import is_typed_thousands

_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls")
_HOW = Sentence("Write one fact on each line, as name: value.")
# What word processors and Chinese input methods put in place of YAML's own characters.
_LOOK_ALIKES = str.maketrans({"\xa0": " ", "\u3000": " ", "\u200b": "", "\ufeff": "", "\x1a": ""})
_PASTED = re.compile(r"^(?:```\w*[ \t]*(?=\r|$)|//[^\r\n]*)", re.MULTILINE)  # a code fence, or a comment in JSON
_WIDE_COLON = re.compile(r"""^([^\n:：#"'{\[]+)：""", re.MULTILINE)


def read_drive_file(path: str, reader: DriveReader, encoding: str | None = None) -> Document:
    """The document's data is a mapping, of facts as they are written."""
    name = name_of(path)
    content = read_bytes(path, name)
    if name.lower().endswith(_TABLES):
        return _from_table(reader, content, name, encoding)
    text = _WIDE_COLON.sub(r"\1: ", _text(content, name, reader, encoding).translate(_LOOK_ALIKES))
    text = _PASTED.sub("", text)
    is_json = re.match(r'\s*\{\s*"', text)
    document = parse_yaml(text, name, InputError, is_typed_thousands if is_json else may_mark_thousands)
    if document.data is None:
        raise InputError.of("not-a-drive", Sentence("The file is empty."), _HOW, Position(name))
    if not isinstance(document.data, dict):
        message = Sentence("A drive is a mapping of facts to values, not {value}.", value=brief(document.data))
        raise InputError.of("not-a-drive", message, _HOW, document.at())
    _refuse_doubtful_points(document)
    return document


def _text(content: bytes, name: str, reader: DriveReader, encoding: str | None) -> str:
    try:
        return decode(content, name, encoding, lambda word: meaning(reader, word) is not None)
    except InputError:
        if not encoding and b"\0" not in content and re.sub(rb"(?m)(^|\s)#[^\r\n]*", b"", content).isascii():
            return content.decode("ascii", "ignore")  # only comments depend on the encoding
        raise


def _refuse_doubtful_points(document: Document) -> None:
    """Someone who writes 2,2 may have meant 1450 by 1.450, whatever it is a value of."""
    decimals = Decimals()
    written = {path: value for path, value in _leaves(document.data, ()) if isinstance(value, str)}
    for text in written.values():
        if "," in text:
            decimals.observe(text)
    for path, text in written.items() if decimals.mark_of() == "," else ():
        if "." in text and (whole := decimals.settle(text)) != text and "," not in text:
            message = Sentence(
                "{value} stands among numbers with a decimal comma, so its point may mark thousands.", value=brief(text)
            )
            hint = Sentence("Write {value}, or use a decimal point throughout.", value=whole)
            raise InputError.of("ambiguous-number", message, hint, document.at(*path))


def _leaves(value: Any, path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    if not isinstance(value, (dict, list)):
        yield path, value
        return
    for key, part in value.items() if isinstance(value, dict) else enumerate(value):
        yield from _leaves(part, (*path, key))


def _from_table(reader: DriveReader, content: bytes, name: str, encoding: str | None) -> Document:
    from beltrules.drive_files.list_cells import with_lists
    from beltrules.drive_files.table import FileOptions, read_table

    say, table = reader.wording.say, read_table(reader, io.BytesIO(content), name, FileOptions(encoding))
    if table.size != 1 or "method" in table.headings.own:
        message = say("The file is not a table of one drive's facts.")
        raise InputError.of("not-a-drive", message, say("Use: beltrules batch."), Position(name))
    (line,), document = table.lines(), Document(name, {})
    if line.error:
        raise InputError.of("ragged-row", line.error.removesuffix(" [ragged-row]"), at=Position(name, line.number))
    for column in table.headings.facts.values():
        heading, cell = str(table.headings.written[column]), line.cells[column]
        at = document.positions[heading,] = Position(name, line.number, column + 1)
        try:
            document.data[heading] = table.decimals.settle(cell, column) if isinstance(cell, str) else cell
        except Fault as fault:
            hint = say("Write it without a thousands separator, or with a fourth decimal.")
            raise InputError.of(fault.code, fault.message, hint, at) from None
    document.data = with_lists(reader, document.data)
    return document

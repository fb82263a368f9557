"""The drive that a command is given, as a file and as --set options."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from beltrules.language.diagnostics import Diagnostic, Fault, InputError, brief
from beltrules.language.document import Document, KeyPath, scalar
from beltrules.language.quantities import may_mark_thousands
from beltrules.selection.reading.drive import DriveReader
from beltrules.selection.wording import Wording

_ABOUT_THE_KEY = ("unknown-fact", "not-an-input", "duplicate-key")


@contextmanager
def given_drive(
    wording: Wording, file: str | None, settings: Sequence[str] | None, encoding: str | None = None
) -> Iterator[dict[str, Any]]:
    """The facts as written. An InputError about one of the file's, raised in the block, gains its position."""
    reader = DriveReader(wording)
    with wording.errors():
        document = Document("", {}) if file is None else _read(file, reader, encoding)
        written = [setting(wording, each) for each in settings or ()]
    on_top = {_meant(reader, key): (key, value) for key, value in written}
    from_file = {key: value for key, value in document.data.items() if _meant(reader, key) not in on_top}
    try:
        yield from_file | dict(on_top.values())
    except InputError as error:
        keys = {_meant(reader, key): key for key in from_file} | {key: key for key in from_file}
        raise InputError(*(_located(each, document, keys) for each in error.diagnostics)) from None


def setting(wording: Wording, written: str, option: str = "--set") -> tuple[str, Any]:
    """The two sides of NAME=VALUE."""
    name, equals, value = (part.strip() for part in written.partition("="))
    if not equals or not name:
        message = wording.say("{option} {text} is not NAME=VALUE.", option=option, text=brief(written))
        raise InputError.of("wrong-type", message, wording.say("Write the fact's name, then =, then its value."))
    if value.startswith(("[", "{", '"', "'")):
        from beltrules.language.strict_yaml import parse_yaml

        return name, parse_yaml(value, f"{option} {name}", InputError, may_mark_thousands).data
    return name, value if may_mark_thousands(value) else scalar(value)


def _read(file: str, reader: DriveReader, encoding: str | None) -> Document:
    from beltrules.drive_files.one_drive import read_drive_file  # slow to import, and a drive in words needs none of it

    return read_drive_file(file, reader, encoding)


def _meant(reader: DriveReader, key: str) -> str:
    try:
        return reader.heading(key)[0]["name"]
    except Fault:
        return key


def _located(fault: Diagnostic, document: Document, keys: dict[str, str]) -> Diagnostic:
    if fault.file or not fault.field:
        return fault
    head, *rest = [fault.field] if fault.field in keys else fault.field.split(".")
    if head not in keys:
        return fault
    path: KeyPath = (keys[head], *(int(part) - 1 if part.isdecimal() else part for part in rest))
    at = document.key_at(*path) if fault.code in _ABOUT_THE_KEY else document.at(*path)
    return replace(fault, file=at.file, line=at.line, column=at.column)

"""Open a user's file, whatever it was saved as, and stream its rows."""

import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from beltrules.language import limits
from beltrules.language.diagnostics import InputError, Position, Sentence
from beltrules.sheets.cells import Row
from beltrules.sheets.decimals import Decimals
from beltrules.sheets.encodings import Known, codec_of

STANDARD_INPUT = "-"
_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Sheet:
    """`rows()` starts anew with each call, one pass at a time, and leaves out empty rows. Rows may differ in length."""

    name: str  # for messages
    separator: str | None  # None for a workbook
    rows: Callable[[], Iterator[Row]]

    def at(self, row: int, column: int = 1) -> Position:
        return Position(self.name, row, column)

    def decimals(self, mark: str | None = None) -> Decimals:
        """Where commas separate the cells, the decimal mark is a point unless the numbers show otherwise."""
        return Decimals(mark, "." if self.separator == "," else None)


def name_of(path: str) -> str:
    return "<stdin>" if path == STANDARD_INPUT else path


@contextmanager
def open_bytes(path: str) -> Iterator[IO[bytes]]:
    """A file that can be read more than once. What comes through a pipe is kept in a temporary one."""
    with ExitStack() as stack:
        try:
            file: IO[bytes] | None = getattr(sys.stdin, "buffer", None)
            if path != STANDARD_INPUT:
                file = stack.enter_context(Path(path).open("rb"))
            if file is None or path == STANDARD_INPUT or not file.seekable():
                import tempfile  # slow to import, and seldom needed

                pipe, file = file, stack.enter_context(tempfile.TemporaryFile())
                if pipe is not None:
                    shutil.copyfileobj(pipe, file)
        except (OSError, ValueError) as error:
            raise unreadable(name_of(path), error) from None
        yield file


def unreadable(name: str, error: Exception) -> InputError:
    reason = getattr(error, "strerror", None) or error
    message = Sentence("Cannot read {name}: {reason}.", name=name, reason=reason)
    return InputError.of("unreadable-file", message, Sentence("Check its name and permissions."))


def read_sheet(
    file: IO[bytes],
    name: str,
    *,
    encoding: str | None = None,
    separator: str | None = None,
    sheet: str | None = None,
    known: Known | None = None,
    spaces: bool = False,
    fill_merged: bool = False,
    labelled: bool = False,
) -> Sheet:
    """The content tells a workbook from text. `known` helps detection; `spaces` lets white space separate cells."""
    from beltrules.sheets.delimited import lines_of, named_separator, separator_of, text_rows
    from beltrules.sheets.workbook import Workbook  # these are slow to import, and most commands read no table

    file.seek(0)
    start = file.read(4)
    if start == _OLD_OFFICE:
        message = Sentence("The file is an XLS workbook, or one with a password.")
        raise InputError.of(
            "not-a-sheet", message, Sentence("Save it as XLSX without a password, or as CSV."), Position(name)
        )
    if start == _ZIP:
        return Sheet(name, None, Workbook(file, name, sheet, known, fill_merged, labelled).rows)
    if sheet is not None:
        raise InputError.of(
            "unknown-sheet", Sentence("Only a workbook has sheets."), Sentence("Leave out --sheet."), Position(name)
        )
    codec = codec_of(file, name, encoding, known)
    found = named_separator(separator) if separator else separator_of(lines_of(file, codec, name), known, spaces)
    return Sheet(name, found, lambda: text_rows(lines_of(file, codec, name), found, name))


def read_bytes(path: str, name: str, limit: int = limits.FILE_BYTES) -> bytes:
    """The content of a file or of the standard input; `name` is the one for messages."""
    try:
        if path == STANDARD_INPUT:
            content = sys.stdin.buffer.read(limit + 1) if sys.stdin else b""
        else:
            with Path(path).open("rb") as file:
                content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise unreadable(name, error) from None
    if len(content) > limit:
        message = Sentence("The file is over the limit of {limit} bytes.", limit=limit)
        raise InputError.of("limit", message, Sentence("Check that it is the file you mean."), Position(name))
    return content

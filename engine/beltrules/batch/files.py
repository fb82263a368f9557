"""Run a file of drives, chunk by chunk, into a file of results."""

import math
import os
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

from beltrules.batch.chunks import SHOWN_ERRORS, Done, Job
from beltrules.batch.frames import Request
from beltrules.batch.output_file import whole_file
from beltrules.batch.workers import run_chunks
from beltrules.batch.writers import CELL_LENGTH, Dialect, format_of
from beltrules.drive_files.list_cells import with_lists
from beltrules.drive_files.table import DriveTable, FileOptions, Line, read_table
from beltrules.language.diagnostics import InputError, Position
from beltrules.sheets.sheet import STANDARD_INPUT, name_of, open_bytes

CHUNK = {"select": 2000, "check": 5000}  # drives


@dataclass
class Summary:
    statuses: Counter[str] = field(default_factory=Counter)
    errors: list[str] = field(default_factory=list)  # the first few, with their places


def run_file(
    request: Request,
    source: str,
    target: str,
    options: FileOptions,
    settings: Mapping[str, Any],
    jobs: int,
    progress: Callable[[int, int], None],
    same_dialect: bool = False,
) -> Summary:
    """`progress` is told how many drives are done, and how many there are."""
    reader, say, name = request.reader(), request.wording.say, name_of(source)
    output, summary = format_of(request.wording, target), Summary()
    reader.read(with_lists(reader, settings))
    with open_bytes(source) as file, ExitStack() as stack:
        if Path(target).exists() and os.path.samestat(
            Path(target).stat(), os.fstat(0 if source == STANDARD_INPUT else file.fileno())
        ):
            message = say("The output would replace the input.")
            raise InputError.of("same-file", message, say("Give --output another name."), Position(name))
        out = stack.enter_context(whole_file(request.wording, target))
        table = read_table(reader, file, name, options, [str(each) for each in request.keep])
        if not table.size:
            hint = say("Write the facts' names in the first row, and a drive in each row below.")
            raise InputError.of("not-a-drive", say("No line of the file is a drive."), hint, Position(name))
        if table.size > output.most_rows:
            message = say("A workbook has room for {count} drives.", count=output.most_rows)
            raise InputError.of("limit", message, say("Write CSV or JSON Lines."), field="output")
        output = format_of(request.wording, target, _dialect(table)) if same_dialect else output
        job = Job(replace(request, keep=()), table.headings, table.decimals, settings, output.pack)
        chunks = jobs * math.ceil(table.size / (jobs * CHUNK[request.command]))  # as many for each process
        names, size = job.names(), math.ceil(table.size / chunks)

        def packs(results: Iterable[Done]) -> Iterator[Any]:
            progress(0, table.size)
            for done in results:
                summary.statuses += done.statuses
                summary.errors = [*summary.errors, *(f"{name}:{at}: {text}" for at, text in done.errors)][:SHOWN_ERRORS]
                progress(summary.statuses.total(), table.size)
                yield done.packed

        with closing(run_chunks(job, _chunks(table.lines(), size), jobs)) as results:
            cut = output.write(out, names, packs(results))
    if cut:
        cells = ", ".join(cut[:SHOWN_ERRORS]) + " …" * (len(cut) > SHOWN_ERRORS)
        message = say("Texts were cut to the {limit} characters of a cell: {cells}.", limit=CELL_LENGTH, cells=cells)
        summary.errors.append(f"{target}: {message} {say('Write CSV or JSON Lines.')}")
    return summary


def _dialect(table: DriveTable) -> Dialect:
    """Where no number shows the decimal mark, a semicolon implies the comma."""
    separator = table.separator or ","
    return Dialect(separator, table.decimals.mark_of() or ("," if separator == ";" else "."))


def _chunks(lines: Iterator[Line], size: int) -> Iterator[tuple[int, list[Line]]]:
    first = 1
    while chunk := list(islice(lines, size)):
        yield first, chunk
        first += len(chunk)

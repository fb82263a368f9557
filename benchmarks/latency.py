"""The rows on how long a person waits for one answer."""

import json
from collections.abc import Callable, Iterator
from functools import partial

from benchmarks.bench import Bench
from benchmarks.measure import best_times, run_python
from benchmarks.report import Line, durations
from benchmarks.work import DRIVE_FOR_ALL_METHODS, loose_drives, with_blanks


def all_methods(bench: Bench) -> Iterator[Line]:
    catalog, drives = bench.catalog, loose_drives(bench.size(500))
    result = catalog.select(DRIVE_FOR_ALL_METHODS)
    works: dict[str, Callable[[], object]] = {
        "`select`": lambda: catalog.select(DRIVE_FOR_ALL_METHODS).to_dict(),
        "`questions`": lambda: catalog.questions(DRIVE_FOR_ALL_METHODS).to_dict(),
    }
    methods = f"over {len(result.methods)} methods"
    for (name, time), measured in zip(
        best_times(works, bench.rounds).items(), (f"{len(result.designs)} designs", ""), strict=True
    ):
        yield Line(f"Warm {name} {methods}, with `to_dict()`", measured, time * 1000, unit="ms")
    for remark, frame in (("", drives), (", with blanks in four columns", with_blanks(drives))):
        times = best_times({f"{len(frame)} drives": partial(catalog.select_frame, frame)}, bench.long_rounds)
        each = sum(times.values()) * 1000 / len(frame)
        yield Line(f"`select_frame` {methods}{remark}: time for each drive", durations(times.items()), each, unit="ms")


def whole_command(bench: Bench) -> Iterator[Line]:
    drive = bench.folder / "drive.json"
    drive.write_text(json.dumps(DRIVE_FOR_ALL_METHODS))
    # Both run from compiled modules, as an installed package does.
    python = partial(run_python, PYTHONPYCACHEPREFIX=str(bench.folder), PYTHONDONTWRITEBYTECODE="")
    works = {
        "command": partial(python, "-m", "beltrules", "select", str(drive)),
        "import": partial(python, "-c", "import numpy"),
    }
    times = best_times(works, 2 * bench.rounds + 1)  # the first round fills the caches
    work = 'Whole `beltrules select` command: time ÷ `python -c "import numpy"`'
    yield Line(work, durations(times.items()), times["command"] / times["import"], "at most", 4)

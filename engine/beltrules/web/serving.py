"""Run the application on a socket, in one process or in several."""

import gc
import multiprocessing
import socket
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import wait

import uvicorn
from fastapi import FastAPI

from beltrules.catalog.rulebook import Rulebook
from beltrules.language.diagnostics import InputError
from beltrules.processes import end_with_parent
from beltrules.web.app import create_app

_GRACE = 5  # seconds for the answers under way, when the server is told to stop


def serve(
    rulebook: Rulebook, origins: Sequence[str], listener: socket.socket, workers: int, started: Callable[[], None]
) -> None:
    app = create_app(rulebook, origins)
    started()
    if workers == 1:
        _run(app, listener)
        return
    spawn = multiprocessing.get_context("spawn")
    processes = [spawn.Process(target=_work, args=(rulebook, origins, listener), daemon=True) for _ in range(workers)]
    try:
        for process in processes:
            process.start()
        wait([process.sentinel for process in processes])
    finally:
        for process in (running := [process for process in processes if process.is_alive()]):
            process.terminate()
        for process in running:
            process.join()
    message = "A worker of the server was ended, perhaps for lack of memory, so the others were stopped."
    raise InputError.of("limit", message, "Start it again, with fewer --workers.", field="workers")


def _work(rulebook: Rulebook, origins: Sequence[str], listener: socket.socket) -> None:
    end_with_parent()
    with suppress(KeyboardInterrupt):  # the main process has it too
        _run(create_app(rulebook, origins), listener)


def _run(app: FastAPI, listener: socket.socket) -> None:
    config = uvicorn.Config(app, log_level="warning", server_header=False, timeout_graceful_shutdown=_GRACE)
    gc.freeze()  # or else every few requests would wait while the whole catalogue is searched for garbage
    uvicorn.Server(config).run([listener])

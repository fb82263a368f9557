import gc
import io
import os
import tempfile
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import beltrules
from beltrules.catalog.rulebook import load_rulebook
from beltrules.cli import main, options

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
gc.set_threshold(100_000)  # as the command does: catalogues are many objects, and searching them for garbage is slow


def pytest_configure(config):
    """The tests, and the commands that they start, share a cache of their own and see nothing that is installed."""
    os.environ["BELTRULES_DISCOVERY"] = "off"
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="beltrules-cache-")
        config.add_cleanup(folder.cleanup)
        os.environ["BELTRULES_CACHE"] = folder.name


@pytest.fixture(scope="session")
def rulebook():
    return load_rulebook()


@pytest.fixture(scope="session")
def catalog(rulebook):
    return beltrules.Catalog(rulebook)


class Done(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def text(self):
        """The output without its line breaks and padding."""
        return " ".join(self.out.split())


@pytest.fixture
def invoke(capsys, monkeypatch):
    """Run the command in this process. `pasted` is its standard input."""

    def run(*words, pasted=""):
        monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(pasted.encode())))
        return Done(main([str(word) for word in words]), *capsys.readouterr())

    return run


@pytest.fixture
def preloaded(monkeypatch, rulebook):
    """The command does not load the built-in catalogue again."""
    load = options.load_rulebook
    monkeypatch.setattr(options, "load_rulebook", lambda folders: load(folders) if folders else rulebook)

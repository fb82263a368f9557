"""The norelem check, written for each of the other engines. Each module has `checker(figures)`."""

from importlib import import_module
from pathlib import Path

from benchmarks.figures import Figures
from benchmarks.work import Checker, SingleChecker

NUMPY = "NumPy"
RULE_ENGINES = ("CLIPS", "ZEN", "durable-rules")
ONE_AT_A_TIME = ("ZEN", "CLIPS")  # these also have `single_checker(figures)`
LEAN_CATALOG, SAME_WORK = Path(__file__).with_name("catalog"), "same-work"  # the peers' check as a method of ours
_MODULES = {NUMPY: "with_numpy", "CLIPS": "with_clips", "ZEN": "with_zen", "durable-rules": "with_durable"}


def peer(name: str, figures: Figures) -> Checker:
    """Raises ImportError if the engine is not installed."""
    checker: Checker = import_module(f"{__name__}.{_MODULES[name]}").checker(figures)
    return checker


def single_peer(name: str, figures: Figures) -> SingleChecker:
    checker: SingleChecker = import_module(f"{__name__}.{_MODULES[name]}").single_checker(figures)
    return checker

"""What the rows of the benchmark share."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import beltrules
from beltrules.catalog.rulebook import load_rulebook
from benchmarks.figures import Figures, read_figures
from benchmarks.peers import LEAN_CATALOG, NUMPY, RULE_ENGINES, peer
from benchmarks.work import Checker


@dataclass
class Bench:
    folder: Path  # for temporary files
    is_quick: bool = False
    catalog: beltrules.Catalog = field(default_factory=beltrules.load)

    @property
    def rounds(self) -> int:
        return 3 if self.is_quick else 5

    @property
    def long_rounds(self) -> int:
        """For work that takes seconds."""
        return 1 if self.is_quick else 2

    def size(self, full: int) -> int:
        return full // 10 if self.is_quick else full

    @cached_property
    def lean(self) -> beltrules.Catalog:
        """With the method SAME_WORK."""
        return beltrules.load(LEAN_CATALOG)

    @cached_property
    def figures(self) -> Figures:
        return read_figures(load_rulebook())

    @cached_property
    def peers(self) -> dict[str, Checker]:
        return {name: peer(name, self.figures) for name in (NUMPY, *RULE_ENGINES)}

"""The work that every engine is given, and what counts as the same answer."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from benchmarks.figures import Figures

INPUTS = [
    "profile",
    "load",
    "power",
    "speed",
    "start_torque",
    "driver_teeth",
    "driven_teeth",
    "belt_length",
    "belt_width",
]
NUMBERS = [
    "service_factor",
    "design_power",
    "actual_center_distance",
    "wrap_angle",
    "teeth_in_mesh",
    "rated_power",
    "margin",
    "required_width",
    "belt_speed",
    "tension_max",
    "shaft_load",
]
OUTPUTS = ["passed", "designation", *NUMBERS]
DRIVE = {"power": 2.2, "speed": 1450, "ratio": 2.1, "center_distance": 500, "load": "light", "start_torque": 20}
DRIVE_FOR_ALL_METHODS = {"power": 2.2, "speed": 1450, "ratio": 2, "center_distance": 500, "service_factor": 1.5}

Checker = Callable[[pd.DataFrame], pd.DataFrame]  # from INPUTS to OUTPUTS, a row for each drive
SingleChecker = Callable[[Mapping[str, Any]], Mapping[str, Any]]  # the same for one drive


def pinned_drives(figures: Figures, count: int, seed: int = 1) -> pd.DataFrame:
    """Random designs to check. All lie within the tables and keep their pulleys apart; about half pass."""
    chance = np.random.default_rng(seed)
    profile = chance.integers(len(figures.profiles), size=count)
    pitch = np.array([each.pitch for each in figures.profiles.values()])[profile]
    widths = np.array([chance.choice(each.widths, count) for each in figures.profiles.values()])
    driver, driven = chance.integers(16, 61, count), chance.integers(18, 91, count)
    belt_teeth = np.ceil((driver + driven) * chance.uniform(1.05, 3, count))
    power, speed = (10 ** chance.uniform(-0.7, 1.2, count)).round(2), chance.integers(200, 2900, count)
    return pd.DataFrame(
        {
            "profile": np.array(list(figures.profiles))[profile],
            "load": chance.choice(list(figures.load_factors), count),
            "power": power,
            "speed": speed,
            "start_torque": (power * 30_000 / (np.pi * speed) * chance.uniform(0.8, 2.5, count)).round(2),
            "driver_teeth": driver,
            "driven_teeth": driven,
            "belt_length": belt_teeth * pitch + (chance.random(count) < 0.02),  # a few have no whole number of teeth
            "belt_width": widths[profile, np.arange(count)],
        }
    )


def loose_drives(count: int, seed: int = 1) -> pd.DataFrame:
    """Random drives to select a belt for."""
    chance = np.random.default_rng(seed)
    return pd.DataFrame(
        {
            "power": chance.uniform(0.1, 8, count).round(2),
            "speed": chance.integers(700, 2900, count),
            "ratio": chance.uniform(1, 3, count).round(2),
            "center_distance": chance.integers(300, 700, count),
            "max_pulley_diameter": chance.integers(150, 300, count),
            "service_factor": 1.5,
        }
    )


def with_blanks(drives: pd.DataFrame, seed: int = 1) -> pd.DataFrame:
    """With four inputs that each row may or may not give, which makes 16 sets of given facts."""
    chance = np.random.default_rng(seed)
    drives = drives.assign(ambient_temperature=30.0, driver_shaft_diameter=24.0)
    optional = ("center_distance", "max_pulley_diameter", "ambient_temperature", "driver_shaft_diameter")
    return drives.assign(**{name: drives[name].where(chance.random(len(drives)) < 0.5) for name in optional})


class Disagreement(Exception):
    """Two engines gave different answers, so their times cannot be compared."""


def require_same(name: str, found: pd.DataFrame, expected: pd.DataFrame) -> None:
    """Texts and verdicts must be equal, and numbers within one part in 10^8."""
    if len(found) != len(expected):
        raise Disagreement(f"{name} gives {len(found)} rows, and beltrules {len(expected)}.")
    for column in expected:
        theirs, ours = found[column].to_numpy(), expected[column].to_numpy()
        same = np.isclose(theirs, ours, rtol=1e-8, atol=0) if ours.dtype.kind == "f" else theirs == ours
        if not same.all():
            row = int(same.argmin())
            raise Disagreement(f"In row {row}, {name} gives {column} = {theirs[row]}, and beltrules {ours[row]}.")

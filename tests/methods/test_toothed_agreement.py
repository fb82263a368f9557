"""The methods that rate one toothed profile, or one pitch, stay within a stated band of each other at every cell."""

from functools import cache
from itertools import product
from math import pi

import pandas as pd
import pytest

TEETH = (28, 30, 32, 36, 40, 48)
SPEEDS = (100, 200, 400, 600, 800, 900, 1000, 1200, 1600, 2000, 2400, 3000)
PLAIN_LENGTHS = {2: 260, 3: 330}  # every length factor is 1 at these, and otherwise at 150 teeth

# Pitch, two belts as "method profile width", and the band of the first's rated power per millimetre of width over the
# second's. docs/methods/timing.md states the main ones. A wide band is a real difference
# between makers; a slipped row, unit or reference width leaves it.
BANDS = [
    (2, "tbi S2M 4", "misumi S2M 4", 0.999, 1.001),
    (3, "tbi S3M 6", "misumi S3M 6", 0.999, 1.001),
    (2.032, "misumi MXL 6.4", "gb-11362 MXL 6.4", 0.8, 0.95),
    (5.08, "misumi XL 9.5", "gb-11362 XL 9.5", 0.9, 1.1),
    (9.525, "misumi L 25.4", "gb-11362 L 25.4", 0.999, 1.001),
    (12.7, "misumi H 25.4", "gb-11362 H 25.4", 0.999, 1.05),
    (2.032, "iron-rubber MXL 6.4", "gb-11362 MXL 6.4", 0.8, 1.4),
    (5.08, "iron-rubber XL 9.5", "gb-11362 XL 9.5", 1.3, 2.7),
    (9.525, "iron-rubber L 25.4", "gb-11362 L 25.4", 1.1, 2.3),
    (12.7, "iron-rubber H 25.4", "gb-11362 H 25.4", 0.5, 1.1),
    (5, "norelem T5 10", "misumi T5 10", 2.7, 3.3),
    (10, "norelem T10 25", "misumi T10 25", 2.0, 2.9),
    (5, "iron-rubber T5 10", "norelem T5 10", 0.35, 0.42),
    (10, "iron-rubber T10 25", "norelem T10 25", 0.45, 0.55),
    (5, "iron-rubber AT5 25", "norelem AT5 25", 0.25, 0.35),
    (10, "iron-rubber AT10 25", "norelem AT10 25", 0.25, 0.35),
    (3, "misumi S3M 6", "htd 3M 6", 1.05, 1.55),
    (5, "misumi P5M 10", "htd 5M 9", 1.0, 1.1),
    (8, "misumi P8M 15", "htd 8M 20", 0.6, 1.6),
    (8, "misumi MTS8M 60", "htd 8M 20", 1.9, 4.2),
    (14, "misumi S14M 40", "htd 14M 40", 0.55, 2.1),
    (2, "gates-timing 2MGT 6", "misumi S2M 6", 1.8, 2.5),
    (3, "gates-timing 3MGT 6", "htd 3M 6", 1.6, 3.0),
    (5, "gates-timing 5MGT 15", "htd 5M 15", 1.8, 3.3),
    (8, "gates-timing 8MGT 30", "htd 8M 30", 1.4, 3.0),
    (5, "gates-timing 5MGT 15", "misumi EV5GT 15", 0.9, 1.1),
    (8, "gates-timing 8MGT 30", "misumi EV8YU 20", 1.05, 1.45),
]


@pytest.fixture(scope="module")
def ratings(catalog):
    """A belt's rated power per millimetre of width, by teeth and speed."""

    @cache
    def of(belt, pitch, stand_in=False):
        method, profile, width = belt.split()
        drives = pd.DataFrame(product(TEETH, SPEEDS), columns=["driver_teeth", "speed"])
        drives = drives.assign(driven_teeth=drives.driver_teeth, profile=profile, belt_width=float(width))
        drives = drives.assign(
            belt_length=PLAIN_LENGTHS.get(pitch, 150 * pitch), power=1e-6, service_factor=1, stand_in_ratings=stand_in
        )
        found = catalog.check_frame(drives, method)
        per_width = found.rated_power / float(width)
        return per_width.set_axis(pd.MultiIndex.from_frame(drives[["driver_teeth", "speed"]]))

    return of


@pytest.mark.parametrize(("pitch", "first", "second", "low", "high"), BANDS)
def test_two_ratings_of_one_pitch_stay_within_their_band(ratings, pitch, first, second, low, high):
    ratios = (ratings(first, pitch) / ratings(second, pitch)).dropna()
    assert len(ratios) >= 12
    assert ratios[~ratios.between(low, high)].round(3).to_dict() == {}


@pytest.mark.parametrize(
    ("pitch", "stand_in", "others"),
    [
        (
            5,
            "misumi S5M 10",
            ["htd 5M 9", "misumi P5M 10", "misumi UP5M 10", "misumi EV5GT 15", "gates-timing 5MGT 15"],
        ),
        (8, "tbi S8M 60", ["htd 8M 20", "misumi P8M 15", "misumi MTS8M 60", "misumi EV8YU 20", "gates-timing 8MGT 30"]),
    ],
)
def test_a_stand_in_is_the_lowest_rating_of_its_pitch(ratings, pitch, stand_in, others):
    lowest = pd.concat([ratings(other, pitch) for other in others], axis=1).min(axis=1)
    assert list(ratings(stand_in, pitch, stand_in=True)) == pytest.approx(list(lowest))


@pytest.mark.parametrize(
    ("profile", "width", "teeth", "speed", "torque"),
    [
        ("3M", 6, 18, 20, 0.7),
        ("3M", 6, 56, 1000, 1.9),
        ("3M", 6, 80, 5000, 1.6),
        ("5M", 9, 14, 10, 2.1),
        ("5M", 9, 40, 600, 6.1),
        ("5M", 9, 28, 1750, 2.9),
        ("5M", 9, 72, 3600, 6.2),
    ],
)
def test_htd_has_the_torques_that_gates_prints_to_a_tenth(catalog, profile, width, teeth, speed, torque):
    drive = {"profile": profile, "belt_width": width, "driver_teeth": teeth, "driven_teeth": teeth, "speed": speed}
    (design,) = catalog.check(drive | {"belt_length": 900, "power": 1e-6, "service_factor": 1}, "htd").designs
    assert design.facts["base_rating"] * 30000 / (pi * speed) == pytest.approx(torque, abs=0.06)

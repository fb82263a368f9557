"""What the misumi method must hold beyond its worked examples."""

import copy
import re

import pytest

import beltrules
from beltrules.authoring.lint.invariants import broken_cells
from beltrules.catalog.table_cells import cell_name, key_columns
from drives import random_drives
from project import manual
from texts import write_texts

RATED = ["MXL", "XL", "S2M", "S3M", "S14M", "MTS8M", "P5M", "P8M", "UP5M", "T5", "T10", "EV5GT", "EV8YU"]
UNRATED = ["S5M", "S8M", "P2M", "P3M", "UP8M", "2GT", "3GT"]
DRIVE = {"power": 0.02, "speed": 900, "ratio": 2, "center_distance": 250, "service_factor": 1.5}
DUTY = {"power": 0.02, "speed": 900, "ratio": 2, "center_distance": 250, "hours_per_day": 8, "starts_per_day": 1}


def ratings(rulebook, profile):
    return rulebook.tables[f"misumi/ratings-{profile.lower()}"]


def point_of(table, speed, teeth):
    columns = key_columns(table)
    return list(zip(columns["speed"], columns["teeth"], strict=True)).index((speed, teeth))


def broken_in(rulebook, table):
    return [
        cell_name(table, name, cell.point) for name in table["values"] for cell in broken_cells(rulebook, table, name)
    ]


def faults_with(rulebook, profile, speed, teeth, change):
    table = copy.deepcopy(ratings(rulebook, profile))
    cells, point = table["values"]["value"]["cells"], point_of(table, speed, teeth)
    cells[point] = change(cells[point])
    return broken_in(rulebook, table)


@pytest.mark.parametrize("profile", RATED)
def test_invariants_catch_a_planted_typo(rulebook, profile):
    assert broken_in(rulebook, ratings(rulebook, profile)) == []
    faults = faults_with(rulebook, profile, 800, 28, lambda cell: cell * 1.15)
    assert any(fault.endswith("speed 800, teeth 28") for fault in faults)


@pytest.mark.parametrize(
    ("profile", "speed", "teeth", "printed"),
    [
        ("XL", 2850, 16, 0.07),
        ("S2M", 1750, 50, 98),
        ("S3M", 600, 50, 147),
        ("S14M", 3450, 48, 235.47),
        ("P5M", 2400, 56, 2030),
        ("P8M", 1160, 72, 7.28),
        ("T5", 700, 30, 188.9),
        ("T10", 1300, 16, 472.3),
        ("EV5GT", 4000, 22, 2908),
    ],
)
def test_invariants_catch_the_misprints(rulebook, profile, speed, teeth, printed):
    faults = faults_with(rulebook, profile, speed, teeth, lambda cell: printed)
    assert any(fault.endswith(f"speed {speed}, teeth {teeth}") for fault in faults)


@pytest.mark.parametrize("profile", [*RATED, "L", "H"])
def test_the_rated_pull_is_of_the_order_of_the_initial_tension(catalog, profile):
    """Table 31 is printed apart from the ratings, so a wrong unit or a shifted speed in either would show."""
    drive = {**DRIVE, "power": 0.001, "ratio": 1, "center_distance": 200, "driver_teeth": 36, "profile": profile}
    drive |= {"driver_teeth": 28} if profile in ("XL", "T5", "T10") else {}
    facts = catalog.select(drive, method="misumi").designs[0].facts
    assert 0.4 < facts["rated_power"] * 1000 / facts["belt_speed"] / facts["tension_max"] < 5


@pytest.mark.parametrize("profile", UNRATED)
def test_a_profile_without_ratings_asks_and_then_works_fully(catalog, profile):
    drive = {**DRIVE, "profile": profile}
    outcome = catalog.select(drive, method="misumi").methods["misumi"]
    assert (outcome.status, outcome.missing) == ("needs_input", ("base_rating",))
    rating = 0.025 if profile == "P2M" else 0.2
    facts = catalog.select({**drive, "base_rating": rating}, method="misumi").designs[0].facts
    assert facts["rated_power"] > 0.03
    assert 0 < facts["deflection_force_min"] < facts["deflection_force_max"]


def test_selected_designs_pass_their_check(catalog):
    checked = 0
    for drive in random_drives(25, seed=3):
        for design in catalog.select(drive, method="misumi").designs:
            again = catalog.check({**drive, **design.pins}, method="misumi")
            assert again.status == "ok", (drive, design.pins)
            assert again.designs[0].facts["margin"] == pytest.approx(design.facts["margin"])
            checked += 1
    assert checked > 50


def test_a_speed_up_is_rated_as_the_same_reduction_run_backwards(catalog):
    def rated(drive):
        return {
            each.facts["profile"]: (each.facts["belt_width"], pytest.approx(each.facts["rated_power"]))
            for each in catalog.select(drive, method="misumi").designs
        }

    assert rated({**DRIVE, "speed": 450, "ratio": 0.5}) == rated(DRIVE) != {}


@pytest.mark.parametrize("profile", ["XL", "P5M", "3GT", "EV5GT"])
def test_every_machine_and_prime_mover_has_a_factor(catalog, rulebook, profile):
    drive = {
        **DUTY,
        "profile": profile,
        "base_rating": 1,
        "driver_teeth": 24,
        "machine": "lathe",
        "prime_mover": "ac-motor",
    }
    for name in ("machine", "prime_mover"):
        for word in rulebook.facts[name]["choices"]:
            facts = catalog.select({**drive, name: word}, method="misumi").designs[0].facts
            assert 1 <= facts["service_factor"] <= 2.5, word


@pytest.mark.parametrize("profile", ["S5M", "H"])
def test_a_catalogue_fills_a_lost_rating_as_the_manual_says(tmp_path, profile):
    page = manual("tutorial").partition("42-s5m.yaml")[2]
    rule = re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1].replace("S5M", profile).replace("s5m", profile.lower())
    table = """format: 1
title: Invented ratings
source: {table: "38"}
keys:
  speed: {unit: rpm, match: linear}
  teeth: {match: linear}
value: {unit: W}
across: [teeth]
grid: |
  speed | 20  | 40
  800   | 100 | 300
  1000  | 200 | 400
"""
    write_texts(tmp_path, {"rules/misumi/42-own.yaml": rule, f"tables/misumi/ratings-{profile.lower()}.yaml": table})
    drive = {**DRIVE, "center_distance": 400, "profile": profile, "driver_teeth": 30}
    design = beltrules.load(tmp_path).select(drive, method="misumi").designs[0]
    assert design.facts["base_rating"] == pytest.approx(0.25)
    assert "rating-stand-in" not in [note.rule for note in design.assumptions]

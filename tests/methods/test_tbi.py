"""TBI Motion's stock lists, its questions, and the designs that it selects."""

import math
import random
import re
from collections import Counter

import pytest

import beltrules
from project import manual
from texts import write_texts

PITCH = {"S2M": 2, "S3M": 3, "S5M": 5, "T80": 2.032}
PITCH_LESS_OUTSIDE = {"S2M": 0.508, "S3M": 0.762, "S5M": 0.96, "T80": 0.508}
S8M = {"power": 3.7, "speed": 900, "profile": "S8M", "driver_teeth": 40, "driven_teeth": 44, "belt_length": 1080}
DUTY = {"machine": "display-equipment", "prime_mover": "ac-motor", "hours_per_day": 5}
RATED = {**S8M, "belt_width": 60, "base_rating": 100}


def rows_of(rulebook, name):
    heading, *rows = (
        [cell.strip() for cell in line.split("|")] for line in rulebook.tables[f"tbi/{name}"]["grid"].splitlines()
    )
    return [dict(zip(heading, row, strict=True)) for row in rows]


def checked(catalog, drive):
    return catalog.check(drive, method="tbi").designs[0]


def test_all_662_belts_are_teeth_times_pitch(rulebook):
    belts = rows_of(rulebook, "stock-belts")
    assert Counter(belt["profile"][:3] for belt in belts) == {"S2M": 213, "S3M": 200, "S5M": 99, "T80": 150}
    assert len({(belt["profile"][:3], belt["length"]) for belt in belts}) == 662
    for belt in belts:
        (teeth,) = {belt["rubber"], belt["urethane"]} - {"-"}
        assert float(belt["length"]) == pytest.approx(int(teeth) * PITCH[belt["profile"][:3]], abs=0.0051), belt


def test_all_167_pulleys_have_the_diameters_of_their_teeth(rulebook):
    pulleys = rows_of(rulebook, "stock-pulleys")
    assert len({(each["profile"], each["kind"], each["teeth"]) for each in pulleys}) == len(pulleys) == 167
    for pulley in pulleys:
        profile = pulley["profile"][:3]
        diameter = int(pulley["teeth"]) * PITCH[profile] / math.pi
        assert float(pulley["pitch_diameter"]) == pytest.approx(diameter, abs=0.0051), pulley
        assert float(pulley["outside_diameter"]) == pytest.approx(diameter - PITCH_LESS_OUTSIDE[profile], abs=0.01)


def test_every_flanged_size_is_among_the_bars_that_the_search_goes_by(rulebook):
    sizes = {"bar": set(), "flanged": set()}
    for pulley in rows_of(rulebook, "stock-pulleys"):
        sizes[pulley["kind"]].add((pulley["profile"], pulley["teeth"]))
    assert sizes["flanged"] < sizes["bar"]


@pytest.mark.parametrize(("table", "fact"), [("machine-groups", "machine"), ("motor-classes", "prime_mover")])
def test_the_whole_vocabulary_is_mapped(rulebook, table, fact):
    assert {row[fact] for row in rows_of(rulebook, table)} == set(rulebook.facts[fact]["choices"])


@pytest.mark.parametrize(
    ("profile", "material", "length", "stocked"),
    [
        ("S3M", "rubber", 402, False),
        ("S3M", "urethane", 402, True),
        ("S3M", "rubber", 423, True),
        ("DS3M", "rubber", 423, False),
        ("DS3M", "rubber", 426, True),
        ("S3M", "urethane", 426, False),
    ],
)
def test_stock_depends_on_material_and_sides(catalog, profile, material, length, stocked):
    parts = {"profile": profile, "material": material, "belt_length": length, "belt_width": 10}
    design = checked(catalog, {**S8M, "power": 0.01, "service_factor": 1, **parts})
    assert ("stock-length" not in [note.rule for note in design.warnings]) == stocked


@pytest.mark.parametrize(("hours", "factor"), [(5, 1.0), (5.01, 1.2), (12, 1.2), (12.01, 1.4), (24, 1.4)])
def test_edges_of_the_hours(catalog, hours, factor):
    assert checked(catalog, {**RATED, **DUTY, "hours_per_day": hours}).facts["load_factor"] == factor


@pytest.mark.parametrize(("small", "large", "factor"), [(50, 62, 0), (45, 56, 0.1), (40, 70, 0.2), (24, 84, 0.4)])
def test_the_ratio_factor_holds_both_ways_and_takes_the_higher_band_in_a_gap(catalog, small, large, factor):
    for driver, driven in [(small, large), (large, small)]:
        design = checked(catalog, {**RATED, **DUTY, "driver_teeth": driver, "driven_teeth": driven})
        assert design.facts["ratio_factor"] == factor


@pytest.mark.parametrize(("speed", "teeth"), [(10, 22), (870, 22), (871, 24), (1161, 28), (3501, 32), (5000, 32)])
def test_a_speed_between_two_rows_takes_the_faster(catalog, speed, teeth):
    assert checked(catalog, {**RATED, **DUTY, "speed": speed}).facts["minimum_teeth"] == teeth


def test_it_tells_the_rating_that_each_width_needs(catalog):
    outcome = catalog.select({**S8M, "service_factor": 2}, method="tbi").methods["tbi"]
    assert (outcome.status, outcome.missing) == ("needs_input", ("base_rating",))
    reason, *widths = (hint for hint in outcome.hints if hint.rule != "offer-stand-in")
    assert reason.message == "S8M needs the maker's base_rating at 900 rpm."
    told = [re.match(r"S8M at (\d+) mm needs a base_rating above ([\d.]+) kW", hint.message) for hint in widths]
    needed = {15: 7.4 / 0.21, 25: 7.4 / 0.37, 30: 7.4 / 0.45, 40: 7.4 / 0.63, 60: 7.4}
    assert {int(each[1]): float(each[2]) for each in told} == pytest.approx(needed, rel=1e-3)


def test_it_tells_no_rating_before_it_knows_the_load(catalog):
    outcome = catalog.select(S8M, method="tbi").methods["tbi"]
    assert "machine" in outcome.missing
    assert {hint.rule for hint in outcome.hints} <= {"offer-stand-in"}


def test_a_rating_equal_to_the_design_power_is_not_enough(catalog):
    design = checked(catalog, {**RATED, "service_factor": 2, "base_rating": 7.4})
    assert [note.rule for note in design.failed] == ["capacity"]


def test_the_documented_table_and_rule_fill_the_absent_ratings(tmp_path):
    page = manual("methods/timing")
    files = {
        "rules/tbi/ratings.yaml": re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1],
        "tables/tbi/ratings.yaml": """format: 1
title: Made-up ratings
source: {basis: A test}
keys: {profile: {type: text}, speed: {unit: rpm}, teeth: {}}
value: {unit: kW}
grid: |
  profile  | speed | teeth | value
  S8M, S3M | 900   | 40    | 13
""",
    }
    write_texts(tmp_path, files)
    own = beltrules.load(tmp_path)

    def rating(**changes):
        design = own.select({**S8M, "service_factor": 2, **changes}, method="tbi").designs[0]
        return design.facts["base_rating"], "stand-in-rating" in [note.rule for note in design.assumptions]

    assert rating() == (13, False)
    assert rating(profile="S3M") == (13, False)
    assert rating(profile="S3M", power=0.01, driver_teeth=20) == (pytest.approx(0.081), True)


def varied_drives(count, seed):
    chance = random.Random(seed)
    for _ in range(count):
        drive = {
            "ratio": chance.choice([1, 2, 0.5, round(chance.uniform(0.25, 5), 2)]),
            "center_distance": round(10 ** chance.uniform(1.6, 3.2)),
            "machine": chance.choice(["lathe", "robot", "office-machine"]),
            "prime_mover": "ac-motor",
            "hours_per_day": chance.uniform(1, 24),
            "idlers": [{"side": "tight", "face": "outside"}] * chance.choice([0, 0, 2]),
        }
        running = {"power": 10 ** chance.uniform(-3, -0.7), "speed": chance.choice([60, 600, 900, 1450, 3000])}
        drive |= chance.choice(
            [
                running,
                running | {"base_speed": 500},
                {"peak_torque": chance.uniform(0.01, 1), "speed": running["speed"]},
                {"moved_mass": chance.uniform(0.1, 9), "acceleration": 4, "linear_speed": chance.uniform(0.1, 2)},
            ]
        )
        if chance.random() < 0.4:
            drive |= {"profile": chance.choice(["T80", "DS3M", "S5M", "S8M", "DS8M"]), "base_rating": 0.8}
        yield drive


def test_every_selected_design_passes_its_own_check(catalog):
    profiles = set()
    for drive in varied_drives(80, seed=1):
        for design in catalog.select(drive, method="tbi").designs:
            again = checked(catalog, {**drive, **design.pins})
            assert (again.passed, again.designation) == (True, design.designation), drive
            assert again.facts["margin"] == pytest.approx(design.facts["margin"])
            profiles.add(design.facts["profile"])
    assert profiles == {"S2M", "S3M", "DS3M", "S5M", "S8M", "DS8M", "T80"}

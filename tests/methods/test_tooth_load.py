"""The tables of norelem and Iron Rubber guard themselves, and the methods without pulley lists search well."""

import copy

import pytest

from beltrules.authoring.lint.invariants import broken_cells
from beltrules.catalog.table_cells import key_columns

METHODS = ["norelem", "iron-rubber", "gb-11362"]


def broken_in(rulebook, table):
    return [cell for name in table["values"] for cell in broken_cells(rulebook, table, name)]


def faults_with(rulebook, table_id, value, keys, figure):
    table = copy.deepcopy(rulebook.tables[table_id])
    columns = key_columns(table).values()
    table["values"][value]["cells"][list(zip(*columns, strict=True)).index(keys)] = figure
    return broken_in(rulebook, table)


@pytest.mark.parametrize(
    ("table_id", "value", "keys", "figure"),
    [
        ("norelem/tooth-ratings", "power", ("AT10", 3400), 24.898),
        ("norelem/tooth-ratings", "torque", ("T5", 700), 1.871),
        ("iron-rubber/tooth-ratings", "power", ("MA5", 1000), 1.538),
        ("iron-rubber/tooth-ratings", "torque", ("AT10", 2000), 4.94),
        ("iron-rubber/tooth-ratings", "power", ("MXL", 1200), 0.276),
        ("iron-rubber/allowable-tensions", "value", ("AT10", "joined", 15), 890),
        ("iron-rubber/allowable-tensions", "value", ("T10", "joined", 25), 840),
        ("gb-11616/lengths", "teeth", ("H", 1447.8), 141),
    ],
)
def test_invariants_catch_a_misprint_or_a_planted_typo(rulebook, table_id, value, keys, figure):
    assert not broken_in(rulebook, rulebook.tables[table_id])
    assert faults_with(rulebook, table_id, value, keys, figure)


@pytest.mark.parametrize("method", METHODS)
def test_a_drive_run_backwards_takes_the_same_belt(catalog, method):
    common = {"power": 1.5, "center_distance": 500, "service_factor": 1.5}
    reducing = catalog.select({**common, "speed": 1500, "ratio": 3}, method=method).designs[0]
    raising = catalog.select({**common, "speed": 500, "driven_speed": 1500}, method=method).designs[0]
    assert raising.designation == reducing.designation
    assert raising.facts["driven_teeth"] == reducing.facts["driver_teeth"]
    assert raising.facts["margin"] == pytest.approx(reducing.facts["margin"])

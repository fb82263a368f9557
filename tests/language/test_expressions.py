import math

import pytest

from beltrules import CatalogError
from toy import facts_of, toy, value_of


@pytest.mark.parametrize(
    ("expression", "unit", "value"),
    [
        ("1 + 2 * 3 - 4 / 8", "", 6.5),
        ("10 - 4 - 3", "", 3),
        ("-2^2", "", -4),
        ("2^3^2", "", 512),
        ("2^-1", "", 0.5),
        ("1 m + 3 in", "mm", 1076.2),
        ("5 % * 200 N", "N", 10),
        ("sqrt((3 m)^2 + (400 cm)^2)", "m", 5),
        ("cbrt(8 m^3)", "cm", 200),
        ("hypot(3 m, 400 cm)", "m", 5),
        ("max(0, 1 cm, 5 mm)", "mm", 10),
        ("sin(30 deg)", "", 0.5),
        ("atan2(1 m, -100 cm)", "deg", 135),
        ("radians(180 deg)", "", math.pi),
        ("10 N·m * angular_speed(60 rpm)", "W", 20 * math.pi),
        ("floor(0.3 / 0.1)", "", 3),
        ("ceil(1.1 * 10)", "", 11),
        ("round(2.5)", "", 3),
        ("ceil(0.101 m, 10 mm)", "mm", 110),
        ("mod(-30 deg, 360 deg)", "deg", 330),
        ("mod(0.3, 0.1)", "", 0),
        ("if(1 > 2, 1 / 0, 4 mm / 1 mm)", "", 4),
        ("solve(side, side^2 == 2 m^2, 0, 2 m)", "m", math.sqrt(2)),
        ("solve(y, exp(y) == 1000, 0, 20)", "", math.log(1000)),
    ],
)
def test_numbers(expression, unit, value):
    assert value_of(expression, f'{{unit: "{unit}"}}') == pytest.approx(
        value, rel=1e-6 if "exp" in expression else 1e-11
    )


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("1.1 + 0.1 <= 1.2", True),
        ("1.1 + 0.1 > 1.2", False),
        ("3 in >= 76.2 mm", True),
        ("3 in < 76.2 mm", False),
        ("1 < 2 <= 2", True),
        ("1 < 3 <= 2", False),
        ("3 in [1, 3]", True),
        ("3 in in [76.2 mm]", True),
        ('"a" not in ["a", "b"]', False),
        ("not 1 > 2 and 2 > 3", False),
        ("true or false and false", True),
    ],
)
def test_conditions(expression, value):
    assert value_of(expression, "{type: boolean}") is value


@pytest.mark.parametrize(
    ("expression", "code", "column"),
    [
        ("1 m + 2 kg", "wrong-unit", 15),
        ("60 rpm / 1 Hz", "wrong-unit", 9),
        ("sin(30)", "wrong-unit", 13),
        ("1 + true", "wrong-type", 13),
        ("1 + (2", "expression-syntax", 15),
        ("2 ** 3", "expression-syntax", 12),
        ("2 mtr", "unknown-unit", 11),
        ("1 + y", "unknown-fact", 13),
        ("sqr(2)", "unknown-table", 9),
        ("sqrt(1, 2)", "wrong-arguments", 9),
        ("__import__('os')", "unknown-table", 9),
    ],
)
def test_faults_point_into_the_expression(expression, code, column):
    with pytest.raises(CatalogError) as caught:
        value_of(expression)
    (fault,) = caught.value.diagnostics
    assert (fault.code, fault.file, fault.line, fault.column) == (code, "rules/toy/rules.yaml", 7, column)


def test_a_function_in_place_of_a_table_is_not_called_unknown():
    with pytest.raises(CatalogError, match=r"A table is needed here, and sqrt is none\. .*known\(\.\.\.\)"):
        value_of("if(listed(sqrt(4)), 1, 2)")


def test_an_empirical_formula_works_in_the_units_it_declares():
    catalog = toy("""
        facts: {power: {unit: W, role: input}, size: {unit: m}}
        rules:
          - {id: size, written_in: {power: kW, size: mm}, set: {size: 100 * cbrt(power) + 5}}
    """)
    assert facts_of(catalog, power=8000)["size"] == 0.205


def test_a_formula_takes_the_units_of_its_arguments():
    catalog = toy("""
        formulas:
          mean(a, b): (a + b) / 2
        facts: {length: {unit: mm}, force: {unit: N}}
        rules:
          - {id: both, set: {length: "mean(1 m, 2 cm)", force: "mean(1 kN, 0)"}}
    """)
    assert facts_of(catalog) == {"length": 510, "force": 500}


@pytest.mark.parametrize(("expression", "cure"), [("1 > 10,5", "with a point"), ("“a” == 'a'", "straight quotes")])
def test_typing_habits_get_their_own_cure(expression, cure):
    with pytest.raises(CatalogError, match=cure):
        value_of(expression)

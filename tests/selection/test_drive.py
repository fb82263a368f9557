import pytest

from beltrules import InputError
from project import manual

DRIVE = {"power": 2.2, "speed": 1450, "ratio": 2, "center_distance": 508, "load": "light"}


def test_labels_units_and_case_give_the_same_result(catalog):
    typed = {
        " Power (W) ": "2200",
        "转速": "1450 r/min",
        "RATIO": "2:1",
        "Center distance [in]": 20,
        "load": " 轻度 ",
        "machine": "",
    }
    assert catalog.select(typed, method="norelem") == catalog.select(DRIVE, method="norelem")


@pytest.mark.parametrize(
    ("change", "code", "field", "cure"),
    [
        ({"sped": 1}, "unknown-fact", "sped", "speed"),
        ({"power": "10 mm"}, "wrong-unit", "power", "kW"),
        ({"power": -1}, "out-of-range", "power", "> 0"),
        ({"power": float("nan")}, "not-a-number", "power", "kW"),
        ({"speed": float("inf")}, "not-a-number", "speed", "rpm"),
        ({"torque": 50}, "contradiction", "power", "only one"),
        ({"driven_speed": 100}, "contradiction", "ratio", "only one"),
        ({"Power": 3}, "duplicate-key", "Power", "Keep one"),
        ({"machine": "lath"}, "unknown-choice", "machine", "lathe"),
        ({"driver_teeth": 20.5}, "wrong-type", "driver_teeth", "Round"),
        ({"margin": 2}, "not-an-input", "margin", "Leave it out"),
        ({"idlers": 2}, "wrong-type", "idlers", "side"),
        ({"idlers": [{"side": "slack"}, {"face": "outsde"}]}, "unknown-choice", "idlers.2.face", "outside"),
    ],
)
def test_bad_input_names_the_place_and_the_cure(catalog, change, code, field, cure):
    with pytest.raises(InputError, match=cure) as caught:
        catalog.select(DRIVE | change, method="norelem")
    assert [(fault.code, fault.field) for fault in caught.value.diagnostics] == [(code, field)]


def test_the_callers_drive_is_left_alone(catalog):
    drive = DRIVE | {"power": "3 hp"}
    catalog.select(drive, method="norelem")
    assert drive == DRIVE | {"power": "3 hp"}


def test_a_method_that_does_not_apply_names_those_that_do(catalog):
    outcome = catalog.check({"profile": "15J", "ribs": 3}, method="v-belt").methods["v-belt"]
    assert outcome.status == "not_applicable"
    assert outcome.hints[0].message.endswith(": fit, tensioning.")


def test_the_manual_names_every_common_input_and_result(rulebook):
    page = manual("reference/drive-facts")
    common = [fact for fact in rulebook.facts.values() if fact["at"][0].startswith("rules/common/facts/")]
    names = [fact["name"].rpartition(".")[2] for fact in common if fact["role"] != "working"]
    assert "power" in names
    assert [name for name in names if f"`{name}`" not in page] == []


def test_the_british_spelling_names_the_same_fact(catalog):
    drive = {"centre_distance" if name == "center_distance" else name: value for name, value in DRIVE.items()}
    assert catalog.select(drive, "norelem").drive == DRIVE


def test_a_declared_alternative_is_offered_in_place_of_a_missing_input(catalog):
    outcome = catalog.select(DRIVE | {"ratio": None}, "norelem").methods["norelem"]
    assert (outcome.missing, outcome.instead) == (("ratio",), ("driven_speed",))

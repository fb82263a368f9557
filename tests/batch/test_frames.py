"""Each row of a frame's result equals what its drive gives alone."""

import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from beltrules import BeltrulesError, InputError
from beltrules.batch import lot
from beltrules.language import limits
from beltrules.selection.results import NOTE_LISTS
from drives import random_drives
from project import EXAMPLE_NAMES, example_drive
from toy import toy

BARE = {"power": 2.2, "speed": 1450, "ratio": 2, "center_distance": 500, "service_factor": 1.5}
ODD = [
    BARE | {"power": 4000},
    BARE | {"speed": 30_000},
    BARE | {"profile": "T5"},
    BARE | {"profile": "A", "driver_teeth": 20},
    BARE | {"ribs": 6, "plies": 3},
    BARE | {"torque": 500},
    BARE | {"power": -1},
    BARE | {"machine": "spaceship"},
    BARE | {"idlers": [{"side": "slack"}, {"side": "tight", "face": "inside"}]},
    BARE | {"idlers": []},
    {"power": 1},
    {},
]


def assert_as_alone(catalog, command, drives, messages=False, **options):
    table = getattr(catalog, f"{command}_frame")(pd.DataFrame(drives, dtype=object), messages=messages, **options)
    assert len(table) == len(drives)
    for drive, row in zip(drives, table.to_dict("records"), strict=True):
        drive = dict(drive)
        own = options | ({"method": drive.pop("method")} if "method" in drive else {})
        try:
            result = getattr(catalog, command)(drive, **own)
        except BeltrulesError as error:
            assert (row["status"], row["error"], row["designation"]) == ("error", str(error), "")
            continue
        assert (row["status"], row["error"]) == (result.status, "")
        outcome = result.methods[row["method"]]
        assert row["unused"] == ", ".join(outcome.unused)
        assert row["missing"] == ("" if result.status == "ok" else ", ".join(outcome.missing))
        if result.status == "no_solution":
            assert row["reason"] == outcome.rejections[0].message
        if result.designs:
            assert_design(row, result.designs[0], messages)
        else:
            assert row["designation"] == ""
    return table


def assert_design(row, design, messages):
    assert (row["method"], row["designation"]) == (design.method, design.designation)
    for name in NOTE_LISTS:
        notes = getattr(design, name)
        worded = "\n".join(f"{note.rule}: {note.message}" for note in notes)
        assert row[name] == (worded if messages else ", ".join(dict.fromkeys(note.rule for note in notes)))
    names = list(row)
    facts = names[names.index("designation") + 1 : names.index("failed")]
    assert design.pins.keys() <= set(facts)
    for name in facts:
        if name not in design.facts:
            assert pd.isna(row[name]) or row[name] == ""
        elif isinstance(design.facts[name], list):
            for item, whole in zip(json.loads(row[name]), design.facts[name], strict=True):
                assert item and item.items() <= whole.items()
        elif isinstance(design.facts[name], (str, bool)):
            assert row[name] == design.facts[name]
        else:
            assert row[name] == pytest.approx(design.facts[name], rel=1e-11)


def test_select_over_all_methods(catalog):
    examples = [example_drive(name) for name in EXAMPLE_NAMES]
    table = assert_as_alone(catalog, "select", [*random_drives(10, 1), *ODD, *examples])
    assert set(table["status"]) == {"ok", "needs_input", "no_solution", "error"}
    assert table["method"].nunique() > 4


@pytest.mark.parametrize("method", ["norelem", "tbi", "v-belt"])
def test_select_with_messages_in_small_lots(catalog, method, monkeypatch):
    monkeypatch.setattr(lot, "_CANDIDATES", 5000)
    assert_as_alone(catalog, "select", [*random_drives(12, 2), *ODD], True, method=method, lang="zh", units="imperial")


def test_one_text_from_a_message_and_a_criterion_is_listed_once():
    catalog = toy("""
        facts: {load: {role: input}, limit: {role: input}}
        rules:
          - {id: a, unchecked: "Check {load}."}
          - {id: b, require: limit > load, else: Too weak., unchecked: "Check {load}."}
    """)
    assert catalog.select_frame(pd.DataFrame({"load": [1, 2]}))["unchecked"].tolist() == ["a", "a"]


def test_a_search_may_have_more_levels_than_python_has_frames():
    names = [f"size_{number}" for number in range(600)]
    rules = [{"id": "sum", "set": {"total": "load + size_0"}}]
    for number, name in enumerate(names):
        rules.append({"id": f"choose-{number}", "choose": {name: [1, 2]}})
        rules.append({"id": f"small-{number}", "require": f"{name} < 2", "else": "Too large."})
    facts = {name: {} for name in names} | {"load": {"role": "input"}, "total": {"role": "result"}}
    catalog = toy(f"\nfacts: {json.dumps(facts)}\nrules: {json.dumps(rules)}")
    assert catalog.select_frame(pd.DataFrame({"load": [1, 2]}), facts=["total"])["total"].tolist() == [2, 3]


def test_lots_do_not_keep_running_into_a_limit(catalog, monkeypatch):
    drives = pd.DataFrame([BARE | {"power": 1 + number / 100} for number in range(200)])
    whole, run, sizes = catalog.select_frame(drives, "norelem"), lot.Task.run, []

    def counting(task, own, *rest):
        sizes.append(own.size)
        return run(task, own, *rest)

    monkeypatch.setattr(lot.Task, "run", counting)
    monkeypatch.setattr("beltrules.language.limits.LOT_CANDIDATES", 60_000)
    pd.testing.assert_frame_equal(catalog.select_frame(drives, "norelem"), whole)
    assert set(whole["status"]) == {"ok"} and 200 < sum(sizes) < 400  # drives that were run, with those in vain


@pytest.mark.parametrize("messages", [False, True])
def test_check_with_the_method_in_a_column(catalog, messages):
    drives = [BARE | {"method": "norelem"}, BARE | {"method": "nobody"}]
    for drive in random_drives(2, 3):
        for method, design in {design.method: design for design in catalog.select(drive).designs}.items():
            pinned = drive | dict(design.pins) | {"method": method}
            drives += [pinned | change for change in ({}, {"power": 90}, {"speed": 40_000}, {"belt_length": 101})]
    table = assert_as_alone(catalog, "check", drives, messages)
    assert {"ok", "failed", "needs_input", "error"} <= set(table["status"])


def test_typed_columns_with_units_blanks_and_bad_values(catalog):
    frame = pd.DataFrame(
        {
            "ID": ["007", "b", "c", "d", "e"],
            "Power (hp)": [3, 3, -1, np.inf, np.nan],
            "转速": pd.array([1450] * 5, "Int64"),
            "ratio": ["2:1", "2", "2", "2", None],
            "Center distance [in]": np.float32(20),
            "Load": pd.Categorical([" LIGHT", "light", "light", "light", None]),
            "driver_teeth": [30, np.nan, 30, 30.5, 30],
            "Remarks": list("vwxyz"),
        },
        index=[9, 9, 4, 3, 1],
    )
    before = frame.copy()
    table = catalog.select_frame(frame, method="norelem", keep=["remarks"], facts=["power", "center_distance"])
    assert table.index.tolist() == [9, 9, 4, 3, 1]
    assert table[["id", "Remarks"]].to_numpy().tolist() == frame[["ID", "Remarks"]].to_numpy().tolist()
    assert table["status"].tolist() == ["ok", "ok", "error", "error", "needs_input"]
    assert table["power"].iloc[0] == pytest.approx(3 * 0.7457, rel=1e-5)
    assert table["center_distance"].iloc[0] == 508
    assert "Power (hp): -1 is out of range" in table["error"].iloc[2]
    assert "not a finite number" in table["error"].iloc[3] and "not a whole number" in table["error"].iloc[3]
    pd.testing.assert_frame_equal(frame, before)


def test_true_is_not_taken_for_one(catalog):
    assert_as_alone(catalog, "select", [BARE | {"power": 1}, BARE | {"power": True}], method="norelem")


@pytest.mark.parametrize(
    "cell",
    [
        "slack outside; Tight, inside",
        "side=slack, face=outside\nside: tight, face: inside",
        '[{"side": "slack", "face": "outside"}, {side: tight, face: inside}]',
    ],
)
def test_a_list_in_a_cell(catalog, cell):
    frame = pd.DataFrame([BARE | {"idlers": each} for each in (cell, "slack tight", "[{side", "2")])
    table = catalog.select_frame(frame, method="gb-11362", facts=["idlers"])
    assert json.loads(table["idlers"][0]) == [{"side": "slack", "face": "outside"}, {"side": "tight", "face": "inside"}]
    assert all(error.startswith("idlers: ") for error in table["error"][1:])


def test_a_broken_rule_or_a_limit_costs_no_other_row(monkeypatch):
    monkeypatch.setattr(limits, "CANDIDATES", 50)
    catalog = toy("""
        facts: {most: {role: input}, size: {role: pin}, share: {role: result}}
        rules:
          - {id: size, choose: {size: "range(1, most, 1)"}}
          - {id: share, set: {share: size / (most - 7)}}
    """)
    table = assert_as_alone(catalog, "select", [{"most": most} for most in (3, 7, 51, *[45] * 20)])
    assert table["status"].tolist() == ["ok", "error", "error", *["ok"] * 20]
    assert "[broken-rule]" in table["error"][1] and "[limit]" in table["error"][2]


def test_the_columns_and_their_types_do_not_depend_on_the_rows(catalog):
    frame = pd.DataFrame([BARE, BARE | {"power": -1}, BARE | {"power": 4000}])
    tables = [catalog.select_frame(frame[start:end]) for start, end in ((0, 0), (0, 1), (1, 2), (2, 3))]
    assert all(table.dtypes.equals(tables[0].dtypes) for table in tables)


def test_long_columns_share_memory_with_nothing(catalog):
    design = catalog.select(BARE, method="norelem").designs[0]
    frame = pd.DataFrame(BARE | dict(design.pins) | {"power": np.linspace(1, 2, 10_000)})
    frame["belt_width"] = frame["power"] * 20
    table = catalog.check_frame(frame, method="norelem")
    arrays = [column.to_numpy() for each in (frame, table) for _, column in each.select_dtypes(float).items()]
    assert not any(np.shares_memory(one, other) for at, one in enumerate(arrays) for other in arrays[:at])
    assert table["design_power"].to_numpy() == pytest.approx(frame["power"].to_numpy() * 1.5)


@pytest.mark.parametrize(
    ("frame", "options", "message"),
    [
        (pd.DataFrame(columns=["Powr"]), {}, "Did you mean power.*--keep 'Powr'"),
        (pd.DataFrame(columns=["power", "Power (hp)"]), {}, "power is given twice"),
        (pd.DataFrame(columns=["power"]), {"keep": ["Note"]}, "no column 'Note'"),
        (pd.DataFrame(columns=["power"]), {"facts": ["margn"]}, "Did you mean margin"),
        (pd.DataFrame(columns=["power"]), {"method": None}, "needs one method"),
        ([BARE], {}, "not list"),
    ],
)
def test_a_bad_request_is_refused_as_a_whole(catalog, frame, options, message):
    with pytest.raises(InputError, match=message):
        catalog.check_frame(frame, **{"method": "norelem"} | options)


def test_the_package_does_not_import_pandas():
    subprocess.run([sys.executable, "-c", "import sys, beltrules; assert 'pandas' not in sys.modules"], check=True)

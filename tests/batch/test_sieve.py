"""A search that is thinned out gives what the full search gives."""

import json
import random

import pandas as pd
import pytest

import beltrules
from beltrules.batch.sieve import Sieve
from beltrules.cli.app import main
from drives import random_drives
from project import ROOT
from toy import catalog_of

DRIVE = ["power", "speed", "ratio", "center_distance"]
ASKS = [
    {"service_factor": 1.5},
    {"service_factor": 1.5, "prefer": "price"},
    {"service_factor": 1.5, "prefer": "shaft-load"},
    {"service_factor": 1, "driver_teeth": 24, "start_torque": 3},
]
OWN_ORDER = "format: 2\ncomparison: {demerits: {fact: take_up, each_warning: 0}, order: [largest: margin]}\n"


def sifted(monkeypatch, catalog, drives, **options):
    """The table, which is held to the full search's and to `select`, and the methods that lost candidates."""
    thinned, sift = set(), Sieve.__call__

    def noting(sieve, run):
        if (rows := sift(sieve, run)) is not None:
            thinned.add(run.method["id"])
        return rows

    monkeypatch.setattr(Sieve, "__call__", noting)
    monkeypatch.setattr("beltrules.inference.run._SHARE_TO_DROP", 0)
    table = catalog.select_frame(pd.DataFrame(drives), messages=True, **options)
    monkeypatch.setattr(Sieve, "__call__", lambda sieve, run: None)
    pd.testing.assert_frame_equal(table, catalog.select_frame(pd.DataFrame(drives), messages=True, **options))
    for drive, row in list(zip(drives, table.itertuples(), strict=True))[:: len(drives) // 4 + 1]:
        if row.status == "ok":
            first = catalog.select(drive).designs[0]
            assert (row.method, row.designation) == (first.method, first.designation)
    return table, thinned


def varied(asks, seed):
    drives = [{name: drive[name] for name in DRIVE} for drive in random_drives(6 * len(asks), seed)]
    return [drive | asks[at % len(asks)] for at, drive in enumerate([*drives, drives[0] | {"power": 4000}])]


def test_varied_drives(catalog, monkeypatch):
    table, thinned = sifted(monkeypatch, catalog, varied(ASKS[::3], 4))
    assert {"norelem", "misumi", "tbi"} <= thinned
    assert table["status"].nunique() > 1 and table["method"].nunique() > 3


def test_a_stock_sheet_and_an_order_of_the_user(tmp_path, monkeypatch):
    assert main(["import-stock", str(ROOT / "examples/stock.csv"), "--catalog", str(tmp_path)]) == 0
    (tmp_path / "rules/common").mkdir(parents=True, exist_ok=True)
    (tmp_path / "rules/common/catalog.yaml").write_text(OWN_ORDER, "utf-8")
    drives = varied(ASKS[1:3], 5)
    drives += [{"power": 2.2, "speed": 1450, "ratio": 2, "center_distance": 380} | ASKS[1]]
    table, thinned = sifted(monkeypatch, beltrules.load(tmp_path), drives, facts=["price"])
    assert "norelem" in thinned and table["price"].notna().any()


def rivals(first=(), second=(), checked_first=True, rating=None, own_order=False):
    """Two methods that choose a size and then a grade. The second would win by its cost."""
    facts = {"load": {"role": "input"}, "size": {"role": "pin"}, "grade": {"role": "pin"}, "cost": {"role": "result"}}
    facts |= {"designation": {"type": "text"}, "flaws": {}, "rating": rating or {}}
    facts |= {"small": {"type": "boolean"}, "low": {"type": "boolean"}}
    order = {"demerits": {"fact": "flaws", "each_warning": 1, "share_of": {"mild": 0}}}
    order |= {"order": [{"smallest": "cost"}], "best_of_each": ["size"]}
    files = {"rules/common/catalog.yaml": {"format": 2, "comparison": order | {"checked_first": checked_first}}}
    for name, cost, own in (("first", "size + 10", first), ("second", "size", second)):
        rules = [
            {"id": "size", "choose": {"size": "range(1, 3, 1)"}},
            {"id": "grade", "choose": {"grade": "range(size, 4, 1)"}},
            {"id": "fits", "require": "size + grade + load > 0", "else": "No."},
            {"id": "cost", "set": {"cost": cost}},
            {"id": "name", "write": {"designation": "{size}-{grade}"}},
            *own,
        ]
        files[f"rules/{name}/method.yaml"] = {"format": 2, "title": name}
        files[f"rules/{name}/rules.yaml"] = {"format": 2, "facts": facts, "rules": rules}
    catalog = catalog_of({path: json.dumps(content) for path, content in files.items()})
    catalog._rulebook.methods["second"]["own_order"] = own_order
    return catalog


LATE = {"id": "late", "when": "load > 0", "unchecked": "Not checked."}
RATED = {"id": "rated", "when": "size > 1", "set": {"rating": "size"}}
HOLDS = {"id": "holds", "require": "rating + grade > load", "else": "Too weak."}
SMALLEST_LATE = LATE | {"when": "size == 1"}
WARNED = {"id": "warned", "when": "grade == 1", "warn": "Poor."}
SIGNS = {"id": "signs", "set": {"small": "size == 1", "low": "grade < 3"}}
TALLY = {"id": "tally", "set": {"flaws": "if(small, 1, 0) + if(low, 0.5, 0)"}}
LACKING = {"id": "tally", "set": {"flaws": "if(small, 1, 0) + if(rating > 2, 1, 0)"}}  # of size 1, so it counts as 0


@pytest.mark.parametrize(
    ("catalogue", "winner", "is_thinned"),
    [
        ({"second": [LATE]}, "first 1-1", True),
        ({"second": [LATE], "checked_first": False}, "second 1-1", False),
        ({"second": [LATE | {"when": "load > 5"}]}, "second 1-1", False),
        ({"second": [SMALLEST_LATE]}, "second 2-2", True),
        ({"second": [LATE | {"when": "grade == 1"}]}, "second 2-2", False),
        ({"second": [WARNED]}, "second 1-2", True),
        ({"second": [WARNED | {"id": "mild"}]}, "second 1-1", False),
        ({"second": [WARNED], "own_order": True}, "second 2-2", False),
        ({"first": [WARNED | {"when": "load > 0"}], "second": [WARNED]}, "second 1-2", False),
        ({"second": [SIGNS, TALLY]}, "second 2-3", True),
        ({"second": [SIGNS, RATED, LACKING]}, "second 1-1", True),
        ({"second": [LATE, {"id": "bonus", "set": {"flaws": "if(size > 2, -1, 0)"}}]}, "second 3-3", False),
        ({"first": [{"id": "flawed", "set": {"flaws": "1"}}], "second": [LATE]}, "second 1-1", False),
        ({"first": [LATE], "second": [LATE]}, "second 1-1", False),
        ({"first": [SMALLEST_LATE], "second": [LATE]}, "first 2-2", False),
        ({"second": [RATED, HOLDS]}, "second 2-2", True),
        ({"second": [RATED, HOLDS], "rating": {"default": 5}}, "second 1-1", False),
        ({"second": [RATED, HOLDS | {"unchecked": "Unrated."}], "checked_first": False}, "second 1-1", False),
        ({"second": [RATED, HOLDS | {"when": "grade > 3"}]}, "second 1-1", False),
        ({"second": [RATED, HOLDS | {"require": "grade > 0 or rating > load"}]}, "second 1-1", False),
    ],
)
def test_only_what_cannot_win_is_dropped(monkeypatch, catalogue, winner, is_thinned):
    table, thinned = sifted(monkeypatch, rivals(**catalogue), [{"load": 1}, {"load": 2}])
    assert set(table["method"] + " " + table["designation"]) == {winner}
    assert bool(thinned) == is_thinned


def random_rules(chance):
    def condition():
        left = chance.choice(["size", "grade", "rating", "size + load", "grade + load", "size * grade"])
        test = f"{left} {chance.choice(['<', '>', '=='])} {chance.randint(1, 5)}"
        return chance.choice(["", "known(rating) and ", "known(rating) or "]) + test

    rules = [
        {"id": "warned", "when": condition(), "warn": "Poor."},
        {"id": "mild", "when": condition(), "warn": "Not quite."},
        {"id": "late", "when": condition(), "unchecked": "Not checked."},
        {"id": "holds", "require": condition(), "else": "Too weak."},
        {"id": "order", "rank": [{chance.choice(["smallest", "largest"]): name} for name in ("grade", "size")]},
    ]
    signs = {"id": "signs", "set": {"small": condition(), "low": condition()}}
    return [RATED, signs, TALLY, *chance.sample(rules, chance.randint(0, 4))]


def test_random_rivals_give_what_the_full_search_gives(monkeypatch):
    chance, thinned_out, winners = random.Random(1), 0, set()
    for _ in range(60):
        catalog = rivals(random_rules(chance), random_rules(chance), chance.random() < 0.8, None, chance.random() < 0.3)
        table, thinned = sifted(monkeypatch, catalog, [{"load": load} for load in range(4)])
        monkeypatch.undo()
        thinned_out, winners = thinned_out + ("second" in thinned), winners | set(table["method"])
    assert thinned_out > 20 and winners == {"first", "second"}


@pytest.mark.parametrize(
    ("rules", "error"),
    [
        ([LATE, {"id": "sane", "validate": "grade * load < 8", "else": "Too much."}], "Too much."),
        ([HOLDS, {"id": "rated", "set": {"rating": "size / (2 - load)"}}], "[broken-rule]"),
    ],
)
def test_an_error_is_not_lost(monkeypatch, rules, error):
    table, _ = sifted(monkeypatch, rivals(second=rules), [{"load": 1}, {"load": 2}])
    assert table["status"].tolist() == ["ok", "error"] and error in table["error"][1]

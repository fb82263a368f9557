import json
import os
import subprocess
import sys

import pytest
import yaml

import beltrules
from hoist import FOLDER
from project import ROOT
from texts import write_texts

# norelem's printed example, which arrives at 32 T10 - 1200 on 40 teeth for a design power of 14 kW.
DRIVE = {"power": 10, "speed": 2600, "ratio": 1, "center_distance": 400, "load": "light"}
DRIVE |= {"start_torque": 50, "max_pulley_diameter": 130}
PINS = ("-s", "profile=T10", "-s", "driver_teeth=40", "-s", "driven_teeth=40", "-s", "belt_length=1200")
NORELEM = ("--method", "norelem")


@pytest.fixture
def drive(tmp_path):
    (tmp_path / "drive.yaml").write_text(yaml.safe_dump(DRIVE))
    return tmp_path / "drive.yaml"


def process(*words, **options):
    return subprocess.run([sys.executable, *map(str, words)], stderr=subprocess.PIPE, check=False, **options)


def test_json_is_the_document_that_python_gives(run, drive, catalog):
    done = run("select", drive, *NORELEM, "--top", 2, "--json")
    assert (done.status, json.loads(done.out)) == (0, catalog.select(DRIVE, method="norelem", top=2).to_dict())
    assert (
        json.loads(run("explain", drive, *NORELEM, "--json").out) == catalog.explain(DRIVE, method="norelem").to_dict()
    )
    assert json.loads(run("methods", "--json").out)["methods"] == [each.to_dict() for each in catalog.methods()]


def test_check_exits_by_its_verdict(run, drive):
    passing, failing = (run("check", drive, *NORELEM, *PINS, "-s", f"belt_width={width}") for width in (32, 25))
    assert (passing.status, failing.status) == (0, 1)
    assert passing.text.startswith("Passes as far as it was checked: 32 T10 - 1200")
    assert failing.text.startswith("Fails: 25 T10 - 1200")
    assert "14 kW" in failing.text.partition("Order codes")[0]


def test_set_replaces_or_takes_away_a_fact_however_the_file_spells_it(run):
    written = "Power (W): 99\nspeed: 2600\nratio: 1\ncenter_distance: 400\nload: light\nservice_factor: 3"
    idlers = "idlers=[{side: slack, face: inside}]"
    settings = "-s", "power=10000 W", "-s", "service_factor=", "-s", idlers
    done = run("select", "-", *NORELEM, *settings, "--json", pasted=written)
    facts = json.loads(done.out)["designs"][0]["facts"]
    assert (facts["design_power"], facts["idlers"][0]["side"]) == (14, "slack")


@pytest.mark.parametrize(
    ("content", "says"),
    [
        ("speed: 1\npowr: 3", "drive.yaml:2:1: powr: There is no fact 'powr'. Did you mean power?"),
        ("speed: 1\npower: 3 mm", "drive.yaml:2:8: power:"),
        ("power: -1", "drive.yaml:1:8: power:"),
        ("power: .nan", "drive.yaml:1:8: power:"),
        ('{"power": 1e999}', "drive.yaml:1:11: power:"),
        ("idlers:\n  - {side: slack, face: inside}\n  - {side: up, face: inside}", "drive.yaml:3:12: idlers.2.side:"),
        ("power: 1\npower: 2", "drive.yaml:2:1:"),
        ("speed: 1000\npower: 1\ntorque: 500", "torque"),
        ("power: [", "not valid YAML"),
        ("# nothing", "empty"),
        ("- 1", "mapping"),
        ("#" * 5_000_001, "limit"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_file_gets_one_message_with_its_place(run, drive, content, says):
    drive.write_text(content)
    done = run("select", drive, *NORELEM)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert says in done.err
    assert done.err.startswith(f"{drive}:")


@pytest.mark.parametrize(
    ("words", "says"),
    [
        (["select", "nowhere.yaml"], "nowhere.yaml"),
        (["select", "."], "Cannot read"),
        (["select", "--set", "power"], "NAME=VALUE"),
        (["select", "--set", "power=inf"], "power"),
        (["select", "--method", "norelm"], "Did you mean norelem?"),
        (["select", "--catalog", "nowhere"], "no catalogue"),
        (["select", "--top", "0"], "top"),
        (["select", "--top", "few"], "--top"),
        (["select", "--units", "furlongs"], "imperial"),
        (["select", *NORELEM, "--record", "nowhere/record.json"], "nowhere/record.json"),
        (["select", *NORELEM, "--record", "."], "regular file"),
        (["check"], "needs a method"),
        (["explain"], "Name the method"),
        (["replay", "nowhere.json"], "nowhere.json"),
        (["selct"], "select"),
    ],
    ids=str,
)
def test_a_bad_request_gets_one_message(run, words, says):
    done = run(*words)
    assert (done.status, done.out, done.err.count("\n")) == (2, "", 1)
    assert says in done.err


def test_a_broken_catalogue_gets_its_place(run, tmp_path):
    write_texts(tmp_path, {"rules/acme/method.yaml": "format: 1\ntitle: Acme\nfamly: x"})
    done = run("select", "--catalog", tmp_path)
    assert done.status == 2
    assert "method.yaml:3:1:" in done.err


@pytest.mark.parametrize("words", [["\x1b[2J.yaml"], ["--\x1b[2J"], ["-s", "\x1b[2J=1"], ["--catalog", "\x1b[2J"]])
def test_errors_pass_no_control_character_on(run, words):
    done = run("select", *words)
    assert (done.status, "\x1b" in done.err, "[2J" in done.err) == (2, False, True)


def test_help_lists_every_command_module(run):
    names = [path.stem.replace("_", "-") for path in (ROOT / "engine/beltrules/cli/commands").glob("[a-z]*.py")]
    listed = [line.split()[0] for line in run("--help").out.partition("Commands:\n")[2].splitlines()]
    assert sorted(listed) == sorted(names)
    assert run("--version").out == f"beltrules {beltrules.__version__}\n"


def test_explain_takes_a_fact_with_or_without_a_file(run, drive):
    settings = [f"--set={name}={value}" for name, value in DRIVE.items()]
    done = run("explain", drive, "design_power", *NORELEM)
    assert "design_power = 14 kW" in done.out
    assert "power = 10 kW (given)" in done.out
    assert "Criteria" not in done.out
    assert run("explain", "design_power", *NORELEM, *settings) == done


def test_explain_options(run, drive):
    second = json.loads(run("select", drive, *NORELEM, "--top", 2, "--json").out)["designs"][1]
    assert second["designation"] in run("explain", drive, *NORELEM, "--design", 2).out.splitlines()[0]
    assert "failed: capacity" in run("explain", drive, *NORELEM, "--why-not", "profile=T5").text
    assert "Firing order" in run("explain", drive, *NORELEM, "--order").out
    assert run("explain", drive, *NORELEM, "--check", *PINS, "-s", "belt_width=25").status == 1
    assert "not applicable" in run("explain", drive, *NORELEM, "-s", "ribs=3").out


def test_a_record_replays_until_it_is_edited(run, drive, tmp_path):
    record = tmp_path / "record.json"
    assert run("check", drive, *NORELEM, *PINS, "-s", "belt_width=25", "--record", record).status == 1
    assert run("replay", record).status == 0
    record.write_bytes(record.read_bytes().replace(b'"passed": false', b'"passed": true'))
    done = run("replay", record)
    assert (done.status, done.out.startswith("Edited")) == (1, True)
    assert "designs.1.passed: true → false" in done.out


def test_the_files_of_format_1_still_open(run):
    catalog = ("--catalog", FOLDER / "catalog")
    assert "Best: wire 8" in run("select", FOLDER / "drive.yaml", "--method", "hoist", *catalog).out
    done = run("replay", FOLDER / "record.json", *catalog, "--json")
    assert (done.status, json.loads(done.out)["differences"]) == (0, [])


def test_select_imports_nothing_heavy_and_suits_an_ascii_terminal(drive, rulebook):
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    done = process(
        "-X", "importtime", "-m", "beltrules", "select", drive, *NORELEM, stdout=subprocess.PIPE, env=environment
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert (done.returncode, "numpy" in imported) == (0, True)
    assert not imported & {"pandas", "jsonschema", "jinja2", "fastapi", "rich", "pydantic"}
    assert "180 deg" in done.stdout.decode("ascii")


def test_a_drive_in_words_needs_no_yaml(rulebook):
    done = process("-X", "importtime", "-m", "beltrules", "fit", "belt=A42", stdout=subprocess.PIPE)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    assert (done.returncode, "numpy" in imported, "yaml" in imported) == (0, True, False)


def test_a_closed_pipe_is_no_error(drive, rulebook):
    reading, writing = os.pipe()
    os.close(reading)
    done = process("-m", "beltrules", "select", drive, *NORELEM, stdout=writing)
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")

"""Every limit is documented, and past it comes a quick refusal that names it."""

import json
import os
import re
import subprocess
import sys

import pytest

from beltrules import CatalogError
from beltrules.language import limits
from toy import toy

pytest.importorskip("resource")
from limits import oversized
from project import manual

LIMITS = {name: value for name, value in vars(limits).items() if name.isupper()}
NO_REFUSAL = {"FAULTS", "LOT_CANDIDATES"}
SECONDS = 10  # of processor time; unchecked, most cases would take hours


@pytest.fixture(scope="module")
def attempts(tmp_path_factory):
    """All the cases, tried in one process under a memory cap."""
    command = [sys.executable, oversized.__file__, tmp_path_factory.mktemp("oversized")]
    environment = os.environ | {"BELTRULES_CACHE": "off", "OPENBLAS_NUM_THREADS": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=600, check=False)
    assert done.returncode == 0, done.stderr
    return {attempt["case"]: attempt for attempt in map(json.loads, done.stdout.splitlines())}


def test_the_page_states_every_limit():
    page = manual("reference/limits")
    stated = re.findall(r"^\| `([A-Z_]+)` \| ([0-9][0-9,e+]*) \|", page, re.MULTILINE)
    assert {name: float(value.replace(",", "")) for name, value in stated} == LIMITS


def test_every_limit_is_tried():
    assert {case.partition(":")[0] for case in oversized.CASES} == LIMITS.keys() - NO_REFUSAL


def test_past_a_limit_comes_a_quick_refusal_that_names_it(attempts):
    def is_sound(case):
        value, said = re.escape(str(LIMITS[case.partition(":")[0]])), attempts[case]["said"]
        return re.search(rf"(limit of|limits are 0 and|≤) {value}\b", said) and attempts[case]["seconds"] < SECONDS

    assert [attempts[case] for case in oversized.CASES if not is_sound(case)] == []


def test_what_is_just_within_the_limits_can_be_selected_explained_and_linted(attempts):
    assert {case: attempts[case]["said"] for case in oversized.WITHIN} == dict.fromkeys(oversized.WITHIN, "ok")


@pytest.mark.parametrize(
    ("rules", "tables"),
    [
        ("\nrules:" + "".join(f"\n- {{id: r{n}, when: typo, warn: Mind.}}" for n in range(300)), {}),
        ("\nrules:" + "".join(f"\n- {{id: {n}}}" for n in range(300)), {}),
        ("", {"t": "\nkeys: {a: {}}\nvalue: {}\ngrid: |\n a | value" + "".join(f"\n {n} | x" for n in range(300))}),
    ],
    ids=["method", "schema", "table"],
)
def test_the_list_of_faults_ends(rules, tables):
    with pytest.raises(CatalogError) as raised:
        toy(rules, **tables)
    assert len(raised.value.diagnostics) == limits.FAULTS

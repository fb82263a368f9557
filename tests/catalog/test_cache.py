import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from beltrules import CatalogError
from beltrules.catalog import cache
from beltrules.catalog.compile import compiler
from beltrules.catalog.packing import packed, unpacked
from beltrules.catalog.rulebook import rulebook_of
from hoist import STRENGTHS, hoist_files
from texts import as_files

STRONGER = (STRENGTHS, "| 16", "| 17")


def files(*edits):
    return as_files(hoist_files(*edits))


def load(*edits):
    return rulebook_of(files(*edits)).compiled


SOUND = compiler.compile_catalog(files())[0]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("BELTRULES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def compilations(monkeypatch):
    calls, real = [], compiler.compile_catalog
    monkeypatch.setattr(compiler, "compile_catalog", lambda files: calls.append(1) or real(files))
    return calls


def test_the_second_load_reads_plain_data(folder, compilations):
    assert load() == load() == SOUND
    assert len(compilations) == 1
    [entry] = folder.iterdir()
    assert unpacked(json.loads(entry.read_bytes().partition(b"\n")[2])) == SOUND
    assert cache.fetch(entry) == SOUND


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b"16.0", b"61.0"),
        lambda content: content.partition(b"\n")[2],
        lambda content: bytes(range(256)),
        lambda content: content + content,
    ],
    ids=["empty", "cut short", "one figure", "no checksum", "noise", "written twice"],
)
def test_a_damaged_entry_is_replaced(folder, damage):
    load()
    [entry] = folder.iterdir()
    content = entry.read_bytes()
    assert damage(content) != content
    entry.write_bytes(damage(content))
    assert load() == SOUND
    assert entry.read_bytes() == content


def test_an_edit_of_equal_length_is_seen_even_with_the_old_entry_in_its_place():
    load()
    shutil.copy(cache.entry_for(files()), cache.entry_for(files(STRONGER)))
    assert max(load(STRONGER)["tables"]["hoist/strengths"]["values"]["value"]["cells"]) == 17
    assert load() == SOUND


@pytest.mark.parametrize(
    "changed", ["catalog/compile/expressions/checker.py", "language/units.py", "schemas/rules.schema.json", "version"]
)
def test_another_engine_has_other_entries(tmp_path, monkeypatch, changed):
    original, engine = cache.entry_for(files()), tmp_path / "engine"
    for part in ("catalog", "language"):
        shutil.copytree(Path(cache.__file__).parents[1] / part, engine / part)
    shutil.copytree(cache.BUILT_IN / "schemas", engine / "schemas")
    monkeypatch.setattr(cache, "__file__", str(engine / "catalog" / "cache.py"))
    monkeypatch.setattr(cache, "BUILT_IN", engine)
    monkeypatch.setattr(cache, "_engine_digest", cache._engine_digest.__wrapped__)
    assert cache.entry_for(files()) == original
    if changed == "version":
        monkeypatch.setattr(cache, "__version__", "999")
    else:
        (engine / changed).write_bytes((engine / changed).read_bytes() + b"\n")
    assert cache.entry_for(files()) != original


@pytest.mark.parametrize(
    "spoil",
    [lambda entry: entry.parent.rmdir() or entry.parent.touch(), Path.mkdir, lambda entry: os.mkfifo(entry)],
    ids=["the folder is a file", "the entry is a folder", "the entry is a pipe"],
)
def test_something_in_the_way_is_harmless(folder, spoil):
    folder.mkdir()
    spoil(cache.entry_for(files()))
    assert load() == load() == SOUND


def test_a_failed_write_leaves_nothing(folder, monkeypatch):
    def full(path, content):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", full)
    assert load() == SOUND
    assert list(folder.iterdir()) == []


def test_readers_and_writers_at_once_never_see_a_part(folder):
    entry = cache.entry_for(files())
    cache.store(entry, SOUND)
    with ThreadPoolExecutor(8) as pool:
        read = list(pool.map(lambda _: cache.store(entry, SOUND) or cache.fetch(entry), range(100)))
    assert read == [SOUND] * 100
    assert list(folder.iterdir()) == [entry]


def test_only_old_entries_are_cleared_away(folder):
    folder.mkdir()
    old = [folder / name for name in ("catalog-2024.pdf", *(f"catalog-{number:064x}.json" for number in range(50)))]
    for age, path in enumerate(old):
        path.touch()
        os.utime(path, (age, age))
    load()
    assert set(folder.iterdir()) == {old[0], *old[-39:], cache.entry_for(files())}


def test_a_faulty_catalogue_is_not_kept(folder):
    with pytest.raises(CatalogError):
        load((STRENGTHS, "| 16", "| x"))
    assert not folder.exists()


@pytest.mark.parametrize("setting", ["off", ""])
def test_it_can_be_switched_off(tmp_path, monkeypatch, compilations, setting):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("BELTRULES_CACHE", setting)
    assert load() == load() == SOUND
    assert (len(compilations), list(tmp_path.iterdir())) == (2, [])


def test_its_usual_place(tmp_path, monkeypatch):
    monkeypatch.delenv("BELTRULES_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert cache.entry_for(files()).parent == tmp_path / "beltrules"


@pytest.mark.parametrize("count", [0, 2**16], ids=["few items", "more than two bytes can number"])
def test_packing_tells_equal_cells_of_other_types_apart(count):
    compiled = json.loads(json.dumps(SOUND))
    cells = [0, 0.0, -0.0, False, None, "", 1, 1.0, True, "1", "1.0", *(number / 7 for number in range(count))]
    compiled["tables"]["hoist/strengths"]["values"]["value"]["cells"] = cells
    assert json.dumps(unpacked(json.loads(json.dumps(packed(compiled))))) == json.dumps(compiled)


def test_packing_keeps_every_value_with_its_type_and_order():
    whole = json.dumps(SOUND)
    assert json.dumps(unpacked(json.loads(json.dumps(packed(SOUND))))) == whole == json.dumps(SOUND)

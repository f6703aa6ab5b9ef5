"""The cache on disk saves time, and whatever state it is in, it changes no result."""

import os
import subprocess
import sys

import pytest
from samples import ROOT

from clausewise import cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv(cache.VARIABLE, str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def rules(tmp_path, monkeypatch, write):
    """A program of one file, whose hash is taken anew at each look."""
    file = write("program/clauses/rule.yaml", "q: 1.5")
    monkeypatch.setattr(cache, "PACKAGE", tmp_path / "program")
    monkeypatch.setattr(cache, "SHIPPED", file.parent)
    monkeypatch.setattr(cache, "_version", cache._content_hash)
    return file


def entries(folder):
    return [path for path in folder.rglob("*") if path.is_file()]


def test_what_was_worked_out_is_read_back(folder, rules):
    assert [cache.on_disk("key", lambda: "first"), cache.on_disk("key", lambda: "second")] == ["first", "first"]
    assert cache.on_disk("other key", lambda: "third") == "third"


def test_an_edit_is_seen_even_with_the_same_size_and_time(folder, rules):
    cache.on_disk("key", rules.read_text)
    before = rules.stat()
    rules.write_text("q: 2.5")
    os.utime(rules, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert cache.on_disk("key", rules.read_text) == "q: 2.5"


def test_files_edited_under_a_running_program_are_not_stored_as_the_old_ones(folder, rules, monkeypatch):
    at_start = cache._content_hash()
    monkeypatch.setattr(cache, "_version", lambda: at_start)
    rules.write_text("q: 2.5")
    cache.on_disk("key", rules.read_text)
    assert not entries(folder)


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-3], lambda data: data.replace(b"1.5", b"9.5")]
)
def test_a_damaged_entry_is_worked_out_again(folder, rules, damage):
    cache.on_disk("key", rules.read_text)
    [entry] = entries(folder)
    entry.write_bytes(damage(entry.read_bytes()))
    assert cache.on_disk("key", rules.read_text) == "q: 1.5"


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_an_entry_that_others_could_write_is_not_read(folder, rules):
    cache.on_disk("key", lambda: "first")
    entries(folder)[0].chmod(0o666)
    assert cache.on_disk("key", lambda: "second") == "second"


def test_a_folder_that_cannot_be_made_is_no_fault(folder, rules):
    folder.write_text("a file in its place")
    assert cache.on_disk("key", lambda: "worked out") == "worked out"


def test_old_versions_go_and_nothing_else(folder, rules, write):
    other = write("cache/notes/mine.txt", "keep")
    for version in range(cache._VERSIONS_KEPT + 3):
        rules.write_text(f"q: {version}")
        cache.on_disk("key", rules.read_text)
    assert len(entries(folder)) == cache._VERSIONS_KEPT + 1 and other.exists()


def test_a_check_prints_the_same_from_an_empty_cache_and_a_full_one(folder):
    design = ROOT / "docs" / "examples" / "building_cadiz.yaml"
    command = [sys.executable, "-m", "clausewise", "check", design, "--format", "json"]
    worked_out, read_back = (subprocess.run(command, capture_output=True).stdout for _ in range(2))
    assert entries(folder) and b'"checksum"' in worked_out and read_back == worked_out

import json
import random
from pathlib import Path

import pytest

from clausewise import InputError
from clausewise.files.located import plain
from clausewise.files.yaml_editing import remove_value, set_value, value_at
from clausewise.files.yaml_reader import parse_yaml

TEXT = """\
# A tank
title: NO
site:
  a_gR: 0,20 g      # from the map
  K: 010

# The shell
tank:
  R:                # radius
courses:            # from the bottom up
  - {h: 2,5 m, s: 6 mm}   # thickest
  - h: 2 m
    s: 5 mm
"""


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        (["site", "a_gR"], "0.3 g", "0,20 g      #", "0.3 g       #"),
        (["site", "zone"], "3", "010\n", "010\n  zone: 3\n"),
        (["tank", "R"], "6 m", " R:    ", " R: 6 m"),
        (["courses", 0, "h"], "3 m", "2,5 m", "3 m"),
        (["courses", 0, "s"], "6,5 mm", "6 mm", "'6,5 mm'"),
        (["courses", 0, "name"], "a", "6 mm}", "6 mm, name: a}"),
        (["courses", 1, "name"], "a", "5 mm\n", "5 mm\n    name: a\n"),
        (["courses", 2], {"h": "1 m"}, "5 mm\n", "5 mm\n  - {h: 1 m}\n"),
        (["soil", "wet"], True, "5 mm\n", "5 mm\nsoil:\n  wet: true\n"),
        (["title"], "A: #1", "NO", "'A: #1'"),
        (["title"], "true", "NO", '"true"'),
        (["title"], "two\nlines", "NO", '"two\\nlines"'),
        (["soil"], None, "5 mm\n", "5 mm\nsoil:\n"),
        (["site", "K"], None, " 010", ""),
        (["codes"], ["A", "B"], "5 mm\n", "5 mm\ncodes: [A, B]\n"),
    ],
)
def test_only_the_value_changes(path, value, old, new):
    assert set_value(TEXT, path, value) == TEXT.replace(old, new)


@pytest.mark.parametrize(
    ("path", "old", "new"),
    [
        (["site", "K"], "  K: 010\n", ""),
        (["site", "a_gR"], "a_gR: 0,20 g      #", "#"),
        (["courses", 0, "h"], "h: 2,5 m, ", ""),
        (["courses", 0, "s"], ", s: 6 mm", ""),
        (["courses", 1], "  - h: 2 m\n    s: 5 mm\n", ""),
        (["soil", "phi"], "", ""),
    ],
)
def test_only_the_value_is_removed(path, old, new):
    assert remove_value(TEXT, path) == TEXT.replace(old, new)


def test_a_file_of_a_table_gives_way_to_rows():
    assert set_value("layers: a.csv  # logs\nb: 1\n", ["layers"], [{"h": "1 m"}]) == (
        "layers:  # logs\n  - {h: 1 m}\nb: 1\n"
    )


def test_json_stays_json():
    text = set_value('{\n\t"tank": {"R": "6 m", "q": 1}\n}', ["tank", "H"], "7 m")
    assert json.loads(remove_value(text, ["tank", "R"])) == {"tank": {"q": 1, "H": "7 m"}}


def test_an_alias_is_written_out_and_its_anchor_is_not_changed_unawares():
    text = "courses:\n  - &a {h: 2 m, s: 6 mm}\n  - *a\n"
    assert set_value(text, ["courses", 1, "s"], "5 mm") == text.replace("*a", "{h: 2 m, s: 5 mm}")
    rows = plain(parse_yaml(set_value(text, ["courses", 0, "s"], "8 mm"), ""))["courses"]
    assert [row["s"] for row in rows] == ["8 mm", "6 mm"]


def test_a_row_beyond_the_end_is_refused():
    with pytest.raises(InputError, match=r"courses\.7\.h cannot be changed"):
        set_value(TEXT, ["courses", 7, "h"], "1 m")


def paths_in(data, path=()):
    items = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
    for key, item in items:
        yield (*path, key)
        yield from paths_in(item, (*path, key))


def test_edits_of_the_examples_keep_their_comments():
    draw = random.Random(1)
    for file in sorted((Path(__file__).parents[2] / "docs/examples").glob("*.yaml"))[:12]:
        text = file.read_text(encoding="utf-8")
        data = parse_yaml(text, "")
        leaves = [path for path in paths_in(data) if not isinstance(value_at(data, path), dict | list)]
        for path in draw.sample(leaves, 3):
            value = draw.choice(["1,5 m", "- [x", "ñ: 'a'", False, "*a", "50 %"])
            changed, removed = set_value(text, path, value), remove_value(text, path)
            assert value_at(parse_yaml(changed, ""), path) == value
            assert changed.count("#") == removed.count("#") == text.count("#")

"""Drawings are true to their scale, and show as much as is known."""

import re
from xml.etree import ElementTree

import pytest
from reports import manual_pictures, sample_mast

import clausewise
from clausewise.catalogue.loader import drawings_in, load_catalogue
from clausewise.errors import InputError

SVG = "{http://www.w3.org/2000/svg}"


def labels(svg):
    return ["".join(text.itertext()).replace("\xa0", " ") for text in ElementTree.fromstring(svg).iter(f"{SVG}text")]


def only_drawing(result, *language, **notation):
    ((caption, svg),) = result.drawings(*language, **notation).items()
    return caption, svg


def with_shapes(folder, *shapes):
    return sample_mast.changed_clauses(folder / "clauses", lambda rules: rules["drawings"][0]["shapes"].extend(shapes))


def test_a_drawing_measures_on_paper_what_its_scale_says():
    caption, svg = only_drawing(sample_mast.check())
    assert caption == "Elevation of the mast. Scale 1:250"  # 12 m in a room of 55 mm needs 1:218
    root = ElementTree.fromstring(svg)
    assert root.get("width") == f"{root.get('viewBox').split()[2]}mm"
    shaft = [float(number) for number in re.findall(r"-?[\d.]+", root.find(f"{SVG}path").get("d"))]
    assert shaft == [0, 0, -500 / 250, -12_000 / 250]


def test_dimensions_and_forces_carry_symbols_values_and_units():
    assert {"H = 12 m", "e = 0.5 m", "Waist; F = 4.049 kN", "5 m"} <= set(labels(only_drawing(sample_mast.check())[1]))


def test_labels_follow_the_language_units_and_digits():
    _, svg = only_drawing(sample_mast.check(), "es", units="American", digits=3)
    assert {"H = 39,4 ft", "Waist; F = 0,91 kip", "10 ft"} <= set(labels(svg))


def test_what_has_no_value_is_left_out():
    shown = labels(only_drawing(sample_mast.check(sample_mast.design(v=None, e=None)))[1])
    assert "H = 12 m" in shown
    assert not any("=" in label for label in shown if label != "H = 12 m")


def test_there_is_no_drawing_until_its_first_shape_is_known():
    design = sample_mast.design()
    del design["mast_levels"]
    assert sample_mast.check(design).drawings() == {}


def test_a_name_stays_text():
    design = sample_mast.design()
    design["mast_levels"][0]["name"] = "</text><script>&"
    assert any(label.startswith("</text><script>&; ") for label in labels(only_drawing(sample_mast.check(design))[1]))


def test_labels_do_not_cover_each_other_however_many_rows():
    levels = [{"h": "3 m", "A": "1 m2", "F_Rd": "9 kN"}] * 80
    _, svg = only_drawing(sample_mast.check(sample_mast.design() | {"mast_levels": levels}))
    grounds = ElementTree.fromstring(svg).findall(f"{SVG}rect")[1:]
    boxes = [[float(ground.get(key)) for key in ("x", "y", "width", "height")] for ground in grounds]
    assert len(boxes) > 5
    for at, (x, y, width, height) in enumerate(boxes):
        assert not any(x < a + c and a < x + width and y < b + d and b < y + height for a, b, c, d in boxes[:at])


@pytest.mark.parametrize(
    ("shape", "cause"),
    [
        ({"line": [[0, 0], ["v", 0]]}, "where a length is needed"),
        ({"line": [[0, 0], ["p(1 m)", 0]]}, "calls no function"),
        ({"box": [[0, 0]]}, "takes two points"),
        ({"circle": [0, 0]}, "needs radius"),
        ({"note": [0, 0], "shows": "W"}, "not a known quantity"),
        ({"note": [0, 0], "shows": "mast_levels.F"}, "is a column"),
        ({"push": [0, 0], "towards": 90}, "stands for an angle"),
        ({"style": "steel"}, "exactly one of"),
    ],
)
def test_a_faulty_shape_is_refused_at_its_line(tmp_path, shape, cause):
    with pytest.raises(InputError, match=rf"rules\.yaml:\d+.*{cause}"):
        sample_mast.check(clauses=with_shapes(tmp_path, shape))


def test_every_shipped_part_has_a_drawing():
    catalogue = load_catalogue(codes=())
    parts = {name for name, section in catalogue.vocabulary.sections.items() if section.kind == "part"}
    # The springs under a tank have no shape of their own.
    assert parts - {drawing.part for drawing in drawings_in(catalogue)} <= {"tank_foundation"}


def test_the_tank_is_drawn_with_its_courses_liquid_and_wave():
    design = {
        "codes": ["EN1998-4"],
        "tank": {"shape": "vertical_cylinder", "R": "5 m", "H": "6 m", "freeboard": "1 m", "d_max": "0.4 m"},
        "courses": [{"h": "3.5 m", "s": "8 mm"}, {"h": "3.5 m", "s": "6 mm"}],
    }
    shown = labels(only_drawing(clausewise.check(design))[1])
    assert {"R = 5 m", "H = 6 m", "hfb = 1 m", "dmax = 0.4 m", "s = 8 mm", "s = 6 mm", "h = 3.5 m"} <= set(shown)


def test_the_manual_shows_the_angles_as_they_are_drawn_today():
    assert manual_pictures.WALL_ANGLES.read_text(encoding="utf-8") == manual_pictures.wall_angles()

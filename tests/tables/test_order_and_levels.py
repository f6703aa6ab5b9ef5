"""Rows the wrong way up, levels, depths, and logs with a row for each test."""

import json

import pytest
from reading import AROUND, SITE, Read, design_with, refusal

import clausewise
from clausewise.design.reader import read_design


def floors(names, masses=(1, 2, 3)):
    return "name,h [m],m [t]\n" + "".join(f"{name},3,{mass}00\n" for name, mass in zip(names, masses, strict=True))


@pytest.mark.parametrize(
    "names",
    [
        ["Story1", "Story2", "Story3"],
        ["Ground", "Offices", "Roof"],
        ["Sótano 2", "Sótano 1", "Baja"],
        ["Primera", "Segunda", "Cubierta"],
        ["Shops", "Flats", "Roof"],
        ["P-9", "P-10", "P-11"],
        ["Nivel -1", "Nivel 0", "Nivel 1"],
    ],
)
@pytest.mark.parametrize("step", [1, -1])
def test_names_tell_the_order(write, names, step):
    read = Read("storeys", write("t.csv", floors(names[::step], (1, 2, 4)[::step])))
    assert (read.names, read["m"], read.record.is_reversed) == (names, [100e3, 200e3, 400e3], step < 0)
    assert read.doubts == ""


@pytest.mark.parametrize(
    ("table", "content"),
    [
        ("storeys", "h [m],k [MN/m]\n3,110\n3,170\n3,220\n4,200\n"),
        ("storeys", floors(["Story1", "Story10", "Story2"], (1, 2, 4))),
        ("storeys", "#,k [MN/m]\n1,110\n2,170\n3,220\n"),
        ("courses", "course,h [m],t [mm]\n1,2,6\n2,2,6\n3,2,9\n"),
        ("layers", "h [m],Vs [m/s]\n9,600\n7,310\n4,150\n"),
    ],
)
def test_a_hint_is_a_doubt_until_the_order_is_stated(write, table, content):
    path = write("t.csv", content)
    assert "order: top_down" in Read(table, path).doubts
    down, up = (Read(table, path, order=order) for order in ("top_down", "bottom_up"))
    assert (down.doubts, up.doubts) == ("", "")
    assert down.record.lines == up.record.lines[::-1] and down.record.is_reversed == (table != "layers")


def test_a_counter_that_counts_down(write):
    assert Read("storeys", write("t.csv", "Nº,m [t]\n3,250\n2,380\n1,420\n"))["m"] == [420e3, 380e3, 250e3]


def test_courses_named_from_the_top_and_thickening(write):
    assert Read("courses", write("t.csv", "Virola,Altura [m],e [mm]\n3,2,6\n2,2,7\n1,2,9\n"))["s"] == [9e-3, 7e-3, 6e-3]


def test_rows_typed_in_the_design_are_doubted_and_never_turned():
    rows = [{"name": "Roof", "h": "3 m"}, {"name": "First", "h": "4 m"}]

    def status(**more):
        result = clausewise.check({**AROUND["storeys"], "storeys": rows, **more})
        return result.values["storeys.h"], {c.id: c.status for c in result.clauses}.get("inputs/storeys")

    assert status() == ([3, 4], "doubtful")
    assert status(justify={"storeys": "The lower roof carries a penthouse."}) == ([3, 4], "justified")
    assert status(storeys={"order": "top_down", "rows": rows}) == ([4, 3], None)


def test_a_stated_order_survives_in_a_stored_result(write):
    design = design_with("storeys", write("t.csv", "h [m],k [MN/m]\n4,110\n3,170\n"), order="bottom_up")
    assert read_design(clausewise.check(design).to_dict()["design"]).doubts == ()


@pytest.mark.parametrize(
    ("content", "more"),
    [
        ("Cota [m],m [t]\n4.5,400\n7.5,300\n10.5,200\n", {}),
        ("z [m],m [t]\n10.5,200\n7.5,300\n4.5,400\n", {}),
        ("h [m],m [t]\n4.5,400\n7.5,300\n10.5,200\n", {}),
        ("name,h [m],m [t]\nRoof,10.5,200\nL2,7.5,300\nL1,4.5,400\n", {}),
        ("Story,Height [m],Elevation [m],m [t]\nC,3,10.5,200\nB,3,7.5,300\nA,4.5,4.5,400\nBase,0,0,31\n", {}),
        ("Story,Elevation [m],m [t]\nBase,98,\nA,102.5,400\nB,105.5,300\nC,108.5,200\n", {}),
        ("Nivel [m],m [t]\n654.5,400\n657.5,300\n660.5,200\n", {"base": "650 m"}),
    ],
)
def test_levels(write, content, more):
    read = Read("storeys", write("t.csv", content), **more)
    assert (read["h"], read["m"], read.doubts) == ([4.5, 3, 3], [400e3, 300e3, 200e3], "")


def test_levels_that_cannot_be_told(write):
    assert "base: LEVEL" in refusal("storeys", write("t.csv", "Cota [m],m [t]\n654.5,400\n657.5,300\n"))
    assert "levels or depths give 3 m" in refusal("storeys", write("t.csv", "h [m],Cota [m]\n4,4\n3.5,7\n"))
    assert "may be elevations" in refusal("layers", write("t.csv", "Base [m],soil\n39,clay\n35.5,sand\n"))
    assert "look like levels" in Read("storeys", write("t.csv", "h [m],m [t]\n3,400\n6,300\n")).doubts


@pytest.mark.parametrize("heights", [[2.4, 2, 1.5, 0.6], [2, 2, 2.4], [2, 1.5, 1, 0.5]])
def test_true_heights_stay(write, heights):
    read = Read("courses", write("t.csv", "h [m],s [mm]\n" + "".join(f"{height},8\n" for height in heights)))
    assert (read["h"], read.doubts) == (heights, "")


@pytest.mark.parametrize(
    ("content", "more"),
    [
        ("From [m],To [m],soil\n0,2,clay\n2,5.5,sand\n", {}),
        ("From [m],To [m],soil\n2,5.5,sand\n0,2,clay\n", {}),
        ("Base [m],soil\n2,clay\n5.5,sand\n", {}),
        ("Desde (m);Hasta (m);Suelo\n0;-2;Arcilla\n-2;-5,5;Arena\n", {}),
        ("Prof. (m);Litología\n0,00-2,00;Arcilla\n2,00 – 5,50;Arena\n", {}),
        ("Top [m],Bottom [m],soil\n41,39,clay\n39,35.5,sand\n", {"base": "41 m"}),
    ],
)
def test_depths(write, content, more):
    read = Read("layers", write("t.csv", content), **more)
    assert (read["h"], read["soil"]) == ([2, 3.5], ["clay", "sand"])


@pytest.mark.parametrize("rows", ["0,2\n3,6", "1,2\n2,6", "0,3\n2,6", "41,39\n39,35"])
def test_depths_that_do_not_follow_on_are_refused(write, rows):
    assert "should begin at" in refusal("layers", write("t.csv", f"From [m],To [m]\n{rows}\n"))


@pytest.mark.parametrize(
    "content",
    [
        "Depth [m],N,USCS\n1.5,8,SM\n3,11,SM\n4.5,14,SP\n6.5,R,SP\n",
        "Prof. (m);Golpeo;Suelo\n1,2-1,8;8;Arena\n2,7-3,3;11;Arena\n4,2-4,8;14;Arena\n6,2-6,8;50/12;Arena\n",
        "From [m],To [m],Depth [m],N,soil\n0,7.5,1.5,8,sand\n0,7.5,3,11,sand\n,,4.5,14,\n,,6.5,>50,\n",
        "Top [m],Base [m],Depth [m],N,soil\n0,7.5,,,sand\n,,1.5,8,\n,,3,11,\n,,4.5,14,\n,,6.5,R,\n",
        "h [m],z [m],N,soil\n7.5,1.5,8,sand\n,3,11,\n,4.5,14,\n,6.5,Rechazo,\n",
    ],
)
def test_a_row_for_each_test(write, content):
    """The first two tests meet at the water table, 2 m down, and the others midway."""
    read = Read("layers", write("t.csv", content), fill={"gamma": "19 kN/m3"})
    assert (read["h"], read["z"], read["N_SPT"]) == ([2, 1.75, 1.75, 2], [1.5, 3, 4.5, 6.5], [8, 11, 14, 50])
    assert (read["soil"], read["gamma"]) == (["sand"] * 4, [19e3] * 4)


@pytest.mark.parametrize(
    ("cell", "soil"),
    [
        ("SP-SM", "sand"),
        ("CL-ML", "silt"),
        ("ch", "clay"),
        ("Arena limosa (SM)", "sand"),
        ("ARCILLA ARENOSA", "clay"),
        ("Limo arenoso", "silt"),
        ("Firm brown CLAY with pockets of sand", "clay"),
        ("Arena con algo de grava", "sand"),
        ("Arenisca", "rock"),
        ("Tierra vegetal", "other"),
    ],
)
def test_soil_names(write, cell, soil):
    assert Read("layers", write("t.csv", f"h [m],soil\n2,{cell}\n"))["soil"] == [soil]


@pytest.mark.parametrize("cell", ["Relleno", "Arcilla con lentejones de arena", "Made ground"])
def test_a_soil_that_might_hide_sand_is_the_user_s_to_name(write, cell):
    path = write("t.csv", f"h [m],soil\n2,{cell}\n")
    assert "values: {" in refusal("layers", path)
    assert Read("layers", path, values={cell: "silt"})["soil"] == ["silt"]


def test_bounds_are_read_on_the_safe_side(write):
    read = Read("layers", write("t.csv", "h [m],N (golpes),Finos %,IP (%)\n1,<4,<12,NP\n1,-,>35,14\n1,50+,–,-\n"))
    assert (read["N_SPT"], read["fines"], read["PI"]) == ([0, None, 50], [0, 0.35, None], [0, 14, None])


HOLES = "borehole,soil,h [m],gamma [kN/m3],z [m],N_SPT,fines [%]\n" + "".join(
    f"{name},clay,2,18,,,\n{name},sand,4,20,4,{blows},4\n" for name, blows in [("A", 26), ("B", 4), ("C", 22)]
)


@pytest.mark.parametrize(("asked", "verdict", "blows"), [("all", "fail", 4), (["A", "C"], "pass", 22)])
def test_the_worst_borehole_governs(write, asked, verdict, blows):
    result = clausewise.check(design_with("layers", write("t.csv", HOLES), borehole=asked))
    assert (result.verdict, result.values["layers.N_SPT"]) == (verdict, [None, blows])
    stored = result.to_dict()
    assert [one["name"] for one in stored["alternatives"] if one["governs"]] == [stored["tables"][0]["block"]]
    assert any("A passes" in warning for warning in result.warnings)
    assert clausewise.verify(write("result.json", json.dumps(stored))).reproduced


def test_the_worst_borehole_governs_each_row_of_a_sweep(write):
    path = write("t.csv", HOLES)
    inputs = {"site.a_gR": [0.1, 1.8]}
    each, alone = (
        clausewise.vectorize(design_with("layers", path, borehole=asked), inputs, ["verdict", "site.FS_L"])(inputs)
        for asked in ("all", "B")
    )
    assert list(each["verdict"]) == ["pass", "fail"] and each["site.FS_L"][1] == alone["site.FS_L"][1]


def test_a_list_of_files_is_checked_in_turn(write):
    header, *rows = HOLES.splitlines()
    files = [str(write(f"{at}.csv", "\n".join([header, *rows[at : at + 2]]))) for at in (0, 2)]
    assert clausewise.check({**SITE, "layers": files}).verdict == "fail"


def test_what_follows_one_calculation_asks_for_one_borehole(write):
    with pytest.raises(clausewise.InputError, match="several tables for layers"):
        clausewise.closed_form(design_with("layers", write("t.csv", HOLES), borehole="all"), "site.FS_L")

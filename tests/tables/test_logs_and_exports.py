"""What structural programs, laboratories and inspectors put beside the rows that matter."""

import pytest
from reading import Read, refusal

FLOORS = "name,h [m],m [t]\n1,4,420\n2,3,380\n3,3,250\n"


def floors(*names):
    return "name;h [m];m [t]\n" + "".join(f"{name};3;{100 + at}\n" for at, name in enumerate(names))


@pytest.mark.parametrize(
    "content",
    [
        FLOORS + "Masa total,10,1100\n",
        FLOORS + "TOTAL EDIFICIO,10,1050\nMedia,3.33,350\n",
        FLOORS + "Mean,3.33,350\nMax,4,420\nDrawn in March\n",
        FLOORS.replace("3,3,", "Subtotal 1-2,7,800\n3,3,"),
    ],
)
def test_a_summary_is_no_storey(write, content):
    read = Read("storeys", write("t.csv", content))
    assert read["m"] == [420e3, 380e3, 250e3] and read.left_out


def test_a_middle_course_is_no_mean(write):
    content = "Virola;h [m];s [mm]\nInferior;2;14\nSegunda;2;12\nMedia;2;10\nSuperior;2;8\nTecho;;5\n"
    assert Read("courses", write("t.csv", content))["s"] == [0.014, 0.012, 0.010, 0.008]


def test_a_first_row_that_adds_up_the_others(write):
    path = write("t.csv", FLOORS.replace("1,4", "Building,10,1050\n1,4"))
    assert "leave_out: [2]" in refusal("storeys", path)
    assert Read("storeys", path, keep=[2])["h"] == [10, 4, 3, 3]


@pytest.mark.parametrize("last", ["Roof,,", "Story4,tbc,tbc"])
def test_a_storey_without_numbers_is_not_dropped(write, last):
    path = write("t.csv", f"{FLOORS}{last}\n")
    if "tbc" in last:
        assert "t.csv:5" in refusal("storeys", path)
    else:
        assert Read("storeys", path)["m"] == [420e3, 380e3, 250e3, None]


@pytest.mark.parametrize(
    "names",
    [
        ("I", "II", "III"),
        ("Bottom", "Middle", "Top"),
        ("B2", "B1", "G", "1", "2"),
        ("B3", "B2", "B1", "G"),
        ("B1", "B2", "B3"),
        ("Block B 1", "Block B 2"),
    ],
)
def test_names_tell_the_order_either_way_up(write, names):
    for listed in (names, names[::-1]):
        read = Read("storeys", write("t.csv", floors(*listed)))
        assert (read.names, read.doubts) == (list(names), "")


@pytest.mark.parametrize(
    ("names", "doubt"),
    [
        (("1", "2-5", "Roof"), "stand for several"),
        (("Baja", "Tipo (x4)", "Cubierta"), "stand for several"),
        (("Story2", "Story1", "Story2", "Story1"), "comes twice"),
        (("1", "2", "4", "5"), '"4" follows "2"'),
        (("P2", "P1", "Acceso", "PB", "S1", "S2"), "out of order"),
        (("0-1", "1-2", "2-3"), ""),
        (("Ground", "Typical", "Typical", "Roof"), ""),
        (("-1", "1", "2"), ""),
        (("+3.00", "+6.00", "+9.00"), ""),
    ],
)
def test_names_that_deny_one_row_for_each_storey(write, names, doubt):
    doubts = Read("storeys", write("t.csv", floors(*names))).doubts
    assert doubt in doubts if doubt else not doubts


def test_levels_from_the_roof_down_without_names(write):
    assert "look like levels" in Read("storeys", write("t.csv", "h [m],m [t]\n10,300\n7,400\n4,400\n")).doubts


@pytest.mark.parametrize(
    "words",
    [
        "Relleno de arcilla",
        "MADE GROUND: gravelly CLAY",
        "Jabre de granito",
        "Fango con algo de arcilla",
        "Soft CLAY with bands of loose sand",
        "Silty CLAY (SC)",
    ],
)
def test_a_description_does_not_clear_what_may_be_sand(write, words):
    assert "values:" in refusal("layers", write("t.csv", f"h [m];soil\n2;{words}\n"))


def test_the_blows_of_another_sampler(write):
    path = write("t.csv", "Ensayo;Prof. (m);N30;Suelo\nSPT-1;1,5;8;Arena\nMI-1;2,4;34;Arena\nSPT-2;3;9;Arena\n")
    assert "leave_out: [3]" in refusal("layers", path)
    assert Read("layers", path, leave_out=[3])["N_SPT"] == [8, 9]
    assert Read("layers", path, keep=[3])["N_SPT"] == [8, 34, 9]


def test_counts_as_british_logs_print_them(write):
    log = "z [m];N;soil\n1.5;N=14 (2,3/3,3,4,4);sand\n3;N=50/120mm;sand\n"
    assert Read("layers", write("t.csv", log))["N_SPT"] == [14, 50]
    assert "t.csv:3" in refusal("layers", write("t.csv", log.replace("120", "450")))


def test_fines_without_a_unit_are_a_fraction_only_under_their_key(write):
    assert "has no unit" in refusal("layers", write("t.csv", "h [m];Finos\n2;0,8\n"))
    assert Read("layers", write("t.csv", "h [m];fines\n2;0,8\n"))["fines"] == [0.8]


def test_lengths_as_on_drawings(write):
    read = Read("courses", write("t.csv", "Height (ft)\tThickness (in)\n8'-6\"\t1 1/8\n8'\t3/8\n"))
    assert (read["h"], read["s"]) == ([2.5908, 2.4384], [0.028575, 0.009525])
    assert Read("storeys", write("t.csv", "Planta;Cota (m)\nP2;+6,50\nP1;+3,50\nPB;±0,00\n"))["h"] == [3.5, 3]


@pytest.mark.parametrize(
    ("table", "content", "heading"),
    [
        ("layers", "h (m);Unit weight (kN/m3)\n;submerged\n2;9\n", "Unit weight submerged [kN/m3]"),
        ("storeys", "Floor;Mass (kg)\n;x1000\n1;400\n", "Mass x1000 [kg]"),
        ("courses", "Course;Thickness (mm);\n;Nominal;Measured\n1;12;9\n", "Thickness Nominal [mm]"),
    ],
)
def test_words_under_a_heading_are_part_of_it(write, table, content, heading):
    assert f'has no column "{heading}"' in refusal(table, write("t.csv", content))


@pytest.mark.parametrize(("start", "is_repeated"), [(1.5, True), (2.5, False)])
def test_two_pushes_of_a_cone(write, start, is_repeated):
    pytest.importorskip("python_ags4")
    lines = ["GROUP,SCPT", "HEADING,LOCA_ID,SCPG_TESN,SCPT_DPTH,SCPT_RES,SCPT_FRES", "UNIT,,,m,MPa,kPa"]
    lines += [f"DATA,C1,{push},{z},5,40" for push, z in [(1, 1), (1, 2), (2, start), (2, 3)]]
    path = write("t.ags", "".join('"' + line.replace(",", '","') + '"\n' for line in lines))
    if is_repeated:
        assert '"C1/2"' in refusal("cpt", path)
    else:
        assert Read("cpt", path)["z"] == [1, 2, 2.5, 3]


@pytest.mark.parametrize("between", [",ft,kg", "Floor,h,m\n,ft,kg"])
def test_units_that_change_part_of_the_way_down(write, between):
    path = write("t.csv", f"Floor,h,m\n,m,t\n1,3,400\n{between}\n2,10,400000\n")
    assert "changes its unit" in refusal("storeys", path, join=True)


def test_a_borehole_s_name_under_the_header_is_no_unit(write):
    path = write("t.csv", "soil,h [m]\nS-1\nclay,2\nS-2\nsand,3\n")
    assert Read("layers", path, borehole="S-1")["soil"] == ["clay"]

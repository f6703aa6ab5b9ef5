"""Which rows and columns of a file are the table, and what is said of the others."""

import pytest
import yaml
from reading import AROUND, Read, refusal

import clausewise
from clausewise.design.reader import read_design
from clausewise.design.tables import read_dropped

FLOORS = "name,h [m],m [t],k [MN/m]\nA,3.8,410,250\nB,3.1,390,210\nC,3.1,240,120\n"
LOG = "soil,h [m],z [m],N_SPT\nclay,2,,\nsand,4,4,9\n"


@pytest.mark.parametrize(
    "header",
    [
        "Story,Height (m),Mass (t),Stiffness (MN/m)",
        "PLANTA,ALTURA [m],Masa sísmica [Tn],Rigidez [MN/m]",
        "Nombre,H,M,K\n,m,t,MN/m",
        "Floor,Height,Mass,Stiffness\n-,(m),(t),(MN/m)",
        "NAME,H [M],M [T],K [MN/M]",
        'name,h m,"mass, t",k_MN/m',
        ",Altura de la planta en m,storeys.m [t],k [MN/m]",
        '"Story","Story\nheight [m]",Mass [t],Stiffness [kN/mm]',
    ],
)
def test_headers(write, header):
    read = Read("storeys", write("t.csv", header + FLOORS[FLOORS.index("\n") :]))
    assert (read.names, read["h"], read["m"][0], read["k"][2]) == (["A", "B", "C"], [3.8, 3.1, 3.1], 410e3, 120e6)
    assert read.left_out == ""


def test_a_mass_by_its_weight(write):
    assert Read("storeys", write("t.csv", "h [m],Seismic weight [kN]\n3,3924\n"))["m"] == [400e3]


def test_a_header_over_two_rows(write):
    read = Read("layers", write("t.csv", "Profundidad (m);;Suelo;Vs\nde;a;;m/s\n0;2,5;Arcilla;150\n2,5;7;Grava;420\n"))
    assert (read["h"], read["soil"], read["v_s"]) == ([2.5, 4.5], ["clay", "gravel"], [150, 420])


@pytest.mark.parametrize("header", ["N60", "N1(60)", "γ′ [kN/m3]", "gamma_d [kN/m3]", "fs"])
def test_a_header_that_means_something_else_is_not_guessed(write, header):
    assert "ignore" in refusal("layers", write("t.csv", f"soil,h [m],{header}\nsand,2,12\n"))


def test_the_long_form_that_an_unknown_header_is_told_can_be_pasted(write):
    path = write("t.csv", "Story,Height [m],UX [kg],UY [kg]\n1,3,200000,210000\n")
    told = next(line for line in refusal("storeys", path).splitlines() if line.startswith("  storeys:"))
    pasted = yaml.safe_load(told.replace("ignore", "m", 1))
    design = read_design({**AROUND["storeys"], **pasted})
    assert design.values["storeys.m", (0,)] == 200e3
    assert design.tables[0].left_out[0].en == 'the column "UY [kg]"'


def test_columns_of_notes_are_named(write):
    read = Read("layers", write("t.csv", "soil,h [m],Notes,Driller says,,LL\nclay,2,firm,slow going,see photo,41\n"))
    assert all(name in read.left_out for name in ("Notes", "Driller says", "column 5", "LL"))


@pytest.mark.parametrize(
    "closing",
    [
        "Total,10,1040,580",
        "TOTAL:,,1040,",
        "Total edificio,,1040,",
        ",10,1040,",
        "Building,10,1040,580",
        ",,1040,",
        "Masses include 30 % of the imposed load",
        "Checked by,A. N.",
        "3 floors in all",
    ],
)
def test_totals_and_closing_remarks(write, closing):
    read = Read("storeys", write("t.csv", f"{FLOORS}{closing}\n"))
    assert read.names == ["A", "B", "C"] and "line 5" in read.left_out


def test_a_total_may_come_first_and_a_lone_row_is_none(write):
    assert Read("storeys", write("t.csv", FLOORS.replace("A,", "Total,10,1040,\nA,")))["h"] == [3.8, 3.1, 3.1]
    assert Read("storeys", write("t.csv", "name,m [t]\nTotal,900\n"))["m"] == [900e3]


def test_a_structural_program_s_table_of_masses(write):
    path = write(
        "t.csv", "TABLE: Masses\nStory,UX,UY\n,kg,kg\nStory2,250000,250000\nStory1,420000,420000\nBase,9000,9000\n"
    )
    assert 'no column "UX [kg]", "UY [kg]"' in refusal("storeys", path)
    assert Read("storeys", path, columns={"UX": "m", "UY": "ignore"})["m"] == [420e3, 250e3]


def test_the_blows_of_each_drive_are_left_out(write):
    read = Read("layers", write("t.csv", "h [m];Golpeo;N30\n2;3-4-5-6;9\n2;5-6-8-9;14\n"))
    assert read["N_SPT"] == [9, 14] and "Golpeo" in read.left_out


def test_a_first_row_of_numbers_is_no_header(write):
    assert "has no header" in refusal("spectrum", write("t.csv", "0,0.3\n1,0.4\n"), columns={"column 1": "T [s]"})


def test_a_row_that_happens_to_be_a_sum_is_not_dropped(write):
    assert Read("layers", write("t.csv", "soil,h [m],v_s [m/s]\nclay,2,100\nsand,3,200\nsand,5,300\n"))["h"] == [
        2,
        3,
        5,
    ]
    path = write("t.csv", "h [m],v_s [m/s]\n2,100\n3,200\n5,300\n")
    assert "keep: [4]" in refusal("layers", path)
    assert (Read("layers", path, keep=[4])["h"], Read("layers", path, leave_out=4)["h"]) == ([2, 3, 5], [2, 3])


def test_titles_and_remarks_among_the_rows_are_named(write):
    read = Read("layers", write("t.csv", "Job,4471\nLog 3\n\n" + LOG.replace("sand", "Water table,2.1\nsand")))
    assert read["h"] == [2, 4]
    assert all(words in read.left_out for words in ("Job 4471", "Log 3", "Water table 2.1"))


@pytest.mark.parametrize(
    "content",
    [
        f"S-1\n{LOG}\nS-2\n{LOG}",
        f"S-1\n{LOG}S-2\nsand,3,2,30\n",
        f"{LOG}\nsoil,h [m],z [m],N_SPT,v_s [m/s]\nsand,3,2,30,200\n",
        "Sondeo,soil,h [m]\nS-1,clay,2\n,sand,4\nS-2,sand,3\n",
        "soil,h [m],z [m],N_SPT\nS-1\nclay,2,,\nS-2\nsand,3,2,30\n",
    ],
)
def test_a_second_block_is_the_user_s_choice(write, content):
    assert "borehole: all" in refusal("layers", write("t.csv", content))


def test_the_block_that_is_asked_for(write):
    read = Read("layers", write("t.csv", f"Hole S-10\n{LOG}\nHole S-1\n{LOG.replace('9', '31')}"), borehole="S-1")
    assert read["N_SPT"] == [None, 31] and '"Hole S-10", lines 3-4' in read.left_out


def test_pages_of_one_table_are_joined_on_request(write):
    path = write("t.csv", f"{LOG}Page 2\nsoil,h [m],z [m],N_SPT\nsand,3,7,30\n")
    assert "join: true" in refusal("layers", path)
    assert Read("layers", path, join=True)["h"] == [2, 4, 3]


def test_data_above_the_header_is_never_a_title(write):
    assert "t.csv:1: this row holds numbers" in refusal("layers", write("t.csv", f"sand,4,3,5\n{LOG}"))


def test_a_block_under_unknown_headers_is_not_lost(write):
    path = write("t.csv", f"{LOG}\nkind,tk,dp,bl\nsand,3,2,5\n")
    assert "leave_out: [5-6]" in refusal("layers", path)
    assert Read("layers", path, leave_out="5-6")["h"] == [2, 4]
    read = Read("layers", write("t.csv", f"{LOG}\nrig,crew,day,hours\nR2,north,Monday,8\n"))
    assert read["h"] == [2, 4] and "lines 5-6, another table" in read.left_out


def test_a_layer_whose_name_begins_as_a_remark_does_is_read(write):
    assert Read("layers", write("t.csv", "name,soil,h [m]\nA,clay,2\nGroundwater zone,sand,3\n"))["h"] == [2, 3]


@pytest.mark.parametrize(
    ("content", "loads"),
    [
        ("h [m];Q [kN]\n3,5;1.800\n3;1.650\n", [1800, 1650]),
        ("h [m];Q [kN]\n3;1.234,5\n3;1.650\n", [1234.5, 1650]),
        ('h [m],Q [kN]\n3.5,"1,800"\n3,"12,650.5"\n', [1800, 12650.5]),
        ("h [m],Q [kN]\n3,950\n3,1.200\n", [950, 1200]),
        ("h [m],Q [kN]\n3.000,1.800\n3.000,1.650\n", [1.8, 1.65]),
        ("h [m],Q [kN]\n3,12.5\n3,1.800\n", [12.5, 1.8]),
        ("h [m];Q [kN]\n3;1,800\n3;1,650\n", [1.8, 1.65]),
        ("h [m];G [kN];Q [kN]\n3;2.400;1.800\n3;2.300;1.650\n", [1800, 1650]),
    ],
)
def test_thousands_are_decided_from_the_other_numbers_and_the_range(write, content, loads):
    assert Read("storeys", write("t.csv", content))["Q"] == [1000 * load for load in loads]


@pytest.mark.parametrize(
    "content", ["h [m];Q [kN]\n3;1.800\n3;1.650\n", "h [m],Q [kN]\n3.5,1.800\n3,950\n", "h [m],Q [kN]\n3,1.800\n3,5\n"]
)
def test_a_cell_with_two_readings_is_named(write, content):
    path = write("t.csv", content)
    assert 't.csv:2:2: "1.800" is ambiguous' in refusal("storeys", path)
    assert Read("storeys", path, decimal="point")["Q"][0] == 1.8e3


def test_a_column_without_a_unit_is_told_once_and_given_no_number(write):
    [*told] = refusal("storeys", write("t.csv", "h [m],m\n3,420000\n3,380000\n")).splitlines()
    assert len(told) == 2 and 'columns: {m: "m [UNIT]"}' in told[1] and "420000 t" not in told[0]


def test_the_record_is_in_the_result_and_a_warning_says_what_was_left_out(write):
    result = clausewise.check({**AROUND["storeys"], "storeys": str(write("t.csv", FLOORS + "Total,10,1040,\n"))})
    [record] = result.to_dict()["tables"]
    assert (record["file"], record["lines"], record["reversed"]) == ("t.csv", [2, 3, 4], False)
    assert record["columns"][2] == {"header": "m [t]", "key": "m", "unit": "t"}
    assert 'storeys, from t.csv. Left out: line 5 ("Total 10 1040"), a total.' in result.warnings


def test_pasted_text_keeps_an_unknown_column_for_the_user_to_name():
    vocabulary = read_design(AROUND["storeys"]).rulebook.vocabulary
    [table] = read_dropped("Planta\tAltura (m)\tUX (t)\nP1\t3,2\t410\n", "", "storeys", vocabulary)
    assert table.rows == [{"name": "P1", "h": "3.2 m"}] and table.record.columns[-1] == ("UX (t)", "", "")


def test_an_office_adds_its_own_spellings(write):
    rules = write(
        "rules/words.yaml", "scope: layers\nspellings: {h: {headers: [Dicke]}, soil: {choices: {clay: [Ton]}}}"
    )
    design = read_design(
        {**AROUND["layers"], "layers": str(write("t.csv", "Suelo,Dicke [m]\nTon,2\n"))}, folders=rules.parent
    )
    assert (design.values["layers.h", (0,)], design.values["layers.soil", (0,)]) == (2, "clay")

"""Workbooks, AGS4 and GEF files, and the formats that are not read."""

import shutil
import subprocess
import zipfile

import pytest
from reading import Read, refusal, workbook

LOG = [["soil", "h [m]", "z [m]", "N_SPT", "fines [%]"], ["clay", 2], ["sand", 4, 3, 9, 0.125], [None, None, 5, 14]]


@pytest.fixture(scope="module")
def books(tmp_path_factory):
    """One workbook with a hidden row, a hidden sheet, a percentage and merged cells, in each format."""
    folder = tmp_path_factory.mktemp("books")
    book = workbook(Cover=[["Ground report"]], Log=LOG, Old=LOG)
    sheet = book["Log"]
    sheet.row_dimensions[2].hidden, sheet["E3"].number_format, book["Old"].sheet_state = True, "0.0%", "hidden"
    sheet.merge_cells("A3:A4")
    sheet.merge_cells("B3:B4")
    book.save(folder / "log.xlsx")
    for ending in ("xls", "ods") if shutil.which("soffice") else ():
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        subprocess.run(["soffice", profile, "--headless", "--convert-to", ending, "log.xlsx"], cwd=folder, check=True)
    return folder


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_a_workbook_is_read_as_it_is_seen(books, ending):
    if not (books / f"log.{ending}").exists():
        pytest.skip("LibreOffice makes this file")
    read = Read("layers", books / f"log.{ending}")
    assert (read["soil"], read["h"], read["fines"]) == (["clay", "sand", "sand"], [2, 2, 2], [None, 0.125, None])
    assert (read.record.sheet, read.left_out) == ("Log", 'the sheet "Cover"; the hidden sheet "Old"')
    assert "Hidden in the workbook, and read all the same: line 2." in read.readings


def test_a_second_sheet_that_fits_is_the_user_s_choice(tmp_path):
    workbook(A=LOG[:2], B=LOG[:3]).save(path := tmp_path / "t.xlsx")
    assert "sheet: all" in refusal("layers", path)
    assert "The sheets are: A, B" in refusal("layers", path, sheet="C")
    read = Read("layers", path, sheet="b")
    assert (read["h"], read.left_out) == ([2, 4], 'the sheet "A"')
    assert [one.name for one in Read("layers", path, sheet="all").design.alternatives["layers"]] == ["A", "B"]


def test_a_formula_with_an_empty_result_is_empty_and_one_without_a_result_is_refused(tmp_path):
    workbook(A=[["h [m]", "N_SPT"], [2, '=IF(TRUE,"",1)']]).save(path := tmp_path / "t.xlsx")
    assert "t.xlsx:2:2: this formula was saved without its result" in refusal("layers", path)
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(tmp_path / "saved.xlsx", "w") as new:
        for name in old.namelist():
            new.writestr(name, old.read(name).replace(b'<c r="B2">', b'<c r="B2" t="str">'))
    assert Read("layers", tmp_path / "saved.xlsx")["N_SPT"] == [None]


@pytest.mark.parametrize(
    ("name", "content", "told"),
    [
        ("t.pdf", b"%PDF-1.7\n\xe2\xe3", "PDF format"),
        ("t.xls", b"<html><table><tr><td>h", "HTML format"),
        ("t.ags", b'"**PROJ"\n"*PROJ_ID"\n', "AGS3 format"),
        ("t.json", b'[{"h": 2}]', "JSON format"),
        ("t.xlsx", b"\xd0\xcf\x11\xe0" + bytes(600), "protected by a password"),
        ("t.xlsx", b"PK\x03\x04 cut short", "damaged"),
    ],
)
def test_a_format_that_is_not_read_is_named(write, name, content, told):
    assert told in refusal("layers", write(name, content))


def ags(**groups):
    def line(*cells):
        return ",".join(f'"{cell}"' for cell in cells) + "\r\n"

    return "\r\n".join(
        line("GROUP", name)
        + line("HEADING", *headings)
        + line("UNIT", *units)
        + "".join(line("DATA", *r) for r in rows)
        for name, (headings, units, *rows) in groups.items()
    )


def test_boreholes_from_ags4(write):
    pytest.importorskip("python_ags4")
    content = ags(
        PROJ=[["PROJ_ID"], [""], ["J1"]],
        GEOL=[
            ["LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_DESC", "GEOL_LEG"],
            ["", "m", "m", "", ""],
            ["BH1", "0.00", "2.00", "Soft grey sandy CLAY", "203"],
            ["BH1", "2.00", "8.00", "Loose silty SAND with gravel", "403"],
            ["BH2", "0.00", "5.00", "Stiff CLAY", "201"],
        ],
        ISPT=[
            ["LOCA_ID", "ISPT_TOP", "ISPT_MAIN", "ISPT_NVAL"],
            ["", "m", "", ""],
            ["BH1", "6.00", "50", ""],
            ["BH1", "3.00", "7", "7"],
        ],
        GRAG=[
            ["LOCA_ID", "SAMP_TOP", "GRAG_FINE"],
            ["", "m", "%"],
            ["BH1", "3.2", "14"],
            ["BH1", "7", "6"],
            ["BH1", "1.9", "80"],
        ],
        LDEN=[["LOCA_ID", "SAMP_TOP", "LDEN_BDEN"], ["", "m", "Mg/m3"], ["BH1", "4.0", "1.950"]],
    )
    path = write("site.ags", content)
    assert "borehole: BH1" in refusal("layers", path)
    read = Read("layers", path, borehole="BH1")
    assert (read["soil"], read["h"], read["N_SPT"]) == (["clay", "sand", "sand"], [2, 2.5, 3.5], [None, 7, 50])
    assert (read["fines"], read["gamma"]) == ([0.8, 0.14, 0.06], [None, 1950 * 9.80665, 1950 * 9.80665])
    assert all(name in read.left_out for name in ("PROJ", "GEOL_LEG", "BH2"))


def test_a_cone_test_from_csv(write):
    content = "DEPTH;QC;FS;Rf\nM;MPA;KPA;%\n0,02;1,250;12;1\n0,04;-9999;13;1\n0,06;2,125;14,5;0,7\n0,08;3;;\n"
    read = Read("cpt", write("t.csv", content))
    assert (read["z"], read["q_c"], read["f_s"]) == ([0.02, 0.06], [1.25e6, 2.125e6], [12e3, 14.5e3])
    assert "lines 4, 6, without" in read.left_out


def test_a_cone_test_from_ags4(write):
    pytest.importorskip("python_ags4")
    headings, units = ["LOCA_ID", "SCPG_TESN", "SCPT_DPTH", "SCPT_RES", "SCPT_FRES"], ["", "", "m", "MN/m2", "MN/m2"]
    rows = [
        ["C1", "1", "1.000", "4.500", "0.030"],
        ["C1", "1", "1.020", "5.250", "0.042"],
        ["C2", "1", "1.000", "9", "0.1"],
    ]
    read = Read("cpt", write("t.ags", ags(SCPT=[headings, units, *rows])), sounding="C1")
    assert (read["z"], read["q_c"], read["f_s"]) == ([1, 1.02], [4.5e6, 5.25e6], [30e3, 42e3])


GEF = """\
#GEFID= 1, 1, 0
#COLUMN= 5
#COLUMNINFO= 1, m, sondeerlengte, 1
#COLUMNINFO= 2, MPa, conusweerstand, 2
#COLUMNINFO= 3, kPa, wrijving, 3
#COLUMNINFO= 4, graden, helling, 8
#COLUMNINFO= 5, m, diepte, 11
#COLUMNVOID= 2, 9999.000
#COLUMNVOID= 3, -1
#COLUMNSEPARATOR= ;
#RECORDSEPARATOR= !
#PROCEDURECODE= GEF-CPT-Report, 1, 1, 0
#PROJECTID= 7
#TESTID= C1
#ZID= 31000, 1.5
#EOH=
1.00;4.500;30;2;0.99;!
1.02;9999.000;31;2;1.01;!
1.04;5.250;1;2;1.03;!
1.06;6.000;-1;2;1.05;!
"""


def test_a_cone_test_from_gef(write):
    pytest.importorskip("pygef")
    read = Read("cpt", write("t.gef", GEF))
    assert (read["z"], read["q_c"], read["f_s"]) == ([0.99, 1.03], [4.5e6, 5.25e6], [30e3, 1e3])
    assert "lines 18, 20, without" in read.left_out and "inclination" in read.left_out

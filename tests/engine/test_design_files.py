"""Files as engineers type and save them."""

import json
import re

import openpyxl
import pytest
import yaml
from samples import TANK_TEXT, TOY, beam, differing, tank

import clausewise
from clausewise.expression.numbers import parse_measure

CLEAN = clausewise.check(tank()).values
ACCENTED = TANK_TEXT.replace("Water tank", "Depósito nº 2")


def faults(design, **options):
    with pytest.raises(clausewise.InputError) as error:
        clausewise.check(design, **options)
    return str(error.value).splitlines()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(write, encoding, line_end):
    result = clausewise.check(write("tank.yaml", ACCENTED.replace("\n", line_end).encode(encoding)))
    assert result.values == CLEAN
    assert result.to_dict()["title"] == "Depósito nº 2"


@pytest.mark.parametrize("indent", [None, 2, "\t"])
def test_json(write, indent):
    result = clausewise.check(write("tank.json", json.dumps(tank(title="Cuba 🛢"), indent=indent)))
    assert (result.values, result.to_dict()["title"]) == (CLEAN, "Cuba 🛢")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("9.5 mm", "9,5 mm"),
        ("9.5 mm", "0,95cm"),
        ("0.2 g", "0,2g"),
        ("0.2 g", "1.962 m/s²"),
        ("200 GPa", "2e5 N/mm²"),
        ("1000 kg/m3", "1 t/m³"),
        ("1000 kg/m3", "1\u00a0000 kg/m^3"),
        ("1000 kg/m3", "1 g/cm3"),
        ("R: 9 m", "R:\u00a09\u202fm"),
        ("R: 9 m", "R: 009 m"),
        ("q: 1", "q: 1e0"),
        ("EN1998-4", "EN 1998-4"),
        ("[EN1998-4]", "en1998–4"),
        ("steel", "STEEL"),
        ("vertical_cylinder", "Vertical cylinder"),
        ("type: B", "type: b"),
        ("true", "sí"),
        ("true", "Yes"),
        ("false", "NO"),
        ("\n  ", "\n\u00a0\u00a0"),
        ("title", "---\ntitle"),
        ("tank:", "annex: en\ntank:"),
    ],
)
def test_other_spellings_give_the_same_result(write, old, new):
    assert differing(clausewise.check(write("tank.yaml", TANK_TEXT.replace(old, new))).values, CLEAN) == []


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("19 kN/m3", 19e3),
        ("7 kNm", 7e3),
        ("7 kN·m", 7e3),
        ("7 kN.m", 7e3),
        ("7 kN m/m", 7e3),
        ("180º", 3.141592653589793),
        ("180°", 3.141592653589793),
        ("5%", 0.05),
        ("2 kp/cm2", 196133),
        ("−3 °C", -3),
        ("010", 10),
        ("1e6", 1e6),
        ("0,250 m", 0.25),
        ("1.000 m", 1),
        ("1e-5 /K", 1e-5),
        ("380 µε", 380e-6),
        (",5 m", 0.5),
        ("2 m s⁻²", 2),
    ],
)
def test_quantities(text, si):
    number, unit = parse_measure(text)
    assert number * unit.factor == pytest.approx(si, rel=1e-14)


@pytest.mark.parametrize(
    ("key", "value", "cause"),
    [
        ("R", "10", 'tank.R is a length, and "10" has no unit. Write, for example, "10 m".'),
        ("R", "10 kg", 'tank.R is a length, and "10 kg" is a mass.'),
        ("R", "-2 m", "it must be > 0 m"),
        ("R", "10 M", '"M" is not a known unit (letter case matters). Did you mean "m"?'),
        ("R", ".nan", "is not a number"),
        ("R", "[1 m]", "takes a single value"),
        ("R", "1.000,5 m", "ambiguous"),
        ("r", "10 m", 'Did you mean "R"?'),
        ("frebord", "1 m", 'Did you mean "freeboard"?'),
        ("rho", "1,000 kg/m3", "the comma may mark thousands or decimals. Write 1000 or 1.000."),
        ("m_r", "25 g", "Here g is the acceleration of gravity."),
        ("xi_imp", "5", 'Write "5 %"'),
        ("xi_con", "0.5", 'Write "0.5 %"'),
        ("q", "30 deg", "is an angle"),
        ("material", "steal", 'Did you mean "steel"?'),
        ("anchored", "maybe", "is true or false"),
    ],
)
def test_bad_values_name_the_line_the_cause_and_the_remedy(write, key, value, cause):
    lines = [line for line in TANK_TEXT.splitlines() if not line.startswith(f"  {key}:")] + [f"  {key}: {value}"]
    path = write("tank.yaml", "\n".join(lines))
    [fault] = faults(path)
    assert fault.startswith(f"{path}:{len(lines)}:") and cause in fault


def test_a_bare_angle_is_refused():
    assert 'Write, for example, "30 deg"' in faults({"codes": "EN1998-5", "slope": {"angle": 30}})[0]


def test_all_faults_come_at_once_in_the_order_of_the_file(write):
    text = (
        TANK_TEXT.replace("0.2 g", "0.2").replace("9 m", "9 s").replace("EN1998-4", "EN1998-9") + "  H: 3 m\ntnak: {}\n"
    )
    found = faults(write("tank.yaml", text))
    assert [int(re.search(r"yaml:(\d+)", fault)[1]) for fault in found] == [2, 6, 17, 28, 29]
    assert '"H" is given twice, first on line 18' in found[3]


@pytest.mark.parametrize(("key", "value"), [("rho", "1.000 kg/m3"), ("s_eq", "10 m")])
def test_an_implausible_value_draws_a_warning(key, value):
    assert any(
        f"tank.{key} = " in text and "unusual" in text for text in clausewise.check(tank(tank={key: value})).warnings
    )


def test_annex_no_is_a_name_and_not_false(write):
    assert 'there is no annex "NO"' in faults(write("tank.yaml", TANK_TEXT + "annex: NO\n"))[0]
    folder = write("rules/norway.yaml", "annex: NO\nset: {project.gamma_I: 1.1}").parent
    assert clausewise.check(folder.parent / "tank.yaml", clauses=[folder]).values["project.gamma_I"] == 1.1


def test_reference_7_10_is_not_7_1(write):
    path = write("beam.yaml", yaml.safe_dump(beam()) + "confirm:\n  7.10: painted\n")
    assert clausewise.check(path, clauses=[TOY], strict=True).verdict == "pass"


def test_a_decimal_comma_inside_braces_does_not_split_the_row(write):
    path = write("beam.yaml", yaml.safe_dump(beam(loads=None)) + "loads:\n- {x: 1,5 m, P: 20,25 kN}\n")
    values = clausewise.check(path, clauses=[TOY]).values
    assert (values["loads.x"], values["loads.P"]) == ([1.5], [20250])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "table",
    [
        "name,x [m],P [kN]\ngrúa,1.125,20\n,3,\n",
        "Cargas; año 2026\r\n\r\nname;x [m];P [kN]\r\ngrúa;1,125;20\r\n;;\r\n;3;\r\n",
        "name\tloads.x (mm)\tP\t\ngrúa\t1125\t20 kN\t\n\t3 m\n",
        'sep=,\n"name", "x [m]", "P [kN]"\n"grúa", "1,1250", 20\n"", 3\n\n',
    ],
)
def test_a_table_from_a_file(write, table, encoding):
    write("loads.csv", table.encode(encoding))
    result = clausewise.check(write("beam.yaml", yaml.safe_dump(beam(loads="loads.csv"))), clauses=[TOY])
    assert (result.values["loads.x"], result.values["loads.P"]) == ([1.125, 3], [20e3, None])
    assert result.to_dict()["design"]["loads"][0]["name"] == "grúa"


def test_a_table_from_a_workbook(write, tmp_path):
    book = openpyxl.Workbook()
    for row in (["Loads"], [], ["x [m]", "P [kN]"], [1.125, 20], [], ["3 m", None]):
        book.active.append(row)
    book.save(tmp_path / "loads.xlsx")
    values = clausewise.check(write("beam.yaml", yaml.safe_dump(beam(loads="loads.xlsx"))), clauses=[TOY]).values
    assert (values["loads.x"], values["loads.P"]) == ([1.125, 3], [20e3, None])


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("x [m],P [kN]\n1,5,20\n", "loads.csv:2: the row has more cells"),
        ('x [m],P [kN]\n1,"1,000"\n', 'loads.csv:2:2: "1,000" is ambiguous'),
        ("x [m],P\n1,20\n", 'loads.csv:2:2: loads.P is a force, and "20" has no unit'),
        ("x [m],W [kN]\n1,20\n", 'loads.csv:1:2: loads has no column "W [kN]"'),
        ("x [m],x [m]\n1,2\n", "given twice"),
        ("x [m],P [kN]\n", "the table has no rows"),
    ],
)
def test_a_bad_table_names_its_own_line(write, table, cause):
    write("loads.csv", table)
    assert cause in faults(write("beam.yaml", yaml.safe_dump(beam(loads="loads.csv"))), clauses=[TOY])[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "this is not a design"),
        ("- 1", "this is not a design"),
        ("tank: {}", "names no code"),
        ("codes: [EN1998-4, ENV1998-4]", "editions of one code"),
        ("codes: [EN1998-4]\ntank: 3", "needs keys with values"),
        ("codes: [EN1998-4]\nlayers: []", "is a table"),
        ("codes: [EN1998-4]\nformat: 2", "later release"),
        ("codes: [EN1998-4\ntank:", "not valid YAML"),
        ("codes: [EN1998-4]\n---\ncodes: []", "one document"),
        ("title: Depósito nº 2\nnotes: ".encode() + b"\xf1\n", "x.yaml:2: the file is UTF-8, but"),
        (b"\x89PNG\r\n\x1a\n\x00\x81", "not a text file"),
    ],
)
def test_files_that_are_no_design(write, content, cause):
    assert cause in faults(write("x.yaml", content))[0]


def test_a_part_that_no_named_code_covers_draws_a_warning():
    assert any('rules for "tank"' in text for text in clausewise.check(tank(codes=["NCSE-02"])).warnings)


def test_an_input_that_the_others_contradict_draws_a_warning():
    def warned(velocity):
        return [text for text in clausewise.check(tank(site={"v_s30": velocity})).warnings if "other inputs" in text]

    assert warned("500 m/s") == []
    assert warned("150 m/s")[0].startswith("site.ground_type is given as B, but the other inputs lead to D")


def test_a_number_that_no_rule_reads_draws_a_warning():
    assert "Given, but used by no rule that applies: site.K." in clausewise.check(tank(site={"K": 1.2})).warnings


def test_an_input_is_asked_for_by_name_until_the_design_begins_to_derive_it():
    def missing(design, name):
        return clausewise.explain(design, name).to_dict()["missing"]

    assert missing(tank(tank={"s_eq": None}), "tank.T_imp") == ["tank.s_eq"]
    buried = {"codes": "EN1998-4", "pipeline": {"placement": "buried", "v": "0.4 m/s"}}
    assert missing(buried, "pipeline.eps_max") == ["pipeline.c"]


def test_a_missing_space_after_a_colon_does_not_hide_an_input(write):
    path = write("beam.yaml", yaml.safe_dump(beam(loads=None)) + "loads:\n- {x: 1 m, name: A, P:900 kN}\n")
    assert '"P:900 kN" is not a key of loads' in faults(path, clauses=[TOY])[0]


def test_hertz_and_radians_per_second_are_not_mixed():
    assert "tank.f_vd is a frequency" in faults(tank(tank={"f_vd": "31.4 rad/s"}))[0]
    assert "tank.omega_f is a circular frequency" in faults(tank(tank={"omega_f": "5 Hz"}))[0]
    values = clausewise.check(tank(tank={"f_vd": "5 Hz", "omega_f": "31.4 rad/s"})).to_dict()["values"]
    assert (values["tank.f_vd"]["unit"], values["tank.omega_f"]["unit"]) == ("Hz", "1/s")


@pytest.mark.parametrize(("stored", "shown_as"), [(0.005, "0.0%"), (0.5, '0.0" %"'), (0.5, "0.0\\%")])
def test_a_workbook_is_read_as_it_is_seen(write, tmp_path, stored, shown_as):
    book = openpyxl.Workbook()
    book.active.append(["fines [%]"])
    book.active.append([99])
    book.active.sheet_state = "hidden"
    book.active = seen = book.create_sheet()
    seen["A1"], seen["A2"], seen["A2"].number_format = "fines [%]", stored, shown_as
    book.save(tmp_path / "log.xlsx")
    assert clausewise.check(write("d.yaml", "codes: EN1998-5\nlayers: log.xlsx")).values["layers.fines"] == [0.005]


@pytest.mark.parametrize(("key", "value", "warned"), [("m_r", "7.000 kg", True), ("R", "9.250 m", False)])
def test_a_point_that_may_mark_thousands_draws_a_warning(key, value, warned):
    assert any("For thousands" in text for text in clausewise.check(tank(tank={key: value})).warnings) == warned


def test_references_as_the_standards_print_them():
    result = clausewise.check(tank(codes="UNE-EN 1998-4", confirm={"EN 1998-4 2.5.1 (2)P": "No allowance"}))
    assert [entry.refs for entry in result.clauses if entry.status == "confirmed"] == [("2.5.1(2)",)]

"""On the toy code M = 1.1 · k · 1.5 · (20 kN · 1 m + 40 kN · 3 m) = 231 kN·m · k, against 400 kN·m."""

import csv
import pickle
from concurrent.futures import ProcessPoolExecutor

import numpy as np
import openpyxl
import pytest
import yaml
from samples import TOY, beam

import clausewise


def compiled(inputs, outputs, **sections):
    return clausewise.vectorize(beam(**sections), inputs, outputs, clauses=[TOY])


def test_each_row_has_its_own_branch_and_status():
    function = compiled(["beam.L", "beam.braced"], ["beam.M", "bending", "verdict", "governing"])
    inputs = {"beam.L": [4, 6, 6, 11, -1, np.nan, 6], "beam.braced": [True, "sí", False, True, True, True, None]}
    values, statuses = function(inputs), function.status(inputs)
    np.testing.assert_allclose(values["beam.M"], [254.1e3, 277.2e3, 369.6e3] + [np.nan] * 4, rtol=1e-14)
    assert list(statuses["beam.M"]) == ["computed"] * 3 + ["out_of_range"] * 2 + ["missing_input"] * 2
    assert list(values["verdict"]) == ["pass"] * 3 + ["incomplete"] * 4
    assert list(values["governing"][:2]) == ["TOY/load-on-beam", "TOY/bending"]


def test_choices_vary_and_arrays_broadcast():
    function = compiled(["beam.material", "beam.M_Rd"], ["bending"])
    found = function({"beam.material": np.array([["steel"], ["Timber"], ["glass"]]), "beam.M_Rd": [100e3, 200e3]})[
        "bending"
    ]
    np.testing.assert_allclose(found, 254.1 / np.array([[400, 800], [320, 640], [np.nan] * 2]), rtol=1e-14)


def test_a_table_whose_size_varies_is_padded():
    np.testing.assert_array_equal(
        compiled(["beam.L"], ["spans.end"])({"beam.L": [3, 9]})["spans.end"], [[3, np.nan, np.nan], [3, 6, 9]]
    )


def test_one_row_or_a_whole_column_can_vary():
    np.testing.assert_allclose(
        compiled(["loads.P.2"], ["loads.V"])({"loads.P.2": [0, 10e3]})["loads.V"], [[30e3, 0], [45e3, 15e3]]
    )
    np.testing.assert_allclose(compiled(["loads.P"], ["loads.V.1"])({"loads.P": [10e3]})["loads.V.1"], [30e3])


def test_long_and_empty_arrays_and_the_inputs_stay_untouched():
    function, lengths = compiled(["beam.L"], ["beam.k", "beam.L"]), np.linspace(2, 10, 50_001)
    lengths.flags.writeable = False
    np.testing.assert_allclose(
        function({"beam.L": lengths})["beam.k"], np.interp(lengths, [2, 6, 10], [1, 1.2, 2]), rtol=1e-14
    )
    assert function({"beam.L": []})["beam.k"].shape == (0,)


@pytest.mark.parametrize("output", ["beam.M", "verdict"])
def test_the_function_runs_in_another_process(output):
    function = pickle.loads(pickle.dumps(compiled(["beam.L"], [output])))
    with ProcessPoolExecutor(1) as pool:
        found = pool.submit(function, {"beam.L": [4.0]}).result()[output][0]
    assert found == ("pass" if output == "verdict" else pytest.approx(254.1e3))


@pytest.mark.parametrize("inputs", [{}, {"beam.L": ["4 m"]}, {"beam.L": [1], "beam.k": [1]}])
def test_wrong_arguments_are_refused(inputs):
    with pytest.raises(clausewise.InputError):
        compiled(["beam.L"], ["beam.M"])(inputs)


@pytest.fixture
def sweep(run, write, tmp_path):
    def command(table, *more, to="out.csv"):
        files = [write("beam.yaml", yaml.safe_dump(beam())), *([write("in.csv", table)] if table else [])]
        done = run("sweep", *files, "--clauses", TOY, "--output", "beam.M [kN*m]", "-o", tmp_path / to, *more)
        if not (tmp_path / "out.csv").exists():
            return done, None
        with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
            return done, list(csv.DictReader(file, delimiter=";" if "es" in more else ","))

    return command


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "table",
    [
        'town,beam.L [m]\n"Añón, El",4\n007,6.0\nC,12\nD,\n',
        "Study\r\n\r\ntown;beam.L (cm)\r\nAñón, El;400,000\r\n;\r\n007;6 m\r\nC;1\u00a0200\r\nD;\r\n",
    ],
)
def test_rows_come_out_in_order_with_their_own_verdicts(sweep, table, encoding):
    done, rows = sweep(table.encode(encoding))
    assert done.status == 0
    assert [(row["town"], row["beam.M [kN*m]"], row["verdict"], row["governing"], row["note"]) for row in rows] == [
        ("Añón, El", "254.1", "pass", "TOY/load-on-beam", ""),
        ("007", "277.2", "pass", "TOY/bending", ""),
        ("C", "", "incomplete", "TOY/bending", "beam.M: out of range"),
        ("D", "", "incomplete", "TOY/bending", "beam.M: missing input"),
    ]


def test_a_bad_cell_marks_its_row_and_spoils_no_other(sweep):
    done, rows = sweep("beam.L [m],beam.material\n-4,steel\n4,stel\n4 kg,steel\nnan,steel\n4,STEEL\n")
    assert [row["verdict"] for row in rows] == ["bad_input"] * 4 + ["pass"]
    assert done.status == 2 and "in.csv:3:2" in done.out and 'Did you mean "steel"?' in rows[1]["note"]


@pytest.mark.parametrize(
    "header",
    [
        "beam.Ll [m]",
        "baem.L [m]",
        "L [m]",
        "L",
        "beam L [m]",
        "beam.L [kg]",
        "beam.L [m],beam.L [m]",
        "town",
    ],
)
def test_a_header_that_would_leave_the_base_value_standing_is_refused(sweep, header):
    done, rows = sweep(f"beam.braced,{header}\nyes,4\n" if header != "town" else "town\nA\n")
    assert (done.status, rows) == (2, None) and "in.csv:1" in done.err


def test_text_stays_text(sweep, tmp_path):
    table = "beam.L [m],=head\n4,=1+1\n4,-3.5\n"
    assert [row["'=head"] for row in sweep(table)[1]] == ["'=1+1", "-3.5"]
    sweep(table, to="out.xlsx")
    cells = list(openpyxl.load_workbook(tmp_path / "out.xlsx").active.rows)[1]
    assert (cells[0].value, cells[1].value, cells[1].data_type, cells[2].value) == (
        4,
        "=1+1",
        "s",
        pytest.approx(254.1),
    )


def test_a_grid_with_a_plot_in_spanish(sweep, tmp_path):
    _, rows = sweep(
        None,
        "--grid",
        "beam.L=4 m:6 m:2",
        "--grid",
        "beam.material=steel;timber",
        "--plot",
        tmp_path / "m.png",
        "--lang",
        "es",
    )
    assert [row["beam.M [kN*m]"] for row in rows] == ["254,1", "254,1", "277,2", "277,2"]
    assert (tmp_path / "m.png").read_bytes().startswith(b"\x89PNG")


def test_a_row_is_explained_in_full(sweep):
    done, rows = sweep("beam.L [m]\n4\n\n6\n", "--row", 2)
    assert rows is None and done.out.startswith("PASS") and "= 277.2 kN·m" in done.out


def test_a_table_that_breaks_off_leaves_the_older_file_whole(sweep):
    _, before = sweep("beam.L [m],x\n4,a\n")
    done, after = sweep("beam.L [m],x\n" + "5,a\n" * 100 + '6,"open\n')
    assert (done.status, after) == (2, before)


def test_the_summary_names_what_was_not_read(sweep):
    done, _ = sweep("beam.k,Altura [m],site.K\n1,9,1.2\n")
    assert "not read as inputs: Altura [m]" in done.out and "used by no rule that applies: site.K" in done.out


def test_a_bound_on_a_matrix_does_not_stop_a_sweep(write):
    rules = """
    code: TOY
    scope: beam
    quantities: {stated: {name: Stated, type: matrix, min: 0}, taken: {name: Taken, type: matrix, min: 0}}
    clauses: [{id: taken, refs: ["9"], title: Taken, applies: L > 1 m, defines: {taken: stated}}]
    """
    design, folders = beam(beam={"stated": [[1, 0], [0, 1]]}), [TOY, write("own/rules.yaml", rules).parent]
    verdicts = clausewise.vectorize(design, ["beam.L"], ["verdict"], clauses=folders)({"beam.L": [2, 4]})["verdict"]
    assert list(verdicts) == ["fail", "pass"]  # the crane stands beyond the end of the shorter beam

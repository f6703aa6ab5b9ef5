"""A short tour through everything that a dependency does for us. CI also runs it with each at its lower bound."""

import json
import math
import subprocess
import sys
import zipfile
from urllib.request import ProxyHandler, build_opener

import pytest
from samples import ROOT, TANK_TEXT

import clausewise
from clausewise.expression.mathematics import FUNCTIONS

TANK = ROOT / "docs" / "examples" / "tank.yaml"


@pytest.mark.parametrize("command", ["", "check", "explain", "sweep", "impact", "serve"])
def test_help(run, command):
    assert run(*command.split(), "--help").status == 0


def test_a_wrong_option_is_bad_input(run):
    assert run("check", TANK, "--format", "scroll").status == 2


@pytest.mark.parametrize("ending", ["pdf", "html", "md", "docx", "xlsx"])
def test_each_kind_of_report(run, tmp_path, ending):
    report = tmp_path / f"tank.{ending}"
    assert run("check", TANK, "--report", report, "--lang", "ES").status == 0
    is_whole = zipfile.is_zipfile(report) if ending.endswith("x") else report.stat().st_size > 10_000
    assert is_whole


def test_a_sweep_through_a_workbook_with_a_plot(run, write, tmp_path):
    design, book = write("tank.yaml", TANK_TEXT), tmp_path / "rows.xlsx"
    rows = write("rows.csv", "tank.R [m]\n8\n9\n")
    assert run("sweep", design, rows, "--output", "tank.Q", "-o", book, "--plot", tmp_path / "q.png").status == 0
    again = clausewise.sweep_row(design, book, 2)
    assert again.values["tank.R"] == 9


def test_an_annex_a_stored_result_and_the_algebra(run, write):
    annex = write("office.yaml", "annex: OFFICE\nset: {project.gamma_I: 1.5}")
    stored = write("tank.json", run("check", write("tank.yaml", TANK_TEXT), "--annex", annex, "--format", "json").out)
    assert run("verify", stored).status == 0
    assert json.loads(run("diff", "EN", annex, "--format", "json").out)
    assert "tank.R" in run("explain", TANK, "tank.d_max", "--symbolic").out
    assert "tank.R" in clausewise.graph(TANK)


def test_a_root_is_found():
    """A wedge of unit slope over half a unit circle has the volume 2/3."""
    assert FUNCTIONS["circle_wedge_width"].compute(2 / (3 * math.pi)) == pytest.approx(1)


def test_a_sized_design_keeps_its_comments(run, write, tmp_path):
    design = write("tank.yaml", "# Ours\n" + TANK.read_text(encoding="utf-8"))
    run("size", design, "--vary", "tank.R=5.9 m;6 m", "-o", tmp_path / "sized.yaml")
    assert (tmp_path / "sized.yaml").read_text(encoding="utf-8").startswith("# Ours")


def test_the_workbench_serves_its_page(tmp_path):
    command = [sys.executable, "-m", "clausewise", "serve", tmp_path, "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(word for word in server.stdout.readline().split() if word.startswith("http"))
            with build_opener(ProxyHandler({})).open(address, timeout=30) as page:
                assert b"<html" in page.read()
        finally:
            server.terminate()

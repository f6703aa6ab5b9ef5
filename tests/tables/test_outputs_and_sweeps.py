"""No output replaces an input; and a sweep's table is read as a design's is."""

import csv

import pytest
import yaml
from reading import SITE, workbook
from samples import TANK_TEXT

import clausewise


@pytest.fixture
def site(write, tmp_path):
    workbook(Log=[["soil", "h [m]"], ["clay", 2]]).save(tmp_path / "log.xlsx")
    return write("site.yaml", yaml.safe_dump({**SITE, "layers": "log.xlsx"}))


@pytest.mark.parametrize("name", ["log.xlsx", "link.xlsx"])
def test_no_output_replaces_the_design_s_table(run, site, name):
    table, target = site.with_name("log.xlsx"), site.with_name(name)
    site.with_name("link.xlsx").symlink_to(table)
    before = table.read_bytes()
    for command in (["check", site, "--report", target], ["sweep", site, "--grid", "site.M_s=6;7", "-o", target]):
        done = run(*command)
        assert done.status == 2 and "is being read as an input" in done.err
    with pytest.raises(clausewise.InputError):
        clausewise.check(site).write_report(target)
    with pytest.raises(clausewise.InputError):
        clausewise.sweep(site, None, [], target, grid="site.M_s=6;7")
    assert table.read_bytes() == before


def test_a_link_is_followed_and_an_earlier_run_s_input_may_be_written(site, write):
    real, link = write("kept/rows.csv", "site.M_s\n6\n"), site.with_name("rows.csv")
    link.symlink_to(real)
    clausewise.sweep(site, link, [], site.with_name("out.csv"))
    clausewise.sweep(site, None, [], link, grid="site.M_s=7;7.5")
    assert link.is_symlink() and "7.5" in real.read_text()


@pytest.fixture
def sweep(run, write, tmp_path):
    def command(table, *more):
        outputs = ["--output", "tank.R", "--output", "tank.m_r", "-o", tmp_path / "out.csv"]
        done = run("sweep", write("tank.yaml", TANK_TEXT), table, *outputs, *more)
        if done.status:
            return done, None
        with (tmp_path / "out.csv").open(encoding="utf-8-sig") as file:
            return done, [(float(row[-6]), float(row[-5])) for row in list(csv.reader(file))[1:]]

    return command


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("Farm\nid,tank.R,tank.m_r\n,m,kg\nA,8.5,18000\nB,9,21000\n", '"Farm"), a title'),
        ("id;tank.R [m];tank.m_r [kg]\nA;8,5;18.000\nB;9;21.000\n", "read as 18000"),
        ("id,tank.R [m],tank.m_r [t]\nA,8.5,18\nB,9,21\nTotal,,39\n", "a total"),
        ("id,tank.R [m],tank.m_r [t]\nA,8.5,18\nB,9,21\n,17.5,39\n", "the sum of the rows above"),
        ("id,tank.R [m],tank.m_r [t]\nA,8.5,18\nB,9,21\nSurveyed in the spring\n", "a remark"),
        ("id,tank.R [m],tank.m_r [t]\nA,8.5,18\n\nid,tank.R [m],tank.m_r [t]\nB,9,21\n", "the header again"),
        ("id,TANK.R (m),Mass of the roof (Tn),notes\nA,8.5,18,old\nB,9,21,\n", "is read as tank.m_r"),
    ],
)
def test_the_same_forms_work_in_a_sweep(sweep, write, content, told):
    done, rows = sweep(write("in.csv", content))
    assert rows == [(8.5, 18e3), (9, 21e3)] and told in " ".join(done.out.split())


def test_a_second_sheet_or_block_of_a_sweep_is_the_user_s_choice(sweep, write, tmp_path):
    workbook(North=[["tank.R [m]"], [8]], South=[["tank.R [m]"], [7]]).save(path := tmp_path / "in.xlsx")
    assert '--sheet "North"' in sweep(path)[0].err
    done, rows = sweep(path, "--sheet", "South")
    assert rows == [(7, 20e3)] and 'the sheet "North"' in done.out
    blocks = write("in.csv", "tank.R [m],tank.H [m]\n8,9\ntank.H [m],tank.R [m]\n9,7\n")
    assert "in.csv:3: a second table" in sweep(blocks)[0].err

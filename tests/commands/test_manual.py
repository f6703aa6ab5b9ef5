"""The manual's files, commands and links work as printed."""

import re
import shlex
import shutil

import pytest
from samples import ROOT

import clausewise

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", (DOCS / page).read_text(encoding="utf-8"), re.M | re.S)


@pytest.mark.parametrize(
    "page", ["annexes.md", "annex-revision.md", "python.md", "solving.md", "sweeps.md", "tutorial.md", "tutorial.es.md"]
)
def test_the_commands_of_a_page_print_what_it_shows(run, tmp_path, monkeypatch, page):
    """A block that opens with a file's name is saved as that file. In a console block, ... is lines left out."""
    shutil.copytree(DOCS / "examples", tmp_path / "docs" / "examples")
    monkeypatch.chdir(tmp_path)
    commands = 0
    for block in blocks(page, "(?:yaml|console|python|csv)"):
        if name := re.match(r"# (\S+\.(?:yaml|csv))\n", block):
            (tmp_path / name[1]).write_text(block, encoding="utf-8")
        elif block.startswith("import"):
            exec(block, {})
        for command, shown in re.findall(r"^\$ clausewise (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
            words, _, saved = command.partition(" > ")
            done, commands = run(*shlex.split(words)), commands + 1
            assert done.status != 2, done.err
            if saved:
                (tmp_path / saved).write_text(done.out, encoding="utf-8")
            for passage in shown.split("...\n"):
                assert " ".join(passage.split()) in " ".join(done.out.split()), done.out
    assert commands


def test_the_formula_of_the_manual_is_in_sympy():
    [block] = blocks("formulas.md", "python")
    exec(block, {})


def test_the_clause_file_of_the_manual_lints(write):
    assert clausewise.lint(write("office.yaml", blocks("clauses.md", "yaml")[0])) == []


def test_the_annexes_of_the_manual_lint(write):
    write("municipios.csv", "Provincia;Municipio;PGA;K\nNorte;Peñalba;0,15;1\n")
    for block in blocks("annexes.md", "yaml"):
        assert clausewise.lint(write("acme.yaml", block)) == []


def test_the_design_of_the_manual_is_read(write):
    assert clausewise.check(write("tank.yaml", blocks("designs.md", "yaml")[0])).values["tank.R"] == 6


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_public_function_is_in_the_manual():
    page = (DOCS / "python.md").read_text(encoding="utf-8")
    assert [name for name in clausewise.__all__ if f"`{name}" not in page] == []

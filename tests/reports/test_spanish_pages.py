"""No symbol or key brings an English word onto a Spanish page."""

import re
from pathlib import Path

from reports.read_back import Page

import clausewise
from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.names import is_worded
from clausewise.catalogue.spanish_indices import SPANISH_INDICES

TANK = Path(__file__).parents[2] / "docs" / "examples" / "tank.yaml"
# The standards' own abbreviations, and words that both languages share.
SHARED = """
acc adm base con corr cot crit ctk ctm dev dst dur exc fab gas gen horizontal iav imp lateral lim max min nom perm perp
red ref req res stb sup tot total vert vertical
"""


def test_every_english_word_in_a_symbol_has_its_spanish():
    known, lacking = {*SPANISH_INDICES, *SHARED.split()}, {}
    for quantity in load_catalogue(codes=()).vocabulary.quantities.values():
        symbols = [argument.symbol for argument in quantity.arguments]
        symbols += [] if is_worded(quantity) else [quantity.symbol]
        for word in set(re.findall(r"(?<![A-Za-z])[a-z]{3,}(?![A-Za-z])", " ".join(symbols))) - known:
            lacking[word] = quantity.name
    assert not lacking, "add these to engine/catalogue/spanish_indices.py"


def test_the_report_of_two_revisions_names_no_key(tmp_path):
    revised = tmp_path / "b.yaml"
    answer = "confirm: {EN1998-4 4.5.2.5(1): See tank.R on sheet 3}"
    revised.write_text(f"extends: {TANK}\ndocument: {{revision: B}}\nsite: {{a_gR: 0.25 g}}\n{answer}\n")
    clausewise.diff(TANK, revised).write_report(tmp_path / "changes.html", lang="es")
    words = " ".join(Page((tmp_path / "changes.html").read_text(encoding="utf-8")).words)
    assert "Requisito manual: La cimentación" in words and "See tank.R on sheet 3" in words and "m/s²" in words
    assert set(re.findall(r"\b[a-z_]+\.[A-Za-z_]+|EN1998-4/\S+", words)) == {"tank.R", "tank.yaml", "b.yaml"}

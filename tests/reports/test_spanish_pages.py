"""No symbol of the catalogue brings an English word onto a Spanish page."""

import re

from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.names import is_worded
from clausewise.catalogue.spanish_indices import SPANISH_INDICES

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

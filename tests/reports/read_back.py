"""Reads reports as a person would: their words, and their mathematics by the usual rules of precedence."""

import math
import re
import zipfile
from html.parser import HTMLParser
from xml.etree import ElementTree

import openpyxl
import pypdf
from markdown_it import MarkdownIt

UNITS = {"m": 1, "mm": 1e-3, "cm": 1e-2, "km": 1e3, "s": 1, "kg": 1, "t": 1e3, "g": 9.81, "Hz": 1, "°": math.pi / 180}
UNITS |= {"N": 1, "kN": 1e3, "MN": 1e6, "Pa": 1, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "%": 0.01, "‰": 1e-3, "°C": 1}
UNITS |= {"rad": 1, "años": 31557600, "días": 86400, "día": 86400, "h": 3600, "K": 1, "µm": 1e-6, "µε": 1e-6}
UNITS |= {"mrad": 1e-3, "año": 31557600, "GN": 1e9}
UNITS |= {"tf": 9806.65, "kp": 9.80665, "ft": 0.3048, "in": 0.0254, "lb": 0.45359237, "klb": 453.59237}
UNITS |= {"lbf": 4.4482216153, "kip": 4448.2216153, "psf": 47.88025898, "pcf": 157.0874638, "psi": 6894.757293}
UNITS |= {"ksi": 6894757.293}
_FUNCTIONS = {name: getattr(math, name) for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh", "exp", "sqrt")}
_FUNCTIONS |= {"arcsin": math.asin, "arccos": math.acos, "arctan": math.atan, "ln": math.log, "log10": math.log10}
_FUNCTIONS |= {"floor": math.floor, "ceil": math.ceil, "abs": abs, "min": min, "max": max}
_SIGNS = {"−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", ";": ",", "√": "sqrt", "π": "pi", "g": "9.81"}
_SIGNS |= {"⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")"}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.words, self._is_code = [], [], False
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        self._is_code = tag in ("script", "style")

    def handle_endtag(self, tag):
        self._is_code = False

    def handle_data(self, data):
        self.words += [] if self._is_code else [data]

    def values(self, attribute):
        return [attributes[attribute] for _, attributes in self.tags if attribute in attributes]


def markdown_as_html(path):
    return MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(path.read_text(encoding="utf-8"))


def word_part(path, name="document"):
    with zipfile.ZipFile(path) as package:
        return ElementTree.fromstring(package.read(f"word/{name}.xml"))


def words_of(path):
    """Without white space, which each format places in its own way."""
    if path.suffix == ".pdf":
        text = "".join(page.extract_text() for page in pypdf.PdfReader(path).pages)
    elif path.suffix == ".xlsx":
        text = "".join(
            str(cell) for sheet in openpyxl.load_workbook(path) for row in sheet.values for cell in row if cell
        )
    elif path.suffix == ".docx":
        text = "".join(word_part(path).itertext())
    else:
        text = "".join(Page(markdown_as_html(path) if path.suffix == ".md" else path.read_text(encoding="utf-8")).words)
    return squeezed(text)


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def calculate(python):
    """A number beside a unit is a product, and no more tightly bound than any other."""
    python = re.sub(r"\b(\w+)\*\*\(([\d.]+)\)\(", r"power_of(\1,\2)(", python)
    python = re.sub(r"(?<=[\d)])U\[", "*U[", python)
    names = {**_FUNCTIONS, "U": UNITS, "pi": math.pi, "power_of": lambda f, n: lambda x: f(x) ** n}
    return eval(python, {"__builtins__": {}}, names)


def _unit(text):
    return re.sub(r"[^/·()]+", lambda name: f"U[{name[0]!r}]", text).replace("·", "*")


def from_mathml(*pieces):
    return "".join(_element(ElementTree.fromstring(piece)) for piece in pieces)


def _element(element):
    parts, text = [_element(child) for child in element if child.tag != "a"], "".join(element.itertext())
    match element.tag:
        case "mn":
            return text.replace(",", ".")
        case "mi" if element.get("class") == "unit":
            return _unit(text)
        case "mi" | "mo":
            return _SIGNS.get(text, text)
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "msup":  # with no brackets round the base but those that were printed
            return f"{parts[0]}**({parts[1]})"
        case "mrow" if parts[:1] == ["|"]:
            return f"abs({''.join(parts[1:-1])})"
    return "".join(parts)


_LATEX = [
    (r"\{,\}", "."),
    (r"\\left\\vert ", "abs("),
    (r"\\right\\vert ", ")"),
    (r"\\left|\\right|\\Big|\\thinspace ", ""),
    (r"\{\{\}\^\{\\circ\}\}", r"\\text{°}"),
    (r"\{\\%\}", r"\\text{%}"),
    (r"\{\\cdot \}", "*"),
    (r"\{\\text\{log\}\}_\{10\}", "log10"),
    (r"\\text\{([^{}]*)\}", lambda word: word[1] if word[1] in _FUNCTIONS else _unit(word[1])),
    (r"\\l(floor|ceil) ", r"\1("),
    (r"\\r(floor|ceil) ", ")"),
    (r"\\cdot |\\times ", "*"),
    (r"\\surd ", "sqrt"),
    (r"\\pi ", "pi"),
    (";", ","),
]
_GROUPS = [
    (r"\\dfrac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))"),
    (r"\\sqrt\{([^{}]*)\}", r"sqrt(\1)"),
    (r"\{([^{}]*)\}\^\{([^{}]*)\}", r"\1**(\2)"),
]


def from_latex(latex):
    for pattern, replacement in _LATEX:
        latex = re.sub(pattern, replacement, latex)
    while "{" in latex:
        before = latex
        for pattern, replacement in _GROUPS:
            latex = re.sub(pattern, replacement, latex)
        assert latex != before, latex
    return latex

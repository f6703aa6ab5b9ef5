"""A graph of values and clauses in Graphviz's DOT language."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from ..evaluation.derivation import Derivation
from ..expression.printing import decimal, value_text
from ..text import Language, Text
from . import labels

if TYPE_CHECKING:
    import networkx as nx

_COLOURS = {"pass": "palegreen", "fail": "lightpink", "doubtful": "khaki", "computed": "white"}
_NO_VALUE = Text("no value", "sin valor")


def dot_text(graph: "nx.DiGraph[str]", derivation: Derivation, title: str, language: Language) -> str:
    """Quantities are ovals, grey where given, and clauses are boxes."""
    lines = [f"digraph {_quoted(title)} {{", "  rankdir=LR;", '  node [fontname="sans-serif", style=filled];']
    for name, facts in graph.nodes.items():
        is_clause = facts["kind"] == "clause"
        look = _clause(facts, language) if is_clause else _quantity(name, facts, derivation, language)
        settings = ", ".join(f"{key}={_quoted(value)}" for key, value in {**look, "tooltip": facts["title"]}.items())
        lines.append(f"  {_quoted(name)} [{settings}];")
    lines += [f"  {_quoted(used)} -> {_quoted(user)};" for used, user in graph.edges]
    return "\n".join([*lines, "}"]) + "\n"


def _clause(facts: Mapping[str, Any], language: Language) -> dict[str, str]:
    status, ratio = facts["status"], facts["utilisation"]
    standing = "" if status == "computed" else labels.STATUS[status].say(language)
    standing += "" if ratio is None else " " + decimal(f"{ratio:.3f}", language)
    label = "\n".join(filter(None, [facts["citation"], facts["title"], standing]))
    return {"shape": "box", "label": label, "fillcolor": _COLOURS.get(status, "lightyellow")}


def _quantity(name: str, facts: Mapping[str, Any], derivation: Derivation, language: Language) -> dict[str, str]:
    quantity, value = derivation.quantity(name), facts["value"]
    if quantity.arguments or isinstance(value, list):
        return {"label": name, "fillcolor": "grey90" if facts["given"] else "white"}
    if value is None:
        return {"label": f"{name}\n{_NO_VALUE.say(language)}", "fillcolor": "lightyellow"}
    label = f"{name}\n{value_text(value, quantity.unit, language)}"
    return {"label": label, "fillcolor": "grey90" if facts["given"] else "white"}


def _quoted(text: str) -> str:
    printable = "".join(letter if letter.isprintable() or letter == "\n" else " " for letter in text)
    return '"' + printable.replace("\\", "\\\\").replace("&", "&amp;").replace('"', '\\"').replace("\n", "\\n") + '"'

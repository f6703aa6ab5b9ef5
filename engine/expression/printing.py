"""A tree as a line of plain text, with no bracket lost."""

from collections.abc import Mapping

from ..text import Language, Text
from .nodes import COMPARISON, ROW_FUNCTIONS, Node
from .numbers import DIGITS, format_number
from .units import Unit
from .values import Array, Known

_BINDING = {"if": 0, "or": 1, "and": 2, "not": 3, "in": 4, **dict.fromkeys(COMPARISON, 4)}
_BINDING |= {"+": 5, "-": 5, "neg": 5, "*": 6, "/": 6, "**": 8}
ATOM = 9
SIGNS = {"*": "·", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon eps zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega "
    "Gamma Delta Theta Phi Psi Omega"
)
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεεζηθκλμνξρστφχψωΓΔΘΦΨΩ", strict=True))
WORDS = {
    "and": Text("and", "y"),
    "or": Text("or", "o"),
    "not": Text("not", "no"),
    "in": Text("in", "en"),
    "if": Text("if", "si"),
    "else": Text("else", "si no"),
    "has": Text("the design has", "el proyecto tiene"),
    "true": Text("true", "verdadero"),
    "false": Text("false", "falso"),
    "table": Text("Table", "Tabla"),
}


def binding(node: Node) -> int:
    """How tightly a node holds together in print: an operand that binds too loosely needs brackets."""
    if node.op == "number":
        return _BINDING["neg"] if node.name.startswith("-") else 7 if node.unit.text or "e" in node.name else ATOM
    return _BINDING["<"] if node.name == "chain" else _BINDING.get(node.op, ATOM)


def needs_brackets(parent: Node, position: int) -> bool:
    """Whether an operand needs brackets when its operation is written on one line."""
    operand = parent.args[position]
    inner, outer = binding(operand), _BINDING[parent.op]
    if parent.op == "**":
        return inner < ATOM
    if parent.op == "/" and position == 1:
        return inner < _BINDING["**"] and not (operand.op == "number" and inner == 7 and not operand.unit.text)
    if parent.op in ("or", "not"):
        return inner < ATOM if parent.op == "not" else inner <= _BINDING["and"]
    if parent.op in ("+", "-", "*", "/") and position == 0:
        return inner < outer
    return inner <= outer


def decimal(digits: str, language: Language) -> str:
    return digits.replace(".", ",") if language == "es" else digits


def measure_text(digits: str, unit: Unit, language: Language = "en") -> str:
    shown = unit.text.replace("**", "^").replace("*", "·").replace("degC", "°C")
    return f"{decimal(digits, language)} {shown}".rstrip()


def value_text(value: Known, unit: Unit, language: Language = "en", digits: int = DIGITS) -> str:
    if isinstance(value, bool):
        return WORDS["true" if value else "false"].say(language)
    if isinstance(value, str):
        return value
    if isinstance(value, Array):
        return f"[{' × '.join(map(str, value.data.shape))}] {unit.text}".rstrip()
    return measure_text(format_number(value / unit.factor, digits), unit, language)


def value_in_both_languages(value: Known, unit: Unit, digits: int = DIGITS) -> Text:
    if type(value) is not float:
        return Text(value_text(value, unit, "en", digits), value_text(value, unit, "es", digits))
    number = format_number(value / unit.factor, digits)
    return Text(measure_text(number, unit, "en"), measure_text(number, unit, "es"))


def formula_text(node: Node, language: Language = "en", scope: str = "") -> str:
    """Names in `scope` are printed bare."""
    return Printer(language, scope).text(node)


def formula_source(node: Node, scope: str = "") -> str:
    """As it would be typed in a clause or an annex."""
    return _SourcePrinter("en", scope).text(node)


def both_languages(node: Node, scope: str = "") -> Text:
    return Text(formula_text(node, "en", scope), formula_text(node, "es", scope))


class Printer:
    signs: Mapping[str, str] = SIGNS
    power = "^"

    def __init__(self, language: Language, scope: str) -> None:
        self.language: Language = language
        self.prefix = f"{scope}."

    def text(self, node: Node) -> str:
        match node.op:
            case "number":
                return measure_text(node.name, node.unit, self.language)
            case "constant" | "argument" | "quantity":
                return node.name.removeprefix(self.prefix)
            case "word":
                return f'"{node.value}"'
            case "truth":
                return self._word("true" if node.value else "false")
            case "has":
                return f"{self._word('has')} {node.name}"
            case "given":
                return f"given({node.name.removeprefix(self.prefix)})"
            case "known":
                return f"known({self.text(node.args[0])})"
            case "by_rules":
                return f"derived({self.text(node.args[0])})"
            case "apply" | "call":
                return node.name.removeprefix(self.prefix) + self._list([self.text(arg) for arg in node.args])
            case "interpolate":
                return f"{self._word('table')} {node.name}".rstrip() + self._list([self.text(node.args[0])])
            case "rows":
                operands = [self.text(arg) for arg in node.args]
                operands.insert(ROW_FUNCTIONS[node.name][0], node.value)
                return node.name + self._list(operands)
        return self._operation(node)

    def _operation(self, node: Node) -> str:
        if node.name == "chain":
            first, second = node.args
            return f"{self.text(first)} {self.signs.get(second.op, second.op)} {self._operand(second, 1)}"
        operands = [self._operand(node, position) for position in range(len(node.args))]
        match node.op:
            case "neg":
                return f"-{operands[0]}"
            case "not":
                return f"{self._word('not')} {operands[0]}"
            case "**":
                return self.power.join(operands)
            case "in":
                return f"{operands[0]} {self._word('in')} {self._list(operands[1:])}"
            case "if":
                return f"{operands[1]} {self._word('if')} {operands[0]} {self._word('else')} {operands[2]}"
        sign = self._word(node.op) if node.op in WORDS else self.signs.get(node.op, node.op)
        return f" {sign} ".join(operands)

    def _operand(self, parent: Node, position: int) -> str:
        text = self.text(parent.args[position])
        return f"({text})" if needs_brackets(parent, position) else text

    def _list(self, items: list[str]) -> str:
        return f"({('; ' if self.language == 'es' else ', ').join(items)})"

    def _word(self, key: str) -> str:
        return WORDS[key].say(self.language)


class _SourcePrinter(Printer):
    signs: Mapping[str, str] = {}
    power = "**"

    def text(self, node: Node) -> str:
        if node.op == "number":
            return f"{node.name} {node.unit.text}".rstrip()
        return f"has({node.name})" if node.op == "has" else super().text(node)

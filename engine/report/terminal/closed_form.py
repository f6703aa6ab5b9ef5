"""A closed form as text, data and LaTeX."""

import re
from typing import TYPE_CHECKING, Any

import sympy
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from ...expression.mathematics import FUNCTIONS
from ...expression.numbers import format_number
from ...expression.printing import SIGNS, WORDS, decimal, value_text
from ...expression.sympy_functions import Named
from ...expression.units import NO_UNIT, si_name
from ...text import Language, Text, join
from ..typeset.boxes import Box
from ..typeset.latex import latex
from ..typeset.symbols import symbol_box
from .screen import Screen

if TYPE_CHECKING:
    from ...evaluation.symbolic import Form

_DIGITS = 6


def latex_text(words: str) -> str:
    return latex(Box("text", words))


class _Plain(StrPrinter):  # type: ignore[misc]
    def __init__(self, language: Language) -> None:
        super().__init__()
        self.language: Language = language

    def _print_Float(self, number: Any) -> str:
        return decimal(format_number(float(number), _DIGITS), self.language)

    def _print_Relational(self, relation: Any) -> str:
        return f"{self._print(relation.lhs)} {SIGNS.get(relation.rel_op, relation.rel_op)} {self._print(relation.rhs)}"

    def _print_And(self, logic: Any) -> str:
        word = WORDS["and" if isinstance(logic, sympy.And) else "or"].say(self.language)
        parts = (f"({self._print(p)})" if isinstance(p, sympy.And | sympy.Or) else self._print(p) for p in logic.args)
        return f" {word} ".join(parts)

    _print_Or = _print_And

    def _print_Not(self, logic: Any) -> str:
        return f"{WORDS['not'].say(self.language)} ({self._print(logic.args[0])})"

    def _print_NaN(self, _: Any) -> str:
        return Text("no value", "sin valor").say(self.language)

    def text(self, expression: Any) -> str:
        text = str(self.doprint(expression)).replace("**", "^").replace("*", " · ")
        text = re.sub(r"(?<![\w.,^/-])1 · ", "", text)  # a factor that rounds to one
        return text.replace(", ", "; ") if self.language == "es" else text


class _Latex(LatexPrinter):  # type: ignore[misc]
    def _print_Float(self, number: Any) -> str:
        return re.sub(r"e(-?\d+)", r" \\times 10^{\1}", format_number(float(number), _DIGITS))

    def _print_Function(self, function: Any, exp: str | None = None) -> str:
        if not isinstance(function, Named):
            return str(super()._print_Function(function, exp))
        call = rf"{latex_text(function.name)}\left({', '.join(map(self._print, function.args))}\right)"
        return f"{call}^{{{exp}}}" if exp else call


class FormPrinter:
    def __init__(self, form: "Form", language: Language) -> None:
        self.form, self.plain = form, _Plain(language)
        self.language: Language = language
        self.equations = [(form.subject, form.value), *reversed(form.where.items())]

    def _cases(self, expression: Any) -> list[tuple[str, str]]:
        pairs = expression.args if isinstance(expression, sympy.Piecewise) else [(expression, None)]
        otherwise = Text("otherwise", "en otro caso").say(self.language)
        return [
            (
                self.plain.text(value),
                ""
                if when is None
                else otherwise
                if when is sympy.true
                else f"{WORDS['if'].say(self.language)} {self.plain.text(when)}",
            )
            for value, when in pairs
        ]

    def show(self, screen: Screen) -> None:
        form = self.form
        if form.failure:
            message = Text("{x} has no closed form here: {cause}", "{x} no tiene aquí forma cerrada: {cause}")
            return screen.line(message.fill(x=form.subject.name, cause=form.failure), "undetermined")
        for position, (symbol, expression) in enumerate(self.equations):
            if position == 1:
                screen.heading(Text("with", "con"))
            cases = self._cases(expression)
            screen.line(
                f"{symbol.name} = {cases[0][0] if len(cases) == 1 and not cases[0][1] else ''}",
                indent=2 * bool(position),
            )
            screen.table(["", *case] for case in cases if case[1])
        choices = [f"{name} = {value_text(value, NO_UNIT, self.language)}" for name, value in form.choices.items()]
        if form.conditions or choices:
            screen.heading(Text("It holds while", "Vale mientras"))
            screen.table(
                [line] for line in [*map(self.plain.text, form.conditions), *(["; ".join(choices)] if choices else [])]
            )
        screen.heading(Text("Numbers and symbols are in SI", "Números y símbolos están en el SI"))
        legend = [(symbol.name, form.meanings[symbol][0]) for symbol in (form.subject, *form.symbols)]
        screen.table([name, si_name(quantity.unit), quantity.title] for name, quantity in legend)
        for name in sorted({call.name for _, part in self.equations for call in part.atoms(Named)} & set(FUNCTIONS)):
            screen.line(join(": ", [name, FUNCTIONS[name].meaning or ""]), "dim", 2)

    def data(self) -> dict[str, Any]:
        form = self.form
        return {
            "quantity": form.subject.name,
            "expression": None if form.failure else str(form.value),
            "where": {symbol.name: str(term) for symbol, term in form.where.items()},
            "conditions": [str(condition) for condition in form.conditions],
            "choices": form.choices,
            "symbols": {symbol.name: si_name(form.meanings[symbol][0].unit) for symbol in form.symbols},
            "latex": None if form.failure else self.latex(),
            "reason": form.failure.say(self.language) if form.failure else None,
        }

    def latex(self) -> str:
        form = self.form
        if form.failure:
            return latex_text(form.failure.say(self.language))
        parts = [*(part for equation in self.equations for part in equation), *form.conditions]
        printer = _Latex({"symbol_names": self._latex_names({s for part in parts for s in part.free_symbols})})
        lines = [f"{printer.doprint(symbol)} &= {printer.doprint(expression)}" for symbol, expression in self.equations]
        lines += [rf"\text{{for }} & {printer.doprint(condition)}" for condition in form.conditions]
        return "\\begin{aligned}\n" + " \\\\\n".join(lines) + "\n\\end{aligned}"

    def _latex_names(self, symbols: set[Any]) -> dict[Any, str]:
        """Where two sections use one letter, each is marked with its section."""
        meanings = {symbol: self.form.meanings[symbol] for symbol in symbols if symbol in self.form.meanings}
        names = {symbol: latex_text(symbol.name.strip('"')) for symbol in symbols}
        for symbol, (quantity, index) in meanings.items():
            clash = any(other.symbol == quantity.symbol and other is not quantity for other, _ in meanings.values())
            marks = [quantity.scope] * clash + [str(row + 1) for row in index]
            names[symbol] = "{" + latex(symbol_box(quantity.symbol, ",".join(marks))) + "}"
        return names

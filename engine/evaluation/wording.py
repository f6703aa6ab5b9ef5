"""The few facts that decide a condition, in words: "Material of the shell: steel"."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..catalogue.names import YES_OR_NO, choice_name, is_worded, quantity_name, short, symbol_of, table_name
from ..catalogue.vocabulary import Quantity
from ..expression.mathematics import FUNCTIONS
from ..expression.nodes import COMPARISON, OPPOSITE, Node
from ..expression.notation import AS_DECLARED, Notation
from ..expression.printing import SIGNS, WORDS, Printer, value_in_both_languages
from ..expression.values import Unknown
from ..text import Language, Text, join
from .display import display_unit, row_label
from .interpreter import Interpreter
from .steps import Frame

_STATES = {
    "has": {True: Text("in this design", "figura en el proyecto"), False: Text("none in this design", "no hay")},
    "given": {True: Text("given", "se da"), False: Text("not given", "no se da")},
    "known": {True: Text("known", "se conoce"), False: Text("not known", "no se conoce")},
}
_ROWS = {
    ("any", True): Text("in some row of {table}, {x}", "en alguna fila de {table}, {x}"),
    ("any", False): Text("in no row of {table}, {x}", "en ninguna fila de {table}, {x}"),
    ("all", True): Text("in every row of {table}, {x}", "en todas las filas de {table}, {x}"),
    ("all", False): Text("not in every row of {table}, {x}", "no en todas las filas de {table}, {x}"),
}
_ROW_WORDS = {
    "count": Text("number of {table}", "número de {table}"),
    "row": Text("row", "fila"),
    "largest": Text("max({x})", "máx({x})"),
    "smallest": Text("min({x})", "mín({x})"),
    "first": Text("{x} of the first row", "{x} de la primera fila"),
    "last": Text("{x} of the last row", "{x} de la última fila"),
    "previous": Text("{x} of the row before", "{x} de la fila anterior"),
    "next": Text("{x} of the next row", "{x} de la fila siguiente"),
    "column": Text("{x}", "{x}"),
}
_SUM, _ONE_ROW = Text("Σ({x})", "Σ({x})"), Text("{x} of the chosen row", "{x} de la fila elegida")
_BY_RULES = Text("{x} by the rules", "{x} según las reglas")
_MOST_DIGITS = 12


class Fact(NamedTuple):
    words: Text
    comparison: Node | None = None  # of numbers, turned so that it holds; for a view that can typeset it
    is_evident: bool = False  # which parts the design has, or which row this is


def listed(facts: Iterable[Fact]) -> Text:
    return join("; ", [fact.words for fact in facts])


class Witness:
    """Tells what a condition rests on, in one row of one design."""

    def __init__(self, interpreter: Interpreter, frame: Frame, notation: Notation = AS_DECLARED) -> None:
        self.interpreter, self.frame, self.notation = interpreter, frame.aside(), notation
        self.vocabulary = interpreter.vocabulary

    def value(self, node: Node) -> Any:
        return self.interpreter.value(node, self.frame)

    def facts(self, *conditions: Node) -> list[Fact]:
        """As few as settle the conditions, each once. Of an undecided one, those that are known."""
        found = [fact for condition in conditions for fact in self._facts(condition)]
        return list({fact.words: fact for fact in found}.values())

    def _facts(self, node: Node) -> Iterator[Fact]:
        value = self.value(node)
        if node.op in ("and", "or") and not (node.name == "chain" and value is True):
            deciding = next((part for part in node.args if self.value(part) is (node.op == "or")), None)
            for part in [deciding] if deciding else node.args:
                yield from self._facts(part)
        elif node.op == "not":
            yield from self._facts(node.args[0])
        elif isinstance(value, Unknown) or node.op == "truth":
            return
        elif node.op == "if":
            yield from self._facts(node.args[0])
            yield from self._facts(node.args[1 if self.value(node.args[0]) else 2])
        elif node.op == "rows" and (node.name, value) in (("any", True), ("all", False)):
            yield from self._in_the_deciding_row(node, value)
        elif self.is_numeric(node):
            holding = node if value else Node(OPPOSITE[node.op], node.args)
            is_row_number = any(side.op == "rows" and side.name == "row" for side in node.args)
            is_a_count = holding.op == "==" and (self._declared(node.args[0]) or Quantity("")).type == "integer"
            yield Fact(self._comparison(holding), None if is_a_count else holding, is_row_number)
        elif node.op in COMPARISON or node.op == "in":
            yield from (Fact(self._stated(side)) for side in node.args if self._varies(side))
        else:
            yield Fact(self.demand(node, value), is_evident=node.op == "has")

    def _in_the_deciding_row(self, node: Node, value: bool) -> Iterator[Fact]:
        size = self.interpreter.size(node.value, [])
        for row in range(size if isinstance(size, int) else 0):
            there = Witness(self.interpreter, self.frame.at(node.value, row), self.notation)
            if there.value(node.args[0]) is value:
                label = row_label(self.interpreter.design, node.value, row)
                yield Fact(join(", ", [label, listed(there.facts(node.args[0]))]))
                return

    def is_numeric(self, node: Node) -> bool:
        """Whether it compares numbers, rather than choices."""
        if node.name == "chain" or node.op not in COMPARISON:
            return node.name == "chain"
        return not any(side.op == "word" or isinstance(self.value(side), str | bool) for side in node.args)

    def demand(self, node: Node, wanted: bool = True, is_inner: bool = False) -> Text:
        """What must be so for the condition to come out as `wanted`. Parts that are so already are left out."""
        if node.op == "not":
            return self.demand(node.args[0], not wanted, is_inner)
        if node.op in ("and", "or") and not (node.name == "chain" and wanted):
            undecided = [part for part in node.args if isinstance(self.value(part), Unknown)]
            unmet = [part for part in node.args if self.value(part) is not wanted]
            parts = (undecided if isinstance(self.value(node), Unknown) else unmet) or list(node.args)
            said = list(dict.fromkeys(self.demand(part, wanted, is_inner or len(parts) > 1) for part in parts))
            words = _joined(WORDS["and" if (node.op == "and") is wanted else "or"], said)
            return words.map("({})".format) if is_inner and len(said) > 1 else words
        if self.is_numeric(node):
            return self._comparison(node if wanted else Node(OPPOSITE[node.op], node.args), with_values=False)
        if node.op in COMPARISON or node.op == "in":
            subject, *options = node.args if node.args[0].op != "word" else node.args[::-1]
            choices = _joined(WORDS["or"], [self._option(subject, option) for option in options])
            is_one_of = wanted is (node.op != "!=")
            other = Text("other than {x}", "salvo {x}").fill(x=choices)
            return join(": ", [self._name(subject), choices if is_one_of else other])
        if node.op == "rows" and node.name in ("any", "all"):
            table = table_name(self.vocabulary.sections[node.value])
            return _ROWS[node.name, wanted].fill(table=table, x=self.demand(node.args[0], True, True))
        if node.op in _STATES:
            name = self._name(node.args[0]) if node.args else short(self.vocabulary.title_of(node.name))
            return join(": ", [name, _STATES[node.op][wanted]])
        return join(": ", [self._name(node), YES_OR_NO[wanted]])

    def unmet(self, condition: Node) -> Text:
        """What a false condition asks for, and what it finds."""
        found = self.values_in([self._failing(condition)])
        return join("; ", [self.demand(condition), Text("here {x}", "aquí {x}").fill(x=found) if found.en else ""])

    def _failing(self, node: Node) -> Node:
        if node.op != "and":
            return node
        return node.with_args([self._failing(part) for part in node.args if self.value(part) is False])

    def values_in(self, conditions: Iterable[Node]) -> Text:
        sides = (side for condition in conditions for side in self._sides(condition))
        return join("; ", dict.fromkeys(self._stated(side) for side in sides if self._varies(side)))

    def _sides(self, node: Node) -> Iterator[Node]:
        if node.op in ("and", "or", "not"):
            for part in node.args:
                yield from self._sides(part)
        elif node.op not in _STATES:
            yield from node.args if node.op in COMPARISON or node.op == "in" else [node]

    def shown(self, node: Node, context: Node | None = None, digits: int = 0) -> Text:
        """The value of a formula, with its unit or by the name of its choice."""
        value = self.value(node)
        if isinstance(value, Unknown):
            return Text("an unknown value", "un valor desconocido")
        if isinstance(value, bool):
            return YES_OR_NO[value]
        if isinstance(value, str):
            return self._option(node, Node("word", value=value))
        unit = self.notation.unit(display_unit(node, context or node, self.vocabulary, self.frame.clause))
        digits = digits or self.notation.digits
        return value_in_both_languages(value, unit, digits)

    def _stated(self, node: Node) -> Text:
        return join(": ", [self._name(node), self.shown(node, digits=max(self.notation.digits, 6))])

    def _varies(self, node: Node) -> bool:
        """Whether its value comes from the design, and is known."""
        names_something = any(leaf.op in ("quantity", "argument", "call", "rows") for leaf in node.walk())
        return names_something and not isinstance(self.value(node), Unknown)

    def _comparison(self, node: Node, with_values: bool = True) -> Text:
        """With enough digits to tell its sides apart."""
        links = node.args if node.name == "chain" else (node,)
        sides = [links[0].args[0], *(link.args[1] for link in links)]
        distinct = {value for value in map(self.value, sides) if not isinstance(value, Unknown)}
        known = [side for side in sides if not isinstance(self.value(side), Unknown)]
        more = range(self.notation.digits, _MOST_DIGITS)
        digits = next((n for n in more if len({self.shown(x, node, n) for x in known}) >= len(distinct)), more[0])
        if with_values and node.op == "==" and sides[1].op == "number":
            return self._stated(sides[0])
        words = [self._side(sides[0], node, digits, with_values)]
        for link, side in zip(links, sides[1:], strict=True):
            words += [Text(*[SIGNS.get(link.op, link.op)] * 2), self._side(side, node, digits, with_values)]
        return join(" ", words)

    def _side(self, side: Node, comparison: Node, digits: int, with_value: bool) -> Text:
        if side.op == "number":
            return self.shown(side, comparison, max(digits, 6) if self.notation.system == "SI" else digits)
        if not with_value or not self._varies(side):
            return self._name(side)
        has_a_name = side.op in ("quantity", "call") or (side.op == "rows" and side.name == "count")
        template = Text("{name} ({x})", "{name} ({x})") if has_a_name else Text("{name} = {x}", "{name} = {x}")
        return template.fill(name=self._name(side), x=self.shown(side, comparison, digits))

    def _option(self, subject: Node, option: Node) -> Text:
        if option.op != "word":
            return self._name(option)
        chosen = (self._declared(leaf) for leaf in subject.walk())
        quantity = next((q for q in chosen if q and option.value in q.choices), Quantity(""))
        return choice_name(quantity, option.value)

    def _name(self, node: Node) -> Text:
        quantity = self._declared(node)
        if quantity and (node.op != "argument" or not quantity.is_numeric):
            return quantity_name(quantity)
        return Text(_InSymbols(self, "en").text(node), _InSymbols(self, "es").text(node))

    def _declared(self, node: Node) -> Quantity | None:
        quantities = self.vocabulary.quantities
        if node.op == "argument" and self.frame.clause:
            arguments = (a for d in self.frame.clause.definitions for a in quantities[d.target].arguments)
            return next((argument for argument in arguments if argument.name == node.name), None)
        return quantities[node.name] if node.op in ("quantity", "call") else None


class _InSymbols(Printer):
    """A formula as a reader would write it, without keys or the names of row functions."""

    def __init__(self, witness: Witness, language: Language) -> None:
        super().__init__(language, "")
        self.witness = witness

    def text(self, node: Node) -> str:
        if quantity := self.witness._declared(node):
            worded = is_worded(quantity)
            name = quantity_name(quantity).say(self.language) if worded else symbol_of(quantity, self.language)
            return name + (self._list([self.text(argument) for argument in node.args]) if node.args else "")
        if node.op == "by_rules":
            return _BY_RULES.fill(x=self.text(node.args[0])).say(self.language)
        if node.op == "rows" and node.name not in ("any", "all"):
            words = _SUM if node.name.startswith("sum") else _ROW_WORDS.get(node.name, _ONE_ROW)
            table = table_name(self.witness.vocabulary.sections[node.value])
            return words.fill(table=table, x=self.text(node.args[0]) if node.args else "").say(self.language)
        if node.op == "if" and isinstance(taken := self.witness.value(node.args[0]), bool):
            return self.text(node.args[1 if taken else 2])
        if node.op == "if":
            first, condition = self.text(node.args[1]), self.witness.demand(node.args[0]).say(self.language)
            return f"{first} {self._word('if')} {condition}, {self._word('else')} {self.text(node.args[2])}"
        if node.op == "apply" and (node.name == "sqrt" or FUNCTIONS[node.name].meaning):
            return ("√" if node.name == "sqrt" else "ℱ") + self._list([self.text(operand) for operand in node.args])
        return super().text(node)


def _joined(word: Text, parts: list[Text]) -> Text:
    return Text(f" {word.en} ".join(part.en for part in parts), f" {word.es} ".join(part.es for part in parts))

"""A formula's tree as boxes, in its author's order of terms and with no bracket lost."""

from collections.abc import Callable, Iterable, Mapping

from ...catalogue.names import YES_OR_NO, argument_name, choice_name, is_worded, quantity_name, symbol_of, table_name
from ...catalogue.vocabulary import Quantity, Section
from ...expression.mathematics import FUNCTIONS
from ...expression.nodes import COMPARISON, Node
from ...expression.printing import ATOM, SIGNS, WORDS, binding, needs_brackets
from ...text import Language, Text
from .boxes import EMPTY, EQUALS, SPACE, Box, fenced, linked, row, script, sign
from .symbols import measure_box, symbol_box, unit_box

_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_SQUARED_BY_NAME = ("sin", "cos", "tan", "sinh", "cosh", "tanh")
_SUMS = {"sum": "", "sum_before": "<", "sum_to": "≤", "sum_from": "≥", "sum_after": ">"}
_ROW_WORDS = {
    "any": Text("in some row of", "en alguna fila de"),
    "all": Text("in every row of", "en toda fila de"),
    "at_largest": Text("at the largest", "en el mayor"),
    "at_smallest": Text("at the smallest", "en el menor"),
    "previous": Text("previous", "anterior"),
    "next": Text("next", "siguiente"),
    "first": Text("first", "primera"),
    "last": Text("last", "última"),
}
_THIS_ROW = Box("variable", "i")


def _is_a_simple_share(node: Node) -> bool:
    """h/2 needs no second storey."""
    above, below = node.args
    is_small_number = below.op == "number" and not below.unit.text and below.name.isdigit()
    return is_small_number and above.op in ("quantity", "argument")


class Layout:
    """`arguments` are those of the function being defined, and `anchor_of` says where a name leads.

    `sections` name the tables of rows. With `function_numbers`, a series or a solver is written ℱ with its number,
    and one that is new is added there.
    """

    def __init__(
        self,
        quantities: Mapping[str, Quantity],
        language: Language,
        arguments: Iterable[Quantity] = (),
        anchor_of: Callable[[Node], str] = lambda node: "",
        qualified: Iterable[str] = (),
        sections: Mapping[str, Section] | None = None,
        function_numbers: dict[str, int] | None = None,
    ) -> None:
        self.quantities, self.anchor_of = quantities, anchor_of
        self.language: Language = language
        self.arguments = {argument.name: argument for argument in arguments}
        self.qualified = frozenset(qualified)
        self.sections, self.function_numbers = sections or {}, function_numbers
        self._raised = 0  # inside an exponent, a fraction stays on one line

    def symbol(self, quantity: Quantity) -> Box:
        if is_worded(quantity) and "." not in quantity.name:
            return self._text(argument_name(quantity))
        if is_worded(quantity):
            return sign("text", quantity_name(quantity).say(self.language))
        qualifier = self._section(quantity.scope) if quantity.name in self.qualified else ""
        return symbol_box(symbol_of(quantity, self.language), qualifier)

    def arguments_of(self, call: Node) -> list[Box]:
        kinds = self.quantities[call.name].arguments
        return [self._argument(kind, value) for kind, value in zip(kinds, call.args, strict=True)]

    def _argument(self, kind: Quantity, value: Node) -> Box:
        if value.op == "word":
            return self._text(choice_name(kind, value.value))
        if value.op == "quantity" and kind.type == "choice":  # its whole name would fill the line
            return linked(self.symbol(kind), self.anchor_of(value))
        return self.box(value)

    def function(self, name: str) -> Box:
        if self.function_numbers is None or not FUNCTIONS[name].meaning:
            return sign("function", _NAMES.get(name, name))
        number = self.function_numbers.setdefault(name, len(self.function_numbers) + 1)
        return script(Box("function", "ℱ"), Box("number", str(number)))

    def _section(self, name: str) -> str:
        return table_name(self.sections[name]).say(self.language) if name in self.sections else name

    def _choice(self, word: str, subject: Node) -> Box:
        quantity = self.quantities.get(subject.name) or self.arguments.get(subject.name) or Quantity("")
        return sign("text", choice_name(quantity, word).say(self.language))

    def condition(self, node: Node) -> Box:
        """A bare fact reads "fact = yes"."""
        fact = node.args[0] if node.op == "not" else node
        if fact.op in ("quantity", "argument"):
            return row(self.box(fact), EQUALS, self._text(YES_OR_NO[fact is node]))
        if fact.op == "has" and fact is not node:
            return self._text(Text("there is no {x}", "no hay {x}").fill(x=self._section(fact.name)))
        if fact.op == "truth":  # what stands for the whole of "fact = no" once its value is put in
            return self._text(WORDS["true" if fact.value == (fact is node) else "false"])
        return self.box(node)

    def listed(self, items: Iterable[Box]) -> Box:
        separator = Box("separator", ";" if self.language == "es" else ",")
        return row(*[part for item in items for part in (separator, item)][1:])

    def box(self, node: Node) -> Box:
        match node.op:
            case "number":
                return measure_box(node.name, node.unit, self.language)
            case "constant" if node.name in ("g", "pi"):
                return Box("variable", "g" if node.name == "g" else "π")
            case "constant":
                return unit_box(node.unit, self.language)
            case "word":
                return sign("text", str(node.value))
            case "truth":
                return self._text(YES_OR_NO[bool(node.value)])
            case "argument":
                return self.symbol(self.arguments.get(node.name) or Quantity(node.name, node.name))
            case "quantity" | "call":
                symbol = linked(self.symbol(self.quantities[node.name]), self.anchor_of(node))
                return row(symbol, fenced(self.listed(self.arguments_of(node)))) if node.args else symbol
            case "has":
                return self._text(Text("there is a {x}", "hay {x}").fill(x=self._section(node.name)))
            case "given":
                return row(
                    self.box(Node("quantity", name=node.name)), SPACE, self._text(Text("is given", "viene dado"))
                )
            case "known":
                return row(self.box(node.args[0]), SPACE, self._text(Text("is known", "se conoce")))
            case "by_rules":
                return row(self.box(node.args[0]), SPACE, self._text(Text("by the rules", "según las reglas")))
            case "interpolate":
                table = f"{WORDS['table'].say(self.language)} {node.name}".rstrip()
                return row(sign("text", table), SPACE, self._arguments(node.args))
            case "apply":
                return self._function(node)
            case "rows":
                return self._rows(node)
            case "**":
                return self._power(node)
            case "/" if not self._raised and not _is_a_simple_share(node):
                return Box("fraction", parts=tuple(map(self._storey, node.args)))
            case "+" | "-" | "*" | "/":
                return row(*self._run(node))
            case "neg":
                return row(Box("mark", "−"), self._operand(node, 0))
        return self._logic(node)

    def _storey(self, node: Node) -> Box:
        """Of a fraction. Two bars of one length would not show which is the main one."""
        return self.on_one_line(node) if node.op == "/" else self.box(node)

    def _run(self, node: Node) -> list[Box]:
        """a + b − c is one row, so that a line may break at any of its signs."""
        left, kin = node.args[0], ("+", "-") if node.op in ("+", "-") else ("*",)
        before = self._run(left) if left.op in kin else [self._operand(node, 0)]
        between = Box("mark", "/") if node.op == "/" else Box("operator", {"-": "−", "*": "·"}.get(node.op, node.op))
        return [*before, between, self._operand(node, 1)]

    def _operand(self, parent: Node, position: int) -> Box:
        operand = parent.args[position]
        if operand.op == "word" and parent.op in ("==", "!=", "in"):
            return self._choice(operand.value, parent.args[0 if position else 1])
        is_logical = parent.op in ("and", "or", "not") or (parent.op, position) == ("if", 0)
        box = self.condition(operand) if is_logical else self.box(operand)
        if box.kind == "fraction" or (is_logical and box.kind == "text"):
            return box
        # A sigma reaches as far as its term does, and 1/2×10³ has two readings.
        is_open_ended = operand.op == "rows" and operand.name in _SUMS and parent.op in ("*", "/")
        is_wide_divisor = (parent.op, position) == ("/", 1) and binding(operand) < ATOM and operand.op != "**"
        has_own_slash = parent.op == "/" and operand.op == "number" and "/" in operand.unit.text
        return (
            fenced(box)
            if is_open_ended or is_wide_divisor or has_own_slash or needs_brackets(parent, position)
            else box
        )

    def _power(self, node: Node) -> Box:
        base, power = node.args
        exponent = self.on_one_line(power)
        if base.op == "apply" and base.name in _SQUARED_BY_NAME and exponent.kind == "number":
            return row(script(Box("function", base.name), upper=exponent), self._arguments(base.args))
        box = self.box(base)
        if base.op in ("quantity", "argument"):
            symbol = box.parts[0] if box.kind == "link" else box
            if symbol.kind == "script" and symbol.parts[2] == EMPTY and symbol.parts[0].kind != "row":
                return linked(script(symbol.parts[0], symbol.parts[1], exponent), self.anchor_of(base))
            holds_together = symbol.kind in ("variable", "text", "accent", "fenced") and " " not in symbol.text
        else:
            holds_together = box.kind in ("number", "variable", "fenced") or (base.op, box.kind) == ("constant", "unit")
        return script(box if holds_together else fenced(box), upper=exponent)

    def on_one_line(self, node: Node) -> Box:
        self._raised += 1
        box = self.box(node)
        self._raised -= 1
        return box

    def _arguments(self, nodes: Iterable[Node]) -> Box:
        return fenced(self.listed(map(self.box, nodes)))

    def _function(self, node: Node) -> Box:
        if node.name == "sqrt":
            return Box("root", parts=(self.box(node.args[0]),))
        if node.name in _FENCES:
            return fenced(self.box(node.args[0]), _FENCES[node.name])
        if node.name == "log10":
            return row(script(Box("function", "log"), Box("number", "10")), self._arguments(node.args))
        return row(self.function(node.name), self._arguments(node.args))

    def _rows(self, node: Node) -> Box:
        name, table = node.name, sign("text", self._section(node.value))
        if name in ("count", "row"):
            return script(Box("variable", "n") if name == "count" else _THIS_ROW, table)
        term = self.condition(node.args[0]) if name in ("any", "all") else self._in_some_rows(node.args[0], name)
        if name in _SUMS:
            rows = row(table, Box("relation", _SUMS[name]), _THIS_ROW) if _SUMS[name] else table
            is_loose = binding(node.args[0]) < binding(Node("**")) and term.kind != "fraction"
            return row(Box("sum", parts=(rows,)), fenced(term) if is_loose else term)
        match name:
            case "largest" | "smallest":
                return row(script(Box("function", "max" if name == "largest" else "min"), table), fenced(term))
            case "at_largest" | "at_smallest":
                return fenced(row(term, self._word(_ROW_WORDS[name]), self._in_some_rows(node.args[1], name)), "[]")
            case "any" | "all":
                return row(sign("text", f"{_ROW_WORDS[name].say(self.language)} {table.text}"), SPACE, fenced(term))
            case "first" | "last":
                return script(fenced(term, "[]"), self._text(_ROW_WORDS[name]))
            case "at":
                return script(fenced(term, "[]"), row(table, SPACE, self.on_one_line(node.args[1])))
            case "column":
                return fenced(term, "{}")
        return row(self._text(_ROW_WORDS[name]), self._arguments(node.args))

    def _in_some_rows(self, term: Node, function: str) -> Box:
        """ "x if wet else 0" reads "x where wet" when the other rows add nothing."""
        is_nothing = term.op == "if" and term.args[2].op == "number" and term.args[2].value == 0
        if not is_nothing or not (function in _SUMS or function == "at_largest"):
            return self.box(term)
        return row(self._operand(term, 1), self._word(Text("where", "donde")), self._operand(term, 0))

    def _logic(self, node: Node) -> Box:
        if node.name == "chain":
            first, second = node.args
            return row(*self.box(first).parts, self._relation(second), self._operand(second, 1))
        if node.op == "in":
            options = (self._operand(node, position) for position in range(1, len(node.args)))
            return row(self._operand(node, 0), Box("relation", "∈"), fenced(self.listed(options), "{}"))
        operands = [self._operand(node, position) for position in range(len(node.args))]
        if node.op in COMPARISON:
            return row(operands[0], self._relation(node), operands[1])
        if node.op == "not":
            return row(self._text(WORDS["not"]), SPACE, operands[0])
        if node.op == "if":
            return row(
                operands[1], self._word(WORDS["if"]), operands[0], self._word(Text("otherwise", "y si no")), operands[2]
            )
        return row(*[part for operand in operands for part in (self._word(WORDS[node.op]), operand)][1:])

    def _relation(self, node: Node) -> Box:
        return Box("relation", SIGNS.get(node.op, node.op))

    def _text(self, words: Text) -> Box:
        return Box("text", words.say(self.language))

    def _word(self, words: Text) -> Box:
        return Box("word", words.say(self.language))

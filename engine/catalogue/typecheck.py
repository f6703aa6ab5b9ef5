"""Static checks of formulas: types, dimensions, choices and rows."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from ..errors import Faults, InputError, Place, refuse, suggest
from ..expression.mathematics import FUNCTIONS
from ..expression.nodes import COMPARISON, NEED_CURRENT_ROW, ORDERINGS, ROW_FUNCTIONS, Node
from ..expression.parser import constant_value
from ..expression.printing import both_languages, formula_text
from ..expression.units import NO_DIMENSION, Dimension, Unit, kind_of, parse_unit
from ..text import Text, join
from .clause import Clause, Definition
from .plot_reader import Plot
from .vocabulary import Quantity, Vocabulary


class Type(NamedTuple):
    kind: str  # number, boolean, choice, column, matrix, polyline or polylines
    dimension: Dimension | None = NO_DIMENSION  # None for a bare zero, which fits any
    choices: frozenset[str] = frozenset()
    mark: str = ""  # "deg" for an angle and "%" for a percentage, beside which a bare 30 is refused

    @property
    def words(self) -> Text:
        return _KINDS[self.kind].fill(of=kind_of(Unit("", 1.0, self.dimension or NO_DIMENSION)))


_KINDS = {
    "number": Text("{of}", "{of}"),
    "boolean": Text("true or false", "verdadero o falso"),
    "choice": Text("a choice", "una opción"),
    "column": Text("a column ({of})", "una columna ({of})"),
    "matrix": Text("a matrix ({of})", "una matriz ({of})"),
    "polyline": Text("a polyline ({of})", "una poligonal ({of})"),
    "polylines": Text("a column of polylines ({of})", "una columna de poligonales ({of})"),
}
BOOLEAN, NUMBER = Type("boolean"), Type("number")
ANY_NUMBER = Type("number", None)


_OF_AN_ANGLE, _TO_AN_ANGLE = ("sin", "cos", "tan"), ("asin", "acos", "atan")


def _mark(unit: Unit) -> str:
    return "deg" if unit.is_angle else "%" if unit.text == "%" else ""


def _is_bare(node: Node, mark: str) -> bool:
    """Whether a constant would be read in radians, or as a fraction, where that cannot be meant."""
    if node.op == "interpolate":
        values = [] if node.value.y_unit.text else list(node.value.ys)
    else:
        has_unit = any(part.unit.text or part.op == "constant" for part in node.walk())
        values = [] if has_unit else [constant_value(node) or 0.0]
    return any(value != 0 if mark == "deg" else abs(value) >= 1 for value in values) and bool(mark)


def _lack_of_a_unit(node: Node, mark: str) -> Text:
    kind = Text("an angle", "un ángulo") if mark == "deg" else Text("a percentage", "un porcentaje")
    remedy = Text('Write "{x} {mark}".', 'Escriba "{x} {mark}".')
    if node.op == "interpolate":
        remedy = Text("Add [{mark}] to its heading.", "Añada [{mark}] a su cabecera.")
    cause = Text("stands for {kind}, and has no unit.", "representa {kind}, y no tiene unidad.")
    return join(" ", [cause.fill(kind=kind), remedy.fill(x=formula_text(node), mark=mark)])


@lru_cache(maxsize=4096)
def type_of(quantity: Quantity) -> Type:
    kind = "number" if quantity.is_numeric else quantity.type
    return Type(kind, quantity.unit.dimension, frozenset(quantity.choices), _mark(quantity.unit))


def check_clause(clause: Clause, vocabulary: Vocabulary, faults: Faults) -> None:
    checker = Checker(vocabulary, clause.axes, clause.scope)
    with faults.at(clause.place, clause.id):
        checker.expect(clause.applies, BOOLEAN)
    if clause.check:
        with faults.at(clause.place, clause.id):
            for condition in (clause.check, *([clause.valid] if clause.valid else [])):
                checker.expect(condition, BOOLEAN)
    for formula in clause.says.formulas.values() if clause.says else ():
        with faults.at(clause.place, clause.id):
            checker.type(formula)
    for definition in clause.definitions:
        _check_definition(clause, definition, vocabulary, faults)


def _check_definition(clause: Clause, definition: Definition, vocabulary: Vocabulary, faults: Faults) -> None:
    target = vocabulary.quantities[definition.target]
    if vocabulary.axes_of(target.name) != clause.axes:
        faults.add(
            Text(
                "{id}: its quantities are not all of the same rows. Split the clause.",
                "{id}: sus magnitudes no son todas de las mismas filas. Divida la cláusula.",
            ).fill(id=clause.id),
            clause.place,
        )
    checker = Checker(vocabulary, clause.axes, clause.scope, target.arguments)
    if clause.valid:
        with faults.at(clause.place, clause.id):
            checker.expect(clause.valid, BOOLEAN)
    for branch in definition.branches:
        with faults.at(branch.place, target.name):
            if branch.when:
                checker.expect(branch.when, BOOLEAN)
            if branch.then:
                checker.expect(branch.then, type_of(target))
                _check_constant(branch.then, target, branch.place)


def _check_constant(formula: Node, target: Quantity, place: Place) -> None:
    value = constant_value(formula)
    if formula.op == "number" and formula.unit.text and formula.unit.kind != target.unit.kind:
        raise refuse(
            Text("{x} is {kind}, not {wanted}.", "{x} es {kind}, y no {wanted}.").fill(
                x=formula_text(formula), kind=kind_of(formula.unit), wanted=kind_of(target.unit)
            ),
            place,
        )
    if value is not None and target.type == "integer" and not value.is_integer():
        raise refuse(
            Text("{x} is not a whole number.", "{x} no es un número entero.").fill(x=formula_text(formula)), place
        )
    if value is not None and not target.admits(value):
        raise refuse(
            Text("{x} is outside its range ({range}).", "{x} está fuera de su intervalo ({range}).").fill(
                x=formula_text(formula), range=target.range_text()
            ),
            place,
        )


def check_plot(plot: Plot, vocabulary: Vocabulary, faults: Faults) -> None:
    with faults.at(plot.place, plot.id):
        Checker(vocabulary).expect(plot.applies, BOOLEAN)
    for series in plot.series:
        with faults.at(series.place, plot.id):
            checker = Checker(vocabulary, tuple(table for table in (series.over, series.each) if table))
            if series.span:
                checker.arguments[series.variable] = checker.alike(series.span)
            checker.expect(series.x, Type("number", plot.x.unit.dimension))
            checker.expect(series.y, Type("number", plot.y.unit.dimension))


class Checker:
    def __init__(
        self, vocabulary: Vocabulary, axes: tuple[str, ...] = (), scope: str = "", arguments: Iterable[Quantity] = ()
    ) -> None:
        self.vocabulary, self.axes, self.scope = vocabulary, axes, scope
        self.arguments = {argument.name: type_of(argument) for argument in arguments}

    def expect(self, node: Node, wanted: Type) -> Type:
        found = self.type(node)
        if found.kind != wanted.kind or (
            None not in (found.dimension, wanted.dimension) and found.dimension != wanted.dimension
        ):
            cause = Text(
                "is {found}, where {wanted} is needed. Check its units.",
                "es {found}, y hace falta {wanted}. Revise sus unidades.",
            )
            raise self._fault(node, cause.fill(found=found.words, wanted=wanted.words))
        if _is_bare(node, wanted.mark):
            raise self._fault(node, _lack_of_a_unit(node, wanted.mark))
        if wanted.choices and found.choices is not wanted.choices and not found.choices <= wanted.choices:
            cause = Text("may be {x}, which cannot stand here.", "puede ser {x}, que aquí no cabe.")
            raise self._fault(node, cause.fill(x=", ".join(sorted(found.choices - wanted.choices))))
        if node.op == "word" and wanted.choices and node.value not in wanted.choices:
            choices = sorted(wanted.choices)
            cause = Text("is not one of {all}.{hint}", "no es ninguno de: {all}.{hint}")
            raise self._fault(node, cause.fill(all=", ".join(choices), hint=suggest(node.value, choices)))
        return found

    def alike(self, nodes: Iterable[Node], kind: str = "", is_sum: bool = False) -> Type:
        """The one type that all the nodes must have. A sum such as 1 - share is no longer a percentage."""
        typed = [(node, self.type(node)) for node in nodes]
        _, common = max(typed, key=lambda pair: (pair[1].dimension is not None, len(pair[1].choices), pair[1].mark))
        common = common._replace(kind=kind or common.kind, mark="" if is_sum and common.mark == "%" else common.mark)
        for node, found in typed:
            if found != common:
                self.expect(node, common)
        return common

    def _fault(self, node: Node, cause: Text) -> InputError:
        return refuse(join(" ", [both_languages(node, self.scope), cause]))

    def type(self, node: Node) -> Type:
        op, args = node.op, node.args
        if op in ("number", "constant"):
            bare_zero = node.value == 0 and not node.unit.text
            return Type("number", None if bare_zero else node.unit.dimension, mark="deg" if node.unit.is_angle else "")
        if op in ("quantity", "call"):
            return self._quantity(node)
        if op in ("+", "-", "neg"):
            return self.alike(args, "number", is_sum=op != "neg")
        if op in ("*", "/", "**"):
            return self._product(node)
        if op in COMPARISON or op == "in":
            if self.alike(args, "number" if op in ORDERINGS else "").kind not in ("number", "boolean", "choice"):
                raise self._fault(node, Text("compares whole arrays.", "compara matrices enteras."))
            return BOOLEAN
        if op == "given":
            self._quantity(node)
            return BOOLEAN
        if op == "by_rules":
            return self.type(args[0])
        if op == "known":
            self.type(args[0])
            return BOOLEAN
        if op in ("and", "or", "not", "has", "truth"):
            return self.alike(args, "boolean") if args else BOOLEAN
        if op == "if":
            self.expect(args[0], BOOLEAN)
            return self.alike(args[1:])
        if op == "interpolate":
            curve = node.value
            mark = self.expect(args[0], Type("number", curve.x_unit.dimension)).mark
            if mark and not curve.x_unit.text and (mark == "deg" or curve.xs[-1] > 1):
                raise self._fault(
                    args[0],
                    Text(
                        "needs its unit. Add [{mark}] to its heading.",
                        "necesita su unidad. Añada [{mark}] a su cabecera.",
                    ).fill(mark=mark),
                )
            return Type("number", curve.y_unit.dimension, mark=_mark(curve.y_unit))
        if op == "apply":
            return self._function(node)
        if op == "rows":
            return self._rows(node)
        if op == "argument" and node.name not in self.arguments:
            raise self._fault(
                node,
                Text(
                    "is not an argument of every quantity of the clause. Add a clause instead.",
                    "no es argumento de todas las magnitudes de la cláusula. Añada otra cláusula.",
                ),
            )
        return self.arguments[node.name] if op == "argument" else Type("choice")

    def _quantity(self, node: Node) -> Type:
        quantity = self.vocabulary.quantities[node.name]
        for axis in self.vocabulary.axes_of(node.name):
            if axis not in self.axes:
                raise self._fault(
                    node,
                    Text(
                        "is a column of {axis}. Use it in a row function, as sum(..., {axis}).",
                        "es una columna de {axis}. Úsela en una función de filas, como sum(..., {axis}).",
                    ).fill(axis=axis),
                )
        for operand, argument in zip(node.args, quantity.arguments, strict=True):
            self.expect(operand, type_of(argument))
        return type_of(quantity)

    def _product(self, node: Node) -> Type:
        sides = [self.expect(arg, Type("number", None)) for arg in node.args]
        left, right = (side.dimension for side in sides)
        if node.op == "**":
            power = constant_value(node.args[1])
            if right not in (None, NO_DIMENSION) or (power is None and left not in (None, NO_DIMENSION)):
                raise self._fault(
                    node,
                    Text(
                        "needs a pure number as exponent, and a constant one where the base has a unit.",
                        "necesita un exponente sin unidad, y constante si la base tiene unidad.",
                    ),
                )
            exact = Fraction(power or 0).limit_denominator(10_000)
            return Type("number", NO_DIMENSION.times(left or NO_DIMENSION, exact))
        if left is None or right is None:
            return Type("number", None)
        dimension, angles = left.times(right, 1 if node.op == "*" else -1), [side.mark == "deg" for side in sides]
        is_angle = left == right == NO_DIMENSION and sum(angles) == 1 and (node.op == "*" or angles[0])
        return Type("number", dimension, mark="deg" if is_angle else "")

    def _function(self, node: Node) -> Type:
        function = FUNCTIONS[node.name]
        if (function.takes_more and function.gives == "*") or node.name == "abs":
            return self.alike(node.args, "number")
        free: Dimension | None = None

        def wanted(signature: str) -> Type:
            kind, _, unit = signature.partition(" ") if " " in signature else ("number", "", signature)
            return Type(kind, free if unit == "*" else parse_unit(unit).dimension)

        signatures = function.takes + function.takes[-1:] * (len(node.args) - len(function.takes))
        for operand, signature in zip(node.args, signatures, strict=True):
            found = self.expect(operand, wanted(signature)._replace(mark="deg" if node.name in _OF_AN_ANGLE else ""))
            free = found.dimension if signature.endswith("*") and free is None else free
        if node.name == "sqrt" and free is not None:
            free = NO_DIMENSION.times(free, Fraction(1, 2))
        return wanted(function.gives)._replace(mark="deg" if node.name in _TO_AN_ANGLE else "")

    def _rows(self, node: Node) -> Type:
        name, table, outer = node.name, node.value, self.axes
        if name in NEED_CURRENT_ROW and table not in outer:
            raise self._fault(
                node, Text("needs a current row of {table}.", "necesita una fila actual de {table}.").fill(table=table)
            )
        if not node.args:
            return NUMBER
        before = ROW_FUNCTIONS[name][0]
        self.axes = (*outer, table)
        try:
            term = self.type(node.args[0])
            if before == 2:
                self.expect(node.args[1], Type("number", None))
            elif name == "column" and term.kind == "polyline":
                return term._replace(kind="polylines")
            elif name not in ("first", "last", "at", "previous", "next"):
                self.expect(node.args[0], BOOLEAN if name in ("any", "all") else Type("number", None))
        finally:
            self.axes = outer
        for operand in node.args[before:]:
            self.expect(operand, NUMBER if name == "at" else term)
        return term._replace(kind="column") if name == "column" else term

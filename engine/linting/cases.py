"""Finds gaps and overlaps between cases, by trying every order of the things that they compare.

Each compared expression counts as a free variable, so a gap that algebra rules out may still be reported.
An "otherwise" closes it.
"""

import itertools
import math
import random
from collections.abc import Iterator
from typing import Any

from ..catalogue.clause import Clause, Definition
from ..catalogue.rulebook import Rulebook
from ..catalogue.vocabulary import Quantity, Vocabulary
from ..errors import Faults
from ..expression.arithmetic import COMPARISONS
from ..expression.nodes import COMPARISON, TRUE, Node
from ..expression.numbers import DIGITS
from ..expression.parser import constant_value
from ..expression.printing import both_languages, formula_text
from ..expression.units import NO_UNIT
from ..text import Text, join

_MOST_TRIALS = 4000
_CASES_OVERLAP = Text(
    'the cases "{first}" and "{second}" overlap {where}. Make them exclusive.',
    'los casos "{first}" y "{second}" se solapan {where}. Hágalos excluyentes.',
)
_GAP = Text(
    'there is a gap: no case holds {where}. Add one, or state "valid".',
    'hay un hueco: ningún caso se cumple {where}. Añada uno, o indique "valid".',
)
_CLAUSES_OVERLAP = Text(
    '{first} and {second} overlap: both define {name} {where}. Narrow one, or use "replaces".',
    '{first} y {second} se solapan: ambas definen {name} {where}. Acote una, o use "replaces".',
)
World = dict[str, Any]


def check_cases(clause: Clause, definition: Definition, vocabulary: Vocabulary, faults: Faults) -> None:
    """A table may leave combinations out, and a row may refine an "any": neither is a fault."""
    conditions = [branch.when for branch in definition.branches if branch.when]
    if definition.cells is not None or not conditions:
        return
    premises = [clause.applies, clause.valid or TRUE]
    worlds = _Worlds([*conditions, *premises], vocabulary, vocabulary.quantities[definition.target].arguments)
    has_otherwise = len(conditions) < len(definition.branches)
    for world in worlds:
        if all(worlds.holds(premise, world) for premise in premises):
            true = [condition for condition in conditions if worlds.holds(condition, world)]
            if len(true) > 1:
                first, second = (both_languages(condition, clause.scope) for condition in true[:2])
                cause = _CASES_OVERLAP.fill(first=first, second=second, where=worlds.describe(world, true[:2]))
            elif not true and not has_otherwise:
                cause = _GAP.fill(where=worlds.describe(world, conditions))
            else:
                continue
            return faults.add(join(": ", [definition.target, cause]), definition.branches[0].place)


def check_definers(rulebook: Rulebook, wanted: set[str], faults: Faults) -> None:
    """Two clauses must not define one quantity at once. `wanted` holds the ids worth reporting on."""
    for name, definers in rulebook.definers.items():
        for first, second in itertools.combinations([c for c, _ in definers if not c.is_withdrawn], 2):
            replacers = [other for clause in (first, second) for other in rulebook.replacers.get(clause.id, ())]
            if not {first.id, second.id} & wanted or first in replacers or second in replacers:
                continue
            both = [first.applies, second.applies]
            others = [other.applies for other in replacers if other.part in ("", first.part, second.part)]
            parts = [Node("has", name=clause.part) for clause in (first, second) if clause.part]
            worlds = _Worlds(both + others + parts, rulebook.vocabulary, ())
            for world in worlds:
                if all(worlds.holds(c, world) for c in both + parts) and not any(
                    worlds.holds(c, world) for c in others
                ):
                    where = worlds.describe(world, both + parts)
                    cause = _CLAUSES_OVERLAP.fill(first=first.id, second=second.id, name=name, where=where)
                    faults.add(cause, second.place if second.id in wanted else first.place)
                    break


class _Worlds:
    def __init__(self, conditions: list[Node], vocabulary: Vocabulary, arguments: tuple[Quantity, ...]) -> None:
        self.declared = {argument.name: argument for argument in arguments}
        self.vocabulary = vocabulary
        self.names: dict[Node, str] = {}
        self.fixed: dict[Node, Any] = {}
        self.ordered: list[tuple[str, tuple[Node, Node]]] = []
        self.kinds: dict[str, Quantity | None] = {}
        groups: list[list[Node]] = []
        for condition in conditions:
            for sides in self._compared(condition):
                variables = {self.names[side] for side in sides if side in self.names}
                joined = [group for group in groups if variables & {self.names.get(side) for side in group}]
                groups = [group for group in groups if group not in joined] + [sum(joined, list(sides))]
        self.options = {name: values for group in groups for name, values in self._options(group).items()}

    def _compared(self, condition: Node) -> Iterator[tuple[Node, ...]]:
        if condition.op in ("and", "or", "not"):
            if condition.name == "chain":  # a < x <= b takes a < b for granted
                low, high = condition.args
                self.ordered.append((low.op[0], (low.args[0], high.args[1])))
            for part in condition.args:
                yield from self._compared(part)
            return
        compares = condition.op in COMPARISON or condition.op == "in"
        sides = condition.args if compares else (condition, TRUE)
        for side in sides:
            value = side.value if side.op in ("word", "truth") else constant_value(side)
            if value is None:
                self.names[side] = formula_text(side)
                source = self.declared if side.op == "argument" else self.vocabulary.quantities
                self.kinds[self.names[side]] = source.get(side.name) if side.op in ("argument", "quantity") else None
            else:
                self.fixed[side] = value
        yield sides

    def _options(self, group: list[Node]) -> dict[str, list[Any]]:
        names = list(dict.fromkeys(self.names[side] for side in group if side in self.names))
        constants = {self.fixed[side] for side in group if side in self.fixed}
        kinds = [kind for name in names if (kind := self.kinds[name])]
        if any(isinstance(c, str) for c in constants) or any(kind.choices for kind in kinds):
            return {n: list(k.choices) if (k := self.kinds[n]) else sorted(constants) or ["?"] for n in names}
        if any(isinstance(c, bool) for c in constants) or any(kind.type == "boolean" for kind in kinds):
            return {name: [False, True] for name in names}
        knots = sorted(constants | {bound.limit for kind in kinds for bound in kind.bounds}) or [0.0]
        edges = [knots[0] - 1 - abs(knots[0]), *knots, knots[-1] + 1 + abs(knots[-1])]
        between = len(names)  # enough for every order of the variables within one interval
        points = knots + [
            a + (b - a) * (i + 1) / (between + 1) for a, b in itertools.pairwise(edges) for i in range(between)
        ]
        options = {}
        for name in names:
            kind = self.kinds[name]
            whole = (kind and kind.type == "integer") or name.startswith(("count(", "row("))
            values = (
                {float(rounded(p)) for p in points for rounded in (math.floor, math.ceil)} if whole else set(points)
            )
            options[name] = sorted(value for value in values if not kind or kind.admits(value)) or [0.0]
        return options

    def __iter__(self) -> Iterator[World]:
        choices, chance = list(self.options.values()), random.Random(0)
        trials: Any = itertools.product(*choices)
        if math.prod(map(len, choices)) > _MOST_TRIALS:
            trials = ([chance.choice(values) for values in choices] for _ in range(_MOST_TRIALS))
        for values in trials:
            world = dict(zip(self.options, values, strict=True))
            if all(self._in_order(sign, ends, world) for sign, ends in self.ordered):
                yield world

    def _in_order(self, sign: str, ends: tuple[Node, Node], world: World) -> bool:
        return sign not in "<>" or COMPARISONS[sign](*(self._value(end, world) for end in ends))

    def _value(self, side: Node, world: World) -> Any:
        return self.fixed[side] if side in self.fixed else world[self.names[side]]

    def holds(self, condition: Node, world: World) -> bool:
        if condition.op in ("and", "or"):
            return (all if condition.op == "and" else any)(self.holds(part, world) for part in condition.args)
        if condition.op == "not":
            return not self.holds(condition.args[0], world)
        if condition.op == "in" or condition.op in COMPARISON:
            left, *rights = (self._value(side, world) for side in condition.args)
            return any(COMPARISONS["==" if condition.op == "in" else condition.op](left, right) for right in rights)
        return bool(self._value(condition, world))

    def describe(self, world: World, conditions: list[Node]) -> Text:
        names = dict.fromkeys(self.names[n] for condition in conditions for n in condition.walk() if n in self.names)
        units = {name: kind.unit if (kind := self.kinds[name]) else NO_UNIT for name in names}
        values = [join(" = ", [name, Quantity(name, unit=units[name]).text(world[name], DIGITS)]) for name in names]
        return Text("for {x}", "para {x}").fill(x=join(", ", values)) if values else Text("always", "siempre")

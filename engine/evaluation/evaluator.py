"""Finds the value of each quantity: given, or from the one definition that applies."""

import math
import sys
from collections.abc import Iterable

from .. import limits
from ..catalogue.clause import Branch, Clause, Definition
from ..design.design import Design, Index
from ..errors import InputError, refuse
from ..expression.arithmetic import COMPARISONS
from ..expression.nodes import ORDERINGS, Node
from ..expression.values import Known, Unknown, Value, all_of, negation, unknown_among
from ..text import Text, join
from .interpreter import Interpreter, out_of_range, tables_in
from .rows import indices_of, whole_rows
from .steps import Applicability, Frame, Reads, Step
from .wording import state_of, values_in

# Each link of a chain of clauses takes a few frames for each level of its formula.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 4 * limits.CHAIN_LENGTH * limits.FORMULA_DEPTH))
_DOES_NOT_APPLY = Applicability(False, [])


class Evaluator(Interpreter):
    """`assumed` is a clause under test: it applies unless its own condition is false."""

    def __init__(self, design: Design, assumed: Clause | None = None) -> None:
        super().__init__(design)
        self.rulebook = design.rulebook
        self.assumed = assumed
        self.columns: dict[str, dict[Index, Step]] = {}  # in the order of completion, as are the steps
        self.steps: list[Step] = []
        self.calls: dict[tuple[str, tuple[Known, ...]], Step] = {}
        self._sizes: dict[str, tuple[int | Unknown, Reads]] = {}
        self._applicability: dict[tuple[str, Index], Applicability] = {}

    def cell(self, name: str, index: Index) -> Step:
        column = self.columns.get(name)
        step = (self.column(name) if column is None else column).get(index)
        return step or Step(name, index, self._why_no_rows(self.vocabulary.axes_of(name)))

    def column(self, name: str) -> dict[Index, Step]:
        """A quantity in all its rows, so that a table reads whole columns in the trace."""
        if name not in self.columns:
            indices = self.indices(self.vocabulary.axes_of(name))
            rows = () if isinstance(indices, Unknown) else indices
            self.columns[name] = column = {index: self._resolve(name, index, ()) for index in rows}
            self.steps += column.values()
        return self.columns[name]

    def call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        step = self.calls.get((name, arguments))
        if step is None:
            self.budget.spend(name, calls=1)
            step = self.calls[name, arguments] = self._resolve(name, (), arguments)
            self.steps.append(step)
        return step

    def size(self, table: str, reads: Reads) -> int | Unknown:
        if table not in self._sizes:
            frame = Frame()
            self._sizes[table] = self._count_rows(table, frame), frame.reads
        size, own_reads = self._sizes[table]
        if own_reads:
            reads.append(own_reads)
        return size

    def _count_rows(self, table: str, frame: Frame) -> int | Unknown:
        section = self.vocabulary.sections[table]
        if table in self.design.row_names:
            return len(self.design.row_names[table])
        if section.count is None:
            return len(section.situations) or Unknown(frozenset([table]))
        count = self.value(section.count, frame)
        return count if isinstance(count, Unknown) else whole_rows(table, count)

    def indices(self, axes: tuple[str, ...]) -> Iterable[Index] | Unknown:
        return indices_of(axes, [self.size(axis, []) for axis in axes]) if axes else [()]

    def _why_no_rows(self, axes: tuple[str, ...]) -> Unknown:
        indices = self.indices(axes)
        return indices if isinstance(indices, Unknown) else Unknown()

    def applicability(self, clause: Clause, index: Index) -> Applicability:
        """For a clause on rows, the index () asks what can be said without them."""
        if not self.may_apply(clause):
            return _DOES_NOT_APPLY
        if index and not tables_in(clause.applies, self.vocabulary) and not self.rulebook.replacers.get(clause.id):
            index = ()  # the same in every row
        found = self._applicability.get((clause.id, index))
        if found is None:
            found = self._applicability[clause.id, index] = self._decide(clause, index)
        return found

    def may_apply(self, clause: Clause) -> bool:
        return not clause.is_withdrawn and (not clause.part or clause.part in self.design.sections)

    def _decide(self, clause: Clause, index: Index) -> Applicability:
        frame = Frame(clause, dict(zip(clause.axes, index, strict=False)))
        verdicts = [self.value(clause.applies, frame)]
        if verdicts[0] is False or clause is self.assumed:
            return Applicability(verdicts[0] is not False, frame.reads)
        for other in self.rulebook.replacers.get(clause.id, ()):
            if self.may_apply(other):
                verdicts.append(negation(self.value(other.applies, Frame(other, frame.rows, {}, frame.reads))))
                if verdicts[-1] is False:
                    return Applicability(False, frame.reads, other)
        return Applicability(all_of(verdicts), frame.reads)

    def definers(self, name: str) -> list[tuple[Clause, Definition]]:
        found = self.rulebook.definers.get(name, [])
        return [pair for pair in found if pair[0] is self.assumed] or found if self.assumed else found

    def _resolve(self, name: str, index: Index, arguments: tuple[Known, ...]) -> Step:
        given = self.design.values.get((name, index))
        if given is not None:
            return Step(name, index, given, is_given=True)
        return self.derive(name, index, arguments)

    def derive(self, name: str, index: Index, arguments: tuple[Known, ...] = ()) -> Step:
        """What the rules make of a quantity, whether or not it is given."""
        candidates = [(self.applicability(clause, index), clause, d) for clause, d in self.definers(name)]
        applying = [candidate for candidate in candidates if candidate[0].value is True]
        if len(applying) > 1:
            raise conflict(name, applying[0][1], applying[1][1])
        if not applying:
            undecided = unknown_among(applicability.value for applicability, _, _ in candidates)
            lack = Unknown(frozenset([name])) if undecided is None else undecided
            reads = [applicability.reads for applicability, _, _ in candidates]
            return Step(name, index, self._asked_for(name, lack), arguments, reads=reads)
        applicability, clause, definition = applying[0]
        rows, named = (
            dict(zip(clause.axes, index, strict=True)),
            dict(zip(definition.arguments, arguments, strict=True)),
        )
        frame = Frame(clause, rows, named, list(applicability.reads))
        branch, value = self._define(clause, definition, frame)
        if isinstance(value, Unknown):
            asked = (
                value
                if self._is_begun(value, frame.reads[len(applicability.reads) :])
                else self._asked_for(name, value)
            )
            return Step(name, index, asked, arguments, clause, definition, branch, frame.reads, lacks=value)
        return Step(name, index, value, arguments, clause, definition, branch, frame.reads)

    def _is_begun(self, lack: Unknown, reads: Reads) -> bool:
        """Whether the design has some of a formula's numbers, so that the rest are what to ask for."""
        lacks_a_table = any(name in self.vocabulary.sections for name in lack.missing)
        return not lacks_a_table and any(type(step) is Step and type(step.value) is float for step in reads)

    def _asked_for(self, name: str, lack: Unknown) -> Unknown:
        if lack.out_of_range is None and self.vocabulary.quantities[name].is_input:
            return Unknown(frozenset([name]))
        return lack

    def _define(self, clause: Clause, definition: Definition, frame: Frame) -> tuple[Branch | None, Value]:
        validity = self._validity(clause, frame)
        if validity is not None and validity.out_of_range:
            return None, validity
        branch, value = self._select(definition, frame)
        quantity = self.vocabulary.quantities[definition.target]
        if type(value) is float and not quantity.admits(value):
            cause = Text("{name} would be {x}, and must be {range}", "{name} sería {x}, y debe ser {range}")
            value = out_of_range(
                frame, cause.fill(name=quantity.name, x=quantity.text(value), range=quantity.range_text())
            )
        unknown = None if validity is None else unknown_among([validity, value])
        return branch, value if unknown is None else unknown

    def _validity(self, clause: Clause, frame: Frame) -> Unknown | None:
        if clause.valid is None:
            return None
        valid = self.value(clause.valid, frame)
        if valid is not False:
            return None if valid is True else valid
        cause = Text("needs {state}", "requiere {state}").fill(state=state_of(clause.valid, self, frame))
        return out_of_range(frame, join(". ", [cause, clause.outside.map(lambda words: words.rstrip("."))]))

    def _select(self, definition: Definition, frame: Frame) -> tuple[Branch | None, Value]:
        for branch in definition.branches:
            chosen = True if branch.when is None else self.value(branch.when, frame)
            if isinstance(chosen, Unknown):
                return None, chosen
            if chosen and branch.then:
                return branch, self.value(branch.then, frame)
            if chosen:
                break
        values = values_in([branch.when for branch in definition.branches if branch.when], self, frame)
        cause = Text("gives no {name} for {values}", "no da {name} para {values}")
        return None, out_of_range(frame, cause.fill(name=definition.target, values=values))

    def check(self, clause: Clause, index: Index) -> Step:
        assert clause.check
        frame = Frame(
            clause, dict(zip(clause.axes, index, strict=True)), {}, list(self.applicability(clause, index).reads)
        )
        validity = self._validity(clause, frame)
        value = validity if validity is not None and validity.out_of_range else self.value(clause.check, frame)
        unknown = unknown_among([validity, value])
        if unknown is not None:
            return Step(clause.id, index, unknown, clause=clause, reads=frame.reads)
        ratio = None if clause.is_guard else self._utilisation(clause.check, frame.aside())
        # A ratio that tells another story than the verdict would mislead, as when a pass comes from an exemption.
        agrees = ratio is not None and COMPARISONS["<=" if value else ">="](ratio, 1.0)
        return Step(clause.id, index, value, clause=clause, reads=frame.reads, utilisation=ratio if agrees else None)

    def _utilisation(self, check: Node, frame: Frame) -> float | None:
        if check.op in ("and", "or"):
            ratios = [ratio for part in check.args if (ratio := self._utilisation(part, frame)) is not None]
            return (max if check.op == "and" else min)(ratios, default=None)
        sides = demand_and_capacity(check)
        if sides is None:
            return None
        demand, capacity = (self.value(side, frame) for side in sides)
        if isinstance(demand, Unknown) or isinstance(capacity, Unknown) or capacity <= 0:
            return None
        quotient = float(max(demand, 0.0) / capacity)
        return quotient if math.isfinite(quotient) else None


def demand_and_capacity(check: Node) -> tuple[Node, Node] | None:
    if check.op not in ORDERINGS:
        return None
    demand, capacity = check.args if check.op in ("<", "<=") else reversed(check.args)
    return None if demand.op == "number" and demand.value == 0 else (demand, capacity)


def conflict(name: str, first: Clause, second: Clause) -> InputError:
    message = Text(
        'both {a} and {b} define {name} for this design. Narrow their conditions, or give one "replaces".',
        'tanto {a} como {b} definen {name} para este proyecto. Acote sus condiciones o use "replaces" en una.',
    )
    return refuse(message.fill(a=first.id, b=second.id, name=name), second.place)

"""The steps of one evaluation: their values, what they rest on, and where they come from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from types import MappingProxyType
from typing import Any

from ..catalogue.annex import RECOMMENDED
from ..catalogue.clause import BASES, Clause
from ..catalogue.rulebook import Rulebook
from ..catalogue.vocabulary import Quantity
from ..design.design import Design, Index
from ..expression.values import Array
from ..text import NO_TEXT, Text
from .columns import Column
from .display import index_label
from .evaluator import Evaluator
from .outcomes import Outcome, not_applicable
from .steps import Batch, Step, chain_of, lead_of, steps_in

_Bases = dict[int, tuple[int, Any]]  # by id, the weakest rank; the item is kept alive, so that its id stays its own


@dataclass(frozen=True, eq=False)
class Trace:
    design: Design
    judged: Mapping[Clause, Outcome]  # in the order of the standards, without most that do not apply
    wanted: frozenset[str]  # the quantities that some rule read
    _done: tuple[Column | Step, ...]  # columns and calls, each after what it read
    all_columns: Mapping[str, Column]  # those without a value too
    _calls: Mapping[str, list[Step]]
    _evaluator: Evaluator

    @cached_property
    def outcomes(self) -> tuple[Outcome, ...]:
        """Of every clause, in the order of its standard; then of the guards that the design brings with it."""
        return tuple({**_none_applicable(self.design.rulebook), **self.judged}.values())

    def outcome(self, clause: Clause) -> Outcome:
        return self.judged.get(clause) or not_applicable(clause)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """Those with a value: inputs first, then each after what it uses, then the checks."""
        values = (step for item in self._done for step in (item.values() if isinstance(item, Column) else [item]))
        checks = (step for outcome in self.judged.values() if outcome.clause.check for step in outcome.steps)
        return tuple(step for step in (*values, *checks) if step.is_known)

    @cached_property
    def leads(self) -> tuple[Step, ...]:
        """As `steps`, with one step for all the rows of a batch: enough to tell which rules were used."""
        checks = (step for outcome in self.judged.values() if outcome.clause.check for step in outcome.leads)
        return tuple(step for step in (*self._value_leads, *checks) if step.is_known)

    @cached_property
    def _value_leads(self) -> list[Step]:
        return [step for item in self._done for step in ([item] if isinstance(item, Step) else item.leads)]

    @cached_property
    def columns(self) -> Mapping[str, Mapping[Index, Step]]:
        """The steps of each quantity that has a value in some row."""
        return MappingProxyType({name: column for name, column in self.all_columns.items() if column.has_a_value})

    def steps_of(self, name: str) -> list[Step]:
        """A quantity in every row, with or without a value; or every call of a function."""
        return list(self.all_columns[name].values()) if name in self.all_columns else self.leads_of(name)

    def leads_of(self, name: str) -> list[Step]:
        return list(self.all_columns[name].leads if name in self.all_columns else self._calls.get(name, ()))

    def value(self, name: str) -> Any:
        """In SI. A column is a list, with None in rows that have no value; a grid or matrix is a list of lists."""
        column = self.all_columns[name]
        if not column.shape:
            return _listed(column.made[()].value)
        values = column.values_by_row()
        return _listed(values) if any(isinstance(step.value, Array) for step in column.leads) else values

    def value_if_any(self, name: str) -> Any:
        return self.value(name) if name in self.all_columns and self.all_columns[name].has_a_value else None

    def size(self, table: str) -> int:
        size = self._evaluator.size(table, [])
        return size if isinstance(size, int) else 0

    def quantity(self, name: str) -> Quantity:
        return self.design.rulebook.vocabulary.quantities[name]

    @cached_property
    def key_results(self) -> tuple[str, ...]:
        declared = self.design.rulebook.vocabulary.quantities.values()
        return tuple(quantity.name for quantity in declared if quantity.is_key and quantity.name in self.columns)

    def chain(self, steps: Iterable[Step]) -> list[Step]:
        """What the steps rest on, in reading order: inputs, then the calculation."""
        known = [step for step in chain_of(steps) if step.is_known]
        return [step for step in known if step.is_given] + [step for step in known if not step.is_given]

    def read_by_conditions(self, outcome: Outcome) -> list[Step]:
        """What decided that the clause applies, or left that open."""
        reads = [self._evaluator.applicability(outcome.clause, row.row).reads for row in outcome.samples]
        return list(steps_in(reads, leads_only=True))

    def instead_of(self, given: Step) -> Step:
        """What the rules would make of a value that the design gives."""
        return self._evaluator.derived(given.name, given.index)

    def row_label(self, step: Step) -> Text:
        axes = step.clause.axes if step.clause else self.design.rulebook.vocabulary.axes_of(step.name)
        return index_label(self.design, axes, step.index)

    def own_basis(self, step: Step) -> str:
        return (step.branch and step.branch.basis) or (step.clause.basis if step.clause else BASES[0])

    def basis(self, step: Step) -> str:
        """The weakest basis in the step's chain. The rows of a batch share theirs."""
        return BASES[self._weakest(step, self._bases)]

    def outcome_basis(self, outcome: Outcome) -> str:
        return self.weakest_basis(outcome.leads) or outcome.clause.basis

    def weakest_basis(self, steps: Iterable[Step]) -> str:
        """Among the steps that have a value."""
        leads = {lead_of(step) for step in steps if step.is_known}
        return max(map(self.basis, leads), key=BASES.index, default="")

    @cached_property
    def _bases(self) -> _Bases:
        """Filled in the order of evaluation, so that no search goes deep."""
        bases: _Bases = {}
        for step in self._value_leads:
            self._weakest(step, bases)
        return bases

    def _weakest(self, item: Any, bases: _Bases) -> int:
        own, used = 0, item
        if isinstance(item, Step | Batch):
            item = lead_of(item)
            own, used = BASES.index(self.own_basis(item)), item.reads
        if id(item) not in bases:
            ranks = [bases[id(read)][0] if id(read) in bases else self._weakest(read, bases) for read in used]
            bases[id(item)] = max([own, *ranks]), item
        return bases[id(item)][0]

    @property
    def annex_name(self) -> str:
        return self.design.rulebook.catalogue.annexes[-1].name

    def source(self, step: Step) -> Text:
        """The annex that a value came from; nothing where the standard fixes it."""
        clause = step.clause
        annex = (step.branch.annex if step.branch else clause and clause.annex) or ""
        if clause and annex:
            deviation = (
                Text(", a deviation from the standard", ", que se aparta de la norma") if clause.is_deviation else ""
            )
            return Text("annex {x}{deviation}", "anejo {x}{deviation}").fill(x=annex, deviation=deviation)
        if not clause or clause.kind != "parameter":
            return NO_TEXT
        if self.annex_name == RECOMMENDED:
            return Text("recommended value (annex EN)", "valor recomendado (anejo EN)")
        text = Text("none on file in annex {x}: recommended value", "sin valor en el anejo {x}: valor recomendado")
        return text.fill(x=self.annex_name)


@lru_cache(maxsize=64)
def _none_applicable(rulebook: Rulebook) -> dict[Clause, Outcome]:
    return {clause: not_applicable(clause) for clause in rulebook.clauses}


def _listed(value: Any) -> Any:
    if isinstance(value, Array):
        return value.data.tolist()
    return [_listed(item) for item in value] if isinstance(value, list) else value

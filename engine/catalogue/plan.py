"""The rules that may apply to a design with certain sections, and the order in which to evaluate them."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

from ..expression.nodes import Node
from .clause import Clause, Definition
from .graph import order_of
from .rulebook import Rulebook
from .vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Plan:
    rulebook: Rulebook
    sections: frozenset[str]
    clauses: frozenset[Clause]
    definers: dict[str, list[tuple[Clause, Definition]]]
    replacers: dict[Clause, list[Clause]]
    by_row: frozenset[Clause]  # those that may apply to some of their rows and not to others

    def may_apply(self, clause: Clause) -> bool:
        return clause in self.clauses or _may_apply(clause, self.sections)

    def applies_by_row(self, clause: Clause) -> bool:
        """A guard of an input's size is in no plan, and applies where the input is given."""
        return clause in self.by_row or (bool(clause.axes) and clause not in self.clauses)

    @cached_property
    def in_order(self) -> list[Clause]:
        """Its clauses, as the standards have them."""
        return [clause for clause in self.rulebook.clauses if clause in self.clauses]

    @cached_property
    def quantities(self) -> list[str]:
        """Each after all that it may use."""
        return [name for name in order_of(self.rulebook) if name in self.definers]


def _may_apply(clause: Clause, sections: frozenset[str]) -> bool:
    return not clause.is_withdrawn and (not clause.part or clause.part in sections)


@lru_cache(maxsize=256)
def plan_for(rulebook: Rulebook, sections: frozenset[str]) -> Plan:
    clauses = [clause for clause in rulebook.clauses if _may_apply(clause, sections)]
    definers: dict[str, list[tuple[Clause, Definition]]] = {}
    replacers, by_row = {}, set()
    for clause in clauses:
        for definition in clause.definitions:
            definers.setdefault(definition.target, []).append((clause, definition))
        others = [other for other in rulebook.replacers.get(clause.id, ()) if _may_apply(other, sections)]
        if others:
            replacers[clause] = others
        deciding = (clause, *others) if clause.axes else ()
        if any(table in clause.axes for one in deciding for table in tables_in(one.applies, rulebook.vocabulary)):
            by_row.add(clause)
    return Plan(rulebook, sections, frozenset(clauses), definers, replacers, frozenset(by_row))


@lru_cache(maxsize=16_384)
def tables_in(formula: Node, vocabulary: Vocabulary) -> tuple[str, ...]:
    """The tables whose current row may matter to the formula. In the rows of any other, its value is shared."""
    nodes = list(formula.walk())
    tables = {axis for node in nodes if node.op in ("quantity", "given") for axis in vocabulary.axes_of(node.name)}
    return tuple(sorted(tables | {node.value for node in nodes if node.op == "rows"}))

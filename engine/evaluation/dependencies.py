"""What one design's values and clauses rest on, as a networkx graph."""

from collections.abc import Iterable
from typing import Any

import networkx as nx

from ..catalogue.rulebook import names_in
from ..expression.units import si_name
from ..text import Language
from .outcomes import Outcome
from .steps import Step, chain_of, steps_in
from .trace import Trace


def graph_of(trace: Trace, language: Language = "en") -> "nx.DiGraph[str]":
    """Every clause that applies or may apply, and every quantity that has a value or that one of them lacks."""
    outcomes = [outcome for outcome in trace.outcomes if outcome.status not in ("not_applicable", "informative")]
    return graph_behind(trace, trace.leads, outcomes, language)


def graph_behind(trace: Trace, steps: Iterable[Step], outcomes: list[Outcome], language: Language) -> "nx.DiGraph[str]":
    """An edge runs from what is used to its user. A clause uses what its conditions read, and gives its quantities."""
    graph: nx.DiGraph[str] = nx.DiGraph()
    conditions = {outcome.clause: trace.read_by_conditions(outcome) for outcome in outcomes}
    ends = [*steps, *(step for outcome in outcomes for step in outcome.leads)]
    chain = chain_of([*ends, *(step for read in conditions.values() for step in read)], leads_only=True)
    for step in chain:
        used = [read.name for read in steps_in(step.reads, leads_only=True)]
        graph.add_node(step.name)
        graph.add_edges_from((name, step.name) for name in used)
        if step.clause and step.definition:
            in_its_condition = set(names_in([step.clause.applies]))
            graph.add_edge(step.clause.id, step.name)
            graph.add_edges_from((name, step.clause.id) for name in used if name in in_its_condition)
    for clause, read in conditions.items():
        graph.add_node(clause.id)
        graph.add_edges_from((step.name, clause.id) for step in read)
    by_id = {outcome.clause.id: outcome for outcome in trace.outcomes}
    for name, facts in graph.nodes.items():
        facts.update(_of_clause(by_id[name], language) if name in by_id else _of_quantity(trace, name, language))
    return graph


def _of_clause(outcome: Outcome, language: Language) -> dict[str, Any]:
    clause = outcome.clause
    standing = {"status": outcome.status, "utilisation": outcome.utilisation}
    return {"kind": "clause", "title": clause.title.say(language), "citation": clause.citation, **standing}


def _of_quantity(trace: Trace, name: str, language: Language) -> dict[str, Any]:
    quantity = trace.design.rulebook.vocabulary.quantities[name]
    return {
        "kind": "quantity",
        "title": quantity.title.say(language),
        "value": trace.value(name) if name in trace.columns else None,
        "unit": si_name(quantity.unit),
        "given": any(step.is_given for step in trace.leads_of(name)),
    }

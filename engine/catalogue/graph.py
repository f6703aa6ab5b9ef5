"""What depends on what, as a networkx graph.

Nodes are quantities, tables and clause ids, and an edge runs from what is used to what uses it. A clause's
node stands for its conditions, and for its check if it has one.
"""

from functools import lru_cache, partial
from typing import TYPE_CHECKING

from .. import limits
from ..cache import on_disk, one_at_a_time
from ..errors import Faults, Place
from ..text import Text
from .rulebook import Rulebook, names_in
from .sources import is_ours

if TYPE_CHECKING:
    import networkx as nx

_START = ""  # a node that needs every clause


def uses(rulebook: Rulebook) -> dict[str, list[str]]:
    """For each node, what it uses, in the order in which its formulas name them."""
    vocabulary = rulebook.vocabulary
    used = {name: list(vocabulary.axes_of(name)) for name in vocabulary.quantities}
    for name, section in vocabulary.sections.items():
        used[name] = list(names_in([section.count] if section.count else []))
    for clause in rulebook.clauses:
        replacers = [other.id for other in rulebook.replacers.get(clause.id, ())]
        valid = [clause.valid] if clause.valid else []
        own = [*valid, clause.check] if clause.check else []
        used[clause.id] = [*clause.axes, *names_in([clause.applies]), *replacers, *names_in(own)]
        for definition in clause.definitions:
            used[definition.target] += [clause.id, *names_in([*valid, *definition.formulas()])]
    return used


@one_at_a_time
@lru_cache(maxsize=16)
def dependency_graph(rulebook: Rulebook) -> "nx.DiGraph[str]":
    import networkx as nx

    graph: nx.DiGraph[str] = nx.DiGraph()
    for user, used in uses(rulebook).items():
        graph.add_node(user)
        graph.add_edges_from((name, user) for name in used)
    return graph


@one_at_a_time
def order_of(rulebook: Rulebook) -> list[str]:
    """The quantities that clauses define, each after all that it may use, and otherwise in the standard's order."""
    if not rulebook.order:
        annexes, work = rulebook.catalogue.annexes, partial(_topological_order, rulebook)
        key = ("order", [annex.name for annex in annexes], [clause.id for clause in rulebook.clauses])
        rulebook.order[:] = on_disk(key, work) if rulebook.catalogue.is_shipped else work()
    return rulebook.order


def _topological_order(rulebook: Rulebook) -> list[str]:
    import networkx as nx

    graph = dependency_graph(rulebook)
    goals = [name for c in rulebook.clauses for name in (c.id, *(d.target for d in c.definitions))]
    needs = nx.DiGraph((user, used) for user in graph for used in graph.predecessors(user))
    needs.add_node(_START)
    needs.add_edges_from((_START, goal) for goal in goals)
    defined = {name for name in rulebook.definers if not rulebook.vocabulary.quantities[name].arguments}
    return [name for name in nx.dfs_postorder_nodes(needs, _START) if name in defined]


@one_at_a_time
def upstream(rulebook: Rulebook, names: list[str]) -> set[str]:
    """The names, and all that they may depend on."""
    import networkx as nx

    reverse = dependency_graph(rulebook).reverse(copy=False)
    return {name for layer in nx.bfs_layers(reverse, [n for n in names if n in reverse]) for name in layer}


@one_at_a_time
def downstream(rulebook: Rulebook, names: list[str]) -> set[str]:
    """The names, and all that may depend on them."""
    import networkx as nx

    graph = dependency_graph(rulebook)
    return {name for layer in nx.bfs_layers(graph, [n for n in names if n in graph]) for name in layer}


def asking_if_given(rulebook: Rulebook, names: list[str]) -> list[str]:
    """The clauses that ask whether one of the quantities is given, which needs no value and so makes no edge."""
    return [
        clause.id
        for clause in rulebook.clauses
        if any(node.op == "given" and node.name in names for formula in clause.formulas() for node in formula.walk())
    ]


@one_at_a_time
def check_graph(rulebook: Rulebook, faults: Faults) -> None:
    """Refuse rules whose evaluation would not end, or not soon."""
    import networkx as nx

    graph = dependency_graph(rulebook)
    circles = [part for part in nx.strongly_connected_components(graph) if len(part) > 1]
    circles += [{name} for name in nx.nodes_with_selfloops(graph)]
    for part in circles:
        names = [edge[0] for edge in nx.find_cycle(graph.subgraph(part), min(part))]
        path = " -> ".join([*names[:12], names[0]])
        faults.add(
            Text(
                "these depend on each other in a circle: {path}. Break it.",
                "dependen unas de otras en círculo: {path}. Rómpalo.",
            ).fill(path=path),
            _place(rulebook, names),
        )
    if circles:
        return
    length: dict[str, int] = {}
    calls: dict[str, int] = {}
    for name in nx.topological_sort(graph):
        length[name] = 1 + max((length[used] for used in graph.predecessors(name)), default=0)
        formulas = [f for clause, d in rulebook.definers.get(name, ()) for f in (*d.formulas(), clause.valid) if f]
        calls[name] = sum(1 + calls[node.name] for f in formulas for node in f.walk() if node.op == "call")
        for count, most, what in (
            (length, limits.CHAIN_LENGTH, Text("steps in a row", "pasos seguidos")),
            (calls, limits.CALLS_PER_VALUE, Text("calls", "llamadas")),
        ):
            if count[name] > most:
                faults.add(
                    Text(
                        "{name} takes more than {most} {what}, the limit.",
                        "{name} requiere más de {most} {what}, el límite.",
                    ).fill(name=name, most=most, what=what),
                    _place(rulebook, [name]),
                )
                return


def _place(rulebook: Rulebook, names: list[str]) -> Place:
    """Where one of the names is defined, in the user's files if possible."""
    places = [d.branches[0].place for name in names for _, d in rulebook.definers.get(name, ())]
    places += [clause.place for clause in rulebook.clauses if clause.id in names]
    return min(places, key=is_ours, default=Place())

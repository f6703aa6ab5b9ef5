"""Formulas go into sympy and come from its spelling; a design is a networkx graph."""

import math
import pickle

import networkx as nx
import numpy as np
import pytest
import sympy
from samples import EXAMPLES, TANK_TEXT, TOY, beam, tank
from scipy import special

import clausewise
from clausewise.expression.sympy_functions import named_function

X, Y = sympy.symbols("x y")


def office(write, formula):
    return write("office.yaml", f"annex: OFFICE\nset:\n  beam.k: '{formula}'")


def test_a_formula_prints_in_its_authors_order_and_is_ordinary_algebra(write):
    annex = office(write, "swing * gamma - k_mod + 2 * bays")
    found = clausewise.formulas("beam.k", annex, clauses=[TOY])["beam.k"]
    swing, gamma, k_mod, bays = sympy.symbols("beam.swing beam.gamma beam.k_mod beam.bays")
    assert str(found) == "beam.swing*beam.gamma - beam.k_mod + 2*beam.bays"
    assert sympy.simplify(found - (2 * bays - k_mod + gamma * swing)) == 0
    assert found.diff(gamma) == swing and pickle.loads(pickle.dumps(found)).equals(found)


def test_a_check_is_a_relation_and_a_requirement_has_no_formula():
    [check] = clausewise.formulas("TOY/bending", clauses=[TOY]).values()
    assert isinstance(check, sympy.LessThan) and check.lhs == sympy.Symbol("beam.M")
    assert clausewise.formulas("TOY/paint", clauses=[TOY]) == {}


def test_every_shipped_formula_is_a_sympy_object():
    from clausewise.catalogue.loader import load_catalogue
    from clausewise.expression.translation import in_sympy

    for clause in load_catalogue().clauses.values():
        assert all(isinstance(in_sympy(formula), sympy.Basic) for formula in clause.formulas()), clause.id


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("Max(L / m, 5, 2) + Min(1, 2) + Abs(-3)", 9),
        ("log(L / m) + log(8, 2) + Rational(1, 4) + ceiling(0.2)", math.log(4) + 4.25),
        ('Piecewise((1, Eq(material, "glass")), (2, And(braced, Ne(L, 3 m))), (3, True))', 2),
        ("1 + Piecewise((1, Or(Not(braced), Lt(L, 2 m))), (5, True))", 6),
        ("Piecewise((1, L > 5 m))", None),
    ],
)
def test_sympys_spelling(write, formula, expected):
    result = clausewise.check(beam(), office(write, formula), clauses=[TOY])
    assert result.values.get("beam.k") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("Piecewise(1, 2)", "write Piecewise"),
        ("Piecewise((1, True), (2, braced))", "only in the last"),
        ("1 + Piecewise((1, braced))", "must end with"),
        ("Rational(1)", "takes 2 arguments"),
        ('sympify("1")', "not a known function"),
        ("Max(L, 1)", "units"),
    ],
)
def test_a_misuse_of_it_is_refused(write, formula, cause):
    with pytest.raises(clausewise.InputError, match=cause):
        clausewise.check(beam(), office(write, formula), clauses=[TOY])


def test_a_series_evaluates_differentiates_takes_arrays_and_pickles():
    ratio = pickle.loads(pickle.dumps(named_function("bessel_i1_over_i0")(2 * X)))
    points = np.array([0.25, 1.0, 4.0])
    exact = special.i1(2 * points) / special.i0(2 * points)
    slopes = 2 * (1 - exact / (2 * points) - exact**2)  # from Bessel's equation
    assert float(ratio.subs(X, 1)) == pytest.approx(exact[1], rel=1e-12)
    assert sympy.lambdify(X, ratio)(points) == pytest.approx(exact, rel=1e-12)
    derivative = pickle.loads(pickle.dumps(ratio.diff(X)))
    assert float(derivative.subs(X, 1)) == pytest.approx(slopes[1], rel=1e-8)
    assert sympy.lambdify(X, derivative)(points) == pytest.approx(slopes, rel=1e-8)


def test_a_series_has_a_slope_at_the_edge_of_its_range():
    """The moment above a level falls at the rate of the force above it, which at the foot is the whole force."""
    slope = named_function("rigid_wall_moment")(X, Y).diff(Y).subs({X: 1.5, Y: 0})
    assert float(slope) == pytest.approx(-float(named_function("rigid_force")(sympy.Float(1.5))), rel=1e-5)


def test_a_period_is_differentiated_through_its_matrices():
    def matrix(value):
        return named_function("diagonal_matrix")(named_function("array")(value))

    period = named_function("natural_period")(matrix(X), matrix(Y), 1)
    assert float(period.diff(X).subs({X: 4, Y: 9})) == pytest.approx(math.pi / 6, rel=1e-8)
    assert sympy.lambdify([X, Y], period)(np.array([1.0, 4.0]), 9.0) == pytest.approx(
        [2 * math.pi / 3, 4 * math.pi / 3]
    )


@pytest.mark.parametrize("path", [path for path in EXAMPLES if path.stem in ("tank", "building_cadiz", "borehole")])
def test_the_graph_runs_from_what_is_used_to_its_user(path):
    graph, values = clausewise.graph(path), clausewise.check(path).to_dict()["values"]
    assert nx.is_directed_acyclic_graph(graph)
    for name, entry in values.items():
        assert {*entry["from"], entry["clause"]} - {None} <= nx.ancestors(graph, name)
        assert graph.nodes[name]["value"] == entry["value"]


def test_the_graph_holds_only_what_the_design_uses_or_lacks():
    graph = clausewise.graph(beam(beam={"M_Rd": None}), clauses=[TOY])
    assert set(graph.predecessors("TOY/bending")) == {"beam.M", "beam.k_mod", "beam.M_Rd"}
    assert graph.nodes["TOY/bending"]["status"] == "missing_input" and graph.nodes["beam.M_Rd"]["value"] is None
    assert graph.has_edge("beam.material", "TOY/paint") and "TOY/root" not in graph


def test_a_chain_as_dot(run, write):
    done = run("explain", write("tank.yaml", TANK_TEXT), "tank.m", "--format", "dot")
    assert done.status == 0 and done.out.startswith('digraph "tank.m" {')
    assert '"tank.R" -> "tank.m";' in done.out and "tank.Q" not in done.out


def test_a_clause_says_where_its_quantities_are_declared():
    [shown] = clausewise.show("TOY/length-factor", clauses=[TOY])
    assert [(q["name"], q["declared"].split(":")[-2]) for q in shown["quantities"]] == [
        ("beam.k", "8"),
        ("beam.L", "4"),
    ]


def test_a_step_holds_what_its_solver_was_given_and_found():
    steps = clausewise.explain(tank(tank={"method": "rigid"}), "tank.m_i_ratio").to_dict()["steps"]
    [solved] = steps[-1]["solvers"]
    assert (solved["function"], solved["inputs"][0]["value"]) == ("rigid_force", pytest.approx(1.2))
    assert solved["found"] == steps[-1]["value"]

"""What is printed as a formula can be typed back."""

import re

import pytest

import clausewise
from clausewise.catalogue.fields import read_formula
from clausewise.catalogue.fingerprint import fingerprint, structure
from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.sources import shipped_annexes
from clausewise.catalogue.vocabulary import Scope
from clausewise.errors import InputError
from clausewise.expression.nodes import Node
from clausewise.expression.parser import parse_formula
from clausewise.expression.printing import formula_source, formula_text
from clausewise.report.terminal.catalogue import definition_lines

CATALOGUE = load_catalogue()


def meaning(node):
    """Brackets around an `and` within an `and`, and a key that matches anything, make no difference."""
    if node.op != "and":
        return [node.op, node.name, node.value, *map(meaning, node.args)] if node.args else structure(node)
    parts = []
    for part in map(meaning, node.args):
        parts += part[1:] if part[0] == "and" else [] if part == structure(Node("truth", value=True)) else [part]
    return parts[0] if len(parts) == 1 else ["and", *parts]


def own_clauses(annex):
    catalogue = load_catalogue(annex)
    clauses = catalogue.clauses.values()
    return catalogue, [c for c in clauses if annex == "EN" or c.annex or any(d.annex for d in c.definitions)]


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize("annex", shipped_annexes())
def test_every_formula_of_the_catalogue_is_read_back_as_printed(annex, language):
    catalogue, clauses = own_clauses(annex)
    wrong = []
    for clause in clauses:
        scope = Scope(catalogue.vocabulary, clause.scope)
        for formula in clause.formulas():
            text = formula_text(formula, language, clause.scope)
            arguments = {node.name for node in formula.walk() if node.op == "argument"}
            try:
                if formula.op != "interpolate" and meaning(parse_formula(text, scope, arguments)) != meaning(formula):
                    wrong.append((clause.id, text))
            except InputError as error:
                could_be_thousands = re.search(r'"[1-9]\d{0,2},\d{3}[^"]*" is ambiguous', str(error))
                wrong += [] if could_be_thousands else [(clause.id, text, str(error))]
    assert wrong == []


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_keys_of_a_row_are_read_back_as_its_condition(language):
    for name in (
        "EN1992-1-1/width-for-exposure",
        "EN1998-1/horizontal-parameters",
        "EN1998-4/damage-limitation-factor",
    ):
        clause = CATALOGUE.clauses[name]
        definition = clause.definitions[0]
        for (keys, _), branch in zip(definition_lines(definition, language), definition.branches, strict=True):
            assert meaning(read_formula(keys, Scope(CATALOGUE.vocabulary, clause.scope))) == meaning(branch.when)


def typed(text):
    return formula_source(parse_formula(text, Scope(CATALOGUE.vocabulary, "tank")), "tank")


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("0,5 · R^2 ≤ H²", "0.5 * R**2 <= H**2"),
        ("sqrt(1,5) · max(0,55; H / R)", "sqrt(1.5) * max(0.55, H / R)"),
        ("1,841 · R / (0,5 m)", "1.841 * R / (0.5 m)"),
        ('material ≠ "steel" y no anchored', 'material != "steel" and not anchored'),
        ("site.ground_type = C", 'site.ground_type == "C"'),
        ("el proyecto tiene silo o the design has wall", "has(silo) or has(wall)"),
        ("project.γ_I · √(ρ / ρ)", "project.gamma_I * sqrt(rho / rho)"),
        ("sum(1 si no anchored si no 2; courses)", "sum(1 if not anchored else 2, courses)"),
    ],
)
def test_printed_signs_and_words_are_understood(text, meant):
    assert typed(text) == meant


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("max(1,5)", "may mark decimals or part two values"),
        ("max(0,5, H / R)", "may mark decimals or part two values"),
        ("max(1; 2, 3)", "both commas and semicolons"),
        ("1,500 * R", "Write 1500 or 1.5000"),
        ("0,5 * 1.500 * R", "Write 1500 or 1.5000"),
        ("2 m^2 * R", "ambiguous"),
        ("Table A.2(H / R)", "a table is not a formula"),
    ],
)
def test_what_could_mean_two_things_is_refused(text, said):
    with pytest.raises(InputError, match=said):
        typed(text)


@pytest.mark.parametrize(
    ("annex", "language"), [("EN", "en"), ("FR-ICPE", "es"), ("IT", "en"), ("PT", "es"), ("ES", "en")]
)
def test_the_present_rule_of_every_clause_lints_clean_and_changes_nothing(annex, language, tmp_path):
    catalogue, clauses = own_clauses(annex)
    for start in range(0, len(clauses), 700):
        names = [clause.id for clause in clauses[start : start + 700]]
        path = tmp_path / f"office-{start}.yaml"
        path.write_text(clausewise.new("annex", annex, change=names, lang=language), encoding="utf-8")
        assert clausewise.lint(path) == []
        rewritten = load_catalogue(str(path)).clauses
        assert [name for name in names if fingerprint(rewritten[name]) != fingerprint(catalogue.clauses[name])] == []

"""What the shipped catalogue must declare for its guards and verdicts to mean what they say."""

from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.sources import shipped_annexes

CATALOGUES = [load_catalogue(annex) for annex in shipped_annexes()]


def numeric_inputs():
    rulebooks = [rulebook for catalogue in CATALOGUES for rulebook in catalogue.widest_rulebooks()]
    defined = {name for rulebook in rulebooks for name in rulebook.definers}
    found = {}
    for rulebook in rulebooks:
        for name, quantity in rulebook.vocabulary.quantities.items():
            can_be_given = rulebook.vocabulary.sections[quantity.scope].is_given and not quantity.arguments
            if quantity.is_numeric and can_be_given and (quantity.is_input or name not in defined):
                found[name] = quantity
    return found


def test_every_numeric_input_has_a_plausible_range():
    assert [name for name, quantity in numeric_inputs().items() if not quantity.plausible] == []


def test_every_numeric_input_says_which_way_is_worse():
    assert [name for name, quantity in numeric_inputs().items() if not quantity.adverse] == []


def test_every_derived_quantity_says_where_a_given_value_may_lie():
    """Functions, matrices and lines aside, and the rows that the rules make, which no design can give."""
    undeclared = set()
    for rulebook in (rulebook for catalogue in CATALOGUES for rulebook in catalogue.widest_rulebooks()):
        vocabulary = rulebook.vocabulary
        for quantity in (vocabulary.quantities[name] for name in rulebook.definers):
            is_one_value = not quantity.arguments and quantity.type not in ("matrix", "polyline")
            if is_one_value and vocabulary.sections[quantity.scope].is_given and not quantity.if_given:
                undeclared.add(quantity.name)
    assert sorted(undeclared) == []


def test_every_check_covers_a_failure_mode_or_is_a_rule_of_choice():
    checks = [clause for catalogue in CATALOGUES for clause in catalogue.clauses.values() if clause.is_check]
    assert sorted({clause.id for clause in checks if bool(clause.covers) == clause.is_rule_of_choice}) == []


def test_every_part_declares_how_it_can_fail():
    vocabulary = CATALOGUES[0].vocabulary
    declaring = {vocabulary.part_of(mode.scope) for mode in vocabulary.failure_modes.values()}
    parts = {name for name, section in vocabulary.sections.items() if section.kind == "part" and not section.within}
    assert parts <= declaring

"""The reports of the example designs: their order, their links, and the arithmetic that they typeset."""

import re
from functools import cache

import pytest
from reports.read_back import Page, calculate, from_mathml
from reports.sample_mast import EXAMPLES

from clausewise.catalogue.spanish_indices import SPANISH_INDICES
from clausewise.design.reader import read_design
from clausewise.evaluation.derivation import evaluate
from clausewise.expression.mathematics import FUNCTIONS
from clausewise.expression.nodes import ARITHMETIC
from clausewise.expression.notation import notation_of
from clausewise.expression.numbers import last_digit
from clausewise.report.document.assembly import design_report
from clausewise.report.document.model import Sketch, Table, WorkedStep, text_of
from clausewise.report.formats.html import page
from clausewise.report.typeset.layout import Layout
from clausewise.report.typeset.mathml import mathml
from clausewise.report.typeset.wrapping import pieces_of

pytestmark = pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)


@cache
def derivation_of(example):
    return evaluate(read_design(example, None, ()))


@cache
def document_of(example):
    return design_report(derivation_of(example), "en", "full", plots=False)


def test_each_value_is_made_before_it_is_used(example):
    made = set()
    for link in document_of(example).graph:
        assert set(link.uses) <= made, link.anchor
        made.add(link.anchor)


def test_every_calculated_quantity_is_worked_and_explains_its_functions(example):
    blocks = [block for section in document_of(example).sections for block in section.blocks]
    remarks = {}
    for block in (block for block in blocks if isinstance(block, WorkedStep)):
        remarks.setdefault(block.name, []).extend(text_of(remark.content) for remark in block.remarks)
    worked = set({step.name: step for step in derivation_of(example).steps if step.definition}.values())
    for step in derivation_of(example).steps:
        if step.definition and step in worked:
            assert step.name in remarks
            for node in derivation_of(example).grounds(step).working.formula.walk():
                if node.op == "apply" and (meaning := FUNCTIONS[node.name].meaning):
                    assert any(meaning.en in remark for remark in remarks[step.name])


def test_no_link_is_dead(example):
    found = Page(page(document_of(example)))
    assert {link[1:] for link in found.values("href")} <= set(found.values("id"))


@pytest.mark.parametrize(("units", "digits"), [("SI", 4), ("technical", 3), ("American", 5)])
def test_typeset_substitutions_give_the_printed_results(example, units, digits):
    derivation, recomputed = derivation_of(example).shown_in(notation_of(units, digits)), 0
    layout = Layout(derivation.design.rulebook.vocabulary.quantities, "es")
    one_of_each = {(step.name, step.branch): step for step in derivation.steps if step.definition}
    for step in one_of_each.values():
        working = derivation.working(step)
        operations = {node.op for node in working.substitution.walk()} if working.substitution else {"none"}
        if operations <= ARITHMETIC | {"neg", "apply", "number", "constant"}:
            python = from_mathml(*map(mathml, pieces_of(layout.box(working.substitution))))
            printed = calculate(from_mathml(mathml(layout.box(working.result))))
            last_but_one = 10 * last_digit(float(working.result.name), digits) * working.result.unit.factor
            assert calculate(python) == pytest.approx(printed, abs=last_but_one + 1e-12), f"{step.name}: {python}"
            recomputed += 1
    assert recomputed > 0


def test_the_standard_report_keeps_every_step_that_a_check_rests_on(example):
    derivation = derivation_of(example)
    document = design_report(derivation, "en", plots=False)
    blocks = [block for section in document.sections for block in section.blocks]
    shown = {block.anchor for block in blocks if isinstance(block, WorkedStep)}
    shown |= {row.anchor for block in blocks if isinstance(block, Table) for row in block.rows}
    needed = derivation.chain(step for outcome in derivation.checks for step in outcome.steps)
    assert {step.name for step in needed if step.definition or step.is_given} <= shown
    assert all(set(link.uses) <= shown for link in document.graph)
    assert any(isinstance(block, Sketch) for block in blocks)


def test_a_spanish_report_has_no_english_and_no_logic(example):
    derivation = derivation_of(example)
    design = derivation.design
    words = " ".join(Page(page(design_report(derivation, "es", "full", plots=False))).words)
    # Titles, notes, names and files are the user's, and the examples write them in English.
    own = [design.title, *design.justifications.values(), *(answer.words for answer in design.answers.values())]
    own += [name for names in design.row_names.values() for name in names] + str(design.written.get("notes")).split(
        "\n\n"
    )
    for text in sorted(own, key=len, reverse=True):
        words = words.replace(text.strip(), "") if text else words
    words = re.sub(r"«[^»]*» →|\S+\.(yaml|csv)|\w+…", "", words)
    choices = {
        key for quantity in design.rulebook.vocabulary.quantities.values() for key in quantity.choices if "_" in key
    }
    english = {*SPANISH_INDICES, *choices, "the", "and", "or", "true", "false", "steel", "verdadero", "falso"}
    english -= {"bar", "log"}  # a unit and a function
    found = {at[0]: words[at.start() - 60 : at.end() + 30] for at in re.finditer(r"\w+", words) if at[0] in english}
    assert not found, str(found)

"""The reports of the example designs: their order, their links, and the arithmetic that they typeset."""

from functools import cache

import pytest
from reports.read_back import Page, calculate, from_mathml
from reports.sample_mast import EXAMPLES

from clausewise.design.reader import read_design
from clausewise.evaluation.derivation import evaluate
from clausewise.expression.mathematics import FUNCTIONS
from clausewise.expression.nodes import ARITHMETIC
from clausewise.expression.numbers import last_digit
from clausewise.report.document.assembly import design_report
from clausewise.report.document.model import WorkedStep, text_of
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


def test_typeset_substitutions_give_the_printed_results(example):
    derivation, recomputed = derivation_of(example), 0
    layout = Layout(derivation.design.rulebook.vocabulary.quantities, "es")
    one_of_each = {(step.name, step.branch): step for step in derivation.steps if step.definition}
    for step in one_of_each.values():
        working = derivation.working(step)
        operations = {node.op for node in working.substitution.walk()} if working.substitution else {"none"}
        if operations <= ARITHMETIC | {"neg", "apply", "number", "constant"}:
            python = from_mathml(*map(mathml, pieces_of(layout.box(working.substitution))))
            printed = calculate(from_mathml(mathml(layout.box(working.result))))
            last_but_one = 10 * last_digit(float(working.result.name)) * working.result.unit.factor
            assert calculate(python) == pytest.approx(printed, abs=last_but_one + 1e-12), f"{step.name}: {python}"
            recomputed += 1
    assert recomputed > 0

"""Puts the parts of a report in order, for each level of detail."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...errors import brief, refuse
from ...evaluation.derivation import Derivation
from ...evaluation.outcomes import Outcome
from ...evaluation.steps import Step
from ...expression.values import Unknown
from ...studies.plots import figures_of
from ...text import Language, Text, join
from .. import labels
from ..drawing.sketching import sketches_of
from .audit import audit_sections, audit_table
from .calculation import Calculation
from .clauses import clauses_section, requirements_section
from .context import Context
from .cover import cover, disclaimer, signatures
from .inputs import inputs_section
from .letterhead import letterhead_of
from .links import graph_of
from .model import Block, Document, Letterhead, Paragraph, Picture, Section
from .verdict import verdict_section, warnings_section

DETAILS = ("summary", "standard", "full")
_SUMMARY_PAGES = 2
_SUMMARY_SHRINK = 0.8  # of the drawings


def design_report(derivation: Derivation, language: Language, detail: str = "standard", plots: bool = True) -> Document:
    context = Context(derivation, language, _steps_shown(derivation, require_detail(detail)), detail)
    letterhead = letterhead_of(derivation.design.document, language)
    document = Document(language, _title(context), (), label=context.say(labels.REPORT), letterhead=letterhead)
    if detail == "summary":
        return replace(document, sections=tuple(_summary(context, letterhead)), most_pages=_SUMMARY_PAGES)
    if context.is_full:
        context.anchor_every_clause()
    sections = (
        cover(context, letterhead, (signatures(context), disclaimer(context))),
        verdict_section(context, starts_page=True),
        warnings_section(context),
        *_drawings(context),
        inputs_section(context),
        *Calculation(context).sections(),
        *(_plots(context) if plots else ()),
        *requirements_section(context),
        *(audit_sections(context) if context.is_full else [clauses_section(context)]),
    )
    return replace(document, sections=sections, graph=tuple(graph_of(context)), has_contents=True)


def require_detail(detail: str) -> str:
    if detail not in DETAILS:
        message = Text(
            '"{x}" is not a level of detail. Choose from: {all}.',
            '"{x}" no es un nivel de detalle. Elija entre: {all}.',
        )
        raise refuse(message.fill(x=brief(detail), all=", ".join(DETAILS)))
    return detail


def _steps_shown(derivation: Derivation, detail: str) -> Sequence[Step]:
    """The standard report has every input, and all that a check, a doubt or a key result rests on."""
    if detail != "standard":
        return derivation.steps if detail == "full" else ()
    ends = [step for outcome in (*derivation.checks, *derivation.doubts) for step in outcome.steps]
    ends += [step for name in derivation.key_results for step in derivation.steps_of(name)]
    needed = set(derivation.chain([*ends, *_found_by_solvers(derivation, derivation.chain(ends))]))
    return [step for step in derivation.steps if step.is_given or step in needed or not needed]


def _found_by_solvers(derivation: Derivation, steps: Sequence[Step]) -> list[Step]:
    """A table whose rows the rules make, as slices or modes, is shown whole: with it a checker verifies a search."""
    sections = derivation.design.rulebook.vocabulary.sections
    tables = {step.clause.scope for step in steps if step.clause and sections[step.clause.scope].count}
    return [step for step in derivation.steps if step.clause and step.clause.scope in tables]


def _summary(context: Context, letterhead: Letterhead) -> Iterator[Section]:
    yield cover(context, letterhead, (disclaimer(context),))
    yield verdict_section(context)
    yield from _drawings(context)
    yield warnings_section(context)
    yield Section("signatures", "", 1, (signatures(context),))


def workbook_front(derivation: Derivation, language: Language, detail: str) -> tuple[Document, Context]:
    """The pages that go with the compliance matrix."""
    inputs = [step for step in derivation.steps if step.is_given]
    context = Context(derivation, language, inputs, require_detail(detail))
    letterhead = letterhead_of(derivation.design.document, language)
    sections = (
        cover(context, letterhead, (signatures(context), disclaimer(context))),
        verdict_section(context),
        warnings_section(context),
        *([] if detail == "summary" else [inputs_section(context)]),
    )
    return Document(
        language, _title(context), sections, label=context.say(labels.REPORT), letterhead=letterhead
    ), context


def result_summary(derivation: Derivation, language: Language) -> Document:
    context = Context(derivation, language, (), "standard")
    sections = (
        cover(context, Letterhead(), (disclaimer(context),)),
        verdict_section(context),
        warnings_section(context),
    )
    return Document(language, _title(context), sections)


def chain_report(
    derivation: Derivation, steps: Sequence[Step], outcomes: Sequence[Outcome], language: Language
) -> Document:
    context = Context(derivation, language, derivation.chain(steps))
    sections = [inputs_section(context)] if context.outline.inputs else []
    sections += Calculation(context).sections() if context.outline.topics else ()
    closing: list[Block] = [audit_table(context, outcomes, with_code=True)] if outcomes else []
    closing += _without_value(context, steps)
    return Document(language, "", (*sections, Section("outcome", "", 1, tuple(closing))))


def _title(context: Context) -> str:
    return context.say(context.derivation.design.title).strip() or context.say(Text("Untitled design", "Sin título"))


def _drawings(context: Context) -> Iterator[Section]:
    shrink = _SUMMARY_SHRINK if context.detail == "summary" else 1.0
    if sketches := tuple(sketches_of(context.derivation, context.language, shrink).values()):
        yield Section("drawings", context.say(Text("Drawings", "Croquis")), 1, sketches)


def _plots(context: Context) -> Iterator[Section]:
    if pictures := tuple(Picture(context.say(f.plot.title), f) for f in figures_of(context.derivation.design)):
        yield Section("plots", context.say(Text("Plots", "Gráficos")), 1, pictures)


def _without_value(context: Context, steps: Sequence[Step]) -> Iterator[Paragraph]:
    for step in steps:
        if isinstance(step.value, Unknown):
            name = join(", ", [step.name, context.derivation.row_label(step)])
            lack = context.span(Text("{name} has no value", "{name} no tiene valor").fill(name=name), "strong")
            yield Paragraph((lack, context.span(step.value.cause, "detail")), "incomplete")

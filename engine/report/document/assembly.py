"""Puts the parts of a document in order."""

from collections.abc import Iterator, Sequence

from ...evaluation.derivation import Derivation
from ...evaluation.outcomes import Outcome
from ...evaluation.steps import Step
from ...expression.values import Unknown
from ...studies.plots import figures_of
from ...text import Language, Text, join
from .audit import Finding, audit_sections, audit_table, finding
from .calculation import Calculation, graph_of, inputs_section
from .context import Context
from .model import Block, Document, Paragraph, Picture, Section
from .summary import cover, verdict_section, warnings_section


def full_report(derivation: Derivation, language: Language, plots: bool = True) -> Document:
    context = Context(derivation, language, derivation.steps, has_audit=True)
    sections = (
        *_front(context, with_signatures=True),
        inputs_section(context),
        *Calculation(context).sections(),
        *(_plots(context) if plots else ()),
        *audit_sections(context),
    )
    return Document(language, _title(context), sections, tuple(graph_of(context)))


def compliance_matrix(derivation: Derivation, language: Language) -> tuple[Document, list[Finding]]:
    """The pages that go with the matrix, and its rows."""
    context = Context(derivation, language, derivation.steps, has_audit=False)
    document = Document(language, _title(context), (*_front(context, with_signatures=True), inputs_section(context)))
    return document, [finding(context, outcome) for outcome in derivation.outcomes]


def result_summary(derivation: Derivation, language: Language) -> Document:
    context = Context(derivation, language, (), has_audit=False)
    return Document(language, _title(context), _front(context, with_signatures=False))


def chain_report(
    derivation: Derivation, steps: Sequence[Step], outcomes: Sequence[Outcome], language: Language
) -> Document:
    context = Context(derivation, language, derivation.chain(steps), has_audit=False)
    sections = [inputs_section(context)] if context.outline.inputs else []
    sections += Calculation(context).sections() if context.outline.topics else ()
    closing: list[Block] = [audit_table(context, outcomes, with_code=True)] if outcomes else []
    closing += _without_value(context, steps)
    return Document(language, "", (*sections, Section("outcome", "", 1, tuple(closing))))


def _title(context: Context) -> str:
    return context.say(context.derivation.design.title).strip() or context.say(Text("Untitled design", "Sin título"))


def _front(context: Context, with_signatures: bool) -> tuple[Section, ...]:
    return cover(context, with_signatures), verdict_section(context), warnings_section(context)


def _plots(context: Context) -> Iterator[Section]:
    if pictures := tuple(Picture(context.say(f.plot.title), f) for f in figures_of(context.derivation.design)):
        yield Section("plots", context.say(Text("Plots", "Gráficos")), 1, pictures)


def _without_value(context: Context, steps: Sequence[Step]) -> Iterator[Paragraph]:
    for step in steps:
        if isinstance(step.value, Unknown):
            name = join(", ", [step.name, context.derivation.row_label(step)])
            lack = context.span(Text("{name} has no value", "{name} no tiene valor").fill(name=name), "strong")
            yield Paragraph((lack, context.span(step.value.cause, "detail")), "incomplete")

"""One report for several designs: the table of verdicts, and then each design's own."""

from ...design.title_block import KEYS, TitleBlock
from ...evaluation.derivation import Derivation
from ...expression.notation import Notation
from ...text import Language, Text
from .. import labels
from ..job import HEADER, JobSummary, deciding, deciding_words
from ..terminal.summary import utilisation_text
from ..verdict_words import coverage_sentence
from .assembly import design_report, workbook_front
from .composing import Composer, Content
from .model import Document

_VERDICTS = Text("Verdicts", "Dictámenes")


def job_report(job: JobSummary, language: Language, detail: str, notation: Notation, is_workbook: bool) -> Document:
    derivations = [derivation.shown_in(notation) for derivation in job.derivations.values()]
    block = shared_title_block([derivation.design.document for derivation in derivations])
    page = Composer(language, _VERDICTS, Text("Several designs", "Varios proyectos"), block)
    page.verdict(job.verdict, job.counts)
    rows = (_row(page, job.short(file), derivation) for file, derivation in job.derivations.items())
    page.table(HEADER, rows, ("label", "text", "number", "text", "number"), sheet=_VERDICTS)
    for file, error in job.errors.items():
        not_read = Text("{file} could not be read, and is not checked.", "{file} no se ha podido leer ni comprobar.")
        page.paragraph(not_read.fill(file=job.short(file)), "label")
        page.paragraph(error.say(language).replace(file, job.short(file)), "small")
    page.paragraph(job.passed_over, "small")
    page.disclaimer()
    if is_workbook:
        return page.document(workbook_front(derivation, language, detail)[0] for derivation in derivations)
    return page.document(design_report(derivation, language, detail) for derivation in derivations)


def shared_title_block(blocks: list[TitleBlock]) -> TitleBlock:
    """Only what all the designs agree on, since each keeps its own revision."""
    entries = {key: {getattr(block, key) for block in blocks} for key in KEYS}
    return TitleBlock(**{key: values.pop() for key, values in entries.items() if len(values) == 1})


def _row(page: Composer, file: str, derivation: Derivation) -> list[Content]:
    outcome, title = deciding(derivation), derivation.design.title
    return [
        page.styled(labels.VERDICT[derivation.verdict], derivation.verdict),
        page.styled(title or file) + page.styled(file if title else "", "detail"),
        utilisation_text(outcome, page.language) if outcome else "",
        page.styled(deciding_words(derivation)) + page.styled(coverage_sentence(derivation), "detail"),
        str(derivation.requirements("manual")),
    ]

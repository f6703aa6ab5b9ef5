"""The terminal's view of `check` on several designs."""

from ...evaluation.derivation import Derivation
from ...text import Text, join
from .. import labels
from ..job import HEADER, JobSummary, deciding, deciding_words
from ..verdict_words import coverage_sentence
from .screen import Cell, Screen
from .summary import utilisation_text


def show_job(screen: Screen, job: JobSummary) -> None:
    screen.line(join("  ", [labels.VERDICT[job.verdict], job.counts]), job.verdict)
    screen.line()
    rows = (_row(screen, job.short(file), derivation) for file, derivation in job.derivations.items())
    screen.table(rows, HEADER, right=[2, 4])
    if job.errors:
        screen.heading(Text("Not read", "Sin leer"))
        for error in job.errors.values():
            screen.unbroken(error.say(screen.language))
    if job.left_out:
        screen.line()
        screen.line(job.passed_over, "dim")


def _row(screen: Screen, file: str, derivation: Derivation) -> list[Cell]:
    name = screen.styled(file)
    if derivation.design.title:
        name.append("\n").append(screen.styled(derivation.design.title, "dim"))
    outcome = deciding(derivation)
    cause = screen.styled(deciding_words(derivation))
    if derivation.verdict == "pass" and (uncovered := coverage_sentence(derivation)).en:
        cause.append("\n").append(screen.styled(uncovered, "dim"))
    return [
        screen.styled(labels.VERDICT[derivation.verdict], derivation.verdict),
        name,
        utilisation_text(outcome, screen.language) if outcome else "",
        cause,
        str(derivation.requirements("manual")),
    ]

"""Commands for when the rules change."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..api import changes, changes_impact
from ..files.table_writer import csv_rows
from ..report.writer import require_format
from .common import (
    BAD_INPUT,
    EXIT_STATUS,
    AnnexOption,
    ClausesOption,
    Format,
    FormatOption,
    Lang,
    LangOption,
    ReportOption,
    Units,
    UnitsOption,
    language_of,
    present,
)
from .progress import progress_bar

_MOST_PROCESSES = 4  # each holds the catalogue


class ImpactFormat(StrEnum):
    text = "text"
    json = "json"
    csv = "csv"


def diff(
    before: Annotated[str, typer.Argument(help="An annex, a design or a stored result.")],
    after: Annotated[str, typer.Argument(help="Another.")],
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
    report: ReportOption = None,
) -> None:
    """Show what differs between two annexes, or between two designs or stored results."""
    found = changes.diff(before, after, clauses=clauses or ())
    for path in report or ():
        found.write_report(path, language_of(lang))
    present(found, output, lang)


def impact(
    paths: Annotated[list[Path], typer.Argument(help="Designs, stored results and folders.")],
    before: Annotated[str, typer.Option("--from", help="An annex, or an edition of a code.")],
    after: Annotated[str, typer.Option("--to", help="Another annex or edition.")],
    output: Annotated[ImpactFormat, typer.Option("--format", case_sensitive=False)] = ImpactFormat.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
    report: ReportOption = None,
    units: UnitsOption = Units.SI,
) -> None:
    """Show which designs a change touches. Exit status: 1 if one now fails, 2 is unreadable, 3 is incomplete."""
    for path in report or ():
        require_format(path)
    processes = min(os.cpu_count() or 1, _MOST_PROCESSES)
    with progress_bar() as progress:
        found = changes_impact.impact(
            paths, before, after, clauses=clauses or (), units=units, progress=progress, processes=processes
        )
    for path in report or ():
        found.write_report(path, language_of(lang))
    if output is ImpactFormat.csv:
        csv_rows(sys.stdout, language_of(lang), "\n")(found._rows(language_of(lang)))
    else:
        present(found, Format(output.value), lang)
    raise typer.Exit(BAD_INPUT if found.errors else EXIT_STATUS[found._findings.verdict])


def verify(
    result: Annotated[Path, typer.Argument(help="A result written by check --format json.")],
    annex: AnnexOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
) -> None:
    """Run a stored result again. Exit status: 0 reproduced, 1 a rule or a value differs."""
    verification = changes.verify(result, annex, clauses=clauses or ())
    present(verification, output, lang)
    raise typer.Exit(0 if verification.reproduced else 1)

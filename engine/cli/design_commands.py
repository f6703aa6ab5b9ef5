"""Commands on one design."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from ..api import jobs, results, solving, symbolic
from ..errors import refuse
from ..expression.notation import notation_of
from ..expression.numbers import DIGITS
from ..text import Text
from .common import (
    BAD_INPUT,
    EXIT_STATUS,
    AnnexOption,
    ClausesOption,
    CodeOption,
    DesignArgument,
    Detail,
    DetailOption,
    DigitsOption,
    Format,
    FormatOption,
    Lang,
    LangOption,
    ReportOption,
    StrictOption,
    Units,
    UnitsOption,
    language_of,
    present,
)
from .progress import progress_bar


def check(
    designs: Annotated[list[Path], typer.Argument(help="A design file; or several, or a folder.", show_default=False)],
    annex: AnnexOption = None,
    output: FormatOption = Format.text,
    report: ReportOption = None,
    lang: LangOption = Lang.en,
    strict: StrictOption = False,
    clauses: ClausesOption = None,
    detail: DetailOption = Detail.standard,
    units: UnitsOption = Units.SI,
    digits: DigitsOption = DIGITS,
) -> None:
    """Check one design or several. Exit status: 0 pass, 1 fail, 2 bad input, 3 incomplete."""
    notation = notation_of(units.value, digits)
    result: results.Result | jobs.Job
    if len(designs) == 1 and not designs[0].is_dir():
        result = results.check(designs[0], annex, strict=strict, clauses=clauses or ())
    else:
        with progress_bar() as progress:
            result = jobs.check_all(designs, annex, strict=strict, clauses=clauses or (), progress=progress)
    for path in report or ():
        result.write_report(path, language_of(lang), detail=detail.value, units=units.value, digits=digits)
    if isinstance(result, results.Result) and output is Format.text:
        result = results.Result(result._derivation.shown_in(notation))
    present(result, output, lang)
    has_unread_files = isinstance(result, jobs.Job) and result.errors
    raise typer.Exit(BAD_INPUT if has_unread_files else EXIT_STATUS[result.verdict])


def audit(
    design: DesignArgument,
    annex: AnnexOption = None,
    status: Annotated[list[str] | None, typer.Option(help="Only this status, or `applies`.")] = None,
    code: CodeOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
) -> None:
    """Show which clauses apply, which do not, and why. The exit status is that of check."""
    found = results.audit(design, annex, status=status or (), code=code or (), clauses=clauses or ())
    present(found, output, lang)
    raise typer.Exit(EXIT_STATUS[found.verdict])


class ExplainFormat(StrEnum):
    text = "text"
    json = "json"
    latex = "latex"
    dot = "dot"


def explain(
    design: DesignArgument,
    quantity: Annotated[str, typer.Argument(help="A quantity, as tank.Q, or a clause's id or paragraph.")],
    closed: Annotated[bool, typer.Option("--symbolic", help="Give its closed form.")] = False,
    keep: Annotated[list[str] | None, typer.Option(help="In the closed form, only these stay symbols.")] = None,
    sensitivity: Annotated[bool, typer.Option("--sensitivity", help="Rank the inputs by their effect.")] = False,
    annex: AnnexOption = None,
    output: Annotated[ExplainFormat, typer.Option("--format", case_sensitive=False)] = ExplainFormat.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
) -> None:
    """Show the chain behind a quantity or a check. Exit status: 0, or 3 where it has no value."""
    closed, folders = closed or bool(keep) or output is ExplainFormat.latex, clauses or ()
    if closed and sensitivity:
        raise refuse(Text("ask for a closed form or for sensitivities.", "pida una forma cerrada o sensibilidades."))
    if output is ExplainFormat.dot and (closed or sensitivity):
        raise refuse(Text("--format dot draws the chain alone.", "--format dot solo dibuja la cadena."))
    view: results.View
    if closed:
        view = form = symbolic.closed_form(design, quantity, annex, keep=keep or None, clauses=folders)
        is_complete = form.exists
    elif sensitivity:
        view, is_complete = solving.sensitivities(design, quantity, annex, clauses=folders), True
    else:
        view = chain = results.explain(design, quantity, annex, clauses=folders)
        is_complete = chain.is_complete
    if output is ExplainFormat.latex:
        print(form.to_latex())
    elif output is ExplainFormat.dot:
        print(chain.to_dot(language_of(lang)), end="")
    else:
        present(view, Format(output.value), lang)
    raise typer.Exit(0 if is_complete else EXIT_STATUS["incomplete"])

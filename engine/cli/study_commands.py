"""Commands that vary a design's inputs."""

from pathlib import Path
from typing import Annotated

import typer

from ..api import sizing, solving, sweeps
from ..errors import Place, refuse
from ..text import Text
from .common import (
    BAD_INPUT,
    EXIT_STATUS,
    AnnexOption,
    ClausesOption,
    DesignArgument,
    Format,
    FormatOption,
    Lang,
    LangOption,
    ReportOption,
    StrictOption,
    language_of,
    present,
)
from .progress import progress_bar

_SOLVE_STATUS = {"none": 1, "everywhere": 1, "undecided": 3}


def solve(
    design: DesignArgument,
    vary: Annotated[list[str], typer.Option(help="The input, as tank.H or courses.s.1.")],
    between: Annotated[tuple[str, str], typer.Option(help='The ends of the interval, as "2 m" "12 m".')],
    until: Annotated[str | None, typer.Option(help="A condition. Without it: all checks pass.")] = None,
    annex: AnnexOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    strict: StrictOption = False,
    clauses: ClausesOption = None,
) -> None:
    """Find the input at which a condition is just met. Exit status: 0 found, 1 none, 3 undecided."""
    if len(vary) > 1:
        message = Text(
            "solve varies one input, and {n} were given. `clausewise size` chooses several at once.",
            "solve varía un solo dato, y se han dado {n}. `clausewise size` elige varios a la vez.",
        )
        raise refuse(message.fill(n=len(vary)), Place("--vary"))
    solution = solving.solve(design, vary[0], between, until, annex, strict=strict, clauses=clauses or ())
    present(solution, output, lang)
    raise typer.Exit(_SOLVE_STATUS.get(solution.status, 0))


def size(
    design: DesignArgument,
    vary: Annotated[list[str], typer.Option(help='As "courses.s=5 mm;6 mm;8 mm". The first matters most.')],
    file: Annotated[Path | None, typer.Option("-o", help="Where the sized design goes.")] = None,
    minimise: Annotated[str | None, typer.Option(help="A formula to make least before all else, as tank.m_w.")] = None,
    annex: AnnexOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    strict: StrictOption = False,
    clauses: ClausesOption = None,
) -> None:
    """Pick the lightest or fewest of real choices that pass. The exit status is that of check."""
    found = sizing.size(design, vary, file, annex, minimise=minimise, strict=strict, clauses=clauses or ())
    present(found, output, lang)
    raise typer.Exit(EXIT_STATUS[found.result.verdict])


def sweep(
    design: DesignArgument,
    table: Annotated[
        Path | None, typer.Argument(help='A CSV file or workbook with headers like "tank.R \\[m]".')
    ] = None,
    outputs: Annotated[
        list[str] | None, typer.Option("--output", help='As tank.Q, "tank.Q \\[kN]" or a check.')
    ] = None,
    file: Annotated[Path | None, typer.Option("-o", help="Where the rows go: .csv or .xlsx.")] = None,
    grid: Annotated[list[str] | None, typer.Option(help='As "tank.R=5 m:20 m:16" or "site.ground_type=A;B".')] = None,
    sheet: Annotated[str, typer.Option(help="The table's sheet, where several fit.", show_default=False)] = "",
    decimal: Annotated[str, typer.Option(help="The table's decimal mark: point or comma.", show_default=False)] = "",
    plot: Annotated[Path | None, typer.Option(help="Plot the first output to this .png, .svg or .pdf.")] = None,
    against: Annotated[str | None, typer.Option(help="The plot's input. The first unless stated.")] = None,
    row: Annotated[int | None, typer.Option(help="Explain this row in full instead, counted from 1.")] = None,
    report: ReportOption = None,
    annex: AnnexOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    strict: StrictOption = False,
    clauses: ClausesOption = None,
) -> None:
    """Evaluate a design for each row of a table or grid. Exit status: 0 written, 2 bad input, also in a row."""
    language, folders = language_of(lang), clauses or ()
    if row is not None:
        result = sweeps.sweep_row(
            design, table, row, annex, grid=grid or (), sheet=sheet, decimal=decimal, strict=strict, clauses=folders
        )
        chains = [result.explain(name.partition("[")[0].strip()) for name in outputs or ()]
        for path in report or ():
            result.write_report(path, language)
        for view in [result, *chains] if output is Format.text else [result]:
            present(view, output, lang)
        raise typer.Exit(EXIT_STATUS[result.verdict])
    if file is None or report:
        message = Text(
            "say where the rows go, as -o results.csv; or pick one with --row, which --report needs.",
            "indique adónde van las filas, como -o resultados.csv; o elija una con --row, que --report necesita.",
        )
        raise refuse(message)
    with progress_bar() as progress:
        summary = sweeps.sweep(
            design,
            table,
            outputs or (),
            file,
            annex,
            grid=grid or (),
            sheet=sheet,
            decimal=decimal,
            plot=plot,
            against=against,
            strict=strict,
            clauses=folders,
            lang=language,
            progress=progress,
        )
    present(summary, output, lang)
    raise typer.Exit(BAD_INPUT if summary.verdicts["bad_input"] else 0)

"""Many designs at once: `vectorize` and `sweep`."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..catalogue.annex import AnnexSource
from ..design.design import Design
from ..design.reader import DesignSource, PathLike, Paths, read_design
from ..errors import refuse
from ..evaluation.derivation import evaluate
from ..files.runs import one_run
from ..files.table_writer import table_file
from ..files.writing import require_unread
from ..report import labels
from ..report.data import FORMAT
from ..report.terminal import Screen
from ..text import Language, Text, join
from .changes import Progress
from .results import Result, View

if TYPE_CHECKING:
    from ..evaluation.arrays.function import Vectorized
    from ..studies.sweep import Sweep, Tally


def _names(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def vectorize(
    design: DesignSource,
    inputs: Iterable[str],
    outputs: Iterable[str],
    annex: AnnexSource | None = None,
    *,
    strict: bool = False,
    clauses: Paths = (),
) -> "Vectorized":
    """Compile a design into a function of SI arrays.

    An output is a quantity, a check (its utilisation), "verdict", "governing" or "utilisation".
    """
    from ..evaluation.arrays.function import Vectorized

    return Vectorized(read_design(design, annex, clauses), _names(inputs), _names(outputs), strict)


class SweepSummary(View):
    """How the rows of a sweep came out. The rows themselves are in its file."""

    def __init__(self, tally: "Tally", file: Path) -> None:
        self._tally, self._file = tally, file

    @property
    def verdicts(self) -> dict[str, int]:
        """The number of rows with each of pass, fail, incomplete and bad_input."""
        return {name: self._tally.verdicts[name] for name in (*labels.VERDICT, "bad_input")}

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {
            "format": FORMAT,
            "file": str(self._file),
            "rows": self._tally.verdicts.total(),
            "verdicts": self.verdicts,
            "passed_through": self._tally.passed_through,
            "left_out": [text.say(lang) for text in self._tally.left_out],
            "readings": [text.say(lang) for text in self._tally.readings],
            "warnings": [note.text.say(lang) for note in self._tally.warnings],
            "unusual_rows": self._tally.doubtful_rows,
            "errors": [fault.say(lang) for fault in self._tally.faults],
        }

    def _show(self, screen: Screen) -> None:
        text = Text(
            "{n} rows in {file}: {pass} pass, {fail} fail, {incomplete} incomplete, {bad_input} with bad input.",
            "{n} filas en {file}: {pass} cumplen, {fail} no, {incomplete} incompletas, {bad_input} con errores.",
        )
        screen.line(text.fill(n=self._tally.verdicts.total(), file=self._file, **self.verdicts))
        if self._tally.passed_through:
            text = Text("Columns copied, and not read as inputs: {x}", "Columnas copiadas, no leídas como datos: {x}")
            screen.line(text.fill(x=", ".join(self._tally.passed_through)), "dim")
        if self._tally.left_out:
            screen.line(Text("Left out: {x}.", "Se omite: {x}.").fill(x=join("; ", self._tally.left_out)), "yellow")
        for reading in self._tally.readings:
            screen.line(reading, "yellow")
        for note in self._tally.warnings:
            screen.line(Text("In the first row: {x}", "En la primera fila: {x}").fill(x=note.text), "yellow")
        if self._tally.doubtful_rows:
            doubts = Text(
                "Rows with unusual inputs: {n}. See the column note.",
                "Filas con datos inusuales: {n}. Véase la columna note.",
            )
            screen.line(doubts.fill(n=self._tally.doubtful_rows), "yellow")
        for fault in self._tally.faults:
            screen.unbroken(fault.say(screen.language))


def _sweep(
    design: Design, table: PathLike | None, grid: list[str], outputs: list[str], strict: bool, sheet: str, decimal: str
) -> "Sweep":
    from ..studies.sweep import Sweep
    from ..studies.sweep_inputs import grid_table, read_table

    if (table is None) == (not grid):
        raise refuse(Text("give either a table or a grid.", "indique una tabla o una malla, no ambas."))
    return Sweep(
        design,
        grid_table(grid, design) if table is None else read_table(Path(table), design, sheet, decimal),
        outputs,
        strict,
    )


@one_run()
def sweep(
    design: DesignSource,
    table: PathLike | None,
    outputs: Iterable[str],
    to: PathLike,
    annex: AnnexSource | None = None,
    *,
    grid: Iterable[str] = (),
    sheet: str = "",
    decimal: str = "",
    plot: PathLike | None = None,
    against: str | None = None,
    strict: bool = False,
    clauses: Paths = (),
    lang: Language = "en",
    progress: Progress | None = None,
) -> SweepSummary:
    """Evaluate the design for each row of a table, or of a grid, and write the rows to `to`."""
    from ..report.sweep_plot import plotted_column, write_sweep_plot

    run = _sweep(read_design(design, annex, clauses), table, _names(grid), _names(outputs), strict, sheet, decimal)
    if plot:
        require_unread(Path(plot))
    plotted = plotted_column(run, against, Path(plot)) if plot else None
    with table_file(Path(to), lang) as write:
        for rows in run.batches(lang, plotted):
            write(rows)
            if progress:
                done = run.tally.verdicts.total()
                progress(done, max(done, run.table.estimated_rows))
    if plot and plotted is not None:
        write_sweep_plot(run, plotted, Path(plot), lang)
    return SweepSummary(run.tally, Path(to))


def sweep_row(
    design: DesignSource,
    table: PathLike | None,
    row: int,
    annex: AnnexSource | None = None,
    *,
    grid: Iterable[str] = (),
    sheet: str = "",
    decimal: str = "",
    strict: bool = False,
    clauses: Paths = (),
) -> Result:
    """One row of a sweep, counted from 1, with its full derivation."""
    run = _sweep(read_design(design, annex, clauses), table, _names(grid), [], strict, sheet, decimal)
    return Result(evaluate(run.design_of_row(row), strict))

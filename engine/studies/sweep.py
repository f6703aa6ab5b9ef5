"""Evaluates a base design once for each row of a table, a batch at a time."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ..catalogue.clause import Note
from ..design.design import Design
from ..design.typed_units import require_unit, unit_for
from ..design.variation import Address, cell_name, varied
from ..errors import Fault, Faults, Place, refuse
from ..evaluation.arrays.compiled import DOUBT, SUMMARIES, Job, Output, compile_job, input_codes, status_key
from ..evaluation.arrays.function import output_named
from ..evaluation.derivation import evaluate
from ..expression.units import NO_UNIT, Unit, si_name
from ..files.table_reader import Row, Table, split_header
from ..text import Language, Text, join
from .sweep_inputs import input_columns

BAD_INPUT = "bad_input"
_ABOUT_INPUTS = ("implausible", "unchecked", "given", "deviation", "table", "recommended")
_BATCH = 24_000
_VALUES_IN_A_TITLE = 4
_FAULTS_KEPT = 20
_POINTS_KEPT = 50_000


@dataclass(frozen=True)
class Wanted:
    name: str
    output: Output
    unit: Unit

    def heading(self, index: tuple[int, ...] = ()) -> str:
        return cell_name(self.name, index) + (f" [{self.unit.text}]" if self.unit.text else "")


@dataclass
class Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    faults: list[Fault] = field(default_factory=list)
    doubtful_rows: int = 0
    warnings: list[Note] = field(default_factory=list)  # of the first row
    left_out: list[Text] = field(default_factory=list)  # of the table's file
    readings: list[Text] = field(default_factory=list)
    passed_through: list[str] = field(default_factory=list)
    points: list[tuple[Any, Any, str]] = field(default_factory=list)  # evenly thinned, for a plot


def wanted_output(written: str, design: Design) -> Wanted:
    """In SI, unless a unit follows in square brackets."""
    name, unit_text = split_header(written) if written.rstrip().endswith("]") else (written.strip(), "")
    output = output_named(name, design)
    if not isinstance(output, Address) or not output.quantity.is_numeric:
        return Wanted(name, output, NO_UNIT)
    unit = unit_for(unit_text or si_name(output.quantity.unit), output.quantity)
    require_unit(unit, output.quantity, written)
    return Wanted(name, output, unit)


class Sweep:
    def __init__(self, design: Design, table: Table, outputs: Sequence[str], strict: bool) -> None:
        self.design, self.table, self.strict = design, table, strict
        self.columns = input_columns(table, design)
        self.wanted = [wanted_output(name, design) for name in dict.fromkeys(outputs) if name not in SUMMARIES]
        read = {column.position for column in self.columns}
        self.tally = Tally(passed_through=[name for at, name in enumerate(table.header) if at not in read])
        self.tally.left_out, self.tally.readings = table.left_out, table.readings

    def design_of_row(self, number: int) -> Design:
        """Rows are counted from 1, without the header and the empty ones."""
        for line, cells in islice(self.table.rows, number - 1, number) if number > 0 else ():
            design, title = self._design_of(line, cells), self._title_of(number, cells)
            return replace(design, title=title, written={**design.written, "title": title})
        raise refuse(Text("there is no row {n}.", "no hay fila {n}.").fill(n=number), Place(self.table.file))

    def _title_of(self, number: int, cells: list[Any]) -> str:
        """The base's title may state a size that the row has changed, so the row goes by its own name or values."""
        inputs = {column.position for column in self.columns}
        names = [str(cell) for at, cell in enumerate(cells) if at not in inputs and isinstance(cell, str) and cell]
        values = [f"{self.table.header[at]} = {cells[at]}" for at in sorted(inputs) if cells[at] != ""]
        label = f"#{number}: {names[0] if names else '; '.join(values[:_VALUES_IN_A_TITLE])}"
        return f"{label} ({Path(self.design.file).name})" if self.design.file else label

    def _design_of(self, line: int, cells: list[Any]) -> Design:
        faults, changes = Faults(), {}
        for column in self.columns:
            with faults.at(Place(self.table.file, line, column.position + 1)):
                changes[column.address] = column.value(cells[column.position])
        faults.stop_if_any()
        return varied(self.design, changes)

    def batches(self, language: Language, plotted: int | None = None) -> Iterator[list[Sequence[Any]]]:
        """The header, and then the rows. `plotted` is the input column against which the first output is kept."""
        addresses = tuple(column.address for column in self.columns)
        outputs = {wanted.name: wanted.output for wanted in self.wanted} | {name: name for name in (*SUMMARIES, DOUBT)}
        names = tuple(wanted.name for wanted in self.wanted)
        program = compile_job(Job(self.design, addresses, outputs, self.strict, with_statuses=names))
        codes = input_codes(addresses)
        shapes: dict[str, tuple[int, ...]] = {}
        while rows := list(islice(self.table.rows, _BATCH)):
            cells: list[Sequence[Any]] = list(zip(*(row for _, row in rows), strict=True))
            inputs, notes, bad = self._read(rows, cells, codes)
            results = program.run(inputs, len(rows), statuses=False)
            statuses = {name: results.pop(status_key(name)) for name in names}
            if not shapes:
                self._keep_warnings(rows, set(bad))
                shapes = {name: array.shape[1:] for name, array in results.items()}
                headings = [w.heading(index) for w in self.wanted for index in np.ndindex(shapes[w.name])]
                yield [[*self.table.header, *headings, *SUMMARIES, "note"]]
            if gaps := [
                w.name
                for w in self.wanted
                if (results[w.name] != results[w.name]).any() or results[w.name].dtype == object
            ]:
                _note_gaps(notes, statuses, gaps, bad)
            for name, array in results.items():
                array[bad] = BAD_INPUT if name == "verdict" else None if array.dtype == object else np.nan
            for row in np.flatnonzero(results[DOUBT]).tolist():
                notes.setdefault(row, []).append(Text("doubt: {x}", "duda: {x}").fill(x=results[DOUBT][row]))
            columns = [
                column
                for wanted in self.wanted
                for column in _columns(wanted, results[wanted.name], shapes[wanted.name])
            ]
            summaries = [results[name].tolist() for name in SUMMARIES]
            said = [join("; ", notes[row]).say(language) if row in notes else "" for row in range(len(rows))]
            self._count(summaries[0], inputs[plotted] if plotted is not None else None, columns)
            yield list(zip(*cells, *columns, *summaries, said, strict=True))
        if not shapes:
            raise refuse(Text("the table has no rows.", "la tabla no tiene filas."), Place(self.table.file))

    def _read(
        self, rows: list[Row], cells: list[Any], codes: Any
    ) -> tuple[list[Any], dict[int, list[Text]], list[int]]:
        """The inputs, the notes by row and the bad rows. In `cells`, bare numbers become numbers for the output."""
        inputs, bad, doubtful = [], set(), set()
        notes: dict[int, list[Text]] = {}
        for column in self.columns:
            typed = cells[column.position]
            bare = column.bare_numbers(typed)
            values, faults, doubts = column.numbers(typed, bare, codes)
            cells[column.position] = [cell if x != x else x for cell, x in zip(typed, bare.tolist(), strict=True)]
            inputs.append(values)
            bad |= set(faults)
            doubtful |= set(doubts)
            for row, message in (faults | doubts).items():
                notes.setdefault(row, []).append(message)
            for row, message in islice(faults.items(), max(_FAULTS_KEPT - len(self.tally.faults), 0)):
                self.tally.faults.append(Fault(Place(self.table.file, rows[row][0], column.position + 1), message))
        self.tally.doubtful_rows += len(doubtful)
        return inputs, notes, sorted(bad)

    def _keep_warnings(self, rows: list[Row], bad: set[int]) -> None:
        """Of the first row that can be read."""
        if first := next((row for at, row in enumerate(rows) if at not in bad), None):
            warnings = evaluate(self._design_of(*first)).warnings
            self.tally.warnings = [note for note in warnings if note.kind in _ABOUT_INPUTS]

    def _count(self, verdicts: list[str], xs: Any, columns: list[list[Any]]) -> None:
        self.tally.verdicts.update(verdicts)
        if xs is not None:
            stride = math.ceil(max(self.table.estimated_rows, 1) / _POINTS_KEPT)
            self.tally.points += zip(xs[::stride].tolist(), columns[0][::stride], verdicts[::stride], strict=True)


def _note_gaps(notes: dict[int, list[Text]], statuses: dict[str, Any], names: list[str], bad: list[int]) -> None:
    causes = {
        "out_of_range": Text("{x}: out of range", "{x}: fuera de rango"),
        "missing_input": Text("{x}: missing input", "{x}: faltan datos"),
    }
    for name in names:
        for status, cause in causes.items():
            marked, text = (statuses[name] == status).reshape(len(statuses[name]), -1).any(axis=1), cause.fill(x=name)
            marked[bad] = False
            for row in np.flatnonzero(marked).tolist():
                notes.setdefault(row, []).append(text)


def _columns(wanted: Wanted, array: Any, shape: tuple[int, ...]) -> list[list[Any]]:
    if any(size > most for size, most in zip(array.shape[1:], shape, strict=True)):
        message = Text(
            "{x} has more rows further down the table than at its start. Ask for single rows, as {x}.1.",
            "{x} tiene más filas al final de la tabla que al principio. Pida filas sueltas, como {x}.1.",
        )
        raise refuse(message.fill(x=wanted.name))
    is_boolean = isinstance(wanted.output, Address) and wanted.output.quantity.type == "boolean"
    columns = []
    for index in np.ndindex(shape):
        present = all(at < size for at, size in zip(index, array.shape[1:], strict=True))
        values = array[(slice(None), *index)] if present else np.full(len(array), np.nan)
        cells = (values if values.dtype == object else values / wanted.unit.factor).tolist()
        columns.append([None if cell != cell else bool(cell) for cell in cells] if is_boolean else cells)
    return columns

"""Columns of values as tables that fit a page."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from ...catalogue.vocabulary import Quantity
from ...evaluation.outcomes import STATUSES, Outcome, RowOutcome
from ...evaluation.steps import Step
from ...text import Text, join
from .. import labels
from .context import NO_VALUE, Context
from .model import Block, Inline, Paragraph, Row, Span, Table, text_of
from .outline import Entry

COLUMNS = 7  # of values, beside the names of the rows
SHORT_WORDS = 18  # characters that a cell holds without wrapping
LONG = 16  # rows; a longer table is folded if it is narrow
_COLUMNS_SET_CLOSE = 10
_MOST_ROWS = {"summary": 60, "standard": 60, "full": 500}
_ROWS_SPREAD = 10
_CHARACTERS = 112  # across a page
CLAUSE = Text("Clause", "Cláusula")
UTILISATION, STATUS = Text("Utilisation", "Aprovechamiento"), Text("Status", "Estado")


def column_tables(
    context: Context, table: str, entries: Sequence[Entry], followed: Mapping[str, int] | None = None
) -> Iterator[Block]:
    """Columns of one table side by side, as many as fit. `followed` has the rows that the steps were worked in."""
    size = context.derivation.size(table)
    rows = _telling_rows(context, size, [_extremes(entry) for entry in entries], (followed or {}).get(table, 0))
    names = [context.cell(context.row_name(table, row)) for row in rows]
    title = context.cell(context.vocabulary.sections[table].title, "muted")
    room = _CHARACTERS - min(30, _width(names))
    most = COLUMNS if context.is_full else _COLUMNS_SET_CLOSE
    groups: list[list[tuple[Entry, list[Inline]]]] = []
    for entry in entries:
        cells = _column(context, entry, rows)
        if not groups or len(groups[-1]) >= most or sum(_width(c) for _, c in groups[-1]) + _width(cells) > room:
            groups.append([])
        groups[-1].append((entry, cells))
    for group in groups:
        quantities = [(context.derivation.quantity(entry.first.name), entry.anchor) for entry, _ in group]
        listing = folded(
            ("label", *("number" if quantity.is_numeric else "label" for quantity, _ in quantities)),
            (context.row_heading(table), *(context.heading(*pair) for pair in quantities)),
            list(zip(names, *(cells for _, cells in group), strict=True)),
            tuple(entry.anchor for entry, _ in group),
            title,
        )
        is_flatter_turned = len(group) < len(rows) <= COLUMNS and _width(names) * len(rows) <= _CHARACTERS - 20
        yield _turned(listing) if is_flatter_turned and not context.is_full else listing
    yield from _rows_left_out(context, len(rows), size, tuple(entry.anchor for entry in entries))


def _turned(table: Table) -> Table:
    header, *lines = zip(table.header, *(row.cells for row in table.rows), strict=True)
    columns = ("label", *["number"] * len(table.rows))
    return replace(table, columns=columns, header=(table.caption, *header[1:]), rows=tuple(map(Row, lines)), caption=())


def _extremes(entry: Entry) -> list[int]:
    numbers = {step.index[0]: step.value for step in entry.steps if isinstance(step.value, float)}
    return [pick(numbers, key=numbers.__getitem__) for pick in (min, max)] if numbers else []


def _telling_rows(context: Context, size: int, extremes: Sequence[Sequence[int]], worked: int = 0) -> Sequence[int]:
    """All the rows, unless there are more than anyone would read."""
    if size <= _MOST_ROWS[context.detail]:
        return range(size)
    spread = (round(at * (size - 1) / (_ROWS_SPREAD - 1)) for at in range(_ROWS_SPREAD))
    return sorted({worked, *spread, *(row for rows in extremes for row in rows)})


def _rows_left_out(context: Context, shown: int, size: int, anchors: tuple[str, ...]) -> Iterator[Paragraph]:
    words = Text(
        "{shown} of {all} rows are shown: some evenly spaced, and those with the extreme values. "
        "The JSON result has them all.",
        "Se muestran {shown} de {all} filas: algunas a intervalos iguales, y las de valores extremos. "
        "El resultado en JSON las tiene todas.",
    )
    if shown < size:
        yield Paragraph(context.cell(words.fill(shown=shown, all=size)), "small", anchors)


def _width(cells: Sequence[Inline]) -> int:
    return 3 + max([6, *(len(text_of(cell)) for cell in cells)])


def _column(context: Context, entry: Entry, rows: Sequence[int]) -> list[Inline]:
    quantity = context.derivation.quantity(entry.first.name)
    steps = context.derivation.columns[quantity.name]
    return [value_cell(context, steps.get((row,)), quantity, entry.first.is_given) for row in rows]


def value_cell(context: Context, step: Step | None, quantity: Quantity, among_inputs: bool) -> Inline:
    if step is None or (among_inputs and not step.is_given):
        return (Span(NO_VALUE),)
    given = Text(" (given)", " (dado)") if step.is_given and not among_inputs else ""
    return (Span(context.value(step.value, quantity, step.is_given)), *context.cell(given, "muted"))


def folded(
    columns: tuple[str, ...],
    header: tuple[Inline, ...],
    rows: Sequence[tuple[Inline, ...]],
    shows: tuple[str, ...],
    caption: Inline = (),
    longest: int = LONG,
) -> Table:
    """A long narrow table runs on in a second and third set of columns."""
    across = sum(_width([title, *cells]) for title, *cells in zip(header, *rows, strict=True))
    folds = max(1, min(4, _CHARACTERS // across)) if len(rows) > longest else 1
    length = math.ceil(len(rows) / folds)
    padded = [*rows, *[((),) * len(columns)] * (length * folds - len(rows))]
    lines = (Row(tuple(cell for part in padded[at::length] for cell in part)) for at in range(length))
    kinds = (*columns, *("fold", *columns[1:]) * (folds - 1))
    return Table(kinds, header * folds, tuple(lines), "values", caption, shows)


def call_table(context: Context, entry: Entry) -> Iterator[Block]:
    quantity = context.derivation.quantity(entry.first.name)
    kinds = (*quantity.arguments, quantity)
    numbers = {at: step.value for at, step in enumerate(entry.steps) if isinstance(step.value, float)}
    extremes = [pick(numbers, key=numbers.__getitem__) for pick in (min, max)] if numbers else []
    rows = [
        context.cells(*(context.value(*pair) for pair in zip((*step.arguments, step.value), kinds, strict=True)))
        for step in (entry.steps[at] for at in _telling_rows(context, len(entry.steps), [extremes]))
    ]
    yield folded(("number",) * len(kinds), tuple(map(context.heading, kinds)), rows, (entry.anchor,), longest=COLUMNS)
    yield from _rows_left_out(context, len(rows), len(entry.steps), (entry.anchor,))


def check_table(context: Context, outcome: Outcome, anchor: str) -> Iterator[Block]:
    """Every row of a check, the undecided ones too."""
    axes = outcome.clause.axes
    by_severity = sorted(range(len(outcome.rows)), key=lambda at: _severity(outcome.rows[at]))
    worst = by_severity[:_ROWS_SPREAD]
    rows = [
        (
            *context.cells(context.row_name(axes[0], *r.row), context.utilisation(outcome, r)),
            (context.status(r.status),),
        )
        for r in (outcome.rows[at] for at in _telling_rows(context, len(outcome.rows), [worst]))
    ]
    header = (context.row_heading(axes[0]), *context.cells(UTILISATION, STATUS))
    yield folded(("label", "number", "label"), header, rows, (anchor,))
    if len(rows) < len(outcome.rows):
        tally = Counter(row.status for row in outcome.rows)
        counts = join("; ", (join(": ", [labels.STATUS[status], str(n)]) for status, n in tally.items()))
        yield Paragraph(
            context.cell(Text("All rows — {x}.", "Todas las filas — {x}.").fill(x=counts)), "small", (anchor,)
        )
    yield from _rows_left_out(context, len(rows), len(outcome.rows), (anchor,))


def _severity(row: RowOutcome) -> tuple[int, float]:
    return STATUSES.index(row.status), -(row.utilisation or 0)

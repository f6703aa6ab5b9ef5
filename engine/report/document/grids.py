"""Values over two tables, and matrices."""

from collections.abc import Callable, Iterator

from ...catalogue.names import quantity_name
from ...catalogue.vocabulary import Quantity
from ...evaluation.outcomes import Outcome
from ...evaluation.steps import Step
from ...expression.values import Array
from ...text import Text, join
from .context import Context
from .model import Block, Inline, Paragraph, Span
from .outline import Entry
from .tables import COLUMNS, UTILISATION, folded, value_cell

_CELLS = 1_000  # of a grid or matrix that is printed whole
_FIRST_COLUMNS = 3


def check_grid(context: Context, outcome: Outcome, anchor: str) -> Iterator[Block]:
    axes = outcome.clause.axes
    by_index = {row.row: row for row in outcome.rows}

    def cell(down: int, across: int) -> Inline:
        row = by_index[down, across]
        return (context.span(context.utilisation(outcome, row) or context.status(row.status).text, row.status),)

    yield from _grid(context, axes, context.cell(UTILISATION), cell, anchor)


def grid_tables(context: Context, entry: Entry) -> Iterator[Block]:
    quantity = context.derivation.quantity(entry.first.name)
    steps = context.derivation.columns[quantity.name]

    def cell(down: int, across: int) -> Inline:
        return value_cell(context, steps.get((down, across)), quantity, entry.first.is_given)

    yield from _grid(context, context.vocabulary.axes_of(quantity.name), context.heading(quantity), cell, entry.anchor)


def _grid(
    context: Context, axes: tuple[str, ...], name: Inline, cell: Callable[[int, int], Inline], anchor: str
) -> Iterator[Block]:
    down, across = ([context.row_name(axis, row) for row in range(context.derivation.size(axis))] for axis in axes)
    titles = [context.table_name(axis) for axis in axes]
    legend = Text("; rows: {down}; columns: {across}", "; filas: {down}; columnas: {across}")
    caption = (*name, context.span(legend.fill(down=titles[0], across=titles[1]), "muted"))
    yield from _array(context, down, across, caption, cell, anchor, keeps_rows=True)


def matrix_tables(context: Context, entry: Entry) -> Iterator[Block]:
    quantity = context.derivation.quantity(entry.first.name)
    for step in entry.steps:
        if isinstance(step.value, Array) and quantity.type == "polyline":
            yield _polyline(context, quantity, step, step.value, entry.anchor)
        elif isinstance(step.value, Array):
            yield from _matrix(context, quantity, step, step.value, entry.anchor)


def _polyline(context: Context, quantity: Quantity, step: Step, line: Array, anchor: str) -> Paragraph:
    between = "; " if context.language == "es" else ", "
    pairs = (between.join(context.value(x, quantity, step.is_given) for x in point) for point in line.data.tolist())
    place = context.place(context.vocabulary.axes_of(quantity.name), step.index)
    name = join(", ", [quantity_name(quantity), place, f"(x{between}y) [{context.unit(quantity)}]: "])
    points = " ".join(f"({pair})".replace(" ", "\u00a0") for pair in pairs)
    return Paragraph((context.span(name, "strong"), Span(points)), "small", (anchor,))


def _matrix(context: Context, quantity: Quantity, step: Step, array: Array, anchor: str) -> Iterator[Block]:
    matrix = array.data.reshape(len(array.data), -1)

    def cell(down: int, across: int) -> Inline:
        return (Span(context.value(float(matrix[down, across]), quantity, step.is_given)),)

    down, across = ([str(n + 1) for n in range(size)] for size in matrix.shape)
    place = context.place(context.vocabulary.axes_of(quantity.name), step.index)
    caption = (*context.heading(quantity), *context.cell(place and f"; {place}", "muted"))
    yield from _array(context, down, across, caption, cell, anchor, keeps_rows=matrix.shape[1] == 1)


def _array(
    context: Context,
    down: list[str],
    across: list[str],
    caption: Inline,
    cell: Callable[[int, int], Inline],
    anchor: str,
    keeps_rows: bool,
) -> Iterator[Block]:
    """A large grid keeps all its rows and its first columns. A large matrix, being mostly alike, keeps its corner."""
    rows, columns = len(down), len(across)
    if rows * columns > _CELLS:
        rows, columns = (
            (rows, min(columns, _FIRST_COLUMNS)) if keeps_rows else (min(rows, COLUMNS), min(columns, COLUMNS))
        )
    for start in range(0, columns, COLUMNS):
        some = range(start, min(start + COLUMNS, columns))
        body = [(context.cell(down[i]), *(cell(i, j) for j in some)) for i in range(rows)]
        header = context.cells("", *(across[j] for j in some))
        yield folded(("label", *["number"] * len(some)), header, body, (anchor,), caption)
    if (rows, columns) != (len(down), len(across)):
        rest = Text(
            "The first {shown} of {all} values are shown.",
            "Se muestran los primeros {shown} de {all} valores.",
        )
        sizes = rest.fill(shown=f"{rows} × {columns}", all=f"{len(down)} × {len(across)}")
        yield Paragraph(context.cell(sizes), "small", (anchor,))

"""A last or first row that adds up the others, whatever it is called."""

import math
from collections.abc import Iterator
from typing import Any

from ..errors import Place, refuse
from ..text import Text
from .blocks import Block, Expected, begins_as_a_total
from .headings import is_number
from .notation import in_either_notation

_ROUNDING = 2e-3
_SUM = Text("the sum of the rows above", "la suma de las filas anteriores")
_MAY_BE_A_TOTAL = Text(
    "this row is the sum of the others, and may be a total. In the table's long form, write "
    '"leave_out: [{n}]" if it is, or "keep: [{n}]" if it is not.',
    "esta fila es la suma de las demás, y puede ser un total. En la forma larga de la tabla, escriba "
    '"leave_out: [{n}]" si lo es, o "keep: [{n}]" si no.',
)


def drop_total(block: Block, expected: Expected, file: str) -> None:
    if block.last is None or block.size < 3 or block.last[1][0] in expected.keep:
        return
    position, (line, cells) = block.last
    cells = [*cells, *[""] * (len(block.header) - len(cells))]
    if any(expected.holds_a_value(*pair) for pair in zip(block.header, cells, strict=False)):
        return
    first = next(block.rows())[1]
    is_labelled = begins_as_a_total(next(cell for cell in cells if cell != ""))
    has_gaps = any(cell == "" and above != "" for cell, above in zip(cells, first, strict=False))
    if expected.rows_stand_alone and not is_labelled and not has_gaps:
        return
    numeric = [at for at, heading in enumerate(block.header) if expected.key_of(heading) and is_number(cells[at])]
    sums = sum(_adds_up(cells[at], _above(block, at)) for at in numeric)
    is_named = any(cell != "" and not is_number(cell) for cell in cells)
    if is_labelled:
        is_total = sums > 0 or not expected.rows_stand_alone
    elif has_gaps:
        is_total = sums >= 2 or (sums == len(numeric) == 1 and not is_named)
    else:
        is_total = sums >= 3 or (sums == 2 and block.size > 3)
    if is_total:
        block.leave_out(position, (line, cells), _SUM)
        block.size -= 1
    elif sums == 2 == len(numeric):
        raise refuse(_MAY_BE_A_TOTAL.fill(n=line), Place(file, line))


def require_no_first_total(block: Block, expected: Expected, file: str) -> None:
    """A first row may well be as large as the others together, so the user says which it is."""
    if expected.rows_stand_alone or block.size < 3:
        return
    (line, first), *others = block.rows()
    columns = list(enumerate(zip(block.header, first, strict=False)))
    if line in expected.keep or any(expected.holds_a_value(*pair) for _, pair in columns):
        return
    sums = sum(
        _adds_up(cell, (cells[at] for _, cells in others if at < len(cells) and is_number(cells[at])))
        for at, (heading, cell) in columns
        if expected.key_of(heading) and is_number(cell)
    )
    if sums >= 2:
        raise refuse(_MAY_BE_A_TOTAL.fill(n=line), Place(file, line))


def _above(block: Block, column: int) -> Iterator[Any]:
    for _, (_, cells) in zip(range(block.size - 1), block.rows(), strict=False):
        if column < len(cells) and is_number(cells[column]):
            yield cells[column]


def _adds_up(total: Any, cells: Iterator[Any]) -> bool:
    """With decimal points or with decimal commas, since the file's notation is not settled yet."""
    sums, count = [0.0, 0.0], 0
    totals = in_either_notation(total)
    for cell in cells:
        numbers = in_either_notation(cell)
        sums = [so_far + number for so_far, number in zip(sums, numbers, strict=True)]
        count += numbers[0] != 0
        if not any(found <= 2 * stated for found, stated in zip(sums, totals, strict=True)):
            return False  # spares the rest of a long table
    pairs = zip(sums, totals, strict=True)
    return count > 1 and any(math.isclose(found, stated, rel_tol=_ROUNDING) for found, stated in pairs)

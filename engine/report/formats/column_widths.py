"""The widths of a table's columns, for the formats that cannot find them by themselves."""

from ..document.model import Table, text_of

_PADDING = 4  # characters
_WIDEST_LABEL = 34
_NARROWEST_TEXT = 14


def column_widths(table: Table, room: float) -> list[float]:
    """In characters. Labels and numbers get what they need, and running text shares the rest."""
    needed = [min(max(column), _WIDEST_LABEL) + _PADDING for column in _lengths(table)]
    shares = text_shares(table)
    fixed = sum(size for size, share in zip(needed, shares, strict=True) if not share)
    spare = max(room - fixed, _NARROWEST_TEXT * table.columns.count("text")) if any(shares) else 0.0
    widths = [spare * share / sum(shares) if share else size for size, share in zip(needed, shares, strict=True)]
    squeeze = min(1.0, room / sum(widths))
    return [size * squeeze for size in widths]


def text_shares(table: Table) -> list[float]:
    """How the columns of running text share the spare width; 0 for the others."""
    return [
        max(sum(column) / len(column), _NARROWEST_TEXT) ** 0.5 if kind == "text" else 0.0
        for kind, column in zip(table.columns, _lengths(table), strict=True)
    ]


def _lengths(table: Table) -> list[list[int]]:
    lines = [cells for cells in (table.header, *(row.cells for row in table.rows)) if len(cells) == len(table.columns)]
    return [[len(text_of(cells[at])) for cells in lines] or [0] for at in range(len(table.columns))]

"""The boreholes, blocks and sheets that a file offers for a table, and those that the design asks for."""

import re
from typing import NamedTuple

from ...errors import Place, brief, refuse
from ...files.headings import folded
from ...files.table_reader import ALL, Table
from ...files.table_record import lines_text
from ...text import Text, join
from .headers import BLOCK, Headers

_MOST_LISTED = 20


class Offer(NamedTuple):
    name: str  # empty for the only one of a file without sheets
    table: Table
    positions: list[int] | None  # of its rows among the table's; None for all
    lines: list[int]
    block: str = ""

    @property
    def text(self) -> Text:
        return join(", ", [f'"{brief(self.name)}"', lines_text(self.lines)])


def offers_of(tables: list[Table], headers: Headers) -> list[Offer]:
    offers: list[Offer] = []
    taken: set[str] = set()
    has_sheets = len({table.sheet.name for table in tables}) > 1
    for table in tables:
        rows = list(table.reread())
        is_alone = sum(other.sheet is table.sheet for other in tables) == 1
        title = "" if is_alone else table.title or f"line {rows[0][0] if rows else table.header_line}"
        column = next((at for at, heading in enumerate(table.header) if headers.key_of(heading) == BLOCK), None)
        groups: dict[str, list[int]] = {}
        current = ""
        for position, (_, cells) in enumerate(rows):
            current = current if column is None else str(cells[column]) or current
            groups.setdefault(current, []).append(position)
        for group, positions in (groups or {"": []}).items():
            block = group or title
            name = " ".join(filter(None, [table.sheet.name if has_sheets or not block else "", block]))
            name = table.sheet.name if has_sheets and block == table.sheet.name else name
            lines = [rows[position][0] for position in positions]
            name = f"{name}, line {lines[0]}" if name in taken else name
            taken.add(name)
            offers.append(Offer(name, table, positions if len(groups) > 1 else None, lines, block))
    return offers


def asked_for(offers: list[Offer], headers: Headers, file: str) -> list[Offer]:
    form = headers.form
    if form.blocks and form.blocks[0] not in ALL:
        named = [_named(name, offers, file) for name in form.blocks]
        return [offer for offer in offers if any(offer is one for one in named)]
    wants_several = form.blocks or len(form.sheets) > 1 or (form.sheets and form.sheets[0] in ALL)
    if len(offers) == 1 or wants_several:
        return offers
    by_sheet = len({offer.table.sheet.name for offer in offers}) == len(offers)
    key = "sheet" if by_sheet else headers.layout.block_key
    message = Text(
        "the file holds {n} such tables: {all}. To check each, and let the worst govern:\n  {each}\nTo read "
        "one:\n  {one}",
        "el archivo contiene {n} tablas así: {all}. Para comprobarlas todas, y que mande la peor:\n  {each}\n"
        "Para leer una:\n  {one}",
    ).fill(
        n=len(offers),
        all=join("; ", [offer.text for offer in offers[:_MOST_LISTED]]),
        each=form.with_keys(**{key: ALL[0]}),
        one=form.with_keys(**{key: offers[0].table.sheet.name if by_sheet else offers[0].name}),
    )
    if not by_sheet and all(
        offer.positions is None and offer.table.header == offers[0].table.header for offer in offers
    ):
        joined = Text("If they are parts of one table:\n  {x}", "Si son partes de una misma tabla:\n  {x}")
        message = join("\n", [message, joined.fill(x=form.with_keys(join=True))])
    raise refuse(message, Place(file))


def _named(name: str, offers: list[Offer], file: str) -> Offer:
    """By its whole name, or by words of it that no other has: P-1 for "Borehole P-1", and not for P-10."""
    within = re.compile(rf"(?<![\w.-]){re.escape(name)}(?![\w-]|\.\w)", re.IGNORECASE)
    found = (
        [offer for offer in offers if offer.name == name]
        or [offer for offer in offers if folded(name) in (folded(offer.name), folded(offer.block))]
        or [offer for offer in offers if within.search(offer.name) or within.search(offer.table.title)]
    )
    if len(found) != 1:
        message = Text(
            '"{x}" does not name just one of the file\'s tables: {all}.',
            '"{x}" no designa una sola de las tablas del archivo: {all}.',
        )
        raise refuse(message.fill(x=brief(name), all=join("; ", [o.text for o in offers[:_MOST_LISTED]])), Place(file))
    return found[0]

"""The names in the key column of an annex's spreadsheet, and the ways in which a design may write them."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import brief, refuse
from ..files.headings import folded
from ..files.table_record import lines_text
from ..text import NO_TEXT, Text, join

_SUGGESTED = 3
_ARTICLE_LAST = re.compile(r"(.+?)(?:, *| *\()([^\W\d]{1,3}'?)\)?")


class NamedRow(NamedTuple):
    name: str
    qualifier: str  # what tells equal names apart, as a province does
    line: int

    @property
    def full_name(self) -> str:
        return f"{self.name} ({self.qualifier})" if self.qualifier else self.name


def _key(words: str) -> str:
    """Numbers keep their marks, since zone 1.2 is not zone 12."""
    return folded(words).replace("'", "") if any(map(str.isalpha, words)) else words.strip()


def _spellings(name: str) -> Iterator[str]:
    """As well as the name: each half of "Alcoy/Alcoi", and "El Ejido" for "Ejido, El"."""
    for half in dict.fromkeys([name, *(half.strip() for half in name.split("/"))]):
        yield half
        if inverted := _ARTICLE_LAST.fullmatch(half):
            yield f"{inverted[2]} {inverted[1]}"


@dataclass(frozen=True, eq=False)
class NamedRows:
    file: str  # without its folder, since results are passed around
    by_key: dict[str, list[NamedRow]]

    @classmethod
    def of(cls, file: str, rows: Sequence[NamedRow]) -> "NamedRows":
        by_key: dict[str, list[NamedRow]] = {}
        for row in rows:
            names = list(_spellings(row.name))
            qualified = [f"{name} {qualifier}" for name in names for qualifier in _spellings(row.qualifier)]
            for key in {_key(words) for words in (*names, *(qualified if row.qualifier else ()))}:
                by_key.setdefault(key, []).append(row)
        return cls(file, by_key)

    def label(self, row: NamedRow) -> str:
        """The shortest name that is this row's alone; nothing if it has none."""
        return next((name for name in (row.name, row.full_name) if self.by_key[_key(name)] == [row]), "")

    def rows_named(self, words: str) -> list[NamedRow]:
        return self.by_key.get(_key(words), [])

    def label_named(self, words: str) -> str:
        rows = self.rows_named(words)
        if len(rows) == 1 and (label := self.label(rows[0])):
            return label
        if not rows:
            message = Text('"{x}" is not in {file}.{hint}', '"{x}" no figura en {file}.{hint}')
            raise refuse(message.fill(x=brief(words), file=self.file, hint=self._near(words)))
        rows = rows if len(rows) > 1 else self.rows_named(rows[0].name)
        message = Text('"{x}" occurs more than once in {file} ({lines}).', '"{x}" se repite en {file} ({lines}).')
        lines = lines_text(row.line for row in rows)
        raise refuse(join(" ", [message.fill(x=brief(words), file=self.file, lines=lines), self._remedy(rows)]))

    def _remedy(self, rows: list[NamedRow]) -> Text:
        labels = [self.label(row) for row in rows]
        if all(labels):
            return Text("Write one of: {x}.", "Escriba uno de estos: {x}.").fill(x="; ".join(labels))
        return Text(
            'Mend the table; or, in the annex, name the column that tells them apart under "told_apart_by".',
            'Corrija la tabla; o indique en el anejo, con "told_apart_by", la columna que los distingue.',
        )

    def _near(self, words: str) -> Text:
        typed = _key(words[:80])
        longer = [key for key in self.by_key if len(typed) > 3 and key.startswith(typed)]
        keys = [*sorted(longer, key=len), *difflib.get_close_matches(typed, self.by_key, 2 * _SUGGESTED, 0.7)]
        names = list(dict.fromkeys(self.label(row) or row.name for key in keys for row in self.by_key[key]))
        hint = Text(" The nearest names are: {x}.", " Los nombres más parecidos son: {x}.")
        return hint.fill(x="; ".join(names[:_SUGGESTED])) if names else NO_TEXT


def first_spelling(label: str, tables: Sequence[NamedRows]) -> str:
    """Where several tables have a name, it is spelt as in the first, so that it is one choice."""
    labels = (names.label(row) for names in tables for row in names.rows_named(label))
    return next((other for other in labels if _key(other) == _key(label)), label)

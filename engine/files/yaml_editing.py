"""Changes one value in the text of a YAML or JSON file, and leaves every other character as it was typed.

Loading and dumping the whole file would move comments and cut "9,68 mm" in two. So ruamel.yaml finds where a value
stands and writes the new one, and the text is spliced. The result is read back before it is returned.
"""

import json
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from ruamel.yaml.error import YAMLError

from ..errors import InputError, refuse
from ..text import Text
from .located import plain
from .yaml_reader import parse_yaml
from .yaml_spans import Entry, Span, block_text, inline_text, spans_of

Key = str | int  # of a mapping, or the position in a list from 0
_ABSENT = object()
_CANNOT = Text(
    "{path} cannot be changed without disturbing the rest of the file. Change it in a text editor.",
    "{path} no puede cambiarse sin alterar el resto del archivo. Cámbielo con un editor de texto.",
)


def set_value(text: str, path: Sequence[Key], value: Any) -> str:
    """As set_value(text, ["courses", 0, "s"], "8 mm"). Missing sections are made; one past a list's end appends."""
    return _edited(text, list(path), plain(value))


def remove_value(text: str, path: Sequence[Key]) -> str:
    """Take out a key or an item of a list. A comment on its line stays."""
    return _edited(text, list(path), _ABSENT)


def value_at(data: Any, path: Sequence[Key], default: Any = None) -> Any:
    for key in path:
        if not _holds(data, key):
            return default
        data = data[key]
    return data


def _holds(data: Any, key: Key) -> bool:
    if isinstance(data, list):
        return isinstance(key, int) and 0 <= key < len(data)
    return isinstance(data, dict) and key in data


def _edited(text: str, path: list[Key], value: Any) -> str:
    before = plain(parse_yaml(text, ""))
    if value is _ABSENT and value_at(before, path, _ABSENT) is _ABSENT:
        return text
    with suppress(InputError, YAMLError, LookupError):
        after = _changed(before, path, value)
        # Where the value cannot be reached, as behind an alias, what holds it is written anew.
        for depth in range(len(path), 0, -1):
            edited = _Splicer(text).edit(path[:depth], value_at(after, path[:depth], _ABSENT))
            if edited is not None and _reads_as(edited, after):
                return edited
    raise refuse(_CANNOT.fill(path=".".join(map(str, path))))


def _changed(data: Any, path: list[Key], value: Any) -> Any:
    if not path:
        return value
    key = path[0]
    new = _changed(value_at(data, [key]), path[1:], value)
    if isinstance(key, int):
        items = data if isinstance(data, list) else []
        if not 0 <= key <= len(items):
            raise IndexError(key)
        return [*items[:key], *([] if new is _ABSENT else [new]), *items[key + 1 :]]
    if data and not isinstance(data, dict):
        raise KeyError(key)
    return {name: item for name, item in {**(data or {}), key: new}.items() if item is not _ABSENT}


def _reads_as(text: str, expected: Any) -> bool:
    try:
        return bool(_as_read(parse_yaml(text, "")) == _as_read(expected))
    except InputError:
        return False


def _as_read(data: Any) -> Any:
    """The reader keeps numbers as text, evens out odd spaces, and takes an empty section for none."""
    if isinstance(data, dict):
        return {key: _as_read(item) for key, item in data.items()} or None
    if isinstance(data, list):
        return [_as_read(item) for item in data] or None
    return data if data is None or isinstance(data, bool) else " ".join(str(data).split())


class _Splicer:
    def __init__(self, text: str) -> None:
        self.text = text if text.endswith("\n") or not text else text + "\n"
        self.is_json = bool(re.match(r'\s*\{\s*["}]', text))

    def edit(self, path: list[Key], value: Any) -> str | None:
        holder = spans_of(self.text, path[0])
        if holder is None:
            return self.text + block_text(_changed(None, path, value), 0) + "\n"
        for depth, key in enumerate(path):
            entry, rest = holder.entries.get(key), path[depth + 1 :]
            if entry is None:
                return None if value is _ABSENT else self._add(holder, key, _changed(None, rest, value))
            if not rest:
                return self._remove(holder, entry) if value is _ABSENT else self._replace(holder, entry, value)
            if not entry.value.entries:
                return None
            holder = entry.value
        return None

    def _spliced(self, start: int, end: int, new: str) -> str:
        return self.text[:start] + new + self.text[end:]

    def _line_start(self, at: int) -> int:
        return self.text.rfind("\n", 0, at) + 1

    def _line_end(self, at: int) -> int:
        return self.text.index("\n", at)

    def _column(self, at: int) -> int:
        return at - self._line_start(at)

    def _inline(self, value: Any, in_braces: bool) -> str:
        return json.dumps(value, ensure_ascii=False) if self.is_json else inline_text(value, in_braces)

    def _add(self, holder: Span, key: Key, value: Any) -> str:
        entries = list(holder.entries.values())
        if holder.in_braces:
            label = "" if isinstance(key, int) else f"{self._inline(key, True)}: "
            at = entries[-1].value.end if entries else holder.end - 1
            return self._spliced(at, at, (", " if entries else "") + label + self._inline(value, True))
        at = self._line_end(entries[-1].value.end)
        new = block_text([value] if isinstance(key, int) else {key: value}, self._column(entries[0].start))
        return self._spliced(at, at, "\n" + new)

    def _replace(self, holder: Span, entry: Entry, value: Any) -> str:
        old = entry.value
        is_nested = bool(value) and isinstance(value, dict | list)
        was_block = bool(old.entries) and not old.in_braces
        stays_in_line = holder.in_braces or (old.in_braces and bool(old.entries)) or entry.is_item or _is_flat(value)
        if is_nested and (was_block or not stays_in_line):
            return self._replace_by_block(entry, value)
        new = self._inline(value, holder.in_braces)
        if was_block or old.start == old.end or not new:
            start, new = entry.mark_end, f" {new}".rstrip()
        else:
            start = old.start
        gap = re.compile(r"  +(?=#)").match(self.text, old.end)
        if gap and not was_block:  # the comment keeps its column
            return self._spliced(start, gap.end(), new.ljust(gap.end() - start - 2) + "  ")
        return self._spliced(start, old.end, new)

    def _replace_by_block(self, entry: Entry, value: Any) -> str:
        old, line_end = entry.value, self._line_end(entry.mark_end)
        if old.entries and not old.in_braces:
            first = next(iter(old.entries.values())).start
            return self._spliced(first, old.end, block_text(value, self._column(first)).lstrip())
        comment = self.text[old.end : line_end]
        new = block_text(value, self._column(entry.start) + 2)
        return self._spliced(entry.mark_end, max(line_end, old.end), f"{comment}\n{new}")

    def _remove(self, holder: Span, entry: Entry) -> str:
        entries = list(holder.entries.values())
        position, end = entries.index(entry), entry.value.end
        following = entries[position + 1] if position + 1 < len(entries) else None
        line_start, line_end = self._line_start(entry.start), self._line_end(end)
        if holder.in_braces and not following:
            return self._spliced(entries[position - 1].value.end if position else entry.start, end, "")
        if holder.in_braces and following:
            return self._spliced(entry.start, following.start, "")
        comment = self.text[end:line_end].strip()
        if self.text[line_start : entry.start].strip():  # the first key of a row, after its dash
            return self._spliced(entry.start, end, "" if following else "{}")
        if comment:
            return self._spliced(entry.start, line_end, comment)
        return self._spliced(line_start, line_end + 1, "")


def _is_flat(value: Any) -> bool:
    return isinstance(value, list) and not any(isinstance(item, dict | list) for item in value)

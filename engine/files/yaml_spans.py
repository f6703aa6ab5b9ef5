"""Where each value stands in the text of a YAML file, and the text of a new value."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.tag import Tag

_WORDS = ("", "~", "null", "true", "false")  # text that would be read as something else without quotes
_ODD_SPACES = re.compile("[\t\u00a0\u2007\u2009\u202f\u2028\u2029\x85]")


@dataclass(eq=False)
class Span:
    start: int
    end: int
    in_braces: bool = False
    entries: dict[str | int, "Entry"] = field(default_factory=dict)


@dataclass(eq=False)
class Entry:
    """A key with its value, or an item of a list with its dash."""

    start: int
    mark_end: int  # just after the colon or the dash
    value: Span
    is_item: bool = False


def spans_of(text: str, last_key: str | int) -> Span | None:
    """None for a file without content. What follows the top-level `last_key` may be left unread."""
    text = _ODD_SPACES.sub(" ", text)
    stream = iter(YAML(typ="safe", pure=True).parse(text))
    first = next((event for event in stream if isinstance(event, events.CollectionStartEvent)), None)
    return _span(text, first, stream, last_key) if first else None


def _span(text: str, event: Any, stream: Iterator[Any], last_key: str | int | None = None) -> Span:
    start, end = event.start_mark.index, event.end_mark.index
    if not isinstance(event, events.CollectionStartEvent):
        return Span(start, start + len(text[start:end].rstrip()))
    span = Span(start, end, bool(event.flow_style))
    for inner in stream:
        if isinstance(inner, events.CollectionEndEvent):
            span.end = inner.end_mark.index if span.in_braces else span.end
            break
        if isinstance(event, events.MappingStartEvent):
            _add_key(text, span, inner, _span(text, next(stream), stream))
        else:
            _add_item(text, span, _span(text, inner, stream))
        if last_key in span.entries and not span.in_braces:
            break
    return span


def _add_key(text: str, span: Span, key: Any, value: Span) -> None:
    colon = re.compile(r"\s*:").match(text, key.end_mark.index)
    if colon is None and span.entries:  # the rest of "9,68 mm", which YAML cut at its comma
        next(reversed(span.entries.values())).value.end = key.end_mark.index
        return
    mark_end = colon.end() if colon else key.end_mark.index
    if value.start == value.end:
        value = Span(mark_end, mark_end)
    span.entries[getattr(key, "value", "")] = Entry(key.start_mark.index, mark_end, value)
    span.end = value.end


def _add_item(text: str, span: Span, value: Span) -> None:
    start = value.start
    if not span.in_braces:
        after = span.end if span.entries else text.rfind("\n", 0, span.start) + 1
        dash = re.compile(r"^ *-", re.MULTILINE).search(text, after, value.start)
        start = dash.end() - 1 if dash else span.start
    span.entries[len(span.entries)] = Entry(start, start + 1, value, is_item=True)
    span.end = value.end


def inline_text(value: Any, in_braces: bool) -> str:
    if in_braces or isinstance(value, dict | list):
        return _emitted([value], True)[1:-1]
    return "" if value is None else _emitted({"k": value}, False).removeprefix("k: ")


def block_text(value: Any, indent: int) -> str:
    """A key on each line; a row of a table, or a list of plain values, on one."""
    lines = _emitted(value, False).split("\n")
    margin = len(lines[0]) - len(lines[0].lstrip())
    return "\n".join(" " * indent + line[margin:].rstrip() for line in lines)


def _emitted(value: Any, in_braces: bool) -> str:
    yaml, stream = YAML(), io.StringIO()
    yaml.width = 1_000_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    opening = [events.StreamStartEvent(), events.DocumentStartEvent()]
    yaml.emit([*opening, *_events(value, in_braces), events.DocumentEndEvent(), events.StreamEndEvent()], stream)
    return stream.getvalue().rstrip()


def _events(value: Any, in_braces: bool) -> Iterator[Any]:
    if isinstance(value, dict):
        yield events.MappingStartEvent(None, None, True, flow_style=in_braces)
        for key, item in value.items():
            yield from _events(str(key), in_braces)
            yield from _events(item, in_braces or (isinstance(item, list) and _is_plain(item)))
        yield events.MappingEndEvent()
    elif isinstance(value, list):
        yield events.SequenceStartEvent(None, None, True, flow_style=in_braces)
        for item in value:
            yield from _events(item, in_braces or _is_plain(item))
        yield events.SequenceEndEvent()
    elif value is None:
        yield _scalar("null" if in_braces else "")
    elif isinstance(value, bool):
        yield _scalar(str(value).lower())
    else:
        words = str(value)
        yield _scalar(words, '"' if words.lower() in _WORDS or not words.isprintable() else None)


def _scalar(words: str, style: str | None = None) -> Any:
    return events.ScalarEvent(None, Tag(suffix="tag:yaml.org,2002:str"), (True, True, True), words, style=style)


def _is_plain(value: Any) -> bool:
    """Whether it holds no mapping or list."""
    items = value.values() if isinstance(value, dict) else value if isinstance(value, list) else ()
    return not any(isinstance(item, dict | list) for item in items)

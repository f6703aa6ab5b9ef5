"""The long form of a table: its file, and whatever the file does not tell."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ...catalogue.spellings import Layout
from ...errors import brief, refuse, suggest
from ...files.located import listed, place_of, plain
from ...files.table_reader import DECIMAL_MARKS
from ...text import Text

IGNORE = "ignore"
ORDERS = ("top_down", "bottom_up")
KEYS = ("file", "sheet", "block", "columns", "values", "fill", "order", "base", "decimal", "leave_out", "keep", "join")


@dataclass(frozen=True)
class LongForm:
    table: str
    written: Mapping[str, Any]
    sheets: tuple[str, ...] = ()
    blocks: tuple[str, ...] = ()
    columns: Mapping[str, str] = field(default_factory=dict)  # by heading
    values: Mapping[str, Any] = field(default_factory=dict)  # by what a cell says
    fill: Mapping[str, Any] = field(default_factory=dict)  # for empty cells, by key
    order: str = ""
    base: Any = None
    decimal: str = ""
    leave_out: frozenset[int] = frozenset()
    keep: frozenset[int] = frozenset()
    join: bool = False

    def with_keys(self, **more: Any) -> str:
        """The line for the design, ready to paste."""
        keys = plain(self.written)
        for key, value in more.items():
            keys[key] = {**keys.get(key, {}), **value} if isinstance(value, dict) else value
        return f"{self.table}: {_flow(keys)}"


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    is_plain = (
        isinstance(value, str) and re.fullmatch(r"\w[\w./-]*", value) and value.lower() not in ("true", "false", "null")
    )
    return value if is_plain else json.dumps(value, ensure_ascii=False)


def read_long_form(table: str, raw: Mapping[str, Any], layout: Layout) -> LongForm:
    known = list(dict.fromkeys([*KEYS, layout.block_key]))
    for key in raw:
        if key not in known:
            message = Text(
                '"{name}" is a table: give rows, each after a dash, or a file. "{x}" is not a key of its long form. '
                "These are: {all}.{hint}",
                '"{name}" es una tabla: dé filas, cada una tras un guion, o un archivo. "{x}" no es una clave de su '
                "forma larga. Lo son: {all}.{hint}",
            )
            hint = suggest(key, known)
            raise refuse(message.fill(name=table, x=brief(key), all=", ".join(known), hint=hint), place_of(key))
    return LongForm(
        table,
        raw,
        sheets=_texts(raw, "sheet"),
        blocks=_texts(raw, layout.block_key) or _texts(raw, "block"),
        columns={heading: str(key or IGNORE) for heading, key in _pairs(raw, "columns").items()},
        values=_pairs(raw, "values"),
        fill=_pairs(raw, "fill"),
        order=read_order(raw, layout),
        base=raw.get("base"),
        decimal=_one_of(raw, "decimal", tuple(DECIMAL_MARKS), "point, comma"),
        leave_out=_lines(raw, "leave_out"),
        keep=_lines(raw, "keep"),
        join=_one_of(raw, "join", ("true", "false"), "true, false") == "true",
    )


def read_order(raw: Mapping[str, Any], layout: Layout) -> str:
    if raw.get("order") is not None and not layout.order:
        raise _takes(
            raw, "order", Text("no value in a table without a top", "ningún valor en una tabla sin arriba ni abajo")
        )
    return _one_of(raw, "order", ORDERS, ", ".join(ORDERS))


def _takes(raw: Mapping[str, Any], key: str, what: Text) -> Exception:
    message = Text('"{key}" takes {what}.', '"{key}" admite {what}.')
    return refuse(message.fill(key=key, what=what), place_of(raw[key], raw))


def _one_of(raw: Mapping[str, Any], key: str, words: tuple[str, ...], shown: str) -> str:
    word = "" if raw.get(key) is None else re.sub(r"[ -]", "_", str(raw[key]).casefold())
    if word and word not in words:
        raise _takes(raw, key, Text("one of: {x}", "uno de: {x}").fill(x=shown))
    return word


def _texts(raw: Mapping[str, Any], key: str) -> tuple[str, ...]:
    if any(isinstance(item, list | dict | None) for item in listed(raw.get(key))):
        raise _takes(raw, key, Text("a name, a list of names, or all", "un nombre, una lista de nombres o all"))
    return tuple(map(str, listed(raw.get(key))))


def _pairs(raw: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    pairs = raw.get(key) or {}
    if not isinstance(pairs, Mapping) or any(isinstance(value, list | dict) for value in pairs.values()):
        raise _takes(raw, key, Text('pairs, as {"a": b}', 'pares, como {"a": b}'))
    return pairs


def _lines(raw: Mapping[str, Any], key: str) -> frozenset[int]:
    lines: set[int] = set()
    for item in listed(raw.get(key)):
        span = re.fullmatch(r"([0-9]{1,6})(?: ?- ?([0-9]{1,6}))?", str(item))
        if not span:
            raise _takes(raw, key, Text("numbers of lines, as [7, 12-15]", "números de línea, como [7, 12-15]"))
        lines.update(range(int(span[1]), int(span[2] or span[1]) + 1))
    return frozenset(lines)

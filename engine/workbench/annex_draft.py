"""The text of an annex file, from the changes made in the browser."""

from typing import Any

from ..files.located import plain
from ..files.yaml_editing import Key, set_value, value_at
from ..files.yaml_reader import parse_yaml
from .calls import Call


def with_change(text: str, change: Call) -> str:
    """A change is a row of a clause's table, the whole of one definition, or a check."""
    raw, clause = plain(parse_yaml(text, "")), change.text("clause")
    if "row" in change.given:
        return _with_row(text, raw, clause, change.take("row", list), change.take("keys", int))
    if "check" in change.given:
        return _stated(text, raw, clause, ["check"], change.text("check"))
    defines, body = change.text("defines"), change.given.get("body")
    for key in raw.get("set") or {}:
        if _quantity(key) == _quantity(defines):  # `set` is applied last, and would undo a change
            return set_value(text, ["set", key], body)
    earlier = value_at(raw, ["change", _position(raw, clause), "defines"]) or {}
    spelt = [key for key in earlier if _quantity(defines).endswith(f".{_quantity(key)}")]
    return _stated(text, raw, clause, ["defines", spelt[0] if spelt else defines], body)


def _quantity(signature: str) -> str:
    return signature.partition("(")[0].strip()


def _position(raw: dict[str, Any], clause: str) -> int:
    """Of the last entry of `change` for that clause, or of a new one."""
    entries = raw.get("change") or []
    return max((at for at, entry in enumerate(entries) if entry.get("clause") == clause), default=len(entries))


def _stated(text: str, raw: dict[str, Any], clause: str, path: list[Key], value: Any) -> str:
    position = _position(raw, clause)
    if value_at(raw, ["change", position]) is not None:
        return set_value(text, ["change", position, *path], value)
    for key in reversed(path):
        value = [value] if isinstance(key, int) else {key: value}
    return set_value(text, ["change", position], {"clause": clause, **value})


def _with_row(text: str, raw: dict[str, Any], clause: str, row: list[Any], keys: int) -> str:
    rows = value_at(raw, ["change", _position(raw, clause), "table", "rows"]) or []
    at = next((at for at, stated in enumerate(rows) if stated[:keys] == row[:keys]), len(rows))
    return _stated(text, raw, clause, ["table", "rows", at], row)

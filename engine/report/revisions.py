"""The words and rows with which the terminal and the report both show two revisions of a design."""

from collections.abc import Iterator
from typing import Any

from ..catalogue.vocabulary import Quantity
from ..changes.comparison import same_value
from ..changes.revisions import CheckChange, Effect, InputChange, Revisions, Standing, ValueChange
from ..text import NO_TEXT, Text, join, same
from . import labels
from .terminal.summary import ratio_text

_ROWS_LISTED = 6
_EFFECTS_LISTED = 4
_NOTHING = same("-")
BEFORE, AFTER = Text("Before", "Antes"), Text("After", "Después")
INPUTS = Text("Inputs that changed", "Datos que han cambiado")
ALONE = Text("What each change does on its own", "Efecto de cada cambio por sí solo")
CHECKS = Text("Checks, with all the changes", "Comprobaciones, con todos los cambios")
VALUES = Text("Values, with all the changes", "Valores, con todos los cambios")
_NOT_REPRODUCED = Text(
    "{x} is shown as it was stored, but today's rules do not give it again. The effect of each change is "
    "under today's rules; `clausewise verify` shows what differs.",
    "{x} se muestra como se guardó, pero las reglas de hoy no lo reproducen. El efecto de cada cambio se da "
    "con las reglas de hoy; `clausewise verify` muestra la diferencia.",
)


def arrow(before: Text, after: Text) -> Text:
    return join(" → ", [before, after])


def headline(revisions: Revisions) -> Text:
    sides = (revisions.before, revisions.after)
    return arrow(*(join(": ", [side.name, labels.VERDICT[side.snapshot.verdict]]) for side in sides))


def remarks(revisions: Revisions) -> Iterator[Text]:
    for side in (revisions.before, revisions.after):
        if not side.is_reproduced:
            yield _NOT_REPRODUCED.fill(x=side.name)
    if not revisions.inputs:
        yield Text("No input differs.", "Ningún dato difiere.")


def input_row(change: InputChange) -> list[Text]:
    if change.quantity:
        return value_row(ValueChange(change.quantity, change.before, change.after))
    before, after = (words if words.en else _NOTHING for words in (change.before, change.after))
    return [same(change.name), change.title, before, after]


def check_row(change: CheckChange) -> list[Text]:
    return [same(change.id), change.after.title, _standing(change.before), _standing(change.after)]


def value_row(change: ValueChange) -> list[Text]:
    return [same(change.quantity.name), change.quantity.title, *_pair(change)]


def effect_lines(effect: Effect | None, by_key: bool = True) -> list[Text]:
    if effect is None:
        return [Text("Cannot be evaluated without the other changes.", "No puede evaluarse sin los demás cambios.")]
    if not effect.checks and not effect.values:
        return [Text("No effect on its own.", "Sin efecto por sí solo.")]
    lines = [arrow(*(labels.VERDICT[v] for v in effect.verdicts))] if len(set(effect.verdicts)) > 1 else []
    checks, values = effect.checks[:_EFFECTS_LISTED], effect.values[:_EFFECTS_LISTED]
    lines += [join(": ", [c.after.title, arrow(_standing(c.before), _standing(c.after))]) for c in checks]
    lines += [join(": ", [v.quantity.name if by_key else v.quantity.title, arrow(*_pair(v))]) for v in values]
    more_checks, more_values = len(effect.checks) - len(checks), len(effect.values) - len(values)
    if more_checks or more_values:
        rest = Text(
            "Other checks: {checks}; other values: {values}.",
            "Otras comprobaciones: {checks}; otros valores: {values}.",
        )
        lines.append(rest.fill(checks=more_checks, values=more_values))
    return lines


def _standing(standing: Standing) -> Text:
    ratio = Text(ratio_text(standing.utilisation, "en"), ratio_text(standing.utilisation, "es"))
    return join(" ", [labels.STATUS.get(standing.status, standing.status), ratio])


def _pair(change: ValueChange) -> tuple[Text, Text]:
    """Of a column only the rows that differ, and as many digits as it takes to tell the two apart."""
    quantity, before, after = change
    rows = None
    if isinstance(before, list) and isinstance(after, list) and len(before) == len(after):
        rows = [row for row in range(len(before)) if not same_value(before[row], after[row])]
    for digits in (4, 7, 12):
        pair = _shown(before, quantity, rows, digits), _shown(after, quantity, rows, digits)
        if pair[0] != pair[1]:
            break
    return pair


def _shown(value: Any, quantity: Quantity, rows: list[int] | None, digits: int) -> Text:
    if not isinstance(value, list):
        return _NOTHING if value is None else quantity.text(value, digits)
    if any(isinstance(cell, list) for cell in value):
        return same(f"[{len(value)} × {max(len(cell) for cell in value if isinstance(cell, list))}]")
    rows = list(range(len(value))) if rows is None else rows
    is_whole = len(rows) == len(value)
    cells = [
        join(": ", [NO_TEXT if is_whole else f"#{row + 1}", _shown(value[row], quantity, None, digits)])
        for row in rows[:_ROWS_LISTED]
    ]
    return join("; ", [*cells, "…" if len(rows) > _ROWS_LISTED else ""])

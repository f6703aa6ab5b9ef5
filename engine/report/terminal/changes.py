"""The terminal's view of `verify`."""

import json
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ...catalogue.vocabulary import Quantity
from ...errors import brief
from ...expression.printing import value_text
from ...expression.units import NO_UNIT
from ...text import Text
from .screen import Cell, Screen

if TYPE_CHECKING:
    from ...changes.discrepancies import Discrepancy

_MOST_DIFFERENCES = 60
_CAUSES = {
    "edit": Text("The file has been edited since it was written.", "El archivo se ha editado después de escribirse."),
    "rule": Text("Rules have changed since it was written.", "Las reglas han cambiado desde que se escribió."),
    "release": Text(
        "Some differences come from no formula: a later release, or an edit, would explain them.",
        "Algunas diferencias no vienen de ninguna fórmula: las explicaría una versión posterior, o una edición.",
    ),
}
_HEADINGS = {
    "edit": Text("Differences that no rule explains", "Diferencias que ninguna regla explica"),
    "rule": Text("Results that differ", "Resultados que difieren"),
    "release": Text("Other differences", "Otras diferencias"),
}


def show_verification(
    screen: Screen, found: Sequence["Discrepancy"], quantities: dict[str, Quantity], versions: Text
) -> None:
    if not found:
        screen.line(
            Text(
                "Reproduced: the same rules give the same values.",
                "Reproducido: las mismas reglas dan los mismos valores.",
            ),
            "pass",
        )
    else:
        screen.line(Text("NOT reproduced.", "NO se reproduce."), "fail")
    screen.line(versions, "dim")
    causes = {item.cause for item in found}
    for cause, sentence in _CAUSES.items():
        if cause in causes:
            screen.line(sentence)
    if rules := [item for item in found if item.what == "rule"]:
        screen.heading(Text("Rules that differ", "Reglas que difieren"))
        changed, gone = Text("changed", "ha cambiado"), Text("no longer there", "ya no existe")
        screen.table([item.name, changed if item.now else gone] for item in rules)
    header: list[Cell] = ["", "", Text("stored", "guardado"), Text("now", "ahora")]
    for cause, heading in _HEADINGS.items():
        if results := [item for item in found if item.what != "rule" and item.cause == cause]:
            screen.heading(heading)
            screen.table((_discrepancy(screen, item, quantities) for item in results[:_MOST_DIFFERENCES]), header)
            if rest := len(results[_MOST_DIFFERENCES:]):
                screen.line(
                    Text("and {n} more: see --format json", "y {n} más: véase --format json").fill(n=rest), "dim", 2
                )


def _discrepancy(screen: Screen, item: "Discrepancy", quantities: dict[str, Quantity]) -> list[Cell]:
    def shown(side: Any) -> Cell:
        if item.what in ("value", "step", "utilisation") and isinstance(side, float | bool | None):
            quantity = quantities.get(item.name) if item.what != "utilisation" else None
            return "-" if side is None else value_text(side, quantity.unit if quantity else NO_UNIT, screen.language, 7)
        return "-" if side is None else brief(side if isinstance(side, str) else json.dumps(side, ensure_ascii=False))

    return [item.name, item.what, shown(item.stored), shown(item.now)]

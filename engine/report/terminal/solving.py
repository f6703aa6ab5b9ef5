"""The terminal's view of `solve` and of sensitivities."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...expression.printing import both_languages, decimal
from ...text import Text, join
from .. import labels
from .screen import Cell, Screen

if TYPE_CHECKING:
    from ...studies.sensitivity import Sensitivity
    from ...studies.solve import Answer

_FOR_A_CONDITION = {
    "solved": Text("One solution of {x}", "Una solución de {x}"),
    "several": Text("Several solutions of {x}", "Varias soluciones de {x}"),
    "none": Text("No solution: {x} holds nowhere in the interval", "Sin solución: {x} no se cumple en el intervalo"),
    "everywhere": Text(
        "No limit: {x} holds all through the interval", "Sin límite: {x} se cumple en todo el intervalo"
    ),
    "undecided": Text("No solution of {x} where it can be judged", "Sin solución de {x} donde puede juzgarse"),
}
_FOR_THE_VERDICT = {
    "solved": Text("One solution: the design just passes there", "Una solución: ahí el proyecto cumple justo"),
    "several": Text("Several solutions: the design just passes there", "Varias soluciones: ahí cumple justo"),
    "none": Text("No solution: the design fails all through the interval", "Sin solución: no cumple en ningún punto"),
    "everywhere": Text(
        "No limit: the design passes all through the interval", "Sin límite: cumple en todo el intervalo"
    ),
    "undecided": Text(
        "No solution: the design passes nowhere, and is incomplete in some or all of the interval",
        "Sin solución: el proyecto no cumple en ningún punto, y está incompleto en todo o parte del intervalo",
    ),
}
_VERDICTS = {"met": labels.VERDICT["pass"], "not_met": labels.VERDICT["fail"], "unknown": labels.VERDICT["incomplete"]}
_STATES = {
    "met": Text("met", "se cumple"),
    "not_met": Text("not met", "no se cumple"),
    "unknown": Text("undecided", "sin decidir"),
    "below": Text("the left side is smaller", "el lado izquierdo es menor"),
    "above": Text("the left side is larger", "el lado izquierdo es mayor"),
}


def show_solution(screen: Screen, answer: "Answer", status: str) -> None:
    name, quantity = answer.address.name, answer.address.quantity
    if answer.condition:
        screen.line(_FOR_A_CONDITION[status].fill(x=both_languages(answer.condition)), "bold")
    else:
        screen.line(_FOR_THE_VERDICT[status], "bold")
    found = Text(
        "{name} = {x}; checked there, the design is: {verdict}", "{name} = {x}; comprobado ahí, el proyecto: {verdict}"
    )
    for root in answer.roots:
        screen.line(
            found.fill(name=name, x=quantity.text(root.rounded, 12), verdict=labels.VERDICT[root.verdict]), indent=2
        )
    jump = Text(
        "At {name} = {x} the two sides jump past each other without meeting.",
        "En {name} = {x} los dos lados se cruzan de un salto, sin igualarse.",
    )
    for value in answer.jumps:
        screen.line(jump.fill(name=name, x=quantity.text(value)), "yellow", 2)
    screen.heading(name)
    states = _STATES if answer.condition else _VERDICTS
    span = Text("{a} to {b}", "de {a} a {b}")
    screen.table(
        [span.fill(a=quantity.text(s.start), b=quantity.text(s.end)), states[s.state], s.cause]
        for s in answer.stretches
    )


def show_sensitivities(screen: Screen, subject: str, found: Sequence["Sensitivity"]) -> None:
    def percent(slope: float | None) -> Text:
        return (
            Text("a jump, or no value", "un salto, o sin valor")
            if slope is None
            else join("", [decimal(f"{slope:+.3f} %", screen.language)])
        )

    heading = Text("Change of {x} for +1 % of each input", "Cambio de {x} por cada +1 % de un dato")
    screen.line(heading.fill(x=subject), "bold")
    sides = Text("above: {up}; below: {down}", "por encima: {up}; por debajo: {down}")
    rows: list[list[Cell]] = [
        [
            item.name,
            sides.fill(up=percent(item.up), down=percent(item.down)) if item.slope is None else percent(item.slope),
        ]
        for item in found
        if item.slope is None or item.size >= 5e-4
    ]
    screen.table(rows)

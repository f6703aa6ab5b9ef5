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

_HEADLINES = {
    "solved": Text("One solution", "Una solución"),
    "several": Text("Several solutions", "Varias soluciones"),
    "none": Text("No solution in the interval", "No hay solución en el intervalo"),
    "everywhere": Text(
        "No limit in the interval: it is met all through", "No hay límite en el intervalo: se cumple en todo él"
    ),
    "undecided": Text("No solution where it can be judged", "No hay solución donde puede juzgarse"),
}
_STATES = {
    "met": Text("met", "se cumple"),
    "not_met": Text("not met", "no se cumple"),
    "unknown": Text("undecided", "sin decidir"),
    "below": Text("the left side is smaller", "el lado izquierdo es menor"),
    "above": Text("the left side is larger", "el lado izquierdo es mayor"),
}


def show_solution(screen: Screen, answer: "Answer", status: str) -> None:
    name, quantity = answer.address.name, answer.address.quantity
    goal = both_languages(answer.condition) if answer.condition else Text("all checks pass", "todo cumple")
    screen.line(join(": ", [_HEADLINES[status], goal]), "bold")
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
    span = Text("{a} to {b}", "de {a} a {b}")
    screen.table(
        [span.fill(a=quantity.text(s.start), b=quantity.text(s.end)), _STATES[s.state], s.cause]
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

"""The terminal's view of `size`."""

from ...design.design import Design
from ...design.variation import Address
from ...evaluation.derivation import Derivation
from ...studies.sizing import Picks
from ...text import Text, same
from .screen import Screen
from .summary import show_checks, show_verdict

_HEADLINES = {
    "best": Text(
        "The best of {all} combinations: no cheaper one passes.",
        "La mejor de {all} combinaciones: ninguna más económica cumple.",
    ),
    "best_found": Text(
        "The best found in {tried} of {all} combinations. A cheaper one may exist; fewer choices would settle it.",
        "La mejor de las {tried} probadas, entre {all}. Puede haber otra más económica; con menos opciones se sabría.",
    ),
    "none": Text(
        "None of the {all} combinations passes. This one comes nearest.",
        "Ninguna de las {all} combinaciones cumple. Esta es la que más se acerca.",
    ),
    "none_found": Text(
        "No pass was found in {tried} of {all} combinations, though one may exist. This one comes nearest.",
        "Ninguna de las {tried} probadas, entre {all}, cumple, aunque puede haberla. Esta es la que más se acerca.",
    ),
}


def show_sizing(screen: Screen, status: str, base: Design, picks: Picks, derivation: Derivation, file: str) -> None:
    screen.line(_HEADLINES[status].fill(all=picks.combinations, tried=picks.trials), "bold")
    rows = (
        [same(address.name), address.quantity.title, _as_it_was(base, address), same(option.typed)]
        for address, option in picks.chosen.items()
    )
    screen.table(rows, ["", "", Text("was", "antes"), Text("chosen", "elegido")])
    screen.unbroken(
        Text("Written to {x}.", "Escrito en {x}.").fill(x=file)
        if file
        else Text("No file was written.", "No se ha escrito ningún archivo.")
    )
    screen.line()
    show_verdict(screen, derivation)
    show_checks(screen, derivation)


def _as_it_was(design: Design, address: Address) -> Text:
    value = design.values.get((address.quantity.name, address.indices(design)[0]))
    return address.quantity.text(value) if isinstance(value, float | bool | str) else same("-")

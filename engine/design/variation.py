"""The same design with other inputs, for sweeps, solving and sensitivities."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from ..catalogue.vocabulary import Quantity
from ..errors import brief, refuse, suggest
from ..expression.units import si_name
from ..expression.values import Known
from ..files.located import plain
from ..text import Text
from .alternatives import needs_one_table
from .design import Design, Index


class Address(NamedTuple):
    """A quantity, as tank.R; a whole column, as courses.s; or one row of it, counted from 1, as courses.s.2."""

    name: str
    quantity: Quantity
    row: int | None = None

    def indices(self, design: Design) -> list[Index]:
        if self.row is not None:
            return [(self.row,)]
        axes = design.rulebook.vocabulary.axes_of(self.quantity.name)
        return [(row,) for row in range(len(design.row_names[axes[0]]))] if axes else [()]


def cell_name(name: str, index: Index) -> str:
    return ".".join([name, *(str(row + 1) for row in index)])


def address_of(name: str, design: Design) -> Address:
    vocabulary = design.rulebook.vocabulary
    stem, _, last = name.rpartition(".")
    has_row = last.isascii() and last.isdigit() and len(last) < 6 and stem in vocabulary.quantities
    quantity = vocabulary.quantities.get(stem if has_row else name)
    if quantity is None:
        given = [full for full, _ in design.values if full.rpartition(".")[2] == name]
        hint = suggest(given[0] if given else name, vocabulary.quantities)
        message = Text('"{x}" is not a known quantity.{hint}', '"{x}" no es una magnitud conocida.{hint}')
        raise refuse(message.fill(x=brief(name), hint=hint))
    if quantity.arguments or quantity.is_array:
        message = Text("{x} is not a single value. Name another.", "{x} no es un valor simple. Indique otra magnitud.")
        raise refuse(message.fill(x=name))
    axes = vocabulary.axes_of(quantity.name)
    rows = len(design.row_names[axes[0]]) if axes and axes[0] in design.row_names else None
    if has_row and (len(axes) != 1 or not 1 <= int(last) <= (rows or int(last))):
        raise refuse(Text("{x} has no row {n}.", "{x} no tiene fila {n}.").fill(x=stem, n=last))
    return Address(name, quantity, int(last) - 1 if has_row else None)


def require_one_cell(address: Address, design: Design) -> None:
    if len(design.rulebook.vocabulary.axes_of(address.quantity.name)) != (address.row is not None):
        message = Text("{x} is a column. Name one row, as {x}.1.", "{x} es una columna. Indique una fila, como {x}.1.")
        raise refuse(message.fill(x=address.name))


def input_address(name: str, design: Design) -> Address:
    address = address_of(name, design)
    vocabulary, scope = design.rulebook.vocabulary, address.quantity.scope
    section, part = vocabulary.sections[scope], vocabulary.part_of(scope)
    if not section.is_given:
        raise refuse(Text("{x} cannot be given in a design.", "{x} no puede darse en un proyecto.").fill(x=name))
    if scope in design.alternatives:
        raise needs_one_table(design)
    for needed in (part, scope if section.axes else ""):
        if needed and needed not in design.sections:
            message = Text(
                '{x} cannot vary, as the design has no "{section}". Add that section.',
                '{x} no puede variar, pues el proyecto no tiene "{section}". Añada esa sección.',
            )
            raise refuse(message.fill(x=name, section=needed))
    return address


def varied(design: Design, changes: Mapping[Address, Known | None]) -> Design:
    """None takes an input away."""
    values, written = dict(design.values), dict(design.written)
    for address, value in changes.items():
        quantity = address.quantity
        section = written[quantity.scope] = plain(written.get(quantity.scope) or {})
        rows = section["rows"] if isinstance(section, dict) and quantity.scope in design.row_names else section
        typed: Any = f"{value!r} {si_name(quantity.unit)}".strip() if isinstance(value, float) else value
        if isinstance(value, float) and quantity.unit.text == "%":
            typed = f"{value * 100!r} %"
        for index in address.indices(design):
            (rows[index[0]] if index else section)[quantity.bare_name] = typed
            values.pop((quantity.name, index), None)
            if value is not None:
                values[quantity.name, index] = value
    return replace(design, values=values, written=written)

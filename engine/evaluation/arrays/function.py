"""The callable that `clausewise.vectorize` returns."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ...catalogue.references import clauses_named
from ...catalogue.vocabulary import Quantity
from ...design.design import Design
from ...design.values import read_value
from ...design.variation import Address, address_of, input_address
from ...errors import InputError, refuse
from ...text import Text
from .compiled import SUMMARIES, Job, Output, compile_job, input_codes


def output_named(name: str, design: Design) -> Output:
    if name in SUMMARIES:
        return name
    try:
        return address_of(name, design)
    except InputError:
        named = [c for c in clauses_named(name, design.rulebook.clauses) if c.check or c.kind == "requirement"]
        if not named:
            raise
    if len(named) > 1:
        message = Text(
            '"{x}" names several clauses. Choose from: {ids}.', '"{x}" nombra varias cláusulas. Elija entre: {ids}.'
        )
        raise refuse(message.fill(x=name, ids=", ".join(clause.id for clause in named)))
    return named[0]


def distinct_inputs(names: Iterable[str], design: Design) -> tuple[Address, ...]:
    addresses = tuple(input_address(name, design) for name in names)
    seen = set()
    for address in addresses:
        for cell in [(address.quantity.name, index) for index in address.indices(design)]:
            if cell in seen:
                raise refuse(
                    Text("{x} is varied twice. Keep one.", "{x} varía dos veces. Deje una.").fill(x=address.name)
                )
            seen.add(cell)
    return addresses


def encoded(value: Any, codes: Mapping[str, float]) -> float:
    """A value as the number that a program takes."""
    return np.nan if value is None else codes[value] if isinstance(value, str) else float(value)


class Vectorized:
    """Arrays of inputs to arrays of outputs, in SI. It can be pickled."""

    def __init__(self, design: Design, inputs: Iterable[str], outputs: Iterable[str], strict: bool) -> None:
        self._inputs = distinct_inputs(inputs, design)
        named = {name: output_named(name, design) for name in outputs}
        self._compiled = compile_job(Job(design, self._inputs, named, strict))

    def __call__(self, inputs: Mapping[str, ArrayLike]) -> dict[str, NDArray[Any]]:
        """NaN where a row has no value (None for a choice). A NaN or None among the inputs is an input not given."""
        return self._run(inputs, statuses=False)

    def status(self, inputs: Mapping[str, ArrayLike]) -> dict[str, NDArray[Any]]:
        """For each output and row: computed, missing_input or out_of_range; for a clause, its status."""
        return self._run(inputs, statuses=True)

    def _run(self, inputs: Mapping[str, ArrayLike], statuses: bool) -> dict[str, NDArray[Any]]:
        names = [address.name for address in self._inputs]
        if set(names) != set(inputs.keys()):
            raise refuse(
                Text(
                    "the function takes exactly these inputs: {all}.", "la función toma exactamente estos datos: {all}."
                ).fill(all=", ".join(names))
            )
        arrays = [self._numbers(inputs[address.name], address.quantity) for address in self._inputs]
        try:
            shape = np.broadcast_shapes(*(array.shape for array in arrays))
        except ValueError:
            raise refuse(
                Text("the inputs differ in length: {all}.", "los datos tienen longitudes distintas: {all}.").fill(
                    all=", ".join(str(a.shape) for a in arrays)
                )
            ) from None
        flat = [np.broadcast_to(array, shape).reshape(-1) for array in arrays]
        results = self._compiled.run(flat, int(np.prod(shape)), statuses)
        return {name: array.reshape((*shape, *array.shape[1:])) for name, array in results.items()}

    def _numbers(self, values: Any, quantity: Quantity) -> NDArray[np.float64]:
        if hasattr(values, "units"):
            raise refuse(
                Text(
                    "{name} takes plain numbers in SI, not numbers with units.",
                    "{name} toma números simples en el SI, no números con unidades.",
                ).fill(name=quantity.name)
            )
        if np.ma.isMaskedArray(values):
            values = values.tolist()  # with None where it is masked
        if quantity.is_numeric or np.asarray(values).dtype == bool:
            try:
                return np.asarray(values, dtype=float)
            except (TypeError, ValueError):
                raise refuse(
                    Text("{name} takes numbers in SI.", "{name} toma números en el SI.").fill(name=quantity.name)
                ) from None
        array, codes = np.asarray(values, dtype=object), input_codes(self._inputs)
        cells = array.ravel().tolist()
        meaning = {cell: encoded(_read(cell, quantity), codes) for cell in set(cells) if cell == cell}
        return np.array([meaning.get(cell, np.nan) for cell in cells]).reshape(array.shape)


def _read(cell: Any, quantity: Quantity) -> Any:
    return None if cell in (None, "") else read_value(f"{cell:g}" if isinstance(cell, float) else cell, quantity)

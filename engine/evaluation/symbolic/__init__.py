"""Closed forms of quantities."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import sympy

from ...catalogue.vocabulary import Quantity
from ...design.alternatives import require_one_table
from ...design.design import Design, Index
from ...design.variation import Address
from ...expression import symbolic
from ...text import Text
from .expander import Expander
from .terms import Choice


@dataclass(frozen=True)
class Form:
    subject: Any  # its symbol
    value: Any
    conditions: tuple[Any, ...]
    where: dict[Any, Any]  # named terms, each after those that it uses
    symbols: tuple[Any, ...]
    meanings: dict[Any, tuple[Quantity, Index]]  # of the subject, the named terms and the symbols
    choices: dict[str, Any]  # the design's choices, which the form takes as they are
    failure: Text | None

    def written_out(self, expression: Any) -> Any:
        replacements: dict[Any, Any] = {}
        for symbol, term in self.where.items():
            replacements[symbol] = term.xreplace(replacements)
        return expression.xreplace(replacements)


def form_of(design: Design, address: Address, keep: set[str] | None) -> Form:
    """What the form's own symbols would make known counts as known, so it may have to be written twice."""
    require_one_table(design)
    first = Expander(design, keep)
    form = _written(first, address)
    cells = [first.symbols[symbol] for symbol in form.symbols]
    lacking = frozenset(name for name, index in cells if not first.evaluator.cell(name, index).is_known)
    return _written(Expander(design, keep, lacking), address) if lacking else form


def _written(expander: Expander, address: Address) -> Form:
    index = () if address.row is None else (address.row,)
    term = expander.subject(address.quantity.name, index)
    subject, value = sympy.Symbol(address.name), symbolic.constant(term.value) if term.has_form else sympy.nan
    held = term.conditions if term.has_form else ()
    value = expander.where.pop(value) if value == subject and value in expander.where else value
    conditions = _tightest(condition for condition in held if not isinstance(condition, Choice))
    used = {symbol for part in (value, *conditions) for symbol in part.free_symbols}
    for symbol, named in reversed(expander.where.items()):
        used |= named.free_symbols if symbol in used else set()
    origins = {**expander.symbols, **expander.origins, subject: (address.quantity.name, index)}
    return Form(
        subject=subject,
        value=value,
        conditions=tuple(conditions),
        where={symbol: named for symbol, named in expander.where.items() if symbol in used},
        symbols=tuple(sorted(used & set(expander.symbols), key=str)),
        meanings={symbol: (expander.vocabulary.quantities[name], at) for symbol, (name, at) in origins.items()},
        choices=dict(condition for condition in held if isinstance(condition, Choice)),
        failure=None if term.has_form else term.value.cause,
    )


def _tightest(conditions: Iterable[Any]) -> list[Any]:
    """Of several bounds on one expression, only the closest on each side."""
    kept: dict[Any, Any] = {}
    for condition in conditions:
        if isinstance(condition, sympy.Rel) and condition.lhs.is_number:
            condition = condition.reversed
        if isinstance(condition, sympy.Rel) and condition.rhs.is_number and condition.rel_op[0] in "<>":
            key, sense = (condition.lhs, condition.rel_op[0]), 1 if condition.rel_op[0] == ">" else -1
            options = [condition, kept.get(key, condition)]
            kept[key] = max(options, key=lambda option: (sense * float(option.rhs), -len(option.rel_op)))
        elif condition is not sympy.true:
            kept[condition] = condition
    return list(kept.values())

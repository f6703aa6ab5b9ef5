"""Stops an evaluation whose rules multiply the work beyond any real use."""

from .. import limits
from ..design.design import Design
from ..errors import refuse
from ..text import Text


class Budget:
    def __init__(self, design: Design) -> None:
        longest = max(map(len, design.row_names.values()), default=0)
        allowances = max(longest / limits.ROWS_PER_ALLOWANCE, 1)
        self._most_calls, self._most_terms = round(allowances * limits.CALLS), round(allowances * limits.TERMS)
        self._calls = self._terms = 0

    def spend(self, subject: str, calls: int = 0, terms: int = 0) -> None:
        self._calls += calls
        self._terms += terms
        if self._calls > self._most_calls or self._terms > self._most_terms:
            message = Text(
                "at {x} the rules pass the limit of {calls} calls or {terms} terms. Use fewer rows, or simpler sums.",
                "en {x} las reglas superan el límite de {calls} llamadas o {terms} términos. Reduzca filas o sumas.",
            )
            raise refuse(message.fill(x=subject, calls=self._most_calls, terms=self._most_terms))

"""Closed forms: `closed_form`."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..catalogue.annex import AnnexSource
from ..design.reader import DesignSource, Paths, read_design
from ..design.variation import address_of, require_one_cell
from ..report.data import FORMAT
from ..report.terminal import Screen
from ..text import Language
from .results import View, comma_separated

if TYPE_CHECKING:
    from ..evaluation.symbolic import Form
    from ..report.terminal.closed_form import FormPrinter


class ClosedForm(View):
    """A quantity as a sympy expression, in SI. Symbols are named as the quantities are: Symbol("tank.R")."""

    def __init__(self, form: "Form") -> None:
        self._form = form

    @property
    def exists(self) -> bool:
        """False where the rules give no value. The text says why, and `expression` is None."""
        return self._form.failure is None

    @cached_property
    def expression(self) -> Any:
        return None if self._form.failure else self._form.written_out(self._form.value)

    @cached_property
    def conditions(self) -> tuple[Any, ...]:
        """The expression holds where all of these do."""
        return tuple(map(self._form.written_out, self._form.conditions))

    @property
    def symbols(self) -> dict[str, Any]:
        return {symbol.name: symbol for symbol in self._form.symbols}

    def to_latex(self) -> str:
        return self._printer("en").latex()

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {"format": FORMAT, **self._printer(lang).data()}

    def _printer(self, lang: Language) -> "FormPrinter":
        from ..report.terminal.closed_form import FormPrinter

        return FormPrinter(self._form, lang)

    def _show(self, screen: Screen) -> None:
        self._printer(screen.language).show(screen)

    def _repr_latex_(self) -> str:
        return f"$${self.to_latex()}$$"


def closed_form(
    design: DesignSource,
    quantity: str,
    annex: AnnexSource | None = None,
    *,
    keep: str | Iterable[str] | None = None,
    clauses: Paths = (),
) -> ClosedForm:
    """In terms of the numeric inputs, or only of the quantities in `keep`. What the design lacks stays a symbol."""
    from ..evaluation.symbolic import form_of

    base = read_design(design, annex, clauses)
    address = address_of(quantity, base)
    require_one_cell(address, base)
    kept = None if keep is None else {address_of(name, base).name for name in comma_separated(keep)}
    return ClosedForm(form_of(base, address, kept))

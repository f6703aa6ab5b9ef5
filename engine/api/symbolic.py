"""The rules in sympy and networkx: `formulas`, `closed_form` and `graph`."""

from collections.abc import Iterable
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..catalogue.annex import AnnexSource
from ..design.reader import DesignSource, Paths, read_design
from ..design.variation import address_of, require_one_cell
from ..errors import refuse
from ..evaluation.derivation import evaluate
from ..report.data import FORMAT
from ..report.terminal import Screen
from ..text import Language, Text
from .catalogue import catalogue_under, named
from .results import View, comma_separated

if TYPE_CHECKING:
    import networkx as nx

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


def formulas(clause: str, annex: AnnexSource | None = None, *, clauses: Paths = ()) -> dict[str, Any]:
    """A clause's formulas as sympy expressions in SI, by the quantity that each defines; its check, by its id."""
    from ..expression.translation import as_truth, cases_in_sympy, in_sympy

    found: dict[str, Any] = {}
    chosen = named(catalogue_under(annex, clauses), clause)
    for one in chosen:
        own = {d.target: cases_in_sympy((branch.when, branch.then) for branch in d.branches) for d in one.definitions}
        if own.keys() & found.keys():
            message = Text(
                '"{x}" names several formulas for one quantity. Choose from: {ids}.',
                '"{x}" nombra varias fórmulas de una misma magnitud. Elija entre: {ids}.',
            )
            raise refuse(message.fill(x=clause, ids=", ".join(other.id for other in chosen)))
        found |= own | ({one.id: as_truth(in_sympy(one.check))} if one.check else {})
    return found


def graph(design: DesignSource, annex: AnnexSource | None = None, *, clauses: Paths = ()) -> "nx.DiGraph[str]":
    """The design's quantities and clauses, with an edge from each to those that use it."""
    from ..evaluation.dependencies import graph_of

    return graph_of(evaluate(read_design(design, annex, clauses)))

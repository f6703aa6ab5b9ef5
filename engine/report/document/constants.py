"""Constants, table values, facts and values under another name, which the standard report sets in compact tables."""

from collections.abc import Iterator, Sequence

from ...evaluation.steps import Step
from ...expression.nodes import Node
from ...expression.values import Array
from ...text import Text
from ..typeset.boxes import EQUALS, Box, row
from ..typeset.layout import Layout
from ..typeset.wrapping import pieces_of
from .context import Context, math
from .model import Inline, Math, Row, Span, Table
from .outline import Entry
from .remarks import deciding_facts, notes_on, rows_named
from .steps import layout_for, references

_VALUE = 16.0  # ems


def batches(context: Context, entries: list[Entry]) -> Iterator[tuple[list[Entry], bool]]:
    """Each entry alone, or several for one table: all that need no step still to come."""
    waiting = dict.fromkeys(entries)
    compact = [] if context.is_full else [entry for entry in entries if _is_compact(entry)]
    for entry in entries:
        if entry not in waiting:
            continue
        if entry not in compact:
            del waiting[entry]
            yield [entry], False
            continue
        ready = []
        for other in compact:
            if other is entry or (other in waiting and not any(used in waiting for used in other.uses)):
                del waiting[other]
                ready.append(other)
        yield ready, True


def _is_compact(entry: Entry) -> bool:
    first = entry.first
    if first.arguments or isinstance(first.value, Array) or not first.clause or first.clause.check:
        return False
    return isinstance(first.value, bool | str) or all(_is_looked_up(step.formula) for step in entry.steps)


def _is_looked_up(formula: Node | None) -> bool:
    is_plain_table = formula is not None and formula.op == "interpolate" and formula.args[0].op == "quantity"
    return is_plain_table or (formula is not None and formula.op in ("number", "quantity"))


def table(context: Context, entries: Sequence[tuple[Entry, list[Step]]]) -> Table:
    """Each entry comes with the steps that stand for its formulas."""
    rows = [
        Row(_cells(context, entry, step), entry.anchor if step is steps[0] else "")
        for entry, steps in entries
        for step in steps
    ]
    header = context.cells(Text("Quantity", "Magnitud"), Text("Value", "Valor"), Text("Reason", "Motivo"), "")
    anchors = tuple(entry.anchor for entry, _ in entries)
    return Table(("text", "label", "text", "reference"), header, tuple(rows), "constants", shows=anchors)


def _cells(context: Context, entry: Entry, step: Step) -> tuple[Inline, ...]:
    quantity, layout, working = context.derivation.quantity(step.name), layout_for(context, step), context.working(step)
    value = context.cell(context.measure(step), "strong")
    if quantity.is_numeric and working.formula and working.result:
        sides = [layout.symbol(quantity)] if context.symbol(quantity) else []
        sides += [layout.box(working.formula)] if working.formula.op == "quantity" else []
        equated = (part for side in sides for part in (side, EQUALS))
        value = (Math(pieces_of(row(*equated, Box("strong", parts=(layout.box(working.result),))), _VALUE)),)
    reasons = [_rows(context, entry, step), _lookup(context, layout, step), deciding_facts(context, layout, step)]
    reasons += [remark.content for remark in notes_on(context, step)]
    sources = [(span,) for span in references(context, step)]
    return context.cell(context.plainly(quantity.title)), value, _listed(reasons, ". "), _listed(sources, " · ")


def _rows(context: Context, entry: Entry, step: Step) -> Inline:
    """Those that the line stands for."""
    assert step.clause
    alike = [other.index[0] for other in entry.steps if other.index and _is_like(other, step)]
    if len(step.index) != 1:
        return context.cell(context.place(step.clause.axes, step.index))
    if len(alike) == context.derivation.size(step.clause.axes[0]):
        return context.cell(Text("In every row", "En todas las filas") if len(alike) > 1 else "")
    names = rows_named(context, step.clause.axes[0], alike)
    return context.cell(Text("Rows: {x}", "Filas: {x}").fill(x=names))


def _is_like(one: Step, other: Step) -> bool:
    return one.branch is other.branch and one.value == other.value


def _lookup(context: Context, layout: Layout, step: Step) -> Inline:
    """As "Table A.2 for γ = 1.2, between 1 → 6.36 and 1.5 → 6.06"."""
    working = context.working(step)
    if not working.formula or working.formula.op != "interpolate" or not working.substitution:
        return ()
    name = Text("Table {x} for ", "Tabla {x} para ") if working.formula.name else Text("Table for ", "Tabla para ")
    opening, key = context.span(name.fill(x=working.formula.name)), layout.box(working.formula.args[0])
    if working.substitution.op == "number":
        return opening, math(key)
    y0, rise = working.substitution.args
    share, span = rise.args
    (x, x0), x1, y1 = share.args[0].args, share.args[1].args[0], span.args[0]
    low, high = (math(row(layout.box(a), Box("relation", "→"), layout.box(b))) for a, b in ((x0, y0), (x1, y1)))
    between, conjunction = context.span(Text(", between ", ", entre ")), context.span(Text(" and ", " y "))
    return opening, math(row(key, EQUALS, layout.box(x))), between, low, conjunction, high


def _listed(parts: Sequence[Inline], separator: str) -> Inline:
    spans = [item for part in parts if part for item in (Span(separator), *part)]
    return tuple(spans[1:])

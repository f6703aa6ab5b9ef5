"""The graph of the calculation, from which the HTML report draws the chain of a result."""

from collections.abc import Iterator

from ...catalogue.names import is_worded
from .context import Context
from .model import Inline, Link, Span
from .outline import Entry

_LABEL_LENGTH = 28


def graph_of(context: Context) -> Iterator[Link]:
    for entry in context.outline.entries:
        step, uses = entry.first, tuple(used.anchor for used in entry.uses)
        if step.clause and step.clause.check:
            status = context.outcomes[step.name].status
            label = context.cell(" ".join([step.clause.code, *step.clause.refs[:1]]))
            yield Link(entry.anchor, context.say(step.clause.title), label, uses, status)
        else:
            quantity = context.derivation.quantity(step.name)
            title, role = context.say(quantity.title), "input" if step.is_given else "value"
            yield Link(entry.anchor, title, _label(context, entry, title), uses, role, is_worded(quantity))


def _label(context: Context, entry: Entry, title: str) -> Inline:
    step = entry.first
    quantity = context.derivation.quantity(step.name)
    short = title if len(title) <= _LABEL_LENGTH else f"{title[: _LABEL_LENGTH - 1].rstrip()}…"
    name = (Span(short),) if is_worded(quantity) else context.symbol(quantity)
    value = f"{context.value(step.value, quantity, step.is_given)} {context.unit(quantity)}".strip()
    return (*name, Span(value if len(entry.steps) == 1 else "…", "detail"))

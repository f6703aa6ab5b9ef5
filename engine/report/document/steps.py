"""One step, worked: symbol = formula = numbers = result, and what a checker needs beside it."""

from collections import Counter

from ...catalogue.names import is_worded
from ...evaluation.notices import BASIS_NAMES
from ...evaluation.steps import Step, steps_in
from ...expression.nodes import Node
from ...text import Text, join
from ..typeset.boxes import EQUALS, Box, fenced, plain, row, sign, width
from ..typeset.layout import Layout
from ..typeset.wrapping import PIECE, pieces_of
from .context import Context, doubt, math
from .model import Inline, Math, Span, WorkedStep
from .outline import Entry, calls_made
from .remarks import remarks_on

_ONE_LINE, _COLUMN, _ARGUMENT = 32.0, 38.0, 13.0  # ems, as estimated


def worked_step(context: Context, entry: Entry, step: Step, previous: WorkedStep | None) -> WorkedStep:
    """`previous` is the step before it in its topic."""
    assert step.clause
    clause, layout = step.clause, layout_for(context, step)
    quantity = None if clause.check else context.derivation.quantity(step.name)
    alike = [other for other in entry.steps if (other.clause, other.branch) == (clause, step.branch)]
    subject = None
    if quantity and not is_worded(quantity):
        subject = layout.symbol(quantity)
        if quantity.arguments:
            subject = row(subject, fenced(layout.listed(map(layout.symbol, quantity.arguments))))
    return WorkedStep(
        anchor=entry.anchor,
        is_first=not previous or previous.anchor != entry.anchor,
        title=context.say(context.plainly(quantity.title if quantity else clause.title)),
        name=step.name if quantity and context.shows_keys else "",
        case=_case(context, layout, step, len(alike) > 1),
        subject=math(subject) if subject else None,
        lines=_lines(context, layout, step, subject),
        outcome=() if quantity else _outcome(context, step),
        references=references(context, step),
        remarks=remarks_on(context, layout, step, alike if len(alike) < len(entry.steps) else (), previous),
    )


def layout_for(context: Context, step: Step) -> Layout:
    quantities, working = context.vocabulary.quantities, context.working(step)
    trees = [tree for tree in (working.subject, working.formula, working.condition) if tree]
    names = {node.name for tree in trees for node in tree.walk() if node.op in ("quantity", "call")}
    own = quantities.get(step.name)
    arguments = own.arguments if own else ()
    looks = {name: (quantities[name].symbol, len(quantities[name].arguments)) for name in names}
    alike = Counter([*looks.values(), *((argument.symbol, 0) for argument in arguments)])
    shared = [name for name in names if alike[looks[name]] > 1 and name != step.name]
    calls, sections = calls_made(step), context.vocabulary.sections
    read = {other.name: other for other in steps_in(step.reads)}

    def anchor_of(node: Node) -> str:
        made = calls.get(node) or read.get(node.name)
        entry = context.outline.entry_of.get(made) if made else None
        return entry.anchor if entry else context.anchors.get(node.name, "") if node.op == "quantity" else ""

    return Layout(quantities, context.language, arguments, anchor_of, shared, sections, context.function_numbers)


def _lines(context: Context, layout: Layout, step: Step, subject: Box | None) -> tuple[Math, ...]:
    working = context.working(step)
    assert step.clause and working.formula
    if isinstance(step.value, bool | str) and not step.clause.check:
        words = context.value(step.value, context.derivation.quantity(step.name))
        return (math(Box("strong", parts=(sign("text", words),))),)
    sides = [] if working.formula.op == "truth" else [layout.box(working.formula)]
    for numbers in (working.substitution, working.sides):
        if numbers and (numbers.args or (numbers.op == "number" and not working.result)):
            sides.append(layout.box(numbers))
    result = layout.box(working.result) if working.result and not step.clause.check else None
    if working.formula.op == "number" and result:
        sides = []
    # A line that says nothing new is left out.
    texts = [plain(side) for side in sides]
    sides = [side for at, side in enumerate(sides) if texts[at] not in (*texts[:at], result and plain(result))]
    if step.arguments and len(sides) > 1 and not context.is_news(step.branch):
        del sides[0]  # an earlier call has shown the formula
    if step.clause.check:
        follows = Box("relation", "⇒")
        return tuple(math(row(follows, side) if position else side) for position, side in enumerate(sides))
    if subject is None:
        lines = [*sides[:1], *(row(EQUALS, side) for side in sides[1:])]
        ending = [Box("strong", parts=(result,))] if result else []
        return *map(math, lines), *(math(row(EQUALS, end) if lines else end) for end in ending)
    sides += [Box("strong", parts=(result,))] if result else []
    lines = [row(EQUALS, side) for side in sides]
    room = max(_COLUMN - max(width(subject), 4), PIECE / 2)
    if width(row(subject, *lines)) <= _ONE_LINE:
        return (Math(tuple(lines)),)
    if len(lines) > 2 and width(row(subject, *lines[-2:])) <= _ONE_LINE:
        return Math(pieces_of(lines[0], room)), Math(tuple(lines[1:]))
    return tuple(Math(pieces_of(line, room)) for line in lines)


def _case(context: Context, layout: Layout, step: Step, stands_for_others: bool) -> Inline:
    assert step.clause
    if step.arguments:
        kinds, values = (
            context.derivation.quantity(step.name).arguments,
            layout.arguments_of(context.working(step).subject),
        )
        pairs = (row(layout.symbol(kind), EQUALS, value) for kind, value in zip(kinds, values, strict=True))
        return context.span(Text("for ", "para ")), Math(pieces_of(layout.listed(pairs), _ARGUMENT))
    place = context.place(step.clause.axes, step.index)
    governs = stands_for_others and step.clause.check and context.outcomes[step.name].worst.row == step.index
    return context.cell(join(" ", [place, Text("(governs)", "(determinante)") if governs else ""]))


def _outcome(context: Context, step: Step) -> Inline:
    outcome = context.outcomes[step.name]
    own = next(row for row in outcome.rows if row.row == step.index)
    ratio = "" if outcome.clause.is_rule_of_choice else context.utilisation(outcome, own)
    utilisation = Text(" utilisation {x}", " aprovechamiento {x}").fill(x=ratio) if ratio else ""
    return context.status(own.status), *context.cell(utilisation, "strong")


def _equation(numbers: str) -> Text:
    """The catalogue writes a run of equations as "A.66 to A.68"."""
    return Text("eq. ({x})", "ec. ({x})").fill(x=Text(numbers, numbers.replace(" to ", " a ")))


def references(context: Context, step: Step) -> tuple[Span, ...]:
    """The standard report names a basis only where it is not the standard's own text."""
    assert step.clause
    derivation = context.derivation
    own, weakest = derivation.own_basis(step), derivation.basis(step)
    citation = "" if step.clause.is_guard and not step.clause.refs else step.clause.citation
    spans = [
        Span(citation, "strong", context.clause_anchors.get(step.clause.id, "")),
        context.span(_equation(step.equation) if step.equation else ""),
        context.span(derivation.source(step)),
    ]
    if context.is_full or own != "text":
        spans.append(context.span(Text("basis: {x}", "procedencia: {x}").fill(x=BASIS_NAMES[own]), doubt(own)))
    if weakest != own and (context.is_full or step.clause.check):
        chain = Text("its chain: {x}", "en su cadena: {x}").fill(x=BASIS_NAMES[weakest])
        spans.append(context.span(chain, doubt(weakest)))
    return tuple(span for span in spans if span.text)

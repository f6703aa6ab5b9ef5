"""What stands under a worked step: why it applies, which row governs, what its functions mean, and its notes."""

from collections.abc import Iterator, Sequence

from ...evaluation.steps import Step
from ...expression.mathematics import FUNCTIONS
from ...expression.nodes import Node
from ...expression.printing import SIGNS
from ...text import Text, join
from .. import labels
from ..typeset.boxes import EQUALS, Box, row
from ..typeset.layout import Layout
from ..typeset.wrapping import pieces_of
from .context import Context, math
from .model import Inline, Math, Remark, WorkedStep, text_of

_WORTH_A_DITTO = 70  # characters
_CONDITION_PIECE = 20.0
_ROWS_NAMED = 8
_ROW_FUNCTIONS = {
    **dict.fromkeys(
        ["sum_before", "sum_to", "sum_from", "sum_after", "row"],
        Text("i is the number of this row.", "i es el número de esta fila."),
    ),
    "count": Text("n is the number of rows.", "n es el número de filas."),
    "column": Text("{x} is the column of x in all rows.", "{x} es la columna de x en todas las filas."),
    "previous": Text(
        "previous(x, a) is x in the row before, or a in the first row.",
        "anterior(x; a) es x en la fila anterior, o a en la primera.",
    ),
    "next": Text(
        "next(x, a) is x in the row after, or a in the last row.",
        "siguiente(x; a) es x en la fila siguiente, o a en la última.",
    ),
}


def remarks_on(
    context: Context, layout: Layout, step: Step, rows: Sequence[Step], previous: WorkedStep | None
) -> tuple[Remark, ...]:
    """`rows` are those that share the step's formula, where others have another."""
    said = {text_of(remark.content) for remark in previous.remarks} if previous else set()
    remarks = [*_selection(context, layout, step, rows), *_meanings(context, layout, step), *notes_on(context, step)]
    return tuple(
        remark if (text := text_of(remark.content)) in said and len(text) > _WORTH_A_DITTO else Remark(remark.content)
        for remark in remarks
    )


def notes_on(context: Context, step: Step) -> Iterator[Remark]:
    for note in filter(context.is_news, step.notes):
        kind = context.span(join("", [labels.NOTE[note.kind], ": "]), "strong")
        words = context.span(context.plainly(note.text))
        yield Remark((kind, words), (kind, context.span(Text("as above.", "como arriba."))))


def deciding_facts(context: Context, layout: Layout, step: Step) -> Inline:
    """Those that chose the formula, after those that make the clause apply."""
    grounds = context.grounds(step)
    scope = [fact for fact in grounds.scope if context.is_news(fact.words)]
    content: Inline = ()
    for fact in (fact for fact in (*scope, *grounds.case) if not fact.is_evident):
        content += context.cell("; " if content else "")
        if fact.comparison:
            content += _compared(layout, fact.comparison, grounds.numbers[fact])
        else:
            content += context.cell(fact.words)
    return content


def _compared(layout: Layout, comparison: Node, numbers: Node) -> Inline:
    """As "T = 3.7 s > T_D = 2 s"."""
    links, values = (node.args if node.name == "chain" else (node,) for node in (comparison, numbers))
    parts = [_side(layout, links[0].args[0], values[0].args[0])]
    for link, value in zip(links, values, strict=True):
        parts += [Box("relation", SIGNS.get(link.op, link.op)), _side(layout, link.args[1], value.args[1])]
    if comparison.op == "==" and comparison.args[1].op == "number":
        parts = parts[:1]
    return (Math(pieces_of(row(*parts), _CONDITION_PIECE)),)


def _side(layout: Layout, side: Node, value: Node) -> Box:
    is_fixed = all(leaf.op == "number" for leaf in side.walk() if not leaf.args)
    return layout.box(value) if is_fixed else row(layout.on_one_line(side), EQUALS, layout.box(value))


def _selection(context: Context, layout: Layout, step: Step, rows: Sequence[Step]) -> Iterator[Remark]:
    assert step.clause
    working = context.working(step)
    if facts := deciding_facts(context, layout, step):
        ditto = context.cell(Text("For the reason above.", "Por el motivo anterior."))
        yield Remark((context.span(Text("Reason: ", "Motivo: ")), *facts), ditto)
    if len(rows) > 1 and len(step.index) == 1 and (context.is_full or not facts):
        used = Text("This formula holds in rows: {x}", "Esta fórmula rige en las filas: {x}")
        names = rows_named(context, step.clause.axes[0], [other.index[0] for other in rows])
        yield Remark(context.cell(used.fill(x=names)))
    for table, at in working.governing:
        governing = Text("Governing: {x} ({table})", "Determinante: {x} ({table})")
        named = governing.fill(x=context.row_name(table, at), table=context.table_name(table))
        yield Remark(context.cell(named, "strong"))


def _meanings(context: Context, layout: Layout, step: Step) -> Iterator[Remark]:
    formula = context.working(step).formula
    assert formula
    for name in dict.fromkeys(node.name for node in formula.walk() if node.op == "apply"):
        if (meaning := FUNCTIONS[name].meaning) and context.is_news(meaning):
            words = join("", ["" if meaning.en[0] == "(" else ": ", meaning])
            yield Remark((math(layout.function(name)), context.span(words)))
    keys = dict.fromkeys(_ROW_FUNCTIONS.get(node.name) for node in formula.walk() if node.op == "rows")
    if notation := context.cell(join(" ", (key for key in keys if key and context.is_news(key)))):
        yield Remark(notation)


def rows_named(context: Context, table: str, rows: list[int]) -> str:
    runs: list[list[int]] = []
    for at in rows:
        if runs and runs[-1][-1] == at - 1:
            runs[-1].append(at)
        else:
            runs.append([at])
    names = [[context.row_name(table, at) for at in run] for run in runs]
    shown = ["; ".join(run) if len(run) < 3 else f"{run[0]} … {run[-1]}" for run in names]
    return "; ".join(shown[:_ROWS_NAMED] + ["…"] * (len(shown) > _ROWS_NAMED))

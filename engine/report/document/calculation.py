"""The inputs, and the calculation by topic."""

from collections.abc import Iterator
from functools import cached_property

from ...catalogue.names import is_worded
from ...evaluation.steps import Step, steps_in
from ...text import Text, join
from . import tables
from .context import Context
from .model import Block, Inline, Link, Paragraph, Row, Section, Span, Table
from .outline import Entry, through_calls
from .steps import worked_step

_LABEL_LENGTH = 28


def inputs_section(context: Context) -> Section:
    by_scope: dict[str, list[Entry]] = {}
    declared = {name: position for position, name in enumerate(context.vocabulary.quantities)}
    for entry in sorted(context.outline.inputs, key=lambda entry: declared[entry.first.name]):
        by_scope.setdefault(context.derivation.quantity(entry.first.name).scope, []).append(entry)
    written = list(context.derivation.design.written)
    scopes = sorted(by_scope, key=lambda scope: written.index(scope) if scope in written else len(written))
    rows: list[Row] = []
    values: list[Block] = []
    for scope in scopes:
        section, entries = context.vocabulary.sections[scope], by_scope[scope]
        rows += [Row((context.cell(section.title),)), *(_input_row(context, entry) for entry in entries)]
        if len(section.axes) == 1:
            values += tables.column_tables(context, scope, entries)
        for entry in entries:
            values += tables.grid_tables(context, entry) if len(section.axes) == 2 else ()
            values += tables.matrix_tables(context, entry)
    header = context.cells(
        Text("Symbol", "Símbolo"), Text("Input", "Dato"), Text("Key", "Clave"), Text("Value", "Valor"), ""
    )
    listing = Table(("label", "text", "label", "number", "label"), header, tuple(rows))
    nothing = Paragraph(context.cell(Text("No value is given.", "No se da ningún valor.")))
    return Section("inputs", context.say(Text("Inputs", "Datos")), 1, (listing, *values) if rows else (nothing,))


def _input_row(context: Context, entry: Entry) -> Row:
    step = entry.first
    quantity = context.derivation.quantity(step.name)
    value = context.cell(context.value(step.value, quantity, is_given=True))
    if step.index or quantity.is_array:
        value = context.cell(Text("table below", "ver tabla"), "muted")
    meaning = quantity.choices.get(step.value, "") if isinstance(step.value, str) and not step.index else ""
    title = (context.span(quantity.title), *context.cell(meaning, "detail"))
    key, unit = context.cell(quantity.bare_name, "code"), context.cell(context.unit(quantity))
    return Row((context.symbol(quantity), title, key, value, unit), entry.anchor)


class Calculation:
    def __init__(self, context: Context) -> None:
        self.context = context

    def sections(self) -> Iterator[Section]:
        context, seen = self.context, set[Text]()
        nothing = Paragraph(context.cell(Text("Nothing could be calculated.", "No se ha podido calcular nada.")))
        blocks = () if context.outline.topics else (nothing,)
        yield Section("calculation", context.say(Text("Calculation", "Cálculo")), 1, blocks)
        for number, (topic, entries) in enumerate(context.outline.topics, 1):
            title = join(" ", [topic, Text("(continued)", "(continuación)") if topic in seen else ""])
            seen.add(topic)
            yield Section(f"topic-{number}", context.say(title), 2, tuple(self._topic(entries)))

    def _topic(self, entries: list[Entry]) -> Iterator[Block]:
        """Columns wait, so that several share a table, until something outside their rows needs them."""
        context = self.context
        waiting: dict[str, list[Entry]] = {}
        previous = None
        for entry in entries:
            assert entry.first.clause
            axes, is_check = entry.first.clause.axes, entry.first.clause.check is not None
            for table, columns in list(waiting.items()):
                is_needed = (is_check or axes != (table,)) and any(column in entry.uses for column in columns)
                if len(columns) >= tables.COLUMNS or (is_needed and context.derivation.size(table) <= tables.LONG):
                    yield from tables.column_tables(context, table, waiting.pop(table))
            for step in self._examples(entry):
                previous = worked_step(context, entry, step, previous)
                yield previous
            if is_check:
                if len(context.outcomes[entry.first.name].rows) > 1:
                    yield from tables.check_table(context, context.outcomes[entry.first.name], entry.anchor)
            elif len(axes) == 2:
                yield from tables.grid_tables(context, entry)
            elif axes and context.derivation.size(axes[0]) > 1:
                waiting.setdefault(axes[0], []).append(entry)
            elif len(entry.steps) > 1:
                yield tables.call_table(context, entry)
            if not is_check:
                yield from tables.matrix_tables(context, entry)
        for table, columns in waiting.items():
            yield from tables.column_tables(context, table, columns)

    def _examples(self, entry: Entry) -> list[Step]:
        """Each formula of the entry, in one of the rows that use it. Of mere constants one is enough."""
        by_formula: dict[object, list[Step]] = {}
        for step in entry.steps:
            branch = step.branch
            is_constant = branch and branch.then and branch.then.op in ("number", "word", "truth")
            key = (branch.notes, branch.basis, branch.annex, branch.equation) if branch and is_constant else branch
            by_formula.setdefault((step.clause, key), []).append(step)
        return [self._example(alike) for alike in by_formula.values()]

    def _example(self, alike: list[Step]) -> Step:
        clause = alike[0].clause
        assert clause
        if clause.check:
            worst = self.context.outcomes[clause.id].worst.steps
            return max(alike, key=lambda step: (step in worst, step.value is False, step.utilisation or 0))
        if not clause.axes:
            return alike[0] if len(alike) == 1 else max(alike, key=self._followed_calls.__contains__)
        followed = [self._followed_rows.get(axis, 0) for axis in clause.axes]
        return max(alike, key=lambda step: sum(a == b for a, b in zip(step.index, followed, strict=True)))

    @cached_property
    def _followed_calls(self) -> set[Step]:
        """The calls that the worked rows make."""
        callers = (e for e in self.context.outline.entries if not e.first.is_given and not e.first.arguments)
        return set(through_calls(steps_in(step.reads for entry in callers for step in self._examples(entry))))

    @cached_property
    def _followed_rows(self) -> dict[str, int]:
        """One row of each table is worked throughout: that which governs its worst check, or an envelope."""
        context, rows = self.context, dict[str, int]()
        checks = sorted(context.derivation.checks, key=lambda o: (o.status != "fail", -(o.utilisation or 0)))
        for outcome in checks:
            if outcome.status in ("pass", "fail"):
                rows = dict(zip(outcome.clause.axes, outcome.worst.row, strict=False)) | rows
        for entry in context.outline.entries:
            if not entry.first.is_given and not entry.first.index:
                rows = dict(context.working(entry.first).governing) | rows
        return rows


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

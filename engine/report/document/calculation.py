"""The calculation, by topic."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from statistics import median_low

from ...evaluation.steps import Step, steps_in
from ...text import Text, join
from ..typeset.boxes import EQUALS, row
from . import constants, grids, tables
from .context import Context, math
from .model import Block, Paragraph, Remark, Section
from .outline import Entry, through_calls
from .steps import layout_for, worked_step

_ROWS_ON_A_LINE = 8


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
        """Columns wait, so that several share a table: until the topic ends, or in full until they are needed."""
        context = self.context
        waiting: dict[str, list[Entry]] = {}
        previous = None
        for batch, is_tabled in constants.batches(context, entries):
            for table, columns in list(waiting.items()):
                if context.is_full and (len(columns) >= tables.COLUMNS or self._needs(batch[0], table, columns)):
                    yield from tables.column_tables(context, table, waiting.pop(table), self._followed_rows)
            if is_tabled:
                yield constants.table(context, [(entry, self._examples(entry)) for entry in batch])
            for entry in batch:
                examples = [] if is_tabled else self._examples(entry)
                for step in examples:
                    previous = worked_step(context, entry, step, previous)
                    by_row = (*self._utilisations(entry), *self._calls(entry)) if step is examples[-1] else ()
                    yield replace(previous, remarks=(*previous.remarks, *by_row))
                yield from self._other_rows(entry, waiting)
        for table, columns in waiting.items():
            yield from tables.column_tables(context, table, columns, self._followed_rows)

    def _needs(self, entry: Entry, table: str, columns: list[Entry]) -> bool:
        """Whether the entry reads the waiting columns from outside their rows."""
        assert entry.first.clause
        is_outside = entry.first.clause.check is not None or entry.first.clause.axes != (table,)
        is_short = self.context.derivation.size(table) <= tables.LONG
        return is_outside and is_short and any(column in entry.uses for column in columns)

    def _other_rows(self, entry: Entry, waiting: dict[str, list[Entry]]) -> Iterator[Block]:
        context, clause = self.context, entry.first.clause
        assert clause
        if clause.check:
            if len(context.outcomes[clause.id].rows) > 1 and not self._utilisations(entry):
                in_all_rows = grids.check_grid if len(clause.axes) == 2 else tables.check_table
                yield from in_all_rows(context, context.outcomes[clause.id], entry.anchor)
            return
        if len(clause.axes) == 2:
            yield from grids.grid_tables(context, entry)
        elif clause.axes and context.derivation.size(clause.axes[0]) > 1:
            waiting.setdefault(clause.axes[0], []).append(entry)
        elif len(entry.steps) > 1 and not self._calls(entry):
            yield from tables.call_table(context, entry)
        yield from grids.matrix_tables(context, entry)

    def _calls(self, entry: Entry) -> tuple[Remark, ...]:
        """In the standard report, a few calls of one function stand on one line."""
        context = self.context
        if context.is_full or not entry.first.arguments or not 1 < len(entry.steps) <= _ROWS_ON_A_LINE:
            return ()
        layout, content = layout_for(context, entry.first), context.cell(Text("Each value — ", "Cada valor — "))
        for position, working in enumerate(map(context.working, entry.steps)):
            if working.result is None:
                return ()
            call = row(layout.box(working.subject), EQUALS, layout.box(working.result))
            content += (*context.cell("; " if position else ""), math(call))
        return (Remark(content),)

    def _utilisations(self, entry: Entry) -> tuple[Remark, ...]:
        """In the standard report, a check's few rows stand on one line."""
        context, clause = self.context, entry.first.clause
        if context.is_full or not clause or not clause.check or len(clause.axes) != 1:
            return ()
        outcome = context.outcomes[clause.id]
        if not 1 < len(outcome.rows) <= _ROWS_ON_A_LINE:
            return ()
        content = context.cell(Text("In each row — ", "En cada fila — "))
        for position, line in enumerate(outcome.rows):
            name = context.row_name(clause.axes[0], *line.row)
            content += context.cell(f"{'; ' if position else ''}{name}: ")
            content += context.cell(context.utilisation(outcome, line) or context.status(line.status).text, line.status)
        return (Remark(content),)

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
        return self._typical_rows() | rows

    def _typical_rows(self) -> dict[str, int]:
        """Of a long table, the middle one of the rows with the most steps: its first may be a sliver, or exempt."""
        steps: dict[str, Counter[int]] = {}
        for entry in self.context.outline.entries:
            clause = entry.first.clause
            if clause and len(clause.axes) == 1 and self.context.derivation.size(clause.axes[0]) > tables.LONG:
                steps.setdefault(clause.axes[0], Counter()).update(step.index[0] for step in entry.steps)
        typical = {}
        for table, counts in steps.items():
            most = max(counts.values())
            typical[table] = median_low(at for at, count in counts.items() if count == most)
        return typical

"""Every given value, and how each table of a file was understood."""

from collections.abc import Iterator

from ...files.table_record import TableRecord, lines_text
from ...text import Text, join
from . import grids, tables
from .context import Context
from .model import Block, Paragraph, Row, Section, Table
from .outline import Entry

_ROLES = {
    "name": Text("name of the row", "nombre de la fila"),
    "from": Text("depth of the top", "profundidad del techo"),
    "to": Text("depth of the bottom", "profundidad de la base"),
    "level": Text("level", "cota"),
}


def inputs_section(context: Context) -> Section:
    by_scope: dict[str, list[Entry]] = {}
    declared = {name: position for position, name in enumerate(context.vocabulary.quantities)}
    for entry in sorted(context.outline.inputs, key=lambda entry: declared[entry.first.name]):
        by_scope.setdefault(context.derivation.quantity(entry.first.name).scope, []).append(entry)
    written = list(context.derivation.design.written)
    rows: list[Row] = []
    values: list[Block] = []
    for scope in sorted(by_scope, key=lambda scope: written.index(scope) if scope in written else len(written)):
        section, entries = context.vocabulary.sections[scope], by_scope[scope]
        rows += [Row((context.cell(section.title),)), *(_input_row(context, entry) for entry in entries)]
        if len(section.axes) == 1:
            values += tables.column_tables(context, scope, entries)
        for entry in entries:
            values += grids.grid_tables(context, entry) if len(section.axes) == 2 else ()
            values += grids.matrix_tables(context, entry)
        for record in context.derivation.design.tables:
            values += _as_understood(context, record) if record.table == scope else ()
    nothing = Paragraph(context.cell(Text("No value is given.", "No se da ningún valor.")))
    blocks = (_listing(context, rows), *values) if rows else (nothing,)
    return Section("inputs", context.say(Text("Inputs", "Datos")), 1, blocks)


def _listing(context: Context, rows: list[Row]) -> Table:
    name, value = Text("Input", "Dato"), Text("Value", "Valor")
    if context.shows_keys:
        return Table(("text", "label", "label", "number"), context.cells(name, "", "Key", value), tuple(rows))
    return Table(("text", "label", "number"), context.cells(name, "", value), tuple(rows), "narrow")


def _input_row(context: Context, entry: Entry) -> Row:
    step = entry.first
    quantity = context.derivation.quantity(step.name)
    value = context.cell(context.measure(step))
    if step.index or quantity.is_array:
        value = context.cell(Text("table below", "ver tabla"), "muted")
    key = (context.cell(quantity.bare_name, "code"),) if context.shows_keys else ()
    if isinstance(step.value, str) and not step.index and len(value[0].text) > tables.SHORT_WORDS:
        title = (context.span(join("", [quantity.title, ": "])), context.span(value[0].text, "strong"))
        return Row((title, (), *key, ()), entry.anchor)
    return Row((context.cell(context.plainly(quantity.title)), context.symbol(quantity), *key, value), entry.anchor)


def _as_understood(context: Context, record: TableRecord) -> Iterator[Paragraph]:
    read = Text("Read from {file}, {lines}.", "Leída de {file}, {lines}.")
    sentences = [read.fill(file=record.source, lines=lines_text(record.lines))] if record.lines and record.file else []
    if record.is_reversed:
        sentences.append(Text("The rows were taken in reverse order.", "Las filas se han tomado en orden inverso."))
    columns = [_column_read(context, record, *column) for column in record.columns]
    sentences.append(Text("Columns: {x}.", "Columnas: {x}.").fill(x=join("; ", columns)))
    if record.left_out:
        sentences.append(Text("Left out: {x}.", "Se omite: {x}.").fill(x=join("; ", record.left_out)))
    yield Paragraph(context.cell(join(" ", [*sentences, *map(context.plainly, record.readings)])), "small")


def _column_read(context: Context, record: TableRecord, header: str, key: str, unit: str) -> Text:
    quantity = context.vocabulary.quantities.get(f"{record.table}.{key}")
    meaning = quantity.title if quantity else _ROLES.get(key, key)
    return join(" ", [Text("“{x}” →", "«{x}» →").fill(x=header), meaning, f"[{unit}]" if unit else ""])

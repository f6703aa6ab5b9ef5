"""The cover: whose job this is, what was checked against what, and who signs."""

from collections.abc import Iterator
from pathlib import PurePath

from ...catalogue.fingerprint import joint_fingerprint
from ...text import Text, join
from ...version import VERSION
from .. import labels
from .context import Context
from .letterhead import LABELS
from .model import Block, Inline, Letterhead, Paragraph, Row, Section, Span, Table

_UNITS = {
    "technical": Text(
        "Technical: 1 tf = 1000 kp = 9.80665 kN, and t is a mass.",
        "Técnicas: 1 tf = 1000 kp = 9,80665 kN, y t es una masa.",
    ),
    "American": Text(
        "American: lb and klb are masses, and 1 kip = 1 klb · 32.174 ft/s².",
        "Estadounidenses: lb y klb son masas, y 1 kip = 1 klb · 32,174 ft/s².",
    ),
}
_DETAILS = {
    "summary": Text("Summary, without the calculation", "Resumen, sin el cálculo"),
    "standard": Text(
        "Standard: every step that a check or a key result rests on",
        "Normal: todos los pasos en que se apoya una comprobación o un resultado principal",
    ),
    "full": Text("Full: every step and every clause", "Completo: todos los pasos y todas las cláusulas"),
}


def cover(context: Context, letterhead: Letterhead, closing: tuple[Block, ...] = ()) -> Section:
    notes = str(context.derivation.design.written.get("notes") or "").split("\n\n")
    paragraphs = (Paragraph((Span(note.strip()),)) for note in notes if note.strip())
    facts = tuple(Row((context.cell(name, "muted"), content)) for name, content in _facts(context))
    blocks = (*paragraphs, *title_block_table(letterhead), Table(("label", "text"), (), facts, "facts"), *closing)
    return Section("cover", "", 1, blocks)


def title_block_table(letterhead: Letterhead) -> Iterator[Table]:
    if letterhead.fields:
        header = tuple((Span(label),) for label, _ in letterhead.fields)
        values = Row(tuple((Span(value, "strong"),) for _, value in letterhead.fields))
        yield Table(("text",) * len(header), header, (values,), "title_block")


def signatures(context: Context) -> Table:
    block = context.derivation.design.document
    header = context.cells("", Text("Name", "Nombre"), LABELS["date"], Text("Signature", "Firma"))
    names = {key: Span(getattr(block, key)) for key in ("author", "checker")}
    rows = tuple(Row((context.cell(LABELS[key]), (name,), (), ())) for key, name in names.items())
    return Table(("label", "text", "text", "text"), header, rows, "signatures")


def disclaimer(context: Context) -> Paragraph:
    return Paragraph(context.cell(labels.DISCLAIMER), "notice")


def _facts(context: Context) -> Iterator[tuple[Text | str, Inline]]:
    design = context.derivation.design
    for position, code in enumerate(design.rulebook.codes):
        name = Span(f"{code.name}:{code.edition}" if code.edition else code.name, "strong")
        yield "" if position else Text("Codes", "Normas"), (name, context.span(join("", [" ", code.title])))
    for position, annex in enumerate(design.rulebook.catalogue.annexes):
        edition = Text("edition: {x}", "edición: {x}").fill(x=annex.edition_words) if annex.edition else ""
        about = context.span(join("", [" ", join("; ", [annex.title, edition])]))
        name = Span(f"→ {annex.name}" if position else annex.name, "strong")
        sources = context.cell(join("; ", annex.source_words), "detail") if context.detail != "summary" else ()
        yield "" if position else Text("Annex chain", "Cadena de anejos"), (name, about, *sources)
    if design.folders:
        yield Text("Own clauses", "Cláusulas propias"), _file_names(context, design.folders)
    fingerprint = joint_fingerprint(context.derivation.clauses_used)
    yield Text("Fingerprint of the rules", "Huella de las reglas"), context.cell(fingerprint, "code")
    if design.file:
        yield Text("Design file", "Archivo del proyecto"), _file_names(context, (design.file, *design.bases))
    yield Text("Program", "Programa"), context.cell(f"Clausewise {VERSION}")
    yield Text("Detail", "Detalle"), context.cell(_DETAILS[context.detail])
    if units := _UNITS.get(context.derivation.notation.system):
        yield Text("Units", "Unidades"), context.cell(units)


def _file_names(context: Context, paths: tuple[str, ...]) -> Inline:
    return context.cell(", ".join(PurePath(path).name for path in paths))

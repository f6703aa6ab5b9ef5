"""A Word file whose equations, headings and tables are Word's own, so that an office can paste and edit them."""

import io
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt, RGBColor

from ...text import Language, Text
from ..document.model import Block, Document, Inline, Math, Paragraph, Picture, Sketch, Span, Table, WorkedStep, text_of
from ..typeset.boxes import row, width
from ..typeset.omml import omml
from ..typeset.wrapping import lines_of, run_on
from . import word_styles as styles
from .column_widths import column_widths
from .word_styles import TEXT_WIDTH, element

_LINE = 43.0  # ems of an equation, as estimated
_PLOT_WIDTH = 110.0  # millimetres
_PAGEFUL = 1500  # characters, beyond which a row may have to run over a page
_CHARACTER = 1.55  # millimetres, in a table
_CONSTANTS = (0.24, 0.32, 0.44)  # shares of the width: name, value, reason with its source
_PARAGRAPH_STYLES = {"small": styles.REMARK, "label": styles.LABEL, "notice": styles.NOTICE, "formula": styles.EQUATION}
_PAGE, _OF = Text("Page ", "Página "), Text(" of ", " de ")


def word(document: Document) -> bytes:
    file = docx.Document()
    styles.define_styles(file.styles, document.language)
    properties = file.core_properties
    properties.title, properties.author, properties.comments = document.title[:255], "Clausewise", ""
    writer = _Writer(file, document.language)
    for position, part in enumerate((document, *document.followers)):
        writer.document(part, file.add_section() if position else file.sections[0])
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


class _Writer:
    def __init__(self, file: Any, language: Language) -> None:
        self.file = file
        self.language: Language = language
        # Looking a style up by its name is what takes python-docx longest.
        self.style_ids = {style.name: style.style_id for style in file.styles}

    def document(self, document: Document, pages: Any) -> None:
        styles.set_page(pages)
        self._header(document, pages.header)
        self._footer(pages.footer)
        self._paragraph((Span(document.label),), "Subtitle")
        self._paragraph((Span(document.title),), "Title")
        for section in document.sections:
            if section.title or section.starts_page:
                heading = self._paragraph(
                    (Span(section.title),), f"Heading {section.level}" if section.title else "Normal"
                )
                heading.paragraph_format.page_break_before = section.starts_page or None
            for block in section.blocks:
                self._block(block)

    def _header(self, document: Document, header: Any) -> None:
        header.is_linked_to_previous = False
        head, closing = document.letterhead, header.paragraphs[0]
        if head.is_empty:
            closing.add_run(f"{document.title[:110]}\t{document.label}")
            return
        table = header.add_table(1, 2, Mm(TEXT_WIDTH))
        table.style = "Table Grid"
        closing._p.addprevious(table._tbl)
        _set_widths(table, [36.0, TEXT_WIDTH - 36.0])
        office, about = (cell.paragraphs[0] for cell in table.rows[0].cells)
        for paragraph in (office, about):
            paragraph.style = "Header"
            paragraph.paragraph_format.space_before = paragraph.paragraph_format.space_after = Pt(2)
        if head.logo:
            office.add_run().add_picture(io.BytesIO(head.logo.png), height=Mm(head.logo.height))
        else:
            office.add_run(head.office[:60]).bold = True
        label = " · ".join(filter(None, [head.office[:60] if head.logo else "", document.label]))
        _write(about, (Span(f"{label}  ", "muted"), Span(document.title[:110], "strong")))
        for position, (label, value) in enumerate(head.fields):
            about.add_run("  ·  " if position else "\n")
            _write(about, (Span(f"{label}:\u00a0", "muted"), Span(value[:60])))

    def _footer(self, footer: Any) -> None:
        footer.is_linked_to_previous = False
        line = footer.paragraphs[0]
        for words, field in ((f"Clausewise\t{_PAGE.say(self.language)}", "PAGE"), (_OF.say(self.language), "NUMPAGES")):
            line.add_run(words)
            line._p.append(element("w:fldSimple", f'w:instr="{field}"', "<w:r><w:t>1</w:t></w:r>"))

    def _paragraph(self, content: Inline, style: str = "Normal") -> Any:
        paragraph = self.file.add_paragraph()
        paragraph._p.style = self.style_ids[style]
        _write(paragraph, content)
        return paragraph

    def _block(self, block: Block) -> None:
        if isinstance(block, Paragraph) and block.style in styles.TONES:
            verdict, cause = block.content
            boxed = self._paragraph((Span(verdict.text, block.style),), styles.NOTICE)
            boxed.runs[0].font.size, boxed.runs[0].bold = Pt(15), True
            boxed.add_run(f"\n{cause.text}")
        elif isinstance(block, Paragraph):
            self._paragraph(block.content, _PARAGRAPH_STYLES.get(block.style, "Normal"))
        elif isinstance(block, Table):
            self._table(_with_room_for_equations(block) if block.role == "constants" else block)
        elif isinstance(block, WorkedStep):
            self._step(block)
        else:
            self._picture(block)

    def _step(self, step: WorkedStep) -> None:
        case = (Span(", "), *step.case) if step.case else ()
        heading = self._paragraph(
            (replace(step.heading, style="strong"), *case, Span(step.name and f" {step.name}", "code")), styles.STEP
        )
        heading.add_run("  \t")
        _write(heading, (Span(" · ".join(span.text for span in step.references), "detail"),), may_break=False)
        subject = step.subject.pieces if step.subject else ()
        room = _LINE - sum(map(width, subject))
        lines = [part for line in run_on((line.pieces for line in step.lines), room) for part in lines_of(line, room)]
        for position, line in enumerate(lines):
            equation = self._paragraph((), styles.EQUATION)
            equation.paragraph_format.keep_with_next = position < len(lines) - 1 or bool(step.outcome) or None
            maths = f"<m:oMath>{omml(line if position else row(*subject, line))}</m:oMath>"
            equation._p.append(
                element("m:oMathPara", content=f'<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>{maths}')
            )
        if step.outcome:
            self._paragraph(step.outcome, styles.EQUATION)
        for remark in step.remarks:
            self._paragraph(remark.ditto or remark.content, styles.REMARK).paragraph_format.left_indent = Mm(6)

    def _table(self, block: Table) -> None:
        if block.caption:
            self._paragraph(block.caption, "Caption").paragraph_format.keep_with_next = True
        lines = [*([block.header] if block.header else []), *(line.cells for line in block.rows)]
        table = self.file.add_table(len(lines), len(block.columns))
        table._tbl.tblPr.style = self.style_ids[
            "Table Grid" if block.role in ("signatures", "title_block") else styles.TABLE
        ]
        widths = [_CHARACTER * count for count in column_widths(block, TEXT_WIDTH / _CHARACTER)]
        _set_widths(table, [share * TEXT_WIDTH for share in _CONSTANTS] if block.role == "constants" else widths)
        for position, (line, contents) in enumerate(zip(table.rows, lines, strict=True)):
            is_header, cells = bool(block.header) and not position, line.cells
            if all(len(text_of(content)) < _PAGEFUL for content in contents):
                line._tr.get_or_add_trPr().append(element("w:cantSplit"))
            if is_header:
                line._tr.get_or_add_trPr().append(element("w:tblHeader"))
            elif block.role == "signatures":
                line.height = Mm(11)
            is_heading = len(contents) < len(cells)
            if is_heading:
                cells = [cells[0].merge(cells[-1])]
            for cell, content, kind in zip(cells, contents, block.columns, strict=False):
                self._cell(cell, content, kind if not is_heading else "text", is_header, is_heading)
        self._paragraph((), styles.CELL).paragraph_format.line_spacing = Pt(3)  # or Word would join two tables

    def _cell(self, cell: Any, content: Inline, kind: str, is_header: bool, is_heading: bool) -> None:
        paragraph = cell.paragraphs[0]
        paragraph._p.style = self.style_ids[styles.CELL]
        _write(paragraph, content)
        if kind == "number":
            paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
        if is_header:
            cell._tc.get_or_add_tcPr().append(element("w:shd", f'w:val="clear" w:color="auto" w:fill="{styles.WASH}"'))
        if is_header or is_heading:
            paragraph.paragraph_format.keep_with_next = True
            for run in paragraph.runs:
                run.bold = True

    def _picture(self, block: Picture | Sketch) -> None:
        from .pictures import png

        paragraph = self._paragraph(())
        size = block.width if isinstance(block, Sketch) else _PLOT_WIDTH
        shape = paragraph.add_run().add_picture(io.BytesIO(png(block, self.language)), width=Mm(size))
        shape._inline.docPr.set("descr", block.caption)
        paragraph.paragraph_format.keep_with_next = True
        paragraph.alignment = self._paragraph((Span(block.caption),), "Caption").alignment = WD_ALIGN_PARAGRAPH.CENTER


def _with_room_for_equations(constants: Table) -> Table:
    """An equation cannot wrap in a cell, so each source gives up its column and goes under its reason."""
    rows = []
    for line in constants.rows:
        name, value, reason, source = line.cells
        cited = Span(text_of(source), "detail" if reason else "small")
        rows.append(replace(line, cells=(name, value, (*reason, cited))))
    return replace(constants, columns=constants.columns[:3], header=constants.header[:3], rows=tuple(rows))


def _set_widths(table: Any, millimetres: Sequence[float]) -> None:
    """Word reads the widths of the cells, and LibreOffice those of the columns."""
    table.autofit = False
    for column, size in zip(table.columns, millimetres, strict=True):
        column.width = Mm(size)
    for line in table._tbl.tr_lst:
        for cell, size in zip(line.tc_lst, millimetres, strict=True):
            cell.width = Mm(size)


def _write(paragraph: Any, content: Inline, may_break: bool = True) -> None:
    for part in content:
        if isinstance(part, Math):
            for line in lines_of(part.pieces, _LINE):
                paragraph._p.append(element("m:oMath", content=omml(line)))
        elif isinstance(part, Span) and part.text:
            if part.style == "detail" and may_break:
                _styled(paragraph.add_run("\n"), part.style)
            for words, is_index in part.runs:
                _styled(paragraph.add_run(words), part.style, is_index)


def _styled(run: Any, style: str, is_index: bool = False) -> None:
    if style in ("strong", "fail", "doubtful"):
        run.bold = True
    if style in styles.TONES:
        run.font.color.rgb = RGBColor.from_string(styles.TONES[style])
    if style in ("detail", "code", "small"):
        run.font.size = Pt(7.5)
    if is_index:
        run.font.subscript = True

"""Markdown with pipe tables and LaTeX between dollars. Pictures are held in the file."""

import base64
import re
from collections.abc import Iterator

from ..document.model import Block, Document, Inline, Math, Paragraph, Picture, Sketch, Span, Table, WorkedStep
from ..typeset.latex import latex
from ..typeset.wrapping import lines_of
from .pictures import png

_LINE = 42.0  # ems
_SPECIAL = re.compile(r"[\\`*\[\]#$|~!{}^@]|(?<![^\W_])_|_(?![^\W_])|(?<=www)\.|:(?=//)")
_OPENS_A_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?!\d))")


def markdown(document: Document) -> str:
    pictures: list[bytes] = []
    blocks = [block for part in (document, *document.followers) for block in _document(part, pictures)]
    for number, picture in enumerate(pictures, 1):
        blocks.append(f"[picture-{number}]: data:image/png;base64,{base64.b64encode(picture).decode()}")
    return "\n\n".join(filter(None, blocks)) + "\n"


def _document(document: Document, pictures: list[bytes]) -> Iterator[str]:
    if logo := document.letterhead.logo:
        pictures.append(logo.png)
        yield f"![][picture-{len(pictures)}]"
    yield _emphasised(document.letterhead.office, "**")
    yield f"# {escaped(document.title)}"
    for section in document.sections:
        if section.title:
            yield f"{'#' * (section.level + 1)} {escaped(section.title)}"
        for block in section.blocks:
            if isinstance(block, Picture | Sketch):
                pictures.append(png(block, document.language))
                yield from (f"![{escaped(block.caption)}][picture-{len(pictures)}]", _emphasised(block.caption, "*"))
            else:
                yield from _block(block)


def escaped(text: str) -> str:
    text = _SPECIAL.sub(lambda found: f"\\{found[0]}", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _emphasised(text: str, stars: str) -> str:
    """Stars must touch the words that they enclose."""
    words = text.strip()
    return text.replace(words, f"{stars}{escaped(words)}{stars}", 1) if words else text


def _inline(content: Inline) -> str:
    parts = []
    for part in content:
        if isinstance(part, Math):
            parts.append(" ".join(f"${latex(line).strip()}$" for line in lines_of(part.pieces, _LINE)))
        elif isinstance(part, Span) and part.style in ("strong", "fail"):
            parts.append(_emphasised(part.text, "**"))
        elif isinstance(part, Span):
            parts.append(f" — {escaped(part.text)}" if part.style == "detail" else escaped(part.text))
    return "".join(parts).strip()


def _paragraph(content: Inline) -> str:
    return _OPENS_A_BLOCK.sub(r"\1\\\2", _inline(content))


def _block(block: Block) -> Iterator[str]:
    if isinstance(block, Paragraph):
        yield f"**{_inline(block.content)}**" if block.style == "label" else _paragraph(block.content)
    elif isinstance(block, Table):
        yield _paragraph(block.caption)
        yield "\n".join(f"| {' | '.join(cells)} |" for cells in _table(block))
    elif isinstance(block, WorkedStep):
        yield from _step(block)


def _table(table: Table) -> Iterator[list[str]]:
    count = len(table.columns)
    yield [_inline(cell) for cell in table.header] or [""] * count
    yield ["--:" if column == "number" else "---" for column in table.columns]
    for row in table.rows:
        cells = [_inline(cell) for cell in row.cells]
        yield cells if len(cells) == count else [f"**{cells[0]}**", *[""] * (count - 1)]


def _step(step: WorkedStep) -> Iterator[str]:
    name = f" ({escaped(step.name)})" if step.name else ""
    heading = ", ".join(filter(None, [_emphasised(step.title, "**") + name, _inline(step.case)]))
    yield f"{heading.strip()} — {'; '.join(escaped(span.text) for span in step.references)}"
    subject = "".join(map(latex, step.subject.pieces)) if step.subject else ""
    lines = [
        (r"&\quad " if position else "&") + latex(part)
        for line in step.lines
        for position, part in enumerate(lines_of(line.pieces, _LINE))
    ]
    if lines:
        yield "\n".join(["$$", rf"\begin{{aligned}} {subject} " + " \\\\\n".join(lines), r"\end{aligned}", "$$"])
    yield _paragraph(step.outcome)
    yield "\n".join(f"- {_paragraph(remark.ditto or remark.content)}" for remark in step.remarks)

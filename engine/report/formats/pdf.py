"""A PDF by Typst, with the fonts of its wheel. The document goes in as data, so no text is ever read as markup."""

import base64
import json
from dataclasses import fields, is_dataclass, replace
from importlib.resources import files
from itertools import accumulate
from typing import Any

import typst

from ...text import Language, Text
from .. import labels
from ..document.model import Document, Logo, Math, Picture, Span, Table, WorkedStep, text_of
from ..typeset.boxes import Box, width
from ..typeset.wrapping import PIECE, run_on
from .column_widths import text_shares

_WORDS = {"contents": labels.CONTENTS, "page": Text("Page", "Página"), "of": Text("of", "de")}
_TEMPLATES = ("mathematics.typ", "blocks.typ", "report.typ")
_LINE = 46.0  # ems of a working, as estimated
_PLOT_WIDTH = 87  # millimetres
_LONG_CASE = 40  # characters, beyond which a call's arguments go over its working, not beside it
_PAGEFUL = 2000  # characters, beyond which a cell or a step may not fit on one page
_CHARACTERS_IN_HALF_A_LINE = 44


def pdf(document: Document) -> bytes:
    bound = (replace(document, followers=()), *document.followers)
    report = {
        "language": document.language,
        "documents": [_Encoder(part.language, f"{n}:").data(replace(part, graph=())) for n, part in enumerate(bound)],
        "words": {key: words.say(document.language) for key, words in _WORDS.items()},
    }
    templates = files("clausewise.report").joinpath("templates")
    source = b"\n".join(templates.joinpath(name).read_bytes() for name in _TEMPLATES)
    inputs = {"report": json.dumps(report)}
    content = typst.compile(source, format="pdf", ignore_system_fonts=True, sys_inputs=inputs, pdf_tags=False)
    assert isinstance(content, bytes)
    return content


def png_of(svg: str, dots_per_inch: float = 200) -> bytes:
    """For the formats that cannot hold an SVG."""
    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg")'
    content = typst.compile(source, format="png", ppi=dots_per_inch, ignore_system_fonts=True, sys_inputs={"svg": svg})
    assert isinstance(content, bytes)
    return content


class _Encoder:
    """A document as plain data. Its anchors get a prefix, since several documents may share a file."""

    def __init__(self, language: Language, prefix: str) -> None:
        self.language: Language = language
        self.prefix = prefix

    def data(self, part: Any) -> Any:
        if isinstance(part, Box):
            return [part.kind, self.prefix + part.text if part.kind == "link" else part.text, self.data(part.parts)]
        if isinstance(part, Logo):
            return {"svg": _wrapped(part), "height": part.height}
        if isinstance(part, tuple):
            return [self.data(item) for item in part]
        if isinstance(part, Picture):
            from .charts import chart

            svg = chart(part.figure, self.language, "svg").decode()
            return {"kind": part.kind, "caption": part.caption, "svg": svg, "width": _PLOT_WIDTH}
        if isinstance(part, WorkedStep):
            part = _with_long_lines(part)
        return self._record(part) if is_dataclass(part) else part

    def _record(self, part: Any) -> dict[str, Any]:
        data = {field.name: self.data(getattr(part, field.name)) for field in fields(part)}
        data["kind"] = getattr(part, "kind", "")
        for key in ("anchor", "link"):
            if data.get(key) and "blocks" not in data:
                data[key] = self.prefix + data[key]
        if isinstance(part, Span):
            data["runs"] = part.runs
        elif isinstance(part, Math):
            data["may_overflow"] = any(width(piece) > PIECE for piece in part.pieces)
        elif isinstance(part, Table):
            data["is_short"] = all(len(text_of(cell)) < _PAGEFUL for row in part.rows for cell in row.cells)
            data["shares"] = text_shares(part)
            data["half"] = _half(part) if part.role == "narrow" and data["is_short"] else 0
        elif isinstance(part, WorkedStep):
            data["title"] = self.data(part.heading)
            length = sum(len(line.text) for line in part.lines) + sum(len(text_of(r.content)) for r in part.remarks)
            data["is_short"], data["has_long_case"] = length < _PAGEFUL, len(text_of(part.case)) > _LONG_CASE
        return data


def _with_long_lines(step: WorkedStep) -> WorkedStep:
    room = _LINE - sum(map(width, step.subject.pieces if step.subject else ())) - (10 if step.outcome else 0)
    return replace(step, lines=tuple(map(Math, run_on((line.pieces for line in step.lines), room))))


def _half(table: Table) -> int:
    """The row at which a narrow table goes on beside itself; 0 for one too short for that."""
    share = _CHARACTERS_IN_HALF_A_LINE / table.columns.count("text")
    heights = [0.5 + 1 + max(len(text_of(cell)) for cell in row.cells) // share for row in table.rows]
    if len(heights) < 4:
        return 0
    half = next(at for at, height in enumerate(accumulate(heights), 1) if height >= sum(heights) / 2)
    ends_on_a_heading = len(table.rows[half - 1].cells) < len(table.columns)
    return min(half - ends_on_a_heading, len(heights) - 1)


def _wrapped(logo: Logo) -> str:
    """Typst takes only text from its caller, so the picture travels inside an SVG."""
    size = f'width="{logo.width * 20:.1f}" height="{logo.height * 20:.1f}"'
    picture = f'<image {size} href="data:image/png;base64,{base64.b64encode(logo.png).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{picture}</svg>'

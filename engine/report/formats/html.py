"""One page that needs no network, or a fragment whose styles touch nothing round it."""

import base64
import hashlib
import uuid
from functools import cache
from importlib.resources import files

import jinja2
from markupsafe import Markup

from ...evaluation.outcomes import STATUSES
from ...text import Text
from .. import labels
from ..document.model import Document, Gauge, Inline, Math, Span
from ..typeset.mathml import mathml
from .pictures import svg

_WORDS = {
    "contents": labels.CONTENTS,
    "chain": Text("chain", "cadena"),
    "chain_hint": Text("Show only what this result rests on", "Mostrar solo aquello de lo que depende este resultado"),
    "chain_of": Text("Only the chain of", "Solo la cadena de"),
    "show_all": Text("Show the whole report", "Mostrar el informe completo"),
    "search": Text("Search the clauses", "Buscar en las cláusulas"),
    "status": Text("Status", "Estado"),
    "any_status": Text("All statuses", "Todos los estados"),
    "applies": Text("All that apply", "Todas las que se aplican"),
    "open": Text("All that need attention", "Todas las que requieren atención"),
    "shown": Text("Clauses shown", "Cláusulas mostradas"),
}


@cache
def _asset(name: str) -> bytes:
    return files("clausewise.report").joinpath("templates", name).read_bytes()


def _source(name: str) -> str:
    return _asset(name).decode().replace("\r\n", "\n")


@cache
def _environment() -> jinja2.Environment:
    loader = jinja2.FunctionLoader(_source)
    return jinja2.Environment(
        loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True, undefined=jinja2.StrictUndefined
    )


@cache
def _styles() -> Markup:
    font = base64.b64encode(_asset("brackets.woff")).decode()
    return Markup(_source("report.css").replace("brackets.woff", f"data:font/woff;base64,{font}"))


def page(document: Document) -> str:
    script = _source("report.js")
    return _render(
        "page.html",
        document,
        prefix="",
        page_styles=Markup(_source("page.css")),
        running=_running(document),
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        statuses={status: labels.STATUS[status].say(document.language) for status in STATUSES},
    )


def _running(document: Document) -> Markup:
    """The title block for the head of each printed page, with every character escaped for CSS."""
    fields = (f"{label}: {value}" for label, value in document.letterhead.fields)
    words = " · ".join(filter(None, [document.letterhead.office, document.title, *fields]))
    return Markup("".join(f"\\{ord(character):06x}" for character in words[:300]))


def fragment(document: Document) -> str:
    """Its anchors have a prefix of their own, since a notebook may show the same chain twice."""
    return _render("fragment.html", document, prefix=f"cw{uuid.uuid4().hex[:8]}-")


def _render(template: str, document: Document, prefix: str, **more: object) -> str:
    return (
        _environment()
        .get_template(template)
        .render(
            document=document,
            prefix=prefix,
            is_page=not prefix,
            styles=_styles(),
            words={key: words.say(document.language) for key, words in _WORDS.items()},
            inline=_inline,
            picture=lambda block: _embedded("svg+xml", svg(block, document.language)),
            logo=lambda letterhead: _embedded("png", letterhead.logo.png),
            **more,
        )
    )


def _inline(content: Inline, prefix: str = "") -> Markup:
    return Markup("").join(_part(part, prefix) for part in content)


def _part(part: Span | Math | Gauge, prefix: str) -> Markup | str:
    if isinstance(part, Math):
        return Markup("<wbr>".join(mathml(piece, prefix) for piece in part.pieces))
    if isinstance(part, Gauge):
        return Markup('<span class="gauge {}"><i style="width:{:.0%}"></i></span>').format(part.status, part.share)
    text = Markup("").join(Markup("<sub>{}</sub>").format(run) if is_index else run for run, is_index in part.runs)
    if part.link:
        text = Markup('<a href="#{}">{}</a>').format(prefix + part.link, text)
    style = f"status {part.style}" if part.style in STATUSES else part.style
    return Markup('<span class="{}">{}</span>').format(style, text) if style else text


def _embedded(kind: str, content: bytes) -> str:
    return f"data:image/{kind};base64,{base64.b64encode(content).decode()}"

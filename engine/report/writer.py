"""Reports as files, and as fragments of HTML for a notebook."""

from collections.abc import Callable, Sequence
from pathlib import Path

from ..errors import InputError, Place, brief, refuse
from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..evaluation.steps import Step
from ..files.writing import replacing
from ..text import Language, Text
from .document.assembly import chain_report, design_report, result_summary, workbook_front
from .document.audit import finding, requirements_of
from .document.model import Document


def _html(document: Document) -> bytes:
    from .formats.html import page

    return page(document).encode()


def _pdf(document: Document) -> bytes:
    from .formats.pdf import pdf

    return pdf(document)


def _word(document: Document) -> bytes:
    from .formats.word import word

    return word(document)


def _markdown(document: Document) -> bytes:
    from .formats.markdown import markdown

    return markdown(document).encode()


def _workbook(document: Document) -> bytes:
    from .formats.workbook import workbook

    return workbook(document)


def _design_workbook(derivation: Derivation, language: Language, detail: str) -> bytes:
    from .formats.workbook import design_workbook

    front, context = workbook_front(derivation, language, detail)
    findings = [finding(context, outcome) for outcome in derivation.outcomes]
    return design_workbook(front, findings, requirements_of(context), prints_all=context.is_full)


_FORMATS = {".html": _html, ".pdf": _pdf, ".md": _markdown, ".xlsx": _workbook, ".docx": _word}


def require_format(path: Path) -> str:
    """The ending, which gives the format. Ask before any long work."""
    if path.suffix.lower() not in _FORMATS:
        message = Text(
            "the ending of a report gives its format. Use one of: {all}.",
            "la extensión de un informe indica su formato. Use una de estas: {all}.",
        )
        raise refuse(message.fill(all=", ".join(_FORMATS)), Place(str(path)))
    return path.suffix.lower()


def write_report(derivation: Derivation, path: Path, language: Language = "en", detail: str = "standard") -> None:
    ending = require_format(path)
    if ending == ".xlsx":
        _write(path, lambda: _design_workbook(derivation, language, detail))
    else:
        _write(path, lambda: _FORMATS[ending](design_report(derivation, language, detail)))


def write_document(document: Document, path: Path) -> None:
    """Any document, as `Composer` makes them. A workbook takes only its paragraphs and tables."""
    render = _FORMATS[require_format(path)]
    _write(path, lambda: render(document))


def _write(path: Path, render: Callable[[], bytes]) -> None:
    """If anything fails, an older file of that name stays whole."""
    with replacing(path) as scratch:
        try:
            content = render()
        except InputError:
            raise
        except Exception as error:  # the typesetter and the plotter each have faults of their own
            message = Text(
                "the report could not be made: {cause}. Try another format.",
                "no se ha podido generar el informe: {cause}. Pruebe con otro formato.",
            )
            raise refuse(message.fill(cause=brief(f"{type(error).__name__}: {error}")), Place(str(path))) from error
        scratch.write_bytes(content)


def html_report(
    derivation: Derivation, language: Language = "en", *, plots: bool = True, detail: str = "standard"
) -> str:
    return _html(design_report(derivation, language, detail, plots)).decode()


def result_fragment(derivation: Derivation, language: Language = "en") -> str:
    """The verdict, the key results and the warnings."""
    from .formats.html import fragment

    return fragment(result_summary(derivation, language))


def chain_fragment(
    derivation: Derivation, steps: Sequence[Step], outcomes: Sequence[Outcome], language: Language = "en"
) -> str:
    """The steps, and all that they rest on."""
    from .formats.html import fragment

    return fragment(chain_report(derivation, steps, outcomes, language))

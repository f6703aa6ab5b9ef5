"""Options and output that the commands share."""

import json
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from ..api.results import View
from ..report.terminal import Screen
from ..text import Language

EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}
BAD_INPUT = 2


class Format(StrEnum):
    text = "text"
    json = "json"


class Lang(StrEnum):
    en = "en"
    es = "es"


class Detail(StrEnum):
    summary = "summary"
    standard = "standard"
    full = "full"


class Units(StrEnum):
    SI = "SI"
    technical = "technical"
    American = "American"


class Spoken:
    """The language of the command that is running, for errors that escape it."""

    language: Language = "en"


def language_of(lang: Lang) -> Language:
    return lang.value


def _remember(lang: str) -> str:
    Spoken.language = language_of(Lang(lang))
    return lang


DesignArgument = Annotated[Path, typer.Argument(help="The design file.", show_default=False)]
AnnexOption = Annotated[str | None, typer.Option("--annex", help="A shipped annex (as EN, ES or FR) or an annex file.")]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False)]
LangOption = Annotated[
    Lang, typer.Option("--lang", case_sensitive=False, callback=_remember, help="The language, also of --help.")
]
ClausesOption = Annotated[list[Path] | None, typer.Option("--clauses", help="A folder of your own clauses.")]
CodeOption = Annotated[list[str] | None, typer.Option("--code", help="Only this code.")]
ReportOption = Annotated[list[Path] | None, typer.Option(help="Write a report: .pdf, .docx, .html, .md or .xlsx.")]
DetailOption = Annotated[Detail, typer.Option("--detail", case_sensitive=False, help="How much a report holds.")]
UnitsOption = Annotated[
    Units, typer.Option("--units", case_sensitive=False, help="Of reports and text. JSON is in SI.")
]
DigitsOption = Annotated[int, typer.Option("--digits", help="Significant digits, from 2 to 10.")]
StrictOption = Annotated[bool, typer.Option("--strict", help="Open manual requirements make the design incomplete.")]


def print_json(data: Any) -> None:
    """In ASCII, so that no console or redirection can damage it."""
    sys.stdout.write(json.dumps(data, indent=1, allow_nan=False) + "\n")


def present(view: View, output: Format, lang: Lang) -> None:
    if output is Format.json:
        print_json(view.to_dict(language_of(lang)))
    else:
        view._show(Screen(language_of(lang)))

"""Commands on the rules."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from ..api import catalogue as api
from ..errors import Place, refuse
from ..files.writing import replacing
from ..report.terminal import Screen
from ..report.terminal.catalogue import show_clause, show_list, show_parameters
from ..text import Text, join
from .common import (
    BAD_INPUT,
    AnnexOption,
    ClausesOption,
    CodeOption,
    Format,
    FormatOption,
    Lang,
    LangOption,
    language_of,
    print_json,
)


def list_clauses(
    annex: AnnexOption = None,
    code: CodeOption = None,
    kind: Annotated[list[str] | None, typer.Option(help="Only this kind of entry.")] = None,
    parameters: Annotated[bool, typer.Option("--parameters", help="The national choices, with their values.")] = False,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
) -> None:
    """List the clauses of the catalogue."""
    kinds, language = ["parameter"] if parameters else kind or [], language_of(lang)
    if output is Format.json:
        return print_json(api.list_clauses(annex, code=code or (), kind=kinds, clauses=clauses or (), lang=language))
    catalogue = api.catalogue_under(annex, clauses or ())
    found = api.selected(catalogue, code or (), kinds)
    if kinds == ["parameter"]:
        show_parameters(Screen(language), found, catalogue.annexes[-1].name)
    else:
        show_list(Screen(language), found)


def show(
    clause: Annotated[list[str], typer.Argument(help='An id, a paragraph ("EN1998-4 4.6.2(1)") or a quantity.')],
    annex: AnnexOption = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
) -> None:
    """Show a clause: its conditions, formulas and symbols."""
    if output is Format.json:
        return print_json(api.show(" ".join(clause), annex, clauses=clauses or (), lang=language_of(lang)))
    catalogue = api.catalogue_under(annex, clauses or ())
    for found in api.named(catalogue, " ".join(clause)):
        show_clause(Screen(language_of(lang)), found, catalogue)


def new(
    part: Annotated[str, typer.Argument(help="A part, as tank or wall; a table, as layers; or annex.")],
    annex: AnnexOption = None,
    code: CodeOption = None,
    file: Annotated[Path | None, typer.Option("-o", help="Write to this new file.")] = None,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
    chosen: Annotated[list[str] | None, typer.Option("--set", help="A first choice, as tank.material=steel.")] = None,
    change: Annotated[list[str] | None, typer.Option(help="For an annex: start with this clause's rule.")] = None,
) -> None:
    """Print a commented design file, or annex file, to start from."""
    choices = {name.strip(): value.strip() for name, _, value in (choice.partition("=") for choice in chosen or ())}
    text = api.new(
        part,
        annex,
        code=code or (),
        clauses=clauses or (),
        lang=language_of(lang),
        choices=choices,
        change=change or (),
    )
    if file is None:
        sys.stdout.write(text)
    elif file.exists():
        raise refuse(Text("exists already. Choose another name.", "ya existe. Elija otro nombre."), Place(str(file)))
    else:
        with replacing(file) as scratch:
            scratch.write_text(text, encoding="utf-8")


def schema(
    kind: Annotated[str, typer.Argument(help="design, annex, clause, quantity or code.")],
    annex: AnnexOption = None,
    clauses: ClausesOption = None,
) -> None:
    """Print the JSON Schema of a kind of file, for an editor."""
    print_json(api.schema(kind, annex, clauses=clauses or ()))


def lint(
    path: Annotated[Path | None, typer.Argument(help="An annex, or a clause file or folder.")] = None,
    output: FormatOption = Format.text,
    lang: LangOption = Lang.en,
    clauses: ClausesOption = None,
) -> None:
    """Check clauses or an annex, and run their examples. Without a path, the shipped catalogue."""
    report, language = api.lint_report(path, clauses or ()), language_of(lang)
    if output is Format.json:
        faults, notes = (
            [{**item.place._asdict(), "message": item.message.say(language)} for item in items]
            for items in (report.faults, report.notes)
        )
        print_json({"faults": faults, "notes": notes, "clauses": report.clauses, "examples": report.examples})
    else:
        for fault in report.faults:
            Screen(language, sys.stderr).unbroken(fault.say(language))
        for note in report.notes:
            Screen(language).unbroken(join(": ", [str(note.place), Text("note", "nota"), note.message]).say(language))
        total = Text("{c} clauses, {e} examples, {f} faults", "{c} cláusulas, {e} ejemplos, {f} fallos")
        Screen(language).line(total.fill(c=report.clauses, e=report.examples, f=len(report.faults)))
    raise typer.Exit(BAD_INPUT if report.faults else 0)

"""The command line."""

import gc
import io
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from ..files.runs import one_run
from ..version import VERSION
from . import catalogue_commands, change_commands, design_commands, study_commands, workbench_commands
from .common import Spoken
from .exits import own_exit_statuses

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
command: Callable[..., None]
for command in (
    workbench_commands.serve,
    design_commands.check,
    design_commands.audit,
    design_commands.explain,
    study_commands.solve,
    study_commands.size,
    study_commands.sweep,
):
    app.command(rich_help_panel="Designs")(command)
app.command("list", rich_help_panel="Rules")(catalogue_commands.list_clauses)
for command in (catalogue_commands.show, catalogue_commands.new, catalogue_commands.lint, catalogue_commands.schema):
    app.command(rich_help_panel="Rules")(command)
for command in (change_commands.diff, change_commands.impact, change_commands.verify):
    app.command(rich_help_panel="Changes")(command)


def _print_version(wanted: bool) -> None:
    if wanted:
        print(VERSION)
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Check designs against structural codes, and show the derivation."""


def program() -> None:
    """The process's entry point. Most objects live to the end, so the cycle collector has little to find."""
    gc.set_threshold(200_000)
    try:
        main()
    finally:
        gc.freeze()  # spares the last collection, at exit


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # redirected output on Windows would lack Greek letters
            stream.reconfigure(encoding="utf-8", errors="replace")
    with own_exit_statuses(), one_run():
        words = sys.argv[1:] if arguments is None else arguments
        if len(words) == 2 and words[0] == "check" and not words[1].startswith("-") and os.path.isfile(words[1]):
            _check_without_options(Path(words[1]))
        if "--help" in words:
            from .spanish_help import asks_for_spanish_help, show_spanish_help

            if asks_for_spanish_help(words):
                show_spanish_help(app, words)
        app(arguments, prog_name="clausewise")


def _check_without_options(design: Path) -> None:
    """The commonest command has nothing to parse, and setting up the parser would add a quarter to its time."""
    Spoken.language = "en"
    try:
        design_commands.check([design])
    except typer.Exit as end:
        sys.exit(end.exit_code)

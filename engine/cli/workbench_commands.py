"""`serve`."""

import threading
from pathlib import Path
from typing import Annotated

import typer

from ..text import Text
from .common import ClausesOption, Lang, LangOption, language_of

_RUNNING = Text(
    "The workbench has {folder} open. Keep this window open while you work; Ctrl+C stops it.",
    "El banco de trabajo tiene abierta {folder}. No cierre esta ventana mientras trabaja; Ctrl+C lo detiene.",
)


def serve(
    folder: Annotated[Path, typer.Argument(help="The folder of designs.")] = Path(),
    port: Annotated[int | None, typer.Option(min=0, max=65535, help="0 takes a free one.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    clauses: ClausesOption = None,
    lang: LangOption = Lang.en,
) -> None:
    """Open a folder of designs in the browser."""
    import webbrowser

    from ..workbench.folder import Folder
    from ..workbench.server import Workbench

    served = Folder(folder, clauses or ())
    workbench = Workbench(served, port)
    print(workbench.address, _RUNNING.fill(folder=served.root).say(language_of(lang)), sep="\n", flush=True)
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[workbench.address], daemon=True).start()
    workbench.run()

"""No help text, and no fault, is left in English."""

import ast
import re
from pathlib import Path

import pytest
import typer

import clausewise
from clausewise.cli import app, main
from clausewise.cli.spanish_help import SPANISH

ENGINE = Path(clausewise.__file__).parent
PROGRAM = typer.main.get_command(app)


def test_every_help_text_has_its_spanish_and_none_is_left_over():
    items = [item for command in (PROGRAM, *PROGRAM.commands.values()) for item in (command, *command.params)]
    texts = {getattr(item, field, None) for item in items for field in ("help", "rich_help_panel")}
    assert {text for text in texts if isinstance(text, str)} ^ set(SPANISH) == {"Show this message and exit."}


@pytest.mark.parametrize("command", [[], *([name] for name in PROGRAM.commands)], ids=str)
def test_help_is_printed_in_spanish(command, capsys):
    with pytest.raises(SystemExit) as end:
        main([*command, "--help", "--lang", "es"])
    page = capsys.readouterr().out
    assert end.value.code == 0 and "Uso: clausewise" in page
    assert not re.findall(r"(?i)\b(?:usage|options|arguments|default|required|the|and|this)\b", page)


def test_no_fault_is_worded_in_one_language_only():
    """A fault's message is a Text, which holds both; and no Text has the same sentence twice."""
    lone = []
    for path in ENGINE.rglob("*.py"):
        for call in (node for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)):
            function = ast.unparse(call.func)
            if (function == "refuse" or function.endswith("faults.add")) and call.args:
                message = call.args[0]
                is_lone = isinstance(message, ast.Constant | ast.JoinedStr) or re.search(
                    r"\.en\b", ast.unparse(message)
                )
                lone += [f"{path.name}:{call.lineno}"] if is_lone else []
            elif function == "Text" and len(call.args) == 2:
                english, spanish = map(ast.unparse, call.args)
                lone += [f"{path.name}:{call.lineno}"] if english == spanish and " the " in english else []
    assert lone == []

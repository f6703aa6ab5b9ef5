"""What programs can rely on: functions, classes, commands, flags, JSON keys and choices.

Run by a release's own interpreter, in its checkout, this records that release's surface and its examples' results:

    python surface.py FOLDER
"""

import contextlib
import inspect
import io
import json
import lzma
import shlex
import sys
from pathlib import Path

import typer

import clausewise
from clausewise.cli import app, main

TANK = "docs/examples/tank.yaml"
COMMANDS = [
    f"check {TANK}",
    "check docs/examples/building_cadiz.yaml",
    "check docs/examples/wall_gravity.yaml --annex ES",
    f"audit {TANK}",
    "audit docs/examples/wall_gravity.yaml --annex ES",
    f"explain {TANK} tank.Q",
    f"explain {TANK} tank.T_con --symbolic",
    f"explain {TANK} tank.T_con --sensitivity",
    f"solve {TANK} --vary tank.R --until 'tank.T_con == 4 s' --between '5 m' '8 m'",
    f"sweep {TANK} --grid 'site.ground_type=A;C' --output tank.Q --row 1",
    "list --code EN1992-3",
    "list --parameters --annex FR",
    "show EN1998-4/importance-factor",
    "lint clauses/annexes/PT.yaml",
    "diff EN ES",
    f"impact {TANK} --from EN --to FR",
]


def signature(function):
    parameters = inspect.signature(function).parameters.values()
    return [[p.name, p.kind is p.KEYWORD_ONLY, None if p.default is p.empty else repr(p.default)] for p in parameters]


def functions():
    """The public functions and methods, each parameter as its name, whether it is keyword only, and its default."""
    found = {}
    for name in clausewise.__all__:
        public = getattr(clausewise, name)
        if inspect.isfunction(public):
            found[name] = signature(public)
        elif inspect.isclass(public):
            methods = inspect.getmembers(public, inspect.isfunction)
            found |= {f"{name}.{key}": signature(method) for key, method in methods if not key.startswith("_")}
    return found


def members():
    classes = [getattr(clausewise, name) for name in clausewise.__all__]
    classes = [public for public in classes if inspect.isclass(public)]
    names = {public.__name__: {*dir(public), *getattr(public, "__annotations__", ())} for public in classes}
    return {name: sorted(key for key in keys if not key.startswith("_")) for name, keys in names.items()}


def flags():
    commands = typer.main.get_command(app).commands
    options = {name: [flag for p in command.params for flag in p.opts] for name, command in commands.items()}
    return {name: sorted(flag for flag in found if flag.startswith("-")) for name, found in options.items()}


def printed(command):
    output = io.StringIO()
    with contextlib.redirect_stdout(output), contextlib.suppress(SystemExit):
        main([*shlex.split(command), "--format", "json"])
    return output.getvalue()


def key_paths(data, prefix=""):
    """As clauses[].status. A key that names a quantity or a clause is written *."""
    if isinstance(data, list):
        return {path for item in data for path in key_paths(item, f"{prefix}[]")}
    if not isinstance(data, dict):
        return set()
    paths = set()
    for key, value in data.items():
        path = f"{prefix}.{'*' if '.' in key or '/' in key else key}"
        paths |= {path} | key_paths(value, path)
    return paths


def json_keys():
    return {command: sorted(key_paths(json.loads(printed(command)))) for command in COMMANDS}


def choices():
    from clausewise.catalogue.loader import load_catalogue

    quantities = load_catalogue().vocabulary.quantities
    return {name: list(quantity.choices) for name, quantity in quantities.items() if quantity.choices}


def record(folder):
    surface = {part.__name__: part() for part in (functions, members, flags, json_keys, choices)}
    parts = [
        f'"{part}": {{\n' + ",\n".join(f" {json.dumps(key)}: {json.dumps(value)}" for key, value in items.items()) + "}"
        for part, items in surface.items()
    ]
    (folder / "surface.json").write_text("{" + ",\n".join(parts) + "}\n", encoding="utf-8")
    results = {path.stem: json.loads(printed(f"check {path}")) for path in sorted(Path("docs/examples").glob("*.yaml"))}
    (folder / "results.json.xz").write_bytes(lzma.compress(json.dumps(results).encode()))


if __name__ == "__main__":
    record(Path(sys.argv[1]))

"""Sound tanks for the tests to start from, and to spoil."""

from pathlib import Path

import yaml

import clausewise

TESTS = Path(__file__).parents[1]
FOLDERS = [TESTS / "twins", TESTS.parent / "docs" / "examples"]
G = 9.81


def design(name, **sections):
    """A twin or an example with some keys changed; None leaves a key out, and a list replaces a table."""
    path = next(path for folder in FOLDERS if (path := folder / f"{name}.yaml").exists())
    written = yaml.safe_load(path.read_text(encoding="utf8"))
    for section, changes in sections.items():
        if isinstance(changes, dict):
            merged = written.get(section, {}) | changes
            changes = {key: value for key, value in merged.items() if value is not None}
        written[section] = changes
    return written


def check(name, **sections):
    return clausewise.check(design(name, **sections))


def with_status(result, status):
    return {entry.id.split("/")[1] for entry in result.clauses if entry.status == status}

"""Changes each numeric constant of the rules by 2 %, one at a time, and counts those that an example catches.

    python tests/mutate_constants.py [FILE or FOLDER ...]

It covers formulas, conditions and tables, in clause files and annexes. A zero has no 2 %, so it is left out.
Nothing on disk is changed. The exit status is 1 below 99 %.
"""

import inspect
import re
import sys
from dataclasses import replace
from pathlib import Path

from clausewise.catalogue import loader
from clausewise.catalogue.clause_reader import entries_of, read_clauses
from clausewise.catalogue.fingerprint import fingerprint
from clausewise.catalogue.sources import FIRST_RELEASE, SHIPPED, shipped_source
from clausewise.catalogue.typecheck import check_clause
from clausewise.errors import Faults, InputError
from clausewise.files.located import place_of, placed
from clausewise.linting.cases import check_cases
from clausewise.linting.examples import run_example

TARGET = 0.99
NUMBER = re.compile(r'"[^"]*"|(?<![\w.^])(\d+\.?\d*(?:e[-+]?\d+)?)(?!\w)')
PROSE = {"equation", "erratum", "assumption", "warning", "number", "columns", "basis"}


def slots(container, key):
    """The container and key of each text under container[key]."""
    value = container[key]
    if isinstance(value, str):
        yield container, key
    elif isinstance(value, dict | list):
        for inner in value if isinstance(value, dict) else range(len(value)):
            if inner not in PROSE:
                yield from slots(value, inner)


def mutations(raw):
    """Makes each change in place, yields where it is, and undoes it."""
    for entry in [raw, *raw.get("clauses", ()), *raw.get("change", ())]:
        for field in [key for key in ("applies", "valid", "check", "guard", "defines", "table", "set") if key in entry]:
            for container, key in slots(entry, field):
                text = container[key]
                for match in NUMBER.finditer(text):
                    if match[1] and float(match[1]):
                        changed = f"{text[: match.start()]}{float(match[1]) * 1.02:.12g}{text[match.end() :]}"
                        container[key] = placed(changed, place_of(text))
                        yield entry, f"{place_of(text)}: {match[1]} in {text[:90]}"
                        container[key] = text


def mutated(source, entry, catalogue):
    """The catalogue as it now reads, and the clauses that may have changed."""
    if source.kind == "annex":
        changed = inspect.unwrap(loader.assemble)(catalogue.annexes, (), None)
        touched = [c for c in changed.clauses.values() if c is not catalogue.clauses[c.id]]
        return changed, [c for c in touched if fingerprint(c) != fingerprint(catalogue.clauses[c.id])]
    entries = [e for e in entries_of(source.raw) if entry is source.raw or e.raw["id"] == entry["id"]]
    faults = Faults()
    clauses = read_clauses(entries, catalogue.vocabulary, loader.shipped_entry, faults)
    faults.stop_if_any()
    return replace(catalogue, clauses=catalogue.clauses | {clause.id: clause for clause in clauses}), clauses


def is_caught(source, entry, catalogue):
    """By a clause's examples, or by the lint of its types and cases: the test suite runs both."""
    faults = Faults()
    try:
        changed, clauses = mutated(source, entry, catalogue)
        for clause in clauses:
            check_clause(clause, changed.vocabulary, faults)
            for example in clause.examples:
                run_example(clause, example, changed)
            for definition in clause.definitions:
                check_cases(clause, definition, changed.vocabulary, faults)
        faults.stop_if_any()
    except InputError:
        return True
    return False


def main(paths):
    files = [file for path in paths for file in (sorted(path.rglob("*.yaml")) if path.is_dir() else [path])]
    caught = total = 0
    for source in (shipped_source(file.resolve()) for file in files if file.resolve() != FIRST_RELEASE):
        if source.kind in ("clause", "annex"):
            catalogue = loader.load_catalogue(source.path.stem if source.kind == "annex" else "EN")
            if source.kind == "clause" and is_caught(source, source.raw, catalogue):
                sys.exit(f"{source.path}: an example fails before any change")
            for entry, where in mutations(source.raw):
                total += 1
                if is_caught(source, entry, catalogue):
                    caught += 1
                else:
                    print(f"not caught: {where.removeprefix(f'{SHIPPED}/')}")
    print(f"{caught} of {total} constants caught ({caught / max(total, 1):.1%})")
    return int(caught < TARGET * total)


if __name__ == "__main__":
    sys.exit(main([Path(argument) for argument in sys.argv[1:]] or [SHIPPED]))

"""Writes the table of docs/national-choices.md from the shipped annexes.

python tests/catalogue/annex_table.py
"""

import re
from pathlib import Path

from clausewise.catalogue.annex import RECOMMENDED
from clausewise.catalogue.clause import BASES
from clausewise.catalogue.loader import load_catalogue
from clausewise.catalogue.sources import shipped_annexes

PAGE = Path(__file__).parents[2] / "docs" / "national-choices.md"


def on_file(clause):
    """The bases of what an annex states of the clause; nothing if it leaves the clause alone."""
    if clause is None:
        return ""
    if clause.is_withdrawn:
        return "withdrawn"
    branches = [branch for definition in clause.definitions for branch in definition.branches]
    bases = {branch.basis for branch in branches if branch.annex} or ({clause.basis} if clause.annex else set())
    words = ", ".join(sorted(bases, key=BASES.index))
    is_partial = len({bool(branch.annex) for branch in branches}) > 1
    return f"{words} (in part)" if is_partial else words


def table():
    recommended = load_catalogue(RECOMMENDED).clauses
    annexes = {name: load_catalogue(name).clauses for name in sorted(shipped_annexes()) if name != RECOMMENDED}
    every = {name: clause for clauses in (*annexes.values(), recommended) for name, clause in clauses.items()}
    lines = [f"| Paragraph | Rule | {' | '.join(annexes)} |", "|---" * (2 + len(annexes)) + "|"]
    for clause in sorted(every.values(), key=lambda clause: (clause.code, clause.order)):
        cells = [on_file(clauses.get(clause.id)) for clauses in annexes.values()]
        is_standard = clause.id in recommended
        if is_standard and clause.kind == "parameter":
            cells = [cell or "none" for cell in cells]
        mark = " †" if is_standard and clause.kind != "parameter" else ""
        if any(cells) and not clause.is_guard:
            lines.append(f"| {clause.code} {clause.refs[0]} | {clause.title.en}{mark} | {' | '.join(cells)} |")
    return "\n".join(lines) + "\n"


def page():
    return re.sub(r"^\| Paragraph \|.*\n(?:\|.*\n)*", lambda _: table(), PAGE.read_text(encoding="utf-8"), flags=re.M)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")

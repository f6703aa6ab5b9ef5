"""Writes the tables of docs/coverage.md from the catalogue.

python tests/catalogue/coverage_table.py
"""

import re
from collections import Counter
from pathlib import Path

import clausewise
from clausewise.catalogue.clause import BASES

PAGE = Path(__file__).parents[2] / "docs" / "coverage.md"
GROUPS = {
    "computed": ("formula", "table", "parameter"),
    "checked": ("check",),
    "guards": ("guard",),
    "manual": ("requirement",),
    "informative": ("informative",),
}


def table(entries, key, groups):
    lines = [f"| Code | {' | '.join(groups)} | all |", "|---|" + "---:|" * (len(groups) + 1)]
    for code in [*dict.fromkeys(entry["code"] for entry in entries), "all"]:
        counts = Counter(entry[key] for entry in entries if code in (entry["code"], "all"))
        cells = [sum(counts[name] for name in names) for names in groups.values()]
        lines.append(f"| {code} | {' | '.join(map(str, [*cells, sum(cells)]))} |")
    return "\n".join(lines) + "\n"


def page():
    entries = clausewise.list_clauses()
    tables = iter([table(entries, "kind", GROUPS), table(entries, "basis", {basis: (basis,) for basis in BASES})])
    return re.sub(
        r"^\| Code \|.*\n(?:\|.*\n)*", lambda _: next(tables), PAGE.read_text(encoding="utf-8"), count=2, flags=re.M
    )


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")

"""A clause's present rule as an entry under `change`, ready to edit."""

import json
import re
from typing import Any

from ..catalogue.clause import BASES, Branch, Clause, Definition
from ..catalogue.rulebook import Catalogue
from ..catalogue.twins import twin_note, twins_of
from ..expression.nodes import Node
from ..expression.printing import formula_source
from ..files.located import listed, plain
from ..text import Language, Text, join
from .design_starter import comment

_PLAIN = re.compile(r"[\w(][\w .%*/+()<>=!\"°^-]*|-[\w(][\w .%*/+()^-]*")
_NOT_TEXT = re.compile(r"(?i)null|true|false")
_BASIS = Text(
    "text, if you have read your values in the annex itself", "text, si ha leído sus valores en el propio anejo"
)
_ROWS = Text("Keep only the rows that differ. Columns: {x}", "Deje solo las filas que cambien. Columnas: {x}")
_FROM_A_FILE = Text("{x} comes from {file}. Edit that file.", "{x} procede de {file}. Edite ese archivo.")
_EXAMPLE = Text("An example, which lint runs, guards your change:", "Un ejemplo, que lint ejecuta, protege su cambio:")


def rule_lines(clause: Clause, catalogue: Catalogue, language: Language) -> list[str]:
    lines = comment(join("  ", [clause.citation, clause.title]), language, "  ")
    for twin in twins_of(clause, catalogue):
        lines += comment(twin_note(twin, clause, catalogue), language, "  ")
    body = _RuleWriter(clause, language).lines()
    return [*lines, f"  - clause: {_scalar(clause.id)}", *(f"    {line}" for line in body)]


class _RuleWriter:
    def __init__(self, clause: Clause, language: Language) -> None:
        self.clause = clause
        self.language: Language = language

    def lines(self) -> list[str]:
        clause = self.clause
        applies = f"applies: {self._formula(clause.applies)}"
        if not clause.definitions and not clause.check:
            return [applies, "# withdrawn: true"]
        lines = [f"# {applies}"] * (clause.applies.value is not True)
        lines += [f"# valid: {self._formula(clause.valid)}"] if clause.valid else []
        lines += [f"{clause.kind}: {self._formula(clause.check)}"] if clause.check else self._definitions()
        return [*lines, *self._example()]

    def _formula(self, node: Node) -> str:
        text = str(node.value) if node.op == "word" else formula_source(node, self.clause.scope)
        return text if node.op == "truth" else _scalar(text)

    def _definitions(self) -> list[str]:
        clause = self.clause
        tabled = [d for d in clause.definitions if self._is_in_the_table(d)]
        others = [d for d in clause.definitions if d not in tabled]
        written = [d for d in others if not d.file and all(b.then and b.then.op != "interpolate" for b in d.branches)]
        bases = [branch.basis or clause.basis for d in clause.definitions for branch in d.branches]
        weakest = max(bases, key=BASES.index)
        lines = [] if weakest == BASES[0] else [f"basis: {weakest}  # {_BASIS.say(self.language)}"]
        lines += self._table() if tabled else []
        lines += ["defines:", *(f"  {line}" for d in written for line in self._definition(d))] if written else []
        return lines + [f"# {_FROM_A_FILE.fill(x=d.target, file=d.file).say(self.language)}" for d in others if d.file]

    def _is_in_the_table(self, definition: Definition) -> bool:
        headings = self.clause.table["columns"] if self.clause.table and definition.cells is not None else ()
        names = {re.split(r"[ (\[]", heading)[0].rpartition(".")[2] for heading in headings}
        return definition.target.rpartition(".")[2] in names

    def _table(self) -> list[str]:
        table = self.clause.table
        columns = ", ".join(map(str, [*listed(table["by"]), *table["columns"]]))
        rows = [f"    - {_flow(row)}" for row in table["rows"]]
        return ["table:", *comment(_ROWS.fill(x=columns), self.language, "  "), "  rows:", *rows]

    def _definition(self, definition: Definition) -> list[str]:
        name = definition.target.removeprefix(f"{self.clause.scope}.")
        name += f"({', '.join(definition.arguments)})" if definition.arguments else ""
        first = definition.branches[0]
        if first.then and not (first.when or first.notes or first.equation):
            return [f"{name}: {self._formula(first.then)}"]
        return [f"{name}:", *(line for branch in definition.branches for line in self._case(branch))]

    def _case(self, branch: Branch) -> list[str]:
        assert branch.then
        lines = [f"when: {self._formula(branch.when)}"] if branch.when else []
        lines += [f"{'then' if branch.when else 'otherwise'}: {self._formula(branch.then)}"]
        lines += [f"equation: {json.dumps(branch.equation)}"] if branch.equation else []
        lines += [f"{note.kind}: {_flow({'en': note.text.en, 'es': note.text.es})}" for note in branch.notes]
        return [f"  - {lines[0]}", *(f"    {line}" for line in lines[1:])]

    def _example(self) -> list[str]:
        if not self.clause.examples:
            return []
        shortest = min((_flow(example) for example in self.clause.examples), key=len)
        return [*comment(_EXAMPLE, self.language), "# examples:", f"#   - {shortest}"]


def _scalar(text: str, is_in_brackets: bool = False) -> str:
    """Quoted only where YAML would read it as something else."""
    is_plain = _PLAIN.fullmatch(text if is_in_brackets else text.replace(",", "")) and not _NOT_TEXT.fullmatch(text)
    quoted = " ".join(text.split()).replace("'", "''")
    return text if is_plain else f"'{quoted}'"


def _flow(value: Any) -> str:
    value = plain(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(key)}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    return _scalar(value, is_in_brackets=True) if isinstance(value, str) else json.dumps(value)

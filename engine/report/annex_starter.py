"""A commented annex file to start from, written from the catalogue."""

import json
import textwrap
from collections.abc import Sequence

from ..catalogue.clause import Clause
from ..catalogue.rulebook import Catalogue
from ..text import Language, Text, join
from .design_starter import WIDTH, comment
from .rule_starter import rule_lines
from .terminal.catalogue import definition_lines, rows_in_a_file, signature


def annex_starter(catalogue: Catalogue, extends: str, language: Language, changed: Sequence[Clause] = ()) -> str:
    """With `changed`, it holds the present rules of those clauses, and else a list of the national choices."""
    advice = Text(
        "State only what differs from the annex that this one extends. `clausewise lint` checks the file, and "
        "`clausewise diff` shows what it changes.",
        "Indique solo lo que difiere del anejo al que este amplía. `clausewise lint` comprueba el archivo y "
        "`clausewise diff` muestra lo que cambia.",
    )
    lines = [*comment(advice, language), "annex: OFFICE", f"extends: {json.dumps(extends, ensure_ascii=False)}"]
    lines += ["edition:", "sources:", ""]
    if changed:
        rules = [line for clause in changed for line in (*rule_lines(clause, catalogue, language), "")]
        return "\n".join([*lines, "change:", *rules])
    lines += ["set:", "  # project.gamma_I: 1.5", "", "change:"]
    lines += ["  # - clause: CODE/id", "  #   table: {rows: [[III, 1.3]]}", ""]
    lines += comment(Text("The national choices, as they stand:", "Las elecciones nacionales, como están:"), language)
    for clause in sorted(catalogue.clauses.values(), key=lambda clause: (clause.code, clause.order)):
        if clause.kind == "parameter":
            lines += ["#", *comment(join("  ", [clause.id, clause.title]), language)]
            for definition in clause.definitions:
                cases = "; ".join(
                    f"{when}: {then}" if when else then
                    for when, then in definition_lines(definition, "en", clause.scope)
                )
                cases = rows_in_a_file(definition).say(language) if definition.file else cases
                lines += textwrap.wrap(
                    f"{signature(definition)}: {cases}", WIDTH, initial_indent="#   ", subsequent_indent="#     "
                )
    return "\n".join([*lines, ""])

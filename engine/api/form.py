"""A result as a form shows it: the questions still open, the values in place, and the verdict beside them."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ..catalogue.references import clauses_named
from ..catalogue.rulebook import Rulebook
from ..catalogue.vocabulary import Quantity, Vocabulary
from ..design.design import Design
from ..design.sizes import CODE as SIZE_GUARDS
from ..design.values import doubt_about
from ..design.variation import cell_name
from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..files.located import plain
from ..files.yaml_editing import value_at
from ..report import data, labels
from ..report.terminal.summary import utilisation_text
from ..report.verdict_words import doubt_sentence, verdict_cause
from ..text import Language
from .declarations import shown_value
from .questions import assumptions, offers, questions
from .results import Result

ROWS_SHOWN = 200
_ROWS_VARIED = 30


def rules_of(result: Result) -> Rulebook:
    return result._derivation.design.rulebook


def form_data(result: Result, lang: Language) -> dict[str, Any]:
    derivation = result._derivation
    design = derivation.design
    stated = _stated(design)
    return {
        "stated": stated,
        "row_counts": {name: len(rows) for name, rows in design.row_names.items()},
        "origins": {name: _origin(design, name, lang) for name in design.row_names},
        "variables": list(_variables(design, lang)),
        "questions": questions(derivation),
        "offers": offers(derivation),
        "values": _values(derivation, lang),
        "assumptions": {name: text.say(lang) for name, text in assumptions(derivation).items()},
        "cautions": _cautions(derivation, stated, lang),
    }


def _stated(design: Design) -> dict[str, Any]:
    """The design with what it takes from other files. Choices and facts are spelt as they were understood."""
    stated = plain({**design.written, **{table: _rows(design, table)[:ROWS_SHOWN] for table in design.row_names}})
    for (name, index), value in design.values.items():
        section, key = name.split(".")
        if isinstance(value, bool | str) and all(row < ROWS_SHOWN for row in index):
            value_at(stated, [section, *index])[key] = value
    return dict(stated)


def _rows(design: Design, table: str) -> list[Any]:
    """Of several tables for one section, those of the one that governs."""
    rows = design.written[table]
    if table in design.alternatives:
        governing = (one for one in design.alternatives[table] if one.values.items() <= design.values.items())
        rows = rows["each"][next(governing).name]
    return list(rows["rows"] if isinstance(rows, Mapping) else rows)


def _origin(design: Design, table: str, lang: Language) -> dict[str, Any]:
    """How a table in another file was read, and whether `stated` has all of it."""
    records = [record for record in design.tables if record.table == table]
    has_several = table in design.alternatives
    return {
        "records": [{**record.to_dict(lang), "source": record.source.say(lang)} for record in records],
        "is_whole": not has_several and len(design.row_names[table]) <= ROWS_SHOWN,
    }


def _variables(design: Design, lang: Language) -> Iterator[dict[str, Any]]:
    """The numbers that a study may vary, in their own units. A column comes before its cells, and parts first."""
    vocabulary = design.rulebook.vocabulary
    long_tables = tuple(f"{table}." for table, rows in design.row_names.items() if len(rows) > _ROWS_VARIED)
    values = [(key, value) for key, value in design.values.items() if not key[0].startswith(long_tables)]
    for (name, index), value in sorted(values, key=lambda item: _standing(vocabulary, *item[0])):
        quantity = vocabulary.quantities[name]
        if not isinstance(value, float):
            continue
        section = vocabulary.sections[quantity.scope].title.say(lang)
        entry: dict[str, Any] = {"title": quantity.title.say(lang), "section": section, **_with_ends(value, quantity)}
        if index == (0,):
            yield {**entry, "name": name, "is_column": True}
        yield {**entry, "name": cell_name(name, index), "row": index[0] + 1 if index else None}


def _with_ends(value: float, quantity: Quantity) -> dict[str, Any]:
    """A value in its own unit, and an interval round it to begin a plot with."""
    factor = quantity.unit.factor
    ends = [value / 2, 1.5 * value] if value else [0.0, factor]
    ends = [float(math.ceil(end)) for end in ends] if quantity.type == "integer" else ends
    return {"value": value / factor, "ends": [(end if quantity.admits(end) else value) / factor for end in ends]}


def _standing(vocabulary: Vocabulary, name: str, index: tuple[int, ...]) -> tuple[Any, ...]:
    section = name.partition(".")[0]
    part = vocabulary.part_of(section)
    return not part, bool(index), section != part, section, name if index else "", index


def _values(derivation: Derivation, lang: Language) -> dict[str, Any]:
    """Each quantity that the rules derived: its text, or a text for each row."""
    vocabulary, found = derivation.design.rulebook.vocabulary, {}
    for name, column in derivation.columns.items():
        quantity, axes = derivation.quantity(name), vocabulary.axes_of(name)
        if len(axes) > 1 or all(step.is_given for step in column.values()):
            continue
        value = derivation.value(name)
        texts = [shown_value(cell, quantity, lang) for cell in (value[:ROWS_SHOWN] if axes else [value])]
        found[name] = texts if axes else texts[0]
    return found


def _cautions(derivation: Derivation, stated: dict[str, Any], lang: Language) -> list[dict[str, Any]]:
    """Inputs that are possible but unusual, each with its path in the design."""
    design, found = derivation.design, []
    for (name, index), value in design.values.items():
        quantity = derivation.quantity(name)
        path: list[str | int] = [quantity.scope, *index, quantity.bare_name]
        if all(row < ROWS_SHOWN for row in index) and (doubt := doubt_about(value_at(stated, path), value, quantity)):
            found.append({"path": path, "text": doubt.say(lang)})
    return found


def verdict_data(result: Result, lang: Language) -> dict[str, Any]:
    derivation = result._derivation
    governing = derivation.governing
    return {
        "verdict": derivation.verdict,
        "cause": verdict_cause(derivation).say(lang),
        "failure_modes": data.failure_modes_data(derivation, lang),
        "doubts": [
            {"id": o.clause.id, "status": o.status, "text": doubt_sentence(derivation, o).say(lang)}
            for o in derivation.doubts
            if not o.missing
        ],
        "findings": [data.saying_data(derivation, outcome, lang) for outcome in derivation.findings],
        "ranges_left": [cause.say(lang) for cause in derivation.ranges_left],
        "checks": [_check(outcome, lang) for outcome in derivation.checks],
        "governing": governing.clause.id if governing else None,
        "drawings": [{"title": _unscaled(title), "svg": svg} for title, svg in result.drawings(lang).items()],
        "key_results": list(derivation.key_results),
        "warnings": [
            {"kind": labels.NOTE[note.kind].say(lang), "text": note.text.say(lang)} for note in derivation.warnings
        ],
    }


def _unscaled(caption: str) -> str:
    """A scale such as 1:200 holds on paper alone."""
    return re.sub(r"\W*\w+ \d+:\d+\W*$", "", caption)


def summary_data(result: Result, lang: Language) -> dict[str, Any]:
    """One line of a list of designs."""
    governing = result._derivation.governing
    decided = _check(governing, lang) if governing and governing.status in ("pass", "fail") else None
    return {"verdict": result.verdict, "governing": decided}


def _check(outcome: Outcome, lang: Language) -> dict[str, Any]:
    clause = outcome.clause
    return {
        "id": clause.id,
        "title": clause.title.say(lang),
        "citation": clause.citation,
        "status": outcome.status,
        "utilisation": outcome.utilisation,
        "shown": utilisation_text(outcome, lang),
        "rule_of_choice": clause.is_rule_of_choice,
    }


def clause_rows(result: Result, lang: Language) -> list[dict[str, Any]]:
    """Every clause with its reason. One that takes an answer has the path in the design at which it goes."""
    derivation = result._derivation
    answers = _answers(derivation)
    return [
        {
            **_check(outcome, lang),
            "code": outcome.clause.code,
            "kind": outcome.clause.kind,
            "reason": _reason(derivation, outcome, lang),
            "answer": answers.get(outcome.clause.id) or _blank_answer(outcome),
        }
        for outcome in derivation.outcomes
    ]


def _reason(derivation: Derivation, outcome: Outcome, lang: Language) -> str:
    has_a_saying = outcome.status in ("doubtful", "justified", "fail", "manual")
    return (derivation.saying(outcome) if has_a_saying else derivation.reason(outcome)).say(lang)


def _answers(derivation: Derivation) -> dict[str, dict[str, Any]]:
    """Under the key that the design used, which may be a paragraph or a quantity."""
    written, found = derivation.design.written, {}
    clauses = [outcome.clause for outcome in derivation.outcomes]
    requirements = [clause for clause in clauses if clause.kind == "requirement" or clause.is_recommendation]
    for key in written.get("confirm") or {}:
        for clause in clauses_named(key, requirements):
            if answer := derivation.design.answers.get(clause.id):
                found[clause.id] = {"path": ["confirm", str(key)], **answer._asdict()}
    guards = [clause for clause in clauses if clause.is_guard]
    for key, note in (written.get("justify") or {}).items():
        for clause in clauses_named(key, guards):
            found[clause.id] = {"path": ["justify", str(key)], "note": str(note)}
    return found


def _blank_answer(outcome: Outcome) -> dict[str, Any] | None:
    clause = outcome.clause
    if outcome.status == "doubtful":
        return {"path": ["justify", clause.id.removeprefix(f"{SIZE_GUARDS}/")]}
    if clause.kind == "requirement" and outcome.status in ("manual", "undetermined"):
        return {"path": ["confirm", clause.id]}
    return None


def derivation_page(result: Result, subject: str, lang: Language) -> dict[str, Any]:
    """The typeset chain behind a quantity or a clause."""
    from ..report.writer import chain_fragment

    derivation = result._derivation
    steps, outcomes = derivation.subject(subject)
    quantity = derivation.design.rulebook.vocabulary.quantities.get(subject)
    title = quantity.title.say(lang) if quantity else outcomes[0].clause.title.say(lang) if outcomes else subject
    return {"title": title, "html": chain_fragment(derivation, steps, outcomes, lang)}

"""A result as JSON data. Its keys are promised to programs: add to them, and never rename one."""

import os
from contextlib import suppress
from pathlib import Path, PurePath
from typing import Any

from ..catalogue.fingerprint import digest, fingerprint, joint_fingerprint
from ..design.design import Design
from ..evaluation.derivation import Derivation, grouped
from ..evaluation.display import row_label
from ..evaluation.outcomes import Outcome
from ..evaluation.solvers import Solved
from ..evaluation.steps import Seen, Step, steps_in
from ..expression.nodes import Node
from ..expression.printing import formula_text
from ..expression.units import si_name
from ..expression.values import Array
from ..files.located import plain
from ..text import Language
from ..version import VERSION

FORMAT = 1
_CELLS_OF_AN_OPERAND = 400  # a larger array is left to `values`, and not repeated in each step
ROWS_WORKED = 30  # beyond it, only the first row of each formula is written out


def result_data(derivation: Derivation, language: Language = "en") -> dict[str, Any]:
    design = derivation.design
    data = {
        "format": FORMAT,
        "version": VERSION,
        "title": design.title,
        "verdict": derivation.verdict,
        "extends": [PurePath(base).name for base in design.bases],
        "strict": derivation.strict,
        "codes": list(design.codes),
        "annexes": annex_data(design),
        "fingerprint": joint_fingerprint(derivation.clauses_used),
        "manual": {status: derivation.requirements(status) for status in ("manual", "undetermined", "confirmed")},
        "failure_modes": failure_modes_data(derivation, language),
        "unchecked_parts": list(derivation.unchecked_parts),
        "doubts": [saying_data(derivation, outcome, language) for outcome in derivation.doubts],
        "findings": [saying_data(derivation, outcome, language) for outcome in derivation.findings],
        "governing": derivation.governing.clause.id if derivation.governing else None,
        "warnings": [{"kind": note.kind, "text": note.text.say(language)} for note in derivation.warnings],
        "missing": missing_data(derivation),
        "values": {name: value_data(derivation, name) for name in derivation.columns},
        "clauses": [outcome_data(derivation, outcome, language) for outcome in derivation.outcomes],
        "steps": steps_data(derivation, [step for step in derivation.steps if not step.is_given], language),
        "design": plain(design.written),
        "tables": [table.to_dict(language) for table in design.tables],
        "alternatives": [{**one._asdict(), "also_open": list(one.also_open)} for one in design.standings],
        "clause_folders": [_stored_path(Path(folder), design) for folder in design.folders],
        "fingerprints": {clause.id: fingerprint(clause) for clause in derivation.clauses_used},
    }
    return data | {"checksum": digest(data)}


def _stored_path(path: Path, design: Design) -> str:
    """From the design's folder, so that a job can be moved or sent. A design given as a mapping has no folder."""
    with suppress(ValueError):  # on another drive
        if design.file:
            return PurePath(os.path.relpath(path.resolve(), Path(design.file).parent.resolve())).as_posix()
    return str(path.resolve())


def failure_modes_data(derivation: Derivation, language: Language) -> list[dict[str, Any]]:
    return [
        {"id": m.id, "part": m.part, "name": m.title.say(language), "status": m.status, "clauses": list(m.clauses)}
        for m in derivation.failure_modes
    ]


def saying_data(derivation: Derivation, outcome: Outcome, language: Language) -> dict[str, Any]:
    return {
        "id": outcome.clause.id,
        "status": outcome.status,
        "text": derivation.saying(outcome).say(language),
        "note": derivation.note(outcome) or None,
    }


def annex_data(design: Design) -> list[dict[str, Any]]:
    return [
        {
            "name": annex.name,
            "edition": annex.edition,
            "sources": list(annex.sources),
            "file": annex.file and _stored_path(Path(annex.file), design),
        }
        for annex in design.rulebook.catalogue.annexes
    ]


def missing_data(derivation: Derivation) -> list[dict[str, Any]]:
    return [{"input": m.name, "clauses": m.clauses, "alone": m.alone, "checks": m.checks} for m in derivation.missing]


def value_data(derivation: Derivation, name: str) -> dict[str, Any]:
    steps = [step for step in derivation.leads_of(name) if step.is_known]
    derived = next((step for step in steps if step.clause), steps[0])
    return {
        "value": derivation.value(name),
        "unit": si_name(derivation.quantity(name).unit),
        "clause": derived.clause.id if derived.clause else None,
        "from": _used_by(steps),
        "given": any(step.is_given for step in steps),
        "basis": derivation.weakest_basis(steps),
        "annex": derivation.source(derived).en or None,
    }


def _used_by(steps: list[Step]) -> list[str]:
    """Through a call, the quantities that the function read count too."""
    names: dict[str, None] = {}
    seen: Seen = {}
    pending = list(steps)
    for step in pending:
        for used in steps_in(step.reads, seen, leads_only=True):
            if used.arguments:
                pending.append(used)
            elif used.is_known:
                names[used.name] = None
    return list(names)


def outcome_data(derivation: Derivation, outcome: Outcome, language: Language) -> dict[str, Any]:
    clause = outcome.clause
    return {
        "id": clause.id,
        "code": clause.code,
        "refs": list(clause.refs),
        "kind": clause.kind,
        "title": clause.title.say(language),
        "status": outcome.status,
        "reason": derivation.reason(outcome).say(language),
        "missing": outcome.missing,
        "utilisation": outcome.utilisation,
        "basis": derivation.outcome_basis(outcome),
        "note": derivation.note(outcome) or None,
        "rule_of_choice": clause.is_rule_of_choice,
        "deviation": clause.is_deviation,
    }


def worked_rows(group: list[Step]) -> list[Step]:
    """The rows of a column whose working is written out."""
    return group if len(group) <= ROWS_WORKED else list({step.branch: step for step in reversed(group)}.values())[::-1]


def steps_data(derivation: Derivation, steps: list[Step], language: Language) -> list[dict[str, Any]]:
    return [_step_data(derivation, step, language) for group in grouped(steps) for step in worked_rows(group)]


def _step_data(derivation: Derivation, step: Step, language: Language) -> dict[str, Any]:
    def text(node: Node | None) -> str | None:
        return formula_text(node, language) if node else None

    working, clause = derivation.working(step), step.clause
    return {
        "name": step.name,
        "row": [row + 1 for row in step.index],
        "arguments": list(step.arguments),
        "clause": clause.id if clause else None,
        "code": clause.code if clause else None,
        "refs": list(clause.refs) if clause else [],
        "equation": step.equation or None,
        "condition": text(working.condition),
        "formula": text(working.formula),
        "substitution": text(working.substitution),
        "result": text(working.result),
        "value": step.value if working.result else None,
        "utilisation": step.utilisation,
        "governing": [row_label(derivation.design, *row).say(language) for row in working.governing],
        "solvers": [_solver_data(solved, language) for solved in derivation.solvers(step)],
        "basis": derivation.basis(step),
        "annex": derivation.source(step).say(language) or None,
    }


def _solver_data(solved: Solved, language: Language) -> dict[str, Any]:
    def plain_value(value: Any) -> Any:
        if isinstance(value, Array):
            return value.data.tolist() if value.data.size <= _CELLS_OF_AN_OPERAND else None
        return value

    inputs = [{"formula": formula_text(node, language), "value": plain_value(x)} for node, x in solved.inputs]
    return {"function": solved.name, "inputs": inputs, "found": plain_value(solved.found)}

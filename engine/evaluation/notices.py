"""What a signer must be told beside the verdict."""

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ..catalogue.annex import RECOMMENDED
from ..catalogue.clause import BASES, Note
from ..catalogue.rulebook import names_in
from ..design.values import implausible
from ..text import Text, join
from .evaluator import Evaluator
from .steps import Step

if TYPE_CHECKING:
    from .derivation import Derivation

_NEAR = 0.1
BASIS_NAMES = {
    "text": Text("text", "texto"),
    "derived": Text("derived", "deducida"),
    "secondary": Text("secondary", "secundaria"),
    "unconfirmed": Text("unconfirmed", "sin confirmar"),
}
_WEAK = {
    "derived": Text("Rebuilt from mechanics: {x}.", "Reconstruido a partir de la mecánica: {x}."),
    "secondary": Text("Taken from a secondary source: {x}.", "Tomado de una fuente secundaria: {x}."),
    "unconfirmed": Text(
        "Not confirmed by any source; check against the standard: {x}.",
        "Sin confirmar en ninguna fuente; compruébelo en la norma: {x}.",
    ),
}


def warnings_of(derivation: "Derivation") -> list[Note]:
    rulebook = derivation.design.rulebook
    notes = [
        *derivation.design.warnings,
        *_idle_justifications(derivation),
        *_deviations(derivation),
        *_overrides(derivation),
        *_contradictions(derivation),
    ]
    notes += [*_unused(derivation), *_unusual_in_annexes(derivation)]
    notes += [note for code in rulebook.codes for note in code.notes]
    notes += [note for annex in rulebook.catalogue.annexes for note in annex.notes]
    used = [(step.clause, step.notes) for step in derivation.steps if step.clause]
    used += [(o.clause, o.clause.notes) for o in derivation.outcomes if o.status in ("manual", "confirmed")]
    citations: dict[Note, dict[str, None]] = {}
    for clause, own in used:
        for note in own:
            citations.setdefault(note, {})[clause.citation] = None
    notes += [Note(note.kind, join(": ", ["; ".join(cited), note.text])) for note, cited in citations.items()]
    decisive = _decisive_steps(derivation)
    return list(dict.fromkeys([*notes, *_not_on_file(derivation, decisive), *_weak_bases(derivation, decisive)]))


def _decisive_steps(derivation: "Derivation") -> list[Step]:
    """Those behind the checks and key results. Every other step still shows its own basis and annex."""
    ends = [step for outcome in derivation.checks for step in outcome.steps]
    ends += [step for name in derivation.key_results for step in derivation.steps_of(name)]
    return derivation.chain(ends or derivation.steps)


def _idle_justifications(derivation: "Derivation") -> Iterator[Note]:
    """Left in place, such a note would answer a later doubt that nobody has seen."""
    text = Text(
        'The note on {x} under "justify" answers no doubt. Remove it.',
        'La nota sobre {x} en "justify" no responde a ninguna duda. Quítela.',
    )
    raised = {outcome.clause.id for outcome in derivation.doubts}
    for name in derivation.design.justifications:
        if name not in raised:
            yield Note("warning", text.fill(x=name))


def _deviations(derivation: "Derivation") -> Iterator[Note]:
    text = Text(
        "Annex {annex} changes {x}, which the standard does not leave to national choice.",
        "El anejo {annex} modifica {x}, que la norma no deja a elección nacional.",
    )
    for outcome in derivation.outcomes:
        clause = outcome.clause
        # Switching a clause off is a deviation too, so one whose conditions changed is named even if idle.
        in_play = not clause.part or clause.part in derivation.design.sections
        if clause.is_deviation and in_play and (clause.annex or outcome.status != "not_applicable"):
            annexes = dict.fromkeys(name for name in (clause.annex, *(d.annex for d in clause.definitions)) if name)
            yield Note("deviation", text.fill(annex=", ".join(annexes), x=f"{clause.citation} ({clause.id})"))


def _overrides(derivation: "Derivation") -> Iterator[Note]:
    text = Text("{name} is given, and takes the place of {x}.", "{name} viene dado y prevalece sobre {x}.")
    quantities = derivation.design.rulebook.vocabulary.quantities
    for outcome in derivation.outcomes:
        for name in sorted({step.name for step in outcome.steps if step.is_given}):
            by_annex = [d.annex for d in outcome.clause.definitions if d.target == name and d.annex]
            if by_annex or not quantities[name].is_input:
                annex = (
                    Text("the value of annex {x}", "el valor del anejo {x}").fill(x=by_annex[0]) if by_annex else None
                )
                yield Note("given", text.fill(name=name, x=annex or outcome.clause.citation))


def _contradictions(derivation: "Derivation") -> Iterator[Note]:
    """An input that is usually given draws no warning, unless the other inputs lead to another value."""
    text = Text(
        "{name} is given as {given}, but the other inputs lead to {derived} ({x}).",
        "{name} viene dado como {given}, pero los demás datos llevan a {derived} ({x}).",
    )
    evaluator, named = Evaluator(derivation.design), set()
    for step in derivation.steps:
        if not step.is_given or step.name in named or not derivation.quantity(step.name).is_input:
            continue
        other, quantity = evaluator.derive(step.name, step.index), derivation.quantity(step.name)
        given, derived = step.value, other.value
        if not other.clause or not isinstance(given, float | str) or not isinstance(derived, float | str):
            continue
        if not _are_near(given, derived) and not _is_default(other):
            named.add(step.name)
            name = join(", ", [step.name, derivation.row_label(step)])
            shown = {"given": quantity.text(given), "derived": quantity.text(derived, 4)}
            yield Note("given", text.fill(name=name, x=other.clause.citation, **shown))


def _are_near(given: float | str, derived: float | str) -> bool:
    if isinstance(given, str) or isinstance(derived, str):
        return given == derived
    return math.isclose(given, derived, rel_tol=_NEAR)


def _unused(derivation: "Derivation") -> Iterator[Note]:
    """Only numbers: one that no rule reads may be a load or a limit that its author believes was checked."""
    design = derivation.design
    given = {name for name, _ in design.values if derivation.quantity(name).type == "number"}
    names = sorted(name for name in given - derivation.wanted if design.rulebook.is_asked_for(name))
    if names:
        text = Text("Given, but used by no rule that applies: {x}.", "Datos que ninguna regla aplicable usa: {x}.")
        yield Note("unchecked", text.fill(x=", ".join(names)))


def _unusual_in_annexes(derivation: "Derivation") -> Iterator[Note]:
    for step in derivation.steps:
        if step.branch and step.branch.annex and step.formula and step.formula.op == "number":
            doubt = implausible(step.formula.value, derivation.quantity(step.name))
            yield from [Note("implausible", join(": ", [derivation.source(step), doubt]))] if doubt else ()


def _is_default(step: Step) -> bool:
    assert step.branch and step.branch.then
    return step.branch.when is None and not any(names_in([step.branch.then]))


def _not_on_file(derivation: "Derivation", steps: list[Step]) -> Iterator[Note]:
    annex = derivation.annex_name
    defaults = [s for s in steps if s.branch and not s.branch.annex]
    names = sorted({step.name for step in defaults if step.clause and step.clause.kind == "parameter"})
    if names and annex != RECOMMENDED:
        text = Text(
            "Annex {annex} has no value on file, and the recommended one was used, for: {x}.",
            "El anejo {annex} no tiene valor registrado, y se ha usado el recomendado, para: {x}.",
        )
        yield Note("recommended", text.fill(annex=annex, x=", ".join(names)))


def _weak_bases(derivation: "Derivation", steps: list[Step]) -> Iterator[Note]:
    for basis in reversed(BASES[1:]):
        clauses = {step.clause for step in steps if step.clause and derivation.own_basis(step) == basis}
        by_code: dict[str, dict[str, None]] = {}
        for clause in sorted(clauses, key=lambda clause: (clause.code, clause.order)):
            by_code.setdefault(clause.code, {}).update(dict.fromkeys(clause.refs[:1]))
        if by_code:
            cited = "; ".join(f"{code} {', '.join(refs)}".strip() for code, refs in by_code.items())
            yield Note("basis", _WEAK[basis].fill(x=cited))

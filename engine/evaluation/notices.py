"""What a signer must be told beside the verdict."""

import math
from collections.abc import Iterator

from ..catalogue.annex import RECOMMENDED
from ..catalogue.clause import BASES, Note
from ..catalogue.rulebook import names_in
from ..catalogue.seniority import ASIDE
from ..catalogue.twins import left_twins
from ..design.values import implausible
from ..text import Text, join
from .outcomes import UNDECIDED
from .steps import Step, chain_of
from .trace import Trace
from .worst import standings_note

_NEAR = 0.1
_DEPARTS = Text("{title}, which departs from {x}.", "{title}, lo que se aparta de {x}.")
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


def warnings_of(trace: Trace) -> list[Note]:
    rulebook = trace.design.rulebook
    notes = [
        *standings_note(trace.design),
        *trace.design.warnings,
        *_names_taken(trace),
        *_idle_justifications(trace),
        *_deviations(trace),
        *_twins_left(trace),
        *_overrides(trace),
        *_contradictions(trace),
    ]
    notes += [*_unused(trace), *_unusual_in_annexes(trace)]
    notes += [note for code in rulebook.codes for note in code.notes]
    notes += [note for annex in rulebook.catalogue.annexes for note in annex.notes]
    used = [(step.clause, step.notes) for step in trace.leads if step.clause]
    used += [(o.clause, o.clause.notes) for o in trace.outcomes if o.status in ("manual", "confirmed")]
    citations: dict[Note, dict[str, None]] = {}
    for clause, own in used:
        for note in own:
            citations.setdefault(note, {})[clause.citation] = None
    notes += [Note(note.kind, join(": ", ["; ".join(cited), note.text])) for note, cited in citations.items()]
    return list(dict.fromkeys([*notes, *_not_on_file(trace), *_weak_bases(trace, _decisive_steps(trace))]))


def _decisive_steps(trace: Trace) -> list[Step]:
    """Those behind the checks and key results. Every other step still shows its own basis and annex."""
    ends = [step for outcome in trace.outcomes if outcome.clause.is_check for step in outcome.leads]
    ends += [step for name in trace.key_results for step in trace.leads_of(name)]
    return [step for step in chain_of(ends or trace.leads, leads_only=True) if step.is_known]


def _names_taken(trace: Trace) -> Iterator[Note]:
    text = Text(
        "Your own rules declare {x}, and only they read it. The catalogue's of that name is now {aside}.",
        "Sus propias reglas declaran {x}, y solo ellas lo leen. El del catálogo se llama ahora {aside}.",
    )
    for name in trace.design.rulebook.catalogue.names_taken:
        if "/" not in name:
            yield Note("warning", text.fill(x=name, aside=name + ASIDE))


def _idle_justifications(trace: Trace) -> Iterator[Note]:
    """Left in place, such a note would answer a later doubt that nobody has seen."""
    text = Text(
        'The note on {x} under "justify" answers no doubt. Remove it.',
        'La nota sobre {x} en "justify" no responde a ninguna duda. Quítela.',
    )
    raised = {o.clause.id for o in trace.outcomes if o.status in ("doubtful", "justified", *UNDECIDED)}
    for name in trace.design.justifications:
        if name not in raised:
            yield Note("warning", text.fill(x=name))


def _deviations(trace: Trace) -> Iterator[Note]:
    text = Text(
        "Annex {annex} changes {x}, which the standard does not leave to national choice.",
        "El anejo {annex} modifica {x}, que la norma no deja a elección nacional.",
    )
    for outcome in trace.outcomes:
        clause = outcome.clause
        # Switching a clause off is a deviation too, so one whose conditions changed is named even if idle.
        in_play = not clause.part or clause.part in trace.design.sections
        if clause.is_deviation and in_play and (clause.annex or outcome.status != "not_applicable"):
            annexes = dict.fromkeys(name for name in (clause.annex, *(d.annex for d in clause.definitions)) if name)
            if not annexes:
                yield Note("deviation", _DEPARTS.fill(x=clause.citation, title=clause.title))
                continue
            yield Note("deviation", text.fill(annex=", ".join(annexes), x=f"{clause.citation} ({clause.id})"))


def _twins_left(trace: Trace) -> Iterator[Note]:
    text = Text(
        "Annex {annex} changes {changed}, but this design uses {left}, which it does not change.",
        "El anejo {annex} modifica {changed}, pero este proyecto usa {left}, que no modifica.",
    )
    twins = left_twins(trace.design.rulebook.catalogue)
    used = {step.clause for step in trace.leads if not step.is_given} if twins else set()
    for twin in twins:
        if twin.left in used:
            yield Note("warning", text.fill(annex=twin.annex, changed=twin.changed.id, left=twin.left.id))


def _overrides(trace: Trace) -> Iterator[Note]:
    text = Text("{name} is given, and takes the place of {x}.", "{name} viene dado y prevalece sobre {x}.")
    quantities = trace.design.rulebook.vocabulary.quantities
    for outcome in trace.outcomes:
        for name in sorted({step.name for step in outcome.leads if step.is_given}):
            by_annex = [d.annex for d in outcome.clause.definitions if d.target == name and d.annex]
            if by_annex or not quantities[name].is_input:
                annex = (
                    Text("the value of annex {x}", "el valor del anejo {x}").fill(x=by_annex[0]) if by_annex else None
                )
                yield Note("given", text.fill(name=name, x=annex or outcome.clause.citation))


def _contradictions(trace: Trace) -> Iterator[Note]:
    """An input that is usually given draws no warning, unless the other inputs lead to another value."""
    text = Text(
        "{name} is given as {given}, but the other inputs lead to {derived} ({x}).",
        "{name} viene dado como {given}, pero los demás datos llevan a {derived} ({x}).",
    )
    given_names = dict.fromkeys(step.name for step in trace.leads if step.is_given)
    derivable = [n for n in given_names if trace.quantity(n).is_input and n in trace.design.rulebook.definers]
    named = set()
    for step in (step for name in derivable for step in trace.steps_of(name)):
        if not step.is_given or step.name in named:
            continue
        other, quantity = trace.instead_of(step), trace.quantity(step.name)
        given, derived = step.value, other.value
        if not other.clause or not isinstance(given, float | str) or not isinstance(derived, float | str):
            continue
        if not _are_near(given, derived) and not _is_default(other):
            named.add(step.name)
            name = join(", ", [step.name, trace.row_label(step)])
            shown = {"given": quantity.text(given), "derived": quantity.text(derived, 4)}
            yield Note("given", text.fill(name=name, x=other.clause.citation, **shown))


def _are_near(given: float | str, derived: float | str) -> bool:
    if isinstance(given, str) or isinstance(derived, str):
        return given == derived
    return math.isclose(given, derived, rel_tol=_NEAR)


def _unused(trace: Trace) -> Iterator[Note]:
    """Only numbers: one that no rule reads may be a load or a limit that its author believes was checked."""
    design = trace.design
    given = {name for name, _ in design.values if trace.quantity(name).type == "number"}
    names = sorted(name for name in given - trace.wanted if design.rulebook.is_asked_for(name))
    if names:
        text = Text("Given, but used by no rule that applies: {x}.", "Datos que ninguna regla aplicable usa: {x}.")
        yield Note("unchecked", text.fill(x=", ".join(names)))


def _unusual_in_annexes(trace: Trace) -> Iterator[Note]:
    for step in trace.leads:
        if step.branch and step.branch.annex and step.formula and step.formula.op == "number":
            doubt = implausible(step.formula.value, trace.quantity(step.name))
            yield from [Note("implausible", join(": ", [trace.source(step), doubt]))] if doubt else ()


def _is_default(step: Step) -> bool:
    assert step.branch and step.branch.then
    return step.branch.when is None and not any(names_in([step.branch.then]))


def _not_on_file(trace: Trace) -> Iterator[Note]:
    annex = trace.annex_name
    defaults = [step for step in trace.leads if step.branch and not step.branch.annex]
    names = sorted({step.name for step in defaults if step.clause and step.clause.kind == "parameter"})
    if names and annex != RECOMMENDED:
        text = Text(
            "Annex {annex} has no value on file, and the recommended one was used, for: {x}.",
            "El anejo {annex} no tiene valor registrado, y se ha usado el recomendado, para: {x}.",
        )
        yield Note("recommended", text.fill(annex=annex, x=", ".join(names)))


def _weak_bases(trace: Trace, steps: list[Step]) -> Iterator[Note]:
    for basis in reversed(BASES[1:]):
        clauses = {step.clause for step in steps if step.clause and trace.own_basis(step) == basis}
        by_code: dict[str, dict[str, None]] = {}
        for clause in sorted(clauses, key=lambda clause: (clause.code, clause.order)):
            by_code.setdefault(clause.code, {}).update(dict.fromkeys(clause.refs[:1]))
        if by_code:
            cited = "; ".join(f"{code} {', '.join(refs)}".strip() for code, refs in by_code.items())
            yield Note("basis", _WEAK[basis].fill(x=cited))

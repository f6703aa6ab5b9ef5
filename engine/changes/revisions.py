"""Two revisions of a design: the inputs that changed, and what each did to values and checks."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..catalogue.fingerprint import joint_fingerprint
from ..catalogue.vocabulary import Quantity
from ..design.answers import STATES
from ..design.design import Design
from ..design.title_block import KEYS as TITLE_BLOCK_KEYS
from ..errors import InputError
from ..evaluation.derivation import Derivation, evaluate
from ..expression.values import Array
from ..text import NO_TEXT, Text, join, same
from .comparison import ABSENT, IDLE, same_value

_JUDGED = ("check", "guard", "requirement")


class Standing(NamedTuple):
    title: Text
    kind: str
    status: str = ABSENT
    utilisation: float | None = None


class Snapshot(NamedTuple):
    """What a result says, whether it is stored or just evaluated."""

    verdict: str
    values: Mapping[str, Any]  # those that the rules derive
    standings: Mapping[str, Standing]  # of checks, guards and requirements


class Revision(NamedTuple):
    name: str
    derivation: Derivation
    snapshot: Snapshot
    is_reproduced: bool = True  # false for a stored result that today's rules do not give again


class CheckChange(NamedTuple):
    id: str
    before: Standing
    after: Standing


class ValueChange(NamedTuple):
    quantity: Quantity
    before: Any
    after: Any


class Effect(NamedTuple):
    verdicts: tuple[str, str]
    checks: list[CheckChange]
    values: list[ValueChange]


@dataclass(frozen=True)
class InputChange:
    name: str  # a quantity, a table, a part, or a key of the design's heading
    title: Text
    before: Any  # in SI if `quantity` is set, and else words
    after: Any
    quantity: Quantity | None = None
    effect: Effect | None = None  # of this change alone, made to the earlier revision


Edit = Callable[[Design], Design]


def snapshot_of(derivation: Derivation) -> Snapshot:
    given = {name for name, _ in derivation.design.values}
    values = {name: derivation.value(name) for name in derivation.columns if name not in given}
    standings = {
        o.clause.id: Standing(o.clause.title, o.clause.kind, o.status, o.utilisation)
        for o in derivation.outcomes
        if o.clause.kind in _JUDGED
    }
    return Snapshot(derivation.verdict, values, standings)


def stored_snapshot(stored: Mapping[str, Any], now: Derivation) -> Snapshot:
    """As it was signed. Today's rules only lend their titles, which they have in both languages."""
    titles = {outcome.clause.id: outcome.clause.title for outcome in now.outcomes}
    values = {name: entry["value"] for name, entry in stored["values"].items() if not entry.get("given")}
    standings = {
        c["id"]: Standing(titles.get(c["id"]) or same(str(c.get("title"))), c["kind"], c["status"], c["utilisation"])
        for c in stored["clauses"]
        if c.get("kind") in _JUDGED
    }
    return Snapshot(stored["verdict"], values, standings)


class Revisions:
    def __init__(self, before: Revision, after: Revision) -> None:
        self.before, self.after = before, after
        self._old, self._new = before.derivation.design, after.derivation.design
        self._quantities = self._old.rulebook.vocabulary.quantities | self._new.rulebook.vocabulary.quantities
        self.effect = self._effect(before.snapshot, after.snapshot)
        start = snapshot_of(before.derivation)
        edits = [*self._rules(), *self._sections(), *self._values(), *self._notes()]
        self.calculated = [replace(change, effect=self._alone(edit, start)) for change, edit in edits]
        self.inputs = [*self.calculated, *self._wording()]

    def _alone(self, edit: Edit, start: Snapshot) -> Effect | None:
        """None where the change needs others beside it, as an input that only the new annex declares."""
        design = edit(self._old)
        vocabulary = design.rulebook.vocabulary
        names = {name for name, _ in design.values}
        if not names <= vocabulary.quantities.keys() or not design.sections <= vocabulary.sections.keys():
            return None
        try:
            return self._effect(start, snapshot_of(evaluate(design, self.before.derivation.strict)))
        except InputError:
            return None

    def _effect(self, before: Snapshot, after: Snapshot) -> Effect:
        checks = []
        for name, either in {**before.standings, **after.standings}.items():
            absent = Standing(either.title, either.kind)
            change = CheckChange(name, before.standings.get(name, absent), after.standings.get(name, absent))
            if _has_moved(change):
                checks.append(change)
        values = [
            ValueChange(self._quantities.get(name) or Quantity(name), before.values.get(name), after.values.get(name))
            for name in {**before.values, **after.values}
            if not same_value(before.values.get(name), after.values.get(name))
        ]
        checks.sort(key=_most_telling_first)
        values.sort(key=lambda change: not change.quantity.is_key)
        return Effect((before.verdict, after.verdict), checks, values)

    def _rules(self) -> Iterator[tuple[InputChange, Edit]]:
        before, after = (_rules_named(design) for design in (self._old, self._new))
        fingerprints = [joint_fingerprint(design.rulebook.clauses) for design in (self._old, self._new)]
        if before == after and fingerprints[0] != fingerprints[1]:
            before, after = f"{before} ({fingerprints[0]})", f"{after} ({fingerprints[1]})"
        if before != after:
            change = InputChange("rules", Text("Codes and annex", "Normas y anejo"), same(before), same(after))
            yield change, lambda design: replace(design, rulebook=self._new.rulebook, codes=self._new.codes)

    def _replaced_whole(self) -> list[str]:
        """Parts and tables that come or go, and tables with another number of rows."""
        sections = self._old.rulebook.vocabulary.sections | self._new.rulebook.vocabulary.sections
        return [
            name
            for name, section in sections.items()
            if section.kind != "data" and _extent(self._old, name) != _extent(self._new, name)
        ]

    def _sections(self) -> Iterator[tuple[InputChange, Edit]]:
        for name in self._replaced_whole():
            holder = self._new if name in self._new.sections else self._old
            title = holder.rulebook.vocabulary.title_of(name)
            change = InputChange(name, title, _extent(self._old, name), _extent(self._new, name))
            yield change, self._taking({q.name for q in self._quantities.values() if q.scope == name}, name)

    def _values(self) -> Iterator[tuple[InputChange, Edit]]:
        whole = self._replaced_whole()
        for name in dict.fromkeys(name for design in (self._old, self._new) for name, _ in design.values):
            quantity = self._quantities[name]
            before, after = (_given(design, quantity) for design in (self._old, self._new))
            if quantity.scope not in whole and not same_value(before, after):
                yield InputChange(name, quantity.title, before, after, quantity), self._taking({name}, quantity.scope)

    def _taking(self, names: set[str], section: str) -> Edit:
        """The edit that takes some quantities of one section from the later revision."""
        new = self._new

        def edit(design: Design) -> Design:
            values = {key: value for key, value in design.values.items() if key[0] not in names}
            values |= {key: value for key, value in new.values.items() if key[0] in names}
            is_gone = section in self._replaced_whole() and section not in new.sections
            sections = design.sections - {section} if is_gone else design.sections | {section}
            rows = {table: labels for table, labels in design.row_names.items() if table != section}
            rows |= {section: new.row_names[section]} if section in new.row_names else {}
            return replace(design, values=values, sections=sections, row_names=rows)

        return edit

    def _notes(self) -> Iterator[tuple[InputChange, Edit]]:
        old, new = self._old, self._new
        for name in {**old.answers, **new.answers}:
            before, after = (_answer(design, name) for design in (old, new))
            if before != after:
                change = InputChange(f"confirm {name}", Text("Manual requirement", "Requisito manual"), before, after)
                yield change, _taking_note("answers", name, new)
        for name in {**old.justifications, **new.justifications}:
            before, after = (same(design.justifications.get(name, "")) for design in (old, new))
            if before != after:
                change = InputChange(
                    f"justify {name}", Text("Answer to a doubt", "Respuesta a una duda"), before, after
                )
                yield change, _taking_note("justifications", name, new)

    def _wording(self) -> Iterator[InputChange]:
        """What is printed and enters no calculation."""
        before, after = _printed(self._old), _printed(self._new)
        for name in before:
            if before[name] != after[name]:
                yield InputChange(name, NO_TEXT, same(before[name]), same(after[name]))


def _has_moved(change: CheckChange) -> bool:
    statuses = {change.before.status, change.after.status}
    if statuses <= {*IDLE, "computed"}:
        return False
    return len(statuses) > 1 or not same_value(change.before.utilisation, change.after.utilisation)


def _most_telling_first(change: CheckChange) -> tuple[bool, bool, bool, float]:
    statuses = (change.before.status, change.after.status)
    is_unchanged = statuses[0] == statuses[1]
    return "fail" not in statuses, change.after.kind == "requirement", is_unchanged, -(change.after.utilisation or 0)


def _rules_named(design: Design) -> str:
    chain = " > ".join(annex.name for annex in design.rulebook.catalogue.annexes)
    return f"{', '.join(sorted(design.codes))}; {chain}"


def _extent(design: Design, section: str) -> Text:
    if section in design.row_names:
        return Text("rows: {n}", "filas: {n}").fill(n=len(design.row_names[section]))
    return Text("present", "presente") if section in design.sections else NO_TEXT


def _given(design: Design, quantity: Quantity) -> Any:
    def cell(*index: int) -> Any:
        value = design.values.get((quantity.name, index))
        return value.data.tolist() if isinstance(value, Array) else value

    rows = design.row_names.get(quantity.scope)
    return cell() if rows is None else [cell(row) for row in range(len(rows))]


def _answer(design: Design, name: str) -> Text:
    answer = design.answers.get(name)
    return join(": ", [STATES[answer.state], answer.words]) if answer else NO_TEXT


def _taking_note(field: str, name: str, source: Design) -> Edit:
    def edit(design: Design) -> Design:
        notes: Any = {key: note for key, note in getattr(design, field).items() if key != name}
        notes |= {key: note for key, note in getattr(source, field).items() if key == name}
        return replace(design, **{field: notes})

    return edit


def _printed(design: Design) -> dict[str, str]:
    block = design.written.get("document") or {}
    words = {key: str(design.written.get(key) or "") for key in ("title", "notes")}
    return words | {f"document.{key}": str(block.get(key) or "") for key in TITLE_BLOCK_KEYS}

"""The verdict, and the failure modes that it does and does not cover."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..catalogue.clause import Clause
from ..catalogue.vocabulary import FailureMode, Vocabulary
from ..design.design import Design
from ..text import Text
from .outcomes import UNDECIDED, Outcome, offers_inputs
from .walker import V, Walker

DECIDED = frozenset({"pass", "fail"})


class Coverage(NamedTuple):
    """How one failure mode stands."""

    id: str
    part: str  # or a section of data, for a mode of the ground
    title: Text
    status: str  # checked, confirmed or not_covered
    clauses: tuple[str, ...]  # those that cover it and may apply


def verdict_of(
    logic: Walker[V], clauses: Sequence[Clause], has: Callable[[Clause, Collection[str]], V], strict: bool, is_held: V
) -> V:
    """In any arithmetic. `has` tells whether a clause has one of some statuses; `is_held` rules out a pass."""
    checks = [clause for clause in clauses if clause.is_check]

    def is_undecided(among: Iterable[Clause]) -> V:
        return logic.opposite(logic.some(has(check, DECIDED) for check in among))

    def open_points() -> Iterator[V]:
        yield from (is_held, is_undecided(checks))
        for clause in clauses:
            if statuses := holding_back(clause, logic.vocabulary, strict):
                yield has(clause, statuses)
        for part in parts_to_check(logic.design):
            yield is_undecided(check for check in checks if part in parts_checked_by(check, logic.vocabulary))

    fails = logic.some(has(clause, ["fail"]) for clause in clauses if clause.is_check or clause.kind == "requirement")
    return logic.first_word(
        [(fails, "fail"), (logic.some(open_points()), "incomplete"), (logic.constant(True), "pass")]
    )


@lru_cache(maxsize=16_384)
def holding_back(clause: Clause, vocabulary: Vocabulary, strict: bool) -> frozenset[str]:
    """The statuses of a clause that leave a design incomplete."""
    if clause.check:
        return UNDECIDED | {"doubtful"}
    if clause.kind == "requirement":
        return frozenset({"manual", "undetermined"} if strict else ())
    return frozenset(() if offers_inputs(clause, vocabulary) else {"out_of_range"})


@lru_cache(maxsize=64)
def _parts_of_modes(vocabulary: Vocabulary) -> dict[str, str]:
    return {name: vocabulary.part_of(mode.scope) for name, mode in vocabulary.failure_modes.items()}


def parts_to_check(design: Design) -> list[str]:
    """The parts of the design that declare how they can fail."""
    declaring = dict.fromkeys(_parts_of_modes(design.rulebook.vocabulary).values())
    return [part for part in declaring if part in design.sections]


def parts_checked_by(clause: Clause, vocabulary: Vocabulary) -> set[str]:
    if _is_its_own_mode(clause):
        return {clause.part}
    modes = clause.covers if clause.is_check else ()
    return {_parts_of_modes(vocabulary)[name] for name in modes}


def _is_its_own_mode(clause: Clause) -> bool:
    """An office's check need not name a failure mode."""
    return clause.is_check and not clause.covers and not clause.is_rule_of_choice


def unchecked_parts(outcomes: Sequence[Outcome], design: Design) -> list[str]:
    decided = [outcome.clause for outcome in outcomes if outcome.status in DECIDED]
    checked = {part for clause in decided for part in parts_checked_by(clause, design.rulebook.vocabulary)}
    return [part for part in parts_to_check(design) if part not in checked]


def coverage_of(
    in_play: Sequence[Outcome], design: Design, is_ruled_out: Callable[[FailureMode], bool]
) -> Iterator[Coverage]:
    vocabulary = design.rulebook.vocabulary
    by_mode: dict[str, list[Outcome]] = {}
    for outcome in in_play:
        for name in set(outcome.clause.covers):
            by_mode.setdefault(name, []).append(outcome)
    for name, own_part in _parts_of_modes(vocabulary).items():
        mode = vocabulary.failure_modes[name]
        part, covering = own_part or mode.scope, by_mode.get(name, [])
        is_decided = covering and any(outcome.status in DECIDED for outcome in covering)
        if is_decided or (part in design.sections and not is_ruled_out(mode)):
            yield _coverage(mode.name, part, mode.title, covering)
    for outcome in in_play:
        clause = outcome.clause
        if _is_its_own_mode(clause):
            yield _coverage(clause.id, clause.part or clause.scope, clause.title, [outcome])


def _coverage(name: str, part: str, title: Text, covering: list[Outcome]) -> Coverage:
    checks = {outcome.status for outcome in covering if outcome.clause.is_check}
    if "fail" in checks or checks == {"pass"}:
        status = "checked"
    elif {outcome.status for outcome in covering} == {"confirmed"}:
        status = "confirmed"
    else:
        status = "not_covered"
    return Coverage(name, part, title, status, tuple(outcome.clause.id for outcome in covering))

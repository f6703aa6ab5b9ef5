"""The status of a clause in one row, in any arithmetic."""

from collections.abc import Callable, Iterator
from functools import partial

from ..catalogue.clause import Clause
from ..catalogue.vocabulary import Vocabulary
from ..design.design import Design
from .batches import Cells
from .rules import Rules
from .walker import V

# Worst first: a clause has the status of its worst row.
STATUSES = (
    "fail",
    "doubtful",
    "out_of_range",
    "missing_input",
    "undetermined",
    "manual",
    "justified",
    "pass",
    "confirmed",
    "computed",
    "informative",
    "not_applicable",
)
IDLE = ("not_applicable", "informative")
UNDECIDED = frozenset({"out_of_range", "missing_input", "undetermined"})


def status_of(rules: Rules[V], clause: Clause, cells: Cells, applies: V, result: Callable[[], V]) -> V:
    """`result` is the condition of a check or guard; of a formula, something that is unknown if any value is."""
    return rules.first_word(_statuses(rules, clause, cells, applies, result))


def _statuses(
    rules: Rules[V], clause: Clause, cells: Cells, applies: V, result: Callable[[], V]
) -> Iterator[tuple[V, str]]:
    always = rules.constant(True)
    if applies is not always:
        yield rules.opposite(rules.some([rules.is_unknown(applies), applies])), "not_applicable"
    if clause.kind == "informative":
        yield always, "informative"
    elif clause.kind == "requirement":
        if answered := rules.design.answered_status(clause.id):
            yield always, answered
        yield rules.is_unknown(applies), "undetermined"  # even out of range: it withholds no verdict either way
        yield always, "manual"
    else:
        if applies is not always:
            yield from _while_undecided(rules, clause, cells, applies)
        found = result()
        yield rules.is_out_of_range(found), "out_of_range"
        yield rules.is_unknown(found), "missing_input"
        if clause.check:
            where_it_holds, elsewhere = statuses_of(clause, rules.design)
            yield from ((found, where_it_holds), (always, elsewhere))
        yield always, "computed"


def _while_undecided(rules: Rules[V], clause: Clause, cells: Cells, applies: V) -> Iterator[tuple[V, str]]:
    is_open = rules.is_unknown(applies)
    if clause.definitions:
        is_open = rules.either(is_open, partial(_is_needed, rules, clause, cells), lambda: is_open)
    yield rules.either(is_open, partial(rules.is_out_of_range, applies), lambda: is_open), "out_of_range"
    yield is_open, "undetermined"


def _is_needed(rules: Rules[V], clause: Clause, cells: Cells) -> V:
    """A formula whose values are all given need not be decided."""
    return rules.opposite(rules.every(rules.is_given(d.target, cells) for d in clause.definitions))


def statuses_of(clause: Clause, design: Design) -> tuple[str, str]:
    """Of a check or a guard, where its condition holds and where it does not."""
    if clause.is_check:
        return "pass", "fail"
    return "computed", "justified" if clause.id in design.justifications else "doubtful"


def offers_inputs(clause: Clause, vocabulary: Vocabulary) -> bool:
    """Such a clause bears on the verdict only through what uses it."""
    return bool(clause.definitions) and all(vocabulary.quantities[d.target].is_input for d in clause.definitions)

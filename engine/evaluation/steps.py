"""The records that an evaluation leaves."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple, cast

from ..catalogue.clause import Branch, Clause, Definition, Note
from ..design.design import Index
from ..expression.nodes import Node
from ..expression.values import Known, Unknown, Value

# Steps, batches, and lists of them: a sum shares its list with every row that uses it.
Reads = list[Any]
Seen = dict[int, Any]  # by id; each is kept alive, or a later object might be taken for it


@dataclass(slots=True)
class Frame:
    """Where a formula is being evaluated."""

    clause: Clause | None = None
    rows: dict[str, Any] = field(default_factory=dict)  # the current row of each table; in a batch, an array of them
    arguments: dict[str, Any] = field(default_factory=dict)
    reads: Reads = field(default_factory=list)
    definition: Definition | None = None  # the one that applied
    branch: Branch | None = None  # the case that was taken

    def aside(self) -> "Frame":
        """The same place, for an evaluation that is no part of the step's own reads."""
        return Frame(self.clause, self.rows, self.arguments)

    def at(self, table: str, row: Any) -> "Frame":
        return Frame(self.clause, {**self.rows, table: row}, self.arguments, self.reads)


def frame_of(clause: Clause, cells: tuple[Any, ...]) -> Frame:
    return Frame(clause, dict(zip(clause.axes, cells, strict=False)) if cells else {}, {}, [])


@dataclass(slots=True, eq=False)  # not frozen only because that would triple the cost of making one
class Step:
    """One value: an input, a quantity in one row, one call of a function, or a check, named by its clause's id."""

    name: str
    index: Index
    value: Value
    arguments: tuple[Known, ...] = ()
    clause: Clause | None = None
    definition: Definition | None = None
    branch: Branch | None = None
    reads: Iterable[Any] = ()
    is_given: bool = False
    utilisation: float | None = None
    lacks: Unknown | None = None  # what the formula lacked, where `value` asks for the quantity itself
    lead: "Step | None" = None  # in a row of a batch, the step that stands for all its rows

    @property
    def is_known(self) -> bool:
        return type(self.value) is not Unknown

    @property
    def formula(self) -> Node | None:
        if self.definition:
            return self.branch.then if self.branch else None
        return self.clause.check if self.clause else None

    @property
    def equation(self) -> str:
        return (self.branch and self.branch.equation) or (self.clause.equation if self.clause else "")

    @property
    def notes(self) -> tuple[Note, ...]:
        return (self.clause.notes if self.clause else ()) + (self.branch.notes if self.branch else ())

    def frame(self) -> Frame:
        rows = dict(zip(self.clause.axes if self.clause else (), self.index, strict=False))
        names = self.definition.arguments if self.definition else ()
        return Frame(self.clause, rows, dict(zip(names, self.arguments, strict=True)))


@dataclass(frozen=True, slots=True, eq=False)
class Batch:
    """Rows of a column that were evaluated together. `lead` is like the first, but reads what any of them read."""

    lead: Step
    steps: Callable[[], Iterator[Step]]

    def __iter__(self) -> Iterator[Step]:
        return self.steps()


def lead_of(item: Step | Batch) -> Step:
    return item.lead or cast(Step, item)


class Applicability(NamedTuple):
    value: Any  # a truth of the arithmetic
    reads: Reads


def steps_in(reads: Iterable[Any], seen: Seen | None = None, leads_only: bool = False) -> Iterator[Step]:
    """The steps that were read directly, each once."""
    seen = {} if seen is None else seen
    for item in reads:
        if leads_only and type(item) in (Step, Batch):
            item = item.lead or item
        if id(item) not in seen:
            seen[id(item)] = item
            if type(item) is Step:
                yield item
            else:
                yield from steps_in(item, seen, leads_only)


def chain_of(steps: Iterable[Step], leads_only: bool = False) -> list[Step]:
    """The steps and all that they rest on, each after what it uses."""
    ordered: list[Step] = []
    seen: Seen = {}
    path: list[Step] = []
    unread = [steps_in(steps, seen, leads_only)]
    while unread:
        step = next(unread[-1], None)
        if step is not None:
            path.append(step)
            unread.append(steps_in(step.reads, seen, leads_only))
        else:
            unread.pop()
            ordered += [path.pop()] if path else []
    return ordered

"""Outputs of a design as a function of some of its inputs, compiled once."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...catalogue.clause import Clause
from ...design.design import Design
from ...design.variation import Address
from ...evaluation.evaluator import conflict
from ...evaluation.outcomes import STATUSES
from ...evaluation.rows import whole_rows
from ...expression.mathematics import FUNCTIONS
from ...expression.nodes import Node
from ...expression.values import Unknown
from .lanes import Lane, Truth
from .program import Program, Slot
from .stager import Place, SizeVaries, Stager
from .verdicts import RANK, VERDICTS, Judge

SUMMARIES = ("verdict", "governing", "utilisation")
DOUBT = "doubt"  # the id of the first guard that is doubtful
# A quantity, a check or requirement, a formula, or one of the summaries.
Output = Address | Clause | Node | str
_MISSING_COUNT, _BAD_COUNT = -1.0, -2.0


@dataclass(frozen=True)
class Job:
    design: Design
    inputs: tuple[Address, ...]
    outputs: Mapping[str, Output]
    strict: bool = False


def compile_job(job: Job, sizes: Mapping[str, int | Unknown] | None = None) -> "Compiled | BySize":
    sizes = sizes or {}
    stager = Stager(job.design, job.inputs, sizes)
    for address in job.inputs:
        for word in address.quantity.choices:
            stager.code_of(word)
    try:
        return _compiled(job, stager)
    except SizeVaries as varies:
        count = stager.where(
            stager.is_unknown(varies.count),
            stager.where(varies.count.beyond, _BAD_COUNT, _MISSING_COUNT),
            stager.emit("fmax", varies.count.value, _BAD_COUNT),
        )
        if type(count) is not Slot:
            return compile_job(job, {**sizes, varies.table: _size(varies.table, count)})
        return BySize(job, dict(sizes), varies.table, stager.program({"count": count}))


def input_codes(inputs: Sequence[Address]) -> dict[str, float]:
    """The codes that every program gives the choices of its inputs."""
    words = dict.fromkeys(word for address in inputs for word in address.quantity.choices)
    return {word: float(code) for code, word in enumerate(words)}


def _size(table: str, count: float) -> int | Unknown:
    return Unknown() if count == _MISSING_COUNT else whole_rows(table, count)


def _compiled(job: Job, stager: Stager) -> "Compiled":
    judge = Judge(stager)
    values: dict[Any, Any] = {}
    ranks: dict[Any, Any] = {}
    shapes: dict[str, tuple[int, ...]] = {}
    words: dict[str, Sequence[str]] = {}
    for name, output in job.outputs.items():
        shapes[name], cells = _cells(output, job, judge)
        for position, (value, rank) in enumerate(cells):
            values[name, position], ranks[name, position] = value, rank
        if output == DOUBT:
            words[name] = [guard.id for guard in judge.guards]
        elif isinstance(output, str) and output != "utilisation":
            words[name] = VERDICTS if output == "verdict" else [clause.id for clause in judge.checks]
    for name, output in job.outputs.items():
        if isinstance(output, Address) and output.quantity.choices:
            words[name] = list(stager.words)
    clauses = {clause.id: clause for clause in job.design.rulebook.clauses}
    conflicts = {key: mask for key, mask in stager.conflicts.items() if mask is not False}
    errors = {key: conflict(key[0], clauses[key[1]], clauses[key[2]]) for key in conflicts}
    return Compiled(stager.program(values | conflicts), stager.program(ranks | conflicts), shapes, words, errors)


def _cells(output: Output, job: Job, judge: Judge) -> tuple[tuple[int, ...], list[tuple[Any, Any]]]:
    """The shape of one design's output, and the value and status of each of its cells."""
    stager = judge.stager

    def pair(lane: Lane) -> tuple[Any, Any]:
        value = stager.choose([(lane.yes, 1.0), (lane.no, 0.0)]) if isinstance(lane, Truth) else lane.value
        return value, judge.rank_of(lane)

    if isinstance(output, Node):
        return (), [pair(stager.lane(output, Place()))]
    if isinstance(output, Clause):
        return (), [judge.standing(output)[::-1]]
    if output == DOUBT:
        return (), [(judge.first_doubt(), RANK["computed"])]
    if isinstance(output, str):
        position, standing = judge.governing()
        value = judge.verdict(job.strict) if output == "verdict" else position if output == "governing" else standing[1]
        return (), [(value, standing.rank)]
    axes = stager.vocabulary.axes_of(output.quantity.name)
    indices = stager.indices(axes)
    if isinstance(indices, Unknown):
        return (1,) * len(axes) * (output.row is None), [pair(stager.constant(indices))]
    if output.row is not None:
        found = (output.row,) in indices
        return (), [
            pair(stager.cell(output.quantity.name, (output.row,))) if found else (math.nan, RANK["not_applicable"])
        ]
    shape = tuple(size for size in map(stager.size, axes) if isinstance(size, int))
    return shape, [pair(stager.cell(output.quantity.name, index)) for index in indices]


@dataclass(frozen=True)
class Compiled:
    values: Program
    ranks: Program
    shapes: dict[str, tuple[int, ...]]
    words: dict[str, Sequence[str]]
    errors: Mapping[Any, Exception]

    @property
    def is_elementary(self) -> bool:
        """Whether it does without series and eigenvalues, which cost far more for each row."""
        return not any(
            kernel == "apply" and FUNCTIONS[operands[0]].meaning for _, kernel, operands, _ in self.values.steps
        )

    def run(self, inputs: Sequence[Any], size: int, statuses: bool) -> dict[str, Any]:
        cells = (self.ranks if statuses else self.values).run(inputs, size)
        for key, error in self.errors.items():
            if cells[key].any():
                raise error
        results = {}
        for name, shape in self.shapes.items():
            columns = [cells[name, position] for position in range(math.prod(shape))]
            array = np.array(columns).T.reshape(size, *shape) if shape else columns[0]
            words = STATUSES if statuses else self.words.get(name)
            if words is not None:
                array = np.array([*words, None], dtype=object)[np.nan_to_num(array, nan=-1).astype(np.intp)]
            results[name] = array
        return results


@dataclass(frozen=True)
class BySize:
    """Sorts the designs by the size of a table, and compiles for each size when it is first met."""

    job: Job
    sizes: dict[str, int | Unknown]
    table: str
    counting: Program
    programs: dict[float, "Compiled | BySize"] = field(default_factory=dict)
    is_elementary = False

    def run(self, inputs: Sequence[Any], size: int, statuses: bool) -> dict[str, Any]:
        counts, parts = self.counting.run(inputs, size)["count"], []
        for count in np.unique(counts).tolist() or [_MISSING_COUNT]:
            if count not in self.programs:
                self.programs[count] = compile_job(self.job, {**self.sizes, self.table: _size(self.table, count)})
            rows = np.flatnonzero(counts == count)
            parts.append((rows, self.programs[count].run([values[rows] for values in inputs], len(rows), statuses)))
        results = {}
        for name, first in parts[0][1].items():
            shape = np.max([part[name].shape for _, part in parts], axis=0)[1:]
            filler = "not_applicable" if statuses else None if first.dtype == object else np.nan
            results[name] = np.full((size, *shape), filler, dtype=first.dtype)
            for rows, part in parts:
                corner: Any = (rows, *map(slice, part[name].shape[1:]))
                results[name][corner] = part[name]
        return results

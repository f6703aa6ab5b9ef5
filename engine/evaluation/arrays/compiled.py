"""Outputs of a design as a function of some of its inputs, compiled once."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...catalogue.clause import Clause
from ...design.alternatives import each_alternative
from ...design.design import Design
from ...design.variation import Address
from ...expression.mathematics import FUNCTIONS
from ...expression.nodes import Node
from ...expression.values import Unknown
from ..rules import conflict, whole_rows
from ..statuses import STATUSES
from ..steps import Frame
from .lanes import Lane
from .program import Numbers, Program
from .stager import SizeVaries, Stager, input_codes
from .verdicts import RANK, Judge
from .worst import Worst

__all__ = ["DOUBT", "SUMMARIES", "Job", "Output", "compile_job", "input_codes", "status_key"]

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
    with_statuses: tuple[str, ...] = ()  # outputs whose statuses the same run gives too, under `status_key`


def status_key(name: str) -> str:
    return f"status of {name}"


def compile_job(job: Job, sizes: Mapping[str, int | Unknown] | None = None) -> "Compiled | BySize | Worst":
    if job.design.alternatives:
        outputs = {**job.outputs, "verdict": "verdict", "utilisation": "utilisation"}
        jobs = [replace(job, design=design, outputs=outputs) for _, design in each_alternative(job.design)]
        return Worst([compile_job(one) for one in jobs], (*job.outputs, *map(status_key, job.with_statuses)))
    sizes = sizes or {}
    stager = Stager(job.design, job.inputs, sizes)
    try:
        return _compiled(job, stager)
    except SizeVaries as varies:
        tape = stager.tape
        count = tape.where(
            stager.lacking(varies.count),
            tape.where(varies.count.beyond, _BAD_COUNT, _MISSING_COUNT),
            tape.emit("fmax", varies.count.number, _BAD_COUNT),
        )
        if isinstance(count, float):
            return compile_job(job, {**sizes, varies.table: _size(varies.table, count)})
        return BySize(job, dict(sizes), varies.table, tape.program({"count": count}))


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
        if name in job.with_statuses:
            key = status_key(name)
            shapes[key], words[key] = shapes[name], STATUSES
            for position, (_, rank) in enumerate(cells):
                values[key, position] = ranks[key, position] = rank
    for name, output in job.outputs.items():
        if output in (DOUBT, "governing"):
            words[name] = [clause.id for clause in (judge.guards if output == DOUBT else judge.checks)]
        elif output == "verdict" or (isinstance(output, Address) and output.quantity.choices):
            words[name] = list(stager.words)
    conflicts = {conflict(*key): mask for key, mask in stager.conflicts.items() if mask is not False}
    masks = dict(enumerate(conflicts.values()))
    programs = stager.tape.program(values | masks), stager.tape.program(ranks | masks)
    return Compiled(*programs, shapes, words, tuple(conflicts))


def _cells(output: Output, job: Job, judge: Judge) -> tuple[tuple[int, ...], list[tuple[Numbers, Numbers]]]:
    """The shape of one design's output, and the value and status of each of its cells."""
    stager = judge.stager

    def pair(lane: Lane) -> tuple[Numbers, Numbers]:
        is_truth = lane.yes is not False or lane.no is not False
        return stager.tape.choose([(lane.yes, 1.0), (lane.no, 0.0)]) if is_truth else lane.number, judge.rank_of(lane)

    if isinstance(output, Node):
        return (), [pair(stager.value(output, Frame()))]
    if isinstance(output, Clause):
        return (), [(judge.standing(output).utilisation, judge.standing(output).rank)]
    if output == DOUBT:
        return (), [(judge.first_doubt(), RANK["computed"])]
    if isinstance(output, str):
        position, standing = judge.governing()
        if output == "verdict":
            return (), [(judge.verdict(job.strict).number, standing.rank)]
        return (), [(position if output == "governing" else standing.utilisation, standing.rank)]
    name = output.quantity.name
    shape = stager.shape(stager.axes[name])
    if isinstance(shape, Unknown):
        return (1,) * len(stager.axes[name]) * (output.row is None), [pair(stager.constant(shape))]
    indices = list(np.ndindex(shape))
    if output.row is None:
        return shape, [pair(stager.read(name, index, [])) for index in indices]
    has_row = (output.row,) in indices
    return (), [pair(stager.read(name, (output.row,), [])) if has_row else (math.nan, RANK["not_applicable"])]


@dataclass(frozen=True)
class Compiled:
    values: Program
    ranks: Program
    shapes: dict[str, tuple[int, ...]]
    words: dict[str, Sequence[str]]
    errors: tuple[Exception, ...]  # each is raised if the output of its position is set

    @property
    def is_elementary(self) -> bool:
        """Whether it does without series and eigenvalues, which cost far more for each row."""
        return not any(kernel in FUNCTIONS and FUNCTIONS[kernel].meaning for _, kernel, _, _ in self.values.steps)

    def run(self, inputs: Sequence[Any], size: int, statuses: bool) -> dict[str, Any]:
        cells = (self.ranks if statuses else self.values).run(inputs, size)
        for key, error in enumerate(self.errors):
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
    programs: dict[float, "Compiled | BySize | Worst"] = field(default_factory=dict)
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

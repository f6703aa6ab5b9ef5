"""The percent change of a result for one percent of each input.

Slopes are measured on the evaluator itself, on both sides of the design. That reaches through series and
eigenvalues, and shows where the design sits on a corner of a table or on a threshold.
"""

import math
from dataclasses import dataclass

from ..design.alternatives import require_one_table
from ..design.design import Design
from ..design.variation import Address, cell_name, varied
from ..evaluation.evaluator import Evaluator
from ..evaluation.outcomes import outcome_of
from ..evaluation.steps import Step, chain_of

_STEP = 1e-5  # far above the tolerance of thresholds, and far below any curvature
_SAME_SLOPE = 1e-3
_MOST_SINGLE_ROWS = 12  # a longer column is scaled as a whole


@dataclass(frozen=True)
class Sensitivity:
    """`up` and `down` are None where that side has a jump or no value."""

    name: str
    up: float | None
    down: float | None

    @property
    def slope(self) -> float | None:
        """None unless both sides agree."""
        if self.up is None or self.down is None or not _agree(self.up, self.down):
            return None
        return (self.up + self.down) / 2

    @property
    def size(self) -> float:
        return max((abs(side) for side in (self.up, self.down) if side is not None), default=0.0)


def _agree(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=_SAME_SLOPE, abs_tol=1e-7)


def measured(step: Step) -> float | None:
    """The number that a step stands for: its value, or a check's utilisation."""
    return step.value if isinstance(step.value, float) else step.utilisation


def sensitivities_of(design: Design, subject: Step) -> list[Sensitivity]:
    """Largest first. Inputs that the result does not feel are left out."""
    require_one_table(design)
    base, quantities = measured(subject), design.rulebook.vocabulary.quantities
    assert base
    inputs = [s for s in chain_of([subject]) if s.is_given and quantities[s.name].type == "number" and s.value]
    groups: dict[str, list[Step]] = {}
    for step in inputs:
        whole = step.index and len(design.row_names[quantities[step.name].scope]) > _MOST_SINGLE_ROWS
        groups.setdefault(step.name if whole else cell_name(step.name, step.index), []).append(step)

    def slope(steps: list[Step], change: float) -> float | None:
        changes = {}
        for step in steps:
            assert isinstance(step.value, float)
            if not quantities[step.name].admits(step.value * (1 + change)):
                return None
            changes[Address(step.name, quantities[step.name], *step.index)] = step.value * (1 + change)
        evaluator = Evaluator(varied(design, changes))
        if subject.clause and subject.clause.check:
            value = outcome_of(subject.clause, evaluator).utilisation
        else:
            value = measured(evaluator.cell(subject.name, subject.index))
        return None if value is None else (value / base - 1) / change

    def side(steps: list[Step], change: float) -> float | None:
        far, near = slope(steps, change), slope(steps, change / 2)
        if far is None or near is None or not math.isclose(far, near, rel_tol=0.1, abs_tol=1e-3):
            return None
        return round(2 * near - far, 8) + 0.0  # Richardson's rule removes the first-order error

    found = [Sensitivity(name, side(steps, _STEP), side(steps, -_STEP)) for name, steps in groups.items()]
    return sorted(
        (item for item in found if item.slope is None or item.size > 1e-6), key=lambda item: -round(item.size, 6)
    )

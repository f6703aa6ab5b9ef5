"""Questions about a design's inputs: `solve` and `sensitivities`."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ..catalogue.annex import AnnexSource
from ..design.reader import DesignSource, Paths, read_design
from ..design.values import read_value
from ..design.variation import Address, input_address, require_one_cell
from ..errors import Faults, Place, refuse
from ..evaluation.derivation import evaluate
from ..expression.printing import both_languages
from ..expression.units import parse_unit, si_name
from ..report.data import FORMAT
from ..report.terminal import Screen
from ..report.terminal.solving import show_sensitivities, show_solution
from ..text import Language, Text
from .results import View

if TYPE_CHECKING:
    from ..studies.sensitivity import Sensitivity
    from ..studies.solve import Answer


class Solution(View):
    """Where along one input a condition is just met."""

    def __init__(self, answer: "Answer") -> None:
        self._answer = answer

    @property
    def values(self) -> tuple[float, ...]:
        """Every solution in the interval, in SI."""
        return tuple(root.value for root in self._answer.roots)

    @property
    def status(self) -> str:
        """solved, several, none, everywhere (met all through), or undecided (none where it could be judged)."""
        if self.values:
            return "solved" if len(self.values) == 1 else "several"
        states = {stretch.state for stretch in self._answer.stretches}
        return "everywhere" if states == {"met"} else "undecided" if "unknown" in states else "none"

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        answer = self._answer
        return {
            "format": FORMAT,
            "status": self.status,
            "vary": answer.address.name,
            "unit": si_name(answer.address.quantity.unit),
            "until": both_languages(answer.condition).say(lang) if answer.condition else None,
            "solutions": [{"value": r.value, "rounded": r.rounded, "verdict": r.verdict} for r in answer.roots],
            "stretches": [
                {"from": s.start, "to": s.end, "state": s.state, "cause": s.cause.say(lang) or None}
                for s in answer.stretches
            ],
            "jumps": list(answer.jumps),
        }

    def _show(self, screen: Screen) -> None:
        show_solution(screen, self._answer, self.status)


class Sensitivities(View):
    """The percent change of a result for one percent of each input, largest first."""

    def __init__(self, subject: str, found: list["Sensitivity"]) -> None:
        self._subject, self._found = subject, found

    @property
    def values(self) -> dict[str, float | None]:
        """None where the design sits on a corner or a jump; `to_dict` then has each side."""
        return {item.name: item.slope for item in self._found}

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        inputs = [{"input": item.name, "value": item.slope, "up": item.up, "down": item.down} for item in self._found]
        return {"format": FORMAT, "subject": self._subject, "sensitivities": inputs}

    def _show(self, screen: Screen) -> None:
        show_sensitivities(screen, self._subject, self._found)


def solve(
    design: DesignSource,
    vary: str,
    between: Sequence[str | float],
    until: str | None = None,
    annex: AnnexSource | None = None,
    *,
    strict: bool = False,
    clauses: Paths = (),
) -> Solution:
    """Find where `until` is just met, or else where the design just passes. The ends are text with units, or SI."""
    from ..studies import solve as analysis

    base = read_design(design, annex, clauses)
    address, faults, ends = input_address(vary, base), Faults(), []
    if address.quantity.type != "number":
        raise refuse(
            Text("{x} does not vary smoothly. Sweep it instead.", "{x} no varía de forma continua. Use sweep.").fill(
                x=vary
            )
        )
    for end in between:
        with faults.at(Place("--between")):
            si = None if isinstance(end, str) else parse_unit(si_name(address.quantity.unit))
            ends.append(read_value(end, address.quantity, si))
    faults.stop_if_any()
    numbers = sorted({end for end in ends if isinstance(end, float)})
    if len(numbers) != 2:
        raise refuse(Text("give two different ends.", "indique dos extremos distintos."), Place("--between"))
    condition = analysis.read_condition(until, address, base) if until and until != "pass" else None
    return Solution(analysis.solve(base, address, condition, numbers[0], numbers[1], strict))


def sensitivities(
    design: DesignSource, subject: str, annex: AnnexSource | None = None, *, clauses: Paths = ()
) -> Sensitivities:
    """Of a quantity, of one row of a column ("storeys.V.1"), or of a check's utilisation."""
    from ..evaluation.arrays.function import output_named
    from ..studies.sensitivity import measured, sensitivities_of

    derivation = evaluate(read_design(design, annex, clauses))
    output = output_named(subject, derivation.design)
    if isinstance(output, Address):
        require_one_cell(output, derivation.design)
        steps = [
            s for s in derivation.subject(output.quantity.name)[0] if output.row is None or s.index == (output.row,)
        ]
    else:
        steps = [
            step
            for outcome in derivation.subject(subject)[1]
            if outcome.clause is output
            for step in outcome.worst.steps
        ]
    if not steps or not measured(steps[0]):
        message = Text(
            "{x} has no numeric value here, or is zero, so it has no percent change. `clausewise explain` shows why.",
            "{x} no tiene aquí valor numérico, o es cero, y no admite cambio porcentual. Véase `clausewise explain`.",
        )
        raise refuse(message.fill(x=subject))
    return Sensitivities(subject, sensitivities_of(derivation.design, steps[0]))

"""One evaluation of one design. Every output is a view of it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

from ..catalogue.clause import Clause, Note
from ..catalogue.plan import plan_for
from ..catalogue.references import clauses_named
from ..catalogue.vocabulary import Quantity
from ..design.alternatives import each_alternative
from ..design.design import Design
from ..design.overrides import input_guards
from ..errors import brief, refuse, suggest
from ..expression.nodes import Node
from ..expression.notation import AS_DECLARED, Notation
from ..text import Text
from .evaluator import Evaluator
from .grounds import Grounds, grounds_of
from .notices import warnings_of
from .outcomes import STATUSES, UNDECIDED, Outcome, in_hindsight, not_applicable, outcome_of
from .reasons import reason_for, saying_of
from .solvers import Solved, solvers_in
from .statuses import IDLE
from .steps import Frame, Step
from .trace import Trace
from .verdict import Coverage, coverage_of, unchecked_parts, verdict_of
from .working import Working, working_of
from .worst import Judged, worst_of

Task = str | Clause  # a quantity to work out, or a clause to judge


class MissingInput(NamedTuple):
    name: str  # a quantity or a table
    title: Text
    clauses: int  # that wait for it
    alone: int  # that wait for nothing else
    checks: int


def evaluate(design: Design, strict: bool = False) -> "Derivation":
    if design.alternatives:
        return governing_of(design, {name: evaluate(one, strict) for name, one in each_alternative(design)})
    evaluator = Evaluator(design)
    judged: dict[Clause, Outcome] = {}
    for task in tasks_of(design):
        carry_out(task, evaluator, judged)
    return concluded(evaluator, judged, strict)


def tasks_of(design: Design) -> list[Task]:
    """The inputs, every quantity that a clause may give, and then the clauses."""
    plan = plan_for(design.rulebook, design.sections)
    return [*sorted(design.given), *plan.quantities, *plan.in_order]


def carry_out(task: Task, evaluator: Evaluator, judged: dict[Clause, Outcome]) -> None:
    """Most clauses of a plan do not apply at all, and are left out of `judged`."""
    if isinstance(task, str):
        evaluator.work_out(task)
    elif (outcome := outcome_of(task, evaluator)) is not not_applicable(task):
        judged[task] = outcome


def concluded(evaluator: Evaluator, judged: dict[Clause, Outcome], strict: bool) -> "Derivation":
    """Once every task is done, in whatever order."""
    design = evaluator.design
    judged = {clause: judged[clause] for clause in sorted(judged, key=design.rulebook.positions.__getitem__)}
    judged |= {guard: outcome_of(guard, evaluator) for guard in input_guards(design)}
    statuses = {clause: status for clause, o in judged.items() if (status := o.worst.status) not in IDLE}
    verdict = verdict_of(evaluator, list(statuses), lambda clause, some: statuses[clause] in some, strict, False)
    calls: dict[str, list[Step]] = {}
    answered: dict[Clause, list[Step]] = {}
    for call in (item for item in evaluator.done if type(item) is Step):
        calls.setdefault(call.name, []).append(call)
        if call.clause:
            answered.setdefault(call.clause, []).append(call)
    for clause in {*answered, *(clause for clause, status in statuses.items() if status in UNDECIDED)}:
        judged[clause] = in_hindsight(judged[clause], answered.get(clause, []), evaluator)
    return Derivation(
        design=design,
        judged=MappingProxyType(judged),
        wanted=frozenset(evaluator.wanted),
        _done=tuple(evaluator.done),
        all_columns=MappingProxyType(dict(evaluator.columns)),
        _calls=calls,
        _evaluator=evaluator,
        strict=strict,
        verdict=verdict,
    )


def governing_of(design: Design, each: Mapping[str, "Derivation"]) -> "Derivation":
    """Among the evaluations of its alternatives."""
    worst, annotated = worst_of(design, {name: Judged(d.design, d.verdict, d.outcomes) for name, d in each.items()})
    return replace(each[worst], design=annotated)


@dataclass(frozen=True, eq=False)
class Derivation(Trace):
    """The trace, and what follows from it for the design as a whole."""

    strict: bool
    verdict: str
    notation: Notation = AS_DECLARED

    def __reduce__(self) -> tuple[Any, ...]:
        """Evaluating again is quicker than unpickling every step."""
        return evaluate, (self.design, self.strict)

    def shown_in(self, notation: Notation) -> "Derivation":
        """The same evaluation, whose quantities, workings and reasons are in other units or digits."""
        return self if notation == self.notation else replace(self, notation=notation)

    def quantity(self, name: str) -> Quantity:
        return super().quantity(name).shown_in(self.notation)

    def value_of(self, formula: Node, rows: Mapping[str, int], names: Mapping[str, Any]) -> Any:
        """Of a formula that calls no function of the catalogue, in these rows and with these local names."""
        return self._evaluator.value(formula, Frame(None, dict(rows), dict(names)))

    @cached_property
    def in_play(self) -> tuple[Outcome, ...]:
        """Of the clauses that apply or may apply, and do more than inform."""
        return tuple(o for o in self.judged.values() if o.worst.status not in IDLE)

    @cached_property
    def checks(self) -> tuple[Outcome, ...]:
        """Those that apply or may apply: failures, then the undecided, then passes, each by utilisation.

        Rules of choice follow the margins of strength that have the same status.
        """
        found = [o for o in self.in_play if o.clause.is_check]
        return tuple(
            sorted(found, key=lambda o: (STATUSES.index(o.status), o.clause.is_rule_of_choice, -(o.utilisation or 0)))
        )

    @cached_property
    def governing(self) -> Outcome | None:
        """The worst check. A rule of choice that is met governs nothing."""
        return next((o for o in self.checks if not (o.clause.is_rule_of_choice and o.status == "pass")), None)

    @cached_property
    def doubts(self) -> tuple[Outcome, ...]:
        """The guards that do not hold: doubtful, undecided, then justified."""
        raised = {"doubtful", "justified", *UNDECIDED}
        found = [o for o in self.in_play if o.clause.is_guard and o.status in raised]
        return tuple(sorted(found, key=lambda o: STATUSES.index(o.status)))

    @cached_property
    def findings(self) -> tuple[Outcome, ...]:
        """The failed checks and open requirements that have something to say; and requirements that are not met."""
        saying = [o for o in self.outcomes if o.clause.says and o.status in ("fail", "manual")]
        unmet = [o for o in self.outcomes if o.clause.kind == "requirement" and o.status == "fail"]
        return tuple(dict.fromkeys(unmet + saying))

    @cached_property
    def failure_modes(self) -> tuple[Coverage, ...]:
        covering = [outcome for outcome in self.in_play if outcome.clause.is_check or outcome.clause.covers]
        return tuple(
            coverage_of(covering, self.design, lambda mode: self._evaluator.value(mode.applies, Frame()) is False)
        )

    @cached_property
    def unchecked_parts(self) -> tuple[str, ...]:
        """Those on which no failure mode is checked."""
        return tuple(unchecked_parts(self.outcomes, self.design))

    def note(self, outcome: Outcome) -> str:
        """What the design answers to a requirement or a doubt."""
        if outcome.status == "justified":
            return self.design.justifications[outcome.clause.id]
        answer = self.design.answers.get(outcome.clause.id)
        return answer.words if answer else ""

    def saying(self, outcome: Outcome) -> Text:
        """The clause's own sentence with the design's numbers, or else the reason for its status."""
        is_unmet = outcome.clause.kind == "requirement" and outcome.status == "fail"
        return saying_of(outcome, self._evaluator, self.notation) or (
            outcome.clause.title if is_unmet else self.reason(outcome)
        )

    @cached_property
    def ranges_left(self) -> tuple[Text, ...]:
        """Each cause of a clause being out of range, once."""
        unknowns = (outcome.worst.unknown for outcome in self.outcomes)
        return tuple(dict.fromkeys(u.out_of_range for u in unknowns if u is not None and u.out_of_range))

    def requirements(self, status: str) -> int:
        return sum(outcome.clause.kind == "requirement" and outcome.status == status for outcome in self.outcomes)

    @cached_property
    def missing(self) -> tuple[MissingInput, ...]:
        """The inputs that would settle most clauses come first."""
        waiting, alone, checks = Counter[str](), Counter[str](), Counter[str]()
        for outcome in self.outcomes:
            names = outcome.missing
            waiting.update(names)
            alone.update(names if len(names) == 1 else ())
            checks.update(names if outcome.clause.check else ())
        title_of = self.design.rulebook.vocabulary.title_of
        found = [MissingInput(name, title_of(name), n, alone[name], checks[name]) for name, n in waiting.items()]
        return tuple(sorted(found, key=lambda item: (-item.clauses, -item.alone, item.name)))

    @cached_property
    def clauses_used(self) -> tuple[Clause, ...]:
        """Those that gave a value or a decision, or that bind the design by hand."""
        used = {step.clause for step in self.leads}
        return tuple(o.clause for o in self.outcomes if o.clause in used or o.status in ("manual", "confirmed", "fail"))

    @cached_property
    def warnings(self) -> tuple[Note, ...]:
        return tuple(warnings_of(self))

    def reason(self, outcome: Outcome) -> Text:
        return reason_for(outcome, self._evaluator, self.notation)

    def working(self, step: Step) -> Working:
        return working_of(step, self._evaluator, self.notation)

    def solvers(self, step: Step) -> list[Solved]:
        return list(solvers_in(step, self._evaluator))

    def grounds(self, step: Step) -> Grounds:
        return grounds_of(step, self._evaluator, self.notation)

    def subject(self, name: str) -> tuple[list[Step], list[Outcome]]:
        """The steps of a quantity, or the steps and outcomes of the clauses that an id or a paragraph names."""
        rulebook = self.design.rulebook
        quantities = rulebook.vocabulary.quantities
        bare = [full for full in self.columns if quantities[full].bare_name == name]
        name = bare[0] if len(bare) == 1 else name
        if name in quantities:
            definers = [clause for clause, _ in rulebook.definers.get(name, ())]
            outcomes = [o for o in self.outcomes if o.clause in definers and name not in self.columns]
            if quantities[name].arguments:
                return self.steps_of(name), outcomes
            return list(self._evaluator.column(name).values()), outcomes
        clauses = clauses_named(name, rulebook.clauses)
        if not clauses:
            message = Text('"{x}" is neither a quantity nor a clause.{hint}', '"{x}" no es magnitud ni cláusula.{hint}')
            hint = suggest(name, bare or [*quantities, *(clause.id for clause in rulebook.clauses)])
            raise refuse(message.fill(x=brief(name), hint=hint))
        outcomes = [outcome for outcome in self.outcomes if outcome.clause in clauses]
        return [step for outcome in outcomes for step in outcome.steps], outcomes


def grouped(steps: Iterable[Step]) -> list[list[Step]]:
    """The rows of one column or check together, where the last of them stood; other steps alone."""
    groups: dict[object, list[Step]] = {}
    for step in steps:
        key = (step.name, step.is_given) if step.index else step
        groups[key] = groups.pop(key, [])
        groups[key].append(step)
    return [sorted(group, key=lambda step: step.index) for group in groups.values()]

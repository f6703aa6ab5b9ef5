"""The evaluation of a clause's example, which need not give all that decides where the clause applies."""

from dataclasses import replace

from ..catalogue.clause import Clause
from ..design.design import Design
from ..evaluation.batches import Cells
from ..evaluation.evaluator import Evaluator
from ..evaluation.steps import Applicability, frame_of


class Assuming(Evaluator):
    """The clause applies unless its own condition is false, and no other defines its quantities."""

    def __init__(self, design: Design, clause: Clause) -> None:
        super().__init__(design)
        self._clause = clause
        if clause in self.plan.clauses:
            own = {definition.target: [(clause, definition)] for definition in clause.definitions}
            self.plan = replace(self.plan, definers=self.plan.definers | own)

    def decide(self, clause: Clause, cells: Cells) -> Applicability:
        if clause is not self._clause or not self.plan.may_apply(clause):
            return super().decide(clause, cells)
        frame = frame_of(clause, cells)
        return Applicability(self.value(clause.applies, frame) is not False, frame.reads)

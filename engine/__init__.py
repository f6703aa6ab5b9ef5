"""A rules engine for structural design codes.

What this module exports is the public interface. The subpackages are internal and may change.
"""

from .api.catalogue import lint, list_clauses, new, schema, show
from .api.changes import Diff, Verification, diff, verify
from .api.changes_impact import Impact, impact
from .api.jobs import Job, check_all
from .api.results import Audit, Chain, ClauseResult, Result, audit, check, explain
from .api.revisions import DesignDiff
from .api.sizing import Sizing, size
from .api.solving import Sensitivities, Solution, sensitivities, solve
from .api.sweeps import SweepSummary, sweep, sweep_row, vectorize
from .api.symbolic import ClosedForm, closed_form, formulas, graph
from .errors import InputError
from .version import VERSION as __version__

__all__ = [
    "Audit",
    "Chain",
    "ClauseResult",
    "ClosedForm",
    "DesignDiff",
    "Diff",
    "Impact",
    "InputError",
    "Job",
    "Result",
    "Sensitivities",
    "Sizing",
    "Solution",
    "SweepSummary",
    "Verification",
    "__version__",
    "audit",
    "check",
    "check_all",
    "closed_form",
    "diff",
    "explain",
    "formulas",
    "graph",
    "impact",
    "lint",
    "list_clauses",
    "new",
    "schema",
    "sensitivities",
    "show",
    "size",
    "solve",
    "sweep",
    "sweep_row",
    "vectorize",
    "verify",
]

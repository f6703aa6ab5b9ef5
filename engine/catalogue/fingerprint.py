"""A short hash of what a rule computes. Comments, titles, examples and layout do not enter it."""

import hashlib
import json
from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from ..expression.nodes import Node
from .clause import Clause


def digest(content: Any) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:16]


def structure(node: Node | None) -> Any:
    """Stored results hold hashes of this, so its form is part of their format."""
    if node is None:
        return None
    if node.op in ("number", "constant"):
        return f"{node.value:.12e}"
    if node.op == "interpolate":
        return [node.op, [[f"{value:.12e}" for value in axis] for axis in node.value[:2]], structure(node.args[0])]
    return [node.op, "" if node.op == "and" else node.name, node.value, *map(structure, node.args)]


@lru_cache(maxsize=8192)
def fingerprint(clause: Clause) -> str:
    definitions = {d.target: [[structure(b.when), structure(b.then)] for b in d.branches] for d in clause.definitions}
    conditions = [structure(node) for node in (clause.applies, clause.valid, clause.check)]
    is_manual = clause.kind == "requirement"
    content = [is_manual, clause.part, clause.is_withdrawn, sorted(clause.replaces), conditions, definitions]
    return digest([*content, "guard"] if clause.is_guard else content)


def joint_fingerprint(clauses: Iterable[Clause]) -> str:
    return digest({clause.id: fingerprint(clause) for clause in clauses})

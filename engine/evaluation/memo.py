"""Works each thing out once, on a stack that stays shallow however long the chain of rules is."""

import threading
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from .. import limits
from ..catalogue.rulebook import Rulebook
from ..errors import refuse
from ..text import Text

T = TypeVar("T")
_MOST_LEVELS = 80  # of formulas that wait on one another; each takes about three of Python's frames
_LEVELS_OF_A_RULE = 6


class _Task(NamedTuple):
    name: str
    key: Hashable
    work: Callable[[], Any]


class _PutOff(Exception):
    def __init__(self, task: _Task) -> None:
        self.task = task


@lru_cache(maxsize=4096)
def _depth(rulebook: Rulebook, name: str) -> int:
    return max((clause.depth for clause, _ in rulebook.definers.get(name, ())), default=0)


class Memo:
    """A walk of the plan finds what it reads already here. Calls, and single questions, are worked out on demand."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self.known: dict[Hashable, Any] = {}
        self._levels = 0
        self._lock = threading.RLock()  # a result is worded on demand, perhaps by several threads

    def get(self, name: str, key: Hashable, work: Callable[[], T]) -> T:
        """`name` is the quantity or table. `work` may be interrupted and run again."""
        if key not in self.known:
            with self._lock:
                task = _Task(name, key, work)
                self._nest(task) if self._levels else self._start(task)
        found: T = self.known[key]
        return found

    def _start(self, task: _Task) -> None:
        """Whatever lies too deep is done first, from here."""
        pending = [task]
        while pending:
            if len(pending) > limits.CHAIN_LENGTH:
                raise refuse(
                    Text(
                        "{name} depends on itself. `clausewise lint` shows the circle.",
                        "{name} depende de sí misma. `clausewise lint` muestra el círculo.",
                    ).fill(name=pending[-1].name)
                )
            try:
                self._do(pending[-1], levels=1)
                pending.pop()
            except _PutOff as deeper:
                pending.append(deeper.task)

    def _nest(self, task: _Task) -> None:
        if self._levels > _MOST_LEVELS:
            raise _PutOff(task)
        self._do(task, _LEVELS_OF_A_RULE + _depth(self._rulebook, task.name))

    def _do(self, task: _Task, levels: int) -> None:
        self._levels += levels
        try:
            if task.key not in self.known:
                self.known[task.key] = task.work()
        finally:
            self._levels -= levels

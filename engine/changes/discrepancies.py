"""Holds a stored result against a new run of its design: everything but wording, in both directions."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..catalogue.clause import BASES
from ..catalogue.fingerprint import fingerprint
from ..catalogue.graph import downstream
from ..evaluation.derivation import Derivation
from .comparison import ABSENT, IDLE, same_value
from .contradictions import contradictions

Data = Mapping[str, Any]
_WORDING = {"title", "reason", "text", "name", "annex", "governing", "condition"}  # within an entry
_WORKING = ("formula", "substitution", "result")  # of these only the names and numbers count
_SUMMARIES = ("manual", "missing", "failure_modes", "unchecked_parts", "doubts", "findings", "governing")
_CITATIONS = {"refs", "code", "equation", "kind", "rule_of_choice", "basis"}  # no fingerprint covers these
_NAME_OR_NUMBER = re.compile(r"\w+\.[^\W\d]\w*|\d+(?:[.,]\d+)?(?:e-?\d+)?|[-+·/^<>≤≥]")


class Discrepancy(NamedTuple):
    what: str  # rule, annexes, verdict, status, utilisation, value, unit, step, basis, warnings, or another key
    name: str
    stored: Any
    now: Any
    cause: str = ""  # rule, edit, or release where it cannot be told which of a release and an edit it is


def discrepancies(stored: Data, now: Derivation, data: Data) -> list[Discrepancy]:
    """`data` is the new run, written as a result is stored."""
    return list(_Comparison(stored, now, data).found())


class _Comparison:
    def __init__(self, stored: Data, now: Derivation, data: Data) -> None:
        self.stored, self.derivation, self.now = stored, now, data
        self.is_earlier = stored["is_as_written"] is None or stored["version"] != self.now["version"]
        self.clauses = {outcome.clause.id: outcome.clause for outcome in now.outcomes}
        self.entries = _by_id(stored["clauses"]), _by_id(self.now["clauses"])
        self.rules = list(self._changed_rules())
        self.reached = self._reached_by_changes()
        self.faults = {(fault[0], fault[1]): fault for fault in contradictions(stored)}

    def found(self) -> Iterator[Discrepancy]:
        yield from self.rules
        differences = [*self._heading(), *self._clauses(), *self._values(), *self._steps(), *self._warnings()]
        yield from (item._replace(cause=self._cause(item)) for item in differences)
        listed = {(item.what, item.name) for item in differences}
        yield from (Discrepancy(*fault, cause="edit") for key, fault in self.faults.items() if key not in listed)

    def _changed_rules(self) -> Iterator[Discrepancy]:
        for name, then in self.stored["fingerprints"].items():
            current = fingerprint(self.clauses[name]) if name in self.clauses else None
            if current != then:
                yield Discrepancy("rule", name, then, current, "rule")

    def _reached_by_changes(self) -> set[str]:
        """The rules that changed or came into use, and all that rests on them, then or now."""
        changed = {rule.name for rule in self.rules}
        changed |= self.now["fingerprints"].keys() - self.stored["fingerprints"].keys()
        changed |= self._in_play(1) - self.entries[0].keys()
        changed |= self._in_play(0) - self.entries[1].keys()
        values = self.stored["values"]
        reached = changed | {name for name, entry in values.items() if entry.get("clause") in changed}
        while more := {name for name, entry in values.items() if reached & set(entry.get("from", ()))} - reached:
            reached |= more
        if reached:
            reached |= downstream(self.derivation.design.rulebook, list(reached))
        defining = (c for c in self.clauses.values() if any(d.target in reached for d in c.definitions))
        return reached | {clause.id for clause in defining}

    def _in_play(self, side: int) -> set[str]:
        return {name for name, entry in self.entries[side].items() if entry["status"] not in IDLE}

    def _cause(self, item: Discrepancy) -> str:
        is_intact = self.stored["is_as_written"]
        if (item.what, item.name) in self.faults:
            return "edit"
        is_of_the_whole = item.name not in {*self.clauses, *self.entries[0]} and "." not in item.name
        if item.name in self.reached or (is_of_the_whole and self.reached):
            return "edit" if is_intact is False else "rule"
        if is_intact or (is_intact is None and item.what not in ("value", "step", "utilisation", "unit")):
            return "release"
        return "edit"

    def _heading(self) -> Iterator[Discrepancy]:
        stored, now = self.stored, self.now
        chains = [" > ".join(link["name"] for link in side["annexes"]) for side in (stored, now)]
        if chains[0] != chains[1]:
            yield Discrepancy("annexes", "annexes", *chains)
        if stored["verdict"] != now["verdict"]:
            yield Discrepancy("verdict", "", stored["verdict"], now["verdict"])
        # What a later release lists besides, and what is not used, shows in the summaries and is no difference.
        is_comparable = not self.is_earlier and not (self.stored["is_as_written"] and self.reached)
        for key in ("title", "codes", *(_SUMMARIES if is_comparable else ())):
            if not _alike(stored.get(key), now[key]):
                yield Discrepancy(key, "", stored.get(key), now[key])

    def _clauses(self) -> Iterator[Discrepancy]:
        absent = {"status": ABSENT, "utilisation": None}
        for name in self.entries[0] | self.entries[1]:
            then, now = (side.get(name, absent) for side in self.entries)
            if not self._matters(name, then["status"], now["status"]):
                continue
            if then["status"] != now["status"]:
                yield Discrepancy("status", name, then["status"], now["status"])
            elif absent not in (then, now):
                yield from self._fields(name, then, now)
            elif self.stored["is_as_written"] is False:
                yield Discrepancy("clause", name, None if then is absent else name, None if now is absent else name)

    def _matters(self, name: str, then: str, now: str) -> bool:
        """A clause that the result did not use may change, or be new, as long as it does not bind the design."""
        clause = self.clauses.get(name)
        if self.stored["is_as_written"] is False or name in self.stored["fingerprints"]:
            return True
        is_quiet = now in IDLE or (clause is not None and clause.is_guard and now == "computed")
        binds = (
            clause is not None and not is_quiet and (clause.check is not None or now in ("manual", "confirmed", "fail"))
        )
        return binds or then in ("pass", "fail", "confirmed")

    def _values(self) -> Iterator[Discrepancy]:
        for name in {**self.stored["values"], **self.now["values"]}:
            then, now = self.stored["values"].get(name), self.now["values"].get(name)
            if then is None and self._is_an_addition(name):
                continue
            if then is None or now is None or not same_value(then["value"], now["value"]):
                yield Discrepancy("value", name, then and then["value"], now and now["value"])
            else:
                yield from self._fields(name, then, now)

    def _is_an_addition(self, name: str) -> bool:
        """What only a new rule gives takes nothing from a result."""
        return self.stored["is_as_written"] is not False and name in self.reached

    def _steps(self) -> Iterator[Discrepancy]:
        """Those of a value or check that differs are not listed again."""
        sides = [_by_place(side["steps"]) for side in (self.stored, self.now)]
        for place in sides[0] | sides[1]:
            name, (then, now) = place[0], (side.get(place) for side in sides)
            # A changed rule may call an unchanged function with other arguments, or no longer call it.
            is_reached = name in self.reached or bool(place[2] and self.reached)
            if is_reached and self.stored["is_as_written"] is not False and (then is None or now is None):
                continue
            if then is None or now is None or not same_value(then["value"], now["value"]):
                if not self._differs_already(name):
                    yield Discrepancy("step", name, then and then["value"], now and now["value"])
            elif name not in self.reached or not self.is_earlier:
                yield from self._fields(name, then, now, "step")

    def _differs_already(self, name: str) -> bool:
        key, sides = (
            ("status", self.entries) if name in self.clauses else ("value", (self.stored["values"], self.now["values"]))
        )
        return not same_value(*(side.get(name, {}).get(key) for side in sides))

    def _fields(self, name: str, then: Data, now: Data, what: str = "") -> Iterator[Discrepancy]:
        for key in (key for key in now if key not in _WORDING and (key in then or not self.is_earlier)):
            old, new = then.get(key), now[key]
            if key in _WORKING:
                is_alike = _tokens(old) == _tokens(new) or (self.is_earlier and key != "result")
            elif key == "basis" and self.is_earlier:  # a later release may have confirmed a clause
                is_alike = old in BASES and BASES.index(old) >= BASES.index(new)
            elif self.is_earlier and (key in _CITATIONS or (key in ("from", "missing") and name in self.reached)):
                is_alike = True
            else:
                is_alike = _alike(old, new) or (key == "from" and set(old or ()) == set(new))
            if not is_alike:
                yield Discrepancy("basis" if key == "basis" else what or key, name, old, new)

    def _warnings(self) -> Iterator[Discrepancy]:
        """By kind. Reading a file may have added some, and a later release may warn of more."""
        then, now = (Counter(note.get("kind", "") for note in side["warnings"]) for side in (self.stored, self.now))
        if self.is_earlier:
            differs = not then and bool(now.keys() & {"erratum", "assumption", "basis"})
        else:
            differs = bool(now - then or (then - now and not self.stored["is_as_written"]))
        if differs:
            yield Discrepancy("warnings", "", dict(then), dict(now))


def _by_id(entries: list[Data]) -> dict[str, Data]:
    return {entry["id"]: entry for entry in entries}


def _by_place(steps: list[Data]) -> dict[tuple[str, ...], Data]:
    def rounded(items: list[Any]) -> str:
        return " ".join(f"{item:.8g}" if isinstance(item, int | float) else str(item) for item in items)

    return {(step["name"], rounded(step["row"]), rounded(step["arguments"])): step for step in steps}


def _tokens(printed: Any) -> list[str]:
    """The same in both languages."""
    return [token.replace(",", ".") for token in _NAME_OR_NUMBER.findall(str(printed))]


def _alike(first: Any, second: Any) -> bool:
    if isinstance(first, dict) and isinstance(second, dict):
        keys = (first | second).keys() - _WORDING - {"formula"}
        return all(_alike(first.get(key), second.get(key)) for key in keys)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_alike, first, second))
    return same_value(first, second) or (isinstance(first, str) and first == second)

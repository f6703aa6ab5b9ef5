"""Lays one annex over the clauses beneath it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from ..errors import Faults, Place, brief, refuse, suggest
from ..files.located import listed, place_of, placed
from ..text import Text, same
from .annex import Annex
from .annex_tables import read_annex_table
from .clause import Clause, Code, Definition
from .clause_reader import (
    Entry,
    arguments_of,
    read_clauses,
    read_condition,
    read_definition,
    read_definitions,
    read_saying,
)
from .fields import read_notes, read_signature, read_words
from .fingerprint import structure
from .seniority import later_definers
from .table_merging import merged_table
from .vocabulary import Scope, Vocabulary

Tabled = tuple[Mapping[str, Any], Definition]  # an entry under `tables`, and one of its columns


class Overlay:
    """Changes `clauses` in place. Only the codes in `loaded` are present, so the others are passed over."""

    def __init__(
        self,
        annex: Annex,
        clauses: dict[str, Clause],
        vocabulary: Vocabulary,
        codes: Mapping[str, Code],
        loaded: frozenset[str],
        faults: Faults,
    ) -> None:
        self.annex, self.clauses, self.vocabulary, self.codes, self.faults = annex, clauses, vocabulary, codes, faults
        self.fallbacks: dict[str, Clause] = {}  # by quantity: for designs whose codes have no clause to take a `set`
        self.absent = set(codes) - loaded

    def apply(self, find: Callable[[str], Entry | None], tabled: list[Tabled]) -> None:
        raw = self.annex.raw
        if self.annex.name in self.codes:
            raise refuse(
                Text(
                    '"{name}" is the name of a code. Give the annex another.',
                    '"{name}" es el nombre de una norma. Dé otro al anejo.',
                ).fill(name=self.annex.name),
                place_of(raw["annex"]),
            )
        self._add(find)
        for table, definition in tabled:
            with self.faults.at(place_of(table)):
                self._define(definition, str(table.get("basis", self.annex.basis)), place_of(table))
        for change in raw.get("change", ()):
            with self.faults.at(place_of(change)):
                self._change(change)
        for signature, body in raw.get("set", {}).items():
            with self.faults.at(place_of(body, signature)):
                self._set(signature, body)
        for name, standing in raw.get("informative_annexes", {}).items():
            with self.faults.at(place_of(name)):
                self._set_standing(name, standing)

    def _add(self, find: Callable[[str], Entry | None]) -> None:
        """A clause that names no code belongs to the annex, and joins every design."""
        file = {"code": self.annex.name, "basis": self.annex.basis, "topic": f"{self.annex.name}"}
        entries = []
        for raw in self.annex.raw.get("clauses", ()):
            if "code" in raw and raw["code"] not in self.codes:
                self.faults.add(
                    Text('"{x}" is not a code.{hint}', '"{x}" no es una norma.{hint}').fill(
                        x=raw["code"], hint=suggest(raw["code"], self.codes)
                    ),
                    place_of(raw),
                )
            elif raw.get("code") not in self.absent:
                entries.append(Entry.of(raw, file))
        for clause in read_clauses(entries, self.vocabulary, find, self.faults):
            if clause.id in self.clauses:
                self.faults.add(
                    Text(
                        '{id} exists already. Alter it under "change".', '{id} ya existe. Modifíquela en "change".'
                    ).fill(id=clause.id),
                    clause.place,
                )
            replaced = [self.clauses[name] for name in clause.replaces if name in self.clauses]
            definitions = tuple(self._stamped(definition, clause.basis) for definition in clause.definitions)
            deviates = clause.is_deviation or any(self._is_fixed(old) for old in replaced)
            self.clauses[clause.id] = replace(
                clause, annex=self.annex.name, definitions=definitions, is_deviation=deviates
            )

    def _stamped(self, definition: Definition, basis: str, beneath: Definition | None = None) -> Definition:
        """Marks the branches as this annex's. Rows of a table that it did not state keep their origin."""
        kept = {branch.place: branch for branch in beneath.branches} if beneath else {}
        branches = []
        for branch in definition.branches:
            old = kept.get(branch.place)
            if old is None or structure(old.then) != structure(branch.then):
                old = replace(branch, annex=self.annex.name, basis=basis if old else branch.basis or basis)
            branches.append(old)
        return replace(definition, branches=tuple(branches))

    def _is_fixed(self, clause: Clause) -> bool:
        """Whether the standard leaves no choice here. A guard is ours, so our own annexes may adapt it."""
        if clause.is_guard and self.annex.source.is_shipped:
            return False
        return clause.kind != "parameter" and clause.code in self.codes

    def _change(self, change: Mapping[str, Any]) -> None:
        name = change["clause"]
        if name.partition("/")[0] in self.absent:
            return
        if name not in self.clauses:
            advice = Text(
                ' Write its id, which `clausewise show "{x}"` prints.',
                ' Escriba su id, que muestra `clausewise show "{x}"`.',
            )
            hint = suggest(name, self.clauses, advice.fill(x=brief(name)))
            raise refuse(
                Text('there is no clause "{x}".{hint}', 'no existe la cláusula "{x}".{hint}').fill(
                    x=brief(name), hint=hint
                ),
                place_of(name),
            )
        old = self.clauses[name]
        scope = Scope(self.vocabulary, old.scope)
        # "check" serves for a guard too, as some guards were checks when annexes were written for them.
        has_other_kind = ("guard" in change and not old.is_guard) or ("check" in change and old.check is None)
        if has_other_kind or (change.keys() & {"defines", "table"} and not old.definitions):
            raise refuse(
                Text(
                    "{name} is a {kind}, and stays one. Add a clause that replaces it.",
                    "{name} es de tipo {kind}, y sigue siéndolo. Añada una cláusula que la sustituya.",
                ).fill(name=name, kind=old.kind)
            )
        basis = str(change.get("basis", self.annex.basis))
        stated = {**change, "table": merged_table(old.table, change["table"])} if "table" in change else change
        new = self._redefined(old, read_definitions(stated, scope, self.faults), basis)
        fields: dict[str, Any] = {
            key: read_condition(
                change[key], scope, self.faults, arguments_of(new.definitions) if key == "valid" else ()
            )
            for key in ("applies", "valid", "check")
            if key in change
        }
        if "guard" in change:
            fields["check"] = read_condition(change["guard"], scope, self.faults)
        if "withdrawn" in change:
            fields["is_withdrawn"] = change["withdrawn"]
        if fields:
            fields |= {"annex": self.annex.name, "is_deviation": old.is_deviation or self._is_fixed(old)}
            fields["place"] = place_of(change)
        fields |= {key: read_words(change[key]) for key in ("title", "outside") if key in change}
        if "says" in change:
            fields["says"] = read_saying(change["says"], scope, self.faults)
        outdated = old.annex_notes if _is_rewritten(old, new) else ()
        notes = tuple(note for note in old.notes if note not in outdated) + read_notes(change)
        self.clauses[name] = replace(
            new,
            table=stated.get("table", new.table),
            equation=str(change.get("equation", old.equation)),
            notes=notes,
            annex_notes=tuple(note for note in notes if note in old.annex_notes + read_notes(change)),
            examples=tuple(change.get("examples", ())),
            **fields,
        )

    def _redefined(self, clause: Clause, definitions: list[Definition], basis: str) -> Clause:
        if not definitions:
            return clause
        by_target = {definition.target: definition for definition in clause.definitions}
        by_target |= {new.target: self._stamped(new, basis, by_target.get(new.target)) for new in definitions}
        overwrites_table = any(d.cells is not None and by_target[d.target].cells is None for d in clause.definitions)
        return replace(
            clause,
            definitions=tuple(by_target.values()),
            table=None if overwrites_table else clause.table,
            is_deviation=clause.is_deviation or self._is_fixed(clause),
            examples=(),
        )

    def _set(self, signature: str, body: Any) -> None:
        target, _ = read_signature(signature, Scope(self.vocabulary))
        definition = read_definition(signature, body, Scope(self.vocabulary, target.scope), self.faults)
        self._define(definition, self.annex.basis, place_of(signature))

    def _define(self, definition: Definition, basis: str, place: Place) -> None:
        """Wherever the quantity is defined, and else in a clause of the annex's own."""
        target = self.vocabulary.quantities[definition.target]
        definers = [c for c in self.clauses.values() if any(d.target == target.name for d in c.definitions)]
        for clause in definers:
            self.clauses[clause.id] = self._redefined(clause, [definition], basis)
        later = [] if self.annex.source.is_shipped else later_definers(target.name, definers)
        name = self.annex.name
        own = Clause(
            id=f"{name}/{target.name}",
            code=name,
            scope=target.scope,
            refs=(),
            title=target.title,
            kind="parameter",
            basis=basis,
            topic=same(name),
            part=self.vocabulary.part_of(target.scope),
            axes=self.vocabulary.axes_of(target.name),
            definitions=(self._stamped(definition, basis),),
            replaces=tuple(clause.id for clause in later),
            annex=name,
            place=place,
        )
        if len(definers) > len(later):
            self.fallbacks[target.name] = own
        else:
            self.clauses[own.id] = own

    def _set_standing(self, name: str, standing: str) -> None:
        code, _, letter = name.rpartition(" ")
        known = [f"{c.name} {annex}" for c in self.codes.values() for annex in c.informative_annexes]
        if name not in known:
            raise refuse(
                Text(
                    '"{x}" is not an informative annex. These are: {all}.',
                    '"{x}" no es un anexo informativo. Lo son: {all}.',
                ).fill(x=brief(name), all=", ".join(known))
            )
        binding = standing == "binding"
        for clause in list(self.clauses.values()):
            if clause.code == code and clause.lies_in(letter):
                kind = "requirement" if binding and clause.is_recommendation else clause.kind
                self.clauses[clause.id] = replace(
                    clause, kind=kind, annex=self.annex.name, is_withdrawn=not binding, is_made_binding=binding
                )
        flag = dict(self.codes[code].binding_flags).get(letter)
        if flag and code not in self.absent:
            self._set(flag, placed("true" if binding else "false", place_of(name)))


def with_tables(vocabulary: Vocabulary, annex: Annex, faults: Faults) -> tuple[Vocabulary, list[Tabled]]:
    tabled = []
    for table, file in zip(annex.raw.get("tables", ()), annex.tables, strict=True):
        with faults.at(place_of(table)):
            vocabulary, definitions = read_annex_table(table, file, vocabulary, faults)
            tabled += [(table, definition) for definition in definitions]
    return vocabulary, tabled


def with_declared_inputs(vocabulary: Vocabulary, annex: Annex, faults: Faults) -> Vocabulary:
    """An annex may ask for other inputs than the usual ones."""
    inputs = annex.raw.get("inputs", {})
    quantities = dict(vocabulary.quantities)
    for key, is_input in (("needs", True), ("instead_of", False)):
        for name in listed(inputs.get(key)):
            if name in quantities:
                quantities[name] = replace(quantities[name], is_input=is_input)
            else:
                faults.add(
                    Text('"{x}" is not a known quantity.{hint}', '"{x}" no es una magnitud conocida.{hint}').fill(
                        x=brief(name), hint=suggest(name, quantities)
                    ),
                    place_of(name),
                )
    return replace(vocabulary, quantities=quantities) if inputs else vocabulary


def _is_rewritten(old: Clause, new: Clause) -> bool:
    """Whether no formula or row is left, so that an earlier annex's notes on them no longer hold."""
    before, after = ({branch.place for d in clause.definitions for branch in d.branches} for clause in (old, new))
    return bool(before) and not before & after

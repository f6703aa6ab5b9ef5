"""Reads the entries of a clause file."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import Faults, brief, refuse, suggest
from ..expression.nodes import TRUE, Node, conjunction
from ..expression.parser import parse_cases
from ..files.located import listed, place_of
from ..text import Text
from .clause import Branch, Clause, Code, Definition
from .fields import read_formula, read_names, read_notes, read_signature, read_words
from .quantity_reader import require_section
from .sayings import Saying, fields_in
from .table_reader import read_table
from .vocabulary import Scope, Vocabulary

# What an entry takes from the one it is the same as, unless it states its own.
_SHARED = (
    *("scope", "applies", "valid", "outside", "defines", "table", "check", "guard"),
    *("says", "covers", "rule_of_choice", "examples", "kind", "title"),
)
_IMPLIED_KINDS = {"check": "check", "guard": "guard", "table": "table", "defines": "formula"}
_FROM_FILE = ("code", "scope", "basis", "topic")


@dataclass(frozen=True)
class Entry:
    """A clause as written, with what its file says for all its clauses."""

    raw: Mapping[str, Any]
    conditions: tuple[tuple[Any, Any], ...]  # each with the scope in which it was written

    @classmethod
    def of(cls, raw: Mapping[str, Any], file: Mapping[str, Any]) -> "Entry":
        merged = {key: file[key] for key in _FROM_FILE if key in file} | dict(raw)
        if "same_as" in raw and "scope" not in raw:
            merged.pop("scope", None)
        return cls(merged, ((file["applies"], file["scope"]),) if "applies" in file else ())

    @property
    def id(self) -> str:
        return f"{self.raw['code']}/{self.raw['id']}"


def entries_of(file: Mapping[str, Any]) -> list[Entry]:
    return [Entry.of(raw, file) for raw in file.get("clauses") or ()]


def full_id(name: Any, code: str) -> str:
    return str(name) if "/" in name else f"{code}/{name}"


def read_code(raw: Mapping[str, Any]) -> Code:
    return Code(
        name=str(raw["code"]),
        title=read_words(raw["title"]),
        edition=str(raw.get("edition", "")),
        draws_on=read_names(raw.get("draws_on")),
        supersedes=read_names(raw.get("supersedes")),
        informative_annexes=read_names(raw.get("informative_annexes")),
        binding_flags=tuple((str(letter), str(name)) for letter, name in raw.get("binding_flags", {}).items()),
        notes=read_notes(raw),
        place=place_of(raw),
    )


def read_clauses(
    entries: list[Entry], vocabulary: Vocabulary, find: Callable[[str], Entry | None], faults: Faults
) -> list[Clause]:
    """`find` gives the entry that a same_as names."""
    clauses = []
    for entry in entries:
        with faults.at(place_of(entry.raw["id"])):
            clauses.append(read_clause(resolve_same_as(entry, find), vocabulary, faults))
    return clauses


def resolve_same_as(entry: Entry, find: Callable[[str], Entry | None]) -> Entry:
    if "same_as" not in entry.raw:
        return entry
    name = entry.raw["same_as"]
    original = find(full_id(name, entry.raw["code"]))
    if original is None or "same_as" in original.raw:
        raise refuse(
            Text(
                '"{name}" is not a clause with formulas of its own. Write CODE/id.',
                '"{name}" no es una cláusula con fórmulas propias. Escriba NORMA/id.',
            ).fill(name=name),
            place_of(name),
        )
    shared = {key: original.raw[key] for key in _SHARED if key in original.raw}
    inherited = () if "applies" in entry.raw else original.conditions
    merged = shared | dict(entry.raw)
    if "table" in shared and "table" in entry.raw:
        merged["table"] = {**shared["table"], **entry.raw["table"]}
    return Entry(merged, entry.conditions + inherited)


def read_clause(entry: Entry, vocabulary: Vocabulary, faults: Faults) -> Clause:
    raw, code = entry.raw, str(entry.raw["code"])
    for key in ("scope", "title"):
        if key not in raw:
            raise refuse(Text('the clause needs "{key}".', 'la cláusula necesita "{key}".').fill(key=key))
    scope = Scope(vocabulary, require_section(vocabulary, raw["scope"]))
    definitions = read_definitions(raw, scope, faults)
    written = [*entry.conditions, *([(raw["applies"], scope.name)] if "applies" in raw else [])]
    conditions = [read_condition(text, Scope(vocabulary, name), faults) for text, name in written]
    condition = raw.get("check", raw.get("guard"))
    return Clause(
        id=entry.id,
        code=code,
        scope=scope.name,
        refs=read_names(raw.get("refs")),
        title=read_words(raw["title"]),
        kind=_kind(raw),
        basis=str(raw.get("basis", "unconfirmed")),
        topic=read_words(raw.get("topic")),
        equation=str(raw.get("equation", "")),
        part=vocabulary.part_of(scope.name),
        axes=vocabulary.axes_of(definitions[0].target) if definitions else vocabulary.sections[scope.name].axes,
        applies=conjunction([part for node in conditions for part in _conjuncts(node)]),
        valid=read_condition(raw["valid"], scope, faults, arguments_of(definitions)) if "valid" in raw else None,
        outside=read_words(raw.get("outside")),
        definitions=tuple(definitions),
        check=None if condition is None else read_condition(condition, scope, faults),
        says=read_saying(raw["says"], scope, faults) if "says" in raw else None,
        covers=tuple(_failure_mode(name, scope) for name in listed(raw.get("covers"))),
        is_deviation=bool(raw.get("deviation")),
        is_rule_of_choice=bool(raw.get("rule_of_choice")),
        replaces=tuple(full_id(name, code) for name in listed(raw.get("replaces"))),
        same_as=full_id(raw["same_as"], code) if "same_as" in raw else "",
        notes=read_notes(raw),
        is_recommendation=bool(raw.get("recommendation")),
        examples=tuple(raw.get("examples") or ()),
        table=raw.get("table"),
        place=place_of(raw["id"]),
    )


def _conjuncts(node: Node) -> tuple[Node, ...]:
    return node.args if node.op == "and" and not node.name else () if node.value is True else (node,)


def read_saying(raw: Any, scope: Scope, faults: Faults) -> Saying:
    words, formulas = read_words(raw), {}
    for field in fields_in(words):
        with faults.at(place_of(raw)):
            formulas[field] = read_formula(field, scope)
    return Saying(words, formulas)


def _failure_mode(name: Any, scope: Scope) -> str:
    declared = scope.vocabulary.failure_modes
    nearby = [f"{section}.{name}" for section in scope.vocabulary.surroundings(scope.name)]
    for full_name in (str(name), *nearby):
        if full_name in declared:
            return full_name
    hint = suggest(name, declared, Text(" Declare it under failure_modes.", " Declárelo en failure_modes."))
    raise refuse(
        Text('"{x}" is not a known failure mode.{hint}', '"{x}" no es un modo de fallo conocido.{hint}').fill(
            x=brief(name), hint=hint
        ),
        place_of(name),
    )


def _kind(raw: Mapping[str, Any]) -> str:
    computes = "defines" in raw or "table" in raw
    implied = next((kind for key, kind in _IMPLIED_KINDS.items() if key in raw), None)
    kind = str(raw.get("kind", implied or ""))
    if sum([computes, "check" in raw, "guard" in raw]) > 1:
        raise refuse(
            Text(
                "a clause either defines quantities or checks them, or is a guard. Split it in two.",
                "una cláusula define magnitudes, las comprueba o es una salvaguarda. Divídala en dos.",
            )
        )
    allowed = (implied, "parameter") if computes else (implied,) if implied else ("requirement", "informative")
    if kind not in allowed:
        raise refuse(
            Text(
                'a clause has "defines", "table", "check" or "guard"; or else kind: requirement or informative.',
                'una cláusula lleva "defines", "table", "check" o "guard"; o bien kind: requirement o informative.',
            )
        )
    if raw.get("recommendation") and kind != "informative":
        raise refuse(
            Text('"recommendation" goes with kind: informative.', '"recommendation" va con kind: informative.')
        )
    if kind == "guard" and "says" not in raw:
        raise refuse(
            Text(
                'a guard needs "says": one sentence on what contradicts what, with the numbers in braces.',
                'una salvaguarda necesita "says": una frase sobre qué contradice a qué, con los números entre llaves.',
            )
        )
    if computes and raw.keys() & {"says", "covers"}:
        raise refuse(
            Text(
                '"says" and "covers" go with a check or a requirement.',
                '"says" y "covers" van con una comprobación o un requisito.',
            )
        )
    if kind == "guard" and "covers" in raw:
        raise refuse(
            Text(
                "a guard covers no failure mode. Make it a check if it does.",
                "una salvaguarda no cubre ningún modo de fallo. Si lo cubre, conviértala en comprobación.",
            )
        )
    if "rule_of_choice" in raw and kind != "check":
        raise refuse(Text('"rule_of_choice" goes with a check.', '"rule_of_choice" va con una comprobación.'))
    if "valid" in raw and not implied:
        raise refuse(
            Text('"valid" goes with "defines", "table" or "check".', '"valid" va con "defines", "table" o "check".')
        )
    return kind


def arguments_of(definitions: list[Definition] | tuple[Definition, ...]) -> tuple[str, ...]:
    """The arguments that all of a clause's definitions have, which its range may therefore use."""
    names = definitions[0].arguments if definitions else ()
    return tuple(name for name in names if all(name in definition.arguments for definition in definitions))


def read_condition(raw: Any, scope: Scope, faults: Faults, arguments: tuple[str, ...] = ()) -> Node:
    with faults.at(place_of(raw)):
        return read_formula(raw, scope, arguments)
    return TRUE


def read_definitions(raw: Mapping[str, Any], scope: Scope, faults: Faults) -> list[Definition]:
    definitions = read_table(raw["table"], scope, faults) if "table" in raw else []
    for signature, body in (raw.get("defines") or {}).items():
        with faults.at(place_of(body, signature)):
            definitions.append(read_definition(signature, body, scope, faults))
    targets = [definition.target for definition in definitions]
    if len(set(targets)) < len(targets):
        raise refuse(Text("the clause defines one quantity twice.", "la cláusula define dos veces una magnitud."))
    return definitions


def read_definition(signature: str, body: Any, scope: Scope, faults: Faults) -> Definition:
    target, arguments = read_signature(signature, scope)
    if isinstance(body, str) and (cases := parse_cases(body, scope, arguments)):
        return Definition(target.name, arguments, tuple(Branch(*case, place=place_of(body)) for case in cases))
    if not isinstance(body, list):
        branch = Branch(None, read_formula(body, scope, arguments, target), place=place_of(body, signature))
        return Definition(target.name, arguments, (branch,))
    branches = []
    for case in body:
        with faults.at(place_of(case)):
            keys = {"when", "then", "otherwise"} & set(case)
            if keys != {"when", "then"} and (keys != {"otherwise"} or case is not body[-1]):
                raise refuse(
                    Text(
                        'a case has "when" and "then"; the last may have "otherwise" instead.',
                        'un caso lleva "when" y "then"; el último puede llevar "otherwise" en su lugar.',
                    )
                )
            when = read_formula(case["when"], scope, arguments) if "when" in case else None
            then = read_formula(case["then" if when else "otherwise"], scope, arguments, target)
            equation, basis = str(case.get("equation", "")), str(case.get("basis", ""))
            branches.append(Branch(when, then, equation, read_notes(case), place_of(case), basis))
    return Definition(target.name, arguments, tuple(branches))

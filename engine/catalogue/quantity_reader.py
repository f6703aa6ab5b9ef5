"""Reads the declarations of sections and quantities."""

import keyword
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from ..errors import Faults, refuse, suggest
from ..expression.printing import GREEK
from ..expression.units import parse_unit
from ..files.located import place_of
from ..text import NO_TEXT, Text
from .fields import read_formula, read_names, read_number, read_signature, read_words
from .spelling_reader import add_spellings
from .vocabulary import Bound, FailureMode, Quantity, Scope, Section, Vocabulary

DESIGN_KEYS = ("format", "title", "notes", "codes", "annex", "confirm", "justify", "extends", "document")
ROW_NAME = "name"
_RESERVED = {"g", "pi", "true", "false", ROW_NAME}
_BOUNDS = {"min": ">=", "above": ">", "max": "<=", "below": "<"}


def default_symbol(bare_name: str) -> str:
    """sigma_c1 is σ_c1, and s_r_max is s_r,max."""
    base, *lower = [GREEK.get(piece, piece) for piece in bare_name.split("_") if piece]
    return f"{base}_{','.join(lower)}" if lower else base


def extend_vocabulary(base: Vocabulary, files: Iterable[Mapping[str, Any]], faults: Faults) -> Vocabulary:
    declaring = [
        file
        for file in files
        if file.keys() & {"section", "quantities", "spellings", "layout", "failure_modes", "costs"}
    ]
    if not declaring:
        return base
    vocabulary = Vocabulary(dict(base.sections), dict(base.quantities), dict(base.failure_modes), dict(base.costs))
    with_section = [file for file in declaring if "section" in file]
    for file in with_section:
        with faults.at(place_of(file["section"])):
            _add_section(vocabulary, file)
    for file in with_section:
        with faults.at(place_of(file["section"])):
            _check_links(vocabulary, file["section"])
    faults.stop_if_any()
    declared = [
        (file.get("scope"), name, raw) for file in declaring for name, raw in file.get("quantities", {}).items()
    ]
    for scope, name, raw in sorted(declared, key=lambda item: "arguments" in item[2]):
        with faults.at(place_of(name), name):
            _add_quantity(vocabulary, str(name) if "." in name else f"{scope}.{name}", raw)
    for file in with_section:
        if "count" in file["section"]:
            name, count = str(file["scope"]), file["section"]["count"]
            with faults.at(place_of(count)):
                formula = read_formula(count, Scope(vocabulary, name))
                vocabulary.sections[name] = replace(vocabulary.sections[name], count=formula)
    for file in declaring:
        add_spellings(vocabulary, file, faults)
        for name, raw in file.get("failure_modes", {}).items():
            with faults.at(place_of(name), name):
                _add_failure_mode(vocabulary, require_section(vocabulary, file["scope"]), name, raw)
        for name, formula in file.get("costs", {}).items():
            with faults.at(place_of(name), name):
                scope = Scope(vocabulary, require_section(vocabulary, file["scope"]))
                vocabulary.costs[read_signature(name, scope)[0].name] = read_formula(formula, scope)
    faults.stop_if_any()
    return vocabulary


def with_quantity(base: Vocabulary, name: str, raw: Mapping[str, Any]) -> Vocabulary:
    vocabulary = replace(base, quantities=dict(base.quantities))
    _add_quantity(vocabulary, name, raw)
    return vocabulary


def _add_failure_mode(vocabulary: Vocabulary, scope: str, bare_name: str, raw: Mapping[str, Any]) -> None:
    name = f"{scope}.{bare_name}"
    if name in vocabulary.failure_modes:
        raise refuse(
            Text("it is declared already, at {place}.", "ya está declarado, en {place}.").fill(
                place=vocabulary.failure_modes[name].place
            )
        )
    applies = read_formula(raw.get("applies", True), Scope(vocabulary, scope))
    vocabulary.failure_modes[name] = FailureMode(name, read_words(raw["name"]), applies, place_of(raw))


def _add_section(vocabulary: Vocabulary, file: Mapping[str, Any]) -> None:
    name, raw = str(file["scope"]), file["section"]
    if name in vocabulary.sections or name in DESIGN_KEYS:
        raise refuse(
            Text(
                'the section "{name}" exists already. To add quantities to it, leave "section" out.',
                'la sección "{name}" ya existe. Para añadirle magnitudes, omita "section".',
            ).fill(name=name)
        )
    kind = str(raw["kind"])
    for key, needing in (("over", "grid"), ("situations", "envelope")):
        if (key in raw) != (kind == needing):
            raise refuse(
                Text(
                    '"{key}" goes with kind: {needing}, and that kind needs it.',
                    '"{key}" va con kind: {needing}, y ese tipo lo necesita.',
                ).fill(key=key, needing=needing)
            )
    if "count" in raw and kind != "rows":
        raise refuse(Text('"count" goes with kind: rows.', '"count" va con kind: rows.'))
    axes = read_names(raw.get("over")) if kind == "grid" else (name,) if kind in ("rows", "envelope") else ()
    situations = tuple(read_words(situation) for situation in raw.get("situations", ()))
    title, within = read_words(raw["name"]), str(raw.get("within", ""))
    vocabulary.sections[name] = Section(name, kind, title, within, axes, None, situations, place_of(raw))


def _check_links(vocabulary: Vocabulary, raw: Mapping[str, Any]) -> None:
    if "within" in raw:
        require_section(vocabulary, raw["within"])
    for table in raw.get("over", ()):
        if table not in Scope(vocabulary).tables():
            raise refuse(
                Text('"{table}" is not a table of rows.', '"{table}" no es una tabla de filas.').fill(table=table),
                place_of(table),
            )


def require_section(vocabulary: Vocabulary, name: Any) -> str:
    if name not in vocabulary.sections:
        raise refuse(
            Text('"{name}" is not a known section.{hint}', '"{name}" no es una sección conocida.{hint}').fill(
                name=name, hint=suggest(name, vocabulary.sections)
            ),
            place_of(name),
        )
    return str(name)


def _add_quantity(vocabulary: Vocabulary, name: str, raw: Mapping[str, Any]) -> None:
    scope, _, bare_name = name.partition(".")
    section = vocabulary.sections[require_section(vocabulary, scope)]
    if name in vocabulary.quantities:
        raise refuse(
            Text("it is declared already, at {place}.", "ya está declarada, en {place}.").fill(
                place=vocabulary.quantities[name].place
            )
        )
    if bare_name in _RESERVED or keyword.iskeyword(bare_name):
        raise refuse(
            Text("formulas reserve this name. Choose another.", "las fórmulas reservan este nombre. Elija otro.")
        )
    if "arguments" in raw and section.axes:
        raise refuse(
            Text(
                "a function cannot be a column. Declare it in the part, and pass the row's values to it.",
                "una función no puede ser una columna. Declárela en la parte, y pásele los valores de la fila.",
            )
        )
    unit = parse_unit(str(raw.get("unit", "")))
    choices = raw.get("choices", ())
    plausible = [read_number(limit) * unit.factor for limit in raw.get("plausible", ())]
    vocabulary.quantities[name] = Quantity(
        name=name,
        symbol=str(raw.get("symbol") or default_symbol(bare_name)),
        title=read_words(raw["name"]),
        type="choice" if choices else str(raw.get("type", "number")),
        unit=unit,
        choices={str(c): read_words(choices[c]) if isinstance(choices, Mapping) else NO_TEXT for c in choices},
        bounds=tuple(Bound(sign, read_number(raw[key]) * unit.factor) for key, sign in _BOUNDS.items() if key in raw),
        plausible=(plausible[0], plausible[1]) if plausible else None,
        adverse=str(raw.get("adverse", "")),
        if_given=str(raw.get("if_given", "")),
        is_input=bool(raw.get("input")),
        is_key=bool(raw.get("key")),
        arguments=tuple(_argument(vocabulary, *item) for item in raw.get("arguments", {}).items()),
        place=place_of(raw),
    )


def _argument(vocabulary: Vocabulary, name: str, kind: Any) -> Quantity:
    """`kind` is a unit, or a quantity whose unit or choices the argument has."""
    like = vocabulary.quantities.get(kind) or Quantity(name, unit=parse_unit(str(kind or "")))
    return Quantity(str(name), default_symbol(name), like.title, like.type, like.unit, like.choices)

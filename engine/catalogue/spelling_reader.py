"""Reads `spellings` and `layout`. An office's files add to the shipped ones."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..errors import Faults, refuse, suggest
from ..files.located import listed, place_of
from ..files.sheets import AgsGroups
from ..text import Text
from .fields import read_number
from .spellings import Layout, Tests
from .vocabulary import Quantity, Vocabulary

_Words = tuple[str, ...]


def add_spellings(vocabulary: Vocabulary, file: Mapping[str, Any], faults: Faults) -> None:
    scope = str(file.get("scope"))
    for name, raw in file.get("spellings", {}).items():
        with faults.at(place_of(name), name):
            quantity = _quantity(vocabulary, scope, name)
            vocabulary.quantities[quantity.name] = _spelt(quantity, raw)
    if "layout" in file:
        with faults.at(place_of(file["layout"])):
            section = vocabulary.sections.get(scope)
            if section is None or section.kind != "rows" or not section.is_given:
                raise refuse(
                    Text(
                        '"layout" goes with a table that designs give.',
                        '"layout" va con una tabla que dan los proyectos.',
                    )
                )
            layout = _layout(section.layout, file["layout"], vocabulary, scope)
            vocabulary.sections[scope] = replace(section, layout=layout)


def _words(raw: Any) -> _Words:
    return tuple(str(word).lower() if isinstance(word, bool) else str(word) for word in listed(raw))


def _merged(base: Mapping[str, _Words], raw: Mapping[str, Any]) -> dict[str, _Words]:
    return {str(key): (*base.get(key, ()), *_words(raw.get(key))) for key in (*base, *raw)}


def _quantity(vocabulary: Vocabulary, scope: str, name: str) -> Quantity:
    full = name if "." in name else f"{scope}.{name}"
    if full not in vocabulary.quantities:
        raise refuse(
            Text('"{full}" is not a known quantity.{hint}', '"{full}" no es una magnitud conocida.{hint}').fill(
                full=full, hint=suggest(full, vocabulary.quantities)
            ),
            place_of(name),
        )
    return vocabulary.quantities[full]


def _spelt(quantity: Quantity, raw: Mapping[str, Any]) -> Quantity:
    for choice in raw.get("choices", ()):
        if choice not in quantity.choices:
            raise refuse(
                Text('"{choice}" is not one of its choices.{hint}', '"{choice}" no es una de sus opciones.{hint}').fill(
                    choice=choice, hint=suggest(choice, quantity.choices)
                ),
                place_of(choice),
            )
    old = quantity.spelling
    spelling = replace(
        old,
        headers=(*old.headers, *_words(raw.get("headers"))),
        choices=_merged(old.choices, raw.get("choices", {})),
        is_described=raw.get("described", old.is_described),
        unclear=(*old.unclear, *_words(raw.get("unclear"))),
        marks=_merged(old.marks, raw.get("marks", {})),
        bounds=str(raw.get("bounds", old.bounds)),
        may_be_cut_short=raw.get("cut_short", old.may_be_cut_short),
        voids=(*old.voids, *map(read_number, raw.get("voids", ()))),
        not_units=(*old.not_units, *_words(raw.get("not_units"))),
        may_be_weighed=raw.get("by_weight", old.may_be_weighed),
        is_difference=raw.get("difference", old.is_difference),
    )
    return replace(quantity, spelling=spelling)


def _layout(old: Layout, raw: Mapping[str, Any], vocabulary: Vocabulary, scope: str) -> Layout:
    def columns(written: Any, is_numeric: bool = True) -> _Words:
        found = [_quantity(vocabulary, scope, name) for name in listed(written)]
        for quantity in found:
            if quantity.scope != scope or (is_numeric and not quantity.is_numeric):
                raise refuse(
                    Text(
                        "{name} is not a column of numbers in {scope}.",
                        "{name} no es una columna de números de {scope}.",
                    ).fill(name=quantity.name, scope=scope),
                    place_of(written),
                )
        return tuple(quantity.bare_name for quantity in found)

    def column(key: str) -> str:
        return columns(raw[key])[0] if key in raw else str(getattr(old, key))

    tests, groups = old.tests, old.ags_groups
    if written := raw.get("tests"):
        tests = Tests(
            columns(written["depth"])[0],
            columns(written["results"]),
            read_number(written["longest"]),
            columns(written.get("unless")),
            columns(written.get("shared"), is_numeric=False),
            _quantity(vocabulary, scope, written["divided_at"]).name if "divided_at" in written else "",
            _words(written.get("others")),
        )
    if written := raw.get("ags4"):
        instead = {str(name): str(other) for name, other in written.get("instead", {}).items()}
        groups = AgsGroups(
            str(written["tests"]), str(written.get("strata", "")), _words(written.get("samples")), instead
        )
    layout = Layout(
        headers=_merged(old.headers, raw.get("headers", {})),
        passed_over=(*old.passed_over, *_words(raw.get("passed_over"))),
        remarks=(*old.remarks, *_words(raw.get("remarks"))),
        block_key=str(raw.get("block_key", old.block_key)),
        order=str(raw.get("order", old.order)),
        rising=column("rising"),
        usually_rising=(*old.usually_rising, *columns(raw.get("usually_rising"))),
        usually_falling=(*old.usually_falling, *columns(raw.get("usually_falling"))),
        ranks={**old.ranks, **{str(word): read_number(rank) for word, rank in raw.get("ranks", {}).items()}},
        is_numbered=raw.get("numbered", old.is_numbered),
        extent=column("extent"),
        is_even=raw.get("even", old.is_even),
        levels_in=column("levels_in"),
        base_names=(*old.base_names, *_words(raw.get("base_names"))),
        needed=(*old.needed, *columns(raw.get("needed"))),
        tests=tests,
        ags_groups=groups,
    )
    uses_extent = layout.tests or layout.is_even or layout.levels_in or layout.headers.keys() & {"from", "to", "level"}
    if uses_extent and not (layout.extent and layout.order):
        raise refuse(
            Text(
                'levels, from and to, "even" and "tests" need "extent" and "order".',
                'las cotas, from y to, "even" y "tests" necesitan "extent" y "order".',
            )
        )
    return layout

"""JSON Schemas of the catalogue's files, for our own validation and for editors."""

from typing import Any

from .. import limits
from .clause import BASES, KINDS, NOTE_KINDS

Schema = dict[str, Any]
DIALECT = "https://json-schema.org/draft/2020-12/schema"


def record(properties: Schema, *required: str) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": False}


def described(schema: Schema, description: str) -> Schema:
    return {**schema, "description": description}


def _list(items: Schema, most: int = limits.CASES, least: int = 1) -> Schema:
    return {"type": "array", "items": items, "minItems": least, "maxItems": most}


def _mapping(values: Schema, key_pattern: str = "") -> Schema:
    keys = {"propertyNames": {"pattern": key_pattern}} if key_pattern else {}
    return {"type": "object", "additionalProperties": values, **keys}


def _one_or_list(item: Schema) -> Schema:
    return {"type": [*item["type"], "array"], "items": item}


# Editors read 3.2 as a number where we read text, so both are allowed.
SCALAR: Schema = {"type": ["string", "number"]}
_FLAG = {"type": "boolean"}
_FORMULA: Schema = {"type": ["string", "number", "boolean"], "maxLength": limits.FORMULA_CHARACTERS}
_NAME = {"type": "string", "pattern": "^[A-Za-z][A-Za-z0-9_]*$"}
_IDENTIFIER = {"type": "string", "pattern": r"^\w[\w.-]*$"}
_CODE = {"type": "string", "pattern": r"^\w[\w .-]*$"}
_WORDS = {**record({"en": SCALAR, "es": SCALAR}), "type": ["string", "object"], "minProperties": 1}
_WORDS_OR_NUMBER = {**_WORDS, "type": ["string", "number", "object"]}
_NAMES = _one_or_list(SCALAR)
_BASIS = described({"enum": list(BASES)}, "How sure the source is.")
_NOTES = {kind: described(_WORDS, "Shown with every result that uses this.") for kind in NOTE_KINDS}
_CASE = record(
    {"when": _FORMULA, "then": _FORMULA, "otherwise": _FORMULA, "equation": SCALAR, "basis": _BASIS, **_NOTES}
)
_DEFINITIONS = {**_mapping({**_FORMULA, **_list(_CASE), "type": [*_FORMULA["type"], "array"]}), "minProperties": 1}
_CELL = {"type": [*_FORMULA["type"], "array", "null"], "items": _FORMULA}
_TABLE = {
    "number": SCALAR,
    "by": described({**_one_or_list({"type": ["string"]}), "minItems": 1}, "What the table is entered with."),
    "interpolate": described(_FLAG, "Interpolate linearly on the last of `by`."),
    "basis": described(_mapping(_BASIS), "For rows that differ from the clause, by their keys."),
    "columns": _list({"type": "string"}, 50),
    "rows": _list(_list(_CELL, 60)),
}
_EXAMPLE = record(
    {
        "given": {"type": "object"},
        "expect": {"type": "object", "minProperties": 1},
        "tolerance": described(SCALAR, "Relative; 0.05 % unless stated."),
        "source": {"type": "string"},
        "codes": _NAMES,
        "parts": _NAMES,
    },
    "expect",
)
_RULE = {
    "title": described(_WORDS, "A one-line summary."),
    "equation": SCALAR,
    "basis": _BASIS,
    "applies": described(_FORMULA, "The condition under which the clause applies."),
    "valid": described(_FORMULA, "The range outside which the clause gives no answer."),
    "outside": described(_WORDS, "Why there is no answer outside that range."),
    "defines": _DEFINITIONS,
    "check": described(_FORMULA, "demand <= capacity"),
    "guard": described(_FORMULA, "The condition without which the result is in doubt."),
    "says": described(_WORDS, "Shown with a doubt, a failure or an open requirement; {name} gives a value."),
    "examples": _list(_EXAMPLE),
    **_NOTES,
}
_CLAUSE = {
    "id": _IDENTIFIER,
    "refs": _NAMES,
    "kind": {"enum": list(KINDS)},
    "scope": _NAME,
    "topic": _WORDS,
    "table": record(_TABLE),
    "replaces": _NAMES,
    "same_as": described({"type": "string"}, "CODE/id of the clause whose formulas this one shares."),
    "recommendation": _FLAG,
    "covers": described(_NAMES, "The failure modes that it verifies."),
    "deviation": described(_FLAG, "It departs from the standard, and every result that uses it says so."),
    "rule_of_choice": described(_FLAG, "The check limits a choice, and its ratio is no margin of strength."),
    **_RULE,
}
_QUANTITY = record(
    {
        "name": _WORDS,
        "symbol": {"type": "string"},
        "unit": SCALAR,
        "type": {"enum": ["number", "integer", "boolean", "matrix", "polyline"]},
        "choices": {"type": ["array", "object"], "items": SCALAR, "additionalProperties": _WORDS},
        **dict.fromkeys(["min", "above", "max", "below"], described(SCALAR, "Physical range, in `unit`.")),
        "plausible": described(_list(SCALAR, 2, 2), "A given value outside draws a warning; far outside, a doubt."),
        "adverse": described({"enum": ["high", "low", "neither"]}, "The direction in which an input is worse."),
        "if_given": described(
            {"enum": ["at_least", "at_most", "same", "any"]}, "Where a given value must lie beside the derived one."
        ),
        "input": described(_FLAG, "Usually given, although a clause can derive it."),
        "key": described(_FLAG, "Shown among the key results."),
        "arguments": _mapping(SCALAR, _NAME["pattern"]),
    },
    "name",
)
_QUANTITIES = _mapping(_QUANTITY, r"^([A-Za-z][A-Za-z0-9_]*\.)?[A-Za-z][A-Za-z0-9_]*$")
_FAILURE_MODES = _mapping(record({"name": _WORDS, "applies": _FORMULA}, "name"), _NAME["pattern"])
_WORD_LIST = _list({"type": [*SCALAR["type"], "boolean"]})
_SPELLING = {
    "headers": described(_WORD_LIST, "Other headings of its column, the better first."),
    "choices": described(_mapping(_WORD_LIST), "Other words for each choice, the most cautious choice first."),
    "described": described(_FLAG, "A choice may be one word of a description."),
    "unclear": described(_WORD_LIST, "Words with which a description gives only the most cautious choice."),
    "marks": described(_mapping(_WORD_LIST, r"^-?[0-9.]+( \S+)?$"), "Words that stand for a number."),
    "bounds": described({"enum": ["low", "high"]}, "The end at which <5 and >50 are read."),
    "cut_short": described(_FLAG, "50/10 is a count of 50 that was stopped early."),
    "voids": described(_list(SCALAR), "Numbers that mean no reading."),
    "not_units": described(_WORD_LIST, "What stands in the place of a unit and changes nothing."),
    "by_weight": described(_FLAG, "A mass whose column may hold weights."),
    "difference": described(_FLAG, "A difference of temperatures, which may be given in K."),
}
_TESTS = {
    "depth": _NAME,
    "longest": SCALAR,
    "divided_at": SCALAR,
    "others": _WORD_LIST,
    **dict.fromkeys(["results", "unless", "shared"], _NAMES),
}
_LAYOUT = {
    "headers": record(dict.fromkeys(["name", "block", "from", "to", "level"], _WORD_LIST)),
    **dict.fromkeys(["passed_over", "remarks", "base_names"], _WORD_LIST),
    **dict.fromkeys(["block_key", "rising", "extent", "levels_in"], _NAME),
    **dict.fromkeys(["usually_rising", "usually_falling", "needed"], _NAMES),
    **dict.fromkeys(["numbered", "even"], _FLAG),
    "order": {"enum": ["top_down", "bottom_up"]},
    "ranks": _mapping(SCALAR),
    "tests": record(_TESTS, "depth", "results", "longest"),
    "ags4": record({"tests": _NAME, "strata": _NAME, "samples": _NAMES, "instead": _mapping(_NAME)}, "tests"),
}
_AS_WRITTEN = {
    "spellings": described(_mapping(record(_SPELLING)), "How engineers write each quantity."),
    "layout": described(record(_LAYOUT), "How engineers lay this table out."),
}
_SECTION = record(
    {
        "kind": {"enum": ["part", "data", "rows", "envelope", "grid"]},
        "name": _WORDS,
        "within": _NAME,
        "count": SCALAR,
        "situations": _list(_WORDS, 100),
        "over": {**_list(_NAME, 2, 2), "uniqueItems": True},
    },
    "kind",
    "name",
)
_AXIS = record({"label": _WORDS, "unit": SCALAR, "logarithmic": _FLAG, "reversed": _FLAG}, "label")
_ALONG = record({"name": _NAME, "from": SCALAR, "to": SCALAR}, "name", "from", "to")
_SERIES = record(
    {"label": _WORDS, "x": SCALAR, "y": SCALAR, "along": _ALONG, "over": _NAME, "each": _NAME, "from_origin": _FLAG},
    "label",
    "x",
    "y",
)
_PLOT_FIELDS = {"id": _IDENTIFIER, "title": _WORDS, "scope": _NAME, "applies": _FORMULA, "also_in": _NAMES}
_PLOT = record(
    {**_PLOT_FIELDS, "x": _AXIS, "y": _AXIS, "series": _list(_SERIES, 20)}, "id", "title", "x", "y", "series"
)
SHAPE_KINDS = ("area", "box", "line", "circle", "dimension", "push", "pull", "angle", "note", "level")
_STYLES = ["thin", "dashed", "axis", "steel", "concrete", "liquid", "water", "soil", "solid", "ground", "result"]
_RUN = record({"at": _list(SCALAR, 2, 2), "over": _NAME, "along": _ALONG}, "at")
_POINTS = _list({**_RUN, "items": SCALAR, "type": ["string", "number", "array", "object"]}, 100)
_SHAPE = record(
    {
        **dict.fromkeys(SHAPE_KINDS, _POINTS),
        **dict.fromkeys(["radius", "towards", "from", "to", "times"], SCALAR),
        "clip": _POINTS,
        "style": {"enum": _STYLES},
        "when": _FORMULA,
        "each": _NAME,
        "shows": _NAMES,
        "symbol": {"type": "string"},
        "label": _WORDS,
        "named": _FLAG,
        "side": {"enum": ["left", "right", "above", "below"]},
        "near": _FLAG,
    }
)
_DRAWING_FIELDS = {
    "id": _IDENTIFIER,
    "title": _WORDS,
    "applies": _FORMULA,
    "room": described(
        _list({**SCALAR, "pattern": r"^(1[0-5]|[1-9])\d$", "minimum": 10, "maximum": 159}, 2, 2),
        "Width and height on paper, in mm.",
    ),
    "let": _mapping(_NAMES, _NAME["pattern"]),
    "shapes": _list(_SHAPE, 100),
}
_DRAWINGS = _list(record(_DRAWING_FIELDS, "id", "title", "shapes"), 20)
_CHANGE = record({"clause": {"type": "string"}, "table": record(_TABLE, "rows"), "withdrawn": _FLAG, **_RULE}, "clause")
_SPREADSHEET = record(
    {
        "file": described({"type": "string"}, "A CSV file or workbook, in the annex's folder or below."),
        "sheet": SCALAR,
        "key": described(SCALAR, "The heading of the column of names."),
        "told_apart_by": described(SCALAR, "The heading of a column that tells equal names apart."),
        "by": described({"type": "string", "pattern": r"^[A-Za-z]\w*\.[A-Za-z]\w*$"}, "A new input, as site.place."),
        "title": described(_WORDS, "What that input is called."),
        "columns": described(_mapping({"type": "string"}), "The quantity, and any unit, that each heading stands for."),
        "decimal": {"enum": ["point", "comma"]},
        "basis": _BASIS,
    },
    "file",
    "key",
    "by",
)
_FORMAT = {"enum": [1, "1"]}

SCHEMAS: dict[str, Schema] = {
    "clause": record(
        {
            "format": _FORMAT,
            "code": _CODE,
            "scope": described(_NAME, "The section that bare names belong to."),
            "topic": _WORDS,
            "basis": _BASIS,
            "applies": described(_FORMULA, "A condition for every clause of the file."),
            "quantities": _QUANTITIES,
            "failure_modes": _FAILURE_MODES,
            **_AS_WRITTEN,
            "clauses": _list(record(_CLAUSE, "id", "refs")),
            "plots": _list(_PLOT, 20),
            "drawings": _DRAWINGS,
        },
        "code",
        "scope",
    ),
    "quantity": record(
        {
            "format": _FORMAT,
            "scope": _NAME,
            "section": _SECTION,
            "drawings": _DRAWINGS,
            "costs": described(_mapping(_FORMULA), "What `size` makes least when it chooses a quantity."),
            "quantities": _QUANTITIES,
            "failure_modes": _FAILURE_MODES,
            **_AS_WRITTEN,
        },
        "scope",
    ),
    "code": record(
        {
            "format": _FORMAT,
            "code": _CODE,
            "title": _WORDS,
            "edition": SCALAR,
            "draws_on": _NAMES,
            "supersedes": _NAMES,
            "informative_annexes": _NAMES,
            "binding_flags": described(_mapping(SCALAR), "By informative annex: a quantity, true where it is binding."),
            **_NOTES,
        },
        "code",
        "title",
    ),
    "annex": record(
        {
            "format": _FORMAT,
            "annex": described({"type": ["string", "number"], "pattern": r"^\w[\w .-]*$"}, "The annex's name."),
            "extends": described(SCALAR, "A shipped annex, or a file in this folder. EN unless stated."),
            "title": _WORDS,
            "edition": _WORDS_OR_NUMBER,
            "sources": {**_list(_WORDS_OR_NUMBER, least=0), "type": ["string", "number", "array"]},
            "basis": _BASIS,
            "set": described({**_DEFINITIONS, "minProperties": 0}, "New values or formulas, by quantity."),
            "change": _list(_CHANGE),
            "tables": described(_list(_SPREADSHEET, 20), "Spreadsheets that set quantities by a name."),
            "quantities": _QUANTITIES,
            "clauses": _list(record({"code": _CODE, **_CLAUSE}, "id")),
            "inputs": record({"needs": _NAMES, "instead_of": _NAMES}),
            "informative_annexes": described(_mapping({"enum": ["binding", "withdrawn"]}), 'By "CODE LETTER".'),
            **_NOTES,
        },
        "annex",
    ),
}

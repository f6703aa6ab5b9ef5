"""The JSON Schema of a design, made from the declared quantities.

It serves editors. The reader is the judge: it also knows units and ranges, and forgives letter case.
"""

from ..catalogue.quantity_reader import ROW_NAME
from ..catalogue.rulebook import Catalogue
from ..catalogue.schemas import SCALAR, Schema, described, record
from ..catalogue.vocabulary import Quantity
from .tables.long_form import KEYS as LONG_FORM_KEYS
from .title_block import KEYS as TITLE_BLOCK_KEYS

_ANSWER = record(dict.fromkeys(["state", "note", "name"], SCALAR))


def design_schema(catalogue: Catalogue) -> Schema:
    vocabulary = catalogue.vocabulary
    code = {"type": "string", "examples": list(catalogue.codes)}
    properties: Schema = {
        "format": {"enum": [1]},
        "title": SCALAR,
        "notes": SCALAR,
        "codes": {"type": ["array", "string"], "items": code},
        "annex": described({"type": "string"}, "A shipped annex, or the path of an annex file."),
        "extends": described({"type": ["string", "array"]}, "The file that gives what this one does not state."),
        "document": described(record(dict.fromkeys(TITLE_BLOCK_KEYS, SCALAR)), "The title block of reports."),
        "confirm": described(
            {"type": ["object", "string", "null"], "additionalProperties": {"anyOf": [SCALAR, _ANSWER]}},
            "CODE paragraph: note; or a workbook of requirements.",
        ),
        "justify": described({"type": ["object", "null"], "additionalProperties": SCALAR}, "guard or quantity: note"),
    }
    for name, section in vocabulary.sections.items():
        if section.is_given:
            keys = {q.bare_name: _quantity(q) for q in vocabulary.of_section(name) if not q.arguments}
            row = {**record({ROW_NAME: SCALAR, **keys}), "type": ["object", "string"]}
            long_form = record({key: {} for key in (*LONG_FORM_KEYS, section.layout.block_key, "rows", "each")})
            rows = {**long_form, "type": ["array", "string", "object"], "items": row}
            properties[name] = described(
                rows if section.axes else {**record(keys), "type": ["object", "null"]}, section.title.en
            )
    return {**record(properties), "anyOf": [{"required": ["codes"]}, {"required": ["extends"]}]}


def _quantity(quantity: Quantity) -> Schema:
    needs_unit = quantity.unit.text not in ("", "%")
    point = {"type": "array", "items": SCALAR, "minItems": 2, "maxItems": 2}
    shapes: dict[str, Schema] = {
        "choice": {
            "enum": [*quantity.choices, *(w for words in quantity.spelling.choices.values() for w in words), None]
        },
        "boolean": {"enum": [True, False, "yes", "no", "sí", None]},
        "polyline": {"type": ["array", "null"], "minItems": 2, "items": point},
        "matrix": {"type": ["array", "null"], "items": {"type": "array", "items": SCALAR}},
    }
    number = (
        {"type": ["string", "null"], "pattern": r"\d.*[^\d\s.,]"}
        if needs_unit
        else {"type": ["number", "string", "null"]}
    )
    unit = f" [{quantity.unit.text}]" if quantity.unit.text else ""
    return described(shapes.get(quantity.type, number), quantity.title.en + unit)

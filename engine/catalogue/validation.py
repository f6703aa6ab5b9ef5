"""Holds a file against its schema, and words the faults for an engineer."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from ..errors import Faults, Place, brief, suggest
from ..files.located import listed, place_of
from ..text import Text, join, same
from .schemas import SCHEMAS

_TYPES = {
    "object": Text("keys with values", "claves con valores"),
    "array": Text("a list", "una lista"),
    "string": Text("text", "un texto"),
    "boolean": Text("true or false", "true o false"),
}
_BEYOND = {
    "maxLength": Text(
        "{key} is over the limit of {n} characters. Split it.", "{key} supera el límite de {n} caracteres. Divídalo."
    ),
    "maxItems": Text("{key} has more than {n} items, the limit.", "{key} tiene más de {n} elementos, el límite."),
    "uniqueItems": Text("{key} has an item twice.", "{key} tiene un elemento repetido."),
}
_NOT_ALLOWED = Text("{key} cannot be {x}.", "{key} no puede ser {x}.")


def kind_of_file(raw: Any) -> str:
    keys = set(raw) if isinstance(raw, Mapping) else set()
    if keys & {"annex", "extends", "set", "change"}:
        return "annex"
    if keys & {"clauses", "plots"} or keys >= {"code", "scope"}:
        return "clause"
    return "quantity" if keys & {"section", "quantities", "scope"} else "code" if "code" in keys else "clause"


@cache
def _validator(kind: str) -> Any:
    import jsonschema

    return jsonschema.Draft202012Validator(SCHEMAS[kind])


def validate(raw: Any, kind: str, file: str, faults: Faults) -> None:
    for error in _validator(kind).iter_errors(raw):
        place, key, value = (
            place_of(raw) if place_of(raw).file else Place(file, 1, 1),
            Text("the file", "el archivo"),
            raw,
        )
        for step in error.absolute_path:
            if isinstance(step, str):
                key, place = same(f'"{step}"'), next(place_of(name) for name in value if name == step)
            value = value[step]
            place = place_of(value) if place_of(value).file and not isinstance(step, str) else place
        if error.validator == "additionalProperties":
            known = error.schema["properties"]
            for name in [name for name in value if name not in known]:
                keys = Text(" The keys here are: {x}.", " Aquí las claves son: {x}.").fill(x=", ".join(known))
                hint = suggest(name, known, keys)
                faults.add(
                    Text('"{x}" is not a known key.{hint}', '"{x}" no es una clave conocida.{hint}').fill(
                        x=brief(name), hint=hint
                    ),
                    place_of(name),
                )
        else:
            faults.add(_cause(error, key), place_of(error.instance) if error.validator == "pattern" else place)


def _cause(error: Any, key: Text) -> Text:
    rule, found = error.validator_value, error.instance
    match error.validator:
        case "required":
            lacking = ", ".join(repr(name) for name in rule if name not in found)
            return Text("add {x} here.", "añada aquí {x}.").fill(x=lacking)
        case "type" if list(error.absolute_path)[:-1] == ["set"] and isinstance(found, Mapping):
            text = Text(
                "name each quantity in full, as {x}: value.", "nombre cada magnitud por entero, como {x}: valor."
            )
            return text.fill(x=f"{error.absolute_path[-1]}.{next(iter(found), 'name')}")
        case "type":
            types = [_TYPES[name] for name in listed(rule) if name in _TYPES]
            wanted = Text(join(" or ", types).en, join(" o ", types).es)
            text = Text("{key} needs {wanted}, and has {x}.", "{key} necesita {wanted}, y tiene {x}.")
            return text.fill(key=key, wanted=wanted, x=Text("nothing", "un vacío") if found is None else brief(found))
        case "enum":
            text = Text("{key} must be one of {all}.", "{key} debe ser uno de: {all}.")
            return text.fill(key=key, all=", ".join(dict.fromkeys(map(str, rule))))
        case "pattern":
            text = Text(
                '"{x}" is not a valid name. Use letters, digits and _.',
                '"{x}" no es un nombre válido. Use letras, cifras y _.',
            )
            return text.fill(x=brief(found))
        case "minItems" | "minProperties":
            text = Text("{key} needs at least {n} item{s}.", "{key} necesita al menos {n} elemento{s}.")
            return text.fill(key=key, n=rule, s="s" * (rule != 1))
    return _BEYOND.get(error.validator, _NOT_ALLOWED).fill(key=key, n=rule, x=brief(found))

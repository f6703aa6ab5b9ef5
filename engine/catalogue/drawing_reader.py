"""Drawings that the catalogue declares: a few shapes whose coordinates are formulas."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import Faults, InputError, Place, brief, refuse, suggest
from ..expression.nodes import TRUE, Node
from ..expression.parser import parse_formula
from ..expression.units import parse_unit
from ..files.located import listed, place_of
from ..text import Text
from .fields import read_words
from .quantity_reader import require_section
from .schemas import SHAPE_KINDS
from .typecheck import BOOLEAN, NUMBER, Checker, Type
from .vocabulary import Scope, Vocabulary

COUNTER = "i"  # from 1, in a shape that is drawn several times
_ROOM = (70.0, 55.0)  # millimetres
_POINTS_NEEDED = {"box": 2, "dimension": 2, "circle": 1, "push": 1, "pull": 1, "angle": 1, "note": 1, "level": 1}
_SIZES_NEEDED = {"circle": ("radius",), "push": ("towards",), "pull": ("towards",), "angle": ("from", "to")}
_LENGTH, _ANGLE = Type("number", parse_unit("m").dimension), NUMBER._replace(mark="deg")


@dataclass(frozen=True)
class Points:
    """One point; one for each row of `over`; a curve as `variable` runs through `span`; or a polyline, in `x` alone."""

    x: Node
    y: Node | None = None
    over: str = ""
    variable: str = ""
    span: tuple[Node, ...] = ()


@dataclass(frozen=True)
class Shape:
    kind: str
    points: tuple[Points, ...]
    sizes: tuple[Node, ...]  # a radius, a direction, or the two ends of an angle
    clip: tuple[Points, ...]
    style: str
    when: Node
    each: str  # once for each row of this table
    times: Node | None
    shows: tuple[str, ...]  # quantities
    symbol: str  # of a dimension or an angle that is no quantity
    label: Text
    names_its_row: bool
    side: str
    is_near: bool  # a dimension that stands by its points, not outside the whole drawing
    place: Place


@dataclass(frozen=True)
class Drawing:
    id: str
    title: Text
    part: str
    applies: Node
    room: tuple[float, float]
    lets: tuple[tuple[str, tuple[Node, ...]], ...]  # local names, each the first of its formulas that has a value
    shapes: tuple[Shape, ...]
    place: Place


def read_drawings(file: Mapping[str, Any], vocabulary: Vocabulary, faults: Faults) -> list[Drawing]:
    drawings = []
    for raw in file.get("drawings") or ():
        with faults.at(place_of(raw)):
            drawings.append(_drawing(raw, Scope(vocabulary, require_section(vocabulary, file["scope"]))))
    return drawings


def _drawing(raw: Mapping[str, Any], scope: Scope) -> Drawing:
    names: tuple[str, ...] = ()
    lets = []
    for name, formulas in raw.get("let", {}).items():
        lets.append((str(name), tuple(_formula(formula, scope, names) for formula in listed(formulas))))
        names += (str(name),)
    width, height = raw.get("room", _ROOM)
    return Drawing(
        id=f"{scope.name}/{raw['id']}",
        title=read_words(raw["title"]),
        part=scope.vocabulary.part_of(scope.name),
        applies=_formula(raw.get("applies", True), scope, ()),
        room=(float(width), float(height)),
        lets=tuple(lets),
        shapes=tuple(_shape(shape, scope, names) for shape in raw["shapes"]),
        place=place_of(raw),
    )


def _formula(raw: Any, scope: Scope, names: tuple[str, ...]) -> Node:
    """A drawing is never traced, so it may say "if" where a clause must write cases."""
    if isinstance(raw, bool):
        return Node("truth", value=raw)
    try:
        formula = parse_formula(str(raw), scope, names, if_anywhere=True)
    except InputError as error:
        raise refuse(error.faults[0].message, place_of(raw)) from None
    if any(node.op == "call" for node in formula.walk()):
        raise refuse(
            Text(
                "a drawing shows what was calculated, and calls no function of the catalogue.",
                "un dibujo muestra lo calculado, y no llama a funciones del catálogo.",
            ),
            place_of(raw),
        )
    return formula


def _shape(raw: Mapping[str, Any], scope: Scope, names: tuple[str, ...]) -> Shape:
    kinds = [kind for kind in SHAPE_KINDS if kind in raw]
    if len(kinds) != 1:
        raise refuse(
            Text("a shape has exactly one of: {all}.", "una figura lleva exactamente una de estas claves: {all}.").fill(
                all=", ".join(SHAPE_KINDS)
            ),
            place_of(raw),
        )
    kind, each = kinds[0], _table(raw, "each", scope)
    own = Scope(scope.vocabulary, each) if each and scope.name in scope.vocabulary.surroundings(each) else scope
    names += (COUNTER,) if "times" in raw else ()
    points = [raw[kind]] if _POINTS_NEEDED.get(kind) == 1 else raw[kind]
    if len(points) != _POINTS_NEEDED.get(kind, len(points)):
        raise refuse(Text("a {kind} takes two points.", '"{kind}" lleva dos puntos.').fill(kind=kind), place_of(raw))
    if lacking := [key for key in _SIZES_NEEDED.get(kind, ()) if key not in raw]:
        raise refuse(
            Text("a {kind} needs {all}.", '"{kind}" necesita {all}.').fill(kind=kind, all=", ".join(lacking)),
            place_of(raw),
        )
    return Shape(
        kind=kind,
        points=tuple(_points(item, own, names, kind) for item in points),
        sizes=tuple(_formula(raw[key], own, names) for key in _SIZES_NEEDED.get(kind, ())),
        clip=tuple(_points(item, own, names, "area") for item in raw.get("clip", ())),
        style=str(raw.get("style", "")),
        when=_formula(raw["when"], own, names) if "when" in raw else TRUE,
        each=each,
        times=_formula(raw["times"], own, names[:-1]) if "times" in raw else None,
        shows=tuple(_quantity(name, own) for name in listed(raw.get("shows"))),
        symbol=str(raw.get("symbol", "")),
        label=read_words(raw.get("label")),
        names_its_row=bool(raw.get("named")),
        side=str(raw.get("side", "right")),
        is_near=bool(raw.get("near")),
        place=place_of(raw),
    )


def _table(raw: Mapping[str, Any], key: str, scope: Scope) -> str:
    if key in raw and raw[key] not in scope.tables():
        raise refuse(
            Text('"{x}" is not a table of rows.', '"{x}" no es una tabla de filas.').fill(x=raw[key]),
            place_of(raw[key]),
        )
    return str(raw.get(key, ""))


def _quantity(name: Any, scope: Scope) -> str:
    found = scope.quantity(str(name))
    if not found or scope.arity(found):
        raise refuse(
            Text('"{x}" is not a known quantity.{hint}', '"{x}" no es una magnitud conocida.{hint}').fill(
                x=brief(name), hint=suggest(name, scope.spellings())
            ),
            place_of(name),
        )
    return found


def _points(raw: Any, scope: Scope, names: tuple[str, ...], kind: str) -> Points:
    if isinstance(raw, list) and len(raw) == 2:
        return Points(_formula(raw[0], scope, names), _formula(raw[1], scope, names))
    if isinstance(raw, list) or kind in _POINTS_NEEDED:
        raise refuse(
            Text(
                "a point is [x, y]. Put a formula that has a comma between quotes.",
                "un punto es [x, y]. Ponga entre comillas una fórmula que tenga comas.",
            ),
            place_of(raw),
        )
    if not isinstance(raw, Mapping):
        return Points(_formula(raw, scope, names))
    along = raw.get("along", {})
    variable = str(along.get("name", ""))
    x, y = (_formula(coordinate, scope, (*names, variable) if along else names) for coordinate in raw["at"])
    span = tuple(_formula(along[end], scope, names) for end in ("from", "to") if along)
    return Points(x, y, _table(raw, "over", scope), variable, span)


def check_drawing(drawing: Drawing, vocabulary: Vocabulary, faults: Faults) -> None:
    lets: dict[str, Type] = {}
    with faults.at(drawing.place, drawing.id):
        Checker(vocabulary).expect(drawing.applies, BOOLEAN)
        for name, formulas in drawing.lets:
            lets[name] = _checker(vocabulary, (), lets).alike(formulas)
        for shape in drawing.shapes:
            with faults.at(shape.place, drawing.id):
                _check_shape(shape, vocabulary, lets | {COUNTER: NUMBER})


def _checker(vocabulary: Vocabulary, tables: tuple[str, ...], lets: Mapping[str, Type]) -> Checker:
    checker = Checker(vocabulary, tuple(filter(None, tables)))
    checker.arguments.update(lets)
    return checker


def _check_shape(shape: Shape, vocabulary: Vocabulary, lets: Mapping[str, Type]) -> None:
    checker = _checker(vocabulary, (shape.each,), lets)
    for formula, wanted in _expectations(shape):
        checker.expect(formula, wanted)
    for name in shape.shows if shape.kind != "dimension" else ():
        checker.type(Node("quantity", name=name))
    for points in (*shape.points, *shape.clip):
        inner = _checker(vocabulary, (shape.each, points.over), lets)
        if points.span:
            inner.arguments[points.variable] = inner.alike(points.span)
        for coordinate in filter(None, (points.x, points.y)):
            inner.expect(coordinate, _LENGTH if points.y else _LENGTH._replace(kind="polyline"))


def _expectations(shape: Shape) -> Iterator[tuple[Node, Type]]:
    yield shape.when, BOOLEAN
    yield from ((size, _LENGTH if shape.kind == "circle" else _ANGLE) for size in shape.sizes)
    if shape.times:
        yield shape.times, NUMBER

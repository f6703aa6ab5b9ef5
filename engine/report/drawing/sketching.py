"""A drawing at a round scale: its bodies first, then forces, angles and notes, then dimensions."""

import math
import zlib
from collections.abc import Iterator
from itertools import pairwise

from ...catalogue.drawing_reader import Drawing
from ...catalogue.loader import drawings_in
from ...evaluation.derivation import Derivation
from ...text import Language, Text
from ..document.model import Sketch
from ..typeset.boxes import printable
from .dimensions import Dimension, draw_dimensions
from .lettering import SIZE, Label, Letterer
from .marks import Mark, Point, marks_of
from .paper import INK, THIN, Frame, Paper, frame_of, moved, path, room_for

_BODIES = ("area", "box", "line", "circle")
_STEPS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)  # of the scales, in each decade
_RED, _BLUE = "#b3211a", "#1b6fb8"
_SOILS = ("#eadfc8", "#d9c9a6", "#f2ebdb", "#cdbb98")
# Fill, stroke, its width, and its dashes.
_STYLES = {
    "": ("none", INK, 0.3, ""),
    "thin": ("none", INK, 0.13, ""),
    "dashed": ("none", "#59636e", 0.18, "1.4 0.8"),
    "axis": ("none", "#59636e", 0.13, "3 0.8 0.4 0.8"),
    "steel": (INK, INK, 0.55, ""),
    "concrete": ("#d5d9de", INK, 0.3, ""),
    "liquid": ("#cfe5f7", "none", 0, ""),
    "water": ("none", _BLUE, 0.3, ""),
    "soil": (_SOILS[0], "none", 0, ""),
    "solid": ("#f3e3a9", "none", 0, ""),
    "ground": ("none", "#5c4a26", 0.3, ""),
    "result": ("#f6d9d6", _RED, 0.35, ""),
}
_SIDES = {"right": 0.0, "above": math.pi / 2, "left": math.pi, "below": -math.pi / 2}
_ARROW, _HEAD, _ARC, _LEADER, _BAR = 8.0, 1.9, 7.0, 2.5, 22.0  # millimetres
_CAPTION = Text("{title}. Scale 1:{n}", "{title}. Escala 1:{n}")


def sketches_of(derivation: Derivation, language: Language, shrink: float = 1.0) -> dict[str, Sketch]:
    """By id, in the order of the design's parts. `shrink` narrows the room that each may take."""
    sketches, written = {}, list(derivation.design.written)
    declared = drawings_in(derivation.design.rulebook.catalogue)
    for drawing in sorted(declared, key=lambda d: written.index(d.part) if d.part in written else len(written)):
        marks = marks_of(drawing, derivation)
        if scale := _scale(marks, drawing, shrink):
            svg, width, height = _Draughtsman(scale, Letterer(derivation, language)).sheet(marks).svg()
            caption = _CAPTION.fill(title=drawing.title, n=f"{scale:.10g}").say(language)
            sketches[drawing.id] = Sketch(printable(caption), svg, width, height)
    return sketches


def _corners(mark: Mark) -> list[Point]:
    if mark.shape.kind == "circle":
        return [(x + sign * mark.sizes[0], y + sign * mark.sizes[0]) for x, y in mark.points for sign in (-1, 1)]
    return mark.clip or mark.points


def _scale(marks: list[Mark], drawing: Drawing, shrink: float) -> float:
    """0 where there is nothing to draw."""
    corners = [corner for mark in marks if mark.shape.kind in _BODIES for corner in _corners(mark)]
    if not corners:
        return 0
    left, bottom, right, top = frame_of(corners)
    least = 1000 * max((right - left) / drawing.room[0], (top - bottom) / drawing.room[1]) / shrink
    decade = 10 ** math.floor(math.log10(max(least, 1)))
    whole = (step * decade for step in _STEPS if step * decade == round(step * decade))
    return float(next(scale for scale in whole if scale >= least)) if least > 1e-3 else 0


class _Draughtsman:
    def __init__(self, scale: float, letterer: Letterer) -> None:
        self.per_metre, self.letterer, self.paper = 1000 / scale, letterer, Paper()

    def sheet(self, marks: list[Mark]) -> Paper:
        for mark in (mark for mark in marks if mark.shape.kind in _BODIES):
            self._body(mark)
        forces = [mark for mark in marks if mark.shape.kind in ("push", "pull")]
        tails = [self._arrow(mark) for mark in forces]
        self._dimensions([mark for mark in marks if mark.shape.is_near])
        for mark, tail in zip(forces, tails, strict=True):
            if tail:
                self._annotate(self.letterer.label(mark), *tail, mark, _RED)
        for mark in marks:
            if draw := {"angle": self._angle, "level": self._level, "note": self._note}.get(mark.shape.kind):
                draw(mark)
        self._dimensions([mark for mark in marks if not mark.shape.is_near])
        self._scale_bar()
        return self.paper

    def _on_paper(self, points: list[Point]) -> list[Point]:
        return [(x * self.per_metre, -y * self.per_metre) for x, y in points]

    def _body(self, mark: Mark) -> None:
        shape, points = mark.shape, self._on_paper(mark.points)
        fill, stroke, width, dashes = _STYLES[shape.style]
        if shape.style == "soil" and shape.each:
            fill = _SOILS[mark.rows[shape.each] % len(_SOILS)]
        looks = f'fill="{"none" if shape.kind == "line" else fill}" stroke="{stroke}" stroke-width="{width}"'
        looks += f' stroke-dasharray="{dashes}"' if dashes else ""
        if mark.clip:
            outline = path(self._on_paper(mark.clip), is_closed=True)
            name = f"clip{len(self.paper.elements)}-{zlib.crc32(outline.encode())}"  # a page may hold many drawings
            self.paper.elements.append(f'<clipPath id="{name}"><path d="{outline}"/></clipPath>')
            looks += f' clip-path="url(#{name})"'
        if shape.kind == "circle":
            (x, y), radius = points[0], abs(mark.sizes[0]) * self.per_metre
            self.paper.elements.append(f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{max(radius, 0.2):.2f}" {looks}/>')
        else:
            if shape.kind == "box":
                (left, low), (right, high) = points
                points = [(left, low), (right, low), (right, high), (left, high)]
            self.paper.elements.append(f'<path d="{path(points, shape.kind != "line")}" {looks}/>')
        self.paper.cover(self._on_paper(_corners(mark)))
        if shape.style == "ground":
            ticks = "".join(path([(x, y), (x - 1, y + 1.2)]) for x, y in _paced(points, 2.0))
            self.paper.elements.append(f'<path d="{ticks}" stroke="{stroke}" stroke-width="0.12"/>')

    def _arrow(self, mark: Mark) -> tuple[Point, float] | None:
        """Returns its free end, and the direction in which its label lies. A force without a value is not drawn."""
        if mark.shape.shows and not self.letterer.label(mark).runs:
            return None
        (point,), (towards,) = self._on_paper(mark.points), mark.sizes
        length = _ARROW if mark.shape.shows else _ARROW / 2
        is_push = mark.shape.kind == "push"
        tail, tip = (moved(point, towards, -length), point) if is_push else (point, moved(point, towards, length))
        self.paper.line([tail, moved(tip, towards, -_HEAD / 2)], f'stroke="{_RED}" stroke-width="0.35"')
        self.paper.line([tip, *(moved(tip, towards + turn, -_HEAD) for turn in (-0.3, 0.3))], f'fill="{_RED}"', True)
        left, top, right, bottom = frame_of([tail, tip])
        self.paper.reserve(Frame(left, top - 0.2, right, bottom + 0.2))
        return (tail, towards + math.pi) if is_push else (tip, towards)

    def _angle(self, mark: Mark) -> None:
        (vertex,), (start, end) = self._on_paper(mark.points), mark.sizes
        if abs(end - start) < 1e-6:
            return
        radius = _ARC * (1.7 if abs(end - start) < 0.5 else 1)
        self.paper.line([moved(vertex, start, radius + 2), vertex, moved(vertex, end, radius + 2)])
        self.paper.line([moved(vertex, start + (end - start) * at / 16, radius) for at in range(17)])
        middle = (start + end) / 2
        self._annotate(self.letterer.measures(mark)[0], moved(vertex, middle, radius), middle, mark)

    def _level(self, mark: Mark) -> None:
        ((x, y),) = self._on_paper(mark.points)
        self.paper.line([(x, y), (x - 1.1, y - 1.8), (x + 1.1, y - 1.8)], f'fill="{_BLUE}"', is_closed=True)
        self.paper.reserve(Frame(x - 1.1, y - 1.8, x + 1.1, y))
        self._annotate(self.letterer.label(mark), (x + 1.2, y - 0.65 * SIZE), 0.0, mark, _BLUE)

    def _note(self, mark: Mark) -> None:
        (point,), direction = self._on_paper(mark.points), _SIDES[mark.shape.side]
        colour = _RED if mark.shape.style == "result" else INK
        self._annotate(self.letterer.label(mark), moved(point, direction, _LEADER), direction, mark, colour, point)

    def _annotate(
        self, label: Label, start: Point, direction: float, mark: Mark, colour: str = INK, target: Point | None = None
    ) -> None:
        """Beyond `start`, or as near as there is room. One label of many is dropped sooner than moved far."""
        if not label.runs:
            return
        across, up = math.cos(direction), math.sin(direction)
        reach = min((label.width / 2 + 0.5) / max(abs(across), 1e-6), 0.72 * SIZE / max(abs(up), 1e-6))
        x, y = moved(start, direction, reach)
        flush = "" if abs(across) <= 0.5 else "start" if across > 0 else "end"
        if flush:
            x = start[0] + math.copysign(label.width / 2 + 0.5, across)
        shifts = [sign * step * 0.62 * SIZE for step in range(3 if mark.shape.each else 9) for sign in (-1, 1)]
        shift = next((s for s in shifts if self.paper.is_free(room_for(label, (x, y + s)))), None)
        if shift is None and mark.shape.each:
            return
        shift = shift or 0.0
        if target or abs(shift) > SIZE:
            self.paper.line([target or start, (start[0], start[1] + shift)])
        self.paper.write(label, (x, y + shift), colour, flush=flush)

    def _dimensions(self, marks: list[Mark]) -> None:
        dimensions = [
            Dimension(
                self._on_paper(m.points), m.shape.side, self.letterer.measures(m), m.shape.is_near, bool(m.shape.each)
            )
            for m in marks
            if m.shape.kind == "dimension"
        ]
        draw_dimensions(self.paper, dimensions)

    def _scale_bar(self) -> None:
        """It stays true on a screen, where the number in the caption does not."""
        length, label = self.letterer.length(_BAR / self.per_metre)
        frame = self.paper.frame
        left, right, y = frame.left, frame.left + length * self.per_metre, frame.bottom + 3
        self.paper.line([(left, y - 0.5), (right, y - 0.5), (right, y + 0.5), (left, y + 0.5)], THIN, is_closed=True)
        self.paper.line([(left, y), ((left + right) / 2, y)], f'stroke="{INK}" stroke-width="1"')
        self.paper.write(label, (right + label.width / 2 + 1, y))


def _paced(points: list[Point], pace: float) -> Iterator[Point]:
    for (x0, y0), (x1, y1) in pairwise(points):
        count = min(round(math.hypot(x1 - x0, y1 - y0) / pace), 200)
        yield from ((x0 + (x1 - x0) * (at + 0.6) / count, y0 + (y1 - y0) * (at + 0.6) / count) for at in range(count))

"""A sheet in millimetres, y downwards, that knows what is drawn on it and keeps labels off each other."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .lettering import SIZE, Label
from .marks import Point

INK = "#1c2128"
THIN = f'fill="none" stroke="{INK}" stroke-width="0.13"'
_FONTS = "Libertinus Serif, Times New Roman, Liberation Serif, serif"
_PALE = 'rx="0.6" fill="#fff" fill-opacity="0.7"'
_MARGIN = 1.0
_LINE = 1.2 * SIZE


class Frame(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Frame") -> bool:
        is_across = self.left < other.right and other.left < self.right
        return is_across and self.top < other.bottom and other.top < self.bottom


def frame_of(points: Iterable[Point]) -> Frame:
    xs, ys = zip(*points, strict=True)
    return Frame(min(xs), min(ys), max(xs), max(ys))


def moved(point: Point, angle: float, distance: float) -> Point:
    """Angles turn anticlockwise, as on the structure."""
    return point[0] + distance * math.cos(angle), point[1] - distance * math.sin(angle)


def path(points: Sequence[Point], is_closed: bool = False) -> str:
    return "M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in points) + "Z" * is_closed


def room_for(label: Label, centre: Point, is_upright: bool = False) -> Frame:
    half_width, half_height = (label.width + 0.6) / 2, _LINE / 2
    across, down = (half_height, half_width) if is_upright else (half_width, half_height)
    return Frame(centre[0] - across, centre[1] - down, centre[0] + across, centre[1] + down)


class Paper:
    def __init__(self) -> None:
        self.elements: list[str] = []
        self._letters: list[str] = []  # drawn last, over everything
        self._corners: list[Point] = []
        self._taken: list[Frame] = []

    @property
    def frame(self) -> Frame:
        return frame_of(self._corners)

    def cover(self, points: Iterable[Point]) -> None:
        left, top, right, bottom = frame_of(points)
        self._corners += [(left, top), (right, bottom)]

    def line(self, points: Sequence[Point], looks: str = THIN, is_closed: bool = False) -> None:
        self.elements.append(f'<path d="{path(points, is_closed)}" {looks}/>')
        self.cover(points)

    def reserve(self, frame: Frame) -> None:
        self._taken.append(frame)

    def is_free(self, frame: Frame) -> bool:
        return not any(frame.overlaps(other) for other in self._taken)

    def write(self, label: Label, centre: Point, colour: str = INK, is_upright: bool = False, flush: str = "") -> None:
        """On a pale ground, so that it can be read over any line. `flush` is start or end."""
        room, (x, y) = room_for(label, centre, is_upright), centre
        corners = [(room.left, room.top), (room.right, room.bottom)]
        size = f'width="{room.right - room.left - 0.6:.2f}" height="{room.bottom - room.top - 0.6:.2f}"'
        placing = f' transform="rotate(-90 {x:.2f} {y:.2f})"' if is_upright else ""
        if flush:
            x += label.width / 2 * (1 if flush == "end" else -1)
            placing = f' text-anchor="{flush}"'
        self._letters += [
            f'<rect x="{room.left + 0.3:.2f}" y="{room.top + 0.3:.2f}" {size} {_PALE}/>',
            f'<text x="{x:.2f}" y="{y + 0.3 * SIZE:.2f}" fill="{colour}"{placing}>{label.svg()}</text>',
        ]
        self.cover(corners)
        self.reserve(room)

    def svg(self) -> tuple[str, float, float]:
        """With its width and height."""
        left, top, right, bottom = self.frame
        width, height = right - left + 2 * _MARGIN, bottom - top + 2 * _MARGIN
        box = f"{left - _MARGIN:.2f} {top - _MARGIN:.2f} {width:.2f} {height:.2f}"
        opening = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.2f}mm" height="{height:.2f}mm" viewBox="{box}" '
            f'font-family="{_FONTS}" font-size="{SIZE}" text-anchor="middle" stroke-linejoin="round">'
        )
        ground = '<rect x="{}" y="{}" width="{}" height="{}" fill="#fff"/>'.format(*box.split())
        return "\n".join([opening, ground, *self.elements, *self._letters, "</svg>"]), width, height

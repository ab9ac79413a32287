"""A drawing as plain data. Coordinates are pixels, with y downwards."""

import math
from dataclasses import dataclass, field
from typing import Literal

from tcvn_core.sheet.expression import Number
from tcvn_core.sheet.text import Text

Point = tuple[float, float]
Style = Literal["structure", "object", "line", "guide", "faint", "load", "loaded"]
Anchor = Literal["start", "middle", "end"]

# Narrow enough for the labels to stay legible on a phone.
WIDTH = 420


@dataclass(frozen=True)
class Shape:
    """``outline`` is SVG path data."""

    outline: str
    style: Style


@dataclass(frozen=True)
class Label:
    at: Point
    content: Text | Number
    anchor: Anchor
    is_load: bool


@dataclass
class Diagram:
    description: Text
    height: float
    shapes: list[Shape] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)

    def path(self, outline: str, style: Style) -> None:
        self.shapes.append(Shape(outline, style))

    def line(self, *points: Point, style: Style = "line") -> None:
        self.path(_through(points), style)

    def polygon(self, *points: Point, style: Style) -> None:
        self.path(_through(points) + "Z", style)

    def box(self, corner: Point, width: float, height: float, style: Style) -> None:
        x, y = corner
        self.polygon((x, y), (x + width, y), (x + width, y + height), (x, y + height), style=style)

    def circle(self, centre: Point, radius: float, style: Style) -> None:
        arc = f"a{radius:g} {radius:g} 0 1 0"
        start = _through(((centre[0] - radius, centre[1]),))
        self.path(f"{start}{arc} {2 * radius:g} 0{arc} {-2 * radius:g} 0Z", style)

    def arrow(self, tail: Point, tip: Point, head: float = 8) -> None:
        """A force."""
        angle = math.atan2(tip[1] - tail[1], tip[0] - tail[0])
        left, right = (
            (tip[0] - head * math.cos(angle + turn), tip[1] - head * math.sin(angle + turn))
            for turn in (-0.45, 0.45)
        )
        self.path(_through((tail, tip)) + _through((left, tip, right)), "load")

    def spread_load(self, left: float, right: float, top: float, bottom: float) -> None:
        """A distributed load pressing down."""
        self.box((left, top), right - left, bottom - top, "loaded")
        gaps = max(1, round((right - left) / 24))
        for index in range(gaps + 1):
            x = left + (right - left) * index / gaps
            self.arrow((x, top), (x, bottom), head=5)

    def dimension(self, left: float, right: float, y: float, content: Text | Number) -> None:
        """A horizontal dimension line with its value beneath."""
        self.line((left, y), (right, y))
        for x in (left, right):
            self.line((x, y - 4), (x, y + 4))
        self.label(((left + right) / 2, y + 17), content)

    def label(
        self, at: Point, content: Text | Number, anchor: Anchor = "middle", *, load: bool = False
    ) -> None:
        self.labels.append(Label(at, content, anchor, load))


def _through(points: tuple[Point, ...]) -> str:
    return "M" + "L".join([f"{round(x, 1):g} {round(y, 1):g}" for x, y in points])

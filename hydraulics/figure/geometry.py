"""Plane geometry in SVG's units. A point is a complex number: x rightwards, y downwards.

Boxes and strokes are never changed. They are not frozen only because a figure makes hundreds, and
a frozen one takes four times as long to make.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise

UP, DOWN, LEFT, RIGHT = -1j, 1j, -1 + 0j, 1 + 0j


def heading(start: complex, end: complex) -> complex:
    """The unit vector from one point to another; rightwards if they coincide."""
    return (end - start) / abs(end - start) if end != start else RIGHT


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


@dataclass(slots=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*[(p.real, p.imag) for p in points], strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def bounds(self) -> "Box":
        return self

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def nearest(self, point: complex) -> complex:
        return complex(
            min(max(point.real, self.left), self.right), min(max(point.imag, self.top), self.bottom)
        )

    def touches(self, box: "Box") -> bool:
        return (
            self.left < box.right
            and box.left < self.right
            and self.top < box.bottom
            and box.top < self.bottom
        )


@dataclass(slots=True)
class Stroke:
    """A straight line that covers `radius` on either side."""

    start: complex
    end: complex
    radius: float = 0.5
    bounds: Box = field(init=False)

    def __post_init__(self) -> None:
        left, right = sorted((self.start.real, self.end.real))
        top, bottom = sorted((self.start.imag, self.end.imag))
        self.bounds = Box(left, top, right, bottom).grown(self.radius)

    def distance(self, point: complex) -> float:
        """From a point to the nearest point of the axis."""
        way = heading(self.start, self.end)
        along = min(max(dot(point - self.start, way), 0), abs(self.end - self.start))
        return abs(point - self.start - along * way)

    def touches(self, box: Box) -> bool:
        """Clip the line against the box's two slabs, and see whether any of it is left."""
        if not self.bounds.touches(box):
            return False
        radius, run = self.radius, self.end - self.start
        first, last = 0.0, 1.0
        for origin, step, low, high in (
            (self.start.real, run.real, box.left - radius, box.right + radius),
            (self.start.imag, run.imag, box.top - radius, box.bottom + radius),
        ):
            if step:
                one, other = (low - origin) / step, (high - origin) / step
                first, last = max(first, min(one, other)), min(last, max(one, other))
            elif not low < origin < high:
                return False
        return first < last


Obstacle = Box | Stroke


def strokes(points: Iterable[complex], radius: float = 0.5) -> list[Stroke]:
    return [Stroke(a, b, radius) for a, b in pairwise(points)]


def extent(obstacles: Iterable[Obstacle]) -> Box:
    boxes = [obstacle.bounds for obstacle in obstacles]
    return Box(
        min([box.left for box in boxes]),
        min([box.top for box in boxes]),
        max([box.right for box in boxes]),
        max([box.bottom for box in boxes]),
    )


def hits(obstacles: Iterable[Obstacle], box: Box) -> bool:
    return any(obstacle.touches(box) for obstacle in obstacles)

"""What is added last, wherever the labels have left room: the dots of oil, and a surface's ▽."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from hydraulics.figure.canvas import BLUE, Canvas, trace
from hydraulics.figure.geometry import Box, hits
from hydraulics.figure.sketches.outlines import Outline, along, length, spans
from hydraulics.figure.symbols import surface_mark

_DOT = "#8a6d1d"
_PITCH = 8
_MOST_ROWS = 160  # of dots, in one figure
_MARK_STEP = 8


def dot_oils(canvas: Canvas, outlines: Sequence[Outline], oils: Mapping[int, int]) -> None:
    """Each row of dots is one dashed line. A pattern would need an id, and pages hold many."""
    for index, at in reversed(list(oils.items())):
        points = outlines[index].points
        if outlines[index].width is None:
            rows = "".join(islice(_rows(points, canvas.lettered), _MOST_ROWS // len(oils)))
        else:
            rows = trace(points)
        if rows:
            dashes = f"0 {_PITCH}"
            canvas.path(
                rows, stroke=_DOT, stroke_width=1.5, stroke_dasharray=dashes, stroke_linecap="round"
            )
            canvas.shapes.insert(at, canvas.shapes.pop())


def _rows(points: Sequence[complex], labels: Sequence[Box]) -> Iterator[str]:
    box = Box.around(points)
    for row, y in enumerate(range(int(box.top) + 4, int(box.bottom) - 1, _PITCH - 1)):
        holes = sorted((b.left - 3, b.right + 3) for b in labels if b.top - 2 < y < b.bottom + 2)
        for left, right in spans(points, y):
            start = left + 2
            for end, resume in (*holes, (right - 2, right)):
                first = int(start + 1) + (row * _PITCH // 2 - int(start + 1)) % _PITCH
                if first < (last := int(min(end, right - 2))):
                    yield f"M{first} {y}H{last}"
                start = max(start, resume)


def mark_surface(canvas: Canvas, points: Sequence[complex]) -> None:
    """At the first level place that is free, with its ripples if there is room for them too."""
    distances = range(14, min(int(length(points)) - 8, 600), _MARK_STEP)
    level = [at for at, way in (along(points, d) for d in distances) if abs(way.imag) < 0.08]
    for has_ripples in (True, False):
        for at in level:
            above = Box(at.real - 8, at.imag - 10, at.real + 8, at.imag - 3)
            below = Box(at.real - 9, at.imag + 3, at.real + 9, at.imag + 12)
            boxes = (above, below) if has_ripples else (above,)
            if not any(hits(canvas.taken, box) for box in boxes):
                canvas.path(surface_mark(at, has_ripples=has_ripples), stroke=BLUE)
                canvas.taken += boxes
                return

"""A whole sketch, at the scale that suits its labels and keeps it legible on a phone."""

from collections.abc import Sequence
from dataclasses import fields

from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import DOWN, UP, Box, extent
from hydraulics.figure.labels import Manner, Spot, place
from hydraulics.figure.sketches.annotation import draw_leader, draw_measure, spots_for
from hydraulics.figure.sketches.outlines import Outline, outlines
from hydraulics.figure.sketches.parts import draw_parts
from hydraulics.figure.sketches.textures import dot_oils, mark_surface
from hydraulics.figure.typeface import Caption, size
from hydraulics.problems.sketch.placing import Located
from hydraulics.problems.sketch.records import FILLS, MEASURES

# A phone leaves a figure 324 px, in which type of 15 units is 11 px if the figure has 441.
WIDEST = 428  # without the margins
_MANNER = Manner(WIDEST, widening=0.06, parted=22, patience=10, breaks_leaders=True)
_NARROWEST = 380  # a page stretches a figure to its column, and the type with it
_ROOMS = (350 + 250j, 390 + 300j, 270 + 215j)  # for the shapes, as they are tried
_WELL_PLACED = 20  # the cost of a label that is close beside its part
_RESCALED = 10  # the cost of any scale but the first
_MOST_WORK = 3000  # labels times obstacles; with more, the first scale has to do


def draw_outline(canvas: Canvas, shapes: Sequence[Located]) -> None:
    """Without its labels, or the lines that only serve them."""
    bare = [each for each in shapes if each.shape.kind not in (*MEASURES, "label")]
    _draw(canvas, outlines(bare, _ROOMS[0]), [()] * len(bare))


def draw_labelled(canvas: Canvas, shapes: Sequence[Located], captions: Sequence[Caption]) -> None:
    shapes, captions = _stacked(shapes, captions)
    tried: list[tuple[float, Canvas]] = []
    for room in _ROOMS:
        trial = Canvas(canvas.language, description=canvas.description)
        costs = _draw(trial, outlines(shapes, room), captions)
        tried.append((sum(costs) + _RESCALED * bool(tried), trial))
        if max(costs, default=0) < _WELL_PLACED:
            del tried[:-1]
            break
        if len(costs) * len(trial.taken) > _MOST_WORK:
            break
    best = min(tried, key=lambda each: each[0])[1]
    for field in fields(Canvas):
        setattr(canvas, field.name, getattr(best, field.name))
    middle = extent(canvas.taken).centre
    canvas.taken.append(Box.around((middle - _NARROWEST / 2, middle + _NARROWEST / 2)))


def _stacked(
    shapes: Sequence[Located], captions: Sequence[Caption]
) -> tuple[list[Located], list[Caption]]:
    """Labels that follow one another at the same place are written as the lines of one."""
    kept: list[Located] = []
    lines: list[Caption] = []
    for shape, caption in zip(shapes, captions, strict=True):
        last = kept[-1] if kept else None
        if last and last.shape.kind == shape.shape.kind == "label" and last.pieces == shape.pieces:
            lines[-1] += caption
        else:
            kept.append(shape)
            lines.append(caption)
    return kept, lines


def _draw(canvas: Canvas, lines: Sequence[Outline], captions: Sequence[Caption]) -> list[float]:
    """Returns what each label's place cost."""
    oils = draw_parts(canvas, lines)
    spots: dict[int, list[Spot]] = {}
    for index, line in enumerate(lines):
        if line.kind in MEASURES:
            spots[index] = draw_measure(canvas, line)
        elif line.kind == "label":
            draw_leader(canvas, line)
    if not canvas.taken:
        canvas.taken.append(Box(0, 0, 0, 0))
    costs = []
    for index in sorted(range(len(lines)), key=lambda index: _freedom(lines[index])):
        if caption := captions[index]:
            near = spots.get(index) or spots_for(canvas, lines[index], size(caption))
            # Sideways there is a limit, so it must always be able to go up or down.
            ways_out = [Spot(near[0].point, way, 30, near[0].is_tied) for way in (UP, DOWN)]
            costs.append(place(canvas, caption, [*near, *ways_out], manner=_MANNER))
    for line in lines:
        if line.kind == "surface":
            mark_surface(canvas, line.points)
    dot_oils(canvas, lines, oils)
    return costs


def _freedom(line: Outline) -> int:
    """Labels that have the fewest places to go choose first."""
    return 0 if line.kind == "angle" else 1 if line.kind in MEASURES else 2 + (line.kind in FILLS)

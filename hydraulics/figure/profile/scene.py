"""The pipeline and its height axis, on which the grade lines are drawn. lines.css colours it."""

import math
from dataclasses import dataclass, field

from hydraulics.figure.canvas import number, text, trace
from hydraulics.figure.geometry import Box, Obstacle, Stroke
from hydraulics.figure.profile.pipeline import AXIS, BOTTOM, TOP, Place, Profile, Reach
from hydraulics.figure.typeface import Line
from hydraulics.problems import Pump
from hydraulics.problems.notation import GIVEN_FIGURES, number_text

_LETTERING = 0.96  # of a caption's width: the page's own face is wider, and is set smaller
_LETTER = 6.5  # the width of a figure in a note
_ROW = 17
_FOOT = BOTTOM + 44


@dataclass
class Scene:
    """`stretched` is drawn in the profile's pixels; `fixed` is placed by per cent of the width."""

    width: float
    height: float = _FOOT
    stretched: list[str] = field(default_factory=list)
    fixed: list[str] = field(default_factory=list)
    taken: list[Obstacle] = field(default_factory=list)
    lettered: list[Box] = field(default_factory=list)
    leaders: list[Stroke] = field(default_factory=list)

    def across(self, x: float) -> str:
        return f"{100 * x / self.width:.2f}%"

    def path(self, kind: str, data: str) -> None:
        self.stretched.append(f'<path class="{kind}" d="{data}"/>')

    def pinned(self, at: complex, inside: str) -> str:
        """Shapes that keep their form at any width."""
        return f'<svg x="{self.across(at.real)}" y="{number(at.imag)}">{inside}</svg>'

    def write(self, at: complex, words: str, kind: str) -> None:
        self.fixed.append(
            f'<text class="{kind}" x="{self.across(at.real)}" y="{number(at.imag + 4)}">'
            f"{words}</text>"
        )

    def note(self, at: complex, words: str) -> None:
        """A short text in a place of its own, left out if a neighbour already has the room."""
        box = _box(at, _LETTER * len(words))
        if not any(map(box.touches, self.lettered)):
            self.lettered.append(box)
            self.write(at, text(words), "size")

    def label(self, target: complex, line: Line, kind: str, side: int) -> None:
        """Write in the nearest free place, above (`side` −1) or below for choice, with a leader."""
        width = min(line.width * _LETTERING, self.width - AXIS - 4)
        first, last = AXIS + 2 + width / 2, self.width - 2 - width / 2
        columns = {min(max(target.real + 12 * n, first), last) for n in range(-12, 13)}
        rows = range(TOP - 12, int(self.height) + 2 * _ROW, 8)

        def distance(spot: complex) -> float:
            run = spot - target
            return abs(run) + abs(run.real) / 2 + (0 if run.imag * side > 0 else 40)

        best: tuple[float, Box, Stroke] | None = None
        for spot in sorted((complex(x, y) for x in sorted(columns) for y in rows), key=distance):
            cost, box = distance(spot), _box(spot, width)
            if best and cost >= best[0]:
                break
            if box.top - 8 < target.imag < box.bottom + 8 and box.bottom < self.height:
                continue
            clear = box.grown(2)
            if any(other.touches(clear) for other in (*self.lettered, *self.taken, *self.leaders)):
                continue
            edge = box.bottom if spot.imag < target.imag else box.top
            leader = Stroke(target, complex(spot.real, edge))
            cost += 400 * sum(map(leader.touches, self.lettered))
            if not best or cost < best[0]:
                best = cost, box, leader
        assert best is not None  # the last row lies under everything
        _, box, leader = best
        self.lettered.append(box)
        self.leaders.append(leader)
        self.height = max(self.height, box.bottom + 2)
        self.path("leader", trace((leader.start, leader.end)))
        words = f'<tspan font-style="italic">{text(line.symbol)}</tspan>'
        if line.subscript:
            words += f'<tspan dy="3" font-size="10">{text(line.subscript)}</tspan>'
        rise = ' dy="-3"' if line.subscript else ""
        self.write(box.centre, f"{words}<tspan{rise}> = {text(line.value)}</tspan>", kind)

    def svg(self, attributes: str) -> str:
        width, height = number(self.width), number(self.height)
        # The empty picture holds the least width open, which a style attribute may not do.
        return (
            f'<svg width="{width}" height="0" aria-hidden="true"></svg>'
            f'<svg class="profile" width="100%" height="{height}" direction="ltr" {attributes}>'
            f'<svg viewBox="0 0 {width} {height}" preserveAspectRatio="none" aria-hidden="true">'
            f"{''.join(self.stretched)}</svg>{''.join(self.fixed)}</svg>"
        )


def scene_of(profile: Profile) -> Scene:
    scene = Scene(profile.width)
    for place in profile.places:
        if place.node.kind == "tank":
            _tank(scene, profile, place)
    _axis(scene, profile)
    for reach in profile.reaches:
        _reach(scene, reach)
    for place in profile.places:
        if place.node.kind == "outlet":
            jet = (complex(place.left, place.axis + dy) for dy in (-3, 0, 3))
            scene.path("jet", "".join(f"{trace([at])}H{number(place.right)}" for at in jet))
        elif place.node.kind == "junction" and place.elevation is not None:
            _elevation(scene, profile, place, place.elevation)
    return scene


def _box(centre: complex, width: float) -> Box:
    half = complex(width, _ROW) / 2
    return Box.around((centre - half, centre + half))


def _metres(value: float) -> str:
    return f"{number_text(value, GIVEN_FIGURES)} m"


def _elevation(scene: Scene, profile: Profile, place: Place, elevation: float) -> None:
    """Under the pipe or over it, whichever is clear. The axis itself shows a zero."""
    if not elevation and profile.scale.low < 0 < profile.scale.high:
        return
    words = f"z = {_metres(elevation)}"
    width = _LETTER * len(words)
    for dy in (19, -19, 32, -32):
        for dx in (0, -width / 2, width / 2):
            at = complex(place.left + dx, place.axis + dy)
            box = _box(at, width)
            inside = box.left > AXIS and box.right < scene.width and box.bottom < BOTTOM
            if inside and not any(other.touches(box) for other in (*scene.taken, *scene.lettered)):
                scene.note(at, words)
                return


def _axis(scene: Scene, profile: Profile) -> None:
    scale, rules = profile.scale, [f"M{AXIS} {TOP}V{BOTTOM}"]
    for n in range(math.ceil(scale.low / scale.grid), math.floor(scale.high / scale.grid) + 1):
        y = scale.y(n * scale.grid)
        rules.append(f"M{AXIS} {number(y)}H{number(scene.width)}")
        scene.write(complex(AXIS - 3, y), number_text(n * scale.grid, GIVEN_FIGURES), "tick")
    scene.write(complex(AXIS - 3, TOP - 18), "m", "tick")
    scene.path("grid", "".join(rules))


def _tank(scene: Scene, profile: Profile, place: Place) -> None:
    """A tank whose level is not known is drawn full to the top of the scale, with no surface."""
    surface = TOP if place.level is None else profile.scale.y(place.level)
    bed = max(place.axis, surface) + 14

    def sides(top: float) -> str:
        left, right = number(place.left), number(place.right)
        return f"M{left} {number(top)}V{number(bed)}H{right}V{number(top)}"

    scene.path("water", sides(surface))
    scene.path("wall", sides(surface - 6))
    scene.taken.append(Box(place.left, surface - 6, place.right, bed))
    if place.level is not None:
        scene.path("surface", f"M{number(place.left)} {number(surface)}H{number(place.right)}")
    words = "?" if place.level is None else _metres(place.level)
    middle = min((place.left + place.right) / 2, scene.width - _LETTER * len(words) / 2)
    scene.note(complex(middle, surface - 15), words)


def _reach(scene: Scene, reach: Reach) -> None:
    start = complex(reach.before.right, reach.before.axis)
    end = complex(reach.after.left, reach.after.axis)
    half = 1j * (3 if isinstance(reach.link, Pump) else reach.bore / 2)
    scene.path("pipe", trace((start - half, end - half, end + half, start + half)) + "z")
    scene.taken.append(Stroke(start, end, abs(half)))
    middle = (start + end) / 2
    if isinstance(reach.link, Pump):
        way = 1 if reach.link.start == reach.before.node.name else -1
        arrow = trace((7 * way, -4 * way - 6j, -4 * way + 6j))
        scene.fixed.append(
            scene.pinned(middle, f'<circle class="pump" r="11"/><path d="{arrow}z"/>')
        )
        scene.taken.append(Box.around([middle]).grown(11))
        return
    y = BOTTOM + 24
    left, right = number(start.real), number(end.real)
    scene.path("leader", f"M{left} {y - 4}v8m0-4H{right}m0-4v8")
    scene.taken.append(Box(start.real, y - 4, end.real, y + 4))
    scene.note(complex(middle.real, y + 10), "?" if reach.length is None else _metres(reach.length))

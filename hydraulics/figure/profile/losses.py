"""The right grade lines of a profile, with each loss and each velocity head named."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from hydraulics.figure.canvas import trace
from hydraulics.figure.geometry import strokes
from hydraulics.figure.profile.pipeline import Profile, Solved
from hydraulics.figure.profile.scene import Scene
from hydraulics.figure.typeface import Line
from hydraulics.problems import Pipe, Step, Variant
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import join_symbol, number_text, quantity_text, symbol_parts
from hydraulics.problems.pipework.points import is_point
from hydraulics.problems.variants.audit import agreement
from hydraulics.units import unit

_NOTHING = 1e-7  # of the scale: what is left of a loss that is zero


@dataclass(frozen=True)
class _Corner:
    """A corner of the lines, inside the pipe or at the node called `part`."""

    part: str
    x: float
    energy: float
    hydraulic: float | None  # a pump has no bore, so the line passes it by
    leads: tuple[str, str] = ("Δh", "")  # the usual symbol of the change up to the next corner


def draw_right_lines(scene: Scene, profile: Profile, variant: Variant) -> None:
    y, corners = profile.scale.y, list(_corners(profile, Solved(variant)))
    energy = [complex(c.x, y(c.energy)) for c in corners]
    hydraulic = [complex(c.x, y(c.hydraulic)) for c in corners if c.hydraulic is not None]
    for kind, points in (("hgl", hydraulic), ("tel", energy)):
        scene.path(f"grade {kind}", trace(points))
        scene.taken += strokes(points, 1.5)

    gaps = []
    for a, b in pairwise(corners):
        if a.leads[1].startswith("f") and a.hydraulic is not None:
            top = complex(a.x, y(a.energy)) * 0.6 + complex(b.x, y(b.energy)) * 0.4
            gap = a.energy - a.hydraulic
            foot = top + 1j * (y(a.hydraulic) - y(a.energy))
            scene.path("gap", trace((top, foot)))
            scene.taken += strokes((top, foot))
            symbol = join_symbol("V", a.leads[1][1:]) + "²/2g"
            gaps.append(((top + foot) / 2, Line(symbol, "", f"{number_text(gap)} m")))

    unused = [step for step in variant.problem.steps if _is_head(step)]
    for (a, b), (start, end) in zip(pairwise(corners), pairwise(energy), strict=True):
        change = abs(a.energy - b.energy)
        if change <= _NOTHING * (profile.scale.high - profile.scale.low):
            continue
        line = Line(*a.leads, f"{number_text(change)} m")
        if step := _step_for(variant, unused, change, {a.part, b.part}):
            unused.remove(step)
            line = Line(*symbol_parts(step), quantity_text(step, abs(variant.reference[step.name])))
        if a.x == b.x:
            scene.path("drop", trace((start, end)))
        scene.label((start + end) / 2, line, "loss", -1)
    for target, line in gaps:
        scene.label(target, line, "head", 1)


def _corners(profile: Profile, truth: Solved) -> Iterator[_Corner]:
    number = 0
    pipes = sum(isinstance(reach.link, Pipe) for reach in profile.reaches)
    for reach in profile.reaches:
        link = reach.link
        number += isinstance(link, Pipe)
        for place in (reach.before, reach.after):
            name = place.node.name
            x, energy = reach.x(name), truth.height("tel", link, name)
            if not isinstance(link, Pipe):
                leads = ("H", "p") if place is reach.before else ("Δh", "")
                yield _Corner(name, x, energy, None, leads)
                continue
            hydraulic, head = truth.height("hgl", link, name), truth.head(name)
            # A jet carries its velocity head away: that is no loss in the pipeline.
            jet = energy - hydraulic if place.node.kind == "outlet" else 0
            through = place.node.kind == "junction" and place in profile.places[1:-1]
            at_rest = None if place.node.kind == "junction" else head
            outside = [] if through else [_Corner(name, x, head + jet, at_rest)]
            if place is reach.before:
                friction = ("h", f"f{number if pipes > 1 else ''}")
                yield from (*outside, _Corner(link.name, x, energy, hydraulic, friction))
            else:
                yield from (_Corner(link.name, x, energy, hydraulic), *outside)


def _is_head(step: Step) -> bool:
    return not is_point(step) and unit(step.unit).dimension == unit("m").dimension


def _step_for(variant: Variant, steps: list[Step], change: float, parts: set[str]) -> Step | None:
    """The step that is declared to be this change or, failing that, that comes to it exactly."""

    def comes_to(step: Step, tolerance: float) -> bool:
        return math.isclose(abs(variant.reference[step.name]), change, rel_tol=tolerance)

    for step in steps:
        named = {part for _, part in parse(step.equals).solved} if step.equals else set()
        if named == parts and comes_to(step, agreement(step)):
            return step
    return next((step for step in steps if comes_to(step, 1e-6)), None)

"""The picture on which a student draws the two grade lines, and the one that corrects it."""

from collections.abc import Mapping
from dataclasses import dataclass

from hydraulics.figure.canvas import number, text, trace
from hydraulics.figure.profile.losses import draw_right_lines
from hydraulics.figure.profile.pipeline import BOTTOM, TOP, Profile, profile_of
from hydraulics.figure.profile.route import DrawnStep
from hydraulics.figure.profile.scene import Scene, scene_of
from hydraulics.problems import Variant
from hydraulics.problems.notation import quantity_text
from hydraulics.problems.solutions.words import worded
from hydraulics.text import Text
from hydraulics.units import unit

_DRAWING = Text("The pipeline, with the points of its two lines", "خط الأنابيب ونقاط الخطين")
_GRID = Text("The pipeline, on a grid of heights", "خط الأنابيب على شبكة المناسيب")
_CORRECTED = Text(
    "The right energy and hydraulic lines, with each loss, over the lines that you drew",
    "خط الطاقة الكلية وخط الميل الهيدروليكي الصحيحان مع الفواقد، فوق الخطين اللذين رسمتهما",
)
_UNPLACED = Text("Not placed yet", "لم توضع بعد")
# Off the scale, where a point that waits cannot be taken for a height.
_PARKED = {"tel": TOP - 20, "hgl": BOTTOM + 10}
_KNOBS = {"tel": "m-7 0a7 7 0 1 0 14 0a7 7 0 1 0-14 0", "hgl": "m-8 0 8-8 8 8-8 8z"}
_SPACING = 22


@dataclass(frozen=True)
class _Handle:
    """A knob `stem` pixels aside of its point, so that no two knobs ever share a column."""

    point: DrawnStep
    x: float
    stem: float
    height: float | None


def drawing_svg(variant: Variant, heights: Mapping[str, float], lang: str) -> str:
    """A slider for each drawn step, at its height in `heights` (m); "" if there is no profile."""
    profile = profile_of(variant)
    if profile is None:
        return ""
    scene, scale = scene_of(profile), profile.scale
    handles = _handles(profile, heights)
    for line in ("hgl", "tel"):
        first, last = _surfaces(profile, line, handles)
        scene.stretched.append(
            f'<path class="grade {line}" data-line="{line}" data-first="{first}" '
            f'data-last="{last}" d="{_joined(profile, line, handles)}"/>'
        )
    for handle in handles:
        label = worded(handle.point.step.label, lang, variant)
        scene.fixed.append(_slider(scene, profile, handle, label, lang))
    scene.fixed.append('<text class="readout" aria-hidden="true"></text>')
    return scene.svg(
        f'role="group" aria-label="{_DRAWING[lang]}" data-low="{scale.low:.9g}" '
        f'data-high="{scale.high:.9g}" data-fine="{scale.fine:.9g}" data-top="{TOP}" '
        f'data-bottom="{BOTTOM}" data-unplaced="{_UNPLACED[lang]}"'
    )


def grid_svg(variant: Variant, lang: str) -> str:
    """The pipeline on its empty grid, to draw on with a pencil; "" if there is no profile."""
    profile = profile_of(variant)
    return scene_of(profile).svg(f'role="img" aria-label="{_GRID[lang]}"') if profile else ""


def corrected_svg(variant: Variant, heights: Mapping[str, float], lang: str) -> str:
    """The right lines over those through `heights`. It holds answers."""
    profile = profile_of(variant, solved=True)
    if profile is None:
        return ""
    scene, handles = scene_of(profile), _handles(profile, heights)
    for line in ("hgl", "tel"):
        scene.path(f"grade own {line}", _joined(profile, line, handles))
    for handle in handles:
        if handle.height is not None:
            line, at = handle.point.line, complex(handle.x, profile.scale.y(handle.height))
            mark = f'<path class="mark {line}" transform="scale(.55)" d="M0 0{_KNOBS[line]}"/>'
            scene.fixed.append(scene.pinned(at, mark))
    draw_right_lines(scene, profile, variant)
    return scene.svg(f'role="img" aria-label="{_CORRECTED[lang]}"')


def _handles(profile: Profile, heights: Mapping[str, float]) -> list[_Handle]:
    """The energy line's from left to right, and then the hydraulic line's."""
    handles = []
    for line, column in (("tel", 0.5), ("hgl", 1.5)):
        for reach in profile.reaches:
            spacing = min(_SPACING, (reach.after.left - reach.before.right) / 4)
            for place, inwards in ((reach.before, 1), (reach.after, -1)):
                name = place.node.name
                handles += [
                    _Handle(p, reach.x(name), inwards * column * spacing, heights.get(p.step.name))
                    for p in profile.route.points
                    if (p.line, p.pipe, p.node) == (line, reach.link.name, name)
                ]
    return handles


def _surfaces(profile: Profile, line: str, handles: list[_Handle]) -> tuple[str, str]:
    """Where the energy line meets the water of the end tanks, if it is drawn up to them."""
    ends = []
    for reach, place in (
        (profile.reaches[0], profile.places[0]),
        (profile.reaches[-1], profile.places[-1]),
    ):
        wanted = place is profile.places[0] or any(
            (h.point.line, h.point.pipe) == (line, reach.link.name) for h in handles
        )
        if line == "tel" and wanted and place.node.kind == "tank" and place.level is not None:
            x, y = reach.x(place.node.name), profile.scale.y(place.level)
            ends.append(f"{number(x)} {number(y)}")
        else:
            ends.append("")
    return ends[0], ends[1]


def _joined(profile: Profile, line: str, handles: list[_Handle]) -> str:
    """Path data that breaks at each point not yet placed. lines.js redraws it the same way."""
    first, last = _surfaces(profile, line, handles)
    corners = [
        "" if h.height is None else trace([complex(h.x, profile.scale.y(h.height))])[1:]
        for h in handles
        if h.point.line == line
    ]
    corners = [first, *corners, last]
    return "".join(
        ("L" if i and corners[i - 1] else "M") + at for i, at in enumerate(corners) if at
    )


def _slider(scene: Scene, profile: Profile, handle: _Handle, label: str, lang: str) -> str:
    scale, step, line = profile.scale, handle.point.step, handle.point.line
    height, shown, stem = handle.height, unit(step.unit), number(handle.stem)
    if height is None:
        state, y, now, said = " unplaced", float(_PARKED[line]), scale.low, _UNPLACED[lang]
    else:
        now = min(max(height, scale.low), scale.high)
        state, y = "" if now == height else " beyond", scale.y(height)
        said = quantity_text(step, height)
    return (
        f'<svg class="handle {line}{state}" x="{scene.across(handle.x)}" y="{number(y)}" '
        f'data-step="{text(step.name)}" data-x="{number(handle.x)}" data-parked="{_PARKED[line]}" '
        f'data-height="{"" if height is None else height}" data-factor="{shown.factor}" '
        f'data-unit="{text(shown.symbol)}">'
        f'<path class="stem" d="M0 0H{stem}"/>'
        f'<g role="slider" tabindex="0" transform="translate({stem})" aria-orientation="vertical" '
        f'aria-label="{text(label)}" aria-valuemin="{scale.low:.9g}" '
        f'aria-valuemax="{scale.high:.9g}" aria-valuenow="{now:.9g}" aria-valuetext="{text(said)}">'
        f'<circle r="22"/><path class="knob" d="M0 0{_KNOBS[line]}"/></g></svg>'
    )

"""Where a drawn step lies on its grade line, and what is wrong with the shape of drawn lines."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from hydraulics.problems.definition import Step
from hydraulics.problems.formulas.parser import parse
from hydraulics.text import Text

if TYPE_CHECKING:
    from hydraulics.problems.variants.reference import Variant

LINE_POINTS = ("tel_start", "tel_end", "hgl_start", "hgl_end")

SHAPE_FEEDBACK = {
    "energy-line-rises": Text(
        "The energy line cannot rise along the flow: without a pump, energy is only lost.",
        "لا يمكن أن يرتفع خط الطاقة في اتجاه الجريان: فالطاقة تُفقد ولا تُكتسب إلا بمضخة.",
    ),
    "no-rise-at-enlargement": Text(
        "The hydraulic line rises at an enlargement: the water slows, and some of its velocity "
        "head turns back into pressure.",
        "يرتفع خط الميل الهيدروليكي عند التوسع: يتباطأ الماء، فيتحول جزء من ضاغط السرعة إلى ضغط.",
    ),
    "no-fall-at-contraction": Text(
        "The hydraulic line falls at a contraction, by the loss and by the gain in velocity head.",
        "يهبط خط الميل الهيدروليكي عند التضيق بمقدار الفاقد والزيادة في ضاغط السرعة معًا.",
    ),
    "wrong-gap": Text(
        "The hydraulic line lies below the energy line, and the gap between them is V²/2g.",
        "يقع خط الميل الهيدروليكي تحت خط الطاقة، والمسافة بينهما هي ضاغط السرعة \u2066V²/2g\u2069.",
    ),
    "no-friction-slope": Text(
        "Along a pipe both lines slope down, side by side, by the friction loss.",
        "ينحدر الخطان متوازيين على طول الأنبوب بمقدار فاقد الاحتكاك.",
    ),
}


class Point(NamedTuple):
    line: str  # "tel" or "hgl"
    end: str  # "start" or "end"
    pipe: str


def is_point(step: Step) -> bool:
    return step.role == "drawn"


def point_of(step: Step) -> Point | None:
    """None for a step that is not drawn."""
    if not is_point(step):
        return None
    [(function, pipe)] = parse(step.equals).solved
    line, end = function.split("_")
    return Point(line, end, pipe)


def shape_fault(variant: "Variant", heights: Mapping[str, float], point: Point) -> str | None:
    """The plainest rule that a wrong point breaks, given the student's other points."""
    broken = set(_Lines(variant, heights).faults(point))
    return next((rule for rule in SHAPE_FEEDBACK if rule in broken), None)


class _Lines:
    def __init__(self, variant: "Variant", heights: Mapping[str, float]) -> None:
        self.variant, self.heights = variant, heights
        placed = [step for step in variant.problem.steps if step.name in heights]
        self.points = {point: step.name for step in placed if (point := point_of(step))}

    def faults(self, point: Point) -> Iterator[str]:
        tolerance = self.variant.band[self.points[point]]
        twin = point._replace(line="hgl" if point.line == "tel" else "tel")
        if twin in self.points:
            own, right = self._change(point, twin)
            if abs(own - right) > tolerance:
                yield "wrong-gap"
        if point.line == "tel" and self._is_above_every_surface(point):
            yield "energy-line-rises"
        for first, second in self._stretches(point):
            own, right = self._change(first, second)
            if point.line == "tel" and own * right < 0:
                yield "energy-line-rises"
            elif own * right <= 0 < abs(right) and first.pipe == second.pipe:
                yield "no-friction-slope"
            elif own * right <= 0 and point.line == "hgl":
                widening = self._diameter(second.pipe) - self._diameter(first.pipe)
                if widening > 0 and right > 0:
                    yield "no-rise-at-enlargement"
                elif widening < 0 and right < 0:
                    yield "no-fall-at-contraction"

    def _change(self, first: Point, second: Point) -> tuple[float, float]:
        """From one point to another: as the student has it, and as it should be."""
        one, other, reference = self.points[first], self.points[second], self.variant.reference
        return self.heights[other] - self.heights[one], reference[other] - reference[one]

    def _stretches(self, point: Point) -> Iterator[tuple[Point, Point]]:
        """The pieces of the student's line that end at this point, each in the pipes' direction."""
        pipes = self.variant.problem.pipes
        pairs = [(point._replace(end="start"), point._replace(end="end"))]
        pairs += [
            (Point(point.line, "end", before.name), Point(point.line, "start", after.name))
            for before in pipes
            for after in pipes
            if before.end == after.start
        ]
        return (pair for pair in pairs if point in pair and self.points.keys() >= set(pair))

    def _is_above_every_surface(self, point: Point) -> bool:
        problem = self.variant.problem
        levels = [self._value(node.level) for node in problem.nodes if node.kind == "tank"]
        height = self.heights[self.points[point]]
        return bool(levels) and not problem.pumps and height > max(levels)

    def _diameter(self, name: str) -> float:
        return self._value(next(p.diameter for p in self.variant.problem.pipes if p.name == name))

    def _value(self, formula: str) -> float:
        return float(parse(formula).evaluate(self.variant.values))

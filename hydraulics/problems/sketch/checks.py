"""What is wrong with a sketch."""

from collections.abc import Iterator
from contextlib import suppress

from hydraulics import units
from hydraulics.problems import messages as say
from hydraulics.problems.checks.fields import FieldChecks
from hydraulics.problems.checks.places import Place, Placed
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas import Values
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.messages import Found
from hydraulics.problems.sketch import giveaways, placing, records, scenes
from hydraulics.problems.sketch.points import pieces, positions
from hydraulics.problems.sketch.records import FILLS, STREAMS, USAGES, Shape
from hydraulics.problems.sketch.samples import Samples, undrawable
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.text import LANGUAGES, InputError, Text

_NO_SCENE = Text(
    "A size belongs to a scene. Choose one, or remove this row.",
    "البعد جزء من مشهد. اختر مشهدًا، أو احذف هذا الصف.",
)
_NO_SIZE = Text(
    "This scene has no size “{name}”. Its sizes are: {sizes}.",
    "ليس في هذا المشهد بعد باسم «{name}». أبعاده هي: {sizes}.",
)
_A_STEP = Text(
    "“{name}” is a step, and a shape that it placed would give the answer away. Use the givens, "
    "in any proportion that looks right.",
    "«{name}» خطوة من الحل، ولو حدّدت موضع شكل لكشف الرسم الجواب. استعمل المعطيات بأي نسبة تبدو "
    "مناسبة.",
)
_A_CHOICE = Text(
    "“{name}” is a choice, which has no number to show.", "«{name}» اختيار، وليس له عدد يُعرض."
)
_ONE_NAME = Text("Write the name of one given or step.", "اكتب اسم معطى واحد أو خطوة واحدة.")
_TOO_FEW = Text(
    "This shape needs more points: at least {n}, as in {example}.",
    "نقاط هذا الشكل ناقصة، وأقل عدد لها {n}، مثل {example}.",
)
_TOO_MANY = Text(
    "This shape takes no arcs or curves, and no more points than {n}, as in {example}.",
    "لا يقبل هذا الشكل أقواسًا ولا منحنيات، وأكبر عدد لنقاطه {n}، مثل {example}.",
)
_NO_WIDTH = Text(
    "Only a tube, a jet, a liquid or a solid has a width.",
    "لا يكون العرض إلا لأنبوب أو نفث أو سائل أو جسم صلب.",
)
_SAYS_NOTHING = Text(
    "A label needs a quantity to show, or words.", "تحتاج التسمية إلى كمية تعرضها أو إلى نص."
)
_ALL_POINTS = Text(
    "A sketch has at most {n} points in all.", "الحد الأقصى لعدد نقاط الرسم كله هو {n}."
)
_ALL_LABELS = Text("A sketch has at most {n} labels.", "الحد الأقصى لعدد تسميات الرسم هو {n}.")


def faults(problem: Problem, check: FieldChecks) -> Iterator[Placed]:
    """Of the scene, the bindings and the shapes, as they are written."""
    if problem.scene and problem.scene not in scenes.names():
        yield Place("", None, "scene"), say.CHOICE.format(choices=", ".join(scenes.names()))
    for index in range(len(problem.bindings)):
        for field, message in _binding(problem, index, check):
            yield Place("bindings", index, field), message
    points = labels = 0
    for index, shape in enumerate(problem.sketch):
        with suppress(InputError):
            points += len(pieces(shape.points))
        labels += bool(shape.shows or shape.label)
        if points > records.MAX_POINTS:
            yield Place("sketch", index, "points"), _ALL_POINTS.format(n=records.MAX_POINTS)
            return
        if labels > records.MAX_LABELS:
            yield Place("sketch", index, "points"), _ALL_LABELS.format(n=records.MAX_LABELS)
            return
        for field, message in dict.fromkeys(_shape(problem, shape, check)):
            yield Place("sketch", index, field), message


def _binding(problem: Problem, index: int, check: FieldChecks) -> Found:
    binding = problem.bindings[index]
    if not problem.scene:
        yield "size", _NO_SCENE
    elif problem.scene in scenes.names():
        known = scenes.load(problem.scene).sizes
        if binding.size not in known:
            yield "size", _NO_SIZE.format(name=binding.size[:50], sizes=", ".join(known))
        elif any(other.size == binding.size for other in problem.bindings[:index]):
            yield "size", say.REPEATED.format(name=binding.size)
        elif not known[binding.size].typical:
            yield from _shown(problem, "formula", binding.formula, check)
        else:
            yield from _quantities(problem, "formula", binding.formula, check)


def _shape(problem: Problem, shape: Shape, check: FieldChecks) -> Found:
    try:
        yield from _counted(shape)
        for field, formula, _ in positions(shape):
            yield from _of_givens(problem, field, formula, check)
    except InputError as error:
        yield "points", error.text
    yield from _of_givens(problem, "when", shape.when, check)
    yield from _shown(problem, "shows", shape.shows, check)
    if shape.width and shape.kind not in (*FILLS, *STREAMS):
        yield "width", _NO_WIDTH
    if shape.kind == "label" and not (shape.shows or shape.label):
        yield "shows", _SAYS_NOTHING
    for side in LANGUAGES:
        if len(getattr(shape.label, side)) > records.MAX_WORDS:
            yield f"label_{side}", say.TOO_LONG.format(n=records.MAX_WORDS)


def _counted(shape: Shape) -> Found:
    use, kinds = USAGES[shape.kind], [piece.kind for piece in pieces(shape.points)]
    fewest = min(use.fewest, 2) if shape.width else use.fewest
    if use.most and (len(kinds) > use.most or set(kinds) - {"point"}):
        yield "points", _TOO_MANY.format(n=use.most, example=use.example)
    elif len(kinds) < fewest and "arc" not in kinds:
        yield "points", _TOO_FEW.format(n=fewest, example=use.example)


def _names(formula: str) -> set[str]:
    try:
        return parse(formula).names if formula else set()
    except InputError:
        return set()


def _of_givens(problem: Problem, field: str, formula: str, check: FieldChecks) -> Found:
    yield from check.formula(field, formula, tuple(problem.quantities), test=field == "when")
    for name in sorted(_names(formula).intersection(step.name for step in problem.steps)):
        yield field, _A_STEP.format(name=name)


def _quantities(problem: Problem, field: str, formula: str, check: FieldChecks) -> Found:
    yield from check.formula(field, formula, tuple(problem.quantities))
    for step in problem.steps:
        if step.choices and step.name in _names(formula):
            yield field, _A_CHOICE.format(name=step.name)


def _shown(problem: Problem, field: str, formula: str, check: FieldChecks) -> Found:
    found = list(_quantities(problem, field, formula, check))
    yield from found
    if formula and not found and not placing.name_in(formula):
        yield field, _ONE_NAME


def sizes(problem: Problem) -> Iterator[tuple[Place, str, str]]:
    """Each formula whose dimension is checked, with the unit of what it must measure."""
    known = scenes.load(problem.scene).sizes if problem.scene in scenes.names() else {}
    for index, binding in enumerate(problem.bindings):
        if binding.size in known and (unit := known[binding.size].unit) is not None:
            yield Place("bindings", index, "formula"), binding.formula, unit
    room = records.MAX_POINTS
    angles = {given.name for given in problem.givens if _is_angle(given.unit)}
    for index, shape in enumerate(problem.sketch):
        with suppress(InputError):
            if (room := room - len(pieces(shape.points))) < 0:
                return
            for field, formula, unit in dict.fromkeys(positions(shape)):
                # With no length in it, 4*tan(theta) is in metres, as a bare 4 is.
                placed = parse(formula)
                if not (placed.calls and placed.names <= angles):
                    yield Place("sketch", index, field), formula, unit
        if shape.when:
            yield Place("sketch", index, "when"), f"1 if {shape.when} else 0", ""


def _is_angle(symbol: str) -> bool:
    with suppress(InputError):
        return units.unit(symbol).sort == "angle"
    return False


def labelled(problem: Problem, language: str) -> set[str]:
    """The names whose values it prints in every variant."""
    names = set(placing.labels(problem).values())
    for shape in problem.sketch:
        if not shape.when:
            names.add(placing.name_in(shape.shows))
            with suppress(InputError):
                names |= placeholders(shape.label[language])
    return names.intersection(given.name for given in problem.givens)


def reviewed(problem: Problem, values: Values) -> tuple[list[Placed], list[Placed]]:
    """What stops publishing, and the cautions, given arrays of the givens and steps."""
    if not (problem.scene or problem.sketch):
        return [], []
    samples = Samples(problem, values)
    found = list(undrawable(samples))
    if not any(each.is_fault for each in found):
        found += giveaways.found(samples)
    return (
        [(each.place, each.message) for each in found if each.is_fault],
        [(each.place, each.message) for each in found if not each.is_fault],
    )

"""What is wrong with a picture and its labels."""

from collections.abc import Iterator

from hydraulics.problems import messages as say
from hydraulics.problems.checks.fields import FieldChecks
from hydraulics.problems.checks.places import Place, Placed
from hydraulics.problems.definition import Problem
from hydraulics.problems.picture.content import MISSING, embedded, size_of
from hydraulics.problems.picture.records import MAX_WORDS, Label
from hydraulics.text import LANGUAGES, InputError, Text

_PICTURE = Place("", None, "picture")

_NO_PICTURE = Text(
    "There are labels, but no picture. Add the picture, or remove them.",
    "توجد تسميات دون صورة. أضف الصورة أو احذف التسميات.",
)
_SAYS_NOTHING = Text(
    "Name a given or a step, or write the label’s words.",
    "اكتب اسم معطى أو خطوة، أو اكتب نص التسمية.",
)
_OUTSIDE = Text("Write a number from 0 to 100.", "اكتب عددًا من 0 إلى 100.")
_UNDESCRIBED = Text(
    "Describe the picture, in either language, for students who use a screen reader.",
    "صِف الصورة بإحدى اللغتين، للطلاب الذين يستعملون قارئ الشاشة.",
)
_HIDES_SKETCH = Text(
    "Students see the picture in place of the scene and its shapes. Remove one or the other.",
    "يرى الطلاب الصورة بدلًا من المشهد وأشكاله. احذف أحدهما.",
)


def faults(problem: Problem, check: FieldChecks) -> Iterator[Placed]:
    if problem.picture and not size_of(problem.picture):
        yield _PICTURE, MISSING
    elif problem.labels and not problem.picture:
        yield _PICTURE, _NO_PICTURE
    if problem.picture_description:
        for field, message in check.text("picture_description", problem.picture_description):
            yield Place("", None, field), message
    for index, label in enumerate(problem.labels):
        for field, message in _label(problem, label, check):
            yield Place("labels", index, field), message


def _label(problem: Problem, label: Label, check: FieldChecks) -> say.Found:
    if label.shows:
        yield from check.known("shows", {label.shows}, problem.quantities, say.UNKNOWN_NAME)
    elif not label.words:
        yield "shows", _SAYS_NOTHING
    for side in LANGUAGES:
        if len(getattr(label.words, side)) > MAX_WORDS:
            yield f"words_{side}", say.TOO_LONG.format(n=MAX_WORDS)
    yield from ((axis, _OUTSIDE) for axis in "xy" if not 0 <= getattr(label, axis) <= 100)


def reviewed(problem: Problem) -> tuple[list[Placed], list[Placed]]:
    """What stops publishing, and the cautions, for a problem with a picture and no faults."""
    stops = []
    try:
        embedded(problem.picture)
    except InputError as error:
        stops.append((_PICTURE, error.text))
    if not problem.picture_description:
        stops.append((Place("", None, "picture_description"), _UNDESCRIBED))
    # A pipe system gets no caution, since it still checks the steps.
    return stops, [(_PICTURE, _HIDES_SKETCH)] if problem.scene or problem.sketch else []

"""Making parts of the lines (a), (b) and (c) with which a pasted question ends."""

import re

from exercises.authoring.documents import Document, DraftReading, own_row, read_document
from hydraulics.digits import western_digits
from hydraulics.problems.parts import MARKS_IN_TEXT
from hydraulics.text import LANGUAGES, InputError, Text

_LETTERED = re.compile(
    r"\s*(?:\( ?(?:[a-h]|[iv]{1,4}|[أابجدوز]|هـ?) ?\)|(?:[a-h]|[أابجد]|هـ?) ?[)\-])\s+"
)
_UNEQUAL = Text(
    "The question no longer has a lettered line for each asked step.",
    "لم يعد في نص المسألة سطر مرقّم بحرف لكل خطوة مطلوبة.",
)


def _split(statement: str) -> tuple[str, list[str]]:
    """What comes before the lettered lines, and their sentences."""
    lines, sentences = statement.rstrip().split("\n"), list[str]()
    while lines and (not lines[-1].strip() or _LETTERED.match(lines[-1])):
        if line := _LETTERED.sub("", lines.pop(), count=1).strip():
            sentences.insert(0, line)
    return "\n".join(lines), sentences


def has_parts(reading: DraftReading) -> bool:
    """Whether there is a line for each asked step, in each language that it is written in."""
    problem = reading.problem
    texts = [text for side in LANGUAGES if (text := getattr(problem.statement, side))]
    if len(problem.asked) < 2 or any(step.part for step in problem.steps):
        return False
    return {len(lines) if rest else 0 for rest, lines in map(_split, texts)} == {len(problem.asked)}


def take_parts(document: Document) -> None:
    """Raises InputError unless `has_parts`."""
    reading, own = read_document(document), own_row(document)["boxes"]
    if not has_parts(reading):
        raise InputError(_UNEQUAL)
    steps = zip(reading.rows["steps"], reading.problem.steps, strict=True)
    asked = [row["boxes"] for row, step in steps if step.is_asked]
    for side in LANGUAGES:
        own[f"statement_{side}"], sentences = _split(own.get(f"statement_{side}", ""))
        for boxes, sentence in zip(asked, sentences, strict=False):
            if marks := MARKS_IN_TEXT.search(sentence):
                boxes["marks"] = western_digits(marks[1] or ("1" if "واحد" in marks[2] else "2"))
            boxes[f"part_{side}"] = MARKS_IN_TEXT.sub("", sentence).strip()

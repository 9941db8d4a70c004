"""What the label of a shape says."""

import re
from collections.abc import Iterator, Mapping

from hydraulics.figure.labels import stating
from hydraulics.figure.typeface import Caption, Line
from hydraulics.problems import Problem
from hydraulics.problems.sketch.placing import Located
from hydraulics.problems.solutions.prose import to_text

_WIDEST = 150  # of a line of words
_LONGEST_WORD = 22
_MOST_LINES = 6
_VALUE = re.compile("\u2066([^\u2069]*)\u2069")
_ARABIC = re.compile("[\u0620-\u064a]")


def caption_of(
    located: Located, problem: Problem, given: Mapping[str, float], language: str
) -> Caption:
    label = located.shape.label
    # As for Arabic, so that each value comes marked, and is not broken between two lines.
    words = to_text(label[language], problem.quantities, given, "ar")
    lines = list(_wrapped(words))[:_MOST_LINES]
    if located.shows:
        lines.append(stating(problem.quantities[located.shows], given))
    return tuple(lines)


def _wrapped(text: str) -> Iterator[Line]:
    if re.fullmatch("[A-Z]", text):  # the name of a point, as in a figure of pipes
        yield Line(text)
        return
    is_arabic = bool(_ARABIC.search(text))
    text = _VALUE.sub(lambda found: found[int(not is_arabic)].replace(" ", "\u00a0"), text)
    lines: list[str] = []
    for word in re.findall(f"[^ \t\r\n]{{1,{_LONGEST_WORD}}}", text):
        if lines and Line("", words=f"{lines[-1]} {word}").width <= _WIDEST:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    # The figure runs left to right, so a line of Arabic has to carry its own direction.
    yield from (Line("", words=f"\u2067{line}\u2069" if is_arabic else line) for line in lines)

"""Tells what a quantity is from the words on either side of its number."""

import re
from functools import cache
from typing import NamedTuple

from ghazara.editor.guesses.meanings import Meaning, Measure, of_measure, phrases

REACH = 120  # characters, on either side of a number

_SENTENCE = re.compile(
    r"(?<!\bel)(?<!\bdia)(?<!\bsp)(?<!\bgr)(?<!\belev)\. |[?!؟\n]", re.IGNORECASE
)
_CLAUSE = re.compile(
    r"[,،;؛]|\b(?:and|if|when|while|whose|which|with|has|have|having|that|[وف]?اذا|علما|حيث|عندما)\b"
    r"| و(?= |ال|كان|طول|قطر|ب|معامل|فرق)",
    re.IGNORECASE,
)
_ADJACENT = re.compile(
    r"[ :=(.]*(?:(?:of|about|(?!an? )[A-Za-zα-ω]\w?\)?"
    r"|ب?مقدار\w*|قدر\w*|\w?[يت]ساوي|[يت]بلغ|ب)[ :=(]*){0,2}"
)
# What may stand between a coefficient's name and its value, when they are not side by side.
_STATED = re.compile(
    r"(?:\b(?:is|are|be|as|of|to|being|هو|هي|[يت]ساوي\w*|[يت]بلغ|قدره|مقداره)"
    r"|[=:]|[ء-ي]|\b[A-Z\d])[ (]*$"
)


class Cue(NamedTuple):
    start: int
    end: int
    meaning: Meaning


@cache
def _patterns(measure: Measure, side: str) -> list[tuple[re.Pattern[str], Meaning]]:
    told = (each for each in of_measure(measure) if getattr(each, side))
    return [(phrases(getattr(each, side)), each) for each in told]


@cache
def _any_before(measure: Measure) -> re.Pattern[str]:
    return phrases("|".join(each.before for each in of_measure(measure) if each.before))


def _cues(words: str, measure: Measure) -> list[Cue]:
    """In order, without those that start inside another: the "level" of "level difference"."""
    if not _any_before(measure).search(words):
        return []
    found = [
        Cue(*match.span(), meaning)
        for pattern, meaning in _patterns(measure, "before")
        for match in pattern.finditer(words)
    ]
    kept: list[Cue] = []
    for cue in sorted(found, key=lambda cue: (cue.start, -cue.end)):
        if not kept or cue.start >= kept[-1].end:
            kept.append(cue)
        elif cue.end > kept[-1].end:
            kept[-1] = kept[-1]._replace(end=cue.end)
    return kept


def sentence(words: str) -> str:
    """The last sentence of some words."""
    return _SENTENCE.split(words)[-1]


def adjacent(words: str, measure: Measure) -> Meaning | None:
    """What the very last words name: "of length", "قطره"."""
    found = _cues(words, measure)
    return found[-1].meaning if found and _ADJACENT.fullmatch(words, found[-1].end) else None


def before(words: str, measure: Measure, bare: float | None = None) -> Meaning | None:
    """What the words before a number name. A `bare` number, with no unit, must also suit it."""
    words = sentence(words)
    found = [cue for cue in _cues(words, measure) if bare is None or cue.meaning.admits(bare)]
    if not found:
        return None
    last = found[-1]
    if _ADJACENT.fullmatch(words, last.end):
        return last.meaning
    if bare is not None:
        is_near = len(words) - last.end < 70 and _STATED.search(words)
        is_count = bare.is_integer() and bare < 10 and _CLAUSE.search(words, last.end)
        return last.meaning if is_near and not is_count else None
    # In "the loss along the length of the pipe is", the subject comes first.
    clause = max((found.end() for found in _CLAUSE.finditer(words, 0, last.start + 1)), default=0)
    return next(cue for cue in found if cue.end > clause or cue is last).meaning


def after(words: str, measure: Measure, side: str) -> Cue | None:
    """The longest cue that starts the words after a quantity. `side` is "after" or "noun"."""
    start = len(words) - len(words.lstrip(" -)"))
    found = [
        Cue(*match.span(), meaning)
        for pattern, meaning in _patterns(measure, side)
        # With a particle, an Arabic word starts the next phrase.
        if (match := pattern.match(words, start)) and not match[0].startswith(("و", "ب", "ل"))
    ]
    return max(found, key=lambda cue: cue.end, default=None)

"""Finds slopes and scales that are written as ratios, such as 1 in 400. Only the 400 varies."""

import re
from collections.abc import Iterator

from ghazara.editor.guesses import cues
from ghazara.editor.guesses.meanings import meanings, phrases
from ghazara.editor.guesses.numerals import Quantity
from ghazara.editor.guesses.passage import MASK
from hydraulics.units import unit

_N = r"(?:[1-9]\d?[ ,٬]\d{3}|\d{1,6}(?:[.,٫]\d{1,2})?)"
_TO = r"(?: ?[:/] ?| (?:in|to|on|في|لكل|الي) )"
_UP = r"(?: ?\(?(?:V\b|vertical|راسيا?|شاقوليا?)\)?)"
_ACROSS = r"(?: ?\(?(?:H\b|horizontal|افقيا?)\)?)"
_RATIO = re.compile(
    rf"(?<![A-Za-z0-9_^/:{MASK}])(?<!\d[.,٫])"
    rf"(?:1(?P<up>{_UP})?{_TO}(?P<last>{_N})|(?P<first>{_N})(?P<across>{_ACROSS})?{_TO}1)"
    r"(?![.,٫:/]?\d|[A-GI-UW-Za-z%°]| (?:[cmk]?m|ft|م|سم|متر)\b)"
)
_SAID = {
    "side-slope": phrases("sides?(?: slop(?:e|ing))?|(?:ميل|ميول) (?:جوانب|جانب)|جوانب"),
    "run": phrases("(?<!side )(?<!sides )slop(?:e|ing)|gradient|grade|fall|laid|ميل|انحدار"),
    "scale": phrases("scale|model|مقياس|نموذج"),
}
_MODEL = re.compile(r"[ -](?:scale|(?:\w+ )?model)")
_TURNED = re.compile(_UP), re.compile(_ACROSS)


def ratios(text: str) -> Iterator[tuple[range, Quantity]]:
    """Of a folded text: the place of each whole ratio, and its number that is not 1."""
    for found in _RATIO.finditer(text):
        side = "last" if found["last"] else "first"
        digits = re.sub(r"[ ,٬](?=\d{3})", "", found[side]).replace(",", ".").replace("٫", ".")
        meaning = meanings().get(_key(found, float(digits)))
        # In "1 horizontal to 2 vertical", the 2 is no side slope.
        is_turned = _TURNED[side == "first"].match(text, found.end())
        if meaning and meaning.admits(float(digits)) and float(digits) != 1 and not is_turned:
            start, end = found.span(side)
            yield (
                range(*found.span()),
                Quantity(start, end, digits, float(digits), unit(""), meaning=meaning),
            )


def _key(found: re.Match[str], number: float) -> str:
    if _MODEL.match(found.string, found.end()):
        return "scale"
    before = cues.sentence(found.string[max(found.start() - 60, 0) : found.start()])
    said = [
        (each.end(), -each.start(), key)
        for key, words in _SAID.items()
        for each in words.finditer(before.rpartition(MASK)[2])
    ]
    key = max(said, default=(0, 0, ""))[2]
    if (found["up"] or found["across"]) and number <= 6:
        return "side-slope"
    return key or ("run" if " in " in found[0] and number >= 50 else "")

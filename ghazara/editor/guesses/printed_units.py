"""Finds the unit that follows a number in a question's prose."""

import math
import re
from functools import lru_cache

from ghazara.editor.guesses.meanings import measure_of, of_measure, phrases
from ghazara.editor.guesses.passage import MASK
from grading.reading import spellings
from grading.reading.characters import fold
from grading.reading.sizes import ONE, Size, size_from
from grading.reading.typed_units import MilliOrMegaError, size_of
from hydraulics.text import InputError
from hydraulics.units import UNITS, Unit, unit

_UNIT_TOKEN = re.compile(
    r"""[ ]?(?:(?P<word>[^\W\d_²³⁴⁵¹]+)|[/·*]|[%‰"°]|'{1,2})
      | [.-](?=[^\W\d_]) | \.(?=[ ](?:ft|m)\b)
      | \^(?:-?(?:1/[23]|0?[.٫]\d{1,3})|\(-?(?:1/[23]|0?[.٫]\d{1,3})\))
      | (?<=m)-?1/[23](?!\d) | [½⅓]
      | \^\(?-?[1-5]\)?(?!\d) | ⁻?[¹²³⁴⁵] | (?:-[1-3]|[2-5])(?!\d|[.,]\d) | [ ][23](?=[ ]?/)
      | (?<=/)\( | (?<=[·. ][sK])\)""",
    re.VERBOSE,
)
_UNIT_WORDS = {
    *spellings.WORDS, *spellings.PREFIXES, *spellings.POWER_BEFORE, *spellings.POWER_AFTER,
    *spellings.MILLI_OR_MEGA, *spellings.RUN_TOGETHER, *spellings.PER, "hg", "horse", "power",
    "celsius", "centigrade", "fahrenheit", "kelvin", "f", "r", "ميويه",
    "سيلزيوس", "سلزيوس", "فهرنهايت", "كلفن", "ف", "width", "run", "عرض", "طولي",
    *(word for ratio in spellings.RATIOS for word in ratio.split() if word not in ("no", "unit")),
}  # fmt: skip
# Units to a student's answer box, but in a question far likelier to be symbols or plain words.
_NO_UNITS = {
    "D", "H", "T", "G", "S", "p", "P", "j", "n", "w", "st", "ch", "cv", "Cv", "با", "ميل",
    "C", "c", "F", "f", "K", "k", "ف", "ك", "rd",
}  # fmt: skip
_ALSO_SYMBOLS = set("gdhtlLJ")
_ARTICLE = re.compile("^(?:بال|ال|لل)")
_AFTER_INCHES = re.compile(
    r"$|[^\w ]| (?:dia\w*|long|wide|deep|thick|high|in|and|to|of|or|at|by|above|below|[x×])\b"
    r"| [(ء-ي]"
)
_BEFORE_INCHES = phrases("(?:an?|the|diameter(?: of| is)?|=)(?= $)")
_INCHES_AS_WORD = re.compile(rf" (?:[\d{MASK}]|(?:the|an?|each|both|all|this|which)\b)")
# These few are temperatures only where the words before them say so.
_SCALES = {
    "K": "K", "F": "°F", "ف": "°F",
    **dict.fromkeys(("C", "م", "°", "deg", "degrees", "درجه", "درجات"), "°C"),
}  # fmt: skip
_OF_TEMPERATURE = phrases(r"(?:temperature|حرار)(?=[^\d.,،]{0,25}$)")
_OF_WATER = re.compile(r" ?(?:(?:of )?water\b|H2O\b|(?:من )?(?:عمود )?(?:ال)?ماء?\b)")
_OF_PRESSURE = phrases("pressure|gauge|vacuum|ضغط")
# The course works these in metres, whatever the question calls them.
_OF_HEAD = phrases("head|depth|deep|atmospher(?:e|ic)|barometric|vapou?r|ضاغط|عمق|ارتفاع|جوي|بخار")
_OF_ENERGY = re.compile(r"(?i)j|w(?:att|.?h)|جول|وا[طت]")
_MOMENT = unit("N·m").dimension
_KNOWN = (
    *UNITS,
    *map(unit, ("cm/km", "s/m^(1/3)", "m^(1/2)/s", "mN/m", "MN·m", "tf·m", "J/(kg·K)")),
)
_OF_VOLUME = re.compile(r"(?i)[3³]|cu|مكعب")


def largest(size: Unit, scale: float) -> tuple[Unit, float]:
    """A million litres a day are one ML/d."""
    listed = _listed(Size(size.factor * scale, size.dimension))
    return (listed, 1) if listed else (size, scale)


def _listed(size: Size, phrase: str = "") -> Unit | None:
    alike = [
        known
        for known in _KNOWN
        if known.dimension == size.dimension and math.isclose(known.factor, size.factor)
        if size_from(known)._replace(factor=size.factor) == size
    ]
    # The table has J before N·m, m²/s before m³/s/m, and Hz before rev/s.
    is_last = (
        (size.dimension == _MOMENT and not _OF_ENERGY.search(phrase))
        or (size.dimension == unit("m2/s").dimension and _OF_VOLUME.search(phrase))
        or size.turns
    )
    return (alike[-1] if is_last else alike[0]) if alike else None


def unit_at(text: str, start: int, end: int) -> tuple[Unit | None, float, int]:
    """The longest unit after a number, what the number is to be multiplied by, and its end."""
    is_bracketed = text[start - 1 : start] == "(" and text.startswith(")", end)
    first = end + (is_bracketed or text.startswith("-", end))
    ends: list[int] = []
    place, last = first, ""
    while len(ends) < 9 and (token := _UNIT_TOKEN.match(text, place)):
        if word := token["word"]:
            plain = word.lower()
            if plain not in _UNIT_WORDS and _ARTICLE.sub("", plain) not in _UNIT_WORDS:
                break
            # "5 m in diameter" is no area, and "2 m. A pipe" no rate.
            if ends and plain in ("in", "a") and last not in ("/", "per", "sq", "square", "."):
                break
        last, place = token[0].strip(), token.end()
        ends.append(place)
    for place in reversed(ends):
        phrase = text[first:place]
        if phrase.count(")") > phrase.count("("):
            continue  # the bracket is the sentence's
        scale = _SCALES.get(phrase.strip())
        if scale and _OF_TEMPERATURE.search(text[max(start - 40, 0) : start]):
            return unit(scale), 1, place
        if (found := _unit(phrase.strip())) and _is_meant(phrase, text, start, place):
            is_abbreviated = phrase.endswith(("in", "p.m")) and re.match(
                r"\. [a-z]", text[place : place + 3]
            )
            size, last_place = _in_context(found[0], text, start, place + bool(is_abbreviated))
            return size, found[1], last_place
    return None, 1, end


def _in_context(size: Unit, text: str, start: int, end: int) -> tuple[Unit, int]:
    """A pressure of 3 m of water is in mH₂O, but a tank that holds 3 m of water has a depth."""
    if size.symbol in ("m", "cm", "mm", "ft", "in") and (water := _OF_WATER.match(text, end)):
        before = re.split(rf"[.,،;\n{MASK}]", text[max(start - 70, 0) : start])[-1]
        if _OF_PRESSURE.search(before) and not _OF_HEAD.search(before):
            return unit(f"{size.symbol}H₂O"), water.end()
    return size, end


@lru_cache(maxsize=1024)
def _unit(phrase: str) -> tuple[Unit, float] | None:
    if phrase in _NO_UNITS or phrase.startswith(("ال", "لل")) or not phrase[-1:].strip(".-"):
        return None
    try:
        written = unit(phrase)
    except InputError:
        written = None
    if written in UNITS:
        return written, 1
    size = _size(phrase)
    if size is None or size == ONE:
        return None
    if listed := _listed(size, phrase):
        return listed, 1
    # Words that happen to follow each other multiply out to sizes that nobody means.
    is_one_unit = re.search(r"/|\^| per ", phrase) or " " not in phrase or size.dimension == _MOMENT
    if not is_one_unit or phrase.startswith(("/", "per ")):
        return None
    if written and written.dimension == size.dimension and of_measure(measure_of(written)):
        return written, 1
    coherent = _listed(size._replace(factor=1), phrase)
    return (coherent, size.factor) if coherent else None


def _size(phrase: str) -> Size | None:
    """A pound or a tonne is a force, where that makes a pressure or a moment of the whole."""
    likely = ("Pa·s",) if re.search(r"(?i)pa.?s", phrase) else ("Pa", "N·m", "N/m", "1/s")
    sizes = []
    for wanted in (unit(symbol).dimension for symbol in likely):
        try:
            sizes.append(size_of(fold(phrase), wanted))
        except (InputError, MilliOrMegaError):
            return None
        if sizes[-1] and sizes[-1].dimension == wanted:
            return sizes[-1]
    return sizes[0]


def _is_meant(phrase: str, text: str, start: int, end: int) -> bool:
    """Whether what could be a unit is one here."""
    before, after = text[max(start - 20, 0) : start], text[end : end + 20]
    if after.startswith(("°", "^", "_", MASK)) or re.match(r"[A-Za-z0-9]| ?=", after):
        return False
    if re.search(r"\b(?:sin|cos|tan)[ (]*$", before):
        return False
    if phrase in _ALSO_SYMBOLS:
        return False  # V²/2g, 0.5L
    if phrase in ('"', "'"):
        return before.count(phrase) % 2 == 0 or bool(re.search(rf"\d{phrase}", before))
    if phrase == " in":
        is_led = _BEFORE_INCHES.search(before) and not _INCHES_AS_WORD.match(after)
        return bool(is_led or _AFTER_INCHES.match(after))
    return True

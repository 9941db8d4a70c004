"""Finds every number in a question's prose, with the unit that follows it."""

import heapq
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ghazara.editor.guesses.meanings import Meaning, phrases
from ghazara.editor.guesses.passage import MASK
from grading.reading import spellings
from grading.reading.characters import FRACTIONS, fold
from grading.reading.numbers import Number, read_number
from grading.reading.sizes import ONE, Size
from grading.reading.typed_units import MilliOrMegaError, size_of
from hydraulics.text import InputError
from hydraulics.units import SI_UNITS, UNITS, Unit, unit

_POWER = r"(?:\ ?(?:\^|\*\*)\ ?(?:[-+]?\d{1,2}|\([-+]?\d{1,2}\))|[⁻⁺]?[⁰¹²³⁴-⁹]{1,2})"
_NUMBER = re.compile(
    rf"""(?<![0-9A-Za-z_\\^{MASK}α-ωµ])(?<![0-9][.,٫:])
    (?:(?<![^\s(=:و])[-+])?
    (?: 10(?:{_POWER}|-[3-9](?=\ ?(?:m\^?[2²]|م[2²]|Pa)))
      | (?:\d{{1,2}}\ ?)?[{FRACTIONS}] | (?:\d\ )?[1357]/(?:2|4|8|16)(?!\d)
      | (?: [1-9]\d{{0,2}}(?:[ ,٬]\d{{3}}){{1,3}}(?:[.٫]\d{{1,9}})?(?!\d)
          | \d{{1,12}}(?:[.,،٫٬]\d{{1,12}})? | (?<![\w.)])\.\d{{1,12}} )
        (?:[eE][-+]?\d{{1,2}} | \ ?[×xX*·]\ ?10(?:{_POWER}|\ ?-\ ?\d{{1,2}}))?
    )(?!\d|[.,٫]\d)""",
    re.VERBOSE,
)
_NUMBER_WORDS = {
    word: number
    for number, words in enumerate(
        ("one", "two", "three ثلاث", "four اربع", "five خمس", "six ست", "seven سبع", "eight ثماني",
         "nine تسع", "ten عشر"),
        start=1,
    )
    for word in words.split()
}  # fmt: skip
_WORDED = re.compile(
    rf"\b[وب]?(?:((?a:{'|'.join(_NUMBER_WORDS)})ه?)"
    r"(?=[ -](?:met[er]|kilo|feet|inch|lit[er]|seconds|minutes|hours"
    r"|امتار|كيلو|اقدام|بوصات|ثوان|دقايق|ساعات))"
    r"|((?:(?:كيلو|سنتي)?متر|لتر|بوصت|دقيقت|ساعت|ثانيت)(?:ان|ين))\b"
    r"|((?:كيلو|سنتي)?مترا?|بوصه|دقيقه|ساعه|ثانيه)( واحد[اه]?)\b)",
    re.IGNORECASE,
)
_COUNTED = re.compile(r"(?:[\d)]|hundred|ty|hundred and|point)[ -]?$")
_MULTIPLE = re.compile(r" (?:(?P<thousand>thousand|الف|الاف)|million|مليون|ملايين)\b")
_UNIT_TOKEN = re.compile(
    r"""[ ]?(?:(?P<word>[^\W\d_²³⁴⁵¹]+)|[/·*]|[%‰"]|'{1,2}) | [.-](?=[^\W\d_]) | \.(?=[ ](?:ft|m)\b)
      | \^\(?-?[1-5]\)?(?!\d) | ⁻?[¹²³⁴⁵] | (?:-[1-3]|[2-5])(?!\d|[.,]\d) | [ ][23](?=[ ]?/)
      | (?<=/)\( | (?<=[·. ]s)\)""",
    re.VERBOSE,
)
_UNIT_WORDS = {
    *spellings.WORDS, *spellings.PREFIXES, *spellings.POWER_BEFORE, *spellings.POWER_AFTER,
    *spellings.MILLI_OR_MEGA, *spellings.RUN_TOGETHER, *spellings.PER, "hg", "horse", "power",
    *(word for ratio in spellings.RATIOS for word in ratio.split() if word not in ("no", "unit")),
}  # fmt: skip
# Units to a student's answer box, but in a question far likelier to be symbols or plain words.
_NO_UNITS = {"D", "H", "T", "G", "S", "p", "P", "j", "n", "w", "st", "ch", "cv", "Cv", "با", "ميل"}
_ALSO_SYMBOLS = set("gdhtlLJ")
_ARTICLE = re.compile("^(?:بال|ال|لل)")
_AFTER_INCHES = re.compile(
    r"$|[^\w ]| (?:dia\w*|long|wide|deep|thick|high|in|and|to|of|or|at|by|above|below|[x×])\b"
    r"| [(ء-ي]"
)
_BEFORE_INCHES = phrases("(?:an?|the|diameter(?: of| is)?|=)(?= $)")
_INCHES_AS_WORD = re.compile(rf" (?:[\d{MASK}]|(?:the|an?|each|both|all|this|which)\b)")
_REFERENCE = phrases(
    r"(?:(?<!\ba )(?:pipe|section|point|tank|reservoir|branch|branches|node|line|loop|case)"
    r"|fig\.?|figure|table|eq\.?|equation|no\.|رقم|شكل|جدول"
    r"|[األ]ل(?:أنبوب|أنابيب|ماسورة|مقطع|نقط|خزان|فرع|عقد)[ء-ي]{0,3})"
    r"s?(?= \(?(?:\d(?:,|،| and| و) ?)*$)"
)
_DECIMAL_COMMA = re.compile(r"(?<![\d,])(?:0[,،]\d|\d+,\d{1,2}(?![\d,]))")
_POINT_OF_THOUSANDS = re.compile(r"[-+]?[1-9]\d{0,2}\.\d{3}")


@dataclass(frozen=True)
class Quantity:
    """Its places are in the folded text, and take in its unit but not its symbol."""

    start: int
    end: int
    digits: str
    number: float  # in its unit
    unit: Unit
    other: tuple[str, float] | None = None  # the digits and number of a second reading
    name: str = ""  # from the symbol written before it
    symbol: str = ""  # that symbol as written
    equation: int | None = None  # where "D = " starts
    meaning: Meaning | None = None  # of a pure number, which is a quantity only by having one

    @property
    def value(self) -> float:
        return self.number * self.unit.factor

    @property
    def readings(self) -> tuple["Quantity", ...]:
        """1,500 has two. The first is the one that suits the author's other numbers."""
        if self.other is None:
            return (self,)
        digits, number = self.other
        return self, replace(self, digits=digits, number=number, other=(self.digits, self.number))


def numbers(text: str, question: str = "") -> Iterator[Quantity]:
    """Every number of a folded text, which may be a part of a longer `question`."""
    in_digits = _in_digits(text, _DECIMAL_COMMA.search(question or text) is not None)
    return heapq.merge(in_digits, _in_words(text), key=lambda found: found.start)


def is_reference(text: str, start: int) -> bool:
    """Whether a digit here names a thing, as in "pipe 2"."""
    return _REFERENCE.search(text, max(start - 30, 0), start) is not None


def _in_words(text: str) -> Iterator[Quantity]:
    """Small whole numbers before a unit's full name, and Arabic's duals, which need no number."""
    for found in _WORDED.finditer(text):
        start = found.start(1 if found[1] else 2 if found[2] else 3)
        size, scale, end = _unit_at(text, start, found.end(1) if found[1] else start)
        if size and scale == 1 and not _COUNTED.search(text, max(start - 12, 0), start):
            number = _NUMBER_WORDS[found[1].lower().removesuffix("ه")] if found[1] else 2
            number, end = (1, found.end()) if found[4] else (number, end)
            yield Quantity(start, end, str(number), float(number), size)


def _in_digits(text: str, has_decimal_comma: bool) -> Iterator[Quantity]:
    place = 0
    while found := _NUMBER.search(text, place):
        start, end = found.span()
        if found[0][1:2] == " " and is_reference(text, start):
            place = start + 2  # pipe 1 500 m long
            continue
        place = end
        readings = _readings(found[0])
        if not readings:
            continue
        if not has_decimal_comma:
            readings = readings[::-1]
        elif _POINT_OF_THOUSANDS.fullmatch(found[0]):
            readings += _readings(found[0].replace(".", ""))
        multiple = _MULTIPLE.match(text, end)
        size, scale, place = _unit_at(text, start, multiple.end() if multiple else end)
        if multiple and multiple["thousand"]:
            scale *= 1e3
        elif multiple:
            size, scale = _largest(size, scale * 1e6) if size else (size, scale * 1e6)
        if size is None and text[start - 1 : start] == "%":
            start, size = start - 1, unit("%")
        if text.count(")", end, place) > text.count("(", end, place):
            start -= 1
        first, *others = (_scaled(reading, scale) for reading in readings)
        yield Quantity(start, place, *first, size or unit(""), next(iter(others), None))


def _scaled(reading: Number, scale: float) -> tuple[str, float]:
    number = float(f"{reading.value * scale:.12g}")
    return reading.text if scale == 1 else f"{number:g}", number


@lru_cache(maxsize=1024)
def _readings(number: str) -> tuple[Number, ...]:
    try:
        # A PDF loses the raising of a power, and leaves 10-6.
        readings, rest = read_number(fold(re.sub("^10-", "10^-", number)), "")
    except InputError:
        return ()
    return () if rest else readings


def _largest(size: Unit, scale: float) -> tuple[Unit, float]:
    """A million litres a day are one ML/d."""
    listed = _listed(Size(size.factor * scale, size.dimension))
    return (listed, 1) if listed else (size, scale)


def _listed(size: Size) -> Unit | None:
    alike = (known for known in UNITS if known.dimension == size.dimension)
    return next((known for known in alike if math.isclose(known.factor, size.factor)), None)


def _unit_at(text: str, start: int, end: int) -> tuple[Unit | None, float, int]:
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
        if (found := _unit(phrase.strip())) and _is_meant(phrase, text, start, place):
            is_abbreviated = phrase.endswith("in") and re.match(
                r"\. [a-z]", text[place : place + 3]
            )
            return *found, place + bool(is_abbreviated)
    return None, 1, end


@lru_cache(maxsize=1024)
def _unit(phrase: str) -> tuple[Unit, float] | None:
    if phrase in _NO_UNITS or phrase.startswith(("ال", "لل")) or not phrase[-1:].strip(".-"):
        return None
    try:
        return unit(phrase), 1
    except InputError:
        pass
    try:
        size = size_of(
            fold(phrase), unit("Pa·s" if re.search(r"(?i)pa.?s", phrase) else "Pa").dimension
        )
    except (InputError, MilliOrMegaError):
        return None
    if size is None or size.dimension not in SI_UNITS or size == ONE:
        return None
    if listed := _listed(size):
        return listed, 1
    # Words that happen to follow each other multiply out to sizes that nobody means.
    is_one_unit = "/" in phrase or " " not in phrase or " per " in phrase
    return (SI_UNITS[size.dimension], size.factor) if is_one_unit else None


def _is_meant(phrase: str, text: str, start: int, end: int) -> bool:
    """Whether what could be a unit is one here."""
    before, after = text[max(start - 20, 0) : start], text[end : end + 20]
    if after.startswith(("°", "^", "_", MASK)) or re.match(r"[A-Za-z0-9]| ?=", after):
        return False
    if phrase in _ALSO_SYMBOLS:
        return False  # V²/2g, 0.5L
    if phrase in ('"', "'"):
        return before.count(phrase) % 2 == 0 or bool(re.search(rf"\d{phrase}", before))
    if phrase == " in":
        is_led = _BEFORE_INCHES.search(before) and not _INCHES_AS_WORD.match(after)
        return bool(is_led or _AFTER_INCHES.match(after))
    return True

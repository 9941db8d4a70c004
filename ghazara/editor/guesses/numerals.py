"""Finds every number in a question's prose, with the unit that follows it."""

import heapq
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ghazara.editor.guesses.meanings import Meaning, Measure, measure_of, phrases
from ghazara.editor.guesses.passage import MASK
from ghazara.editor.guesses.printed_units import largest, unit_at
from grading.reading.angles import in_degrees
from grading.reading.characters import FRACTIONS, fold
from grading.reading.numbers import Number, read_number
from hydraulics.text import InputError
from hydraulics.units import Unit, unit

_POWER = r"(?:\ ?(?:\^|\*\*)\ ?(?:[-+]?\d{1,2}|\([-+]?\d{1,2}\))|[⁻⁺]?[⁰¹²³⁴-⁹]{1,2})"
_NUMBER = re.compile(
    rf"""(?<![0-9A-Za-z_\\^{MASK}α-ωµ])(?<![0-9][.,٫:])(?<!{MASK}:)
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
_REFERENCE = phrases(
    r"(?:(?<!\ba )(?:pipe|section|point|tank|reservoir|branch|branches|node|line|loop|case)"
    r"|fig\.?|figure|table|eq\.?|equation|no\.|رقم|شكل|جدول"
    r"|[األ]ل(?:أنبوب|أنابيب|ماسورة|مقطع|نقط|خزان|فرع|عقد)[ء-ي]{0,3})"
    r"s?(?= \(?(?:\d(?:,|،| and| و) ?)*$)"
)
_SEXAGESIMAL = re.compile(r"""\d{1,3} ?° ?[0-5]?\d ?'(?: ?[0-5]?\d ?(?:"|'{2}))?""")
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
        return float(self.unit.to_si(self.number))

    @property
    def measure(self) -> Measure:
        return measure_of(self.unit)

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
        size, scale, end = unit_at(text, start, found.end(1) if found[1] else start)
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
        if (arc := _SEXAGESIMAL.match(text, start)) and (degrees := in_degrees(arc[0])):
            place = arc.end()
            yield Quantity(start, place, degrees.text, float(degrees.text), unit("°"))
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
        size, scale, place = unit_at(text, start, multiple.end() if multiple else end)
        if multiple and multiple["thousand"]:
            scale *= 1e3
        elif multiple:
            size, scale = largest(size, scale * 1e6) if size else (size, scale * 1e6)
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

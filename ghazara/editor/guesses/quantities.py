"""Finds the numbers of a question that are quantities, with their units and written symbols."""

import heapq
import math
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ghazara.editor.guesses import cues
from ghazara.editor.guesses.meanings import PURE, Meaning, meanings, phrases
from ghazara.editor.guesses.passage import MASK
from ghazara.editor.guesses.symbols import meaning_of
from grading.reading import spellings
from grading.reading.characters import FRACTIONS, fold
from grading.reading.numbers import Number, read_number
from grading.reading.typed_units import MilliOrMegaError, size_of
from hydraulics.problems.notation import name_parts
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

_GREEK = {
    **{name_parts(name)[0]: name for name in ("lam", "nu", "mu", "rho", "eps", "eta", "gamma")},
    **{"µ": "mu", "υ": "nu", "α": "alpha", "β": "beta", "τ": "tau", "σ": "sigma", "θ": "theta"},
    **{"ζ": "zeta", "ξ": "xi", "δ": "delta", "Δ": "d", "∆": "d", "Σ": "sum_", "∑": "sum_"},
}
_SYMBOL = re.compile(
    rf"(?<![A-Za-z0-9_/*^.\\{MASK}α-ω])([Δ∆Σ∑]?[A-Za-zα-ωµΔ][A-Za-z0-9_]{{0,7}})"
    r"(?:(?P<equals> ?= ?)|\) ?[=:]? ?|,? (?:of |is |as )?)\(?$"
)
_CHAINED = re.compile(r"[A-Za-zα-ω]_?\w ?= ?$")
_REFERENCE = phrases(
    r"(?:(?<!\ba )(?:pipe|section|point|tank|reservoir|branch|branches|node|line|loop|case)"
    r"|fig\.?|figure|table|eq\.?|equation|no\.|رقم|شكل|جدول"
    r"|[األ]ل(?:أنبوب|أنابيب|ماسورة|مقطع|نقط|خزان|فرع|عقد)[ء-ي]{0,3})"
    r"s?(?= \(?(?:\d(?:,|،| and| و) ?)*$)"
)
_NOT_GIVEN = phrases(r"(?:nearest|accuracy of|per|every|أقرب|لكل|بدقة)(?= $)")
_CONVENTIONAL = phrases("entr(?:ance|y)|inlet|exit|outlet|مدخل|مخرج|دخول|خروج")
_IN_FORMULA = re.compile(
    rf"[A-Za-zα-ω(√°^{MASK}]| ?[-+*×/:] ?[\d({MASK}]| ?[*×/^°]"
    rf"| [A-Za-z][\d²^/]| [QV]\b| (?:in|to) [\d{MASK}]"
    r"| (?:deg|rpm|درج)"
)
LISTED = re.compile(r"\)?(?:[,،]? ?(?:and|و|&|to|الي|or|او|ثم|by|في|[x×*]) ?|[,،] ?| ?- ?)\(?")
# "0.02 for the first pipe and 0.03", "للأول 0.02 وللثاني 0.03"
_ALSO = re.compile(
    r" (?:for|in|at) [\w ]{1,30},? and "
    r"|[ ء-ي]{0,25}،? و(?:لل|في )[ ء-ي]{0,20}| [ ء-ي]{1,25} و ?"
)
_DECIMAL_COMMA = re.compile(r"(?<![\d,])(?:0,\d|\d+,\d{1,2}(?![\d,]))")
_REACH = 120


@dataclass(frozen=True)
class Quantity:
    """Its places are in the folded text, and take in its unit but not its symbol."""

    start: int
    end: int
    digits: str
    number: float  # in its unit
    unit: Unit
    name: str = ""  # from the symbol written before it
    symbol: str = ""  # that symbol as written
    equation: int | None = None  # where "D = " starts
    meaning: Meaning | None = None  # of a pure number, which is a quantity only by having one

    @property
    def value(self) -> float:
        return self.number * self.unit.factor


def numbers(text: str) -> Iterator[Quantity]:
    """Every number of a folded text, with its unit if it has one."""
    return heapq.merge(_in_digits(text), _in_words(text), key=lambda found: found.start)


def _in_words(text: str) -> Iterator[Quantity]:
    """Small whole numbers before a unit's full name, and Arabic's duals, which need no number."""
    for found in _WORDED.finditer(text):
        start = found.start(1 if found[1] else 2 if found[2] else 3)
        size, scale, end = _unit_at(text, start, found.end(1) if found[1] else start)
        if size and scale == 1 and not _COUNTED.search(text, max(start - 12, 0), start):
            number = _NUMBER_WORDS[found[1].lower().removesuffix("ه")] if found[1] else 2
            number, end = (1, found.end()) if found[4] else (number, end)
            yield Quantity(start, end, str(number), float(number), size)


def _in_digits(text: str) -> Iterator[Quantity]:
    has_decimal_comma = _DECIMAL_COMMA.search(text) is not None
    place = 0
    while found := _NUMBER.search(text, place):
        start, end = found.span()
        if found[0][1:2] == " " and _REFERENCE.search(text, max(start - 30, 0), start):
            place = start + 2  # pipe 1 500 m long
            continue
        place = end
        readings = _readings(found[0])
        if not readings:
            continue
        # 1,500 has two readings, and the question's other numbers show its author's habit.
        reading = readings[0 if has_decimal_comma else -1]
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
        number = float(f"{reading.value * scale:.12g}")
        digits = reading.text if scale == 1 else f"{number:g}"
        yield Quantity(start, place, digits, number, size or unit(""))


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
    listed = _listed(spellings.Size(size.factor * scale, size.dimension))
    return (listed, 1) if listed else (size, scale)


def _listed(size: spellings.Size) -> Unit | None:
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
    if size is None or size.dimension not in SI_UNITS or size == spellings.ONE:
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


def quantities(text: str) -> Iterator[Quantity]:
    """The numbers of a folded question that should become givens."""
    waiting: list[Quantity] = []  # bare numbers that may share the next unit: 15 and 45 m
    previous: Quantity | None = None
    ends = deque([0], maxlen=3)  # a cue reaches past two other numbers at most
    for found in numbers(text):
        if previous and found.start < previous.end:
            continue
        since = max(previous.end if previous else 0, found.start - _REACH, ends[0])
        ends.append(found.end)
        before = text[since : found.start].rpartition(MASK)[2]
        found = _with_symbol(found, before)
        is_listed = previous and (
            LISTED.fullmatch(text, previous.end, found.start)
            or (not found.number.is_integer() and _ALSO.fullmatch(text, previous.end, found.start))
        )
        if found.unit.symbol == "in" and text[found.end - 2 : found.end] == "in":
            bare = replace(found, end=found.end - 3, unit=unit(""))
            if text[bare.end] == " " and _coefficient(bare, before, None):
                found = bare
        if not waiting or not LISTED.fullmatch(text, waiting[-1].end, found.start):
            waiting = []
        if found.unit.symbol:
            if not _is_gravity(found) and not _NOT_GIVEN.search(before):
                yield from (
                    replace(each, unit=found.unit)
                    for each in waiting
                    if abs(found.number) / 30 <= abs(each.number) <= abs(found.number) * 30
                )
                yield found
            previous, waiting = found, []
        elif len(found.digits) == 1 and _REFERENCE.search(before, max(len(before) - 30, 0)):
            waiting = []
        elif meaning := _coefficient(found, before, previous if is_listed else None):
            previous, waiting = replace(found, meaning=meaning), []
            if not _IN_FORMULA.match(text, found.end) and not _is_conventional(previous, text):
                yield previous
        elif text[found.start - 1 : found.start] not in ("/", "*"):
            waiting = [*waiting[-8:], found]


def _with_symbol(found: Quantity, before: str) -> Quantity:
    written = _SYMBOL.search(before, max(len(before) - 18, 0))
    if not written:
        return found
    symbol = written[1]
    name = "eps" if symbol == "Δ" else "".join(_GREEK.get(letter, letter) for letter in symbol)
    name = name.replace("lambda", "lam").rstrip("_")
    if not name.isascii():
        return found
    is_known = meaning_of(name, found.unit.dimension)[0] is not None
    if not written["equals"]:
        # "a diameter D of 200 mm", but not "tank B is 9 m lower"
        meaning = cues.before(before[: written.start()].rstrip("(, ") + " ", found.unit.dimension)
        is_named = meaning and meaning_of(name, found.unit.dimension)[0] in _kin(meaning)
        is_named = is_named or not symbol.isascii()
        return replace(found, name=name, symbol=symbol) if is_named and name != "a" else found
    is_word = re.fullmatch("[A-Za-z][a-z]{2,}", symbol) or symbol.lower() == "el"
    if is_word and not (is_known and len(symbol) < 7):
        return found
    if _CHAINED.search(before[: written.start()]):
        return replace(found, name=name.rstrip("0123456789_"), symbol=symbol)  # λ₁ = λ₂ = 0.04
    equation = None if before.endswith("(") else found.start - len(before) + written.start()
    return replace(found, name=name, symbol=symbol, equation=equation)


def _kin(meaning: Meaning) -> list[Meaning | None]:
    return [meaning_of(name, meaning.dimension)[0] for name in meaning.names]


def _coefficient(found: Quantity, before: str, listed_after: Quantity | None) -> Meaning | None:
    """What a number with no unit is, if the text is clear about it."""
    if listed_after and listed_after.meaning and listed_after.meaning.admits(found.number):
        return listed_after.meaning
    if re.search(r"\b4 ?f ?= ?$", before[-8:]):
        return meanings()["darcy"]
    told = cues.before(before, PURE, found.number)
    if not found.name:
        return told
    meaning = meaning_of(found.name, PURE)[0]
    if found.name in ("S", "s") and found.number > 0.4:
        return meanings()["specific-gravity"]
    if meaning and meaning.within and not meaning.admits(found.number):
        return None
    is_vague = meaning is None or meaning.key == "coefficient"
    return (told or meaning) if is_vague and found.name not in ("g", "pi") else meaning


def _is_gravity(found: Quantity) -> bool:
    return found.unit.dimension == unit("m/s2").dimension and 9.7 <= found.value <= 10


def _is_conventional(found: Quantity, text: str) -> bool:
    """The 0.5 of an entrance and the 1 of an exit belong to the method, not to the data."""
    if found.meaning is not meanings()["loss-coefficient"] or found.number not in (0.5, 1):
        return False
    nearby = text[max(found.start - 70, 0) : found.end + 30]
    return bool(_CONVENTIONAL.search(nearby) or re.match("[kK]_?(?:e|i|o)", found.name))

"""Picks the numbers of a question that should become givens, with their written symbols."""

import heapq
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import replace

from ghazara.editor.guesses import cues
from ghazara.editor.guesses.meanings import PURE, Meaning, meanings, measure_in, phrases
from ghazara.editor.guesses.numerals import Quantity, is_reference, numbers
from ghazara.editor.guesses.passage import MASK
from ghazara.editor.guesses.ratios import ratios
from ghazara.editor.guesses.symbols import meaning_of
from hydraulics.problems.notation import name_parts
from hydraulics.problems.parts import MARKS_IN_TEXT
from hydraulics.units import unit

_GREEK = {
    **{name_parts(name)[0]: name for name in ("lam", "nu", "mu", "rho", "eps", "eta", "gamma")},
    **{"µ": "mu", "υ": "nu", "α": "alpha", "β": "beta", "τ": "tau", "σ": "sigma", "θ": "theta"},
    **{"ζ": "zeta", "ξ": "xi", "δ": "delta", "Δ": "d", "∆": "d", "Σ": "sum_", "∑": "sum_"},
    "ω": "omega",
}
_SYMBOL = re.compile(
    rf"(?<![A-Za-z0-9_/*^.\\{MASK}α-ω])([Δ∆Σ∑]?[A-Za-zα-ωµΔ][A-Za-z0-9_]{{0,7}})"
    r"(?:(?P<equals> ?= ?)|\) ?[=:]? ?|,? (?:of |is |as )?)\(?$"
)
_CHAINED = re.compile(r"[A-Za-zα-ω]_?\w ?= ?$")
_NOT_GIVEN = phrases(r"(?:nearest|accuracy of|per|every|أقرب|لكل|بدقة)(?= $)")
_CONVENTIONAL = phrases("entr(?:ance|y)|inlet|exit|outlet|مدخل|مخرج|دخول|خروج")
_FITTING = phrases("elbow|bend|كوع|أكواع|انحناء")
_FORCE = phrases("force|thrust|reaction|anchor|قوة|قوى|رد فعل")
_IN_FORMULA = re.compile(
    rf"[A-Za-zα-ω(√°^{MASK}]| ?[-+*×/:] ?[\d({MASK}]| ?[*×/^°]"
    rf"| [A-Za-z][\d²^/]| [QV]\b| (?:in|to|on|الي) [\d{MASK}]"
    r"| (?:deg|rpm|درج|vertical|راسي|شاقولي)"
)
LISTED = re.compile(r"\)?(?:[,،]? ?(?:and|و|&|to|الي|or|او|ثم|by|في|[x×*]) ?|[,،] ?| ?- ?)\(?")
# "0.02 for the first pipe and 0.03", "للأول 0.02 وللثاني 0.03"
_ALSO = re.compile(
    r" (?:for|in|at) [\w ]{1,30},? and "
    r"|[ ء-ي]{0,25}،? و(?:لل|في )[ ء-ي]{0,20}| [ ء-ي]{1,25} و ?"
)


def quantities(text: str) -> Iterator[Quantity]:
    """The numbers of a folded question that should become givens."""
    text = MARKS_IN_TEXT.sub(lambda marks: MASK * len(marks[0]), text)
    found = list(ratios(text))
    inside = {place for whole, _ in found for place in whole}
    others = _outside_ratios("".join(MASK if n in inside else each for n, each in enumerate(text)))
    return heapq.merge(others, (each for _, each in found), key=lambda each: each.start)


def _outside_ratios(text: str) -> Iterator[Quantity]:
    waiting: list[Quantity] = []  # bare numbers that may share the next unit: 15 and 45 m
    previous: Quantity | None = None
    ends = deque([0], maxlen=3)  # a cue reaches past two other numbers at most
    for found in numbers(text):
        if previous and found.start < previous.end:
            continue
        since = max(previous.end if previous else 0, found.start - cues.REACH, ends[0])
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
            if not (_is_gravity(found) or _NOT_GIVEN.search(before) or _names_fitting(found, text)):
                yield from (
                    replace(each, unit=found.unit)
                    for each in waiting
                    if are_alike(replace(each, unit=found.unit), found, times=30)
                )
                yield found
            previous, waiting = found, []
        elif len(found.digits) == 1 and is_reference(before, len(before)):
            waiting = []
        elif meaning := _coefficient(found, before, previous if is_listed else None):
            previous, waiting = replace(found, meaning=meaning), []
            if not _IN_FORMULA.match(text, found.end) and not _is_conventional(previous, text):
                yield previous
        elif text[found.start - 1 : found.start] not in ("/", "*"):
            waiting = [*waiting[-8:], found]


def are_alike(first: Quantity, second: Quantity, times: float = 15) -> bool:
    """Whether they are near enough in size to be two of one kind."""
    if first.unit != second.unit:
        times /= 3
    return first.measure == second.measure and any(
        abs(one.value) / times <= abs(another.value) <= abs(one.value) * times
        for one in first.readings
        for another in second.readings
    )


def _with_symbol(found: Quantity, before: str) -> Quantity:
    written = _SYMBOL.search(before, max(len(before) - 18, 0))
    if not written:
        return found
    symbol = written[1]
    name = "eps" if symbol == "Δ" else "".join(_GREEK.get(letter, letter) for letter in symbol)
    name = name.replace("lambda", "lam").rstrip("_")
    if not name.isascii():
        return found
    is_known = meaning_of(name, found.measure)[0] is not None
    if not written["equals"]:
        # "a diameter D of 200 mm", but not "tank B is 9 m lower"
        meaning = cues.before(before[: written.start()].rstrip("(, ") + " ", found.measure)
        is_named = meaning and meaning_of(name, found.measure)[0] in _kin(meaning)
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
    return [meaning_of(name, meaning.measure)[0] for name in meaning.names]


def _coefficient(found: Quantity, before: str, listed_after: Quantity | None) -> Meaning | None:
    """What a number with no unit is, if the text is clear about it."""
    told = (_read_as(reading, before, listed_after) for reading in found.readings)
    return next(filter(None, told), None)


def _read_as(found: Quantity, before: str, listed_after: Quantity | None) -> Meaning | None:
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
    return found.measure == measure_in("m/s2") and 9.7 <= found.value <= 10


def _names_fitting(found: Quantity, text: str) -> bool:
    """A 90° elbow is a part with a loss coefficient, unless the force on it is wanted."""
    if found.unit.symbol != "°":
        return False
    nearby = text[max(found.start - 20, 0) : found.end + 20]
    return bool(_FITTING.search(nearby) and not _FORCE.search(text))


def _is_conventional(found: Quantity, text: str) -> bool:
    """The 0.5 of an entrance and the 1 of an exit belong to the method, not to the data."""
    if found.meaning is not meanings()["loss-coefficient"] or found.number not in (0.5, 1):
        return False
    nearby = text[max(found.start - 70, 0) : found.end + 30]
    return bool(_CONVENTIONAL.search(nearby) or re.match("[kK]_?(?:e|i|o)", found.name))

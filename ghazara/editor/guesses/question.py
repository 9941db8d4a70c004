"""Turns a pasted question into a statement with placeholders, and the givens that fill them."""

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import count

from ghazara.editor.guesses.doubts import believable, doubt_about
from ghazara.editor.guesses.meanings import Meaning, meanings, measure_in, phrases
from ghazara.editor.guesses.naming import meanings_of, names_for
from ghazara.editor.guesses.numerals import Quantity, numbers
from ghazara.editor.guesses.passage import Passage, escaped, language_of, tidied, with_breaks_kept
from ghazara.editor.guesses.quantities import quantities
from ghazara.editor.guesses.ranges import Pasted, conditions_for, with_ranges
from ghazara.editor.guesses.subjects import is_about_pipes, subject_of
from ghazara.editor.guesses.symbols import labelled, meaning_of
from ghazara.editor.guesses.terms import in_terms_of
from hydraulics.problems import Given
from hydraulics.problems.notation import name_parts
from hydraulics.problems.parts import MARKS_IN_TEXT
from hydraulics.text import Text
from hydraulics.units import unit

_ANSWER = r"(?:ans(?:wers?)?\b|(?:ال)?(?:جواب|[إا]جاب(?:ة|ه|ات)|[أا]جوب[ةه]|ناتج)(?: النهائي)?)"
_ANSWERS = re.compile(
    rf" ?[(\[] ?{_ANSWER}((?:[^()\[\]]|\([^()]{{0,20}}\)){{1,300}})[)\]](?:(?<=[.?؟] )\.)?"
    rf"|(?:^|(?<=[.?؟!])|(?<=\n)| (?=(?-i:Ans)|الجواب))\s?{_ANSWER} ?[.:=/]([^{{}}]{{1,300}})\Z"
    r"|(?<=[.?؟])\s?\[([^\[\]{}]{1,200})\]\.?\Z",
    re.IGNORECASE,
)
_PART = re.compile(r"(?:^|(?<=\s))\(?\d\)|^\d[.-] ", re.MULTILINE)
_MENTIONED = phrases(r"(?:the|this|that|(?:ذي|ذو|ذات) قطر|(?:الذي|التي) قطر)(?=[ء-ي]{0,2} $)")


@dataclass(frozen=True)
class Question:
    language: str
    statement: str
    givens: tuple[Given, ...]  # the new ones only
    conditions: tuple[str, ...]
    answers: tuple[str, ...]  # the book's, as a student would type them
    title: str
    topic: str  # empty if it is none of the course's
    doubts: tuple[Text, ...] = ()  # how each number that has two readings was read


def has_quantities(text: str) -> bool:
    """Whether `read_question` would make a placeholder."""
    return any(quantities(_prepared(text)[0].folded))


def read_question(text: str, known: Sequence[Given] = (), taken: Collection[str] = ()) -> Question:
    """A quantity that equals the `book` of a `known` given gets its placeholder.

    No new given takes the name of a known one, or one that is `taken`.
    """
    passage, printed = _prepared(text)
    told = _told(passage, known)
    found = [quantity for quantity, _ in told]
    shown = set(re.findall(r"\{=? ?(\w+)", passage.text))
    names = _known_names(told, known, shown)
    firsts = _first_mentions([each for each in told if each[0] not in names], passage.folded)
    new = [(quantity, meaning) for quantity, meaning in told if firsts.get(quantity) is quantity]
    fresh = names_for(new, {*taken, *shown, *(given.name for given in known)})
    names |= {quantity: name for (quantity, _), name in zip(new, fresh, strict=True)}
    names |= {quantity: names[first] for quantity, first in firsts.items()}
    pasted = [(_given(names[each], each, meaning, passage), meaning) for each, meaning in new]
    others = [
        (given, meaning)
        for given in known
        if given.book is not None and (meaning := _meaning(given))
    ]
    statement = with_breaks_kept(_with_placeholders(passage, found, names))
    language = language_of(passage.text)
    topic, title = subject_of(passage.folded, language, [meaning.key for _, meaning in told])
    givens, conditions = with_ranges(pasted, others), conditions_for(pasted, others)
    givens += _slopes(pasted, {*taken, *shown, *fresh, *(given.name for given in known)})
    answers = tuple(f"{each.digits} {each.unit.symbol}".strip() for each, _ in printed)
    read = [*((each, passage) for each in found), *printed]
    doubts = tuple(dict.fromkeys(doubt_about(each, source) for each, source in read if each.other))
    return Question(
        language, statement, tuple(givens), tuple(conditions), answers, title, topic, doubts
    )


def _told(passage: Passage, known: Sequence[Given]) -> list[tuple[Quantity, Meaning]]:
    """Each quantity in its best reading, with its meaning."""
    found = list(quantities(passage.folded))
    decided = meanings_of(found, passage.folded)
    # A gate or a barge may be a metre and a half long, but a pipeline is not.
    has_pipes = is_about_pipes(passage.folded, [meaning.key for meaning in decided])
    told = []
    for quantity, meaning in zip(found, decided, strict=True):
        agreed = (each for each in quantity.readings if _equal_givens(each, known))
        is_free = meaning.key == "length" and not has_pipes
        told.append((next(agreed, quantity if is_free else believable(quantity, meaning)), meaning))
    return told


def _prepared(text: str) -> tuple[Passage, list[tuple[Quantity, Passage]]]:
    """The question's own words, and the answers that were printed with it, each in its passage."""
    answers: list[tuple[Quantity, Passage]] = []
    words = tidied(text)
    whole = Passage(words).folded

    def taken_out(found: re.Match[str]) -> str:
        if MARKS_IN_TEXT.match(found[0].strip()):
            return found[0]
        source = Passage(_PART.sub(" ", (found[1] or found[2] or found[3]).lstrip(".:=/")))
        printed = list(numbers(source.folded, whole))
        answers.extend((believable(each), source) for each in printed)
        return "" if printed else found[0]

    if (rest := _ANSWERS.sub(taken_out, words)) != words:
        words = tidied(re.sub(r"(?<=[.?؟])\.\Z", "", rest))
    return Passage(escaped(words)), answers


def _meaning(given: Given) -> Meaning | None:
    measure = measure_in(given.unit)
    return None if measure is None else meaning_of(given.name, measure)[0]


def _equal_givens(quantity: Quantity, known: Sequence[Given]) -> list[Given]:
    return [
        given
        for given in known
        if given.name and given.book is not None
        if measure_in(given.unit) == quantity.measure
        if math.isclose(unit(given.unit).to_si(given.book), quantity.value)
    ]


def _known_names(
    told: Sequence[tuple[Quantity, Meaning]], known: Sequence[Given], shown: Collection[str]
) -> dict[Quantity, str]:
    """Of several equal givens, each serves once and in order, but a length before a head."""
    names: dict[Quantity, str] = {}
    used = set(shown)
    for quantity, meaning in told:
        equal = _equal_givens(quantity, known)
        ranks = [
            (
                g.name != quantity.name,
                g.name in used,
                g.name.rstrip("0123456789") not in meaning.names,
            )
            for g in equal
        ]
        if equal:
            names[quantity] = equal[ranks.index(min(ranks))].name
            used.add(names[quantity])
    return names


def _first_mentions(
    told: Sequence[tuple[Quantity, Meaning]], text: str
) -> dict[Quantity, Quantity]:
    """Each quantity's first mention: "the 200 mm pipe" is one that the question gave before."""
    firsts: dict[Quantity, Quantity] = {}
    seen: dict[tuple[float, str, str], Quantity] = {}
    for quantity, meaning in told:
        first = seen.setdefault((quantity.value, meaning.key, quantity.name), quantity)
        before = text[max(quantity.start - 20, 0) : quantity.start]
        is_again = quantity.name[-1:].isdigit() or _MENTIONED.search(before)
        firsts[quantity] = first if is_again else quantity
    return firsts


def _given(name: str, quantity: Quantity, meaning: Meaning, passage: Passage) -> Given:
    stem = name.rstrip("0123456789")
    index = meaning_of(name, quantity.measure)[1] if name not in meaning.names else ""
    # The name alone would print ΔH as d with a subscript, and σ as s with one.
    symbol = ""
    if not quantity.symbol.isascii() and quantity.symbol[0] != name_parts(name)[0]:
        symbol = f"{quantity.symbol.rstrip('0123456789_')}_{name[len(stem) :]}".rstrip("_")
    elif stem in ("SG", "RD", "NPSH", "GM"):
        symbol = f"{stem}_{name[len(stem) :]}".rstrip("_")
    label = in_terms_of(labelled(meaning, index), passage.folded, quantity.start)
    return Given(name, label, quantity.unit.symbol, symbol, book=quantity.number)


def _slopes(pasted: Sequence[Pasted], taken: set[str]) -> list[Given]:
    """The student reads "1 in 400", and the author's formulas want the slope itself."""
    slopes = []
    for run in (given for given, meaning in pasted if meaning.key == "run"):
        index = run.name.removeprefix("nS")
        wanted = (f"S0_{n}" if n else f"S{index or 0}" for n in count())
        name = next(name for name in wanted if name not in taken)
        taken.add(name)
        slopes.append(Given(name, labelled(meanings()["slope"], index), formula=f"1/{run.name}"))
    return slopes


def _with_placeholders(
    passage: Passage, found: Sequence[Quantity], names: dict[Quantity, str]
) -> str:
    pieces, done = [], 0
    for quantity in found:
        name, start, sign = names[quantity], quantity.start, ""
        if quantity.equation is not None and quantity.name in (name, name.rstrip("0123456789")):
            start, sign = quantity.equation, "="
        pieces += [passage.text[done : passage.place(start)], f"{{{name}{sign}}}"]
        done = passage.place(quantity.end)
    return "".join(pieces) + passage.text[done:]

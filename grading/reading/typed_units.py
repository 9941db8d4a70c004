"""Works out the size of a typed unit, such as `m^3 s-1` or `لتر في الثانية`, from its words."""

import math
import re
from fractions import Fraction
from functools import lru_cache

from grading.reading import spellings
from grading.reading.sizes import ONE, Power, Size
from grading.reading.spellings import WORDS
from hydraulics.units import Dimension, unit
from hydraulics.units.composition import simplest

_MAX_TOKENS = 24
_PHRASES, _LATER_PHRASES = (
    [(re.compile(pattern, re.IGNORECASE), word) for pattern, word in phrases]
    for phrases in (spellings.PHRASES, spellings.LATER_PHRASES)
)
_BRACKETS = str.maketrans("[]{}", "()()")
_WRAPPED = re.compile(r"\(([^()]*)\)")
_RATIO = r"[-+]?(?:[1-9][ ]?/[ ]?\^?[2-9]|[0-9]?[.,٫][0-9]{1,4}|[7-9])(?![0-9])"
_TOKEN = re.compile(
    rf"""[ ]*(?:\^|\*\*)[ ]*(?:(?P<ratio>{_RATIO})|\([ ]?(?P<bracketed_ratio>{_RATIO})[ ]?\))
      | (?<=[^\W\d_])(?P<attached_ratio>-?(?:1/[23]|0[.,٫][0-9]{{1,4}}))
      | [ ]*(?:\^|\*\*)[ ]*(?:(?P<raised>[-+]?[1-6])|\((?P<bracketed>[-+]?[1-6])\))
      | (?P<attached>-[1-6]|[2-6])
      | [ ](?P<apart>[2-6])(?=[ ]?/)
      | (?P<word>[^\W\d_]+|''|['"/\\()°]|^1(?=[ ]?/))
      | [ .·*×] | -(?=[^\W\d_])""",
    re.VERBOSE,
)
_VISCOSITY = unit("Pa·s").dimension
_RATE, _TENSION = unit("1/s").dimension, unit("N/m").dimension
_PER_DAY = re.compile(r"(?:\b(?:d|day)|يوم)\b", re.IGNORECASE)

Token = str | Power  # a word or a sign, or a power


class TwoUnitsError(Exception):
    """What was typed can be either of two units. `phrases` spells out each."""

    def __init__(self, first: str, second: str) -> None:
        super().__init__(first, second)
        self.phrases = (first, second)


class MilliOrMegaError(TwoUnitsError):
    """The letter case leaves the prefix open."""


class _NotAUnitError(Exception):
    pass


@lru_cache(maxsize=2048)
def size_of(phrase: str, wanted: Dimension, *, in_format_1: bool = False) -> Size | None:
    """The size of a unit, or None if it is not one.

    `wanted` picks between the meanings of a word (lb as a mass or a force). The result may still
    be of another dimension. `in_format_1` leaves out the spellings that came later.
    """
    plain = " ".join(phrase.translate(spellings.LETTERS).translate(_BRACKETS).split())
    if wrapped := _WRAPPED.fullmatch(plain):
        plain = wrapped[1].strip()
    if ratio := spellings.RATIOS.get(plain.lower()):
        return ratio
    if wanted == _RATE and re.fullmatch(spellings.TURNS_A_MINUTE, plain):
        return WORDS["rpm"]
    for pattern, word in _PHRASES if in_format_1 else _PHRASES + _LATER_PHRASES:
        plain = pattern.sub(word, plain)
    try:
        tokens = _tokens(plain.strip(), wanted, in_format_1)
        if len(tokens) == 1 and tokens[0] in ("c", "degc", "degf"):
            return WORDS[str(tokens[0])]  # a product would lose its zero
        first = _Product(tokens, {}).whole()
        second = _Product(tokens, spellings.SECOND_MEANINGS).whole()
    except (_NotAUnitError, ArithmeticError):
        return None
    size = second if first.dimension != wanted == second.dimension else first
    return size if 0 < size.factor < math.inf else None


def _tokens(phrase: str, wanted: Dimension, in_format_1: bool) -> list[Token]:
    tokens: list[Token] = []
    position = 0
    while position < len(phrase):
        found = _TOKEN.match(phrase, position)
        if found is None or len(tokens) > _MAX_TOKENS:
            raise _NotAUnitError
        if in_format_1 and (found[0] in ("°", "1") or "ratio" in str(found.lastgroup)):
            raise _NotAUnitError
        position = found.end()
        if found.lastgroup != "word":
            if found.lastgroup:
                power = found[found.lastgroup]
                tokens.append(_ratio(power) if found.lastgroup.endswith("ratio") else int(power))
            continue
        word = found[0].lower()
        if word in spellings.MILLI_OR_MEGA:
            word = _with_prefix(found, wanted)
        if tokens and tokens[-1] in spellings.PREFIXES:
            word = f"{tokens.pop()}{word}"
        if word in spellings.RUN_TOGETHER and (word not in WORDS or phrase[position:]):
            tokens += spellings.RUN_TOGETHER[word].split()
        else:
            tokens += _without_article(word, is_first=not tokens)
    if (
        in_format_1
        and tokens
        and (tokens[0] in spellings.PER or spellings.LATER_WORDS.keys() & tokens)
    ):
        raise _NotAUnitError
    return tokens


def _ratio(power: str) -> Fraction:
    ratio = simplest(Fraction(re.sub("[,٫]", ".", re.sub("[ ^]", "", power))))
    if not ratio:
        raise _NotAUnitError
    return ratio


def _with_prefix(found: re.Match[str], wanted: Dimension) -> str:
    """Spell out mPa, MW and their like, whose case cannot always be trusted."""
    symbol, phrase = found[0], found.string
    noun = spellings.MILLI_OR_MEGA[symbol.lower()]
    written = "milli" if symbol[0] == "m" else "mega"
    is_small = wanted == _VISCOSITY or (noun == "litre" and not _PER_DAY.search(phrase))
    usual = "milli" if is_small else "mega"
    is_exact = symbol[1:] in ("Pa", "W", "L", "N", "J") and not (phrase.isupper() and phrase[2:])
    # A surface tension is in mN/m, and the thrust on a dam in MN/m.
    is_open = wanted == _TENSION and noun == "newton"
    if (written == usual and not is_open) or (is_exact and wanted != _VISCOSITY):
        return written + noun
    # No pipe has millipascals of pressure, but a milliwatt or a megalitre can be meant.
    if not is_exact and noun not in ("watt", "litre") and not is_open:
        return usual + noun
    before, after = phrase[: found.start()], phrase[found.end() :]
    raise MilliOrMegaError(f"{before}milli{noun}{after}", f"{before}mega{noun}{after}")


def _without_article(word: str, *, is_first: bool) -> list[str]:
    """بالثانية is "per second" after a unit, and "in seconds" on its own."""
    if word not in WORDS:
        for article, is_per in (("ال", False), ("بال", True), ("لل", True), ("ل", True)):
            noun = word.removeprefix(article)
            is_known = noun in WORDS or noun in spellings.POWER_AFTER or noun in spellings.PREFIXES
            if noun != word and is_known and (len(noun) > 1 or not is_first):
                return ["/", noun] if is_per and not is_first else [noun]
    return [word]


class _Product:
    """Multiplies out the tokens. All that follows a slash divides, as in kg/m·s."""

    def __init__(self, tokens: list[Token], meanings: dict[str, Size]) -> None:
        self.left = tokens[::-1]
        self.meanings = meanings

    def whole(self) -> Size:
        size = self._product()
        if self.left:
            raise _NotAUnitError
        return size

    def _product(self) -> Size:
        if self.left and self.left[-1] == "1":
            self.left.pop()
        is_rate = bool(self.left) and self.left[-1] in spellings.PER and self.left[-1] != "a"
        size, sign = ONE if is_rate else self._factor(), 1
        while self.left and self.left[-1] != ")":
            token = self.left[-1]
            if isinstance(token, str) and token in spellings.LIQUIDS:
                self.left.pop()
                size = size.times(self.meanings.get(token, spellings.LIQUIDS[token]), sign)
                continue
            if token in spellings.PER:
                self.left.pop()
                sign = -1
            size = size.times(self._factor(), sign)
        return size

    def _factor(self) -> Size:
        word = self._word()
        power: Power | None = spellings.POWER_BEFORE.get(word)
        if power:
            word = self._word()
        if word == "(":
            size = self._product()
            self._word()  # the closing bracket, or an error if there is none
        elif word in WORDS:
            size = self.meanings.get(word, WORDS[word])
        else:
            raise _NotAUnitError
        if self.left and not power:
            after = self.left[-1]
            power = spellings.POWER_AFTER.get(after) if isinstance(after, str) else after
            if power:
                self.left.pop()
        return ONE.times(size, power or 1)

    def _word(self) -> str:
        word = self.left.pop() if self.left else None
        if not isinstance(word, str):
            raise _NotAUnitError
        return word

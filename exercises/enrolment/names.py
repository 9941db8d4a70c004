"""Whether two names may be one student's: respelt, shortened, or written in the other script."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache
from typing import Generic, TypeVar

from exercises.enrolment.identity import given_first, name_key

_T = TypeVar("_T")

_PARTICLES = {"al", "el", "bin", "ibn", "bint", "بن", "ابن", "بنت"}
_COMPOUND = re.compile(r"\b(abd(?:[aeou]l)?|abo?u|abo|عبد|ابو) (?:([ae]l) )?")
# How each letter is romanised, once `_latin` has levelled the spelling. "-" is silence.
_ROMAN = dict(
    re.findall(
        r"(\w):([a-z/-]+)",
        """
        ا:a/i/u ب:b ت:t ث:th/s/t ج:j/g/dj ح:h خ:kh د:d ذ:dh/z/th/d ر:r ز:z س:s/c ش:sh/ch ص:s
        ض:d/dh ط:t ظ:z/dh ع:a/i/u/- غ:gh ف:f/ph/v ق:q/k/g ك:k/c ل:l م:m ن:n ه:h/- و:u/w ي:i ء:-
        """,
    )
)


def resemble(one: str, other: str) -> bool:
    """The given names agree, and the shorter name's other words are in the longer, in order."""
    if name_key(one) == name_key(other):
        return True
    short, long = sorted((_words(one), _words(other)), key=len)
    if not short or not _alike(short[0], long[0]):
        return False
    rest = iter(long[1:])
    return all(any(_alike(word, later) for later in rest) for word in short[1:])


class NameIndex(Generic[_T]):
    """Things by their names, so that a class is not compared name by name with a roster."""

    def __init__(self, named: Iterable[tuple[str, _T]]) -> None:
        self._same: defaultdict[str, list[_T]] = defaultdict(list)
        self._by_given: defaultdict[str, list[tuple[str, _T]]] = defaultdict(list)
        self._givens: dict[str, list[str]] = {}
        for name, thing in named:
            self._same[name_key(name)].append(thing)
            self._by_given[_given(name)].append((name, thing))

    def same(self, name: str) -> list[_T]:
        return self._same.get(name_key(name), [])

    def resembling(self, name: str) -> list[_T]:
        given = _given(name)
        if given not in self._givens:
            self._givens[given] = [other for other in self._by_given if _alike(given, other)]
        near = (entry for other in self._givens[given] for entry in self._by_given[other])
        key = name_key(name)
        return self.same(name) + [
            thing for other, thing in near if name_key(other) != key and resemble(name, other)
        ]


def _given(name: str) -> str:
    return next(iter(_words(name)), "")


@lru_cache(maxsize=2**15)
def _words(name: str) -> tuple[str, ...]:
    spaced = " ".join(re.findall(r"\w+", re.sub("['’`]", "", given_first(name))))
    words = _COMPOUND.sub(r"\1\2", spaced).split()
    return tuple(
        _latin(word) if word.isalpha() else word for word in words if word not in _PARTICLES
    )


def _latin(word: str) -> str:
    """Level the usual variants and no more: Hassan is Hasan, but not Hussein."""
    if not word.isascii():
        return word
    single = re.sub(r"([^aiu])\1+", r"\1", word.translate(str.maketrans("oey", "uii")))
    return re.sub("(?<=.h)(a?m)id$", r"\1ad", single)  # Ahmed and Ahmad, Mohamed and Muhammad


@lru_cache(maxsize=2**15)
def _bare(word: str) -> str:
    """Without the article, or the doubling of a long vowel."""
    return re.sub(r"([aiu])\1+", r"\1", word.removeprefix("ال")) if word.isalpha() else word


def _alike(one: str, other: str) -> bool:
    if one.isascii() == other.isascii():
        return _bare(one) == _bare(other)
    latin, arabic = (one, other) if one.isascii() else (other, one)
    return _romanises(latin, arabic) or _romanises(latin, arabic.removeprefix("ال"))


@lru_cache(maxsize=2**15)
def _romanises(latin: str, arabic: str) -> bool:
    """Each letter in turn, with at most one unwritten vowel after it."""
    ends = {0}
    for place in range(len(arabic)):
        sounds = _sounds(arabic, place)
        ends = {end + len(each) for end in ends for each in sounds if latin.startswith(each, end)}
        ends |= {end + 1 for end in ends if latin.startswith(("a", "i", "u"), end)}
    return len(latin) in ends


def _sounds(word: str, place: int) -> list[str]:
    letter = word[place]
    if place and letter == "ا":  # a long vowel, unless it begins the article in a compound
        return ["a", ""] if word.startswith("ال", place) else ["a"]
    sounds = _ROMAN.get(letter, letter).replace("-", "").split("/")
    if letter == "ي" and place == len(word) - 1:  # it also stands for a final ى
        return [*sounds, "a"]
    return [*sounds, ""] if place and letter == word[place - 1] else sounds

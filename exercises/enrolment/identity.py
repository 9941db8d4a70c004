"""When two spellings of a name, number or address mean the same student."""

import re
import unicodedata
from functools import lru_cache

from exercises.spelling import searchable
from hydraulics.digits import western_digits


def tidy(text: str) -> str:
    """One line, without the invisible marks that come with pasted text."""
    words = ("".join(c for c in word if c.isprintable() or c == "\u200c") for word in text.split())
    return " ".join(filter(None, words))


def plain(text: str) -> str:
    """An identifier as it is stored: Western digits and no spaces."""
    letters = western_digits(unicodedata.normalize("NFKC", text))
    return "".join(c for c in letters if c.isprintable() and not c.isspace())


def number_key(number: str) -> str:
    """A student number without its separators and the leading zeros that Excel drops."""
    key = "".join(filter(str.isalnum, plain(number).casefold()))
    return key.lstrip("0") or key


def is_distinctive(number: str) -> bool:
    """A short number is only a place in a list: many classes are numbered from 1."""
    return len(number_key(number)) > 3


def given_first(name: str) -> str:
    """The same for "Family, Given" and "Given Family". Other orders are other people."""
    family, _, given = searchable(name).replace("،", ",").partition(",")
    return f"{given} {family}"


@lru_cache(maxsize=2**15)
def name_key(name: str) -> str:
    return re.sub(r"\W", "", given_first(name))

"""The names that addresses, files and statistics need, made for an author who gives none."""

import re
import unicodedata
from collections.abc import Callable
from itertools import count

from hydraulics.digits import western_digits
from hydraulics.problems.definition import Problem
from hydraulics.text import Text

_STEM = 44  # leaves room for a number within a short name's 50 characters
_LATIN = str.maketrans(
    {
        **dict(zip("ابتجحدرزسصضطظعفقكلمنهةوىي", "abtjhdrzssdtzafqklmnhauai", strict=True)),
        **{"ث": "th", "خ": "kh", "ذ": "dh", "ش": "sh", "غ": "gh", "ء": "", "ـ": ""},
    }
)


def topic_name(title: Text) -> str:
    return _slug(title["en"], "topic")


def slug_for(problem: Problem) -> str:
    """From its English title, or else from what it asks for, or else from its Arabic title."""
    asked = " ".join(step.label.en for step in problem.asked[:2]).strip()
    return _slug(problem.title.en or asked or problem.title.ar)


def _slug(words: str, otherwise: str = "problem") -> str:
    """
    >>> _slug("Two pipes, in series"), _slug("تفريغ خزّان")
    ('two-pipes-in-series', 'tfrigh-khzan')
    """
    letters = unicodedata.normalize("NFKD", western_digits(words[:200]))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    slug = "-".join(re.findall("[a-z0-9]+", plain.translate(_LATIN).lower()))
    if len(slug) > _STEM:
        slug = slug[: _STEM + 1].rpartition("-")[0] or slug[:_STEM]
    return slug or otherwise


def mistake_name(step: str) -> str:
    """For a mistake that is first made at this step."""
    return f"slip-in-{step}" if re.fullmatch("[A-Za-z0-9_]{1,30}", step) else "slip"


def option_name(label: Text) -> str:
    """
    >>> option_name(Text("M1", "")), option_name(Text("Not stable", "غير مستقر"))
    ('M1', 'not_stable')
    """
    if re.fullmatch("[A-Z][0-9]", label["en"]):
        return label["en"]
    return _slug(label["en"], "option").replace("-", "_")


def unused(name: str, is_taken: Callable[[str], bool]) -> str:
    """The name, with a number after it if it is taken."""
    if not is_taken(name):
        return name
    return next(each for n in count(2) if not is_taken(each := f"{name[:_STEM]}-{n}"))

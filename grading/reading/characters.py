"""Folds the many forms of each digit, sign and space into one, without changing the meaning."""

import re
import unicodedata
from functools import lru_cache

from grading.reading import refusals
from hydraulics.digits import SUPERSCRIPTS, lowered, western_digits
from hydraulics.text import InputError

FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"

_FORMS = {
    "": "\u061c\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u2060\u2066\u2067\u2068"
    "\u2069\ufe0e\ufe0f\ufeff",
    # Two spaces, so that a break never passes for the one space that groups thousands.
    "  ": "\t\n\v\f\r\x85\u2028\u2029",
    "-": "−‐‑‒–—―⁃﹘﹣－➖˗",
    "×": "✕✖⨯╳",
    "*": "∗٭⁎",
    "·": "⋅∙•・",
    "/": "⁄∕",
    "'": "’‘ʼ′´`",
    '"': "”“″",
    "^": "ˆ",
    "e": "ᴇ⏨",
    ".": "۔。",
    "%": "٪",
    "‰": "؉",
    "=": "≈≃≅~∼≒",
}
_FOLDED = {form: plain for plain, forms in _FORMS.items() for form in forms}
_ASCII = {ord(form): plain for form, plain in _FOLDED.items() if form.isascii()}

_POWER = re.compile(r"\^?[-+⁺⁻]?[⁰¹²³⁴-⁹]+|\^?[⁺⁻][0-9]+")
# A tatweel stretches a word. Anywhere else it is the dash nearest to hand on an Arabic keyboard.
_STRETCH = re.compile("(?<=[ء-غف-يپچکگی])ـ+")
_ZERO_AS_POINT = re.compile("[0-9][٠۰][0-9]")
_RIGHT_TO_LEFT = re.compile("[\u0600-\u06ff\ufb50-\ufdff\ufe70-\ufefc\u200f\u202b\u2067]")
_PERSIAN_SLASH = re.compile("[۰-۹]/[۰-۹]")


@lru_cache(maxsize=1024)
def _fold(character: str) -> str:
    if character in _FOLDED:
        return _FOLDED[character]
    category = unicodedata.category(character)
    if category == "Nd":
        return western_digits(character)
    if category == "Mn" and "\u0610" <= character <= "\u06ed":
        return ""
    if category == "No" or character in SUPERSCRIPTS:
        return character  # NFKC would turn 10² into 102, and 1½ into 11/2
    if category == "Cf":
        # An override shows the digits reversed, and a soft hyphen may have been a minus.
        raise InputError(refusals.HIDDEN_CHARACTER)
    plain = unicodedata.normalize("NFKC", character)
    return "".join(_FOLDED.get(each, each) for each in plain)


def fold(text: str) -> str:
    """The text with ASCII digits and signs, `^` for superscripts and nothing invisible."""
    if text.isascii():
        return text.translate(_ASCII).strip(" ")
    if _ZERO_AS_POINT.search(text):
        raise InputError(refusals.MIXED_ZERO)
    text = _STRETCH.sub("", "".join(map(_fold, text))).replace("ـ", "-")
    # The space keeps 10²3 from becoming 10^23.
    return _POWER.sub(lambda power: f"^{lowered(power[0].lstrip('^'))} ", text).strip(" ")


def is_right_to_left(text: str) -> bool:
    return _RIGHT_TO_LEFT.search(text) is not None


def has_persian_slash(text: str) -> bool:
    """Persian writes its decimal sign as a slash, so ۱/۵ may be 1.5 and not a fifth."""
    return _PERSIAN_SLASH.search(text) is not None

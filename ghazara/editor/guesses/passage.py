"""Pasted text made into a statement's plain paragraphs, and a folded copy in which to search."""

import re
import unicodedata
from functools import lru_cache
from itertools import pairwise

from ghazara.editor.guesses.rows import is_item, is_row, marked
from grading.reading.characters import FRACTIONS, fold
from grading.reading.spellings import LETTERS
from hydraulics.digits import SUPERSCRIPTS
from hydraulics.text import InputError

MASK = "\ufffc"  # stands in the folded copy for each character of a placeholder or formula

_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\xad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff\ufffc\ufffe]"
)
# Ligatures, Arabic presentation forms, and the italic letters of an equation editor.
_SHAPED = re.compile("[\ufb00-\ufdff\ufe70-\ufefc\u210e\U0001d400-\U0001d7ff]+")
_VOWEL_ON_SPACE = re.compile(" (?=[\u064b-\u0652])")
_MARKUP = re.compile(
    r"\\[{}$]|\{=? ?[A-Za-z]\w* ?=?\}|(?<![0-9])\$[^$\n]{1,600}(?<!\\)\$(?![0-9])|(?P<stray>[{}$])",
    re.ASCII,
)
_NUMBERING = r"\(? ?\d{1,3}(?: ?[-.–/] ?\d{1,3}){0,2} ?\)?"
_ORDINAL = "ال(?:[أا]ول|ثاني|ثالث|رابع|خامس|سادس|سابع|ثامن|تاسع|عاشر)[ىية]?"
_TITLE = (
    r"(?:(?:worked|solved) )?(?:example|problem|exercise|question|prob\.?|ex\.?)(?: no\.?)?"
    r"|(?:ال)?(?:مس[أا]ل[ةه]|مثال|تمرين|سؤال|تطبيق)(?: محلولة?)?(?: رقم)?"
)
_HEADING = re.compile(
    rf"""(?:(?:{_TITLE.replace(" ", "[ ]")})
            (?:[ ]?(?:{_NUMBERING.replace(" ", "[ ]")}|{_ORDINAL})(?=[\s:./)–—-])|(?=[ ]?[:/\n]))
          | (?:Q\.?|س)[ ]?\d{{1,2}}(?=[ ]?[:/)]|[.-]\s)
          | \(?\d{{1,2}}(?=[.)-]\s)
          | \d{{1,2}}\.\d{{1,3}}(?=[ ](?-i:An?|The|Two|Three|Water|Oil)[ ])
        )[\s:./)–—-]*""",
    re.VERBOSE | re.IGNORECASE,
)
_ENDS = tuple(".?!:؟")
_ITEM = re.compile(r"[-•*▪–] |\(?(?:\d{1,2}|[a-hأبجد]|i{1,3}|iv)(?:\)|[.-] )|\S{1,6} ?= ")
_NUMBERED = re.compile(r"(?:section|point|ال(?:مقطع|نقطة|شكل))$")  # its (1) starts no list
_SHORTEST_WRAPPED = 36
_LONG_ITEM = 70

_SOFT_BREAK = re.compile(r"[\x02\xad\ufffe]\s+")  # how PDF readers mark a hyphen that they added
# Some readers have already put a space for the line's end. "Two- and three-way" has its own.
_BROKEN = re.compile(
    r"(?<![\w‐-])([A-Za-z][a-z]+)[‐-](?:\n| (?!(?:and|or|to|the|an?|in|is|it)\b))([a-z]{2,})\b"
)
_COMPOUND = re.compile(
    r"(?:sharp|broad|cast|cross|steady|well|non|self|semi|one|two|three|four|five|six|ten|half|free"
    r"|high|low|thin|thick|open|head|sea|mm|cm|km|ft|inch|foot|met(?:re|er))"
    r"-(?!(?:e[dnr]|est|ly|ing|ness|way|teen|sion|sile|son)$).+"
    r"|.+-(?:edged|crested|iron|steel|long|wide|deep|high|diameter|sectional|shaped|ended|walled"
    r"|mouthed|lined|driven|filled|tube|off|water|flow|loss|pressure|speed)",
    re.IGNORECASE,
)
_ONE_WORD = {"belong", "oblong", "inflow", "outflow", "overflow", "tailwater", "backwater"}


def tidied(text: str) -> str:
    """Ordinary letters and spaces, whole paragraphs and no heading."""
    text = _SHAPED.sub(_unshaped, _INVISIBLE.sub("", _SOFT_BREAK.sub("", text)))
    text = "\n".join(" ".join(line.split()) for line in marked(text.splitlines())).strip()
    text = _BROKEN.sub(_unbroken, text)
    start = 0
    while heading := _HEADING.match(text, start):
        start = heading.end()
    return _joined(re.sub(r"\n{3,}", "\n\n", text[start:]).split("\n"))


def _unshaped(shaped: re.Match[str]) -> str:
    return _VOWEL_ON_SPACE.sub("", unicodedata.normalize("NFKC", shaped[0]))


def _unbroken(broken: re.Match[str]) -> str:
    """A word that a line's end divided loses the hyphen, but "sharp-edged" keeps it."""
    whole, hyphened = broken[1] + broken[2], f"{broken[1]}-{broken[2]}"
    is_compound = _COMPOUND.fullmatch(hyphened) and whole.lower() not in _ONE_WORD
    return hyphened if is_compound or hyphened in broken.string else whole


def _stands_alone(line: str, following: str) -> bool:
    """Whether a table or a list keeps the two lines apart."""
    goes_on = following[:1].islower() or (len(line) >= _LONG_ITEM and not following[:1].isupper())
    return (
        is_row(line) or is_row(following) or is_item(following) or (is_item(line) and not goes_on)
    )


def _is_wrapped(line: str, following: str) -> bool:
    if not line or not following or line.endswith(_ENDS):
        return False
    if _stands_alone(line, following):
        return False
    if _ITEM.match(following) and not _NUMBERED.search(line[-10:]):
        return "=" in following[:8] and len(line) >= _SHORTEST_WRAPPED
    return len(line) >= _SHORTEST_WRAPPED or following[0].islower()


def _joined(lines: list[str]) -> str:
    # A sentence may happen to end just where the page does.
    widths = [len(line) for line, following in pairwise(lines) if _is_wrapped(line, following)]
    pieces = lines[:1]
    widest = max(widths, default=0)
    for line, following in pairwise(lines):
        is_full = 0.9 * widest <= len(line) <= 1.1 * widest and line.endswith(".")
        is_apart = not following or _ITEM.match(following) or _stands_alone(line, following)
        if _is_wrapped(line, following) or (is_full and not is_apart):
            pieces.append("" if re.search("[A-Za-z0-9][‐-]$", line[-2:]) else " ")
        else:
            pieces.append("\n")
        pieces.append(following)
    return "".join(pieces)


def with_breaks_kept(statement: str) -> str:
    """A blank line wherever a second reading would take a paragraph's end for a wrapped line."""
    lines = statement.split("\n")
    return "\n".join(a + "\n" * _is_wrapped(a, b) for a, b in pairwise([*lines, ""]))


def escaped(text: str) -> str:
    return _MARKUP.sub(lambda found: f"\\{found[0]}" if found["stray"] else found[0], text)


def language_of(text: str) -> str:
    """By its words: an Arabic question has Latin symbols and units, but few long Latin words."""
    words = _MARKUP.sub(" ", text)
    arabic, latin = re.findall("[ء-ي]{2,}", words), re.findall("[A-Za-z]{3,}", words)
    return "ar" if arabic and len(arabic) >= len(latin) else "en"


@lru_cache(maxsize=2048)
def _folded(character: str) -> str:
    if character.isascii() or character in SUPERSCRIPTS + FRACTIONS + "µμ":
        return character
    if character in "º˚":
        return "°"
    if character == "ـ":
        return ""
    try:
        return unicodedata.normalize("NFKC", fold(character)).translate(LETTERS)
    except InputError:
        return ""


class Passage:
    """`folded` has one form of each letter, digit and sign, and no markup."""

    def __init__(self, text: str) -> None:
        self.text = text
        forms = list(map(_folded, _MARKUP.sub(lambda found: MASK * len(found[0]), text)))
        self.folded = "".join(forms)
        self._places = [place for place, form in enumerate(forms) for _ in form] + [len(text)]

    def place(self, folded_place: int) -> int:
        """Where in the text a character of the folded copy came from."""
        return self._places[folded_place]

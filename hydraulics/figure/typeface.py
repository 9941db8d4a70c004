"""The room that a label takes in STIX Two, which the site's pages load as "Ghazara Math"."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

# Arabic names have a face of the site's too. The rest are for a figure outside its pages.
FAMILIES = "Ghazara Math,Ghazara Arabic,STIX Two Text,Times New Roman,serif"
FONT_SIZE = 15
SUBSCRIPT_SIZE = 11
LINE_HEIGHT = 22.5  # holds Noto Serif too, the tall face that Android puts in the place of ours

# Runs of characters, and how far each advances in thousandths of an em. The face has no kerning.
_ADVANCES = {
    "".join(map(chr, range(0x20, 0x7F))): (
        "235 283 334 702 495 692 736 187 357 357 410 720 245 315 245 386 495 495 495 495 495 "
        "495 495 495 495 495 245 245 720 720 720 411 905 718 618 670 730 626 588 720 777 357 "
        "396 702 585 895 742 738 569 737 659 504 603 752 680 944 664 647 594 349 385 349 480 "
        "512 222 480 522 446 539 464 307 484 577 285 263 542 283 852 576 514 537 521 380 395 "
        "315 570 481 749 479 483 458 327 267 327 557 "
    ),
    "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩαβγδεζηθικλμνξοπρςστυφχψω": (
        "718 618 569 667 626 594 777 738 357 702 710 895 742 648 738 759 569 604 603 647 718 "
        "664 720 777 561 530 466 479 381 386 510 514 259 495 506 552 453 390 475 591 515 377 "
        "545 392 491 603 462 620 660 "
    ),
    "°±µ·×′−⋅⁻⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉\u00a0\u2009\u202f": (
        "409 720 556 282 720 296 720 293 536 412 343 373 374 403 358 390 364 374 390 412 333 "
        "373 374 403 358 390 364 374 390 235 125 125 "
    ),
}
WIDTHS = {
    character: int(advance) / 1000
    for run, advances in _ADVANCES.items()
    for character, advance in zip(run, advances.split(), strict=True)
}
_WIDEST = 1.2  # allowed for a character of any other face
# An Arabic letter's width depends on its neighbours. These are enough for whole words.
_IN_WORDS = {
    letter: width
    for letters, width in (
        ("اأإآ", 0.36),
        ("ءدذرزوؤلةه", 0.56),
        ("بتثنيىئجحخعغفقكمطظ", 0.72),
        ("سشصض", 1.1),
    )
    for letter in letters
}
_MARKS = "\u2066\u2067\u2068\u2069"  # of direction, which take no room


def has(words: str) -> bool:
    """Whether the face has every character, so that `ems` is exact."""
    return all(character in WIDTHS for character in words)


@lru_cache(maxsize=2048)
def ems(words: str) -> float:
    return sum(WIDTHS.get(c, _WIDEST) for c in words if not unicodedata.combining(c))


class Line(NamedTuple):
    """`symbol` with its `subscript`, then `value`. A part's name is a line with no value.

    A line of an author's `words` has nothing else.
    """

    symbol: str
    subscript: str = ""
    value: str = ""
    words: str = ""

    @property
    def width(self) -> float:
        if self.words:
            return (
                sum(_IN_WORDS.get(c) or ems(c) for c in self.words if c not in _MARKS) * FONT_SIZE
            )
        words = f"{self.symbol} = {self.value}" if self.value else self.symbol
        return ems(words) * FONT_SIZE + ems(self.subscript) * SUBSCRIPT_SIZE


Caption = tuple[Line, ...]


def size(caption: Caption) -> complex:
    """Width and height."""
    return complex(max((line.width for line in caption), default=0), LINE_HEIGHT * len(caption))

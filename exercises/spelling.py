"""The one spelling in which names, and the headers of a roster, are compared. Needs no Django."""

import unicodedata

from hydraulics.digits import western_digits

_ALIKE = str.maketrans("ٱةىیک", "اهييك", "ـ")


def searchable(text: str) -> str:
    """The same whatever its hamzas, vowel marks, case, digits or spacing."""
    letters = western_digits(unicodedata.normalize("NFKD", text)).casefold().translate(_ALIKE)
    plain = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(plain.split())

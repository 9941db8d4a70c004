"""The spelling in which a search for a student is compared with their name or number."""

import unicodedata

__all__ = ["searchable"]

_ALIKE = str.maketrans("ٱةىیک٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹", "اهييك01234567890123456789", "ـ")


def searchable(text: str) -> str:
    """The same whatever its hamzas, vowel marks, case, digits or spacing."""
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_ALIKE)
    plain = "".join(c for c in letters if unicodedata.category(c) not in ("Mn", "Cf"))
    return " ".join(plain.split())

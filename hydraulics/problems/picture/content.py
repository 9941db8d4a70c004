"""A picture's name, and the way from that to its bytes.

A problem holds only the name, which is a digest of the bytes with their width and height. So
problems are equal when their pictures are, and are as light to store and compare as any other.
"""

import hashlib
import re
from collections.abc import Callable
from typing import Self

from hydraulics.text import InputError, Text

MEDIA_TYPE = "image/webp"
# Where the bytes of a bare name are looked for. The site adds its database.
STORES: list[Callable[[str], bytes | None]] = []

MISSING = Text(
    "The picture is not on this site. Upload it again.",
    "الصورة غير موجودة في هذا الموقع. ارفعها من جديد.",
)
_NAME = re.compile(r"[0-9a-f]{64}-([1-9][0-9]{0,3})x([1-9][0-9]{0,3})")


class Embedded(str):
    """A name that has its bytes with it, as one from a file or an upload does."""

    content: bytes

    @classmethod
    def of(cls, content: bytes, size: tuple[int, int]) -> Self:
        picture = cls(f"{hashlib.sha256(content).hexdigest()}-{size[0]}x{size[1]}")
        picture.content = content
        return picture


def size_of(name: str) -> tuple[int, int] | None:
    """In pixels. None for what is not a picture's name."""
    found = _NAME.fullmatch(name)
    return (int(found[1]), int(found[2])) if found else None


def embedded(name: str) -> Embedded:
    """Raises InputError if its bytes are nowhere."""
    if isinstance(name, Embedded):
        return name
    if size := size_of(name):
        for store in STORES:
            if content := store(name):
                return Embedded.of(content, size)
    raise InputError(MISSING)

"""A picture inside a problem file, where its bytes stand in base 64."""

import re
from base64 import b64decode, b64encode

from hydraulics.problems.picture.content import Embedded
from hydraulics.problems.picture.decoding import rewritten
from hydraulics.text import InputError, Text

_LINE, _SHORTEST_LINE = 76, 40
_PREFIX = r"(?:data:[\w/+.-]{0,40};base64,)?"  # as a browser or an online converter gives it
_FIELD = re.compile(
    rf"""picture["']?\s*+:[^\w/]{{0,20}}+(?:binary[\s|]*+)?{_PREFIX}([\w+/=\s\\]*+)""".encode()
)

NOT_EMBEDDED = Text(
    "a file holds the picture itself, in base 64, and not its name. Upload the picture in the "
    "editor and export the problem, or paste its base 64 here.",
    "يحمل الملف الصورة نفسها بترميز base64، لا اسمها. ارفع الصورة في المحرر ثم صدّر المسألة، أو "
    "الصق ترميزها هنا.",
)
_CUT = Text(
    "its base 64 is incomplete. Copy the whole of it again.",
    "ترميزها (base64) ناقص. انسخه كاملًا من جديد.",
)


def encoded(picture: Embedded) -> str:
    return b64encode(picture.content).decode()


def as_yaml(picture: Embedded) -> str:
    text = encoded(picture)
    lines = (f"  {text[at : at + _LINE]}\n" for at in range(0, len(text), _LINE))
    return f"picture: |\n{''.join(lines)}"


def decoded(text: str) -> Embedded:
    """Raises InputError."""
    packed = re.sub(f"^{_PREFIX}", "", "".join(text.split()))
    if not re.fullmatch("[A-Za-z0-9+/]*+=*", packed):
        raise InputError(NOT_EMBEDDED)
    try:
        content = b64decode(packed + "==")
    except ValueError:
        raise InputError(_CUT) from None
    return rewritten(content)


def bytes_taken(file: bytes) -> int:
    """By the picture, found without parsing: what is too large for YAML must never reach it."""
    narrow = file.replace(b"\0", b"")  # UTF-16 has two bytes for each of these characters
    longest = max((found[1] for found in _FIELD.finditer(narrow)), key=len, default=b"")
    if longest.count(b"\n") * _SHORTEST_LINE > len(longest):
        return 0
    return len(longest) * (2 if file[:2] in (b"\xff\xfe", b"\xfe\xff") else 1)

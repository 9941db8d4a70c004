"""JSON Lines in and out, whatever the locale and whichever program saved the file."""

import codecs
import io
import json
import math
import sys
from collections.abc import Iterator
from typing import Any

from ghazara.guards.strict_json import parse_object
from hydraulics.text import InputError, Text

MAX_LINE = 4_000_000  # characters: room for a network of many thousand pipes

TOO_LONG = Text(
    "The line is longer than {limit} characters.", "السطر أطول من الحد المسموح ({limit} محرف)."
)
BAD_BYTES = Text(
    "The line is not UTF-8 text. Save the file as UTF-8.",
    "السطر ليس نصًا بترميز UTF-8. احفظ الملف بهذا الترميز.",
)

# No decoder yields a lone surrogate from good bytes, so one can stand for bad bytes. They then
# spoil their own line and no other.
_UNDECODED = "\udcff"
codecs.register_error("ghazara.undecoded", lambda error: (_UNDECODED, error.end))
_PADDING = " \t\r\n\ufeff\xa0\x1a"  # joined files have a byte-order mark inside; DOS ends with ^Z


def numbered_lines(source: io.BufferedReader) -> Iterator[tuple[int, str]]:
    """The lines that are not blank. One past the limit is cut there, and the rest is skipped."""
    text = io.TextIOWrapper(source, _encoding(source.peek(4)[:4]), errors="ghazara.undecoded")
    for number, line in enumerate(iter(lambda: text.readline(MAX_LINE + 1), ""), start=1):
        if len(line.removesuffix("\n")) > MAX_LINE:
            while (rest := text.readline(MAX_LINE)) and not rest.endswith("\n"):
                pass
            yield number, line
        elif line.strip(_PADDING):
            yield number, line.strip(_PADDING)


def parse_line(line: str) -> dict[str, Any]:
    if len(line) > MAX_LINE:
        raise InputError(TOO_LONG.format(limit=MAX_LINE))
    if _UNDECODED in line:
        raise InputError(BAD_BYTES)
    return parse_object(line)


def write(reply: dict[str, Any]) -> None:
    """Print one line and flush it, so that a program can wait for each reply."""
    line = json.dumps(_strict(reply), ensure_ascii=False, allow_nan=False)
    write_bytes(f"{line}\n".encode(errors="replace"))


def write_bytes(content: bytes) -> None:
    sys.stdout.buffer.write(content)
    sys.stdout.buffer.flush()


def complain(message: str) -> None:
    sys.stderr.buffer.write(f"ghazara: {' '.join(message.split())}\n".encode(errors="replace"))
    sys.stderr.buffer.flush()


def _encoding(start: bytes) -> str:
    """JSON's own rule: the byte-order mark, or else where the first zero bytes fall."""
    encoding = json.detect_encoding(start)
    return "utf-8" if encoding == "utf-8-sig" else encoding


def _strict(value: Any) -> Any:
    """JSON has no NaN or infinity: they are printed as null."""
    if isinstance(value, dict):
        return {key: _strict(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_strict(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value

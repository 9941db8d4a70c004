"""JSON from outside, read the same way by the commands and by the API."""

import json
import math
from typing import Any

from hydraulics.text import InputError, Text

NOT_JSON = Text(
    "This is not valid JSON: see character {position}.",
    "هذا ليس نص JSON صحيحًا: راجع المحرف رقم {position}.",
)
NOT_OBJECT = Text("A JSON object is expected.", "المطلوب كائن JSON.")
TOO_DEEP = Text("The JSON is nested too deeply.", "التداخل في نص JSON أعمق من المسموح.")
NOT_FINITE = Text("{number} is not a finite number.", "{number} ليس عددًا منتهيًا.")


def parse_object(text: str) -> dict[str, Any]:
    """The JSON object in `text`. Every number in it is finite and fits a float."""
    try:
        value = json.loads(text, parse_constant=_finite, parse_float=_finite, parse_int=_whole)
    except json.JSONDecodeError as error:
        raise InputError(NOT_JSON.format(position=error.pos + 1)) from None
    except RecursionError:
        raise InputError(TOO_DEEP) from None
    if not isinstance(value, dict):
        raise InputError(NOT_OBJECT)
    return value


def answer_text(value: object) -> str | None:
    """An answer as a student would have typed it; None unless it is text, a number or null."""
    if value is None:
        return ""
    if isinstance(value, str | int | float) and not isinstance(value, bool):
        return str(value)
    return None


def _finite(literal: str) -> float:
    number = float(literal)
    if not math.isfinite(number):
        raise InputError(NOT_FINITE.format(number=literal[:20]))
    return number


def _whole(literal: str) -> int:
    _finite(literal)
    return int(literal)

"""Show the two-language Text of the plain-Python code in the language that Django has active."""

from django.utils.translation import get_language

from hydraulics.text import Text

__all__ = ["said"]


def said(text: Text) -> str:
    return text[get_language() or "en"]

"""An author's sentences, with their placeholders and formulas filled in.

`{H}` is a value with its unit, `{H=}` puts its symbol before it, and `$V^2/(2*g)$` is a formula.
A backslash makes the next `{`, `}` or `$` an ordinary character. All the rest is plain text.
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape
from typing import Literal

from hydraulics.problems.definition import Given, Step
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.functions import WORDS
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import (
    join_symbol,
    name_parts,
    quantity_text,
    symbol_html,
    symbol_text,
)
from hydraulics.text import InputError, Text

Quantities = Mapping[str, Given | Step]
_Kind = Literal["words", "value", "equation", "formula"]

_MARKUP = re.compile(r"\\([{}$])|\{(=?)\s*([A-Za-z]\w*)\s*(=?)\}|\$([^$]+)\$|([{}$])", re.ASCII)
_UNPAIRED = Text(
    "“{sign}” stands alone here. Write a placeholder as {value} and a formula as {formula}.",
    "الرمز «{sign}» هنا منفرد. اكتب موضع القيمة هكذا: {value}، والصيغة هكذا: {formula}.",
)
_IN_WORDS = {"**": "^", "*": "·", "==": "=", "<=": "≤", ">=": "≥"}
_TOKEN = re.compile(r"\*\*?|[=<>]=|\b[A-Za-z]\w*")


@lru_cache(maxsize=512)
def _pieces(text: str) -> tuple[tuple[_Kind, str], ...]:
    return tuple(_split(text))


def _split(text: str) -> Iterator[tuple[_Kind, str]]:
    done = 0
    for found in _MARKUP.finditer(text):
        literal, before, name, after, formula, stray = found.groups()
        if stray:
            raise InputError(_UNPAIRED.format(sign=stray, value="{H}", formula="$L/D$"))
        yield "words", text[done : found.start()] + (literal or "")
        if name:
            # A right-to-left box shows `{H=}` as `{=H}`, and authors copy what they see.
            yield "equation" if before or after else "value", name
        elif formula:
            parse(formula)
            yield "formula", formula
        done = found.end()
    yield "words", text[done:]


def placeholders(text: str) -> set[str]:
    """The names whose values the text shows. Raises InputError if its markup is broken."""
    return {content for kind, content in _pieces(text) if kind in ("value", "equation")}


def to_html(text: str, quantities: Quantities, values: Mapping[str, float]) -> str:
    printed = []
    for kind, content in _pieces(text):
        if kind == "words":
            printed.append(escape(content))
        elif kind == "formula":
            printed.append(mathml.math(mathml.Printer(quantities)(parse(content).tree)))
        else:
            quantity = quantities[content]
            shown = escape(quantity_text(quantity, values[content]))
            if kind == "equation":
                shown = f"{symbol_html(quantity)} = {shown}"
            unbroken = shown.replace(" ", "\u00a0")
            printed.append(f'<bdi dir="ltr">{unbroken}</bdi>')
    return "".join(printed)


def to_paragraphs(text: str, quantities: Quantities, values: Mapping[str, float]) -> str:
    paragraphs = map(str.strip, to_html(text, quantities, values).split("\n"))
    return "".join(f"<p>{paragraph}</p>" for paragraph in paragraphs if paragraph)


def to_text(text: str, quantities: Quantities, values: Mapping[str, float], language: str) -> str:
    def token(found: re.Match[str]) -> str:
        word = found[0]
        if word in quantities:
            return symbol_text(quantities[word])
        if word in WORDS and WORDS[word].written:
            return WORDS[word].written
        if word in _IN_WORDS or found.string[found.end() :].startswith("("):
            return _IN_WORDS.get(word, word)
        return join_symbol(*name_parts(word))

    printed = []
    for kind, content in _pieces(text):
        if kind == "words":
            printed.append(content)
            continue
        if kind == "formula":
            shown = _TOKEN.sub(token, parse(content).source)
        else:
            shown = quantity_text(quantities[content], values[content])
            if kind == "equation":
                shown = f"{symbol_text(quantities[content])} = {shown}"
        printed.append(f"\u2066{shown}\u2069" if language.startswith("ar") else shown)
    return "".join(printed).strip()

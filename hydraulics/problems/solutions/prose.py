"""An author's sentences, with their placeholders and formulas filled in.

`{H}` is a value with its unit, `{H=}` puts its symbol before it, and `$V^2/(2*g)$` is a formula.
A backslash makes the next `{`, `}` or `$` an ordinary character. All the rest is plain text.
Broken markup is printed as it was typed: only `placeholders` refuses it.
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from html import escape
from typing import Literal, NamedTuple

from hydraulics.problems.definition import Given, Step
from hydraulics.problems.formulas import mathml
from hydraulics.problems.formulas.functions import WORDS
from hydraulics.problems.formulas.literals import BRACKETED, as_typed
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.notation import (
    join_symbol,
    name_parts,
    quantity_text,
    symbol_html,
    symbol_text,
    with_powers,
)
from hydraulics.text import InputError, Text

Quantities = Mapping[str, Given | Step]
Values = Mapping[str, float | None]  # of the names that may be shown; None shows the symbol

_MARKUP = re.compile(r"\\([{}$])|\{(=?)\s*([A-Za-z]\w*)\s*(=?)\}|\$([^$]+)\$|([{}$])", re.ASCII)
_UNPAIRED = Text(
    "“{sign}” stands alone here. Write a placeholder as {value} and a formula as {formula}.",
    "الرمز «{sign}» هنا منفرد. اكتب موضع القيمة هكذا: {value}، والصيغة هكذا: {formula}.",
)
_IN_WORDS = {"**": "^", "*": "·", "==": "=", "<=": "≤", ">=": "≥"}
_TOKEN = re.compile(rf"{BRACKETED}|°[CF]|\*\*?|[=<>]=|\b[A-Za-z]\w*")


class _Piece(NamedTuple):
    kind: Literal["words", "value", "equation", "formula"]
    typed: str
    content: str = ""  # the name, the formula, or the sign after a backslash
    fault: Text | None = None  # why it is only words


def has_markup(text: str) -> bool:
    return "{" in text or "$" in text or "\\}" in text


@lru_cache(maxsize=2048)
def _pieces(text: str) -> tuple[_Piece, ...]:
    pieces = tuple(_split(text))
    if any(piece.fault for piece in pieces):
        # It was written before labels and feedback took markup, so a backslash escapes nothing.
        return pieces
    return tuple(
        p._replace(typed=p.content) if p.kind == "words" and p.content else p for p in pieces
    )


def _split(text: str) -> Iterator[_Piece]:
    done = 0
    while found := _MARKUP.search(text, done):
        literal, before, name, after, formula, stray = found.groups()
        yield _Piece("words", text[done : found.start()])
        done = found.end()
        if literal:
            yield _Piece("words", found[0], literal)
        elif stray:
            fault = _UNPAIRED.format(sign=stray, value="{H}", formula="$L/D$")
            yield _Piece("words", stray, fault=fault)
        elif name:
            # A right-to-left box shows `{H=}` as `{=H}`, and authors copy what they see.
            yield _Piece("equation" if before or after else "value", found[0], name)
        elif formula:
            try:
                parse(formula)
            except InputError as error:
                # With a space just inside them, the two signs were hardly meant as a pair.
                if formula != formula.strip():
                    done = found.start() + 1
                yield _Piece("words", text[found.start() : done], fault=error.text)
            else:
                yield _Piece("formula", found[0], formula)
    yield _Piece("words", text[done:])


def placeholders(text: str) -> set[str]:
    """The names whose values the text shows. Raises InputError if its markup is broken."""
    pieces = _pieces(text)
    if fault := next((piece.fault for piece in pieces if piece.fault), None):
        raise InputError(fault)
    return {piece.content for piece in pieces if piece.kind in ("value", "equation")}


def to_html(text: str, quantities: Quantities, values: Values) -> str:
    printed = []
    for kind, typed, content, _ in _pieces(text):
        if kind == "formula":
            printed.append(mathml.math(mathml.Printer(quantities)(parse(content).tree)))
        elif kind == "words" or content not in values:
            printed.append(escape(typed))
        else:
            quantity, value = quantities[content], values[content]
            shown = symbol_html(quantity)
            if value is not None:
                number = with_powers(quantity_text(quantity, value))
                shown = f"{shown} = {number}" if kind == "equation" else number
            unbroken = shown.replace(" ", "\u00a0")
            printed.append(f'<bdi dir="ltr">{unbroken}</bdi>')
    return "".join(printed)


def to_text(text: str, quantities: Quantities, values: Values, language: str) -> str:
    def token(found: re.Match[str]) -> str:
        word = found[0]
        if word[0] in "[°":  # a number's unit
            return word.replace("[", " ").removesuffix("]")
        if word in quantities:
            return symbol_text(quantities[word])
        if word in WORDS and WORDS[word].written:
            return WORDS[word].written
        if word in _IN_WORDS or found.string[found.end() :].startswith("("):
            return _IN_WORDS.get(word, word)
        return join_symbol(*name_parts(word))

    printed = []
    for kind, typed, content, _ in _pieces(text):
        if kind == "formula":
            shown = _TOKEN.sub(token, as_typed(parse(content).source))
        elif kind == "words" or content not in values:
            printed.append(typed)
            continue
        else:
            quantity, value = quantities[content], values[content]
            shown = symbol_text(quantity)
            if value is not None:
                number = quantity_text(quantity, value)
                shown = f"{shown} = {number}" if kind == "equation" else number
        printed.append(f"\u2066{shown}\u2069" if language.startswith("ar") else shown)
    return "".join(printed).strip()

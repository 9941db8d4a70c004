"""The lines of a statement as paragraphs, tables of data and lists.

A line between | signs is a row of a table. One that begins with "- " or "1. " is an item of a list.
"""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Literal

from hydraulics.digits import western_digits

_Sort = Literal["p", "table", "ul", "ol"]

_MARKS = "\u200e\u200f\u061c"  # which a keyboard leaves at the ends of a right-to-left line
_ROW = re.compile(r"\|.*\|")
_RULE = re.compile(r"[|:\- ]*-{2}[|:\- ]*")  # under a heading, as Markdown has it
_BAR = re.compile(r"\|(?!</mo>)")  # not the sign of an absolute value in a formula
_BULLET = re.compile(r"[-*•]\s+(?=\S)")
_NUMBERED = re.compile(r"(\d{1,2})[.)]\s+(?=\S)")
_VALUE = '<bdi dir="ltr">'  # how a placeholder begins


def _lines(text: str) -> list[str]:
    return [line.strip().strip(_MARKS).strip() for line in text.split("\n")]


def _sort_of(line: str) -> _Sort:
    if _ROW.fullmatch(line):
        return "table"
    return "ul" if _BULLET.match(line) else "ol" if _NUMBERED.match(line) else "p"


def has_blocks(text: str) -> bool:
    return any(_sort_of(line) != "p" for line in _lines(text))


def in_blocks(html: str, attributes: str) -> str:
    """`html` is a text with its placeholders filled in, and its line breaks kept."""
    if not has_blocks(html):
        return in_paragraphs(html, attributes)
    return "".join(_blocks(html, attributes))


def in_paragraphs(html: str, attributes: str) -> str:
    return "".join(
        f"<p{attributes}>{line}</p>" for line in map(str.strip, html.split("\n")) if line
    )


def _blocks(html: str, attributes: str) -> Iterator[str]:
    for sort, run in groupby(_lines(html), _sort_of):
        lines = list(run)
        if sort == "p":
            yield in_paragraphs("\n".join(lines), attributes)
        elif sort == "table":
            # It scrolls on a phone, and so must be within reach of the keyboard.
            yield f'<div class="data" tabindex="0"{attributes}>{_table(lines)}</div>'
        else:
            yield f"<{sort}{attributes}>{''.join(map(_item, lines))}</{sort}>"


def _item(line: str) -> str:
    if numbered := _NUMBERED.match(line):
        return f'<li value="{int(western_digits(numbered[1]))}">{line[numbered.end() :]}</li>'
    return f"<li>{_BULLET.sub('', line, count=1)}</li>"


def _table(lines: list[str]) -> str:
    """A first row or column that holds no student's value is one of headings."""
    rows = [
        [cell.strip() for cell in _BAR.split(line[1:-1])]
        for line in lines
        if not _RULE.fullmatch(line)
    ]
    if not rows:
        return ""
    is_ruled = len(lines) > 1 and _RULE.fullmatch(lines[1])
    has_top = len(rows) > 1 and bool(is_ruled or _are_words(rows[0]))
    has_side = all(_are_words(row[:1]) for row in rows[has_top:])
    width, printed = max(map(len, rows)), []
    for down, row in enumerate(rows):
        cells = []
        for across, cell in enumerate(row + [""] * (width - len(row))):
            scope = "col" if has_top and not down else "row" if has_side and not across else ""
            inside = f"<bdi>{cell}</bdi>" if cell else ""
            cells.append(
                f'<th scope="{scope}">{inside}</th>' if scope and cell else f"<td>{inside}</td>"
            )
        printed.append(f"<tr>{''.join(cells)}</tr>")
    return f"<table>{''.join(printed)}</table>"


def _are_words(cells: list[str]) -> bool:
    """Rather than a student's values, or bare numbers after a heading."""
    has_letters = (any(map(str.isalpha, cell)) for cell in cells if cell)
    return all(has_letters) and not any(_VALUE in cell for cell in cells)

"""The lines of a pasted question that are rows of a table, or items of a list."""

import re
from collections.abc import Iterator
from itertools import groupby

_BULLET = re.compile(r"^\s*(?:[•▪●◦\uf0b7]\s*|[-*–]\s+)(?=\S)")
# A word processor also puts a tab after an item's number, and beside an equals sign.
_NO_ROW = re.compile(r"\s*(?:[-•▪●◦\uf0b7*–]|\(?\w{1,3}[.)-])\t|.*(?:= *\t|\t *=)")


def is_row(line: str) -> bool:
    return len(line) > 1 and line[0] == line[-1] == "|"


def is_item(line: str) -> bool:
    return line.startswith("- ")


def marked(lines: list[str]) -> Iterator[str]:
    """With | round each cell, and a dash for each bullet. A table has two rows or more."""
    for count, alike in groupby(lines, lambda line: len(_cells(line))):
        run = list(alike)
        if count > 1 and len(run) > 1:
            yield from (f"| {' | '.join(_cells(line))} |" for line in run)
        else:
            yield from (_BULLET.sub("- ", line) for line in run)


def _cells(line: str) -> list[str]:
    if is_row(line.strip()) or _NO_ROW.match(line):
        return []
    if "\t" in line.strip():
        return line.split("\t")
    return line.split(" | ") if " | " in line and not _BULLET.match(line) else []


def headings(text: str, place: int) -> str | None:
    """The words that head the row and the column of this place. None outside a table."""
    start = text.rfind("\n", 0, place) + 1
    if not text.startswith("|", start):
        return None
    top = start
    while top and text.startswith("|", above := text.rfind("\n", 0, top - 1) + 1):
        top = above
    cells = text[start:place].split("|")
    column = text[top:start].partition("\n")[0].split("|")[len(cells) - 1 : len(cells)]
    return " ".join(cell.strip() for cell in (*cells[1:-1][:1], *column))

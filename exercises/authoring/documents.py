"""A draft as it is stored: the text of every box, as typed, whether or not it makes sense.

The boxes follow the schema. A field is the box of the same name, and a text is two boxes, `_en` and
`_ar`, and each option of a choice has boxes of its own in its step's row. A box that is absent
holds its field's default. Every row has an id that stays with it, so an edit finds its row
wherever that has moved.
"""

import hashlib
import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any, NamedTuple, NotRequired, TypedDict

from exercises.authoring.typed_numbers import read_number, read_numbers, write_number
from hydraulics.problems import Fault, Problem, plain_data
from hydraulics.problems.entries import Entry
from hydraulics.problems.schema import (
    SECTIONS,
    Field,
    entries,
    fields_of,
    flat_fields,
    option_fields,
)
from hydraulics.problems.short_names import unused
from hydraulics.text import LANGUAGES, InputError, Text

TICKED, UNTICKED = "true", "false"

OPTION_BOX = re.compile(r"choices_(\d+)_")

_NEXT_SWAP = re.compile(r"\n(?=[ \t]*\w+[ \t]*=)")  # any other line goes on with the formula above
_NO_SWAP = Text(
    "Write a step’s name, then =, then a formula.", "اكتب اسم خطوة، ثم علامة =، ثم صيغة."
)


class Row(TypedDict):
    id: str
    boxes: dict[str, str]
    guessed: NotRequired[list[str]]  # boxes that the author has not typed in


class Document(TypedDict):
    rows: dict[str, list[Row]]  # by section; "" has one row, of the problem's own fields
    memory: dict[str, Any]  # the editor's, of what was done; no part of the problem


class DraftReading(NamedTuple):
    """`rows` lacks the blank ones, so a fault's index finds its row there."""

    problem: Problem
    misread: list[Fault]
    rows: dict[str, list[Row]]

    def faults(self) -> list[Fault]:
        return plain_data.with_sense(self.problem, self.misread)

    def holds(self, problem: Problem) -> bool:
        """Whether the draft is this problem, with nothing unreadable beside it."""
        return self.problem == problem and not self.misread


@cache
def boxes_of(section: str) -> Mapping[str, Field]:
    return {
        box: field
        for name, field in flat_fields(section).items()
        for box in ([f"{name}_{side}" for side in LANGUAGES] if field.is_text else [name])
    }


@cache
def defaults_of(section: str) -> Mapping[str, str]:
    defaults: dict[str, str] = {}
    for field in flat_fields(section).values():
        defaults |= _as_boxes(field, field.default)
    return defaults


def text_in(section: str, row: Row, box: str) -> str:
    return row["boxes"].get(box, defaults_of(section)[box])


def own_row(document: Document) -> Row:
    return document["rows"][""][0]


def rows_of(document: Document, section: str) -> list[Row]:
    return document["rows"].setdefault(section, [])


def document_of(problem: Problem) -> Document:
    rows = {name: new_rows(name, getattr(problem, name)) for name in SECTIONS}
    return {"rows": {"": [{"id": "", "boxes": _boxes("", problem)}], **rows}, "memory": {}}


def new_rows(section: str, records: Iterable[object], beside: Iterable[Row] = ()) -> list[Row]:
    """An id comes from the row's name, so it is the same in every version of a problem."""
    taken = {row["id"] for row in beside}
    rows: list[Row] = []
    for record in records:
        boxes = _boxes(section, record)
        digest = hashlib.sha256((boxes.get("name") or repr(boxes)).encode()).hexdigest()[:8]
        taken.add(key := unused(digest, taken.__contains__))
        rows.append({"id": key, "boxes": boxes})
    return rows


def is_blank(section: str, row: Row) -> bool:
    defaults, guessed = defaults_of(section), row.get("guessed", ())
    if row["boxes"].get("name", "").strip():
        return False
    return all(
        box in guessed or text.strip() == defaults.get(box, "")
        for box, text in row["boxes"].items()
    )


def read_document(document: Document) -> DraftReading:
    misread: list[Fault] = []
    rows = {"": document["rows"][""]}
    data = _data("", None, own_row(document), misread)
    for name, section in SECTIONS.items():
        rows[name] = [row for row in rows_of(document, name) if not is_blank(name, row)]
        records = [_data(name, index, row, misread) for index, row in enumerate(rows[name])]
        data[name] = records if section.record else [each["formula"] for each in records]
    problem, unshaped = plain_data.read(data)
    assert problem is not None  # every section is a list
    return DraftReading(problem, misread + unshaped, rows)


def _boxes(section: str, record: object) -> dict[str, str]:
    boxes: dict[str, str] = {}
    for field, value in entries(section, record):
        boxes |= _as_boxes(field, value)
    return {box: text for box, text in boxes.items() if text != defaults_of(section)[box]}


def _as_boxes(field: Field, value: Any) -> dict[str, str]:
    match field.entry:
        case Entry.PHRASE | Entry.PROSE:
            return {f"{field.name}_{side}": getattr(value, side) for side in LANGUAGES}
        case Entry.NUMBER:
            text = "" if value is None else write_number(value)
        case Entry.NUMBERS:
            text = " ".join(map(write_number, value))
        case Entry.SWAPS:
            text = "\n".join(" = ".join(swap) for swap in value)
        case Entry.TICK:
            text = TICKED if value else UNTICKED
        case _:
            text = str(value)
    return {field.name: text}


def _data(section: str, index: int | None, row: Row, misread: list[Fault]) -> dict[str, Any]:
    """The row as a file would have it."""
    data: dict[str, Any] = {}
    for name, field in fields_of(section).items():
        if field.is_text:
            data[name] = _sides(row, name)
        elif field.entry is Entry.OPTIONS:
            data[name] = [
                {
                    inner: _sides(row, box.name) if box.is_text else row["boxes"].get(box.name, "")
                    for inner, box in option_fields(number).items()
                }
                for number in options_in(row)
            ]
        elif name in row["boxes"] or field.required:
            try:
                data[name] = _value(field.entry, row["boxes"].get(name, "").strip())
            except InputError as error:
                data[name] = _value(field.entry, "")
                misread.append(Fault(section, index, name, error.text))
    return data


def _sides(row: Row, name: str) -> dict[str, str]:
    return {side: row["boxes"].get(f"{name}_{side}", "") for side in LANGUAGES}


def options_in(row: Row) -> list[int]:
    """The numbers of the options that are written in. A choice has two, even while it is blank."""
    boxes = row["boxes"]
    places = [(int(found[1]), boxes[box]) for box in boxes if (found := OPTION_BOX.match(box))]
    filled = {number for number, text in places if text.strip()}
    if len(filled) < 2 and places and not boxes.get("formula"):
        filled |= set([number for number in (1, 2) if number not in filled][: 2 - len(filled)])
    return sorted(filled)


def _value(entry: Entry, text: str) -> Any:
    match entry:
        case Entry.NUMBER:
            return write_number(read_number(text)) if text else None
        case Entry.NUMBERS:
            return read_numbers(text)
        case Entry.SWAPS:
            swaps: list[str] = []
            for piece in _NEXT_SWAP.split(text) if text else ():
                is_inside = swaps and swaps[-1].count("(") > swaps[-1].count(")")
                swaps.append(f"{swaps.pop()}\n{piece}" if is_inside else piece)
            if not all("=" in swap for swap in swaps):
                raise InputError(_NO_SWAP)
            return swaps
    return text

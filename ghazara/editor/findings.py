"""Faults and cautions, each tied to the box that caused it."""

from dataclasses import replace
from typing import NamedTuple

from exercises.authoring.documents import OPTION_BOX, DraftReading, boxes_of, options_in
from exercises.authoring.edits import LINE, Address
from exercises.language import said
from ghazara.editor.boxes import label_of
from hydraulics.problems import Fault
from hydraulics.problems.schema import SECTIONS


class Finding(NamedTuple):
    at: Address  # with no box, it is about a whole section
    row: str  # what its row is called
    name: str  # that row's own name, or its number
    field: str
    message: str
    is_fault: bool

    @property
    def anchor(self) -> str:
        return str(self.at) or "steps"


def finding(fault: Fault, reading: DraftReading, language: str, *, is_fault: bool) -> Finding:
    """`language` is the one in which the draft is mostly written."""
    section, boxes = fault.section, boxes_of(fault.section)
    if section and fault.index is None:
        heading = said(SECTIONS[section].heading.plural)
        return Finding(Address(section, ""), "", "", heading, said(fault.message), is_fault)
    row = reading.rows[section][fault.index or 0]
    if option := OPTION_BOX.match(fault.field):  # the blank ones before it were not counted
        numbers = options_in(row)
        number = numbers[min(int(option[1]), len(numbers)) - 1]
        fault = replace(fault, field=f"choices_{number}_{fault.field[option.end() :]}")
    box = next((b for b in (fault.field, f"{fault.field}_{language}") if b in boxes), "")
    is_exact = box == fault.field  # a missing text is missing in no one language
    field = said(label_of(section, box, with_side=is_exact)) if box else ""
    if section == "steps" and box in ("name", "formula", ""):
        box, field = LINE, ""
    elif section and not box:
        box = next(iter(boxes))
    at, message = Address(section, row["id"], box), said(fault.message)
    if not section:
        return Finding(at, "", "", field, message, is_fault)
    name = row["boxes"].get("name", "").strip()[:30] or str((fault.index or 0) + 1)
    heading = said(SECTIONS[section].heading.singular)
    return Finding(at, heading, name, "" if field == heading else field, message, is_fault)

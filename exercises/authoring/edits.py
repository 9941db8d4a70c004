"""Changing one box or one row of a document, so that two tabs can write in it at once."""

import re
from collections.abc import Collection
from itertools import count
from typing import NamedTuple

from exercises.authoring import translations
from exercises.authoring.documents import (
    TICKED,
    UNTICKED,
    Document,
    Row,
    boxes_of,
    rows_of,
    text_in,
)
from exercises.authoring.merging import merged
from exercises.authoring.typed_numbers import unmarked
from exercises.authoring.undo import removed_row
from hydraulics.problems import messages as say
from hydraulics.problems.checks.faults import MAX_ROWS, MAX_TEXT
from hydraulics.problems.entries import Entry
from hydraulics.problems.notation import spelled_out
from hydraulics.problems.schema import SECTIONS, option_fields
from hydraulics.text import LANGUAGES, InputError

# A step's name and formula are typed as one line, and whether it is asked is one tick.
LINE, ASKED = "line", "asked"
LONGEST_BOX = 2 * MAX_TEXT  # with room for a text that has yet to be shortened

_SPARE_ROWS = 20  # likewise
_ADDRESS = re.compile(r"(?:([a-z]+)\.([a-z0-9-]{1,24})(?:\.|$))?(\w*)", re.ASCII)
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_SOURCES = ({"low", "high", "step"}, {"values"}, {"formula"})  # a given has just one
_MANY_LINES = (Entry.PROSE, Entry.GRID, Entry.SWAPS)
_FORMULAS = (Entry.FORMULA, Entry.POINTS, Entry.SWAPS)
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")


class Address(NamedTuple):
    """Of a box, or with no box of a row. The problem's own boxes have no section and no row."""

    section: str
    row: str
    box: str = ""

    def __str__(self) -> str:
        return ".".join(filter(None, self))

    @classmethod
    def read(cls, text: str) -> "Address":
        """Raises ValueError for what can be in no document."""
        if found := _ADDRESS.fullmatch(text):
            address = cls(*found.groups(""))
            known = not address.section or address.section in SECTIONS
            if known and (not address.box or address.box in boxes_in(address.section)):
                return address
        raise ValueError(text)


def boxes_in(section: str) -> Collection[str]:
    return [*boxes_of(section), *((LINE, ASKED) if section == "steps" else ())]


def find(document: Document, at: Address) -> Row | None:
    return next((row for row in rows_of(document, at.section) if row["id"] == at.row), None)


def shown(section: str, row: Row, box: str) -> str:
    """What the page has in this box."""
    boxes = row["boxes"]
    if box == ASKED:
        return UNTICKED if text_in(section, row, "role") == "working" else TICKED
    if box == LINE:
        parts = [boxes.get("name", ""), *([boxes["formula"]] if "formula" in boxes else [])]
        return _cleaned(section, box, boxes.get(LINE, " = ".join(parts)))
    return _cleaned(section, box, text_in(section, row, box))


def type_in(
    document: Document, at: Address, text: str, old: str | None, *, wins: bool
) -> str | None:
    """Put text in a box in the place of `old`, keeping what else has been changed there since.

    If the two changes clash, and this one is not said to win, nothing is done, and what the box
    holds is returned. Raises InputError past a limit.
    """
    text = _cleaned(at.section, at.box, text)
    if len(text) > LONGEST_BOX:
        raise InputError(say.TOO_LONG.format(n=MAX_TEXT))
    # Typing in a row that another tab has removed brings it back.
    row = find(document, at) or _inserted(
        document, at, removed_row(document, at.section, at.row) or _new_row(at)
    )
    now = shown(at.section, row, at.box)
    old = now if old is None else _cleaned(at.section, at.box, old)
    if now not in (old, text) and at.box not in row.get("guessed", ()):
        field = boxes_of(at.section).get(at.box)
        # Not formulas: two mends of one fault would make another.
        is_prose = field is not None and field.entry is Entry.PROSE
        both = merged(old[:LONGEST_BOX], text, now) if is_prose else None
        if both is None and now and not wins:
            return now
        text = text if both is None else both
    if at.box.startswith("statement_") and now != text:
        translations.note_change(document, at.box.removeprefix("statement_"), now, text)
    _drop_guesses(document, at, row)
    _put(at, row, text)
    return None


def add_row(document: Document, at: Address, after: str = "") -> Row:
    """Safe to repeat. With no row to follow, it goes last."""
    return find(document, at) or _inserted(document, at, _new_row(at), after)


def add_choice(document: Document, at: Address) -> None:
    """A new asked step, with room for its options. Safe to repeat."""
    if not find(document, at):
        rows = (row for section in say.QUANTITIES for row in rows_of(document, section))
        taken = {row["boxes"].get("name", "").strip() for row in rows}
        name = next(name for n in count(1) if (name := f"choice{n}") not in taken)
        boxes = {"name": name, "role": "asked", option_fields(1)["when"].name: ""}
        _inserted(document, at, {"id": at.row, "boxes": boxes})


def remove_row(document: Document, at: Address) -> None:
    if at.section and (row := find(document, at)):
        rows_of(document, at.section).remove(row)


def move_row(document: Document, at: Address, by: int) -> None:
    rows = rows_of(document, at.section)
    if row := find(document, at):
        place = rows.index(row)
        rows.insert(max(place + by, 0), rows.pop(place))


def _new_row(at: Address) -> Row:
    open_to_guesses = ("unit", "label_en", "label_ar") if at.section in ("givens", "steps") else ()
    return {"id": at.row, "boxes": {}, "guessed": list(open_to_guesses)}


def _inserted(document: Document, at: Address, row: Row, after: str = "") -> Row:
    rows, most = rows_of(document, at.section), MAX_ROWS[at.section]
    if len(rows) >= most + _SPARE_ROWS:
        raise InputError(say.TOO_MANY.format(n=most, section=SECTIONS[at.section].heading.plural))
    place = next((n for n, other in enumerate(rows, start=1) if other["id"] == after), len(rows))
    rows.insert(place, row)
    return row


def _cleaned(section: str, box: str, text: str) -> str:
    field = boxes_of(section).get(box)
    text = _UNSTORABLE.sub("", text).replace("\r\n", "\n").replace("\r", "\n")
    if not field or field.entry not in _MANY_LINES:
        text = text.replace("\n", " ")  # a browser would drop it, and join two words
    if field and field.is_text:
        return text
    has_names = box in (LINE, "name") or (field and field.entry in _FORMULAS)
    return spelled_out(unmarked(text)) if has_names else unmarked(text)


def _drop_guesses(document: Document, at: Address, row: Row) -> None:
    """What the author types overrules the guesses that went with it."""
    field, guessed = boxes_of(at.section).get(at.box), set(row.get("guessed", ()))
    overruled: set[str] = set()
    if field and field.is_text:
        # A guessed translation may now be false, and stays only for an author who can read it.
        unread = [side for side in LANGUAGES if not translations.statement_in(document, side)]
        overruled = {f"{field.name}_{side}" for side in unread if len(unread) < len(LANGUAGES)}
    elif at.section == "givens" and any(at.box in source for source in _SOURCES):
        overruled = {box for source in _SOURCES if at.box not in source for box in source}
        if at.box == "formula" and not row["boxes"].get("book"):
            overruled.add("unit")  # it was guessed from the name alone
    for box in guessed & overruled:
        row["boxes"].pop(box, None)
    row["guessed"] = sorted(guessed - overruled - {at.box})


def _put(at: Address, row: Row, text: str) -> None:
    boxes = row["boxes"]
    if at.box == ASKED:
        if text != shown(at.section, row, ASKED):
            boxes["role"] = "asked" if text == TICKED else "working"
    elif at.box == LINE:
        name, _, rest = text.partition("=")
        formula, *worked = _before_working(rest)
        result = worked[-1].strip() if worked else ""
        before = boxes.get(LINE, "").rpartition("=")[2].strip()
        boxes |= {LINE: text, "name": name.strip(), "formula": formula.strip()}
        if result != before and result.lstrip("-−")[:1].isdecimal():
            boxes["book"] = result  # as on the board: V = Q/A = 1.41 m/s
            row["guessed"] = [box for box in row.get("guessed", ()) if box != "book"]
        elif result != before == boxes.get("book"):
            del boxes["book"]
    else:
        boxes[at.box] = text
        if at.box in ("name", "formula"):
            boxes.pop(LINE, None)


def _before_working(text: str) -> list[str]:
    """A formula, and each thing that it is then said to equal."""
    if re.search(r"\bif\b", text):  # its = is a comparison
        return [text]
    for sign in _EQUALS.finditer(text):
        formula = text[: sign.start()]
        if formula.count("(") == formula.count(")"):
            return [formula, *text[sign.end() :].split("=")]
    return [text]

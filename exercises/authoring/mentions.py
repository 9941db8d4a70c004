"""The places where a document names one of its rows, which follow when that row is renamed."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from exercises.authoring.documents import Document, Row, boxes_of, rows_of
from exercises.authoring.edits import LINE, Address, find, shown
from hydraulics.problems.entries import Entry
from hydraulics.problems.formulas.functions import FUNCTIONS, WORDS, Solved
from hydraulics.problems.formulas.literals import BRACKETED
from hydraulics.problems.messages import QUANTITIES

_REMEMBERED = 5  # renames, for typing that crosses one on its way
_NAMING_A_QUANTITY = {("dimensions", "name"), ("tables", "step"), ("curves", "x"), ("curves", "y")}
_NAMING_A_QUANTITY |= {("labels", "shows")}
_FORMULAS = (Entry.FORMULA, Entry.POINTS, Entry.SWAPS, Entry.GRID)
_NAME = re.compile(r"[A-Za-z_]\w{0,29}|\d{1,6}", re.ASCII)
_SOLVED = "|".join(name for name, each in FUNCTIONS.items() if isinstance(each, Solved))
# In a formula: a part of the system inside its function, or else a name. A unit holds neither.
_MENTION = re.compile(
    rf"{BRACKETED}|°[CF]|\b((?:{_SOLVED})\s*\(\s*)(\w+)|(?<![\w.])([A-Za-z]\w*)", re.ASCII
)
_MARKUP = re.compile(r"\\.|\{[=\s\w]+\}|\$[^$]+\$")


def rename(document: Document, at: Address, old: str) -> None:
    """Make what named this row `old` name it as it is now, unless either name is another's."""
    row = find(document, at)
    new = row["boxes"].get("name", "").strip() if row else ""
    kin = next((k for k in (QUANTITIES, ("nodes",), ("pipes", "pumps")) if at.section in k), ())
    names = [r["boxes"].get("name", "").strip() for each in kin for r in rows_of(document, each)]
    stranded = document["memory"].setdefault("stranded", {})
    old = stranded.pop(key := f"{at.section}.{at.row}", old)
    if old in names or old in WORDS or not _is_name(old, at.section):
        return
    if names.count(new) != 1 or new in WORDS or not _is_name(new, at.section):
        stranded[key] = old  # until the row has a name that can be followed
        return
    is_quantity, formula = kin == QUANTITIES, partial(_renamed, at.section, old, new)
    renames = [*document["memory"].get("renames", ()), [at.section, old, new]]
    document["memory"]["renames"] = renames[-_REMEMBERED:]
    for section, other, box, text in list(_filled(document)):
        field = boxes_of(section)[box]
        names_a_node = at.section == "nodes" and box in ("start", "end")
        if field.entry in _FORMULAS:
            _set(other, box, formula(text))
        elif field.is_text:
            _set(other, box, _in_markup(text, formula))
        elif names_a_node or (is_quantity and (section, box) in _NAMING_A_QUANTITY):
            _set(other, box, new if text.strip() == old else text)


def caught_up(document: Document, at: Address, old: str, text: str) -> tuple[str, str]:
    """A formula as its page last saw it, and as typed, both with the renames that it has missed."""
    row, renames = find(document, at), document["memory"].get("renames", [])
    field = boxes_of(at.section).get(at.box)
    if row is None or (at.box != LINE and not (field and field.entry in _FORMULAS)):
        return old, text
    now = "".join(shown(at.section, row, at.box).split())
    for first in reversed(range(len(renames) + 1)):
        pair = old, text
        for section, was, name in renames[first:]:
            pair = _renamed(section, was, name, pair[0]), _renamed(section, was, name, pair[1])
        if "".join(pair[0].split()) == now:
            return shown(at.section, row, at.box), pair[1]
    return old, text


def _renamed(section: str, old: str, new: str, formula: str) -> str:
    def mention(found: re.Match[str]) -> str:
        function, part, name = found.groups()
        if section in QUANTITIES:
            return new if name == old else found[0]
        is_node = bool(function) and function.startswith(("head", "pressure"))
        return function + new if part == old and is_node == (section == "nodes") else found[0]

    return _MENTION.sub(mention, formula)


def write_out(document: Document, name: str, bare: str, with_symbol: str) -> None:
    """Put a fixed value in the place of a given's placeholders."""

    def fixed(markup: str) -> str:
        if markup[0] != "{" or markup.strip("{}= ") != name:
            return markup
        return with_symbol if "=" in markup else bare

    for section, row, box, text in list(_filled(document)):
        if boxes_of(section)[box].is_text:
            _set(row, box, _in_markup(text, fixed))


def _is_name(text: str, section: str) -> bool:
    """A pipe may be called 1, but a step that is would turn its mentions into numbers."""
    return bool(_NAME.fullmatch(text)) and (section not in QUANTITIES or text[0].isalpha())


def _in_markup(text: str, change: Callable[[str], str]) -> str:
    return _MARKUP.sub(lambda found: found[0] if found[0][0] == "\\" else change(found[0]), text)


def _filled(document: Document) -> Iterator[tuple[str, Row, str, str]]:
    for section, rows in document["rows"].items():
        for row in rows:
            yield from ((section, row, b, text) for b, text in row["boxes"].items() if b != LINE)


def _set(row: Row, box: str, text: str) -> None:
    if text != row["boxes"][box]:
        row["boxes"][box] = text
        if box == "formula":
            row["boxes"].pop(LINE, None)

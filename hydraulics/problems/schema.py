"""A problem's fields as a table, read off the classes in `definition` and their `captions`."""

import dataclasses
from collections.abc import Mapping
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

from hydraulics.problems.captions import CAPTIONS, HEADINGS
from hydraulics.problems.definition import Problem
from hydraulics.problems.entries import Caption, Entry, Heading, Since
from hydraulics.text import NO_TEXT, Text

_ENTRIES: dict[Any, Entry] = {
    str: Entry.NAME,
    Text: Entry.PHRASE,
    float | None: Entry.NUMBER,
    float: Entry.NUMBER,
    int: Entry.NUMBER,
    tuple[float, ...]: Entry.NUMBERS,
    tuple[tuple[str, str], ...]: Entry.SWAPS,
    bool: Entry.TICK,
}
_BLANKS: dict[Entry, Any] = {Entry.PHRASE: NO_TEXT, Entry.PROSE: NO_TEXT, Entry.SWAPS: ()}


@dataclasses.dataclass(frozen=True)
class Field:
    name: str
    entry: Entry
    default: Any  # if it is required, its value while it is still blank
    required: bool
    options: Mapping[Any, Text]
    since: int
    caption: Caption

    @property
    def is_text(self) -> bool:
        """Whether it has a side for each language."""
        return self.entry in (Entry.PHRASE, Entry.PROSE)


class Section(NamedTuple):
    """A list of rows. A row that is a bare formula has the one field `formula`, and no `record`."""

    name: str
    record: type | None
    fields: Mapping[str, Field]
    heading: Heading


def _field(section: str, name: str, hint: Any, default: Any) -> Field:
    kind, *marks = get_args(hint) if get_origin(hint) is Annotated else (hint,)
    caption = CAPTIONS[section][name]
    options = next((mark for mark in marks if isinstance(mark, Mapping)), {})
    if get_origin(kind) is Literal:
        options = {option: caption.options[option] for option in get_args(kind)}
    entry = next((mark for mark in marks if isinstance(mark, Entry)), None)
    entry = entry or (Entry.CHOICE if options else _ENTRIES[kind])
    since = next((mark.format for mark in marks if isinstance(mark, Since)), 1)
    required = default is dataclasses.MISSING
    default = _BLANKS.get(entry, "") if required else default
    return Field(name, entry, default, required, options, since, caption)


def _fields(section: str, record: type) -> dict[str, Field]:
    hints = get_type_hints(record, include_extras=True)
    return {
        each.name: _field(section, each.name, hints[each.name], each.default)
        for each in dataclasses.fields(record)
        if section or each.name not in HEADINGS
    }


def _section(name: str) -> Section:
    row = get_args(get_type_hints(Problem, include_extras=True)[name])[0]
    if isinstance(row, type):
        return Section(name, row, _fields(name, row), HEADINGS[name])
    bare = _field(name, "formula", row, dataclasses.MISSING)
    return Section(name, None, {"formula": bare}, HEADINGS[name])


FIELDS = _fields("", Problem)
SECTIONS = {name: _section(name) for name in HEADINGS}


def fields_of(section: str) -> Mapping[str, Field]:
    """With "", the problem's own."""
    return SECTIONS[section].fields if section else FIELDS

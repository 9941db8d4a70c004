"""A problem's fields as a table, read off the classes in `definition` and their `captions`."""

import dataclasses
from collections.abc import Iterator, Mapping
from functools import cache
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

from hydraulics.problems.captions import CAPTIONS, HEADINGS
from hydraulics.problems.definition import MAX_OPTIONS, Option, Problem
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


OPTION_FIELDS = _fields("options", Option)


def fields_of(section: str) -> Mapping[str, Field]:
    """With "", the problem's own; with "options", those of each option of a choice."""
    if section == "options":
        return OPTION_FIELDS
    return SECTIONS[section].fields if section else FIELDS


@cache
def option_fields(number: int) -> Mapping[str, Field]:
    """Those of one option, from 1, as if they were its step's: `when` is `choices_2_when`."""
    return {
        name: dataclasses.replace(field, name=f"choices_{number}_{name}")
        for name, field in OPTION_FIELDS.items()
    }


@cache
def flat_fields(section: str) -> Mapping[str, Field]:
    """With every option that a step can have in the place of its `choices`."""
    own = fields_of(section)
    flat = {name: field for name, field in own.items() if field.entry is not Entry.OPTIONS}
    for number in range(1, MAX_OPTIONS + 1) if len(flat) < len(own) else ():
        flat |= {field.name: field for field in option_fields(number).values()}
    return flat


def entries(section: str, row: object) -> Iterator[tuple[Field, Any]]:
    """Each of a row's flat fields, with its value."""
    for name, field in fields_of(section).items():
        value: Any = row if isinstance(row, str) else getattr(row, name)
        if field.entry is not Entry.OPTIONS:
            yield field, value
            continue
        for number, option in enumerate(value, start=1):
            yield from ((f, getattr(option, n)) for n, f in option_fields(number).items())


def all_entries(problem: Problem) -> Iterator[tuple[str, int | None, Field, Any]]:
    """Of the whole problem, each after its section and its row's index."""
    yield from (("", None, field, value) for field, value in entries("", problem))
    for section in SECTIONS:
        for index, row in enumerate(getattr(problem, section)):
            yield from ((section, index, field, value) for field, value in entries(section, row))

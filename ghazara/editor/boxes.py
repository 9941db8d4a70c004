"""A draft's boxes as HTML, from the schema.

A refresh draws every one of several hundred, which templates would take too long to do.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cache
from html import escape
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from exercises.authoring.documents import OPTION_BOX, TICKED, Row, boxes_of
from exercises.authoring.edits import ASKED, LINE, Address, shown
from exercises.language import active_language
from hydraulics.problems.entries import Entry
from hydraulics.problems.solutions.words import ATTRIBUTES
from hydraulics.text import Text

PICTURE = Address("", "", "picture")

_SIDES = {"en": Text("in English", "بالإنجليزية"), "ar": Text("in Arabic", "بالعربية")}
_AS_TYPED = 'dir="ltr" spellcheck="false" autocapitalize="off"'
_LINES = {Entry.PROSE: 2, Entry.SWAPS: 2, Entry.GRID: 6}
_OWN = {
    LINE: (Entry.FORMULA, Text("Line of the solution", "سطر من الحل")),
    ASKED: (Entry.TICK, Text("Asked", "مطلوب")),
}


@dataclass(frozen=True)
class Boxes:
    unsaved: Mapping[Address, str]  # typing that is shown in place of what is stored
    faulty: Collection[Address]
    examples: Mapping[Address, str]  # shown in an empty box
    fixed: Collection[Address]
    offered: Mapping[Address, Mapping[str, Text]]  # in place of the schema's own options

    def html(self, section: str, row: Row, names: Collection[str]) -> SafeString:
        language = active_language()
        return mark_safe("".join(self._box(section, row, name, language) for name in names))

    def _box(self, section: str, row: Row, box: str, language: str) -> str:
        at = Address(section, row["id"], box)
        entry, label, explanation, attributes = _fixed(section, box, language)
        name, text = str(at), self.unsaved.get(at)
        text = shown(section, row, box) if text is None else text
        attributes += f' id="{name}" name="{name}"'
        if at in self.faulty:
            attributes += f' aria-invalid="true" aria-describedby="findings-{said_at(at)}"'
        if box in row.get("guessed", ()):
            attributes += " data-guessed"
        if at in self.fixed:
            attributes += " readonly"
        if example := self.examples.get(at):
            attributes += f' placeholder="{escape(example)}"'
        label = f'<label for="{name}">{label}</label>'
        if entry is Entry.TICK:
            tick = f'<input type="checkbox" {attributes}{" checked" * (text == TICKED)}>'
            control = tick + label
        elif entry is Entry.CHOICE:
            options = _options(
                self.offered.get(at) or boxes_of(section)[box].options, text, language
            )
            control = f"{label}<select {attributes}>{options}</select>"
        elif entry in _LINES:
            # A browser drops one line break after the tag.
            control = (
                f'{label}<textarea rows="{_LINES[entry]}" {attributes}>\n{escape(text)}</textarea>'
            )
        else:
            control = f'{label}<input type="text" {attributes} value="{escape(text)}">'
        return f'<div class="field {entry.name.lower()} of-{box}">{control}{explanation}</div>'


def said_at(at: Address) -> Address:
    """Where a box's faults are listed: with its row, but the picture's beside the picture."""
    return PICTURE if not at.section and at.box.startswith("picture") else at._replace(box="")


def label_of(section: str, box: str, *, with_side: bool = True) -> Text:
    field = boxes_of(section)[box]
    label = field.caption.label
    if option := OPTION_BOX.match(box):
        label = label.format(n=option[1])
    return label.then(_SIDES[box.rpartition("_")[2]]) if field.is_text and with_side else label


@cache
def _fixed(section: str, box: str, language: str) -> tuple[Entry, str, str, str]:
    """What is the same in every row: the entry, the label, the help and some attributes."""
    if box in _OWN:
        entry, words = _OWN[box]
        return entry, escape(words[language]), "", f'autocomplete="off" {_AS_TYPED}'
    field = boxes_of(section)[box]
    label, explanation = label_of(section, box)[language], escape(field.caption.help[language])
    attributes = _AS_TYPED
    if field.is_text:
        attributes = ATTRIBUTES[box.rpartition("_")[2]].lstrip()
    elif field.entry in (Entry.CHOICE, Entry.TICK):
        attributes = ""
    if box == "unit":
        attributes += ' list="units"'
    elif (section, box) == ("labels", "shows"):
        attributes += ' list="quantities"'
    if explanation and section and not field.caption.folded:  # a row has no room for it
        attributes, explanation = f'{attributes} title="{explanation}"', ""
    explanation = explanation and f"<small>{explanation}</small>"
    return field.entry, escape(label), explanation, f'autocomplete="off" {attributes}'


def _options(offered: Mapping[Any, Text], chosen: str, language: str) -> str:
    options = {str(value): words[language] for value, words in offered.items()}
    options.setdefault(chosen, chosen)
    return "".join(
        f'<option value="{escape(value)}"{" selected" * (value == chosen)}>{escape(words)}</option>'
        for value, words in options.items()
    )

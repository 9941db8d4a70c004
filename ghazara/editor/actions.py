"""What the editor's page sends: boxes that were typed in, and buttons that were pressed."""

import json
from collections.abc import Collection
from contextlib import nullcontext, suppress
from dataclasses import dataclass, field
from typing import Any

from exercises.authoring import edits, mentions, translations
from exercises.authoring.documents import Document, is_blank, read_document
from exercises.authoring.edits import Address
from exercises.authoring.undo import removed_row, undo, undoable
from exercises.authoring.writers import is_alone_since
from ghazara.editor import autofill, lettered, picture, scene_picker
from ghazara.editor.guesses.layouts import LAYOUTS
from hydraulics.problems.notation import quantity_text, spelled_out, symbol_text
from hydraulics.text import InputError, Text
from hydraulics.units import unit

MOST_ACTIONS = 200  # in one request
_REMEMBERED = 2 * MOST_ACTIONS
_FEW_WORDS = 8
# The verbs that act on a row or a box, and so must name one.
_ON_A_ROW = ("add", "remove", "up", "down")
_ON_A_BOX = ("type", "leave", "paste")
_ON_THE_DRAFT = (
    "layout",
    "given",
    "choice",
    "parts",
    "undo",
    "agree",
    "picture",
    *scene_picker.VERBS,
)
ON_THE_PROBLEM = ("audit", "publish", "share", "unshare", "retire", "reinstate")

_BROUGHT_BACK = Text(
    "The row that you typed in had been removed elsewhere. It is back, at the end of its list.",
    "كان الصف الذي كتبت فيه قد حُذف من مكان آخر، فأُعيد إلى آخر قائمته.",
)


@dataclass(frozen=True)
class Action:
    """Its `id` lets it be sent again, when its reply was lost, and take effect only once."""

    id: str
    verb: str
    at: Address
    value: str
    # What a typed box held when it was drawn, and then each text sent since, by its action's id.
    seen: tuple[tuple[str, str], ...]
    writes: int  # how many the draft had had when that box was drawn

    def replaces(self, done: Collection[str]) -> str | None:
        """The last text in its box that both the page and the draft have had; None for any."""
        return next((text for key, text in reversed(self.seen) if not key or key in done), None)

    @property
    def number(self) -> int:
        """Its value, where that names something by number; otherwise 0, which names nothing."""
        return int(self.value) if self.value.isdecimal() and len(self.value) < 18 else 0


@dataclass(frozen=True)
class Held:
    """Typing that was not saved. It stays on the page until its author settles it."""

    action: Action
    theirs: str = ""  # what another tab put in the box
    refusal: Text | None = None


@dataclass
class Outcome:
    held: list[Held] = field(default_factory=list)
    notices: list[str | Text] = field(default_factory=list)


def read_actions(text: str) -> list[Action]:
    """Raises ValueError for anything that the page would not send."""
    sent = json.loads(text)
    if not isinstance(sent, list) or len(sent) > MOST_ACTIONS:
        raise ValueError("not a short list")
    return [_action(each) for each in sent]


def _action(sent: Any) -> Action:
    match (
        {"at": "", "value": "", "seen": [], "writes": 0, **sent} if isinstance(sent, dict) else None
    ):
        case {
            "id": str(key),
            "verb": str(verb),
            "at": str(at),
            "value": str(value),
            "seen": list(seen),
            "writes": int(writes),
        }:
            address = Address.read(at)
            suits = {
                **dict.fromkeys(_ON_A_ROW, bool(address.section)),
                **dict.fromkeys(_ON_A_BOX, bool(address.box)),
                **dict.fromkeys((*_ON_THE_DRAFT, *ON_THE_PROBLEM), True),
                "paste": address.box.startswith("statement_"),
                "layout": value in LAYOUTS,
                "given": value.isascii() and value.isidentifier() and len(value) <= 30,
            }
            is_text = all(
                isinstance(each, list) and [*map(type, each)] == [str, str] for each in seen
            )
            if suits.get(verb) and is_text and key.isascii() and key.isalnum() and len(key) <= 24:
                value = value.encode(errors="ignore").decode()  # half of a surrogate pair
                return Action(key, verb, address, value, tuple(map(tuple, seen)), writes)
    raise ValueError("not an action")


def carry_out(
    document: Document, page: str, actions: list[Action], outcome: Outcome
) -> list[Action]:
    """Do those that change the document. Returns the rest, but for any that were done before."""
    done: list[str] = document["memory"].setdefault("done", [])
    fresh = [action for action in actions if action.id not in done]
    edited = []
    for action in fresh:
        try:
            if action.verb != "type":
                outcome.notices += _press(document, action)
            elif theirs := _type(document, page, action, outcome):
                outcome.held.append(Held(action, theirs))
                continue
        except InputError as error:
            if action.verb == "type":
                outcome.held.append(Held(action, refusal=error.text))
                continue
            outcome.notices.append(error.text)
        done.append(action.id)
        edited += [action.at] if action.verb not in ON_THE_PROBLEM else []
    del done[:-_REMEMBERED]
    if edited:
        autofill.fill(document, edited)
    return [action for action in fresh if action.verb in ON_THE_PROBLEM]


def _type(document: Document, page: str, action: Action, outcome: Outcome) -> str | None:
    at = action.at
    if not edits.find(document, at) and removed_row(document, at.section, at.row):
        outcome.notices.append(_BROUGHT_BACK)
    old, text = action.replaces(document["memory"]["done"]), action.value
    if old is not None:
        old, text = mentions.caught_up(document, at, old, text)
    # With no other writer, whatever has changed the box was this page's own paste or guess.
    wins = is_alone_since(document, page, action.writes)
    # A browser's own undo does not outlast a refresh that rewrites the box.
    with undoable(document, "retype") if _wipes_question(document, at, text) else nullcontext():
        return edits.type_in(document, at, text, old, wins=wins)


def _wipes_question(document: Document, at: Address, text: str) -> bool:
    if not at.box.startswith("statement_"):
        return False
    words = translations.statement_in(document, at.box.removeprefix("statement_")).split()
    lost = set(words).difference(text.split())
    return len(lost) > _FEW_WORDS or sum("{" in word for word in lost) > 1


def _press(document: Document, action: Action) -> list[Text]:
    """Returns what the author should be told."""
    at, value = action.at, action.value
    match action.verb:
        case "add":
            edits.add_row(document, at, after=value)
        case "up" | "down":
            edits.move_row(document, at, -1 if action.verb == "up" else 1)
        case "remove":
            _remove(document, at)
        case "leave":
            _leave(document, at, value)
        case "paste":
            with undoable(document, "paste"):
                return autofill.take_question(document, at.box.removeprefix("statement_"))
        case "layout":
            with undoable(document, "layout"):
                return autofill.take_layout(document, value)
        case "given":
            autofill.take_given(document, value)
        case "parts":
            with undoable(document, "parts"):
                lettered.take_parts(document)
        case "choice":
            edits.add_choice(document, Address("steps", action.id.lower()))
        case "picture":
            with undoable(document, "picture"):
                return picture.press(document, value)
        case "undo":
            undo(document, action.number)
        case "agree":
            translations.agree(document)
        case verb if verb in scene_picker.VERBS:
            with undoable(document, "scene"):
                return scene_picker.press(document, verb, value)
    return []


def _leave(document: Document, at: Address, before: str) -> None:
    """The author has finished with a box that held `before`."""
    translations.note_leaving(document)
    autofill.reopen(document, at)
    autofill.spell_unit(document, at)
    if (row := edits.find(document, at)) and at.box in ("name", edits.LINE):
        name, _, formula = spelled_out(before).partition("=")
        # A line with a new formula as well is another step, not the same one renamed.
        if formula.split() == edits.shown(at.section, row, at.box).partition("=")[2].split():
            mentions.rename(document, at, name.strip())


def _remove(document: Document, at: Address) -> None:
    row = edits.find(document, at)
    if row is None or is_blank(at.section, row):
        edits.remove_row(document, at)
        return
    with undoable(document, "remove"):
        if at.section == "givens":
            reading = read_document(document)
            given = reading.problem.givens[reading.rows["givens"].index(row)]
            twins = [other for other in reading.problem.givens if other.name == given.name]
            if given.book is not None and len(twins) == 1:  # the question gets its number back
                with suppress(InputError):
                    value = quantity_text(given, unit(given.unit).to_si(given.book))
                    mentions.write_out(
                        document, given.name, value, f"{symbol_text(given)} = {value}"
                    )
        edits.remove_row(document, at)

"""Taking back a removal, a paste or a replacement, without what has been typed since."""

from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from typing import Any, NamedTuple

from exercises.authoring.documents import Document, Row
from exercises.authoring.merging import merged
from hydraulics.text import InputError, Text

_KEPT = 10
_REWRITTEN = Text(
    "That can no longer be undone, because the question has been rewritten since. Remove a given "
    "to put its number back.",
    "لم يعد التراجع ممكنًا، لأن السؤال أُعيدت كتابته بعد ذلك. احذف المعطى ليعود عدده إلى النص.",
)


class Undoable(NamedTuple):
    number: int
    action: str


@contextmanager
def undoable(document: Document, action: str) -> Iterator[None]:
    """Remember what the block does to the document's rows."""
    before = deepcopy(document["rows"])
    yield
    changes = []
    for section, rows in document["rows"].items():
        old = {row["id"]: row for row in before.get(section, ())}
        new = {row["id"]: row for row in rows}
        if list(old.values()) != rows:
            changed = [key for key in old | new if old.get(key) != new.get(key)]
            pairs = {key: [old.get(key), deepcopy(new.get(key))] for key in changed}
            changes.append({"section": section, "order": list(old), "rows": pairs})
    if changes:
        memory = document["memory"]
        memory["undoable"] = number = memory.get("undoable", 0) + 1
        done = {"number": number, "action": action, "changes": changes}
        memory["undo"] = [*memory.get("undo", ()), done][-_KEPT:]


def last_undoable(document: Document) -> Undoable | None:
    done = document["memory"].get("undo")
    return Undoable(done[-1]["number"], done[-1]["action"]) if done else None


def undo(document: Document, number: int) -> None:
    """Does nothing unless that is still the last, so a second tab cannot undo something else."""
    if not (last := last_undoable(document)) or last.number != number:
        return
    sections, is_whole = deepcopy(document["rows"]), True
    for change in document["memory"]["undo"].pop()["changes"]:
        rows = sections.setdefault(change["section"], [])
        for key, (old, new) in change["rows"].items():
            now = next((row for row in rows if row["id"] == key), None)
            if now is None:
                rows += [old] if old and not new else []
            elif old and new:
                is_whole &= _revert(now, old, new, last.action == "retype")
            elif new and now["boxes"] == new["boxes"]:
                rows.remove(now)
        _reorder(rows, change["order"])
    if last.action == "paste" and not is_whole:  # it would leave placeholders with no givens
        raise InputError(_REWRITTEN)
    document["rows"] = sections


def forget(document: Document) -> None:
    document["memory"].pop("undo", None)


def removed_row(document: Document, section: str, key: str) -> Row | None:
    """As it was when it was last removed, if that is still remembered."""
    for done in reversed(document["memory"].get("undo", ())):
        for change in done["changes"]:
            if change["section"] == section and (old := change["rows"].get(key, [None])[0]):
                row: Row = deepcopy(old)
                return row
    return None


def _revert(now: Row, old: Any, new: Any, is_rescue: bool) -> bool:
    """Whether every box could go back."""
    guessed, is_whole = set(now.get("guessed", ())), True
    for box in old["boxes"].keys() | new["boxes"].keys():
        was, became, text = (row["boxes"].get(box) for row in (old, new, now))
        if text == became or (box in guessed and was != became):
            now["boxes"].pop(box, None)
            now["boxes"] |= {} if was is None else {box: was}
            guessed = guessed - {box} | ({box} & set(old.get("guessed", ())))
        elif box.startswith("statement_"):
            both = merged(became or "", text or "", was or "")
            if both is None and is_rescue:  # its author can choose between the two
                both = f"{was}\n{text}"
            now["boxes"] |= {} if both is None else {box: both}
            is_whole &= both is not None
    now["guessed"] = sorted(guessed)
    return is_whole


def _reorder(rows: list[Row], order: list[str]) -> None:
    """A row that has been added since stays after the one that it follows."""
    places: dict[str, int] = {}
    place = -1
    for row in rows:
        places[row["id"]] = place = order.index(row["id"]) if row["id"] in order else place
    rows.sort(key=lambda row: places[row["id"]])

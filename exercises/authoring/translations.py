"""Noticing that a statement has changed in one of its languages and not in the other."""

from exercises.authoring.documents import Document, own_row
from hydraulics.text import LANGUAGES


def note_change(document: Document, language: str, old: str, new: str) -> None:
    memory = document["memory"]
    ahead, before = memory.get("ahead") or ("", "")
    if memory.get("translating") == language:
        return
    if not old.strip() or ahead not in ("", language):
        agree(document)
        memory["translating"] = language  # until its author leaves the box
    elif ahead and new.split() == before.split():
        agree(document)
    elif not ahead and new.split() != old.split() and _has_both(document):
        agree(document)
        memory["ahead"] = [language, old]


def note_leaving(document: Document) -> None:
    document["memory"].pop("translating", None)


def agree(document: Document) -> None:
    note_leaving(document)
    document["memory"].pop("ahead", None)


def changed_alone(document: Document) -> str:
    """The language that the other has not followed; "" if there is none."""
    ahead = document["memory"].get("ahead")
    return str(ahead[0]) if ahead and _has_both(document) else ""


def statement_in(document: Document, language: str) -> str:
    return own_row(document)["boxes"].get(f"statement_{language}", "").strip()


def _has_both(document: Document) -> bool:
    return all(statement_in(document, side) for side in LANGUAGES)

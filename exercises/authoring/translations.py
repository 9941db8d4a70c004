"""Noticing that a statement has changed in one of its languages and not in the other."""

from exercises.authoring.documents import Document, own_row
from hydraulics.text import LANGUAGES


def note_change(document: Document, language: str, old: str, new: str) -> None:
    memory = document["memory"]
    ahead, before = memory.get("ahead", ("", ""))
    if ahead != language and statement_in(document, ahead).split() == before.split():
        ahead = ""  # that change has been taken back
    if new.split() == old.split() or language in (ahead, memory.get("translating")):
        return
    if ahead or not old.strip():
        agree(document)
        memory["translating"] = language  # until its author leaves the box
    elif _has_both(document):
        agree(document)
        memory["ahead"] = [language, old]


def note_leaving(document: Document) -> None:
    document["memory"].pop("translating", None)


def agree(document: Document) -> None:
    note_leaving(document)
    document["memory"].pop("ahead", None)


def changed_alone(document: Document) -> str:
    """The language that the other has not followed; "" if there is none."""
    language, before = document["memory"].get("ahead", ("", ""))
    is_changed = language and statement_in(document, language).split() != before.split()
    return str(language) if is_changed and _has_both(document) else ""


def statement_in(document: Document, language: str) -> str:
    return own_row(document)["boxes"].get(f"statement_{language}", "").strip()


def _has_both(document: Document) -> bool:
    return all(statement_in(document, side) for side in LANGUAGES)

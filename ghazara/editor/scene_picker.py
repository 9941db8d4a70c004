"""Choosing a ready scene in the editor, and binding its sizes to the draft's givens."""

from collections.abc import Callable
from typing import Any

from exercises.authoring.documents import Document, Row, own_row
from hydraulics.problems import Problem
from hydraulics.text import Text

VERBS = ("scene",)
SECTIONS = ("bindings", "sketch")  # which its template shows, as it does the problem's `scene`


def press(document: Document, verb: str, value: str) -> list[Text]:
    """Returns what the author should be told. Raises InputError for a value that does not suit."""
    own_row(document)["boxes"]["scene"] = value
    return []


def context(
    document: Document,
    problem: Problem,
    section: Callable[[str], dict[str, Any]],
    row: Callable[[str, Row], dict[str, Any]],
) -> dict[str, Any]:
    """Of `scene.html`. `section` and `row` give the contexts of `fold.html` and `row.html`."""
    return {"sections": [section(name) for name in SECTIONS]}

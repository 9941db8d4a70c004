"""Choosing a ready scene in the editor, and binding its sizes to the draft's givens."""

from collections.abc import Callable, Iterable
from functools import cache
from html import escape
from typing import Any

from django.utils.safestring import SafeString, mark_safe

from exercises.authoring.documents import Document, Row, own_row, read_document, rows_of, text_in
from exercises.language import active_language, said
from ghazara.editor.guesses.bindings import guessed
from hydraulics.problems import Problem
from hydraulics.problems.short_names import unused
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.records import USAGES
from hydraulics.text import InputError, Text

VERBS = ("scene", "bind")
SECTIONS = ("bindings", "sketch")  # which its template shows, as it does the problem's `scene`

_UNKNOWN = Text("There is no such scene.", "لا يوجد مشهد بهذا الاسم.")
_NO_GUESS = Text(
    "No given or asked step suits the empty sizes. Type a name in any that you want labelled.",
    "لا معطى ولا خطوة مطلوبة تناسب الأبعاد الفارغة. اكتب اسمًا في كل بعد تريد تسميته.",
)
_ORIGIN = Text("In this scene the point 0, 0 is {origin}.", "نقطة الأصل في هذا المشهد: {origin}.")
_WORDS = {
    "choose": Text("Choose a ready scene", "اختر مشهدًا جاهزًا"),
    "change": Text("Change the scene", "غيّر المشهد"),
    "hint": Text(
        "It is drawn to each student’s numbers, and takes the place of a pipe system’s figure.",
        "يُرسم المشهد بأرقام كل طالب، ويحل محل شكل منظومة الأنابيب.",
    ),
    "covered": Text(
        "While the problem has a picture, students see that, and not the scene or the shapes.",
        "ما دامت للمسألة صورة فهي التي يراها الطلاب، لا المشهد ولا الأشكال.",
    ),
    "none": Text("No scene", "دون مشهد"),
    "guess": Text("Guess the empty sizes", "خمّن الأبعاد الفارغة"),
}


def press(document: Document, verb: str, value: str) -> list[Text]:
    """Returns what the author should be told. Raises InputError for a value that does not suit.

    `scene` chooses one, or none. `bind` gives the size that it names a box, or guesses them all.
    """
    name = _chosen(document)
    if verb == "scene":
        if value and value not in scenes.names():
            raise InputError(_UNKNOWN)
        if value != name:
            _change(document, name, value)
    elif name in scenes.names():  # or else another tab has since taken it away
        sizes = scenes.load(name).sizes
        _add_rows(document, [key for key in sizes if value in ("", key)])
        if not value and not _guess(document, scenes.load(name)):
            return [_NO_GUESS]
    return []


def _chosen(document: Document) -> str:
    return text_in("", own_row(document), "scene").strip()


def _size_in(row: Row) -> str:
    return text_in("bindings", row, "size").strip()


def _formula_in(row: Row) -> str:
    return text_in("bindings", row, "formula").strip()


def _change(document: Document, old: str, new: str) -> None:
    """What the author has typed for a size stays, if the new scene has the same size."""
    before, after = (scenes.load(n).sizes if n in scenes.names() else {} for n in (old, new))
    own_row(document)["boxes"]["scene"] = new
    document["rows"]["bindings"] = [
        row
        for row in rows_of(document, "bindings")
        if (key := _size_in(row)) in after
        and before.get(key, after[key]).unit == after[key].unit
        and "formula" not in row.get("guessed", ())
    ]
    if new:
        _add_rows(document, after)
        _guess(document, scenes.load(new))


def _add_rows(document: Document, sizes: Iterable[str]) -> None:
    rows = rows_of(document, "bindings")
    for key in sizes:
        if key not in map(_size_in, rows):
            # The same in every tab and every scene, so that typing finds the size it was meant for.
            row_id = unused(key.replace("_", "-"), {row["id"] for row in rows}.__contains__)
            rows.append({"id": row_id, "boxes": {"size": key}})


def _guess(document: Document, scene: scenes.Scene) -> bool:
    rows = rows_of(document, "bindings")
    bound = {_size_in(row): formula for row in rows if (formula := _formula_in(row))}
    found = guessed(scene, read_document(document).problem, bound)
    for row in rows:
        if name := found.get(_size_in(row)):
            row["boxes"]["formula"], row["guessed"] = name, ["formula"]
    return bool(found)


def context(
    document: Document,
    problem: Problem,
    section: Callable[[str], dict[str, Any]],
) -> dict[str, Any]:
    """Of `scene.html`. `section` gives the context of `fold.html`."""
    name, shapes, bindings = _chosen(document), section("sketch"), section("bindings")
    scene = scenes.load(name) if name in scenes.names() else None
    for stored, shape in zip(rows_of(document, "sketch"), shapes["rows"], strict=True):
        if usage := USAGES.get(text_in("sketch", stored, "kind")):
            _mark(shape, "points", f'placeholder="{escape(usage.example)}"')
        _mark(shape, "shows", 'list="quantities"')
    boxes: dict[str, dict[str, Any]] = {}
    strays = []
    for stored, binding in zip(rows_of(document, "bindings"), bindings["rows"], strict=True):
        if scene and (key := _size_in(stored)) in scene.sizes and key not in boxes:
            boxes[key] = _mark(binding, "formula", 'list="quantities"')
        else:
            strays.append(binding)
    if scene:
        shapes["help"] += " " + said(_ORIGIN.format(origin=scene.origin))
    sizes = scene.sizes if scene else {}
    return {
        "name": name,
        "title": scene and said(scene.title),
        "words": {key: said(words) for key, words in _WORDS.items()},
        "is_covered": bool(problem.picture and (name or problem.sketch)),
        "gallery": _gallery(active_language()),
        "sizes": [(said(size.label), boxes[key]) for key, size in sizes.items() if key in boxes],
        "missing": [(key, said(size.label)) for key, size in sizes.items() if key not in boxes],
        "bindings": bindings | {"rows": strays},
        "shapes": shapes,
        "quantities": list(problem.quantities) if scene or shapes["rows"] else [],
    }


def _mark(row: dict[str, Any], box: str, attribute: str) -> dict[str, Any]:
    """Give one of a row's shown boxes a further attribute."""
    named = f' name="{row["at"]}.{box}"'
    shown: SafeString = row["shown"]
    row["shown"] = mark_safe(shown.replace(named, f"{named} {attribute}"))
    return row


@cache
def _gallery(language: str) -> list[tuple[str, str]]:
    return [(name, scene.title[language]) for name, scene in scenes.in_order().items()]

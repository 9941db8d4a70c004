"""An author's own picture in the editor: uploading it, putting it in a draft, and its boxes.

An upload only stores the picture and names it. The page then sends that name as an action, which
is saved, sent again and undone like any other.
"""

from typing import Any

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, JsonResponse
from django.views.decorators.http import require_POST

from exercises.authoring import pictures
from exercises.authoring.documents import Document, own_row, rows_of
from exercises.language import said
from ghazara.editor.boxes import Boxes
from ghazara.pages.figures import picture_address
from hydraulics.problems import Problem
from hydraulics.problems.picture import decoding
from hydraulics.problems.picture.content import MISSING, size_of
from hydraulics.text import LANGUAGES, InputError, Text

_LABELS_STAY = Text(
    "The labels have stayed where they were. Check that they suit the new picture.",
    "بقيت التسميات في مواضعها. تأكد من أنها تناسب الصورة الجديدة.",
)


@require_POST
def upload(request: HttpRequest) -> JsonResponse:
    """The body is the picture's file."""
    if not any(request.user.has_perm(f"exercises.{to}_template") for to in ("add", "change")):
        raise PermissionDenied
    try:
        # Django has already consumed the body of a form.
        content = b"" if request.content_type == "multipart/form-data" else request.body
        name = pictures.keep(decoding.rewritten(content))
    except InputError as error:
        return JsonResponse({"refusal": said(error.text)}, status=422)
    pictures.sweep()
    return JsonResponse({"picture": name})


def press(document: Document, name: str) -> list[Text]:
    """Put a stored picture in the draft. With no name, remove the picture and all about it."""
    boxes = own_row(document)["boxes"]
    if not name:
        for box in [box for box in boxes if box.startswith("picture")]:
            del boxes[box]
        rows_of(document, "labels").clear()
        return []
    if not size_of(name):
        raise InputError(MISSING)
    before, boxes["picture"] = boxes.get("picture"), pictures.keep(name)
    return [_LABELS_STAY] if before not in (None, name) and rows_of(document, "labels") else []


def context(document: Document, problem: Problem, boxes: Boxes, language: str) -> dict[str, Any]:
    """Of `picture.html`. `language` is the one in which the draft is mostly written."""
    own, size = own_row(document), size_of(problem.picture)
    sides = sorted(LANGUAGES, key=lambda side: side != language)
    labelled = {label.shows for label in problem.labels}
    offered = {name: each.label[language][:40] for name, each in problem.quantities.items() if name}
    working = {step.name for step in problem.steps if not step.is_asked}
    return {
        "name": problem.picture,
        "size": size,
        "address": size and picture_address(problem.picture),
        "is_begun": bool(
            problem.picture or problem.picture_description or rows_of(document, "labels")
        ),
        "hides_figure": bool(size and (problem.scene or problem.sketch or problem.nodes)),
        "description": boxes.html("", own, [f"picture_description_{side}" for side in sides]),
        "quantities": list(offered.items()),
        "next": next((name for name in offered if name not in labelled | working), ""),
        "max_bytes": decoding.MAX_BYTES,
        "megabytes": decoding.MAX_BYTES // 10**6,
        "too_large": said(decoding.TOO_LARGE),
    }

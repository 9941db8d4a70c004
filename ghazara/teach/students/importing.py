"""Importing a roster. The preview carries the rows, signed, so nothing is kept until confirmed."""

from collections import Counter
from collections.abc import Sequence
from typing import Any, cast

from django.contrib import messages
from django.contrib.auth.models import User
from django.core import signing
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from exercises import enrolling
from exercises.language import active_language
from exercises.models import Course, Enrolment
from exercises.rosters import MAX_BYTES, read_roster
from ghazara.course_pages import course_view, page
from ghazara.teach.students import slips
from hydraulics.text import InputError


def _salt(course: Course) -> str:
    return f"roster {course.pk}"


def _rows(packed: Sequence[Any]) -> list[Enrolment]:
    return [enrolling.details(*student) for student in packed]


def _groups(lines: Sequence[enrolling.Line]) -> list[dict[str, Any]]:
    titles = {
        "conflict": _("Conflicts, which are left out"),
        "changed": _("Details that will change"),
        "new": _("New students"),
        "withdrawn": _("Withdrawn, and staying so until you restore them"),
        "enrolled": _("Already enrolled"),
    }
    return [
        {"kind": kind, "title": title, "lines": shown}
        for kind, title in titles.items()
        if (shown := [(line, _cells(line)) for line in lines if line.kind == kind])
    ]


def _cells(line: enrolling.Line) -> list[tuple[str, str]]:
    """Each detail as it will be, with the one that it replaces."""
    held = line.enrolment or line.row
    return [
        (line.changes[name], getattr(held, name))
        if name in line.changes
        else (getattr(held, name), "")
        for name in enrolling.DETAILS
    ]


def _ask(request: HttpRequest, course: Course, error: str = "") -> HttpResponse:
    template, text = "teach/students/import.html", request.POST.get("text", "")
    return page(request, course, template, _("Import a roster"), error=error, text=text)


@course_view
def preview(request: HttpRequest, course: Course) -> HttpResponse:
    if request.method != "POST":
        return _ask(request, course)
    upload, text = request.FILES.get("file"), request.POST.get("text", "")
    if upload is None and not text.strip():
        return _ask(request, course, _("Choose a file, or paste the list."))
    language = active_language()
    try:
        # One byte too many is enough for the reader to refuse it.
        roster = read_roster(upload.read(MAX_BYTES + 1) if upload else text.encode("utf-8-sig"))
    except InputError as error:
        return _ask(request, course, error.text[language])
    packed = [
        (s.name, s.number, s.email, s.username, list(s.columns.items())) for s in roster.students
    ]
    lines = enrolling.plan(course, _rows(packed), cast(User, request.user))
    listed = {line.enrolment for line in lines}
    return page(
        request,
        course,
        "teach/students/preview.html",
        _("Check the roster"),
        notes=[note[language] for note in roster.notes],
        groups=_groups(lines),
        absent=[e for e in course.enrolments.filter(active=True) if e not in listed],
        rows=signing.dumps(packed, salt=_salt(course), compress=True),
        batch=enrolling.new_batch(),
    )


@course_view
@require_POST
def confirm(request: HttpRequest, course: Course) -> HttpResponse:
    try:
        packed = signing.loads(request.POST.get("rows", ""), salt=_salt(course))
    except signing.BadSignature:
        messages.error(request, _("This preview is no longer valid. Choose the file again."))
        return redirect("teach:roster", course.pk)
    batch = slips.batch_of(request)
    lines = enrolling.import_roster(course, _rows(packed), cast(User, request.user), batch)
    done = _(
        "The roster is imported. Added: %(new)d. Changed: %(changed)d. Left out: %(conflict)d."
    )
    messages.success(request, done % Counter(line.kind for line in lines))
    made = enrolling.slips_of(course.enrolments.select_related("student"), batch)
    return slips.show(request, course, made)

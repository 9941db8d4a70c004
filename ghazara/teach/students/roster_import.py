"""Importing a roster. The preview carries the rows, signed, so nothing is kept until confirmed."""

import re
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

from exercises.enrolment.admission import StalePlanError, details
from exercises.enrolment.decisions import Decisions
from exercises.enrolment.passwords import Slip, new_batch, slips_of
from exercises.enrolment.plan_lines import Line
from exercises.enrolment.roster_plan import plan, plan_digest
from exercises.language import active_language
from exercises.models import Course, Enrolment
from exercises.rosters import MAX_BYTES, read_roster
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import switchable, switching
from ghazara.teach.students import login_slips
from ghazara.teach.students.roster_preview import groups, rules
from grading.changes.students import import_roster
from hydraulics.text import LANGUAGES, InputError

# The file's rows and its notes in both languages; and, once shown, the digest of its plan.
_Carried = dict[str, Any]


def _salt(course: Course) -> str:
    return f"roster plan {course.pk}"


def _rows(carried: _Carried) -> list[Enrolment]:
    return [details(*student) for student in carried["students"]]


def _decisions(request: HttpRequest) -> Decisions:
    places = {re.fullmatch("row-([0-9]{1,9})", name): key for name, key in request.POST.items()}
    chosen = {int(place[1]): str(key) for place, key in places.items() if place and key}
    return Decisions(request.POST.get("rule", ""), chosen)


def _ask(request: HttpRequest, course: Course, error: str = "") -> HttpResponse:
    template, text = "teach/students/import.html", request.POST.get("text", "")
    return page(request, course, template, _("Import a roster"), error=error, text=text)


def _show(
    request: HttpRequest, course: Course, carried: _Carried, batch: str, *, differs: bool = False
) -> HttpResponse:
    decisions = _decisions(request)
    lines = plan(course, _rows(carried), cast(User, request.user), decisions)
    carried = carried | {"shown": plan_digest(lines)}
    listed = {line.enrolment for line in lines}
    listed.update(e for line in lines if line.kind == "conflict" for e in line.namesakes)
    return page(
        request,
        course,
        "teach/students/preview.html",
        _("Check the roster"),
        differs=differs,
        notes=[note[active_language()] for note in carried["notes"]],
        groups=groups(course, lines, decisions),
        rules=rules() if any(line.options for line in lines) else None,
        rule=decisions.rule,
        absent=[e for e in course.enrolments.filter(active=True) if e not in listed],
        rows=signing.dumps(carried, salt=_salt(course), compress=True),
        batch=batch,
        slip_language=login_slips.language_of(request),
    )


@course_view
@switchable
def preview(request: HttpRequest, course: Course) -> HttpResponse:
    upload, text = request.FILES.get("file"), request.POST.get("text", "")
    # A page cannot be given its chosen file back, so with one the language button goes on.
    if request.method != "POST" or (switching(request) and upload is None):
        return _ask(request, course)
    if upload is None and not text.strip():
        return _ask(request, course, _("Choose a file, or paste the list."))
    try:
        # One byte too many is enough for the reader to refuse it.
        roster = read_roster(upload.read(MAX_BYTES + 1) if upload else text.encode("utf-8-sig"))
    except InputError as error:
        return _ask(request, course, error.text[active_language()])
    carried = {
        "students": [
            (s.name, s.number, s.email, s.username, list(s.columns.items()))
            for s in roster.students
        ],
        "notes": [{language: note[language] for language in LANGUAGES} for note in roster.notes],
    }
    return _show(request, course, carried, new_batch())


@course_view
@require_POST
@switchable
def confirm(request: HttpRequest, course: Course) -> HttpResponse:
    try:
        carried = signing.loads(request.POST.get("rows", ""), salt=_salt(course))
    except signing.BadSignature:
        messages.error(request, _("This preview is no longer valid. Choose the file again."))
        return redirect("teach:roster", course.pk)
    batch, by = login_slips.batch_of(request), cast(User, request.user)
    if switching(request) or "again" in request.POST:
        return _show(request, course, carried, batch)
    try:
        lines = import_roster(
            course, _rows(carried), by, batch, _decisions(request), shown=carried["shown"]
        )
    except StalePlanError as error:
        lines = error.lines
        if not _is_done(course, lines, batch):
            return _show(request, course, carried, batch, differs=True)
    kinds = Counter(line.kind for line in lines)
    kinds["conflict"] += kinds["skipped"]
    done = _(
        "The roster is imported. Added: %(new)d. Changed: %(changed)d. Left out: %(conflict)d."
    )
    (messages.warning if kinds["conflict"] else messages.success)(request, done % kinds)
    return login_slips.show(request, course, _slips(course, batch))


def _slips(course: Course, batch: str) -> list[Slip]:
    return slips_of(course.enrolments.select_related("student"), batch)


def _is_done(course: Course, lines: Sequence[Line], batch: str) -> bool:
    """A confirmation that is sent again finds nothing left to do, and gets the same slips."""
    if any(line.writes for line in lines):
        return False
    return all(line.kind != "conflict" for line in lines) or bool(_slips(course, batch))

"""The page of one attempt.

The page's script gets the answer sheet alone. Any other POST ends in a redirect, so that reloading
repeats nothing.
"""

import threading
import time
from dataclasses import replace
from typing import Any
from uuid import UUID

from django.conf import settings
from django.contrib.auth.views import redirect_to_login
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_POST
from django.views.i18n import set_language

from exercises.courses.allowances import with_terms
from exercises.courses.attempts import problems_of
from exercises.courses.terms import RefusedError
from exercises.language import active_language
from exercises.models import Attempt
from exercises.prepared import prepared
from exercises.topics import headings
from ghazara.pages.figures import page_figure
from ghazara.runtime.arrival import arrived_at
from ghazara.web import unsent
from ghazara.web.accounts.login import student_of
from ghazara.web.answer_sheet import answer_sheet
from ghazara.web.assigned_work import task_of
from ghazara.web.courses import refused
from ghazara.web.hand_in import hand_in, known_boxes, with_last_answers
from ghazara.web.history import history, with_earlier
from ghazara.web.library import open_to
from grading.models import Submission
from grading.submissions.intake import handed_in, last_submission
from grading.submissions.progress import progress_of, reveal
from grading.submissions.saved_answers import save_answers
from hydraulics.problems import LEVELS, statement_html
from hydraulics.problems.solutions.words import literal
from hydraulics.text import LANGUAGES

# Without JavaScript a waiting page reloads itself, which would wipe whatever is typed meanwhile.
# So it looks for the marks only this often, and then leaves the looking to a button.
_LOOKS = 10
# A mark is usually moments away, and waiting for it costs far less than writing the sheet twice.
_LINGER_SECONDS = 0.25
_FIRST_GLANCE_SECONDS = 0.02
# While no marks come, the server's other threads must stay free to take answers.
_room_to_linger = threading.BoundedSemaphore(settings.SERVER_THREADS // 2)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def attempt_page(request: HttpRequest, pk: UUID) -> HttpResponse:
    if not request.user.is_authenticated:
        # Logging in keeps the session's data, so the answers outlive an expired login.
        if (posted := unsent.unsent_at(request.POST, arrived_at(request))).answers:
            unsent.keep(request.session, pk, posted)
        return redirect_to_login(request.path)
    attempt = _attempt(request, pk)
    return _act(request, attempt) if request.method == "POST" else _show(request, attempt)


@require_POST
def save(request: HttpRequest, pk: UUID) -> HttpResponse:
    """Takes the boxes that have changed, so that a second tab overwrites no others."""
    if not request.user.is_authenticated:
        return HttpResponse(status=403)
    attempt, arrived = _attempt(request, pk), arrived_at(request)
    changed = unsent.unsent_at(request.POST, arrived).meant_for(attempt.version).answers
    saved = save_answers(attempt, known_boxes(attempt) | changed, arrived)
    return HttpResponse(status=204 if saved else 409)


def _attempt(request: HttpRequest, pk: UUID) -> Attempt:
    for attempt in _own(pk, student_of(request).pk):
        return attempt
    raise Http404


@prepared
def _own(attempt: UUID, student: int) -> QuerySet[Attempt]:
    attempts = with_last_answers(with_terms(Attempt.objects.select_related("version")))
    return with_earlier(attempts).filter(pk=attempt, student=student).defer("version__definition")


def _act(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    """Every button of the page posts the boxes, so that none of them loses what is typed."""
    here, arrived = request.path, arrived_at(request)
    posted = unsent.unsent_at(request.POST, arrived).meant_for(attempt.version)
    submitting, taken = not request.POST.keys() & {"language", "reveal", "look", "go"}, False
    boxes = posted.answers
    if attempt.item:  # a page that lay idle must not undo what another device has saved
        known, idle = known_boxes(attempt), unsent.untouched(request.POST)
        boxes = boxes | {
            name: text for name, text in known.items() if name in idle or name not in boxes
        }
    try:
        taken = submitting and hand_in(attempt, posted.answers, boxes, arrived)
    except RefusedError as refusal:  # the page that follows says why
        posted = replace(posted, reason=refusal.code)
    if taken:
        unsent.forget(request.session, attempt.pk)
    else:
        kept = posted if submitting else replace(posted, answers=boxes)
        unsent.keep(request.session, attempt.pk, kept, refused=submitting)
        if posted.answers:
            save_answers(attempt, boxes, arrived)

    if "language" in request.POST:
        response = redirect(here)
        if request.POST["language"] in LANGUAGES:
            response.cookies.update(set_language(request).cookies)
        return response
    if "reveal" in request.POST:
        reveal(attempt)
        return redirect(f"{here}#solution")
    if "go" in request.POST and attempt.item:
        for item in problems_of(attempt.item.assignment, attempt.student_id):
            if str(item.pk) == request.POST["go"]:
                return redirect("assigned-problem", item.assignment_id, item.pk)
    if _by_script(request):
        return _show(request, attempt, posted=True)
    return HttpResponseRedirect(f"{here}#answers")


def _by_script(request: HttpRequest) -> bool:
    return request.META.get("HTTP_X_REQUESTED_WITH") == "fetch"


def _boxes(request: HttpRequest, attempt: Attempt, *, posted: bool) -> unsent.Unsent | None:
    """The latest of what this browser last posted and what any device saved, if not submitted."""
    kept = unsent.recall(request.session, attempt.pk)
    saved = None if posted else getattr(attempt, "saved", None)
    if saved and (kept is None or kept.at < saved.saved_at.timestamp() - 1e-3):
        return unsent.Unsent(known_boxes(attempt))
    return kept and kept.meant_for(attempt.version)


def _await_mark(attempt: Attempt) -> None:
    """Wait a little for the mark of a submission that has only just come."""
    last = last_submission(attempt)
    age = (timezone.now() - last.received_at).total_seconds() if last else 0
    until = time.monotonic() + _LINGER_SECONDS - max(age, 0)
    pause = _FIRST_GLANCE_SECONDS
    while last and last.status == Submission.Status.QUEUED and time.monotonic() < until:
        time.sleep(pause)
        pause *= 1.5
        last = last_submission(attempt)


def _show(request: HttpRequest, attempt: Attempt, *, posted: bool = False) -> HttpResponse:
    if (by_script := _by_script(request)) and _room_to_linger.acquire(blocking=False):
        try:
            _await_mark(attempt)
        finally:
            _room_to_linger.release()
    # Before the progress, so that a mark is never shown without what it has earned.
    handed = handed_in(attempt)
    language, progress = active_language(), progress_of(attempt)
    kept = _boxes(request, attempt, posted=posted)
    if attempt.item and (refusal := progress.unseen):
        return refused(request, attempt.item.assignment, refusal, kept.answers if kept else {})
    sheet = answer_sheet(attempt, handed, progress, kept, language)
    context: dict[str, Any] = {"attempt": attempt, "sheet": sheet}
    if attempt.item:
        context["course"] = attempt.item.assignment.course
        context["task"] = task_of(attempt.item, attempt.student_id, progress)
        context["history"] = history(attempt, handed, progress, request.GET.get("page"), language)
    else:
        practised = open_to(student_of(request)).filter(template=attempt.version.template_id)
        context["renewable"] = practised.exists()
    if by_script:
        return render(request, "web/sheet.html", context)
    problem = attempt.version.problem
    topic = headings([problem.topic])[problem.topic]
    looks = {str(look): look for look in range(_LOOKS + 1)}.get(request.GET.get("look", ""), 0)
    page = {
        "title": literal(problem.title, language),
        "sheet_of": problem.topic if topic.has_sheet else "",
        "topic": topic.title.isolated(language),
        "level": LEVELS[problem.level][language],
        "statement_html": statement_html(attempt.variant, language),
        "figure_svg": page_figure(attempt.variant, language, attempt.student_id),
        "siblings": problems_of(attempt.item.assignment, attempt.student_id)
        if attempt.item
        else [],
        "next_look": looks + 1 if sheet.state == "queued" and looks < _LOOKS else None,
    }
    return render(request, "web/attempt.html", {**context, **page})

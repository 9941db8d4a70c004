"""The home page, and the ways from it into practice."""

from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from exercises.authoring.publication import IN_LIBRARY, published
from exercises.courses.practice import current_attempt, next_attempt
from exercises.language import active_language, said
from exercises.models import Attempt, Version
from ghazara.web.accounts.login import student_of
from ghazara.web.assigned_work import courses_taken, work_due
from ghazara.web.mastery import topics
from hydraulics.text import InputError


def open_to(student: User) -> QuerySet[Version]:
    """What may be practised: the library, and an author's own unlisted problems."""
    return published().filter(IN_LIBRARY | Q(template__owner=student, template__retired=False))


def _no_numbers(request: HttpRequest, error: InputError) -> HttpResponse:
    return render(request, "web/no_numbers.html", {"reason": said(error.text)}, status=409)


@require_safe
@never_cache
@login_required
def home(request: HttpRequest) -> HttpResponse:
    student = student_of(request)
    found = topics(student, active_language())
    courses = list(courses_taken(student))
    context = {
        "courses": courses,
        "due": work_due(student, timezone.now()) if courses else [],
        "topics": found,
        "mastered": sum(topic.mastered for topic in found),
        "total": sum(len(topic.entries) for topic in found),
    }
    return render(request, "web/problems.html", context)


@require_safe
@never_cache
@login_required
def problem(request: HttpRequest, slug: str) -> HttpResponse:
    if not slug.isprintable():  # PostgreSQL refuses to look for a NUL
        raise Http404
    student = student_of(request)
    template = get_object_or_404(open_to(student), template__slug=slug).template
    try:
        attempt = current_attempt(student, template, active_language())
    except InputError as error:
        return _no_numbers(request, error)
    return redirect("attempt", attempt.pk)


@require_http_methods(["GET", "HEAD", "POST"])
@login_required
def new_numbers(request: HttpRequest, pk: UUID) -> HttpResponse:
    student = student_of(request)
    attempt = get_object_or_404(Attempt, pk=pk, student=student, item=None)
    if request.method == "POST":  # a login that came in between returns here by GET
        version = get_object_or_404(open_to(student), template=attempt.version.template_id)
        try:
            attempt = next_attempt(attempt, version, active_language())
        except InputError as error:
            return _no_numbers(request, error)
    return redirect("attempt", attempt.pk)

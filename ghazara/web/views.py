"""The students' door. Every POST ends in a redirect, so reloading a page repeats nothing."""

from typing import Any, cast
from uuid import UUID

from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView, LogoutView, redirect_to_login
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import translation
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe
from django.views.i18n import set_language

from exercises.attempts import current_attempt, start_attempt
from exercises.models import Attempt
from exercises.publishing import published
from ghazara.web import unsent
from ghazara.web.handing_in import hand_in
from ghazara.web.progress import topics
from ghazara.web.sheet import answer_sheet
from grading.progress import reveal
from hydraulics.figure import figure_svg
from hydraulics.problems import LEVELS, TOPICS, statement_html
from hydraulics.text import LANGUAGES, InputError

# Without JavaScript a waiting page reloads itself, which would wipe whatever is typed meanwhile.
# So it looks for the marks only this often, and then leaves the looking to a button.
_LOOKS = 10


class Login(LoginView):
    template_name = "web/login.html"

    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        language = request.POST.get("language")
        if language not in LANGUAGES:
            return super().post(request, *args, **kwargs)
        translation.activate(language)
        form = AuthenticationForm(request, initial={"username": request.POST.get("username")})
        response = self.render_to_response(self.get_context_data(form=form))
        response.cookies.update(set_language(request).cookies)
        return response


class Logout(LogoutView):
    """Only a POST logs out; someone who opens the address is asked."""

    template_name = "web/logout.html"
    http_method_names = ["get", "head", "post", "options"]


def _language() -> str:
    return translation.get_language() or settings.LANGUAGE_CODE


def _student(request: HttpRequest) -> User:
    return cast(User, request.user)


def _own_attempt(request: HttpRequest, pk: UUID) -> Attempt:
    attempts = Attempt.objects.select_related("version__template")
    return get_object_or_404(attempts, pk=pk, student=request.user)


def _no_numbers(request: HttpRequest, error: InputError) -> HttpResponse:
    context = {"reason": error.text[_language()]}
    return render(request, "web/no_numbers.html", context, status=409)


@require_safe
@never_cache
@login_required
def problems(request: HttpRequest) -> HttpResponse:
    found = topics(_student(request), _language())
    context = {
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
    template = get_object_or_404(published(), template__slug=slug).template
    try:
        attempt = current_attempt(_student(request), template, _language())
    except InputError as error:
        return _no_numbers(request, error)
    return redirect("attempt", attempt.pk)


@require_http_methods(["GET", "HEAD", "POST"])
@login_required
def new_numbers(request: HttpRequest, pk: UUID) -> HttpResponse:
    attempt = _own_attempt(request, pk)
    if request.method == "POST":  # a login that came in between returns here by GET
        version = get_object_or_404(published(), template=attempt.version.template)
        try:
            attempt = start_attempt(_student(request), version, _language())
        except InputError as error:
            return _no_numbers(request, error)
    return redirect("attempt", attempt.pk)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def attempt_page(request: HttpRequest, pk: UUID) -> HttpResponse:
    if not request.user.is_authenticated:
        # Logging in keeps the session's data, so the answers outlive an expired login.
        if typed := unsent.typed_in(request.POST):
            unsent.keep(request.session, pk, typed)
        return redirect_to_login(request.path)
    attempt = _own_attempt(request, pk)
    return _act(request, attempt) if request.method == "POST" else _show(request, attempt)


def _act(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    """Every button of the page posts the boxes, so that none of them loses what is typed."""
    here = reverse("attempt", args=[attempt.pk])
    typed = unsent.typed_in(request.POST)
    if request.POST.keys() & {"language", "reveal", "look"}:
        unsent.keep(request.session, attempt.pk, typed)
    elif hand_in(attempt, typed):
        unsent.forget(request.session, attempt.pk)
    else:
        unsent.keep(request.session, attempt.pk, typed, refused=True)

    if "language" in request.POST:
        response = redirect(here)
        if request.POST["language"] in LANGUAGES:
            response.cookies.update(set_language(request).cookies)
        return response
    if "reveal" in request.POST:
        reveal(attempt)
        return redirect(f"{here}#solution")
    return redirect(f"{here}#answers")


def _show(request: HttpRequest, attempt: Attempt) -> HttpResponse:
    language = _language()
    sheet = answer_sheet(attempt, unsent.recall(request.session, attempt.pk), language)
    context = {"attempt": attempt, "sheet": sheet}
    if request.headers.get("X-Requested-With") == "fetch":
        return render(request, "web/sheet.html", context)
    problem = attempt.version.problem
    looks = {str(look): look for look in range(_LOOKS + 1)}.get(request.GET.get("look", ""), 0)
    page = {
        "title": problem.title[language],
        "topic_key": problem.topic,
        "topic": TOPICS[problem.topic][language],
        "level": LEVELS[problem.level][language],
        "statement_html": statement_html(attempt.variant, language),
        "figure_svg": figure_svg(attempt.variant, language),
        "next_look": looks + 1 if sheet.state == "queued" and looks < _LOOKS else None,
    }
    return render(request, "web/attempt.html", {**context, **page})

"""Deep linking: the instructor chooses what a link in the LMS opens."""

import secrets
from collections import defaultdict
from datetime import datetime, time
from typing import Any

from django import forms
from django.contrib.auth.models import AnonymousUser, User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from exercises.courses.limits import MAX_PROBLEMS, TYPED_YEARS
from exercises.courses.roles import assignable, courses_of
from exercises.courses.terms import PRESETS
from exercises.language import said, title_of
from exercises.models import Assignment, Course
from exercises.topics import headings
from ghazara.guards.repeats import once
from ghazara.lti import claims as read
from ghazara.lti import iframe
from ghazara.lti.claims import DEEP_LINKING, Claims
from ghazara.lti.links import signed_link
from ghazara.lti.models import Context, Platform
from ghazara.lti.origins import origin_of
from ghazara.lti.refusals import RefusalError
from grading.changes.assignments import Wanted, set_assignment
from grading.changes.plans import Author

_SESSION_KEY = "lti_choices"
_MOST_OPEN = 10


class NewAssignmentForm(forms.Form):
    problems = forms.MultipleChoiceField(
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": _("Choose at least one problem.")},
    )
    title = forms.CharField(max_length=200, required=False, widget=forms.TextInput({"dir": "auto"}))
    preset = forms.ChoiceField(
        widget=forms.RadioSelect,
        initial="practice",
        choices=[
            ("practice", pgettext_lazy("preset", "Practice")),
            ("homework", pgettext_lazy("preset", "Homework")),
            ("exam", pgettext_lazy("preset", "Timed exam")),
        ],
    )
    due = forms.DateField(required=False, widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"))

    def __init__(self, data: Any, course: Course, user: User | AnonymousUser) -> None:
        super().__init__(data)
        self.course, self.now = course, timezone.now()
        self.offered = {version.template.slug: version for version in assignable(user)}
        topics = defaultdict(list)
        for slug, version in self.offered.items():
            topics[version.problem.topic].append((slug, title_of(version.problem)))
        choices = [(said(each.title), topics[topic]) for topic, each in headings(topics).items()]
        self.fields["problems"].choices = choices  # type: ignore[attr-defined]

    def clean_problems(self) -> list[str]:
        slugs = list(dict.fromkeys(self.cleaned_data["problems"]))
        if len(slugs) > MAX_PROBLEMS:
            message = gettext("An assignment has at most %(most)s problems.")
            raise forms.ValidationError(message, params={"most": MAX_PROBLEMS})
        return slugs

    def clean_due(self) -> datetime | None:
        day = self.cleaned_data["due"]
        if day is None:
            if "after_close" in PRESETS.get(self.cleaned_data.get("preset", ""), {}).values():
                raise forms.ValidationError(gettext("Homework and exams need a due day."))
            return None
        due = datetime.combine(day, time(23, 59), self.course.zone)
        if not self.now.year - 1 <= day.year <= TYPED_YEARS[-1] or due <= self.now:
            raise forms.ValidationError(gettext("Choose today or a day to come."))
        return due

    def save(self, author: Author) -> Assignment:
        chosen = self.cleaned_data
        versions = [self.offered[slug] for slug in chosen["problems"]]
        terms = PRESETS[chosen["preset"]] | {
            "title": chosen["title"] or said(versions[0].problem.title)[:200],
            "opens_at": self.now,
            "due_at": chosen["due"],
        }
        return set_assignment(self.course, terms, [*map(Wanted, versions)], author)


def asked_of(platform: Platform, claims: Claims) -> Claims:
    """The request's deep-linking settings, if the reply would go to the platform itself."""
    asked = read.part(claims, DEEP_LINKING)
    origin = origin_of(read.address(asked, "deep_link_return_url"))
    if origin not in platform.origins:
        raise RefusalError("return_url", origin)
    return asked


def begin(request: HttpRequest, context: Context, asked: Claims) -> HttpResponse:
    """Each request has its own address, since two courses may be open in two tabs."""
    key = secrets.token_hex(8)
    latest = list(request.session.get(_SESSION_KEY, {}).items())[1 - _MOST_OPEN :]
    request.session[_SESSION_KEY] = dict(latest) | {key: {"context": context.pk, "asked": asked}}
    return redirect("lti:choose", key)


@require_http_methods(["GET", "HEAD", "POST"])
@never_cache
def choose(request: HttpRequest, key: str) -> HttpResponse:
    choice = request.session.get(_SESSION_KEY, {}).get(key, {})
    taught = Context.objects.filter(course__in=courses_of(request.user), platform__active=True)
    context = taught.filter(pk=choice.get("context", 0)).first()
    if context is None:
        return iframe.refused(request, RefusalError("spent"))
    course, sent = context.course, request.POST
    existing = {str(assignment.pk): assignment for assignment in course.assignments.all()}
    if "cancel" in sent:
        return _reply(request, context, choice["asked"], None)
    if sent.get("assignment") in existing:
        return _reply(request, context, choice["asked"], existing[sent["assignment"]])
    making = request.method == "POST" and "assignment" not in sent
    form = NewAssignmentForm(sent if making else None, course, request.user)
    if form.is_valid():
        # The same choice sent again finds the assignment that it made, even if both are in flight.
        made, same = choice.setdefault("made", {}), repr(form.cleaned_data)
        if made.get(same) not in existing:
            author = Author.person(request.user, door="lti")
            made[same] = once(
                request,
                lambda: str(form.save(author).pk),
                still_good=lambda pk: course.assignments.filter(pk=pk).exists(),
            )
            request.session.modified = True
        assignment = course.assignments.get(pk=made[same])
        return _reply(request, context, choice["asked"], assignment)
    shown = {"course": course, "assignments": existing.values(), "form": form}
    return render(request, "lti/choose.html", shown | {"gone": "assignment" in sent})


def _reply(
    request: HttpRequest, context: Context, asked: Claims, assignment: Assignment | None
) -> HttpResponse:
    token = signed_link(
        context, asked, assignment, request.build_absolute_uri(reverse("lti:launch"))
    )
    shown = {"token": token, "return_url": asked["deep_link_return_url"]}
    response = render(request, "lti/return.html", shown)
    return iframe.allow(response, "form-action", context.platform.origins)

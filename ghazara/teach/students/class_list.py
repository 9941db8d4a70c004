"""The list of students, the join code, and one student's details."""

from typing import cast

from django import forms
from django.contrib import messages
from django.contrib.auth.models import User
from django.core.exceptions import BadRequest, ValidationError
from django.core.paginator import Paginator
from django.db import transaction
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST, require_safe

from exercises.enrolment.admission import details, lock_roster
from exercises.enrolment.identity import tidy
from exercises.enrolment.join_codes import renew_code
from exercises.enrolment.passwords import awaiting_first_login, can_reset, new_batch, slips_of
from exercises.enrolment.plan_lines import DETAILS
from exercises.enrolment.search import found_by
from exercises.models import Course, Enrolment
from ghazara.pages.course import course_view, page
from ghazara.pages.language_switch import accepted, switchable
from ghazara.pages.stale_forms import Basis
from ghazara.teach.changes.confirmation import author_of, preview_page
from ghazara.teach.students import login_slips
from grading.changes.plans import Author, UnconfirmedError
from grading.changes.students import add_student, correct, set_active
from hydraulics.text import isolate

_PAGE_SIZE = 500


def _box(direction: str) -> forms.TextInput:
    return forms.TextInput({"dir": direction})


class _DetailsForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("Full name"), widget=_box("auto"))
    number = forms.CharField(
        label=gettext_lazy("Student number"), required=False, widget=_box("ltr")
    )
    email = forms.EmailField(label=gettext_lazy("E-mail"), required=False, widget=_box("ltr"))
    lms_username = forms.CharField(
        label=gettext_lazy("Username in the LMS"), required=False, widget=_box("ltr")
    )

    def clean(self) -> None:
        if not self.errors:
            self.row = details(**self.cleaned_data)
            self.row.clean_fields(exclude=["course", "student"])


@course_view
@require_safe
def students(request: HttpRequest, course: Course) -> HttpResponse:
    everyone = list(course.enrolments.select_related("student").order_by("-active", "name", "pk"))
    query = tidy(request.GET.get("q", "")[:200])
    found = found_by(query, everyone) if query else everyone
    shown = Paginator(found, _PAGE_SIZE).get_page(request.GET.get("page"))
    return page(
        request,
        course,
        "teach/students/list.html",
        _("Students"),
        query=query,
        shown=shown,
        rows=[(enrolment, can_reset(enrolment)) for enrolment in shown],
        anyone=bool(everyone),
        active=sum(e.active for e in everyone),
        unused=len(awaiting_first_login(everyone)),
        batch=new_batch(),
        **login_slips.site_address(request, "join"),
    )


@course_view
@require_POST
def join_code(request: HttpRequest, course: Course) -> HttpResponse:
    action = request.POST.get("action")
    if action == "renew":
        renew_code(course)
        messages.success(request, _("The course has a new code. The old one no longer works."))
    elif action in ("open", "close"):
        course.open_to_join = action == "open"
        course.save(update_fields=["open_to_join"])
    else:
        raise BadRequest
    return redirect("teach:students", course.pk)


@course_view
@switchable
def add(request: HttpRequest, course: Course) -> HttpResponse:
    form = _DetailsForm(request.POST if request.method == "POST" else None)
    if accepted(request, form):
        batch = login_slips.batch_of(request)
        try:
            added = add_student(course, form.row, cast(User, request.user), batch)
        except ValidationError as error:
            same = course.enrolments.filter(name=form.row.name, number=form.row.number)
            if sent_before := slips_of(same, batch):
                return login_slips.show(request, course, sent_before)
            form.add_error(None, error)
        else:
            made = slips_of([added], batch)
            done = (
                _("%(name)s is now in the course.")
                if made
                else _("%(name)s is now in the course, with the account they already had.")
            )
            messages.success(request, done % {"name": isolate(added.name)})
            return login_slips.show(request, course, made)
    template, title = "teach/students/student.html", _("Add a student")
    return page(request, course, template, title, form=form, batch=new_batch())


def _details(enrolment: Enrolment, posted: QueryDict | None) -> tuple[Basis, _DetailsForm]:
    saved = {name: getattr(enrolment, name) for name in DETAILS}
    basis = Basis(posted, _DetailsForm(initial=saved))
    return basis, _DetailsForm(basis.data, initial=saved)


@course_view
@switchable
def student(request: HttpRequest, course: Course, enrolment_id: int) -> HttpResponse:
    enrolment = get_object_or_404(course.enrolments, pk=enrolment_id)
    if request.method != "POST":
        basis, form = _details(enrolment, None)
    else:
        with transaction.atomic():
            lock_roster(course)
            enrolment = get_object_or_404(course.enrolments, pk=enrolment_id)
            basis, form = _details(enrolment, request.POST)
            if accepted(request, form) and not basis.stale:
                try:
                    correct(enrolment, form.row, Author.person(request.user))
                except ValidationError as error:
                    form.add_error(None, error)
                else:
                    messages.success(request, _("The student's details are saved."))
                    return redirect("teach:students", course.pk)
    return page(
        request,
        course,
        "teach/students/student.html",
        enrolment.name,
        form=form,
        basis=basis,
        enrolment=enrolment,
        can_reset=can_reset(enrolment),
        batch=new_batch(),
    )


@course_view
@require_POST
@switchable
def withdraw_or_restore(request: HttpRequest, course: Course, enrolment_id: int) -> HttpResponse:
    enrolment = get_object_or_404(course.enrolments, pk=enrolment_id)
    action = request.POST.get("action")
    if action not in ("withdraw", "restore"):
        raise BadRequest
    try:
        set_active(enrolment, action == "restore", author_of(request))
    except UnconfirmedError as waiting:
        back = reverse("teach:student", args=[course.pk, enrolment.pk])
        return preview_page(request, course, waiting.plan, back)
    done = (
        _("%(name)s is now in the course.")
        if enrolment.active
        else _("%(name)s is withdrawn. Their work is kept.")
    )
    messages.success(request, done % {"name": isolate(enrolment.name)})
    return redirect("teach:students", course.pk)

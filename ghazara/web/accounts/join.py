"""A student joins a course with its code, making an account if they have none."""

from typing import Any

from django import forms
from django.contrib.auth import login
from django.contrib.auth.models import User
from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import NON_FIELD_ERRORS, ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods

from exercises.enrolment.admission import details
from exercises.enrolment.identity import number_key, tidy
from exercises.enrolment.join_codes import (
    MAY_HAVE_ACCOUNT,
    course_with_code,
    is_someone_else,
    join,
    sign_up,
)
from exercises.models import Course
from ghazara.guards.codes import join_code_limit
from ghazara.guards.refusals import too_many_guesses
from ghazara.pages.language_switch import accepted, switchable, switching
from ghazara.web.accounts.password import PASSWORD_HINT

_SOMEONE_ELSE = "someone_else"


def _new_password(label: Any, help_text: Any = "") -> forms.CharField:
    widget = forms.PasswordInput({"dir": "ltr", "autocomplete": "new-password"})
    return forms.CharField(label=label, help_text=help_text, strip=False, widget=widget)


class _JoinForm(forms.Form):
    name = forms.CharField(
        label=_("Full name"),
        max_length=200,
        widget=forms.TextInput({"dir": "auto", "autocomplete": "name"}),
    )
    number = forms.CharField(
        label=_("Student number"),
        max_length=100,
        widget=forms.TextInput({"dir": "ltr", "autocapitalize": "none"}),
    )

    def clean_name(self) -> str:
        if name := tidy(self.cleaned_data["name"]):
            return name
        raise ValidationError(self.fields["name"].error_messages["required"])

    def clean_number(self) -> str:
        number = details("", self.cleaned_data["number"]).number
        if not number_key(number) or len(number) > 100:
            raise ValidationError(_("Type your student number as it is on your card."))
        return number


class _SignUpForm(_JoinForm):
    password = _new_password(_("Choose a password"), PASSWORD_HINT)
    again = _new_password(_("The same password again"))

    def clean_password(self) -> str:
        password: str = self.cleaned_data["password"]
        validate_password(password)
        return password

    def clean_again(self) -> str:
        again: str = self.cleaned_data["again"]
        if again != self.cleaned_data.get("password", again):
            raise ValidationError(_("The two passwords are not the same."))
        return again


def _admit(request: HttpRequest, course: Course, typed: dict[str, str]) -> None:
    row, user = details(typed["name"], typed["number"]), request.user
    if not isinstance(user, User):
        another = request.POST.get("sure") == "another"
        login(request, sign_up(course, row, typed["password"], another=another).student)
    elif request.POST.get("sure") != "mine" and is_someone_else(user, row):
        message = _(
            "The account that is logged in has another name and number. If it is not yours, "
            "press “Not me”."
        )
        raise ValidationError(message, _SOMEONE_ELSE)
    else:
        join(course, user, row)


def _address(code: str) -> str:
    return f"{reverse('join')}?{urlencode({'code': code})}"


def _ask_code(request: HttpRequest, code: str, **context: bool) -> HttpResponse:
    return render(request, "web/accounts/code.html", {"code": tidy(code), **context})


@require_http_methods(["GET", "HEAD", "POST"])
@sensitive_post_parameters()
@never_cache
@switchable
def join_page(request: HttpRequest) -> HttpResponse:
    if "code" in request.POST and "name" not in request.POST:
        code = request.POST["code"][:100]
        return _ask_code(request, code) if switching(request) else redirect(_address(code))
    code = request.GET.get("code", "")[:100]
    limit = join_code_limit(request, code)
    if code and limit.is_spent():
        return too_many_guesses(request)
    course = course_with_code(code)
    if course is None:
        if code:
            limit.count_wrong()
        return _ask_code(request, code, unknown=bool(code))
    here = _address(course.join_code)
    user = request.user if isinstance(request.user, User) else None
    if user and (enrolment := course.enrolments.filter(student=user).first()):
        context = {"enrolment": enrolment, "known": enrolment, "here": here}
        return render(request, "web/accounts/joined.html", context)
    if not course.open_to_join:
        return _ask_code(request, code, closed=True)
    return _form(request, course, user, here)


def _form(request: HttpRequest, course: Course, user: User | None, here: str) -> HttpResponse:
    known = user.enrolments.order_by("pk").values("name", "number").last() if user else None
    form = (_JoinForm if user else _SignUpForm)(
        request.POST if request.method == "POST" else None, initial=dict(known or {})
    )
    if accepted(request, form):
        try:
            _admit(request, course, form.cleaned_data)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            return redirect(here)
    doubt = _SOMEONE_ELSE if user else MAY_HAVE_ACCOUNT
    in_doubt = form.has_error(NON_FIELD_ERRORS, doubt) or "sure" in request.POST
    context = {"course": course, "form": form, "here": here, "known": known, "in_doubt": in_doubt}
    return render(request, "web/accounts/join.html", context)

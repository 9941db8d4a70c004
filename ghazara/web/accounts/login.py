"""Logging in and out, and who is logged in."""

from typing import Any, cast

from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.models import User
from django.contrib.auth.views import LoginView, LogoutView
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import HttpRequest, HttpResponse
from django.utils.decorators import method_decorator

from exercises.enrolment.identity import plain
from ghazara.guards.passwords import THROTTLED, user_named
from ghazara.guards.refusals import too_many_guesses
from ghazara.pages.language_switch import switchable
from hydraulics.text import LANGUAGES


class LoginForm(AuthenticationForm):
    def clean_username(self) -> str:
        """Most usernames are student numbers, which an Arabic keyboard types in its own digits."""
        typed: str = self.cleaned_data["username"]
        return typed if user_named(typed) else plain(typed)


class Login(LoginView):
    form_class = LoginForm
    template_name = "web/login.html"

    @method_decorator(switchable)  # type: ignore[arg-type]
    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.POST.get("language") not in LANGUAGES:
            return super().post(request, *args, **kwargs)
        form = AuthenticationForm(request, initial={"username": request.POST.get("username")})
        return self.render_to_response(self.get_context_data(form=form))

    def form_invalid(self, form: AuthenticationForm) -> HttpResponse:
        if form.has_error(NON_FIELD_ERRORS, THROTTLED):
            return too_many_guesses(self.request)
        return super().form_invalid(form)


class Logout(LogoutView):
    """Only a POST logs out; someone who opens the address is asked."""

    template_name = "web/logout.html"
    http_method_names = ["get", "head", "post", "options"]


def student_of(request: HttpRequest) -> User:
    """For a view that has already required a login."""
    return cast(User, request.user)

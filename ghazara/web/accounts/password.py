"""A user changes their own password."""

from typing import cast

from django.contrib.auth import update_session_auth_hash
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordChangeForm
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods

PASSWORD_HINT = _("At least 8 characters.")


@require_http_methods(["GET", "HEAD", "POST"])
@sensitive_post_parameters()
@never_cache
@login_required
def password_change(request: HttpRequest) -> HttpResponse:
    user = cast(User, request.user)
    form = PasswordChangeForm(user, request.POST if request.method == "POST" else None)
    if form.is_valid():
        update_session_auth_hash(request, form.save())
        return redirect(f"{reverse('password_change')}?done")
    for name, field in form.fields.items():
        field.widget.attrs["dir"] = "ltr"
        field.help_text = PASSWORD_HINT if name == "new_password1" else ""
    context = {"form": form, "done": "done" in request.GET and not form.is_bound}
    return render(request, "web/accounts/password.html", context)

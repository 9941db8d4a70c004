"""A staff member's form takes effect once, however often it is sent.

Django masks the CSRF token afresh for each page, so the same body means the same page sent again.
A receipt for that body is written in one transaction with whatever the view does. A repeat waits
for that transaction and is given its outcome, and a crash leaves neither the work nor the receipt.
"""

import hashlib
import json
from base64 import urlsafe_b64encode
from collections.abc import Callable
from datetime import timedelta
from functools import partial
from typing import Any

from cryptography.fernet import Fernet
from django.conf import settings
from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.utils import timezone
from django.utils.crypto import salted_hmac
from django.utils.safestring import SafeData, mark_safe
from django.utils.translation import gettext as _

from ghazara.models import Receipt

_TOKEN = "csrfmiddlewaretoken"
_FIRST_TOKEN = "first_token"  # resent.js adds it to a form that Back has fetched again
_NAMESPACES = ("admin", "teach", "lti")
# On SQLite a transaction holds up every student's answer. These routes hash passwords, read large
# files, work a problem, mark a class or call an LMS outside one, and are safe to repeat.
UNGUARDED = frozenset(
    {
        "admin:exercises_template_add",
        "admin:exercises_template_change",
        "admin:exercises_template_import",
        "admin:exercises_template_picture",
        "admin:exercises_template_publish",
        "admin:login",
        "admin:logout",
        "lti:course",
        "teach:regrade",
        "teach:roster",
        "teach:roster-confirm",
        "teach:slips",
        "teach:student-add",
    }
)


class RepeatMiddleware:
    """Stands last, because it calls the view itself."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)

    def process_view(
        self, request: HttpRequest, view: Callable[..., HttpResponse], args: Any, kwargs: Any
    ) -> HttpResponse | None:
        if not _is_guarded(request):
            return None
        return once_only(request, partial(view, request, *args, **kwargs))


def once_only(request: HttpRequest, act: Callable[[], HttpResponse]) -> HttpResponse:
    """An unguarded view may do its slow part first, and then pass the rest through here."""
    if _TOKEN not in request.POST:
        return act()
    # No page outlives its session, since a login changes the token.
    oldest = timezone.now() - timedelta(seconds=settings.SESSION_COOKIE_AGE)
    Receipt.objects.filter(made_at__lt=oldest).delete()
    sent = _sent(request)
    with transaction.atomic():
        receipt, _new = Receipt.objects.select_for_update().get_or_create(
            digest=salted_hmac("receipt", sent, algorithm="sha256").hexdigest()
        )
        if receipt.location:
            return _replay(request, receipt)
        vars(request)["receipt"] = receipt, sent
        response = act()
        if isinstance(response, HttpResponseRedirect):
            receipt.location = response.url
            receipt.messages = json.dumps(_waiting(request))
        if receipt.location or receipt.sealed:
            receipt.save()
        else:  # errors or a preview, which are worked out again
            receipt.delete()
        return response


def once(request: HttpRequest, make: Callable[[], str], still_good: Callable[[str], object]) -> str:
    """For a view that answers with a page: what `make` gave when this form was first sent.

    It may be a secret. It is stored under a key that takes the form itself, which is not stored.
    """
    if "receipt" not in vars(request):
        return make()
    receipt, sent = vars(request)["receipt"]
    seal = Fernet(urlsafe_b64encode(salted_hmac("seal", sent, algorithm="sha256").digest()))
    if receipt.sealed and still_good(made := seal.decrypt(receipt.sealed).decode()):
        return made
    made = make()
    receipt.sealed = seal.encrypt(made.encode()).decode()
    return made


def _is_guarded(request: HttpRequest) -> bool:
    match = request.resolver_match
    return (
        request.method == "POST"
        and match is not None
        and match.namespace in _NAMESPACES
        and match.view_name not in UNGUARDED
        and _TOKEN in request.POST
        and request.user.is_staff
    )


def _sent(request: HttpRequest) -> str:
    """Who sent what, and where. Not the raw body, whose boundaries differ each time."""
    files = []
    for name, uploads in request.FILES.lists():
        for upload in uploads:
            upload.seek(0)
            files.append((name, hashlib.sha256(upload.read()).hexdigest()))
            upload.seek(0)
    fields = dict(request.POST.lists())
    fields[_TOKEN] = fields.pop(_FIRST_TOKEN, fields[_TOKEN])
    return json.dumps([request.user.pk, request.get_full_path(), fields, files], sort_keys=True)


def _waiting(request: HttpRequest) -> list[list[Any]]:
    """Of each message that the next page will show: whether it is HTML, its level, text, tags."""
    storage: Any = messages.get_messages(request)
    found = list(storage)
    storage.used = False
    for message in found:  # once they have been read, Django no longer translates lazy ones
        message.message = str(message.message)
    return [[isinstance(m.message, SafeData), m.level, m.message, m.extra_tags] for m in found]


def _replay(request: HttpRequest, receipt: Receipt) -> HttpResponse:
    """With the first reply's messages, since a double click throws that reply away."""
    notice = _("This form was sent twice. It took effect only once.")
    told: list[Any] = [*json.loads(receipt.messages), [False, messages.INFO, notice, ""]]
    waiting = [message[1:3] for message in _waiting(request)]
    # A receipt that Django's own encoder wrote has a tag before these four.
    for *_tag, is_html, level, text, tags in told:
        if [level, text] not in waiting:
            messages.add_message(request, level, mark_safe(text) if is_html else text, tags or "")
    return HttpResponseRedirect(receipt.location)

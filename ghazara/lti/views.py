"""The addresses that an LMS is given: keys, login and launch."""

from urllib.parse import urlencode

from django.conf import settings
from django.contrib import messages
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, JsonResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone, translation
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods, require_safe

from exercises.courses.allowances import terms_for
from ghazara.lti import deep_linking, handshake, iframe
from ghazara.lti.claims import LTI, Claims, language_of, launching_member
from ghazara.lti.keys import public_keys
from ghazara.lti.links import linked_assignment, named_assignment
from ghazara.lti.members import account_of, apply_role, context_of
from ghazara.lti.models import Context, Handshake, Platform
from ghazara.lti.refusals import RefusalError
from grading.models import Grade

_reads_and_posts = require_http_methods(["GET", "POST"])


@require_safe
def jwks(request: HttpRequest) -> JsonResponse:
    return JsonResponse(public_keys())


@csrf_exempt
@_reads_and_posts
@never_cache
def login(request: HttpRequest) -> HttpResponse:
    """In a frame it first comes back here, to see whether the browser kept the cookie.

    That cannot wait for the launch, because an LMS may answer each login only once.
    """
    try:
        if "probe" in request.GET:
            begun = handshake.waiting(request.GET["probe"])
            return _to_platform(request, begun) if _owns(request, begun) else _offer(request, begun)
        begun = handshake.begin(request.GET.dict() | request.POST.dict())
    except RefusalError as refusal:
        return iframe.refused(request, refusal)
    response = (
        HttpResponseRedirect(f"{reverse('lti:login')}?probe={begun.state}")
        if iframe.is_framed(request)
        else _to_platform(request, begun)
    )
    _set_state_cookie(response, begun, keep=True)
    return response


@csrf_exempt  # the state cookie does that work
@_reads_and_posts
@never_cache
def launch(request: HttpRequest) -> HttpResponse:
    token = request.POST.get("id_token", "")
    language = language_of(handshake.unverified(token)) or request.LANGUAGE_CODE
    translation.activate(language)
    try:
        if "error" in request.POST or "error" in request.GET:
            raise RefusalError("declined")
        begun = handshake.waiting(request.POST.get("state", ""))
        if not _owns(request, begun):
            return _offer(request, begun)
        response = _enter(request, begun.platform, handshake.finish(begun, token))
    except RefusalError as refusal:
        return iframe.refused(request, refusal)
    _set_state_cookie(response, begun, keep=False)
    response.set_cookie(
        settings.LANGUAGE_COOKIE_NAME, language, max_age=settings.LANGUAGE_COOKIE_AGE
    )
    return response


def _state_cookie(begun: Handshake) -> str:
    """One for each login, so that several frames can launch at once."""
    return f"lti-state-{begun.state}"


def _set_state_cookie(response: HttpResponse, begun: Handshake, *, keep: bool) -> None:
    value, age = (begun.nonce, handshake.LIFETIME) if keep else ("", 0)
    response.set_cookie(_state_cookie(begun), value, age, httponly=True)
    iframe.share(response.cookies, _state_cookie(begun))


def _owns(request: HttpRequest, begun: Handshake) -> bool:
    return iframe.sent_cookie(request, _state_cookie(begun)) == begun.nonce


def _to_platform(request: HttpRequest, begun: Handshake) -> HttpResponse:
    back = request.build_absolute_uri(reverse("lti:launch"))
    return HttpResponseRedirect(handshake.authentication_url(begun, back))


def _offer(request: HttpRequest, begun: Handshake) -> HttpResponse:
    again = f"{reverse('lti:login')}?{urlencode(begun.login)}"
    status = 403 if request.method == "POST" else 200
    return iframe.framed_page(request, "lti/new_window.html", status, again=again)


def _enter(request: HttpRequest, platform: Platform, claims: Claims) -> HttpResponse:
    member = launching_member(claims)
    context = context_of(platform, claims, create=member.role is not None)
    if context is None:
        raise RefusalError("no_role")
    user = account_of(platform.issuer, member)
    if user.is_superuser or not user.is_active:
        raise RefusalError("account")
    apply_role(context.course, user, member)
    if member.role is None:
        raise RefusalError("no_role")
    if claims[LTI + "message_type"] == "LtiDeepLinkingRequest":
        if member.role != "instructor":
            raise RefusalError("not_instructor")
        asked = deep_linking.asked_of(platform, claims)
        iframe.sign_in(request, user, platform)
        return deep_linking.begin(request, context, asked)
    iframe.sign_in(request, user, platform)
    return (_for_instructor if member.role == "instructor" else _for_learner)(
        request, context, claims
    )


def _for_instructor(request: HttpRequest, context: Context, claims: Claims) -> HttpResponse:
    if assignment := linked_assignment(context, claims):
        return redirect("teach:assignment", context.course_id, assignment.pk)
    if named_assignment(claims):
        messages.warning(
            request,
            _(
                "This link’s assignment was deleted, or belongs to the course that this one was "
                "copied from. Edit the link in the LMS and choose its content again."
            ),
        )
    return redirect("teach:overview", context.course_id)


def _for_learner(request: HttpRequest, context: Context, claims: Claims) -> HttpResponse:
    assignment = linked_assignment(context, claims)
    if assignment is None:
        return redirect("course", context.course_id)
    student = request.user.pk or 0
    known = Grade.objects.filter(item__assignment=assignment, student=student).exists()
    terms = terms_for(assignment, student)
    if not (known or terms.booked_from or terms.has_opened(timezone.now())):
        with timezone.override(context.course.zone):
            return render(request, "lti/not_open.html", {"assignment": assignment})
    return redirect("assignment", assignment.pk)

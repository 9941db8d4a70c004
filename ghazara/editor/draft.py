"""The page on which a problem is written. It posts what is typed, and is sent back refreshed."""

from typing import Any, cast
from uuid import UUID, uuid4

from django.contrib.admin.utils import unquote
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBadRequest
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.decorators import method_decorator
from django.views.decorators.http import require_http_methods, require_safe

from exercises.language import active_language, said
from exercises.models import DraftAudit, Template
from ghazara.editor import audit_task
from ghazara.editor.actions import MOST_ACTIONS, Outcome, read_actions
from ghazara.editor.form import NEW_ROW
from ghazara.editor.guide import guide
from ghazara.editor.preview import View
from ghazara.editor.problem_list import TemplateListing
from ghazara.editor.saving import save
from ghazara.editor.workspace import workspace


class DraftPage(TemplateListing):
    def reached(self, request: HttpRequest, pk: int | str) -> Template:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        if template := self.get_object(request, str(pk)):
            return template
        raise Http404

    @method_decorator(require_http_methods(["GET", "HEAD", "POST"]))
    def changeform_view(
        self,
        request: HttpRequest,
        object_id: str | None = None,
        form_url: str = "",
        extra_context: dict[str, Any] | None = None,
    ) -> HttpResponse:
        if object_id is None and not self.has_add_permission(request):
            raise PermissionDenied
        user = cast("User", request.user)
        if request.POST.get("author", str(user.pk)) != str(user.pk):
            raise PermissionDenied  # someone else has logged in since the page was opened
        template = None if object_id is None else self.reached(request, unquote(object_id))
        if request.method == "POST":
            return _refreshed(request, user, template)
        context, form = workspace(user, template, View.asked_for(request.GET, active_language()))
        context |= {"patterns": form.patterns(), "guide": guide(), "page": uuid4()}
        context |= {"new_row": NEW_ROW, "most_actions": MOST_ACTIONS}
        return render(request, "editor/draft.html", context)

    @method_decorator(require_safe)
    def audit(self, request: HttpRequest, pk: int) -> HttpResponse:
        """How far the audit has got. Once it has ended, the page is told to refresh."""
        template = self.reached(request, pk)
        if "HX-Request" not in request.headers:
            return redirect("admin:exercises_template_change", pk)
        audit = DraftAudit.objects.filter(template=template).defer("definition", "report").first()
        if audit is None or not audit.is_pending:
            return HttpResponse(status=204, headers={"HX-Trigger": "refresh"})
        audit_task.follow_up(audit)
        return render(request, "editor/progress.html", {"audit": audit})


def _refreshed(request: HttpRequest, user: User, template: Template | None) -> HttpResponse:
    try:
        actions, page = read_actions(request.POST["actions"]), UUID(request.POST["page"])
    except (KeyError, ValueError, RecursionError):
        return HttpResponseBadRequest()
    outcome = Outcome()
    if actions:
        try:
            template = save(user, template, page, actions, outcome)
        except Template.DoesNotExist:
            raise Http404 from None
    view = View.asked_for(request.POST, active_language())
    context, _form = workspace(user, template, view, outcome.held, request.POST.get("front", ""))
    saved = {
        "address": template and reverse("admin:exercises_template_change", args=[template.pk]),
        "held": [each.action.id for each in outcome.held],
        "notices": [each if isinstance(each, str) else said(each) for each in outcome.notices],
    }
    return render(request, "editor/refresh.html", context | {"saved": saved})

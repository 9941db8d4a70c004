"""Published versions. Each can be looked at, copied, or made the draft again."""

from dataclasses import replace
from typing import TYPE_CHECKING, Any, cast

from django.contrib import admin, messages
from django.contrib.admin.utils import unquote
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _

from exercises.authoring.copies import copy_version
from exercises.authoring.drafts import holds, lock, write_draft
from exercises.courses.roles import may_change, templates_of
from exercises.language import active_language
from exercises.models import Version
from ghazara.editor.preview import View
from ghazara.editor.saving import log
from ghazara.editor.transfer import open_new
from ghazara.editor.workspace import preview
from hydraulics.problems.files import outline

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Version]
else:
    _Admin = admin.ModelAdmin


class VersionAdmin(_Admin):
    list_display = ("template", "number", "is_current", "published_at", "published_by")
    list_select_related = ("template", "published_by")
    ordering = ("-published_at",)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Version]:
        return super().get_queryset(request).filter(template__in=templates_of(request.user))

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Version | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Version | None = None) -> bool:
        return False

    @admin.display(description=_("given to students"), boolean=True)
    def is_current(self, version: Version) -> bool:
        return version.template.current_id == version.pk

    def change_view(
        self,
        request: HttpRequest,
        object_id: str,
        form_url: str = "",
        extra_context: dict[str, Any] | None = None,
    ) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        if not (version := self.get_object(request, unquote(object_id))):
            raise Http404
        user = cast("User", request.user)
        may_copy = user.has_perm("exercises.add_template")
        may_restore = user.has_perm("exercises.change_template") and may_change(
            user, version.template
        )
        if request.method == "POST":
            if "copy" in request.POST and may_copy:
                return open_new(request, copy_version(version, user))
            if "restore" in request.POST and may_restore:
                return _restore(request, user, version)
            raise PermissionDenied
        context = {
            "version": version,
            "versions": version.template.versions.select_related("published_by")
            .defer("definition")
            .order_by("-number"),
            "live": preview(version.problem, View.asked_for(request.GET, active_language()))[1],
            "file": outline(replace(version.problem, listed=version.template.listed)),
            "may_copy": may_copy,
            "may_restore": may_restore,
        }
        return render(request, "editor/version.html", context)


@transaction.atomic
def _restore(request: HttpRequest, user: User, version: Version) -> HttpResponse:
    template, number = lock(version.template), {"number": version.number}
    if not holds(template, version.problem):
        write_draft(template, version.problem)
        log(user, template, _("Made version %(number)s the draft") % number)
    done = _("The draft is now version %(number)s. Students get it once you publish it.")
    messages.success(request, done % number)
    return redirect("admin:exercises_template_change", template.pk)

"""Published versions, to look at only."""

from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.translation import gettext_lazy as _

from exercises.courses.roles import templates_of
from exercises.models import Version
from ghazara.editor.preview import preview
from hydraulics.problems import dump

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Version]
else:
    _Admin = admin.ModelAdmin


class VersionAdmin(_Admin):
    list_display = ("template", "number", "is_current", "published_at", "published_by")
    fields = (("template", "is_current", "published_at", "published_by"),)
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

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        problem = context["original"].problem
        context |= preview(problem, request.GET)
        context |= {"title": context["original"], "subtitle": None, "file": dump(problem)}
        return super().render_change_form(request, context, *args, **kwargs)

"""The page on which a problem is written."""

from typing import Any, cast

from django.contrib import messages
from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from exercises.admin.forms import DraftForm
from exercises.admin.guide import guide
from exercises.admin.pages import TemplatePages
from exercises.admin.preview import describe
from exercises.admin.sections import INLINES
from exercises.drafts import read_draft
from exercises.models import Template
from exercises.publishing import lock
from hydraulics.problems import faults

__all__ = ["TemplateAdmin"]


def _sections(request: HttpRequest) -> dict[str, Any]:
    """The formsets of this request. The admin itself is shared by all requests."""
    return cast("dict[str, Any]", vars(request).setdefault("draft_sections", {}))


class TemplateAdmin(TemplatePages):
    form = DraftForm
    inlines = INLINES
    fieldsets = (
        (
            None,
            {
                "fields": (
                    ("title_en", "title_ar"),
                    ("slug", "topic", "level", "listed"),
                    ("statement_en", "statement_ar"),
                )
            },
        ),
        (_("More options"), {"fields": ("viscosity",)}),
    )

    def has_delete_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        return not (obj and obj.current_id) and super().has_delete_permission(request, obj)

    def get_readonly_fields(self, request: HttpRequest, obj: Template | None = None) -> list[str]:
        return ["slug"] if obj and obj.current_id else []

    def get_prepopulated_fields(self, request: HttpRequest, obj: Template | None = None) -> Any:
        return {} if obj else {"slug": ("title_en",)}

    def get_form(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, *args, **kwargs)  # a new class each time
        form.sections = _sections(request)
        return form

    def _create_formsets(self, request: HttpRequest, obj: Template, change: bool) -> Any:
        # The admin has no public hook between making the formsets and validating the form.
        formsets, inlines = super()._create_formsets(request, obj, change)  # type: ignore[misc]
        _sections(request).update({formset.prefix: formset for formset in formsets})
        return formsets, inlines

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["guide"] = guide()
        if original := context["original"]:
            # After a failed save, `original` holds what was typed.
            saved = self.get_queryset(request).get(pk=original.pk)
            context |= {"state": self.state(saved), "title": str(saved), "subtitle": None}
        return super().render_change_form(request, context, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Template, form: Any, change: bool) -> None:
        if change:
            obj.current = lock(obj).current  # someone may have published since it was read
        else:
            obj.owner = cast("User", request.user)
        obj.save()

    def response_add(
        self, request: HttpRequest, obj: Template, post_url_continue: str | None = None
    ) -> HttpResponse:
        response = self._after_saving(request, obj)
        return response or super().response_add(request, obj, post_url_continue)

    def response_change(self, request: HttpRequest, obj: Template) -> HttpResponse:
        return self._after_saving(request, obj) or super().response_change(request, obj)

    def _after_saving(self, request: HttpRequest, template: Template) -> HttpResponse | None:
        for page in ("preview", "audit"):
            if f"_{page}" in request.POST:
                messages.success(request, _("The draft is saved."))
                return redirect(f"admin:exercises_template_{page}", template.pk)
        for fault in faults(read_draft(lock(template))):
            warning = _("Not ready to publish. %(reason)s") % {"reason": describe(fault)}
            messages.warning(request, warning)
        return None

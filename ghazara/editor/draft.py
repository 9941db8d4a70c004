"""The page on which a problem is written."""

from dataclasses import dataclass, field
from typing import Any, cast

from django.contrib import messages
from django.contrib.admin.utils import unquote
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.forms import all_valid
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from exercises.authoring.builtin import differences
from exercises.authoring.copies import edited_copy
from exercises.authoring.drafts import read_draft, write_draft
from exercises.authoring.publication import lock
from exercises.courses.roles import may_change
from exercises.models import Template
from ghazara.editor.forms import DraftForm, revision
from ghazara.editor.guide import guide
from ghazara.editor.pages import TemplatePages
from ghazara.editor.preview import describe
from ghazara.editor.sections import INLINES
from ghazara.pages.stale_forms import FIELD
from hydraulics.problems import faults


@dataclass
class _Editing:
    """What belongs to one request. The admin itself is shared by all requests."""

    sections: dict[str, Any] = field(default_factory=dict)
    whole: bool = False  # what was typed may be saved only as a whole draft, not row by row
    savable: bool = True


def _editing(request: HttpRequest) -> _Editing:
    return cast("_Editing", vars(request).setdefault("editing", _Editing()))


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

    def has_change_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        if obj and not may_change(request.user, obj) and not self.has_add_permission(request):
            return False  # their edit would be a copy
        return super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        if obj and (obj.current_id or not may_change(request.user, obj)):
            return False
        return super().has_delete_permission(request, obj)

    def get_readonly_fields(self, request: HttpRequest, obj: Template | None = None) -> list[str]:
        return ["slug"] if obj and obj.current_id else []

    def get_prepopulated_fields(self, request: HttpRequest, obj: Template | None = None) -> Any:
        return {} if obj else {"slug": ("title_en",)}

    def get_form(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, *args, **kwargs)  # a new class each time
        form.sections, form.savable = _editing(request).sections, _editing(request).savable
        return form

    def get_formsets_with_inlines(self, request: HttpRequest, obj: Template | None = None) -> Any:
        for formset, inline in super().get_formsets_with_inlines(request, obj):
            # A new class each time.
            formset.whole, formset.sections = _editing(request).whole, _editing(request).sections
            yield formset, inline

    def get_inline_formsets(
        self, request: HttpRequest, formsets: Any, *args: Any, **kwargs: Any
    ) -> Any:
        # The admin draws no more forms than there are rows now, which would lose what was typed.
        for formset in formsets:
            formset.shown = [form.instance for form in formset.initial_forms]
        return super().get_inline_formsets(request, formsets, *args, **kwargs)

    def changeform_view(
        self,
        request: HttpRequest,
        object_id: str | None = None,
        form_url: str = "",
        extra_context: dict[str, Any] | None = None,
    ) -> HttpResponse:
        context = dict(extra_context or {})
        template = self.get_object(request, unquote(object_id)) if object_id else None
        if template is None or not self.has_change_permission(request, template):
            return super().changeform_view(request, object_id, form_url, context)
        if request.method != "POST":
            context["drawn_from"] = revision(template)
            return super().changeform_view(request, object_id, form_url, context)
        with transaction.atomic():
            try:
                saved = lock(template)
            except Template.DoesNotExist:  # Django's own view says so
                return super().changeform_view(request, object_id, form_url, context)
            now = revision(saved)
            context["drawn_from"] = drawn_from = request.POST.get(FIELD) or now
            shared = not may_change(request.user, saved)
            if shared or drawn_from != now:
                _editing(request).whole = True
                if response := self._save_whole(request, saved, now):
                    return response
                _editing(request).savable = False
                context["newer"] = None if shared else now
            return super().changeform_view(request, object_id, form_url, context)

    def _save_whole(self, request: HttpRequest, saved: Template, now: str) -> HttpResponse | None:
        """An edit of a shared problem goes into a copy; a stale one, where its author says."""
        shared = not may_change(request.user, saved)
        copying = shared or ("_copy" in request.POST and self.has_add_permission(request))
        if not copying and request.POST.get("_replace") != now:
            return None
        form = self.get_form(request, saved, change=True)(request.POST, instance=lock(saved))
        formsets = [
            kind(**self.get_formset_kwargs(request, form.instance, rows, kind.get_default_prefix()))
            for kind, rows in self.get_formsets_with_inlines(request, form.instance)
        ]
        if not (form.is_valid() & all_valid(formsets)):
            return None
        listed = form.instance.listed
        if not copying:
            form.instance.save()
            write_draft(form.instance, form.problem)
            self.log_change(request, form.instance, _("Replaced the draft"))
            messages.success(request, _("The draft is saved."))
        elif (form.problem, listed) == (read_draft(saved), saved.listed):
            messages.info(request, _("You changed nothing, so no copy was made."))
        else:
            saved = edited_copy(saved, form.problem, cast("User", request.user), listed=listed)
            self.log_addition(request, saved, [{"added": {}}])
            done = _(
                "Your changes are saved in this copy of your own, and the original is unchanged. "
                "Students will not see the copy until you publish it."
            )
            messages.success(request, done)
        return self._next_page(request, saved) or redirect(
            "admin:exercises_template_change", saved.pk
        )

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["guide"] = guide()
        if original := context["original"]:
            # After a failed save, `original` holds what was typed.
            saved = self.get_queryset(request).get(pk=original.pk)
            context |= {"state": self.state(saved), "title": str(saved), "subtitle": None}
            context["shared"] = not may_change(request.user, saved)
            context["restorable"] = request.user.is_superuser and bool(differences(saved))
        return super().render_change_form(request, context, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Template, form: Any, change: bool) -> None:
        if not change:
            obj.owner = cast("User", request.user)
        if not may_change(request.user, obj):
            raise PermissionDenied
        obj.save()

    def response_add(
        self, request: HttpRequest, obj: Template, post_url_continue: str | None = None
    ) -> HttpResponse:
        response = self._after_saving(request, obj)
        return response or super().response_add(request, obj, post_url_continue)

    def response_change(self, request: HttpRequest, obj: Template) -> HttpResponse:
        return self._after_saving(request, obj) or super().response_change(request, obj)

    def _after_saving(self, request: HttpRequest, template: Template) -> HttpResponse | None:
        if response := self._next_page(request, template):
            messages.success(request, _("The draft is saved."))
        return response

    def _next_page(self, request: HttpRequest, template: Template) -> HttpResponse | None:
        """The page that the button asked for. With none, the draft's faults are told."""
        for page in ("preview", "audit"):
            if f"_{page}" in request.POST:
                return redirect(f"admin:exercises_template_{page}", template.pk)
        for fault in faults(read_draft(lock(template))):
            warning = _("Not ready to publish. %(reason)s") % {"reason": describe(fault)}
            messages.warning(request, warning)
        return None

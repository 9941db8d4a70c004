"""Issuing, listing and revoking keys. A new key is shown only in the reply to its form."""

from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.translation import gettext_lazy as _

from exercises.models import Course
from ghazara.api.keys import issue_key, lms_name, recognise, revoke
from ghazara.api.models import MAX_NAME, ApiKey
from ghazara.guards.repeats import once
from ghazara.pages.stale_forms import FreshAdmin


class _CourseField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: Course) -> str:
        return f"{obj} ({obj.pk})"


class KeyForm(forms.Form):
    name = forms.CharField(
        label=_("learning management system"),
        max_length=MAX_NAME,
        widget=forms.TextInput({"dir": "auto"}),
        help_text=_("Keys with the same name know a student by the same id."),
    )
    course = _CourseField(
        Course.objects.all(),
        label=_("course"),
        required=False,
        help_text=_("The key reaches only this course. With none, it reaches those its LMS makes."),
    )

    def clean_name(self) -> str:
        if name := lms_name(self.cleaned_data["name"]):
            return name
        raise forms.ValidationError(_("This has a character that cannot be stored."))


@admin.register(ApiKey)
class ApiKeyAdmin(FreshAdmin):
    list_display = ("lms", "prefix", "tied", "course", "created_at", "revoked_at")
    fields = readonly_fields = list_display
    list_display_links = None
    list_select_related = ("lms", "course")
    ordering = ("-created_at",)
    actions = ("revoke_keys",)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return request.user.is_superuser

    def add_view(
        self, request: HttpRequest, form_url: str = "", extra_context: Any = None
    ) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        form = KeyForm(request.POST if request.method == "POST" else None)
        key = None
        if form.is_valid():
            key = once(request, lambda: issue_key(**form.cleaned_data), still_good=recognise)
        own = {"title": _("New API key"), "form": form, "key": key}
        context = self.admin_site.each_context(request) | own
        return TemplateResponse(request, "api/new_key.html", context)

    def has_delete_permission(self, request: HttpRequest, obj: ApiKey | None = None) -> bool:
        return False

    @admin.action(description=_("Revoke the selected keys"), permissions=["change"])
    def revoke_keys(self, request: HttpRequest, keys: QuerySet[ApiKey]) -> None:
        revoke(keys)
        self.message_user(request, _("The selected keys no longer work."))

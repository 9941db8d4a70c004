"""Adding a topic, with a formula sheet of its own if its author writes one."""

from typing import TYPE_CHECKING, Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.language import said
from exercises.models import Template, Topic, Version
from exercises.topics import all_topics
from hydraulics.problems import TOPICS
from hydraulics.problems import messages as say
from hydraulics.problems.checks.faults import MAX_TEXT
from hydraulics.problems.short_names import topic_name, unused
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.text import LANGUAGES, InputError, Text

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Topic]
    _Form = forms.ModelForm[Topic]
else:
    _Admin = admin.ModelAdmin
    _Form = forms.ModelForm

_WAYS = {"en": {"lang": "en", "dir": "ltr"}, "ar": {"lang": "ar", "dir": "rtl"}}


class TopicForm(_Form):
    class Meta:
        widgets = {
            **{f"title_{side}": forms.TextInput(way) for side, way in _WAYS.items()},
            **{f"sheet_{side}": forms.Textarea(way) for side, way in _WAYS.items()},
        }
        help_texts = {
            "title_ar": _("One language is enough."),
            "sheet_ar": _(
                "Optional: without it, the topic has no formula sheet. Write it as you would a "
                "question, with formulas between $ signs. Anyone can read it."
            ),
        }

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        titles = {side: data.get(f"title_{side}", "") for side in LANGUAGES}
        if not any(titles.values()) and not self.errors:
            self.add_error(None, gettext("Give the topic a title, in either language."))
        others = [title for slug, title in all_topics().items() if slug != self.instance.slug]
        for side, title in titles.items():
            if title and any(other[side].casefold() == title.casefold() for other in others):
                self.add_error(
                    f"title_{side}", gettext("There is already a topic with this title.")
                )
            sheet = data[f"sheet_{side}"] = data.get(f"sheet_{side}", "").replace("\r\n", "\n")
            try:
                if len(sheet) > MAX_TEXT:
                    raise InputError(say.TOO_LONG.format(n=MAX_TEXT))
                placeholders(sheet)
            except InputError as error:
                self.add_error(f"sheet_{side}", said(error.text))
        return data


class TopicAdmin(_Admin):
    form = TopicForm
    fields = ("title_en", "title_ar", "sheet_en", "sheet_ar")
    list_display = ("__str__", "slug", "owner")
    actions = None

    def has_change_permission(self, request: HttpRequest, obj: Topic | None = None) -> bool:
        return super().has_change_permission(request, obj) and _is_own(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Topic | None = None) -> bool:
        """Only while no draft and no version is under it."""
        if not (super().has_delete_permission(request, obj) and _is_own(request, obj)):
            return False
        return obj is None or not (
            Template.objects.filter(topic=obj.slug).exists()
            or Version.objects.filter(definition__topic=obj.slug).exists()
        )

    def save_model(self, request: HttpRequest, obj: Topic, form: Any, change: bool) -> None:
        if not change:
            taken = {*TOPICS, *Topic.objects.values_list("slug", flat=True)}
            obj.slug = unused(topic_name(Text(obj.title_en, obj.title_ar)), taken.__contains__)
            obj.owner_id = request.user.pk
        super().save_model(request, obj, form, change)


def _is_own(request: HttpRequest, topic: Topic | None) -> bool:
    return topic is None or request.user.is_superuser or topic.owner_id == request.user.pk

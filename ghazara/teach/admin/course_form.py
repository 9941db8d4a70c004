"""A course's settings, as its instructor types them."""

import re
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.authoring.fields import NamesField
from exercises.courses.roles import instructors
from exercises.models import Course
from exercises.models.course import time_zones
from hydraulics.text import isolate


class _ZoneInput(forms.TextInput):
    class Media:
        js = ["teach/zone.js"]

    def render(self, *args: Any, **kwargs: Any) -> SafeString:
        zones = format_html_join("", '<option value="{}">', (z[:1] for z in time_zones()))
        box = super().render(*args, **kwargs)
        return format_html('{}<datalist id="zones">{}</datalist>', box, zones)


class CourseForm(forms.ModelForm):  # type: ignore[type-arg]
    time_zone = forms.CharField(
        label=_("Time zone"),
        max_length=100,
        widget=_ZoneInput({"list": "zones", "dir": "ltr", "autocomplete": "off"}),
        help_text=_(
            "Type the nearest large city in English, such as Cairo. "
            "Every time in the course is typed and shown in this zone."
        ),
    )
    # Typed, because a list to choose from would show every account to every instructor.
    usernames = NamesField(
        label=_("Instructors"),
        max_length=2000,
        required=False,
        help_text=_("Usernames, with spaces between them. Each can do all that you can here."),
    )

    class Meta:
        model = Course
        fields = ["title", "time_zone", "open_to_join"]
        widgets = {"title": forms.TextInput({"dir": "auto", "class": "vTextField"})}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.present = list(self.instance.instructors.order_by("pk")) if self.instance.pk else []
        self.initial.setdefault("usernames", " ".join(user.username for user in self.present))
        if "usernames" in self.fields:
            self.fields["usernames"].widget.attrs["class"] = "vTextField"

    def clean_time_zone(self) -> str:
        typed = self.cleaned_data["time_zone"]
        wanted, zones = typed.replace(" ", "_").casefold(), [name for name, _same in time_zones()]
        found = [name for name in zones if name.casefold() == wanted] or [
            name for name in zones if name.casefold().endswith(f"/{wanted}")
        ]
        if len(found) != 1:
            raise ValidationError(
                gettext("Choose a time zone from the list, such as Africa/Cairo.")
            )
        return found[0]

    def clean_usernames(self) -> list[User]:
        names = dict.fromkeys(re.findall(r"[^\s,;،؛]+", self.cleaned_data["usernames"]))
        if self.instance.pk and not names:
            raise ValidationError(gettext("A course must keep at least one instructor."))
        eligible = instructors().filter(username__in=names)
        known = {user.username: user for user in (*self.present, *eligible)}
        # A student's username gets the same words as nobody's.
        unknown = gettext("No instructor has the username “%(name)s”.")
        if errors := [unknown % {"name": isolate(name)} for name in names if name not in known]:
            raise ValidationError(errors)
        return [known[name] for name in names]

"""Courses in the admin, and the way in which a superuser makes an instructor."""

import re
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.boxes import TextBox
from exercises.models import Course, Item
from exercises.models.course import time_zones
from exercises.planning import in_use
from exercises.roles import GROUP, courses_of, make_instructor
from grading.grades import settle_assignment
from hydraulics.text import isolate

__all__ = ["AccountAdmin", "CourseAdmin"]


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
    usernames = TextBox(
        kind="formula",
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
        teaching = Q(groups__name=GROUP) | Q(is_superuser=True)
        eligible = User.objects.filter(teaching, is_active=True, is_staff=True, username__in=names)
        known = {user.username: user for user in (*self.present, *eligible)}
        # A student's username gets the same words as nobody's.
        unknown = gettext("No instructor has the username “%(name)s”.")
        if errors := [unknown % {"name": isolate(name)} for name in names if name not in known]:
            raise ValidationError(errors)
        return [known[name] for name in names]


@admin.register(Course)
class CourseAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    form = CourseForm
    fields = ["title", "time_zone", "usernames", "open_to_join"]
    list_display = ["opened", "students", "time_zone", "settings"]
    list_display_links = ["settings"]
    search_fields = ["title"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Course]:
        enrolled = Count("enrolments", filter=Q(enrolments__active=True))
        courses = courses_of(request.user).annotate(enrolled=enrolled)
        return courses.order_by("-created_at", "id")

    def has_view_permission(self, request: HttpRequest, obj: Course | None = None) -> bool:
        return self.has_change_permission(request, obj)

    @admin.display(description=_("course"), ordering="title")
    def opened(self, course: Course) -> str:
        address = reverse("teach:overview", args=[course.pk])
        return format_html('<a href="{}"><bdi>{}</bdi></a>', address, course.title)

    @admin.display(description=_("Students"), ordering="enrolled")
    def students(self, course: Any) -> int:
        return int(course.enrolled)

    @admin.display(description=_("Course settings"))
    def settings(self, course: Course) -> str:
        return gettext("Edit")

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        # With no earlier course the box is empty, and zone.js offers the browser's zone.
        latest = courses_of(request.user).filter(simulated=False).first()
        zone = latest.time_zone if latest else ""
        return {"time_zone": zone, "usernames": request.user.get_username()}

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        course, named = form.instance, form.cleaned_data["usernames"]
        course.instructors.set(named if change else [request.user, *named])
        if "time_zone" in form.changed_data:  # late days are counted on the course's clock
            for assignment in course.assignments.all():
                settle_assignment(assignment)

    def response_post_save_add(self, request: HttpRequest, obj: Course) -> Any:
        return redirect("teach:overview", obj.pk)

    def response_post_save_change(self, request: HttpRequest, obj: Course) -> Any:
        return redirect("teach:overview", obj.pk)

    def response_change(self, request: HttpRequest, obj: Course) -> HttpResponse:
        if courses_of(request.user).filter(pk=obj.pk).exists():
            return super().response_change(request, obj)
        messages.success(request, gettext("You no longer teach “%(title)s”.") % {"title": obj})
        return redirect("admin:index")

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """A line for each assignment that is in the way, in place of one for each attempt."""
        used = in_use(Item.objects.filter(assignment__course__in=[course.pk for course in objs]))
        titles = used.order_by("assignment__title").values_list("assignment__title", flat=True)
        reason = gettext("Students’ work on “%(title)s”")
        if reasons := [reason % {"title": title} for title in titles.distinct()]:
            return [], {}, set(), reasons
        return super().get_deleted_objects(objs, request)


admin.site.unregister(User)


@admin.register(User)
class AccountAdmin(UserAdmin):  # type: ignore[type-arg]
    actions = ["make_instructors"]

    def has_promote_permission(self, request: HttpRequest) -> bool:
        return request.user.is_superuser

    @admin.action(description=_("Make the selected users instructors"), permissions=["promote"])
    def make_instructors(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            make_instructor(user)
            self.log_change(request, user, [{"changed": {"fields": ["Staff status", "Groups"]}}])
        messages.success(request, gettext("They can now write problems and run courses."))

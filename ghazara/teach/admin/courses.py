"""Listing, making, changing and deleting courses."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.courses.items import in_use
from exercises.courses.roles import courses_of
from exercises.models import Course, Item
from ghazara.pages.stale_forms import FreshAdmin
from ghazara.teach.admin.course_form import CourseForm


class CourseAdmin(FreshAdmin):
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

    def save_model(self, request: HttpRequest, obj: Course, form: Any, change: bool) -> None:
        """A new zone moves deadlines, so the instructor is first asked how."""
        if change and "time_zone" in form.changed_data and obj.assignments.exists():
            vars(request)["new_zone"] = obj.time_zone
            obj.time_zone = form.initial["time_zone"]
        super().save_model(request, obj, form, change)

    def response_post_save_add(self, request: HttpRequest, obj: Course) -> Any:
        return redirect("teach:overview", obj.pk)

    response_post_save_change = response_post_save_add

    def response_change(self, request: HttpRequest, obj: Course) -> HttpResponse:
        if courses_of(request.user).filter(pk=obj.pk).exists():
            if zone := vars(request).get("new_zone"):
                return redirect(reverse("teach:zone", args=[obj.pk], query={"zone": zone}))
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

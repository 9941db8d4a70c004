"""An instructor's page about a course. `course_view` admits only those who teach it."""

from collections.abc import Callable
from functools import wraps
from typing import Any, Concatenate, ParamSpec

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.response import TemplateResponse
from django.utils import timezone

from exercises.courses.roles import courses_of
from exercises.models import Course

_P = ParamSpec("_P")


def course_view(
    view: Callable[Concatenate[HttpRequest, Course, _P], HttpResponse],
) -> Callable[..., HttpResponse]:
    """Turn the URL's `course_id` into a course that the user teaches, and keep its time zone."""

    @wraps(view)
    def guarded(request: HttpRequest, course_id: int, *args: Any, **kwargs: Any) -> HttpResponse:
        course = get_object_or_404(courses_of(request.user), pk=course_id)
        with timezone.override(course.zone):
            response = view(request, course, *args, **kwargs)
            return response.render() if isinstance(response, TemplateResponse) else response

    return admin.site.admin_view(guarded)


def page(
    request: HttpRequest, course: Course, template: str, title: object, **context: Any
) -> TemplateResponse:
    """A page of the admin that extends `teach/base.html`."""
    shared = {**admin.site.each_context(request), "course": course, "title": title}
    return TemplateResponse(request, template, shared | context)

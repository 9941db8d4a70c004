"""The instructor's page about a course's LMS."""

from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.language import said
from exercises.roles import courses_of
from ghazara.lti.models import Context
from ghazara.lti.roster import read_roster
from hydraulics.text import InputError

__all__ = ["course_page"]


@admin.site.admin_view
@require_http_methods(["GET", "HEAD", "POST"])
def course_page(request: HttpRequest, course_id: int) -> HttpResponse:
    """A POST reads the roster."""
    taught = Context.objects.filter(course__in=courses_of(request.user))
    context = get_object_or_404(taught.select_related("course", "platform"), course=course_id)
    if request.method == "POST":
        try:
            change = read_roster(context)
        except InputError as error:
            messages.error(request, said(error.text))
        else:
            report = _(
                "Students in the LMS: %(students)s. Added: %(added)s. Withdrawn: %(withdrawn)s."
            )
            messages.success(request, report % vars(change))
        return redirect("lti:course", course_id)
    shown = admin.site.each_context(request) | {
        "title": _("LMS"),
        "course": context.course,
        "context": context,
        "links": context.links.select_related("assignment").order_by("assignment"),
    }
    with timezone.override(context.course.zone):
        return render(request, "lti/course.html", shown)

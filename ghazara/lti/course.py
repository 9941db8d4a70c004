"""The instructor's page about a course's LMS."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from exercises.language import said
from exercises.models import Course
from ghazara.lti.models import Context
from ghazara.lti.roster import sync_roster
from ghazara.pages.course import course_view, page
from hydraulics.text import InputError


@course_view
@require_http_methods(["GET", "HEAD", "POST"])
def course_page(request: HttpRequest, course: Course) -> HttpResponse:
    """A POST reads the roster."""
    context = get_object_or_404(Context.objects.select_related("platform"), course=course)
    if request.method == "POST":
        try:
            change = sync_roster(context)
        except InputError as error:
            messages.error(request, said(error.text))
        else:
            report = _(
                "Students in the LMS: %(students)s. Added: %(added)s. Withdrawn: %(withdrawn)s."
            )
            messages.success(request, report % vars(change))
        return redirect("lti:course", course.pk)
    links = context.links.select_related("assignment").order_by("assignment")
    return page(request, course, "lti/course.html", _("LMS"), context=context, links=links)

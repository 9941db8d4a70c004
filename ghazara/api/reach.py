"""The wall around a key. Every record that a route reads or changes is found through here."""

from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from exercises.models import Assignment, Attempt, Course, Enrolment, Item, Version
from exercises.publishing import published
from ghazara.api.errors import ForbiddenError
from ghazara.api.models import ApiKey

__all__ = [
    "assignments",
    "attempts",
    "courses",
    "enrolment",
    "enrolments",
    "problems",
    "refuse_if_tied",
]


def refuse_if_tied(key: ApiKey) -> None:
    if key.tied:
        raise ForbiddenError("tied_key", _("This key reaches only its course and its assignments."))


def courses(key: ApiKey) -> QuerySet[Course]:
    reached = Q(pk=key.course_id) if key.tied else Q(lms_course__lms=key.lms_id)
    return Course.objects.filter(reached)


def problems(key: ApiKey) -> QuerySet[Version]:
    """The listed problems, and those that are set in the key's courses."""
    own = Item.objects.filter(assignment__course__in=courses(key)).values("version__template")
    return published().filter(Q(template__listed=True) | Q(template__in=own))


def enrolments(key: ApiKey, course: Course) -> QuerySet[Enrolment]:
    """Only the LMS's own students, whoever else is in the course."""
    own = course.enrolments.filter(student__lms_student__lms=key.lms_id)
    return own.select_related("student__lms_student")


def enrolment(key: ApiKey, course: Course, student: str) -> Enrolment:
    if "\0" in student:  # PostgreSQL refuses even to look for it
        raise Http404
    return get_object_or_404(enrolments(key, course), student__lms_student__external_id=student)


def assignments(key: ApiKey) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course__in=courses(key)).select_related("course")


def attempts(key: ApiKey) -> QuerySet[Attempt]:
    reached = Q(item__assignment__course__in=courses(key))
    if not key.tied:
        reached |= Q(item=None)
    return Attempt.objects.filter(reached, student__lms_student__lms=key.lms_id)

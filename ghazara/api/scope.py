"""What a key may reach. Every record that a route reads or changes is found through here."""

from uuid import UUID

from django.db.models import Q, QuerySet
from django.http import Http404
from django.shortcuts import get_object_or_404
from django.utils.translation import gettext as _

from exercises.authoring.publication import IN_LIBRARY, published
from exercises.courses.allowances import with_terms
from exercises.models import Assignment, Attempt, Course, Enrolment, Item, Version
from exercises.prepared import prepared
from ghazara.api.errors import ForbiddenError
from ghazara.api.models import ApiKey
from grading.models import Submission


def refuse_if_tied(key: ApiKey) -> None:
    if key.tied:
        raise ForbiddenError("tied_key", _("This key reaches only its course and its assignments."))


def _scope(key: ApiKey) -> tuple[int, int | None]:
    """Its LMS, and the course that it is tied to, which is 0 once that has been deleted."""
    return key.lms_id, (key.course_id or 0) if key.tied else None


def courses(key: ApiKey) -> QuerySet[Course]:
    return _courses(*_scope(key))


def _courses(lms: int, course: int | None) -> QuerySet[Course]:
    return Course.objects.filter(Q(lms_course__lms=lms) if course is None else Q(pk=course))


def problems(key: ApiKey) -> QuerySet[Version]:
    """The listed problems, and those that are set in the key's courses."""
    own = Item.objects.filter(assignment__course__in=courses(key)).values("version__template")
    return published().filter(IN_LIBRARY | Q(template__in=own))


def enrolments(key: ApiKey, course: Course) -> QuerySet[Enrolment]:
    """Only the LMS's own students, whoever else is in the course."""
    own = course.enrolments.filter(student__lms_student__lms=key.lms_id)
    return own.select_related("student__lms_student")


def student_ids(key: ApiKey, course: Course) -> dict[int, str]:
    """The LMS's own id for each of its students in the course, by user id."""
    return dict(enrolments(key, course).values_list("student", "student__lms_student__external_id"))


def enrolment(key: ApiKey, course: Course, student: str) -> Enrolment:
    if "\0" in student:  # PostgreSQL refuses even to look for it
        raise Http404
    return get_object_or_404(enrolments(key, course), student__lms_student__external_id=student)


def assignments(key: ApiKey) -> QuerySet[Assignment]:
    return Assignment.objects.filter(course__in=courses(key)).select_related("course")


def attempts(key: ApiKey) -> QuerySet[Attempt]:
    return _attempts(*_scope(key))


def attempt(key: ApiKey, pk: UUID) -> Attempt:
    """With all that its replies need, in one query."""
    for found in _attempt(pk, *_scope(key)):
        return found
    raise Http404


def submission(key: ApiKey, pk: UUID) -> Submission:
    for found in _submission(pk):
        found.attempt = attempt(key, found.attempt_id)
        return found
    raise Http404


@prepared
def _submission(pk: UUID) -> QuerySet[Submission]:
    return Submission.objects.filter(pk=pk)


def _attempts(lms: int, course: int | None) -> QuerySet[Attempt]:
    reached = Q(item__assignment__course__in=_courses(lms, course))
    if course is None:
        reached |= Q(item=None)
    return Attempt.objects.filter(reached, student__lms_student__lms=lms)


@prepared
def _attempt(pk: UUID, lms: int, course: int | None) -> QuerySet[Attempt]:
    found = _attempts(lms, course).select_related("version__template", "student__lms_student")
    return with_terms(found.filter(pk=pk)).defer("version__definition")

"""What a request about a course, an enrolment or an assignment asks of the packages below."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model
from django.utils.translation import gettext as _

from exercises.courses.terms import PRESETS
from exercises.locks import lock_afresh
from exercises.models import Assignment, Course, Enrolment
from ghazara.api import scope
from ghazara.api.models import ApiKey, LmsCourse
from ghazara.api.students import student_of
from grading.changes.assignments import Wanted
from grading.changes.plans import Author, changing
from grading.changes.sittings import set_time_factor
from grading.changes.time_zones import change_zone
from grading.models import Change

__all__ = ["author_of", "change_course", "change_enrolment", "enrol", "make_course", "wanted_in"]

_Values = Mapping[str, Any]


def author_of(key: ApiKey, consent: str | None = None) -> Author:
    return Author(str(key.lms), "api", consent=consent)


@transaction.atomic
def make_course(key: ApiKey, values: _Values) -> Course:
    course = Course(open_to_join=False)
    _save(course, values)
    LmsCourse.objects.create(lms=key.lms, course=course)
    return course


@transaction.atomic
def change_course(key: ApiKey, course: Course, values: _Values) -> None:
    if "time_zone" in values:
        keep = values.get("keep_clock_times", False)
        change_zone(course, values["time_zone"], author_of(key), keep_clock_times=keep)
    if "title" in values:
        _save(course, {"title": values["title"]})


@transaction.atomic
def enrol(key: ApiKey, course: Course, student: str, values: _Values) -> tuple[Enrolment, bool]:
    """The enrolment, and whether it is new. Enrolling again brings its details up to date."""
    enrolment, new = course.enrolments.get_or_create(
        student=student_of(key.lms, student), defaults={"name": student[:200]}
    )
    change_enrolment(key, enrolment, {"active": True, **values})
    return enrolment, new


@transaction.atomic
def change_enrolment(key: ApiKey, enrolment: Enrolment, values: _Values) -> None:
    details = dict(values)
    if (factor := details.pop("time_factor", enrolment.time_factor)) != enrolment.time_factor:
        set_time_factor(enrolment, factor, author_of(key))
    with changing(enrolment.course, Change.Kind.ENROLMENT, author_of(key)) as plan:
        was_active = enrolment.active
        _save(enrolment, details)
        plan.note("active", was_active, enrolment.active, enrolment)


def wanted_in(
    key: ApiKey, values: _Values, assignment: Assignment | None = None
) -> tuple[dict[str, Any], list[Wanted] | None]:
    """The terms and the problems that a request asks for."""
    terms = dict(values)
    preset, problems = PRESETS.get(terms.pop("preset", ""), {}), terms.pop("problems", None)
    terms = preset | terms
    if "feedback" in values and "counted_try" not in values:
        terms.pop("counted_try", None)  # the preset's went with the preset's own marks
    return terms, None if problems is None else _problems(key, problems, assignment)


def _problems(
    key: ApiKey, wanted: Sequence[_Values], assignment: Assignment | None
) -> list[Wanted]:
    slugs = [each["problem"] for each in wanted]
    versions = list(scope.problems(key).filter(template__slug__in=slugs))
    if assignment:
        versions += [item.version for item in assignment.items.select_related("version__template")]
    offered = {version.template.slug: version for version in versions}
    for position, slug in enumerate(slugs):
        if slug not in offered:
            fault = _("No published problem has this name.")
            raise ValidationError({f"problems.{position}.problem": fault})
    return [Wanted(offered[each["problem"]], each.get("points")) for each in wanted]


def _save(record: Model, values: _Values) -> None:
    if record.pk:
        lock_afresh(record)
    for name, value in values.items():
        setattr(record, name, value)
    record.full_clean()
    record.save()

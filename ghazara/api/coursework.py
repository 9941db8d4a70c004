"""Changing courses, enrolments and assignments, with the grades that rest on them."""

from collections.abc import Mapping, Sequence
from typing import Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model, ProtectedError, QuerySet
from django.utils.translation import gettext as _

from exercises.locks import lock_afresh
from exercises.models import Assignment, Course, Enrolment, Item
from exercises.terms import PRESETS
from ghazara.api import reach
from ghazara.api.errors import ConflictError
from ghazara.api.models import ApiKey, LmsCourse
from ghazara.api.students import student_of
from grading.grades import settle_assignment, settle_course

__all__ = [
    "change_course",
    "change_enrolment",
    "delete",
    "enrol",
    "make_course",
    "save_assignment",
]

_Values = Mapping[str, Any]


@transaction.atomic
def make_course(key: ApiKey, values: _Values) -> Course:
    course = Course(open_to_join=False)
    _save(course, values)
    LmsCourse.objects.create(lms=key.lms, course=course)
    return course


@transaction.atomic
def change_course(course: Course, values: _Values) -> None:
    _save(course, values)
    if "time_zone" in values:
        settle_course(course)


@transaction.atomic
def enrol(key: ApiKey, course: Course, student: str, values: _Values) -> tuple[Enrolment, bool]:
    """The enrolment, and whether it is new. Enrolling again brings its details up to date."""
    enrolment, new = course.enrolments.get_or_create(
        student=student_of(key.lms, student), defaults={"name": student[:200]}
    )
    _save(enrolment, {"active": True, **values})
    return enrolment, new


@transaction.atomic
def change_enrolment(enrolment: Enrolment, values: _Values) -> None:
    _save(enrolment, values)


@transaction.atomic
def save_assignment(key: ApiKey, assignment: Assignment, values: _Values) -> None:
    terms = dict(values)
    preset, problems = PRESETS.get(terms.pop("preset", ""), {}), terms.pop("problems", None)
    _save(assignment, preset | terms)
    if problems is not None:
        _set_problems(key, assignment, problems)
    settle_assignment(assignment)


def delete(work: Assignment | QuerySet[Item]) -> None:
    try:
        work.delete()
    except ProtectedError:
        message = _("Students have numbers or marks on this problem, so it must stay.")
        raise ConflictError("in_use", message) from None


def _save(record: Model, values: _Values) -> None:
    if record.pk:
        lock_afresh(record)
    for name, value in values.items():
        setattr(record, name, value)
    record.full_clean()
    record.save()


def _set_problems(key: ApiKey, assignment: Assignment, wanted: Sequence[_Values]) -> None:
    had = {i.version.template.slug: i for i in assignment.items.select_related("version__template")}
    slugs = [each["problem"] for each in wanted]
    offered = {v.template.slug: v for v in reach.problems(key).filter(template__slug__in=slugs)}
    for position, (slug, each) in enumerate(zip(slugs, wanted, strict=True)):
        field = f"problems.{position}"
        if slug in slugs[:position]:
            raise ValidationError({f"{field}.problem": _("This problem is already in the list.")})
        if slug not in had and slug not in offered:
            raise ValidationError({f"{field}.problem": _("No published problem has this name.")})
        # One that is already set keeps its version: only a regrade moves it.
        item = had.pop(slug, None) or Item(assignment=assignment, version=offered[slug])
        item.position, item.points = position, each.get("points", item.points)
        try:
            item.full_clean()
        except ValidationError as error:
            raise ValidationError({f"{field}.points": error.messages}) from None
        item.save(update_fields=["position", "points"] if item.pk else None)
    delete(assignment.items.filter(pk__in=[item.pk for item in had.values()]))

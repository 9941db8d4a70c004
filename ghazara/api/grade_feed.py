"""A course's grades in an order that a poller can follow without missing one.

`Grade.changed_at` cannot give that order: it is taken before the commit, so a slow transaction
may land behind a time that a poller has already passed. Instead a change gets its number only once
it is committed and seen, and a course's readers take turns to give out the numbers.
"""

from typing import Any

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.db.models.signals import post_delete, post_save

from exercises.models import Assignment, Course, Extension, Sitting
from ghazara.api.models import ApiKey, GradeChange
from grading.changes.plans import HOLD
from grading.models import Change, Grade


def numbered_grades(key: ApiKey, course: Course) -> QuerySet[Grade]:
    """The grades of the LMS's students, each with a `serial` that rises whenever it changes."""
    grades = Grade.objects.filter(item__assignment__course=course)
    seen = Q(change__changed_at=F("changed_at"), change__points=F("item__points"))
    stale = grades.filter(Q(change=None) | ~seen)
    if stale.exists():
        with transaction.atomic():
            list(Course.objects.select_for_update(no_key=True).filter(pk=course.pk))
            GradeChange.objects.filter(grade__in=stale).delete()
            unseen = grades.filter(change=None).order_by("changed_at", "pk")
            GradeChange.objects.bulk_create(
                GradeChange(grade_id=pk, changed_at=at, points=points)
                for pk, at, points in unseen.values_list("pk", "changed_at", "item__points")
            )
    return grades.filter(student__lms_student__lms=key.lms_id).annotate(serial=F("change__pk"))


def listen() -> None:
    """New terms can move a grade's `hidden_until` and nothing else. A poller must hear of that."""
    post_save.connect(_terms_changed, Assignment)
    post_save.connect(_logged, Change)
    post_save.connect(_begun, Sitting)
    post_save.connect(_terms_changed, Extension)
    post_delete.connect(_terms_changed, Extension)


def _terms_changed(instance: Assignment | Extension, **kwargs: Any) -> None:
    if isinstance(instance, Extension):
        _renumber(
            grade__item__assignment=instance.assignment_id,
            grade__student__enrolments=instance.enrolment_id,
        )
    else:
        _renumber(grade__item__assignment=instance.pk)


def _logged(instance: Change, **kwargs: Any) -> None:
    """In an exam, one student's times can hold back everyone's marks."""
    moved = instance.kind in (Change.Kind.BOOKING, Change.Kind.ENROLMENT, Change.Kind.EXTRA_TIME)
    if moved or any(edit["field"] in (HOLD, "time_zone", "started_at") for edit in instance.edits):
        hidden = instance.course.assignments.exclude(feedback=Assignment.Feedback.AT_ONCE)
        if instance.assignment_id:
            hidden = hidden.filter(pk=instance.assignment_id)
        _renumber(grade__item__assignment__in=hidden)


def _begun(instance: Sitting, **kwargs: Any) -> None:
    if instance.assignment.feedback != Assignment.Feedback.AT_ONCE:
        _renumber(grade__item__assignment=instance.assignment_id)


def _renumber(**which: Any) -> None:
    # After the commit, or a reader could number them again under the old terms.
    transaction.on_commit(GradeChange.objects.filter(**which).delete, robust=True)

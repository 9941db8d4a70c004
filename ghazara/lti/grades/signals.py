"""Signal handlers for what changes a score, or who may have it, without touching a grade."""

from typing import Any

from django.db import transaction
from django.db.models import Model
from django.db.models.signals import post_delete, post_save

from exercises.models import Assignment, Booking, Enrolment, Extension, Item, Sitting
from ghazara.lti.grades.comparison import hasten
from ghazara.lti.grades.models import Column
from ghazara.lti.models import Link, Person

# From a row to its columns: their lookup, and the row's attribute.
_COLUMNS: dict[type[Model], tuple[str, str]] = {
    Assignment: ("assignment", "pk"),
    Item: ("assignment", "assignment_id"),
    Extension: ("assignment", "assignment_id"),
    Booking: ("assignment", "assignment_id"),
    Sitting: ("assignment", "assignment_id"),
    Link: ("assignment", "assignment_id"),
    Enrolment: ("assignment__course", "course_id"),
    Person: ("assignment__course__enrolments__student", "user_id"),
}


def listen() -> None:
    for model in _COLUMNS:
        post_save.connect(_changed, model)
        post_delete.connect(_changed, model)


def _changed(sender: type[Model], instance: Model, **kwargs: Any) -> None:
    lookup, attribute = _COLUMNS[sender]
    columns = Column.objects.filter(**{lookup: getattr(instance, attribute)})
    transaction.on_commit(lambda: hasten(columns), robust=True)

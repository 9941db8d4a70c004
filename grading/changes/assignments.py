"""Setting, changing and deleting an assignment, from the pages, the API or LTI."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import ProtectedError, QuerySet
from django.utils.translation import gettext as _

from exercises.courses.items import held_by
from exercises.models import Assignment, Course, Item, Version
from grading.changes.plans import Author, Plan, changing
from grading.models import Change
from hydraulics.text import InputError, Text

TERMS = (
    "title",
    "opens_at",
    "due_at",
    "late_days",
    "late_penalty",
    "tries",
    "counted_try",
    "minutes",
    "access_code",
    "pool",
    "on_paper",
    "feedback",
    "marks_at",
    "marks_released",
    "solutions",
    "solutions_at",
    "solutions_released",
)

_IN_USE = Text(
    "Students have numbers or marks on this problem, so it must stay.",
    "للطلاب أرقام أو درجات في هذه المسألة، فلا يمكن تبديلها ولا حذفها.",
)


class InUseError(InputError):
    def __init__(self) -> None:
        super().__init__(_IN_USE)


class Wanted(NamedTuple):
    """A problem that is already set keeps its version, and its points unless these are given."""

    version: Version
    points: float | None = None


def set_assignment(
    course: Course, terms: Mapping[str, Any], problems: Sequence[Wanted], author: Author
) -> Assignment:
    """Raises ValidationError."""
    assignment = Assignment(course=course, **terms)
    if "counted_try" not in terms and assignment.feedback != Assignment.Feedback.AT_ONCE:
        # While marks are hidden, trying many answers blind should gain nothing.
        assignment.counted_try = Assignment.CountedTry.LAST
    with changing(course, Change.Kind.SET, author) as plan:
        assignment.full_clean()
        assignment.save()
        plan.assignment = assignment
        for name in TERMS:
            plan.note(name, None, getattr(assignment, name) or None)
        _set_problems(assignment, problems, author, plan)
        _check_pool(assignment)
    return assignment


def change_assignment(
    assignment: Assignment,
    terms: Mapping[str, Any],
    problems: Sequence[Wanted] | None,
    author: Author,
) -> Plan:
    """Change the terms that are named, and with `problems` the whole list.

    Raises ValidationError, InUseError or UnconfirmedError, and then nothing has changed.
    """
    with changing(assignment.course, Change.Kind.EDIT, author, [assignment]) as plan:
        new = {name: value for name, value in terms.items() if value != getattr(assignment, name)}
        for name, value in (_implied(new) | dict(terms)).items():
            if name in TERMS:
                plan.note(name, getattr(assignment, name), value)
            setattr(assignment, name, value)
        assignment.full_clean()
        assignment.save()
        if problems is not None:
            _set_problems(assignment, problems, author, plan)
        _check_pool(assignment)
    return plan


def delete_assignment(assignment: Assignment, author: Author) -> None:
    """Raises InUseError."""
    with changing(assignment.course, Change.Kind.DELETE, author) as plan:
        plan.note("title", assignment.title, None)
        _delete(assignment)


def _implied(new: Mapping[str, Any]) -> dict[str, Any]:
    """What was released or recorded under a rule does not outlive that rule."""
    implied: dict[str, Any] = {}
    if new.keys() & {"feedback", "marks_at", "due_at", "late_days"}:
        implied["marks_seen_at"] = None
    if new.keys() & {"late_days", "late_penalty"}:
        implied["penalty_stands"] = False
    if "feedback" in new or new.get("marks_released") is False:
        implied |= {"marks_released": False, "solutions_released": False}
    if "solutions" in new:
        implied["solutions_released"] = False
    if new.get("solutions_released"):
        implied["marks_released"] = True
    return implied


def _set_problems(
    assignment: Assignment, wanted: Sequence[Wanted], author: Author, plan: Plan
) -> None:
    had = {i.version.template_id: i for i in assignment.items.select_related("version__template")}
    order, placed = [item.version.template.slug for item in had.values()], []
    for position, (version, points) in enumerate(wanted):
        field, slug = f"problems.{position}", version.template.slug
        if slug in placed:
            raise ValidationError({f"{field}.problem": _("This problem is already in the list.")})
        if version.template.retired and version.template_id not in had:
            raise ValidationError({f"{field}.problem": _("This problem has been retired.")})
        placed.append(slug)
        item = had.pop(version.template_id, None) or Item(assignment=assignment, version=version)
        before = item.points if item.pk else None
        item.position, item.points = position, item.points if points is None else points
        try:
            item.full_clean()
        except ValidationError as error:
            raise ValidationError({f"{field}.points": error.messages}) from None
        item.save(update_fields=["position", "points"] if item.pk else None)
        # Only its owner gives a problem to a course: anyone can name them as its instructor.
        if before is None and author.user and author.user.pk == version.template.owner_id:
            version.template.courses.add(assignment.course)
        plan.note("points", before, item.points, slug)
    for item in had.values():
        plan.note("points", item.points, None, item.version.template.slug)
    if sorted(order) == sorted(placed):
        plan.note("order", " ".join(order), " ".join(placed))
    _delete(assignment.items.filter(pk__in=[item.pk for item in had.values()]))


def _check_pool(assignment: Assignment) -> None:
    if assignment.pool is None:
        return
    points = list(assignment.items.values_list("points", flat=True))
    held = max(map(len, held_by([assignment]).values()), default=0)
    if not 1 <= assignment.pool <= len(points):
        fault = _("Each student can get from 1 to %(count)d of these problems.")
        raise ValidationError({"pool": fault % {"count": len(points)}})
    if len(set(points)) > 1:
        fault = _("Give all the problems the same points, so that every draw is worth the same.")
        raise ValidationError({"pool": fault})
    if held > assignment.pool:
        fault = _("Some students already have %(count)d of the problems, so it cannot be fewer.")
        raise ValidationError({"pool": fault % {"count": held}})


def _delete(work: Assignment | QuerySet[Item]) -> None:
    try:
        work.delete()
    except ProtectedError:
        raise InUseError from None

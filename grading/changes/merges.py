"""Merging a student's two accounts in one course.

Only that course's work moves. Neither account's password, practice, other courses or place in an
LMS is touched, so a merge gives an instructor nothing that they could not already reach.
"""

from collections.abc import Collection
from datetime import datetime

from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Q
from django.utils.translation import gettext as _

from exercises.courses.allowances import terms_for_each
from exercises.courses.attempts import latest_attempt
from exercises.courses.items import held_by
from exercises.enrolment.admission import lock_roster
from exercises.enrolment.plan_lines import DETAILS
from exercises.models import Assignment, Attempt, Enrolment, Extension, Item
from grading.changes.plans import Author, Plan, changing
from grading.changes.sittings import clear_sitting
from grading.grades.gradebook import by_assignment
from grading.models import Change, Grade, Override, Regrade, SavedAnswers, Submission
from grading.submissions.progress import counted
from hydraulics.text import isolate


def merge(
    kept: Enrolment,
    spare: Enrolment,
    author: Author,
    *,
    linked: Collection[int] = (),
    spare_details: bool = False,
) -> Plan:
    """Give `kept` all that `spare` has in the course, and take `spare` out of it.

    `linked` are the users whom an LMS knows. With `spare_details`, the name, number and addresses
    are the spare's. Raises ValidationError, or UnconfirmedError as `changing` does.
    """
    course = kept.course
    with transaction.atomic():
        lock_roster(course)
        pair = course.enrolments.select_related("student").in_bulk([kept.pk, spare.pk])
        if len(pair) != 2:
            raise ValidationError(_("Choose two different students of this course."))
        kept, spare = pair[kept.pk], pair[spare.pk]
        _refuse_accounts(kept, spare, linked)
        touched = _touched(kept, spare)
        with changing(course, Change.Kind.MERGE, author, touched) as plan:
            plan.assignment = None
            plan.note("account", spare.student.username, kept.student.username, spare)
            book = by_assignment(touched, [spare])
            for assignment, cell in zip(touched, book.rows[0].cells, strict=True):
                plan.note("grade", cell.points, None, f"{spare} · {assignment}")
                _refuse_work(assignment, kept, spare, plan.now)
                for item in assignment.items.all():
                    _merge_attempts(item, kept, spare, plan.now)
                    _merge_overrides(item, kept, spare)
                _merge_extensions(assignment, kept, spare, plan)
                _merge_times(assignment, kept, spare, plan)
            Grade.objects.filter(item__assignment__course=course, student=spare.student).delete()
            _merge_enrolments(kept, spare, plan, spare_details=spare_details)
    return plan


def _refuse_accounts(kept: Enrolment, spare: Enrolment, linked: Collection[int]) -> None:
    if any(each.student.is_staff or each.student.is_superuser for each in (kept, spare)):
        raise ValidationError(_("A staff account cannot be merged."))
    # The LMS would enrol it again at its next launch, and would get no grade meanwhile.
    if spare.student_id in linked and kept.student_id in linked:
        raise ValidationError(_("An LMS knows both accounts, so merge them in the LMS."))
    if spare.student_id in linked:
        message = _("An LMS knows the account of %(name)s, so that is the one to keep.")
        raise ValidationError(message % {"name": isolate(spare)})
    if not kept.student.is_active:
        raise ValidationError(_("The account to keep is disabled. Keep the other one."))


def _touched(kept: Enrolment, spare: Enrolment) -> list[Assignment]:
    student = spare.student_id
    ways = [
        Q(items__attempts__student=student),
        Q(items__overrides__student=student),
        Q(sittings__student=student),
        Q(extensions__enrolment=spare),
        Q(bookings__enrolment=spare),
    ]
    if spare.time_factor != kept.time_factor:
        ways.append(Q(minutes__isnull=False))
    assignments = kept.course.assignments.all()
    found = {pk for way in ways for pk in assignments.filter(way).values_list("pk", flat=True)}
    return list(assignments.filter(pk__in=found))


def _refuse_work(assignment: Assignment, kept: Enrolment, spare: Enrolment, now: datetime) -> None:
    both, title = (kept.student_id, spare.student_id), {"title": isolate(assignment.title)}
    held = {item for student in both for item in held_by([assignment], student)[student]}
    if assignment.pool and len(held) > assignment.pool:
        message = _("Together, the accounts have more problems of “%(title)s” than a student gets.")
        raise ValidationError(message % title)
    theirs = Q(attempt__item__assignment=assignment, attempt__student__in=both)
    if any(terms.clock_runs(now) for terms in terms_for_each(assignment, both).values()):
        raise _still_sitting(assignment)
    # Marks on their way were worked out for the account that they were sent from.
    if (
        Submission.objects.filter(theirs, status=Submission.Status.QUEUED).exists()
        or Regrade.objects.filter(item__assignment=assignment, finished_at=None).exists()
    ):
        raise ValidationError(_("“%(title)s” is being marked. Try again in a moment.") % title)


def _still_sitting(assignment: Assignment) -> ValidationError:
    message = _("Merge them once their time in “%(title)s” has ended.")
    return ValidationError(message % {"title": isolate(assignment.title)})


def _has_unsent(attempt: Attempt) -> bool:
    saved = SavedAnswers.objects.filter(attempt=attempt, check_at__isnull=False)
    return not attempt.retired and saved.exists()


def _merge_attempts(item: Item, kept: Enrolment, spare: Enrolment, now: datetime) -> None:
    """Both sets of numbers keep their marks. One goes on, with the tries used on both."""
    latest = [latest_attempt(item, each.student_id) for each in (kept, spare)]
    if None not in latest:
        progress = {attempt: counted(attempt, None, now) for attempt in filter(None, latest)}

        def claim(attempt: Attempt) -> tuple[object, ...]:
            if attempt.retired:
                return False, attempt.started_at
            own = progress[attempt]
            # Whoever has seen a solution must not go on with the other account's numbers.
            done = own.solution_shown or own.revealed or own.full_marks > 0
            return True, done, _has_unsent(attempt), own.submissions > 0

        going_on, other = sorted(progress, key=claim, reverse=True)
        if item.assignment.is_exam and _has_unsent(other):  # they would never be handed in
            raise _still_sitting(item.assignment)
        other.retired = other.retired or Attempt.Retired.SOLUTION
        other.save(update_fields=["retired"])
        going_on.tries_before += progress[other].tries_used
        going_on.save(update_fields=["tries_before"])
    item.attempts.filter(student=spare.student).update(student=kept.student)


def _merge_overrides(item: Item, kept: Enrolment, spare: Enrolment) -> None:
    """The later grade set by hand stands. Withdrawing one account's never withdraws the other's."""
    history = list(item.overrides.filter(student__in=[kept.student, spare.student]))
    last = {each.student_id: each for each in history}
    standing = [each for each in history if each in last.values() and each.score is not None]
    item.overrides.filter(student=spare.student).update(student=kept.student)
    if standing and standing[-1] != history[-1]:
        same = {name: getattr(standing[-1], name) for name in ("score", "out_of", "reason", "by")}
        Override.objects.create(item=item, student=kept.student, **same)


def _merge_extensions(
    assignment: Assignment, kept: Enrolment, spare: Enrolment, plan: Plan
) -> None:
    """The greater of each, since the same thing may have been granted to both."""
    if given := assignment.extensions.filter(enrolment=spare).first():
        own, _made = assignment.extensions.get_or_create(enrolment=kept)
        for name in Extension.EXTRAS:
            most = max(getattr(own, name), getattr(given, name))
            plan.note(f"extra_{name}", getattr(own, name), most, kept)
            setattr(own, name, most)
        own.save()


def _merge_times(assignment: Assignment, kept: Enrolment, spare: Enrolment, plan: Plan) -> None:
    """The booking that ends last stays, with its own sitting; or else the first sitting."""
    bookings = list(assignment.bookings.filter(enrolment__in=[kept, spare]).order_by("-due_at"))
    booking = bookings[0] if bookings else None
    for dropped in bookings[1:]:
        plan.note("opens_at", dropped.opens_at, None, dropped.enrolment)
        plan.note("due_at", dropped.due_at, None, dropped.enrolment)
        dropped.delete()
    booked = booking and booking.enrolment.student_id
    owners = {each.student_id: each for each in (kept, spare)}
    sittings = sorted(
        assignment.sittings.filter(student__in=owners),
        key=lambda sitting: (sitting.student_id != booked, sitting.started_at),
    )
    for second in sittings[1:]:
        plan.note("started_at", second.started_at, None, owners[second.student_id])
        second.delete()
    assignment.sittings.filter(student=spare.student).update(student=kept.student)
    if booking:
        booking.enrolment = kept
        booking.save(update_fields=["enrolment"])
        sat_before = sittings and sittings[0].student_id != booked
        if sat_before and sittings[0].started_at < booking.opens_at and plan.now < booking.due_at:
            clear_sitting(assignment, kept, plan)  # the booking is still to be sat


def _merge_enrolments(
    kept: Enrolment, spare: Enrolment, plan: Plan, *, spare_details: bool
) -> None:
    first, second = (spare, kept) if spare_details else (kept, spare)
    merged = {name: getattr(first, name) or getattr(second, name) for name in DETAILS} | {
        "active": kept.active or spare.active,
        "admitted": kept.admitted or spare.admitted,
        "time_factor": max(kept.time_factor, spare.time_factor),
    }
    about = str(kept)
    for name, value in merged.items():
        plan.note(name, getattr(kept, name), value, about)
        setattr(kept, name, value)
    kept.lms_columns = second.lms_columns | first.lms_columns
    kept.joined_at = kept.joined_at and spare.joined_at and min(kept.joined_at, spare.joined_at)
    spare.delete()
    kept.save()

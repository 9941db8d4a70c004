"""More days, minutes or tries for some students."""

from collections.abc import Mapping, Sequence
from datetime import datetime, timedelta

from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.courses.allowances import class_terms, terms_for
from exercises.courses.limits import MAX_DAYS, MAX_MINUTES, MAX_TRIES
from exercises.courses.terms import Terms
from exercises.models import Assignment, Enrolment
from grading.changes.plans import Author, Plan, changing, retire_given_up
from grading.changes.sittings import clear_sitting, restore_sitting
from grading.models import Change

_MOST = {"days": MAX_DAYS, "minutes": MAX_MINUTES, "tries": MAX_TRIES}


def extend(
    assignment: Assignment, enrolments: Sequence[Enrolment], author: Author, **more: int
) -> Plan:
    """Add `days`, `minutes` and `tries` to what these students have. May raise ValidationError."""
    with changing(assignment.course, Change.Kind.EXTENSION, author, [assignment]) as plan:
        before = class_terms(assignment)
        for enrolment in enrolments:
            had = _extras(before[enrolment.student_id])
            _store(assignment, enrolment, {n: had[n] + more.get(n, 0) for n in had}, had, plan)
        _reopen(assignment, enrolments, before, plan)
    return plan


def extend_all(assignment: Assignment, minutes: int, author: Author) -> Plan:
    """For those who are sitting, can start now, or ran out less than these minutes ago."""
    now, terms = timezone.now(), class_terms(assignment)
    since = now - timedelta(minutes=minutes)
    present = {
        pk for pk, own in terms.items() if own.has_opened(now) and not own.has_stopped(since)
    }
    enrolments = assignment.course.enrolments.filter(active=True)
    chosen = [each for each in enrolments if each.student_id in present]
    return extend(assignment, chosen, author, minutes=minutes)


def replace_extension(
    assignment: Assignment, enrolment: Enrolment, author: Author, **extras: int
) -> Plan:
    """The student has just these `days`, `minutes` and `tries`, whatever they had."""
    with changing(assignment.course, Change.Kind.EXTENSION, author, [assignment]) as plan:
        before = class_terms(assignment)
        had = _extras(before[enrolment.student_id])
        _store(assignment, enrolment, dict.fromkeys(had, 0) | extras, had, plan)
        _reopen(assignment, [enrolment], before, plan)
    return plan


def withdraw_extension(assignment: Assignment, enrolment: Enrolment, author: Author) -> Plan:
    with changing(assignment.course, Change.Kind.EXTENSION, author, [assignment]) as plan:
        for name, had in _extras(terms_for(assignment, enrolment.student_id)).items():
            plan.note(f"extra_{name}", had, 0, enrolment)
        for extension in assignment.extensions.filter(enrolment=enrolment):
            extension.delete()
            if extension.replaced_start:
                restore_sitting(assignment, enrolment, extension.replaced_start, plan)
        assignment.sittings.filter(student=enrolment.student_id).update(resumed_until=None)
    return plan


def _extras(terms: Terms) -> dict[str, int]:
    return {"days": terms.extra_days, "minutes": terms.extra_minutes, "tries": terms.extra_tries}


def _store(
    assignment: Assignment,
    enrolment: Enrolment,
    extras: Mapping[str, int],
    had: Mapping[str, int],
    plan: Plan,
) -> None:
    for name, most in _MOST.items():
        if extras[name] > most:
            fault = _("With what the student already has, this is more than %(most)d.")
            raise ValidationError({name: fault % {"most": most}})
        plan.note(f"extra_{name}", had[name], extras[name], enrolment)
    assignment.extensions.update_or_create(enrolment=enrolment, defaults=extras)


def _reopen(
    assignment: Assignment, enrolments: Sequence[Enrolment], before: dict[int, Terms], plan: Plan
) -> None:
    """Make what was given of use to a student whose time had ended, or who had given up."""
    after = class_terms(assignment)
    for enrolment in enrolments:
        old, new = before[enrolment.student_id], after[enrolment.student_id]
        if new.extra_days > old.extra_days and _needs_a_new_clock(new, plan.now):
            started_at = clear_sitting(assignment, enrolment, plan)
            assignment.extensions.filter(enrolment=enrolment).update(replaced_start=started_at)
        elif new.minutes and new.started_at and new.extra_minutes != old.extra_minutes:
            _resume(old, new.extra_minutes - old.extra_minutes, enrolment, plan.now)
    students = (enrolment.student_id for enrolment in enrolments)
    retire_given_up(
        assignment, [s for s in students if (after[s].tries or 0) > (before[s].tries or 0)]
    )


def _needs_a_new_clock(terms: Terms, now: datetime) -> bool:
    return terms.has_stopped(now) and not terms.is_closed(now)


def _resume(old: Terms, minutes: int, enrolment: Enrolment, now: datetime) -> None:
    """Minutes that are given once the time has ended run from now."""
    if old.stops_at and (old.has_stopped(now) or old.resumed_until):
        start = max(old.stops_at, now) if minutes > 0 else old.resumed_until
        sitting = old.assignment.sittings.filter(student=enrolment.student_id)
        sitting.update(resumed_until=start and start + timedelta(minutes=minutes))

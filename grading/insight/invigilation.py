"""Where each student stands in an exam at this moment."""

from collections import Counter
from dataclasses import dataclass
from datetime import datetime

from django.db.models import Max

from exercises.courses.allowances import class_terms
from exercises.courses.terms import Terms
from exercises.models import Assignment, Enrolment
from grading.models import SavedAnswers, Submission, earning

STATES = ("unadmitted", "sitting", "waiting", "later", "finished", "absent")


@dataclass(frozen=True)
class Seat:
    enrolment: Enrolment
    terms: Terms
    state: str
    seconds_left: int | None
    saved_at: datetime | None  # as they typed, or by submitting
    submitted: int  # problems, in this sitting


def seats(assignment: Assignment, now: datetime) -> list[Seat]:
    """Those who wait to be admitted, and then the rest of the class by name."""
    terms = class_terms(assignment)
    current = {"attempt__item__assignment": assignment, "attempt__retired": ""}
    saved = SavedAnswers.objects.filter(**current).values_list("attempt__student", "saved_at")
    tries = Submission.objects.filter(earning(), **current).order_by()
    sent = list(tries.values_list("attempt__student", "attempt").annotate(Max("received_at")))
    submitted = Counter(student for student, _attempt, _at in sent)
    latest = dict(sorted([*saved, *((student, at) for student, _attempt, at in sent)]))

    found = []
    for enrolment in assignment.course.enrolments.filter(active=True):
        student = enrolment.student_id
        if own := terms.get(student):
            state = _state(own, now, begun=bool(own.started_at or student in latest))
            left = own.stops_at - now if own.stops_at and state == "sitting" else None
            seconds = None if left is None else int(left.total_seconds())
            found.append(
                Seat(enrolment, own, state, seconds, latest.get(student), submitted[student])
            )
    return sorted(found, key=lambda seat: seat.state != "unadmitted")


def _state(terms: Terms, now: datetime, *, begun: bool) -> str:
    if terms.has_stopped(now):
        return "finished" if begun else "absent"
    if not terms.has_opened(now):
        return "later"
    if terms.awaits_admission:
        return "unadmitted"
    return "sitting" if begun and not terms.why_unseen(now) else "waiting"

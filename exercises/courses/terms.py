"""The times and limits of an assignment, as they stand for one student."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Any

from exercises.models import Assignment
from hydraulics.text import InputError, Text

# An answer that was sent in time may still be on its way. Nothing is released until it has come.
GRACE = timedelta(seconds=10)
NO_GRACE = timedelta(0)

_NO_LIMITS = {"tries": None, "minutes": None, "late_days": 0, "late_penalty": 0, "on_paper": False}
PRESETS: dict[str, dict[str, Any]] = {
    "practice": _NO_LIMITS
    | {"feedback": "at_once", "solutions": "when_done", "counted_try": "best"},
    "homework": _NO_LIMITS
    | {"tries": 3, "late_days": 3, "late_penalty": 10}
    | {"feedback": "at_once", "solutions": "after_close", "counted_try": "best"},
    "exam": _NO_LIMITS
    | {"minutes": 60, "feedback": "after_close", "solutions": "after_close", "counted_try": "last"},
    "paper": _NO_LIMITS
    | {"on_paper": True, "feedback": "by_hand", "solutions": "by_hand", "counted_try": "last"},
}

_Feedback, _Solutions = Assignment.Feedback, Assignment.Solutions

_REFUSALS = {
    "not_enrolled": Text("You are not enrolled in this course.", "لست مسجّلًا في هذا المقرر."),
    "not_open": Text("This assignment has not opened yet.", "لم يُفتح هذا الواجب بعد."),
    "not_begun": Text("Start the exam first.", "ابدأ الامتحان أولًا."),
    "wrong_code": Text(
        "That is not the access code. Ask your invigilator for it.",
        "ليس هذا رمز الدخول. اطلبه من المراقب.",
    ),
    "too_many_codes": Text(
        "You have tried too many wrong codes. Wait 5 minutes, then try again.",
        "جرّبت رموزًا خاطئة كثيرة. انتظر 5 دقائق ثم حاول من جديد.",
    ),
    "not_admitted": Text(
        "You joined the course after this exam opened. Ask your instructor to admit you.",
        "انضممت إلى المقرر بعد فتح هذا الامتحان. اطلب من مدرّسك أن يأذن لك بدخوله.",
    ),
    "on_paper": Text(
        "This exam is sat on paper, not on the site.",
        "يُقدَّم هذا الامتحان على الورق، لا في الموقع.",
    ),
    "not_drawn": Text(
        "This problem is not among those drawn for you.",
        "ليست هذه المسألة من المسائل التي سُحبت لك.",
    ),
    "replaced": Text(
        "These numbers take no more answers, because the work was reopened with new ones.",
        "لم تعد هذه الأرقام تقبل إجابات، لأن العمل أُعيد فتحه بأرقام جديدة.",
    ),
    "in_exam": Text(
        "Practice is not marked while you are sitting an exam.",
        "لا يُصحَّح التدريب ما دمت في امتحان.",
    ),
    "too_fast": Text(
        "You have submitted this problem too often. Wait a minute, then submit again.",
        "سلّمت هذه المسألة مرات كثيرة متتالية. انتظر دقيقة ثم سلّم من جديد.",
    ),
    "closed": Text("The time for this assignment is over.", "انتهى وقت هذا الواجب."),
    "no_tries": Text("No tries are left for this problem.", "لم تبقَ محاولات لهذه المسألة."),
    "no_numbers": Text(
        "This problem has too few variants to give you numbers of your own. Tell your instructor.",
        "نسخ هذه المسألة لا تكفي لتكون لك أرقام خاصة بك. أبلغ مدرّسك.",
    ),
}


class RefusedError(InputError):
    """The assignment does not allow this now. `code` says why, for programs."""

    def __init__(self, code: str) -> None:
        super().__init__(_REFUSALS[code])
        self.code = code


@dataclass(frozen=True)
class Terms:
    """With only the assignment, these are the terms of a student who has been given nothing."""

    assignment: Assignment
    enrolled: bool = True
    extra_days: int = 0
    extra_minutes: int = 0
    extra_tries: int = 0
    started_at: datetime | None = None
    resumed_until: datetime | None = None
    booked_from: datetime | None = None
    booked_until: datetime | None = None
    time_factor: float = 1
    joined_at: datetime | None = None  # by the join code, and not admitted since
    # When the last student with times of their own stops. It may cost a query, so it is asked last.
    last_stop: Callable[[Assignment], datetime | None] = field(
        default=lambda _assignment: None, compare=False, repr=False
    )

    @property
    def tries(self) -> int | None:
        return self.assignment.tries and self.assignment.tries + self.extra_tries

    @property
    def minutes(self) -> int | None:
        return self.assignment.minutes and self.assignment.minutes + self._more_minutes

    @property
    def standing_minutes(self) -> int:
        """What the student's time factor adds to this clock."""
        return math.ceil(round((self.assignment.minutes or 0) * (self.time_factor - 1), 6))

    @property
    def opens_at(self) -> datetime:
        return self.booked_from or self.assignment.opens_at

    @cached_property
    def due_at(self) -> datetime | None:
        return self._after_due(0) if self.assignment.late_days else self.closes_at

    @cached_property
    def closes_at(self) -> datetime | None:
        """The end of the late days."""
        close = self._after_due(self.assignment.late_days)
        return close and self._resumed(close)

    @cached_property
    def stops_at(self) -> datetime | None:
        """The last moment at which an answer is taken: the close, or the end of a timed sitting."""
        ends = [self.closes_at]
        if self.minutes and self.started_at:
            ends.append(self._resumed(self.started_at + timedelta(minutes=self.minutes)))
        return min(filter(None, ends), default=None)

    @property
    def awaits_admission(self) -> bool:
        """A second account, made during an exam, would show its problems with no clock running."""
        joined_late = self.joined_at is not None and self.joined_at > self.opens_at
        online = self.assignment.is_exam and not self.assignment.on_paper
        return joined_late and online and not self.started_at

    def has_opened(self, now: datetime) -> bool:
        return now >= self.opens_at

    def is_closed(self, now: datetime) -> bool:
        return self.closes_at is not None and now > self.closes_at

    def has_stopped(self, now: datetime) -> bool:
        return self.stops_at is not None and now > self.stops_at

    def clock_runs(self, now: datetime) -> bool:
        return bool(self.minutes and self.started_at) and not self.why_unanswerable(now, 0, GRACE)

    def days_late(self, arrived: datetime) -> int:
        """Every day that has begun since the due time."""
        if self.due_at is None or arrived <= self.due_at:
            return 0
        days = max((arrived - self.due_at).days, 1)
        while arrived > (self._after_due(days) or arrived):
            days += 1
        return days

    def share_kept(self, arrived: datetime) -> float:
        return max(0.0, 1 - self.days_late(arrived) * self.assignment.daily_penalty / 100)

    def why_unseen(self, now: datetime) -> RefusedError | None:
        """What keeps the student from seeing a problem that they have not answered."""
        if not self.enrolled:
            return RefusedError("not_enrolled")
        if not self.has_opened(now):
            return RefusedError("not_open")
        if self.assignment.on_paper:
            return None if self.shows_solutions(now) else RefusedError("on_paper")
        if self.awaits_admission or (self.assignment.has_start and not self.started_at):
            if not self.is_closed(now):
                return RefusedError("not_admitted" if self.awaits_admission else "not_begun")
            if not (self._has_come(now, None) or self.shows_solutions(now)):
                return RefusedError("closed")
        return None

    def why_unanswerable(
        self, now: datetime, tries_used: int = 0, grace: timedelta = NO_GRACE
    ) -> RefusedError | None:
        """Pages close on the dot. An answer that has arrived is given the `grace`."""
        if unseen := self.why_unseen(now):
            return unseen
        if self.assignment.on_paper:
            return RefusedError("on_paper")
        if self.has_stopped(now - grace):
            return RefusedError("closed")
        if self.tries and tries_used >= self.tries:
            return RefusedError("no_tries")
        return None

    def shows_marks(self, now: datetime) -> bool:
        assignment = self.assignment
        if assignment.feedback == _Feedback.AT_ONCE:
            return True
        if assignment.marks_released or assignment.solutions_released:
            return self._is_through(now)
        if assignment.feedback == _Feedback.BY_HAND:
            return False
        return self._has_come(now, self._marks_date, held=assignment.marks_seen_at is None)

    def shows_solutions(self, now: datetime) -> bool:
        """Whether they are out, however far the student has got."""
        assignment = self.assignment
        if assignment.solutions == _Solutions.NEVER:
            return False
        if assignment.solutions_released:
            return self._is_through(now)
        if assignment.solutions == _Solutions.BY_HAND:
            return False
        return self._has_come(now, self._solutions_date) and self.shows_marks(now)

    @property
    def marks_from(self) -> datetime | None:
        """When hidden marks come out as things stand, less the grace. None if nobody can tell."""
        assignment = self.assignment
        if assignment.marks_released or assignment.solutions_released:
            return self.opens_at if self._has_no_end else self.stops_at
        if assignment.feedback in (_Feedback.AT_ONCE, _Feedback.BY_HAND):
            return None
        return self._release(self._marks_date, held=assignment.marks_seen_at is None)

    @property
    def _marks_date(self) -> datetime | None:
        return self.assignment.marks_at if self.assignment.feedback == _Feedback.AT_DATE else None

    @property
    def _solutions_date(self) -> datetime | None:
        dated = self.assignment.solutions == _Solutions.AT_DATE
        return self.assignment.solutions_at if dated else None

    def _release(self, date: datetime | None, *, held: bool) -> datetime | None:
        """The student's close or the date. In an exam it is `held` until nobody can still sit."""
        if self.closes_at is None:
            return None
        moments = [self.closes_at, date]
        if held and self.assignment.is_exam:
            if (class_close := Terms(self.assignment).closes_at) is None:
                return None
            moments += [class_close, self.last_stop(self.assignment)]
        return max(filter(None, moments))

    def _has_come(self, now: datetime, date: datetime | None, *, held: bool = True) -> bool:
        moments = (self._release(date, held=each) for each in (False, held))
        return all(moment is not None and now - GRACE > moment for moment in moments)

    def _is_through(self, now: datetime) -> bool:
        """A release by hand spares a student whose own time is still to end."""
        return self._has_no_end or self.has_stopped(now - GRACE)

    @property
    def _has_no_end(self) -> bool:
        if self.assignment.on_paper:  # it was sat before the release, unless at times of their own
            return not (self.closes_at and (self.booked_until or self.extra_days))
        return not (self.closes_at or self.minutes)

    @property
    def _more_minutes(self) -> int:
        return self.extra_minutes + self.standing_minutes

    def _resumed(self, end: datetime) -> datetime:
        return max(end, self.resumed_until or end)

    def _after_due(self, days: int) -> datetime | None:
        if (due_at := self.booked_until or self.assignment.due_at) is None:
            return None
        # Days are added in the course's local time, so 23:59 stays 23:59 when the clocks change.
        local = due_at.astimezone(self.assignment.course.zone)
        if days := days + self.extra_days:
            local += timedelta(days=days)
        return local.astimezone(UTC) + timedelta(minutes=self._more_minutes)

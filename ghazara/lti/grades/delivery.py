"""Sending one platform the scores that are due, in order, and trying again for ever."""

import time
import uuid
from datetime import datetime, timedelta

from django.db.models import F, QuerySet
from django.utils import timezone

from exercises.models import Course
from ghazara.lti.grades.ags import GradeService, UndeliveredError
from ghazara.lti.grades.models import Column, Delivery, Lane, Reason
from ghazara.lti.models import Link

# Longer than the usual calls for one score can take. One who outlives it overwrites nothing.
LEASE = timedelta(minutes=3)
# After this long a platform makes way for the others.
TURN_SECONDS = 3
FIRST_WAIT = timedelta(seconds=5)
LONGEST_WAIT = timedelta(minutes=15)
# Moodle keeps whole seconds, and refuses a second score within one.
TICK = timedelta(seconds=1)


def backoff(failures: int) -> timedelta:
    return min(FIRST_WAIT * (1 << min(failures - 1, 20)), LONGEST_WAIT)


def waiting_platforms() -> list[int]:
    """Those that have a score due, and are neither being sent to nor paused."""
    now = timezone.now()
    due = Delivery.objects.filter(due_at__lte=now).values("column__context__platform")
    lanes = Lane.objects.filter(platform__in=due, platform__active=True, free_at__lte=now)
    return list(lanes.order_by("free_at").values_list("platform", flat=True))


def send_due(platform_id: int) -> bool:
    """Take one turn, unless another sender has it. True if the turn ended before the work did."""
    me, now = uuid.uuid4(), timezone.now()
    lanes = Lane.objects.filter(platform=platform_id)
    # No join here: PostgreSQL checks only the updated row's own columns again after a wait.
    if not lanes.filter(free_at__lte=now).update(holder=me, free_at=now + LEASE):
        return False
    mine = lanes.filter(holder=me)
    try:
        return _take_turn(mine)
    finally:
        mine.update(holder=None, free_at=timezone.now())


def retry_now(course: Course) -> None:
    """End the waits of a course's scores. A sender that is at work keeps its lane."""
    now = timezone.now()
    Delivery.objects.filter(column__assignment__course=course, due_at__gt=now).update(due_at=now)
    platforms = Column.objects.filter(assignment__course=course).values("context__platform")
    Lane.objects.filter(platform__in=platforms, holder=None).update(free_at=now)


def _take_turn(mine: QuerySet[Lane]) -> bool:
    lane = mine.select_related("platform").filter(platform__active=True).first()
    if lane is None:
        return False
    service = GradeService(lane.platform)
    deliveries = Delivery.objects.filter(column__context__platform=lane.platform)
    queue = deliveries.select_related("column").order_by("due_at", "pk")
    ends = time.monotonic() + TURN_SECONDS
    while delivery := queue.filter(due_at__lte=timezone.now()).first():
        if not mine.update(free_at=timezone.now() + LEASE):
            return False
        try:
            _send(service, delivery)
        except UndeliveredError as error:
            if error.of_platform:
                _pause(mine, lane.failures + 1, error)
                return False
        if lane.failures:
            lane.failures = 0
            mine.update(failures=0, reason="", status=None)
        if time.monotonic() > ends:
            return True
    return False


def _send(service: GradeService, delivery: Delivery) -> None:
    # If the score changes meanwhile this matches nothing, and the new one stays due.
    this = Delivery.objects.filter(pk=delivery.pk, revision=delivery.revision)
    if delivery.points is None and delivery.stamp is None:
        this.update(due_at=None)
        return
    failing = delivery.column.deliveries.filter(due_at__lte=timezone.now())
    try:
        url = delivery.column.line_item_url or _line_item(service, delivery)
        failing = this
        # The stamp is stored before the call and with the score that it dates, so even a call
        # that arrives very late carries an earlier time than every newer score.
        stamp = _next_stamp(delivery.stamp)
        if this.filter(stamp=delivery.stamp).update(stamp=stamp):
            service.post_score(url, delivery, stamp)
            this.update(due_at=None, failures=0, reason="", status=None)
    except UndeliveredError as error:
        # The lane waits for a platform's failure. The score only goes to the back of the queue.
        wait = timedelta() if error.of_platform else backoff(delivery.failures + 1)
        failing.update(
            due_at=timezone.now() + wait,
            failures=F("failures") + (0 if error.of_platform else 1),
            reason=error.reason,
            status=error.status,
        )
        raise


def _line_item(service: GradeService, delivery: Delivery) -> str:
    """The line item of a column whose launch gave none."""
    column = delivery.column
    link = Link.objects.filter(context=column.context_id, assignment=column.assignment_id).first()
    if link is None:
        raise UndeliveredError(Reason.MISSING)
    url = service.line_item(link, delivery.maximum)
    Column.objects.filter(pk=column.pk, line_item_url="").update(line_item_url=url)
    return url


def _next_stamp(last: datetime | None) -> datetime:
    now = timezone.now()
    now = now.replace(microsecond=now.microsecond // 1000 * 1000)
    return max(now, last + TICK) if last else now


def _pause(mine: QuerySet[Lane], failures: int, error: UndeliveredError) -> None:
    mine.update(
        holder=None,
        free_at=timezone.now() + backoff(failures),
        failures=failures,
        reason=error.reason,
        status=error.status,
    )

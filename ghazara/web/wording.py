"""An assignment's terms, in the words that its student reads."""

from collections.abc import Iterator
from datetime import UTC, datetime
from functools import lru_cache
from zoneinfo import ZoneInfo

from django.utils import timezone
from django.utils.dateformat import format as format_date
from django.utils.translation import get_language, ngettext
from django.utils.translation import gettext as _

from exercises.courses.terms import Terms
from exercises.models import Assignment, Course


def moment(time: datetime, course: Course) -> str:
    return _written(
        time.astimezone(UTC).replace(second=0, microsecond=0), course.zone, get_language()
    )


@lru_cache(maxsize=1024)
def _written(time: datetime, zone: ZoneInfo, _language: str) -> str:
    # Translators: a date in Django's format, such as "Monday 21 December 2026, 23:59".
    return format_date(time.astimezone(zone), _("l j F Y, H:i"))


def lateness(terms: Terms, arrived: datetime) -> str:
    """How late an answer that arrives then is, and what that costs; "" for one on time."""
    days = terms.days_late(arrived)
    if not days:
        return ""
    late = ngettext("%(count)d day late", "%(count)d days late", days) % {"count": days}
    lost = round(100 * (1 - terms.share_kept(arrived)))
    if not lost:
        return _("%(late)s, with no penalty") % {"late": late}
    return _("%(late)s, which costs %(lost)d%% of its mark") % {"late": late, "lost": lost}


def plain_terms(terms: Terms) -> list[str]:
    if terms.assignment.on_paper:
        return [_("This exam is sat on paper, not on the site."), *_showing(terms)]
    return [*_times(terms), *_tries(terms), *_showing(terms), *_extension(terms)]


def _times(terms: Terms) -> Iterator[str]:
    assignment = terms.assignment
    if terms.booked_from:
        opens = moment(terms.booked_from, assignment.course)
        yield _("You have a sitting of your own, which opens on %(time)s.") % {"time": opens}
    if assignment.pool:
        yield _("Your problems are drawn for you from a larger set.")
    if terms.minutes:
        yield ngettext(
            "You have %(count)d minute from the moment you start.",
            "You have %(count)d minutes from the moment you start.",
            terms.minutes,
        ) % {"count": terms.minutes}
    if assignment.is_exam and (terms.closes_at or terms.minutes):
        yield _(
            "What you type is saved as you go. When the time ends, it is handed in for the parts"
            " that you have not submitted."
        )
    if terms.closes_at is None:
        return
    if assignment.late_days:
        until = moment(terms.closes_at, assignment.course)
        yield _("Late answers are taken until %(time)s.") % {"time": until}
    else:
        yield _("No answer is taken after the due time.")
    if penalty := assignment.daily_penalty:
        yield _("A late answer loses %(share)d%% of its mark for each day or part of a day.") % {
            "share": penalty
        }


def _tries(terms: Terms) -> Iterator[str]:
    if terms.tries:
        yield ngettext(
            "You have %(count)d try at each problem.",
            "You have %(count)d tries at each problem.",
            terms.tries,
        ) % {"count": terms.tries}
    else:
        yield _("You may submit each problem as often as you like.")
    if terms.tries == 1:
        return
    if terms.assignment.counted_try == Assignment.CountedTry.LAST:
        yield _("Your last try counts.")
    else:
        yield _("Your best try counts.")


def _showing(terms: Terms) -> Iterator[str]:
    assignment = terms.assignment
    waits, now = False, timezone.now()
    if assignment.feedback == Assignment.Feedback.AT_ONCE:
        yield _("You see your marks as soon as you submit.")
    elif assignment.marks_released and terms.shows_marks(now):
        yield _("The marks are released.")
    elif assignment.marks_released:
        yield _("The marks are released. You see yours once your time has ended.")
    elif time := _released(terms, assignment.feedback, assignment.marks_at):
        waits = True
        yield _("Marks appear after %(time)s.") % {"time": time}
    else:
        yield _("Marks appear when your instructor releases them.")
    if assignment.solutions == Assignment.Solutions.NEVER:
        yield _("Worked solutions are not shown.")
    elif assignment.solutions_released and terms.shows_solutions(now):
        yield _("The worked solutions are released.")
    elif assignment.solutions_released:
        yield _("The worked solutions are released. You see yours once your time has ended.")
    elif assignment.solutions == Assignment.Solutions.WHEN_DONE:
        yield _(
            "A worked solution appears once you have finished its problem, or ask for it after"
            " a try. Later answers earn nothing."
        )
    elif time := _released(terms, assignment.solutions, assignment.solutions_at):
        waits = assignment.is_exam
        yield _("Worked solutions appear after %(time)s.") % {"time": time}
    else:
        yield _("Worked solutions appear when your instructor releases them.")
    if waits:
        yield _("They wait for as long as any classmate can still sit the exam.")


def _released(terms: Terms, rule: str, date: datetime | None) -> str:
    """The earliest time, which says nothing of what a classmate has been given."""
    if rule == "by_hand":
        return ""
    class_close = Terms(terms.assignment).closes_at if terms.assignment.is_exam else None
    moments = [terms.closes_at, class_close, date if rule == "at_date" else None]
    return moment(max(filter(None, moments)), terms.assignment.course)


def _extension(terms: Terms) -> Iterator[str]:
    days, minutes, tries = terms.extra_days, terms.extra_minutes, terms.extra_tries
    minutes += terms.standing_minutes
    extras = []
    if days and terms.due_at:
        extras.append(ngettext("%(count)d more day", "%(count)d more days", days) % {"count": days})
    if minutes and (terms.due_at or terms.minutes):
        more = ngettext("%(count)d more minute", "%(count)d more minutes", minutes)
        extras.append(more % {"count": minutes})
    if tries and terms.tries:
        more = ngettext("%(count)d more try", "%(count)d more tries", tries)
        extras.append(more % {"count": tries})
    if extras:
        yield _("All of this includes your extension: %(extras)s.") % {
            "extras": _(", ").join(extras)
        }

"""Moving a problem of an assignment to its newest version, on the same givens."""

from dataclasses import dataclass
from functools import partial
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from exercises.courses.allowances import class_terms
from exercises.models import Item, Version
from grading.changes.effects import Effect
from grading.changes.plans import Author, Plan, log
from grading.grades.standings import Standing, standings
from grading.models import Change, Regrade, Submission
from grading.submissions.queue import enqueue
from grading.submissions.regrade_batches import is_unsafe, marked_again, marking_versions
from hydraulics.problems import Step, Variant
from hydraulics.text import InputError, Text

_UNFIT = Text(
    "Version {number} cannot be used with the numbers that the students already have "
    "({unfit} of {total}).",
    "لا يصلح الإصدار {number} للأرقام التي أُعطيت للطلاب ({unfit} من {total}).",
)
_SUPERSEDED = Text(
    "The problem was published again after that preview. Nothing was regraded; look at this one.",
    "نُشرت المسألة من جديد بعد تلك المعاينة، فلم يُعَد تصحيح شيء. راجع هذه المعاينة.",
)


@dataclass(frozen=True)
class Preview:
    version: Version
    outdated: bool  # whether a regrade would do anything
    submissions: int  # how many would be marked
    plan: Plan  # its effects are in the points of this problem alone
    overridden: int  # grades set by hand, which stay
    newly_asked: list[Step]  # steps that carry marks now and did not before


def _newest_version(item: Item) -> Version:
    return item.version.template.current or item.version


def preview(item: Item) -> Preview:
    """What a regrade would do. Writes nothing. Raises InputError if the givens do not fit."""
    version = _newest_version(item)
    variants = _variants(item, version)
    submissions = Submission.objects.filter(attempt__item=item)
    marked_by = marking_versions(submissions)
    stale = [
        submission
        for submission in submissions
        if marked_by.get(submission.pk) != version.pk
        and submission.attempt_id in variants
        and not is_unsafe(submission)
    ]
    scores = {
        submission.pk: mark.score
        for submission in stale
        if (mark := marked_again(submission, version, variants[submission.attempt_id]))
    }
    terms = class_terms(item.assignment)
    before, after = standings(item, terms), standings(item, terms, scores)
    plan = Plan(timezone.now(), item.assignment)
    plan.note("version", item.version.number, version.number, version.template.slug)
    enrolments = item.assignment.course.enrolments
    for student, name, number in enrolments.values_list("student", "name", "number"):
        old, new = (item.points_for(by.get(student, Standing()).score) for by in (before, after))
        if old != new:
            who = (student, name, number, item.assignment_id, item.assignment.title)
            plan.effects.append(Effect(*who, old, new, item.points, item.points))
    plan.effects.sort(key=lambda effect: effect.gain)
    asked = {step.name for step in item.version.problem.asked}
    behind = item.attempts.exclude(version=version).exists()
    return Preview(
        version=version,
        outdated=behind or bool(stale) or item.version != version,
        submissions=len(stale),
        plan=plan,
        overridden=sum(standing.overridden for standing in after.values()),
        newly_asked=[step for step in version.problem.asked if step.name not in asked],
    )


def start_regrade(
    item: Item, version_id: int, by: User, consent: str | None = None
) -> Regrade | None:
    """Begin the regrade that was previewed, or return the one under way. None if nothing is left.

    Raises InputError if that version is no longer the newest or the givens do not fit it, and
    UnconfirmedError if it would now do something other than the plan of that `consent`.
    """
    version = _newest_version(item)
    if version.pk != version_id:
        raise InputError(_SUPERSEDED)
    found = preview(item)
    with transaction.atomic():
        locked = Item.objects.select_for_update(no_key=True).get(pk=item.pk)
        if running := Regrade.objects.filter(item=item, finished_at=None).first():
            return running
        if not found.outdated or locked.version_id != item.version_id:  # as when it is sent twice
            return None
        log(item.assignment.course, Change.Kind.REGRADE, Author.person(by, consent), found.plan)
        regrade = Regrade.objects.create(
            item=item,
            old_version_id=locked.version_id,
            version=version,
            by=by,
            total=len(locked.attempts.values_list("submissions")),
        )
        # From here on, a student who opens the problem gets the new version.
        item.version = version
        item.save(update_fields=["version"])
        transaction.on_commit(partial(enqueue, regrade), robust=True)
    return regrade


def _variants(item: Item, version: Version) -> dict[UUID, Variant]:
    variants, reasons = {}, []
    for attempt_id, given in item.attempts.values_list("pk", "given"):
        try:
            variants[attempt_id] = Variant(version.problem, given)
        except InputError as error:
            reasons.append(error.text)
    if reasons:
        total = len(reasons) + len(variants)
        summary = _UNFIT.format(number=version.number, unfit=len(reasons), total=total)
        raise InputError(summary.then(reasons[0]))
    return variants

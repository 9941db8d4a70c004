"""What a request asks of the packages below: courses, enrolments, assignments and attempts."""

import secrets
from collections.abc import Mapping, Sequence
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.db.models import Model
from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.authoring.publication import IN_LIBRARY, published
from exercises.courses.attempts import problems_of
from exercises.courses.practice import start_attempt
from exercises.courses.terms import PRESETS, RefusedError
from exercises.locks import lock_afresh
from exercises.models import Assignment, Attempt, Course, Enrolment
from ghazara.api import scope
from ghazara.api.models import ApiKey, Lms, LmsCourse, LmsStudent
from ghazara.guards.codes import begin_with_code
from grading.changes.assignments import Wanted
from grading.changes.plans import Author, changing
from grading.changes.sittings import set_time_factor
from grading.changes.time_zones import change_zone
from grading.models import Change
from grading.submissions.assigned_attempts import attempt_on

_Values = Mapping[str, Any]


def author_of(key: ApiKey, consent: str | None = None) -> Author:
    return Author(str(key.lms), "api", consent=consent)


@transaction.atomic
def make_course(key: ApiKey, values: _Values) -> Course:
    course = Course(open_to_join=False)
    _save(course, values)
    LmsCourse.objects.create(lms=key.lms, course=course)
    return course


@transaction.atomic
def change_course(key: ApiKey, course: Course, values: _Values) -> None:
    if "time_zone" in values:
        keep = values.get("keep_clock_times", False)
        change_zone(course, values["time_zone"], author_of(key), keep_clock_times=keep)
    if "title" in values:
        _save(course, {"title": values["title"]})


@transaction.atomic
def enrol(key: ApiKey, course: Course, student: str, values: _Values) -> tuple[Enrolment, bool]:
    """The enrolment, and whether it is new. Enrolling again brings its details up to date."""
    enrolment, new = course.enrolments.get_or_create(
        student=account_for(key.lms, student), defaults={"name": student[:200]}
    )
    change_enrolment(key, enrolment, {"active": True, **values})
    return enrolment, new


@transaction.atomic
def change_enrolment(key: ApiKey, enrolment: Enrolment, values: _Values) -> None:
    details = dict(values)
    if (factor := details.pop("time_factor", enrolment.time_factor)) != enrolment.time_factor:
        set_time_factor(enrolment, factor, author_of(key))
    with changing(enrolment.course, Change.Kind.ENROLMENT, author_of(key)) as plan:
        was_active = enrolment.active
        _save(enrolment, details)
        plan.note("active", was_active, enrolment.active, enrolment)


def wanted_in(
    key: ApiKey, values: _Values, assignment: Assignment | None = None
) -> tuple[dict[str, Any], list[Wanted] | None]:
    """The terms and the problems that a request asks for."""
    terms = dict(values)
    preset, problems = PRESETS.get(terms.pop("preset", ""), {}), terms.pop("problems", None)
    terms = preset | terms
    if "feedback" in values and "counted_try" not in values:
        terms.pop("counted_try", None)  # the preset's went with the preset's own marks
    return terms, None if problems is None else _problems(key, problems, assignment)


def _problems(
    key: ApiKey, wanted: Sequence[_Values], assignment: Assignment | None
) -> list[Wanted]:
    slugs = [each["problem"] for each in wanted]
    versions = list(scope.problems(key).filter(template__slug__in=slugs))
    if assignment:
        versions += [item.version for item in assignment.items.select_related("version__template")]
    offered = {version.template.slug: version for version in versions}
    for position, slug in enumerate(slugs):
        if slug not in offered:
            fault = _("No published problem has this name.")
            raise ValidationError({f"problems.{position}.problem": fault})
    return [Wanted(offered[each["problem"]], each.get("points")) for each in wanted]


def _save(record: Model, values: _Values) -> None:
    if record.pk:
        lock_afresh(record)
    for name, value in values.items():
        setattr(record, name, value)
    record.full_clean()
    record.save()


def account_for(lms: Lms, external_id: str) -> User:
    """The account for this id, made on first sight. It has no password to log in with."""

    def new_account() -> User:
        # The random end keeps it apart from every name that a person or another LMS may choose.
        readable = slugify(f"{lms.name} {external_id}", allow_unicode=True)[:60]
        return User.objects.create_user(f"{readable}-{secrets.token_hex(6)}")

    # Django calls a callable default inside its transaction, so a lost race leaves no account.
    student, _ = LmsStudent.objects.select_related("user").get_or_create(
        lms=lms,
        external_id=external_id,
        defaults={"user": new_account},  # type: ignore[misc]
    )
    return student.user


def start(
    key: ApiKey,
    problem: str,
    student: str,
    language: str,
    assignment: str | None = None,
    access_code: str = "",
) -> Attempt:
    if assignment is not None:
        return _assigned(key, problem, student, language, assignment, access_code)
    scope.refuse_if_tied(key)
    # As on the pages: practice on an unlisted problem would give away an exam's solution.
    version = published().filter(IN_LIBRARY, template__slug=problem).first()
    if version is None:
        raise ValidationError({"problem": _("No problem of this name is open for practice.")})
    return start_attempt(account_for(key.lms, student), version, language)


def _assigned(
    key: ApiKey, problem: str, student: str, language: str, number: str, code: str
) -> Attempt:
    assignment = scope.assignments(key).filter(pk=int(number) if number.isdecimal() else 0).first()
    if assignment is None:
        raise ValidationError({"assignment": _("There is no such assignment.")})
    item = assignment.items.filter(version__template__slug=problem).first()
    if item is None:
        raise ValidationError({"problem": _("This problem is not in the assignment.")})
    user = User.objects.filter(lms_student__lms=key.lms, lms_student__external_id=student).first()
    if user is None:
        raise RefusedError("not_enrolled")
    now = timezone.now()
    if assignment.pool and item not in problems_of(assignment, user.pk):
        raise RefusedError("not_drawn")  # before any clock starts
    begin_with_code(assignment, user, now, code)
    attempt = attempt_on(item, user, language, now)
    if attempt.language != language:
        attempt.language = language
        attempt.save(update_fields=["language"])
    return attempt

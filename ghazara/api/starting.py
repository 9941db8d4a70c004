"""Starting an attempt, for practice or in an assignment."""

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone
from django.utils.translation import gettext as _

from exercises.authoring.publication import published
from exercises.courses.attempts import problems_of
from exercises.courses.practice import start_attempt
from exercises.courses.terms import RefusedError
from exercises.models import Attempt
from ghazara.api import scope
from ghazara.api.models import ApiKey
from ghazara.api.students import student_of
from ghazara.guards.access import begin_with_code
from grading.submissions.assigned import attempt_on

__all__ = ["start"]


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
    version = published().filter(template__slug=problem, template__listed=True).first()
    if version is None:
        raise ValidationError({"problem": _("No problem of this name is open for practice.")})
    return start_attempt(student_of(key.lms, student), version, language)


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

"""The accounts of a course's new students: those they already have, and usernames for the rest."""

import re
from collections.abc import Iterable, Sequence
from itertools import chain, count

from django.contrib.auth.models import User
from django.db.models import Q
from django.utils.text import slugify
from django.utils.translation import gettext as _

from exercises.enrolment.identity import is_distinctive, name_key, number_key, plain
from exercises.enrolment.matches import listed
from exercises.enrolment.names import NameIndex, resemble
from exercises.enrolment.plan_lines import Line, differ, index, logins, numbers
from exercises.models import Course, Enrolment


def find_accounts(course: Course, lines: Sequence[Line], by: User) -> None:
    """Let new students keep the account that they have in another course of this instructor.

    Not in a co-instructor's: anyone can be named a co-instructor without being asked, and their
    students' passwords could then be reset.
    """
    teachers = course.instructors.all() if by.is_superuser else course.instructors.filter(pk=by.pk)
    known = (
        Enrolment.objects.filter(course__instructors__in=teachers, course__simulated=False)
        .filter(active=True, student__is_active=True)
        .exclude(Q(student__is_staff=True) | Q(student__is_superuser=True))
        .exclude(student__in=course.enrolments.values("student"))
        .select_related("student", "course")
        .order_by("pk")
    )
    by_key = index(known, lambda e: numbers(e) | logins(e))
    unmatched = [line for line in lines if line.enrolment is None]
    rows = NameIndex((line.row.name, line) for line in unmatched)
    used: set[User] = set()
    for line in unmatched:
        row = line.row
        found = [
            e
            for key in sorted(numbers(row) | logins(row))
            for e in by_key[key]
            if is_distinctive(row.number) or logins(row) & logins(e) or resemble(row.name, e.name)
        ]
        sure = {e.student for e in found if _is_surely(line, e, rows)}
        if len(sure) == 1 and not sure & used:
            used |= sure
            line.account = sure.pop()
        elif found:
            others = list({e.student: e for e in found}.values())
            line.holders += others
            message = _("In another of your courses, this number or address belongs to %(names)s.")
            line.conflict = line.conflict or message % {"names": listed(others)}


def _is_surely(line: Line, known: Enrolment, rows: NameIndex[Line]) -> bool:
    if differ(line.row.number, known.number, number_key):
        return False
    if name_key(line.row.name) == name_key(known.name):
        return True
    telling = is_distinctive(line.row.number) or logins(line.row) & logins(known)
    return bool(telling) and rows.resembling(known.name) == [line]


def _stem(details: Enrolment) -> str:
    for known in (details.number, details.lms_username, details.email, slugify(details.name)):
        stem = re.sub(r"[^a-z0-9._-]+", "-", plain(known).lower().partition("@")[0])
        if stem := stem[:40].strip("._-"):
            return stem
    return "student"


def free_usernames(newcomers: Iterable[Enrolment]) -> list[str]:
    """The student number, or else the next best thing; with -2, -3… where that is taken."""
    taken = {name.lower() for name in User.objects.values_list("username", flat=True)}
    suffixes: dict[str, count[int]] = {}
    usernames = []
    for stem in map(_stem, newcomers):
        numbered = (f"{stem}-{n}" for n in suffixes.setdefault(stem, count(2)))
        usernames.append(next(name for name in chain([stem], numbered) if name not in taken))
        taken.add(usernames[-1])
    return usernames

"""Usernames that a student can read out and type."""

import re
from collections.abc import Iterable
from itertools import chain, count

from django.contrib.auth.models import User
from django.utils.text import slugify

from exercises.enrolment.identity import plain
from exercises.models import Enrolment

__all__ = ["free_usernames"]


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

"""Reading a course's members from the LMS (NRPS), and bringing its students up to date."""

import time
from dataclasses import dataclass
from typing import Any

import requests
from django.db import transaction
from django.utils import timezone
from pylti1p3.exception import LtiServiceException

from ghazara.lti import claims as read
from ghazara.lti.calls import RefusedCallError, UnregisteredError
from ghazara.lti.claims import Member
from ghazara.lti.members import enrol_learners
from ghazara.lti.models import Context, Person
from ghazara.lti.services import ROSTER_SCOPE, ROSTER_TYPE, Connector
from hydraulics.text import InputError, Text

_MOST_MEMBERS = 20_000
_MOST_SECONDS = 60

_UNREGISTERED = Text(
    "The LMS keeps its roster at an address that is not registered. Tell the administrator.",
    "يحفظ نظام إدارة التعلم قائمة الطلاب في عنوان غير مسجّل. أبلغ المسؤول.",
)
_UNREACHABLE = Text(
    "The LMS did not give its roster. Nothing has changed. Try again in a while.",
    "لم يرسل نظام إدارة التعلم قائمة الطلاب، ولم يتغيّر شيء. حاول بعد قليل.",
)
_FORBIDDEN = Text(
    "The LMS does not let Ghazara read its roster. Tell its administrator.",
    "لا يسمح نظام إدارة التعلم لتطبيق «الغزارة» بقراءة قائمة الطلاب. أبلغ مسؤول النظام.",
)
_UNREADABLE = Text(
    "The LMS’s roster is empty, too long or unreadable. Nothing has changed.",
    "قائمة الطلاب الواردة فارغة أو أطول من الحد أو لا يمكن قراءتها، ولم يتغيّر شيء.",
)


@dataclass(frozen=True)
class RosterChange:
    students: int
    added: int
    withdrawn: int


def sync_roster(context: Context) -> RosterChange:
    """Only a whole roster changes anything. Raises InputError.

    Students whom the instructor added here are left alone, and nobody is made an instructor.
    """
    members, course, issuer = _members(context), context.course, context.platform.issuer
    enrolled = course.enrolments.filter(active=True)
    before = set(enrolled.values_list("student_id", flat=True))
    learners = {sub: member for sub, member in members.items() if member.role == "learner"}
    enrol_learners(course, issuer, list(learners.values()))
    people = Person.objects.filter(issuer=issuer, user__in=enrolled.values("student"))
    gone = [user for sub, user in people.values_list("sub", "user") if sub not in learners]
    with transaction.atomic():
        enrolled.filter(student__in=gone).update(active=False)
        context.roster_read_at = timezone.now()
        context.save(update_fields=["roster_read_at"])
    after = set(enrolled.values_list("student_id", flat=True))
    return RosterChange(len(learners), len(after - before), len(gone))


def _members(context: Context) -> dict[str, Member]:
    lms, deadline = Connector(context.platform), time.monotonic() + _MOST_SECONDS
    members: dict[str, Member] = {}
    url, seen = context.members_url, set()
    while url:
        if url in seen or len(members) > _MOST_MEMBERS or time.monotonic() > deadline:
            raise InputError(_UNREADABLE)
        seen.add(url)
        try:
            page = lms.make_service_request([ROSTER_SCOPE], url, accept=ROSTER_TYPE)
        except UnregisteredError:
            raise InputError(_UNREGISTERED) from None
        except LtiServiceException as error:
            lms.forget_token([ROSTER_SCOPE])
            denied = error.response.status_code in (400, 401, 403)
            raise InputError(_FORBIDDEN if denied else _UNREACHABLE) from None
        except (RefusedCallError, ValueError):
            raise InputError(_UNREADABLE) from None
        except requests.RequestException:
            raise InputError(_UNREACHABLE) from None
        members |= {member.sub: member for member in _listed(page["body"])}
        url = page["next_page_url"]
    if not members:
        raise InputError(_UNREADABLE)
    return members


def _listed(body: Any) -> list[Member]:
    entries = body.get("members") if isinstance(body, dict) else None
    if not isinstance(entries, list) or not all(isinstance(entry, dict) for entry in entries):
        raise InputError(_UNREADABLE)
    return [member for member in map(read.listed_member, entries) if member.sub]

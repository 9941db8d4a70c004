"""An LMS's courses and people, and how far its roles reach here."""

import secrets
from collections.abc import Sequence
from typing import Any

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import Permission, User
from django.db import IntegrityError, transaction

from exercises.models import Course, Enrolment
from ghazara.lti import claims as read
from ghazara.lti.claims import GRADE_SERVICE, LTI, ROSTER_SERVICE, Claims, Member
from ghazara.lti.models import Context, Person, Platform
from ghazara.lti.refusals import RefusalError

# On SQLite, one transaction for a large class would hold up everybody's answers.
_BATCH = 200


def context_of(platform: Platform, claims: Claims, *, create: bool) -> Context | None:
    """The launch's context, with its services as this launch gives them."""
    described = read.part(claims, LTI + "context")
    identity = {
        "deployment_id": read.identifier(claims, LTI + "deployment_id"),
        "context_id": read.identifier(described, "id"),
    }
    if not identity["context_id"]:
        raise RefusalError("no_context")
    if not create:
        return platform.contexts.filter(**identity).first()

    def new_course() -> Course:
        title = read.words(described, "title") or read.words(described, "label") or platform.name
        return Course.objects.create(
            title=title[:200], time_zone=platform.time_zone, open_to_join=False
        )

    # Django calls a callable default inside its transaction, so a lost race leaves no course.
    context, _ = platform.contexts.get_or_create(
        defaults={"course": new_course},  # type: ignore[misc]
        **identity,
    )
    grades, roster = read.part(claims, GRADE_SERVICE), read.part(claims, ROSTER_SERVICE)
    services = {
        "members_url": read.address(roster, "context_memberships_url"),
        "line_items_url": read.address(grades, "lineitems"),
        "grade_scopes": read.strings(grades, "scope"),
    }
    if changed := [name for name, now in services.items() if now and now != getattr(context, name)]:
        for name in changed:
            setattr(context, name, services[name])
        context.save(update_fields=changed)
    return context


def account_of(issuer: str, member: Member) -> User:
    """Found by issuer and `sub` alone, or made. It has no password to log in with."""

    def new_account() -> User:
        user = _account(member)
        user.save()
        return user

    person, _ = Person.objects.select_related("user").get_or_create(
        issuer=issuer,
        sub=member.sub,
        defaults={"user": new_account},  # type: ignore[misc]
    )
    user = person.user
    if member.name and member.name != user.first_name:
        user.first_name = member.name
        user.save(update_fields=["first_name"])
    return user


@transaction.atomic
def apply_role(course: Course, user: User, member: Member) -> None:
    """Give the user the place in this course that the role says, and take any other away."""
    User.objects.select_for_update().get(pk=user.pk)  # staff status rests on all their courses
    if member.role == "learner":
        course.enrolments.update_or_create(
            student=user, defaults=_told(member), create_defaults=_first_told(user, member)
        )
    else:
        course.enrolments.filter(student=user).update(active=False)
    if member.role == "instructor":
        course.instructors.add(user)
        _set_staff(user, teaches=True)
    elif course.instructors.filter(pk=user.pk).exists():
        course.instructors.remove(user)
        _set_staff(user, teaches=user.courses.exists())


def enrol_learners(course: Course, issuer: str, learners: Sequence[Member]) -> None:
    """Enrol a whole class, with few queries for those who are new or have not changed."""
    for start in range(0, len(learners), _BATCH):
        batch = learners[start : start + _BATCH]
        try:
            left = _enrol_new(course, issuer, batch)
        except IntegrityError:  # one of them launched just now
            left = batch
        for member in left:
            apply_role(course, account_of(issuer, member), member)


@transaction.atomic
def _enrol_new(course: Course, issuer: str, learners: Sequence[Member]) -> Sequence[Member]:
    """Returns those whose present place must change."""
    people = Person.objects.filter(issuer=issuer, sub__in=[member.sub for member in learners])
    users = {person.sub: person.user for person in people.select_related("user")}
    new = {member.sub: _account(member) for member in learners if member.sub not in users}
    User.objects.bulk_create(new.values())
    Person.objects.bulk_create(Person(issuer=issuer, sub=sub, user=new[sub]) for sub in new)
    places = {
        each.student_id: each for each in course.enrolments.filter(student__in=users.values())
    }
    joining, changed = [], []
    for member in learners:
        user = new.get(member.sub) or users[member.sub]
        place = places.get(user.pk)
        if user.is_staff or (place and not _told(member).items() <= vars(place).items()):
            changed.append(member)
        elif place is None:
            joining.append(Enrolment(course=course, student=user, **_first_told(user, member)))
    Enrolment.objects.bulk_create(joining)
    return changed


def _account(member: Member) -> User:
    username = f"lms-{secrets.token_hex(8)}"
    return User(username=username, first_name=member.name, password=make_password(None))


def _told(member: Member) -> dict[str, Any]:
    """A detail that the LMS leaves out stays as it was."""
    details = {"name": member.name, "email": member.email, "number": member.number}
    return {field: value for field, value in details.items() if value} | {"active": True}


def _first_told(user: User, member: Member) -> dict[str, Any]:
    stand_in = user.first_name or member.email or member.number or member.sub
    return {"name": stand_in[:200]} | _told(member)


def _set_staff(user: User, *, teaches: bool) -> None:
    """Staff status and the settings of their own courses: not the Instructors group's rights."""
    settings = Permission.objects.get(content_type__app_label="exercises", codename="change_course")
    if teaches:
        user.user_permissions.add(settings)
    else:
        user.user_permissions.remove(settings)
    user.is_staff = teaches or user.is_superuser or user.groups.exists()
    user.save(update_fields=["is_staff"])

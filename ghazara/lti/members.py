"""An LMS's courses and people, and how far its roles reach here."""

import secrets

from django.contrib.auth.models import Permission, User
from django.db import transaction

from exercises.models import Course
from ghazara.lti import claims as read
from ghazara.lti.claims import GRADE_SERVICE, LTI, ROSTER_SERVICE, Claims, Member
from ghazara.lti.models import Context, Person, Platform
from ghazara.lti.refusals import RefusalError

__all__ = ["account_of", "context_of", "seat"]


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
    context, _ = platform.contexts.get_or_create(defaults={"course": new_course}, **identity)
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
        return User.objects.create_user(f"lms-{secrets.token_hex(8)}", first_name=member.name)

    person, _ = Person.objects.select_related("user").get_or_create(
        issuer=issuer, sub=member.sub, defaults={"user": new_account}
    )
    user = person.user
    if member.name and member.name != user.first_name:
        user.first_name = member.name
        user.save(update_fields=["first_name"])
    return user


@transaction.atomic
def seat(course: Course, user: User, member: Member) -> None:
    """Give the user the place in this course that the role says, and take any other away."""
    User.objects.select_for_update().get(pk=user.pk)  # staff status rests on all their courses
    if member.role == "learner":
        told = {"name": member.name, "email": member.email, "number": member.number}
        known = {field: value for field, value in told.items() if value} | {"active": True}
        stand_in = user.first_name or member.email or member.number or member.sub
        course.enrolments.update_or_create(
            student=user, defaults=known, create_defaults={"name": stand_in[:200]} | known
        )
    else:
        course.enrolments.filter(student=user).update(active=False)
    if member.role == "instructor":
        course.instructors.add(user)
        _set_staff(user, teaches=True)
    elif course.instructors.filter(pk=user.pk).exists():
        course.instructors.remove(user)
        _set_staff(user, teaches=user.courses.exists())


def _set_staff(user: User, *, teaches: bool) -> None:
    """Staff status and the settings of their own courses: not the Instructors group's rights."""
    settings = Permission.objects.get(content_type__app_label="exercises", codename="change_course")
    if teaches:
        user.user_permissions.add(settings)
    else:
        user.user_permissions.remove(settings)
    user.is_staff = teaches or user.is_superuser or user.groups.exists()
    user.save(update_fields=["is_staff"])

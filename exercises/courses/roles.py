"""Who is an instructor, and which problems and courses they reach."""

from django.contrib.auth.models import AnonymousUser, Group, Permission, User
from django.db import transaction
from django.db.models import Q, QuerySet

from exercises.authoring.publication import IN_LIBRARY, published
from exercises.models import Course, Template, Version

GROUP = "Instructors"
PERMISSIONS = (
    *(
        f"{verb}_{model}"
        for verb in ("add", "change", "delete", "view")
        for model in ("assignment", "course", "topic")
    ),
    "add_template",
    "change_template",
    "delete_template",
    "publish_template",
    "view_template",
    "view_version",
)


def instructors_group() -> Group:
    """The group, with its permissions brought up to date."""
    group, _ = Group.objects.get_or_create(name=GROUP)
    group.permissions.set(
        Permission.objects.filter(content_type__app_label="exercises", codename__in=PERMISSIONS)
    )
    return group


@transaction.atomic
def make_instructor(user: User) -> None:
    """Let a user into the admin, to write problems and run courses. Safe to repeat."""
    user.groups.add(instructors_group())
    user.is_staff = True
    user.save(update_fields=["is_staff"])


def instructors() -> QuerySet[User]:
    """Those who may be given a course to teach."""
    teaching = Q(groups__name=GROUP) | Q(is_superuser=True)
    return User.objects.filter(teaching, is_active=True, is_staff=True).distinct()


def templates_of(user: User | AnonymousUser) -> QuerySet[Template]:
    """The built-in problems, the user's own and their courses'; for a superuser, all."""
    if user.is_superuser:
        return Template.objects.all()
    return Template.objects.filter(Q(owner=None) | Q(owner=user.pk) | Q(pk__in=shared_with(user)))


def shared_with(user: User | AnonymousUser) -> QuerySet[Template]:
    """The problems of the courses that the user teaches."""
    return Template.objects.filter(courses__instructors=user.pk).distinct()


def owns(user: User | AnonymousUser, template: Template) -> bool:
    """A built-in problem is the whole site's, and so a superuser's."""
    return user.is_superuser or (template.owner_id is not None and template.owner_id == user.pk)


def may_change(user: User | AnonymousUser, template: Template) -> bool:
    return owns(user, template) or shared_with(user).filter(pk=template.pk).exists()


def courses_of(user: User | AnonymousUser) -> QuerySet[Course]:
    """The courses that the user teaches; for a superuser, all."""
    if user.is_superuser:
        return Course.objects.all()
    return Course.objects.filter(instructors=user.pk) if user.is_staff else Course.objects.none()


def assignable(user: User | AnonymousUser) -> QuerySet[Version]:
    """The current versions of the problems that the user reaches, and of the practice library."""
    return published().filter(
        IN_LIBRARY | Q(template__in=templates_of(user), template__retired=False)
    )

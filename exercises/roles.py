"""Who is an instructor, and which problems they reach."""

from django.contrib.auth.models import AnonymousUser, Group, Permission, User
from django.db import transaction
from django.db.models import Q, QuerySet

from exercises.models import Template

__all__ = ["make_instructor", "templates_of"]

GROUP = "Instructors"
PERMISSIONS = (
    "add_template",
    "change_template",
    "delete_template",
    "publish_template",
    "view_template",
    "view_version",
)


@transaction.atomic
def make_instructor(user: User) -> None:
    """Let a user into the admin, to write and publish problems. Safe to repeat."""
    group, _ = Group.objects.get_or_create(name=GROUP)
    group.permissions.set(
        Permission.objects.filter(content_type__app_label="exercises", codename__in=PERMISSIONS)
    )
    user.groups.add(group)
    user.is_staff = True
    user.save(update_fields=["is_staff"])


def templates_of(user: User | AnonymousUser) -> QuerySet[Template]:
    """The built-in problems and the user's own; for a superuser, all."""
    if user.is_superuser:
        return Template.objects.all()
    return Template.objects.filter(Q(owner=None) | Q(owner=user.pk))

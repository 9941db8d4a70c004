"""What a deletion takes with it, in the course's words."""

from collections.abc import Iterable

from django import template
from django.apps import apps
from django.utils.text import capfirst
from django.utils.translation import gettext as _

register = template.Library()


@register.filter
def losses(model_count: Iterable[tuple[str, int]]) -> list[tuple[str, int]]:
    """Django counts the rows of every table. Only these mean anything to a reader."""
    names = {
        "exercises.Enrolment": _("Students’ enrolments"),
        "exercises.Assignment": _("Assignments"),
        "exercises.Extension": capfirst(_("extensions")),
        "exercises.Booking": _("Other sittings"),
        "grading.Change": _("Logged changes"),
        "admin.LogEntry": _("Logged changes"),
        "lti.Context": _("Connections of courses to an LMS"),
        "auth.User_groups": _("Memberships of groups"),
    }
    counts = {str(plural): count for plural, count in model_count}
    return [
        (name, count)
        for label, name in names.items()
        if (count := counts.get(str(apps.get_model(label)._meta.verbose_name_plural)))
    ]

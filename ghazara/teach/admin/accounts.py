"""Users and groups, and the way in which a superuser makes an instructor."""

from typing import Any

from django.contrib import admin, messages
from django.contrib.auth.admin import GroupAdmin, UserAdmin
from django.contrib.auth.models import Permission, User
from django.db.models import PROTECT, ForeignObjectRel, QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.courses.roles import make_instructor
from ghazara.pages.stale_forms import FreshAdmin
from hydraulics.text import isolate


def _label(permission: Permission) -> str:
    """The name that Django stores is in English only."""
    wordings = {
        "add": gettext("%(kind)s: may add"),
        "change": gettext("%(kind)s: may change"),
        "delete": gettext("%(kind)s: may delete"),
        "publish": gettext("%(kind)s: may publish"),
        "view": gettext("%(kind)s: may view"),
    }
    wording = wordings.get(permission.codename.partition("_")[0])
    return wording % {"kind": permission.content_type.name} if wording else str(permission)


class _Permitting(FreshAdmin):
    def formfield_for_manytomany(self, db_field: Any, request: Any = None, **kwargs: Any) -> Any:
        field: Any = super().formfield_for_manytomany(db_field, request, **kwargs)
        if db_field.related_model is Permission:
            field.label_from_instance = _label
        return field


class RoleAdmin(_Permitting, GroupAdmin):
    pass


class AccountAdmin(_Permitting, UserAdmin):  # type: ignore[type-arg]
    readonly_fields = ["last_login"]  # as a box, every login would make an open page stale
    actions = ["make_instructors"]

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """A line for each account that must stay, in place of one for each row that holds it."""
        held: set[int] = set()
        for relation in self.opts.get_fields(include_hidden=True):
            if isinstance(relation, ForeignObjectRel) and relation.on_delete is PROTECT:
                rows, name = relation.field.model._base_manager, relation.field.name
                held.update(rows.filter(**{f"{name}__in": objs}).values_list(name, flat=True))
        reason = gettext(
            "“%(name)s” has enrolments, work or problems. To shut the account, untick “Active”."
        )
        if reasons := [reason % {"name": isolate(user)} for user in objs if user.pk in held]:
            return [], {}, set(), reasons
        return super().get_deleted_objects(objs, request)

    def has_promote_permission(self, request: HttpRequest) -> bool:
        return request.user.is_superuser

    @admin.action(description=_("Make the selected users instructors"), permissions=["promote"])
    def make_instructors(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            make_instructor(user)
            self.log_change(request, user, [{"changed": {"fields": ["Staff status", "Groups"]}}])
        messages.success(request, gettext("They can now write problems and run courses."))

"""Users and groups, and the way in which a superuser makes an instructor."""

from django.contrib import admin, messages
from django.contrib.auth.admin import GroupAdmin, UserAdmin
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from exercises.courses.roles import make_instructor
from ghazara.pages.stale_forms import FreshAdmin


class RoleAdmin(FreshAdmin, GroupAdmin):
    pass


class AccountAdmin(FreshAdmin, UserAdmin):  # type: ignore[type-arg]
    readonly_fields = ["last_login"]  # as a box, every login would make an open page stale
    actions = ["make_instructors"]

    def has_promote_permission(self, request: HttpRequest) -> bool:
        return request.user.is_superuser

    @admin.action(description=_("Make the selected users instructors"), permissions=["promote"])
    def make_instructors(self, request: HttpRequest, users: QuerySet[User]) -> None:
        for user in users:
            make_instructor(user)
            self.log_change(request, user, [{"changed": {"fields": ["Staff status", "Groups"]}}])
        messages.success(request, gettext("They can now write problems and run courses."))

"""Keys are listed and revoked here. They are issued by `ghazara apikey`, which shows one once."""

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from ghazara.api.keys import revoke
from ghazara.api.models import ApiKey


@admin.register(ApiKey)
class ApiKeyAdmin(admin.ModelAdmin):  # type: ignore[type-arg]
    list_display = fields = readonly_fields = ("lms", "prefix", "created_at", "revoked_at")
    list_display_links = None
    list_select_related = ("lms",)
    ordering = ("-created_at",)
    actions = ("revoke_keys",)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: ApiKey | None = None) -> bool:
        return False

    @admin.action(description=_("Revoke the selected keys"), permissions=["change"])
    def revoke_keys(self, request: HttpRequest, keys: QuerySet[ApiKey]) -> None:
        revoke(keys)
        self.message_user(request, _("The selected keys no longer work."))

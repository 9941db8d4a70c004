from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class ApiConfig(AppConfig):
    name = "ghazara.api"
    verbose_name = _("API access")

    def ready(self) -> None:
        from ghazara.api.grade_feed import listen

        listen()

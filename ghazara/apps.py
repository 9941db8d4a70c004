"""The site as a Django app: it holds the commands, and gives the tasks their broker."""

from django.apps import AppConfig

from ghazara.celery import app


class GhazaraConfig(AppConfig):
    name = "ghazara"

    def ready(self) -> None:
        # The current app is per thread; the default is what every request's thread finds.
        app.set_default()

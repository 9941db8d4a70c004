from django.apps import AppConfig
from django.utils.translation import gettext_lazy as _


class ExercisesConfig(AppConfig):
    name = "exercises"
    verbose_name = _("Courses and problems")

    def ready(self) -> None:
        from exercises.authoring.pictures import stored_content
        from hydraulics.problems.picture.content import STORES

        STORES.append(stored_content)

from django.apps import AppConfig


class GradesConfig(AppConfig):
    name = "ghazara.lti.grades"
    label = "lti_grades"

    def ready(self) -> None:
        from ghazara.lti.grades.signals import listen

        listen()

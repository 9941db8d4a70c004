from django.conf import settings
from django.contrib.auth.models import User

from ghazara.demo import demo_course, demo_logins
from ghazara.management.commands import serve
from ghazara.runtime.database import initialise


class Command(serve.Command):
    help = "Set everything up, make a sample student, instructor and course, and serve."

    def prepare(self) -> str:
        initialise()
        logins = demo_logins()
        demo_course(
            **{role: User.objects.get(username=login.username) for role, login in logins.items()}
        )
        lines = [
            f"  {role.title() + ':':<12}username {login.username:<12} password {login.password}"
            for role, login in logins.items()
        ]
        lines.append("Instructors write problems and run courses under /admin/.")
        if settings.REDIS_URL:
            lines.append("REDIS_URL is set, so answers are marked while `ghazara worker` runs.")
        return "".join(f"{line}\n" for line in lines)

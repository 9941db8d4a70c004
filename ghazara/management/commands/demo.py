from django.conf import settings

from ghazara.database import initialise
from ghazara.demo import demo_logins
from ghazara.management.commands import serve


class Command(serve.Command):
    help = "Set everything up, make a sample student and instructor, and serve."

    def prepare(self) -> str:
        initialise()
        lines = [
            f"  {role.title() + ':':<12}username {login.username:<12} password {login.password}"
            for role, login in demo_logins().items()
        ]
        lines.append("Instructors write problems under /admin/.")
        if settings.REDIS_URL:
            lines.append("REDIS_URL is set, so answers are marked while `ghazara worker` runs.")
        return "".join(f"{line}\n" for line in lines)

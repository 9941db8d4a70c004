"""The two sample accounts of `ghazara demo`."""

from itertools import count
from typing import NamedTuple

from django.contrib.auth.models import Group, User
from django.db import transaction
from django.utils.crypto import salted_hmac

from exercises.courses.roles import make_instructor

# Membership is what tells a sample account from a real one that happens to have its name.
GROUP = "demo"


class Login(NamedTuple):
    username: str
    password: str


@transaction.atomic
def demo_logins() -> dict[str, Login]:
    """A working login for each role. A second call finds the same accounts, work and all."""
    group, _ = Group.objects.get_or_create(name=GROUP)
    accounts = {role: _account(role, group) for role in ("student", "instructor")}
    make_instructor(accounts["instructor"])
    return {role: _login(user) for role, user in accounts.items()}


def _account(role: str, group: Group) -> User:
    user = group.user_set.filter(username__regex=rf"^{role}[0-9]*$").order_by("pk").first()
    if user is None:
        names = (f"{role}{number if number > 1 else ''}" for number in count(1))
        free = next(name for name in names if not User.objects.filter(username=name).exists())
        user = User.objects.create_user(free)
        user.groups.add(group)
    return user


def _login(user: User) -> Login:
    # Derived from the secret key, so that it can be printed again without being stored.
    password = salted_hmac("ghazara.demo", user.username, algorithm="sha256").hexdigest()[:16]
    if not user.check_password(password):
        user.set_password(password)
    user.is_active = True
    user.save(update_fields=["password", "is_active"])
    return Login(user.username, password)

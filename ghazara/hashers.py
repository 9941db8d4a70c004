"""How passwords are hashed."""

from django.contrib.auth.hashers import Argon2PasswordHasher

__all__ = ["ClassroomHasher"]


class ClassroomHasher(Argon2PasswordHasher):
    """Argon2id at OWASP's minimum cost, because a whole class logs in to one laptop at once."""

    memory_cost = 19 * 1024
    time_cost = 2
    parallelism = 1

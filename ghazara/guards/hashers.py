"""How passwords, keys and the secrets in links are hashed."""

import hashlib

from django.contrib.auth.hashers import Argon2PasswordHasher
from nacl.exceptions import CryptoError
from nacl.pwhash import argon2id


class ClassroomHasher(Argon2PasswordHasher):
    """Argon2id, for a whole class that logs in to one laptop at once.

    Of OWASP's equally strong settings, this takes the least memory.
    """

    memory_cost = 7 * 1024
    time_cost = 5
    parallelism = 1

    def verify(self, password: str, encoded: str) -> bool:
        """By libsodium, whose wider vector instructions save a third of the time."""
        hashed = encoded.removeprefix("argon2").encode()
        if len(hashed) > argon2id.PWHASH_SIZE:
            return super().verify(password, encoded)
        try:
            return argon2id.verify(hashed, password.encode())
        except CryptoError:
            return False


def digest(secret: str) -> str:
    # A secret is random throughout, so a slow password hash would only slow down every request.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()

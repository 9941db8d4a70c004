"""What is stored in place of a key, or of the secret in a link."""

import hashlib

__all__ = ["digest"]


def digest(secret: str) -> str:
    # A secret is random throughout, so a slow password hash would only slow down every request.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()

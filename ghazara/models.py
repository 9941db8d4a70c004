from django.db import models


class SharedKey(models.Model):
    """The secret key of the first server to start, so that servers need share only the database."""

    value = models.CharField(max_length=200)

    class Meta:
        default_permissions = ()


class WrongGuess(models.Model):
    """A wrong password or join code, kept for a few minutes where every server can count it."""

    subject = models.CharField(max_length=64, db_index=True)
    made_at = models.DateTimeField(db_index=True)

    class Meta:
        default_permissions = ()


class Receipt(models.Model):
    """A form that has taken effect, and what its sender was told: see `guards.repeats`."""

    digest = models.CharField(max_length=64, unique=True)
    made_at = models.DateTimeField(auto_now_add=True, db_index=True)
    location = models.TextField(blank=True)
    messages = models.TextField(blank=True)
    sealed = models.TextField(blank=True)

    class Meta:
        default_permissions = ()

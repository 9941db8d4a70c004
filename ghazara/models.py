from django.db import models


class SharedKey(models.Model):
    """The secret key of the first server to start, so that servers need share only the database."""

    value = models.CharField(max_length=200)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return "secret key"

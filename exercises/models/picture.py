"""An author's picture, kept once however many drafts and versions show it."""

from django.db import models
from django.utils import timezone


class Picture(models.Model):
    name = models.CharField(primary_key=True, max_length=80)  # made from the content
    content = models.BinaryField()
    published = models.BooleanField(default=False)  # a version shows it, so it stays for ever
    wanted_at = models.DateTimeField(default=timezone.now)  # when it was last known to be in use

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return self.name

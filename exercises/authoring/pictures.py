"""Keeping authors' pictures in the database, and dropping those that nothing uses."""

from contextlib import suppress
from datetime import timedelta
from functools import lru_cache

from django.db.models import TextField
from django.db.models.functions import Cast
from django.utils import timezone

from exercises.models import Draft, Picture
from hydraulics.problems.picture.content import embedded

# Time for a page that has lost its line to come back, and put its upload in a draft.
GRACE = timedelta(days=7)
_SWEPT = 20  # at a time, since each takes a search of all drafts


def stored_content(name: str) -> bytes | None:
    with suppress(Picture.DoesNotExist):
        return _content(name)
    return None


@lru_cache(maxsize=64)  # a name never comes to mean other bytes, and a failure is not cached
def _content(name: str) -> bytes:
    return bytes(Picture.objects.values_list("content", flat=True).get(name=name))


def keep(picture: str, *, published: bool = False) -> str:
    """See that it is stored, and return its bare name. Raises InputError if it is nowhere."""
    if name := str(picture):
        changes = {"wanted_at": timezone.now()} | ({"published": True} if published else {})
        if not Picture.objects.filter(name=name).update(**changes):
            content = embedded(picture).content
            Picture.objects.update_or_create(name=name, defaults={"content": content, **changes})
    return name


def sweep() -> None:
    """A draft's undo counts as a use."""
    now = timezone.now()
    idle = Picture.objects.filter(published=False, wanted_at__lt=now - GRACE)
    drafts = Draft.objects.alias(text=Cast("document", TextField()))
    for name in idle.order_by("wanted_at").values_list("name", flat=True)[:_SWEPT]:
        if drafts.filter(text__contains=name).exists():
            idle.filter(name=name).update(wanted_at=now)
        else:
            idle.filter(name=name).delete()
            _content.cache_clear()

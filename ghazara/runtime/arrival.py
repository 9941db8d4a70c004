"""When a request reached the server, which may be well before a thread is free to answer it."""

from datetime import datetime

from django.http import HttpRequest
from django.utils import timezone

ARRIVED_AT = "ghazara.arrived_at"  # in the WSGI environment, where no header can put it


def arrived_at(request: HttpRequest) -> datetime:
    """When its last byte came. Under a server that does not say, it is now."""
    moment: datetime | None = request.META.get(ARRIVED_AT)
    return moment or timezone.now()

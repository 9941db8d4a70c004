"""Telling whether a draft is still the one that a page showed."""

from django.http import HttpRequest

from exercises.authoring.drafts import SECTIONS, read_draft
from exercises.models import Template
from ghazara.pages.stale_forms import FIELD, fingerprint

__all__ = ["is_stale", "revision"]


def revision(template: Template) -> str:
    """Differs after any save that changed the draft, or that replaced its rows."""
    rows = [[row.pk for row in getattr(template, name).all()] for name in SECTIONS]
    return fingerprint((read_draft(template), template.listed, rows))


def is_stale(request: HttpRequest, locked: Template) -> bool:
    return request.POST.get(FIELD, "") not in ("", revision(locked))

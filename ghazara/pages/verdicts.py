"""A verdict in words, for every page that shows a marked answer."""

from django.utils.translation import gettext_lazy as _

__all__ = ["VERDICTS", "beyond_heading"]

VERDICTS = {
    "correct": _("Correct"),
    "carried": _("Follows from your earlier answer"),
    "wrong": _("Not correct"),
    "unreadable": _("Could not be read"),
    "blank": _("Not answered"),
}


def beyond_heading(verdict: str, message: str) -> str:
    """The marker's message, unless the verdict's heading has already said it."""
    said = verdict == "blank" or message.rstrip(".") == str(VERDICTS.get(verdict, ""))
    return "" if said else message

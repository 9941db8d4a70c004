"""A verdict in words, for every page that shows a marked answer."""

from dataclasses import dataclass

from django.utils.translation import gettext_lazy as _

VERDICTS = {
    "correct": _("Correct"),
    "carried": _("Follows from your earlier answer"),
    "wrong": _("Not correct"),
    "unreadable": _("Could not be read"),
    "blank": _("Not answered"),
}


@dataclass(frozen=True)
class Remark:
    """What is written beside a box."""

    verdict: str
    message: str
    choices: tuple[str, ...] = ()

    @property
    def heading(self) -> str:
        return str(VERDICTS[self.verdict])

    @property
    def detail(self) -> str:
        """The marker's message, unless the verdict's usual heading has already said it."""
        said = self.verdict == "blank" or self.message.rstrip(".") == str(VERDICTS[self.verdict])
        return "" if said else self.message

"""The one setting that the site and the commands without Django both read."""

import os
from contextlib import suppress

from grading.marking import CARRY_SHARE
from hydraulics.text import InputError, Text

_BAD_SHARE = Text(
    "GHAZARA_CARRY_SHARE must be a number from 0 to 1.",
    "يجب أن تكون قيمة GHAZARA_CARRY_SHARE عددًا من 0 إلى 1.",
)


def stated_share() -> float:
    """The share of a part's marks that an error carried forward earns. Raises InputError."""
    with suppress(ValueError):
        share = float(os.environ.get("GHAZARA_CARRY_SHARE", "").strip() or CARRY_SHARE)
        if 0 <= share <= 1:
            return share
    raise InputError(_BAD_SHARE)

"""What `faults` lends to the checks of a figure, so that all formulas are judged alike."""

from collections.abc import Collection
from typing import Protocol

from hydraulics.problems.messages import Found
from hydraulics.text import Text


class FieldChecks(Protocol):
    def formula(
        self,
        field: str,
        text: str,
        known: Collection[str],
        *,
        required: bool = False,
        test: bool = False,
    ) -> Found:
        """It must be readable, use only the `known` names, and be a comparison only as a `test`."""

    def known(self, field: str, names: set[str], known: Collection[str], unknown: Text) -> Found:
        """`unknown` is said of each `{name}` that is not known."""

    def text(self, field: str, text: Text) -> Found:
        """It must be in one language at least, and not too long."""

"""The help that stands beside a draft: the formula language, and the units."""

from itertools import groupby
from typing import Any

from exercises.language import said
from hydraulics.problems.formulas.glossary import GLOSSARY
from hydraulics.units import UNITS


def guide() -> dict[str, Any]:
    """The context of `guide.html`."""
    return {
        "words": [
            (said(heading), [(entry.example, said(entry.meaning)) for entry in entries])
            for heading, entries in GLOSSARY.items()
        ],
        "units": [
            (said(kind), [each.symbol for each in units])
            for kind, units in groupby((u for u in UNITS if u.symbol), lambda u: u.kind)
        ],
    }

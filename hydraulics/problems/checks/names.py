"""Bring the faults that one wrong name leads to down to one, at that name.

A name that nothing bears is either mistyped where it is used, or is what some row was meant to be
called. A row is suspected when its own name is at fault, or when nothing refers to it.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress
from typing import NamedTuple

from hydraulics.problems import messages as say
from hydraulics.problems.checks.places import Place, Placed, either, where
from hydraulics.problems.checks.usual_units import stem, usual
from hydraulics.problems.definition import Problem
from hydraulics.problems.formulas.functions import CONSTANTS
from hydraulics.text import InputError, Text
from hydraulics.units import unit

_MOST_SUGGESTED = 3
_MOST_TRACED = 25  # unknown names; a draft with more is not one slip away from sound


class _Row(NamedTuple):
    place: Place  # of its name
    name: str
    unit: str | None  # a part of the system has none
    is_asked: bool


def at_their_causes(
    problem: Problem, found: list[Placed], used: Collection[tuple[str, str]]
) -> list[Placed]:
    """`used` holds each section and name that a formula or a text refers to."""
    return _Tracer(problem, found, used).traced() if found else []


class _Tracer:
    def __init__(
        self, problem: Problem, found: list[Placed], used: Collection[tuple[str, str]]
    ) -> None:
        self.problem, self.used = problem, used
        self.order = {place: n for n, (place, _) in enumerate(found)}
        self.uses: dict[tuple[object, ...], list[tuple[Place, say.Unresolved]]] = defaultdict(list)
        self.lonely: list[Place] = []
        self.misnamed: dict[Place, Text] = {}
        self.faults: list[Placed] = []
        for place, message in found:
            if isinstance(message, say.Unresolved) and message.name:
                # A name that exists can be wrong in several ways, each with its own cause.
                exists = any(row.name == message.name for row in self._rows(message.sections))
                self.uses[message.sections, message.name, exists and message.en].append(
                    (place, message)
                )
            elif isinstance(message, say.Unresolved):
                self.faults.append((place, say.REQUIRED))
            elif message == say.LONELY_NODE:
                self.lonely.append(place)
            elif place.field == "name":
                self.misnamed[place] = message
            else:
                self.faults.append((place, message))

    def traced(self) -> list[Placed]:
        self.lonely = [place for place in self.lonely if place not in self.misnamed]
        # A pipe with an end that is missing or doubled leaves a node with nothing joined to it.
        for place, _ in self.faults:
            if place.field in ("start", "end") and place.section != "dimensions":
                del self.lonely[:1]
        commonest = sorted(self.uses.items(), key=lambda each: -len(each[1]))
        for n, ((_, _, exists), uses) in enumerate(commonest):
            self._trace(uses[0][1], [place for place, _ in uses], not exists and n < _MOST_TRACED)
        self.faults += self.misnamed.items()
        self.faults += [(place, say.LONELY_NODE) for place in self.lonely]
        return sorted(self.faults, key=lambda fault: self.order.get(fault[0], -1))

    def _trace(self, unknown: say.Unresolved, places: list[Place], search: bool) -> None:
        rows = list(self._rows(unknown.sections)) if search else []
        if fault := self._misnamed(unknown.name, places, rows) or self._unused(
            unknown.name, places, rows
        ):
            place, message = fault
            meant = say.MEANT_HERE.format(name=unknown.name, places=where(self.problem, places))
            self.faults.append((place, message.then(meant)))
            self.lonely = [other for other in self.lonely if other != place]
            return
        message = Text(unknown.en, unknown.ar)
        if search and (suggested := self._suggested(unknown, places, rows)):
            message = message.then(say.DID_YOU_MEAN.format(names=either(suggested)))
        if others := [place for place in places if place[:2] != places[0][:2]]:
            message = message.then(say.ALSO_IN.format(places=where(self.problem, others)))
        self.faults.append((places[0], message))

    def _misnamed(self, name: str, places: list[Place], rows: list[_Row]) -> Placed | None:
        """The row with a faulty name that was meant to bear this one, and its fault."""
        suspects = []
        for faulty in (row for row in rows if row.place in self.misnamed):
            # Of two rows with one name the second is reported, but either may be the wrong one.
            first = next(row for row in rows if row.name == faulty.name)
            for row in dict.fromkeys((faulty, faulty if first.place in self.misnamed else first)):
                alike = _resemble(name, row.name) or name in re.findall(r"\w+", row.name)
                fit = _fit(name, row)
                evident = alike or fit > 0 or len(_rows_of(places)) > 1 or not row.name.strip()
                if self._precedes(row, places) and (row.unit is None or (evident and fit >= 0)):
                    numbered = name[-1].isdigit() and name[:-1] == row.name[:-1]
                    in_order = numbered and (name < row.name) == (row != faulty)
                    rank = (fit - _fit(row.name, row), alike, in_order)
                    suspects.append((rank, row.place, faulty.place))
        if not suspects:
            return None
        _, place, reported = max(suspects, key=lambda suspect: suspect[0])
        return place, self.misnamed.pop(reported)

    def _unused(self, name: str, places: list[Place], rows: list[_Row]) -> Placed | None:
        """One slip in a row's name is likelier than the same slip in several other places."""
        if len(_rows_of(places)) < 2:
            return None
        idle = [row for row in rows if self._is_idle(row) and self._precedes(row, places)]
        suspects = [row for row in idle if _resemble(name, row.name)] or [
            row
            for row in idle
            if not row.is_asked and _fit(name, row) >= max(0, _fit(row.name, row) * 2)
        ]
        if len(suspects) != 1:
            return None
        self.used = {*self.used, (suspects[0].place.section, suspects[0].name)}
        return suspects[0].place, say.UNUSED.format(name=suspects[0].name)

    def _suggested(
        self, unknown: say.Unresolved, places: list[Place], rows: list[_Row]
    ) -> list[str]:
        name, choices = unknown.name, list(dict.fromkeys(unknown.choices))
        lonely = [row for row in rows if row.place in self.lonely]
        if lonely and any(place.section in ("pipes", "pumps") for place in places):
            meant = max(lonely, key=lambda row: _resemble(name, row.name))
            self.lonely.remove(meant.place)
            return [meant.name]
        if unknown.sections == say.QUANTITIES and places[0].field == "formula":
            choices += CONSTANTS
        alike = [choice for choice in choices if _resemble(name, choice)]
        idle = {row.name for row in rows if self._is_idle(row)}
        likeliest = (
            [choice for choice in alike if choice.lower() == name.lower()]
            or [choice for choice in alike if choice in idle]
            or [choice for choice in alike if stem(choice) == stem(name)]
            or alike
            or (choices if len(choices) == 1 else [])
        )
        return likeliest[:_MOST_SUGGESTED]

    def _is_idle(self, row: _Row) -> bool:
        if row.place.section == "nodes" and row.place not in self.lonely:
            return False
        return row.place not in self.misnamed and (row.place.section, row.name) not in self.used

    def _precedes(self, row: _Row, places: list[Place]) -> bool:
        """Whether its value would be known in each of these places."""
        return row.unit is None or all(
            (row.place.section, row.place.row or 0) < (place.section, place.row or 0)
            if place.section in say.QUANTITIES and place.field == "formula"
            else row.place.section == "givens" or not place.field.startswith("statement")
            for place in places
        )

    def _rows(self, sections: tuple[str, ...]) -> Iterator[_Row]:
        for section in sections:
            for index, row in enumerate(getattr(self.problem, section)):
                symbol, is_asked = getattr(row, "unit", None), getattr(row, "is_asked", False)
                yield _Row(Place(section, index, "name"), row.name, symbol, is_asked)


def _rows_of(places: list[Place]) -> set[object]:
    return {place[:2] for place in places}


def _fit(name: str, row: _Row) -> int:
    """1 if the row's unit is usual for this name, -1 if it is not, and 0 if nothing is known."""
    with suppress(InputError):
        if row.unit is not None and usual(name):
            return 1 if unit(row.unit).dimension in usual(name) else -1
    return 0


def _resemble(first: str, second: str) -> bool:
    """Whether they differ only in case, or by one letter added, dropped, changed or moved."""

    def shortened(name: str) -> set[str]:
        return {name, *(name[:n] + name[n + 1 :] for n in range(len(name)))} - {""}

    return not shortened(first[:50].lower()).isdisjoint(shortened(second[:50].lower()))

"""The part of an unfinished problem that can already be worked and shown."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from hydraulics.problems import Fault, Given, Problem, Step, faults
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import RANGE
from hydraulics.problems.entries import Entry
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.schema import SECTIONS, Field, fields_of
from hydraulics.problems.sketch.points import pieces
from hydraulics.text import NO_TEXT, InputError

_ROUNDS = 8  # leaving one thing out can bring another's fault to light
_NEEDED = ("unit", "formula", *RANGE)  # optional, but a row that has one is nothing without it


def workable(problem: Problem, found: Sequence[Fault]) -> Problem | None:
    """`found` are its faults. The result may lack words or ask for nothing, but has no others."""
    if any(len(getattr(problem, section)) > most for section, most in MAX_ROWS.items()):
        return None
    if not found:
        return problem
    problem = _without_misnamed_shapes(problem)
    for _ in range(_ROUNDS):
        if not (found := [fault for fault in faults(_wordless(problem)) if _stops_work(fault)]):
            return problem
        problem = _self_contained(_without(problem, found))
    return None


def _without_misnamed_shapes(problem: Problem) -> Problem:
    """First, or a name that is mistyped in two of them would be blamed on a sound given."""

    def is_misnamed(text: str) -> bool:
        try:
            return not parse(text or "0").names <= problem.quantities.keys()
        except InputError:
            return False

    kept: dict[str, Any] = {
        name: tuple(
            row for row in getattr(problem, name) if not any(map(is_misnamed, _formulas(name, row)))
        )
        for name in ("bindings", "sketch")
    }
    return replace(problem, **kept)


def _wordless(problem: Problem) -> Problem:
    """An unknown name is reported once, and it must not be where it does no harm."""
    steps = tuple(replace(step, note=NO_TEXT) for step in problem.steps)
    return replace(problem, statement=NO_TEXT, steps=steps)


def _field(fault: Fault) -> Field | None:
    fields = fields_of(fault.section)
    return fields.get(fault.field) or fields.get(fault.field.rpartition("_")[0])


def _stops_work(fault: Fault) -> bool:
    """Words that cannot be filled in are shown as they were typed."""
    field = _field(fault)
    if fault.index is None:
        return field is not None and (field.entry is Entry.FORMULA or field.name == "scene")
    return field is None or not field.is_text


def _without(problem: Problem, found: Sequence[Fault]) -> Problem:
    rows = {name: list(getattr(problem, name)) for name in SECTIONS}
    own: dict[str, Any] = {}
    for fault in found:
        if fault.index is None:
            own[fault.field] = ""
        elif (row := rows[fault.section][fault.index]) is not None:
            mended = _mended(row, _field(fault))
            rows[fault.section][fault.index] = None if mended == row else mended
    own |= {name: tuple(row for row in rows[name] if row is not None) for name in SECTIONS}
    return _whole_system(problem, replace(problem, **own))


def _mended(row: Any, field: Field | None) -> Any:
    """The row with a stand-in for that field, or as it is if there can be none."""
    if field is None or field.required:
        return row
    if isinstance(row, Given) and field.name in RANGE and row.book is not None:
        return replace(row, low=None, high=None, step=None, values=(row.book,), formula="")
    if isinstance(row, Step) and field.name == "equals" and row.is_asked:
        return replace(row, equals="", role="asked")  # a drawn point is placed by its `equals`
    return row if field.name in _NEEDED else replace(row, **{field.name: field.default})


def _whole_system(before: Problem, after: Problem) -> Problem:
    """A system that has lost a node or a link would be another system."""
    parts = ("nodes", "pipes", "pumps")
    if all(len(getattr(before, name)) == len(getattr(after, name)) for name in parts):
        return after
    nothing: dict[str, Any] = dict.fromkeys(cross_check_of(after).sections, ())
    return replace(after, **nothing)


def _self_contained(problem: Problem) -> Problem:
    """Without what needs a quantity that is left out, of which `faults` names only the first."""
    known: set[str] = set()

    def is_known(text: str) -> bool:
        try:
            formula = parse(text or "0")
        except InputError:
            return False
        return formula.names <= known and bool(problem.nodes or not formula.solved)

    kept: dict[str, Any] = {"givens": (), "steps": ()}
    for name in kept:
        for row in getattr(problem, name):
            if is_known(row.formula):
                known.add(row.name)
                kept[name] += (row,)
    for field in map(fields_of("steps").__getitem__, ("equals", "floor")):
        kept["steps"] = tuple(
            step if is_known(getattr(step, field.name)) else _mended(step, field)
            for step in kept["steps"]
        )
    for name in SECTIONS.keys() - kept.keys():
        rows = getattr(problem, name)
        kept[name] = tuple(row for row in rows if all(map(is_known, _formulas(name, row))))
    return _whole_system(problem, replace(problem, **kept))


def _formulas(section: str, row: Any) -> Iterator[str]:
    for name, field in fields_of(section).items():
        value = row if isinstance(row, str) else getattr(row, name)
        if field.entry is Entry.FORMULA:
            yield value
        elif field.entry is Entry.POINTS:
            with suppress(InputError):  # its own fault removes the row
                yield from (formula for piece in pieces(value) for formula in piece.formulas)
        elif field.entry is Entry.SWAPS:
            yield from (each for swap in value for each in swap)

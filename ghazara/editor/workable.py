"""The part of an unfinished problem that can already be worked and shown."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from hydraulics.problems import LEVELS, TOPICS, Fault, Given, Problem, faults
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.formulas.parser import parse
from hydraulics.problems.messages import NOTHING_ASKED
from hydraulics.problems.schema import SECTIONS, fields_of
from hydraulics.text import LANGUAGES, InputError, Text

_ROUNDS = 6  # leaving one thing out can bring another's fault to light
_RANGE = ("low", "high", "step", "values")
_NUMBERS = ("unit", "formula", *_RANGE)  # a row is nothing without them
_UNTITLED = Text("…", "…")
_STAND_INS = {
    "slug": "draft",
    "title": _UNTITLED,
    "topic": next(iter(TOPICS)),
    "level": min(LEVELS),
}
_SIGN = re.compile(r"\\[{}$]|\{=?\s*(\w+)\s*=?\}|\$([^$]+)\$|[{}$]")


def workable(problem: Problem, found: Sequence[Fault]) -> Problem | None:
    """`found` are its faults. The result has none, except that it may ask for nothing."""
    for _ in range(_ROUNDS):
        if any(not fault.field and fault.message != NOTHING_ASKED for fault in found):
            return None  # it has too many rows
        if not (found := [fault for fault in found if fault.field]):
            return problem
        problem = _without(problem, found)
        # Each language of a statement can be shown, whatever the other lacks.
        found = [fault for fault in faults(problem) if not fault.field.startswith("statement")]
    return None


def _without(problem: Problem, found: Sequence[Fault]) -> Problem:
    rows = {name: dict(enumerate(getattr(problem, name))) for name in SECTIONS}
    own: dict[str, Any] = {}
    for fault in found:
        fields = fields_of(fault.section)
        field = fields.get(fault.field) or fields.get(fault.field.rpartition("_")[0])
        if fault.index is None:
            if field and field.name != "statement":
                own[field.name] = _STAND_INS.get(field.name, field.default)
        elif (row := rows[fault.section].get(fault.index)) is not None:
            if field and field.name == "label":
                mended = replace(row, label=_UNTITLED)
            elif field and field.name in _RANGE and isinstance(row, Given) and row.book is not None:
                mended = replace(
                    row, low=None, high=None, step=None, values=(row.book,), formula=""
                )
            elif field and field.name == "equals" and row.role == "drawn":
                mended = replace(row, equals="", role="asked")
            elif field and not field.required and field.name not in _NUMBERS:
                mended = replace(row, **{field.name: field.default})
            else:
                mended = row
            rows[fault.section][fault.index] = None if mended == row else mended
    system = cross_check_of(problem).sections
    is_solvable = all(None not in rows[name].values() for name in system if name != "dimensions")
    kept: dict[str, Any] = {
        name: tuple(row for row in rows[name].values() if row is not None)
        for name in SECTIONS
        if is_solvable or name not in system
    }
    kept = dict.fromkeys(system, ()) | kept
    known: set[str] = set()
    for name in ("givens", "steps"):
        kept[name] = tuple(row for row in kept[name] if _joins(row, known, bool(kept["nodes"])))
    statement = _readable(problem.statement, {given.name for given in kept["givens"]})
    return replace(problem, **own, **kept, statement=statement)


def _joins(row: Any, known: set[str], is_solvable: bool) -> bool:
    """Whether the row needs only the `known` names, among which it then counts."""
    try:
        formula = parse(row.formula or "0")
    except InputError:
        return False
    if formula.names <= known and (is_solvable or not formula.solved):
        known.add(row.name)
        return True
    return False


def _readable(statement: Text, givens: set[str]) -> Text:
    """Markup that cannot be filled in is shown as it was typed."""

    def sound(found: re.Match[str]) -> str:
        try:
            if found[0][0] == "\\" or found[1] in givens or (found[2] and parse(found[2])):
                return found[0]
        except InputError:
            pass
        return re.sub(r"([{}$])", r"\\\1", found[0])

    return Text(*(_SIGN.sub(sound, getattr(statement, side)) for side in LANGUAGES)) or _UNTITLED

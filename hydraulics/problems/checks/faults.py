"""Find what is wrong with a problem as written, field by field."""

import keyword
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from hydraulics.problems import messages as say
from hydraulics.problems.checks.dimensions import mismatches
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import LEVELS, TOPICS, Given, Problem, Step
from hydraulics.problems.formulas.functions import WORDS
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.messages import Found
from hydraulics.problems.solutions import tables
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.text import LANGUAGES, InputError, Text
from hydraulics.units import unit

MAX_TEXT = 5000
MAX_ROWS = {
    "givens": 50,
    "steps": 80,
    "conditions": 30,
    "mistakes": 15,
    "nodes": 40,
    "pipes": 40,
    "pumps": 10,
    "dimensions": 20,
    "tables": 10,
    "curves": 8,
}

SLUG = re.compile(r"[A-Za-z0-9_-]{1,50}")
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,29}")


@dataclass(frozen=True)
class Fault:
    """`section` and `index` find the row (none for the problem's own fields)."""

    section: str
    index: int | None
    field: str
    message: Text


def faults(problem: Problem) -> list[Fault]:
    crowded = [
        Fault("", None, "", say.TOO_MANY.format(n=most, section=section))
        for section, most in MAX_ROWS.items()
        if len(getattr(problem, section)) > most
    ]
    if crowded:
        return crowded
    checker = _Checker(problem)
    found = [Fault("", None, *fault) for fault in checker.heading()]
    for section in MAX_ROWS:
        for index in range(len(getattr(problem, section))):
            found += [Fault(section, index, *fault) for fault in checker.row(section, index)]
    taken = {(fault.section, fault.index, fault.field) for fault in found}
    return found + [Fault(*each) for each in mismatches(problem) if each[:3] not in taken]


class _Checker:
    """One method for each section but the system's, named after it, that checks one row."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.given_names = [given.name for given in problem.givens]
        self.step_names = [step.name for step in problem.steps]
        self.names = self.given_names + self.step_names
        self.system = cross_check_of(problem)
        try:
            self.sizes = self.system.names()
        except InputError:
            self.sizes = []  # reported on the field of the system that holds it

    def heading(self) -> Found:
        problem = self.problem
        if not SLUG.fullmatch(problem.slug):
            yield "slug", say.SLUG
        if problem.topic not in TOPICS:
            yield "topic", say.CHOICE.format(choices=", ".join(TOPICS))
        if problem.level not in LEVELS:
            yield "level", say.CHOICE.format(choices=", ".join(map(str, LEVELS)))
        yield from _text("title", problem.title)
        yield from _text("statement", problem.statement)
        yield from _prose("statement", problem.statement, self.given_names, say.NOT_A_GIVEN)
        yield from self._sized("", None)
        if not problem.asked:
            yield "", say.NOTHING_ASKED

    def givens(self, index: int) -> Found:
        given = self.problem.givens[index]
        yield from _quantity(given, self.names[:index])
        yield from self._formula("formula", given.formula, self.names[:index])
        ranged = {"low": given.low, "high": given.high, "step": given.step}
        has_range = any(value is not None for value in ranged.values())
        if has_range + bool(given.values) + bool(given.formula) != 1:
            yield "values", say.ONE_SOURCE
        elif given.low is None or given.high is None or given.step is None:
            yield from ((f, say.REQUIRED) for f, v in ranged.items() if has_range and v is None)
        elif given.high < given.low:
            yield "high", say.BACKWARDS
        elif given.step <= 0:
            yield "step", say.POSITIVE
        elif (given.high - given.low) / given.step > 1e6:
            yield "step", say.TOO_FINE

    def steps(self, index: int) -> Found:
        step = self.problem.steps[index]
        earlier = self.names[: len(self.given_names) + index]
        yield from _quantity(step, earlier)
        yield from self._formula("formula", step.formula, earlier, required=True, solver=True)
        yield from self._formula("equals", step.equals, self.names, solver=True)
        yield from self._formula("floor", step.floor, self.names)
        if step.note:
            yield from _text("note", step.note)
            yield from _prose("note", step.note, self.names, say.UNKNOWN_NAME)
        for field in ("spread", "relative_tolerance", "absolute_tolerance"):
            if (getattr(step, field) or 0) < 0:
                yield field, say.NOT_NEGATIVE
        yield from answer_kind(step).faults()

    def conditions(self, index: int) -> Found:
        condition = self.problem.conditions[index]
        yield from self._formula(
            "formula", condition, self.names, required=True, test=True, solver=True
        )

    def mistakes(self, index: int) -> Found:
        mistake = self.problem.mistakes[index]
        if not SLUG.fullmatch(mistake.name):
            yield "name", say.SLUG
        elif any(other.name == mistake.name for other in self.problem.mistakes[:index]):
            yield "name", say.REPEATED.format(name=mistake.name)
        yield from _text("feedback", mistake.feedback)
        yield from self._formula("when", mistake.when, self.names, test=True)
        if not mistake.formulas:
            yield "formulas", say.REQUIRED
        changed = [name for name, _ in mistake.formulas]
        for place, (name, formula) in enumerate(mistake.formulas):
            if name not in self.step_names:
                yield "formulas", say.UNKNOWN_STEP.format(name=name)
            elif name in changed[:place]:
                yield "formulas", say.REPEATED.format(name=name)
            else:
                earlier = self.names[: self.names.index(name)]
                yield from self._formula("formulas", formula, earlier, required=True, solver=True)

    def tables(self, index: int) -> Found:
        table = self.problem.tables[index]
        if table.step not in self.step_names:
            yield "step", say.UNKNOWN_STEP.format(name=table.step)
        yield from _text("title", table.title)
        try:
            rows = tables.grid(table)
            shown = {name for heading in tables.headings(rows) for name in placeholders(heading)}
        except InputError as error:
            yield "cells", error.text
            return
        for name in sorted(shown.difference(self.names)):
            yield "cells", say.UNKNOWN_NAME.format(name=name)
        for cell in tables.formulas(rows):
            yield from self._formula("cells", cell, self.names)

    def curves(self, index: int) -> Found:
        curve = self.problem.curves[index]
        yield from _text("label", curve.label)
        if curve.x not in self.names:
            yield "x", say.UNKNOWN_NAME.format(name=curve.x)
        if curve.y not in self.step_names:
            yield "y", say.UNKNOWN_STEP.format(name=curve.y)
        yield from self._formula("formula", curve.formula, self.names, required=True)

    def row(self, section: str, index: int) -> Found:
        if section in self.system.sections:
            return self.system.faults(section, index, self._sized(section, index))
        found: Found = getattr(self, section)(index)
        return found

    def _sized(self, section: str, index: int | None) -> Found:
        for size in self.system.sizes(section, index):
            yield from self._formula(size.field, size.formula, self.names, required=size.required)

    def _formula(
        self,
        field: str,
        text: str,
        known: Collection[str],
        *,
        required: bool = False,
        test: bool = False,
        solver: bool = False,
    ) -> Found:
        if not text:
            if required:
                yield field, say.REQUIRED
            return
        try:
            formula = parse(text)
        except InputError as error:
            yield field, error.text
            return
        if formula.is_test != test:
            yield field, say.NEEDS_TEST if test else say.NEEDS_NUMBER
        for name in sorted(formula.names.difference(known)):
            message = say.TOO_EARLY if name in self.names else say.UNKNOWN_NAME
            yield field, message.format(name=name)
        yield from ((field, message) for message in self._solved(formula, known, solver))

    def _solved(self, formula: Formula, known: Collection[str], allowed: bool) -> Iterator[Text]:
        late = [name for name in self.sizes if name in self.names and name not in known]
        for name, part in sorted(formula.solved):
            if not allowed:
                yield say.NO_SOLVER.format(name=name)
            elif part not in self.system.parts(name):
                yield say.UNKNOWN_PART.format(part=part, name=name)
            elif late:
                yield say.SYSTEM_NOT_READY.format(name=late[0])


def _quantity(quantity: Given | Step, earlier: Collection[str]) -> Found:
    name = quantity.name
    if not _NAME.fullmatch(name):
        yield "name", say.NAME
    elif name in WORDS or keyword.iskeyword(name):
        yield "name", say.RESERVED.format(name=name)
    elif name in earlier:
        yield "name", say.REPEATED.format(name=name)
    if len(quantity.symbol) > 30:
        yield "symbol", say.TOO_LONG.format(n=30)
    yield from _text("label", quantity.label)
    try:
        unit(quantity.unit)
    except InputError as error:
        yield "unit", error.text


def _text(field: str, text: Text) -> Found:
    """Either language is enough."""
    if not (text.en.strip() or text.ar.strip()):
        yield field, say.REQUIRED
    for language in LANGUAGES:
        if len(getattr(text, language)) > MAX_TEXT:
            yield f"{field}_{language}", say.TOO_LONG.format(n=MAX_TEXT)


def _prose(field: str, text: Text, known: Collection[str], unknown: Text) -> Found:
    used: dict[str, set[str]] = {}
    for language in LANGUAGES:
        try:
            used[language] = placeholders(getattr(text, language))
        except InputError as error:
            yield f"{field}_{language}", error.text
    anywhere = {name for names in used.values() for name in names if name in known}
    for language, names in used.items():
        for name in sorted(names.difference(known)):
            yield f"{field}_{language}", unknown.format(name=name)
        for name in sorted(anywhere - names) if getattr(text, language).strip() else ():
            yield f"{field}_{language}", say.ONE_LANGUAGE.format(name=name)

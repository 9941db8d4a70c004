"""Find what is wrong with a problem as written, field by field."""

import keyword
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from hydraulics.problems import messages as say
from hydraulics.problems.checks.mismatches import mismatches
from hydraulics.problems.checks.names import at_their_causes
from hydraulics.problems.checks.places import Place
from hydraulics.problems.choices import alternative
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import LEVELS, Given, Problem, Step
from hydraulics.problems.formulas.functions import FUNCTIONS, WORDS, Solved
from hydraulics.problems.formulas.parser import Formula, parse
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.messages import QUANTITIES, Found
from hydraulics.problems.parts import parts_of
from hydraulics.problems.picture import checks as picture
from hydraulics.problems.picture import records as picture_records
from hydraulics.problems.schema import option_fields
from hydraulics.problems.sketch import checks as sketch
from hydraulics.problems.sketch import records as sketch_records
from hydraulics.problems.solutions import tables
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.text import LANGUAGES, InputError, Text
from hydraulics.units import unit

MAX_TEXT = 5000
MAX_COSTLY = 24
MAX_WORK = 30_000_000  # of those, for one variant: the editor's preview then takes about a second
MARKS = (0.01, 100)
_FIGURE_ROWS = sketch_records.MAX_ROWS | picture_records.MAX_ROWS  # which have their own checks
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
    **_FIGURE_ROWS,
}

SLUG = re.compile(r"[A-Za-z0-9_-]{1,50}")
NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,29}")
_READABLE = re.compile(r"[A-Za-z_][A-Za-z0-9_]*|0|[1-9][0-9]*")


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
    found = [(Place("", None, field), message) for field, message in checker.heading()]
    for section in (name for name in MAX_ROWS if name not in _FIGURE_ROWS):
        for index in range(len(getattr(problem, section))):
            found += [(Place(section, index, f), said) for f, said in checker.row(section, index)]
    found += sketch.faults(problem, checker)
    found += picture.faults(problem, checker)
    taken = {place for place, _ in found}
    found = at_their_causes(problem, found, checker.used) + mismatches(problem, taken)
    return [Fault(*place, message) for place, message in found]


class _Checker:
    """One method for each section but the system's, named after it, that checks one row."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.given_names = [given.name for given in problem.givens]
        self.step_names = [step.name for step in problem.steps]
        self.names = self.given_names + self.step_names
        self.chosen = {step.name for step in problem.steps if step.choices}
        self.idle_parts = {part.first for part in parts_of(problem) if not part.asked}
        self.costly = self.work = 0
        self.system = cross_check_of(problem)
        try:
            self.sizes = self.system.names()
        except InputError:
            self.sizes = []  # reported on the field of the system that holds it
        self.used: set[tuple[str, str]] = set()  # each section and name that something refers to
        parts = [row.name for rows in (problem.nodes, problem.pipes, problem.pumps) for row in rows]
        unreadable = [name for name in self.names if not NAME.fullmatch(name)]
        unreadable += [name for name in parts if not _READABLE.fullmatch(name)]
        unreadable += filter(keyword.iskeyword, self.names + parts)
        self.unreadable = [
            re.compile(rf"(?<![\w.]){re.escape(name.strip())}(?!\w)")
            for name in unreadable
            if name.strip()
        ]

    def heading(self) -> Found:
        problem = self.problem
        if not SLUG.fullmatch(problem.slug):
            yield "slug", say.SLUG
        if not SLUG.fullmatch(problem.topic):
            yield "topic", say.SLUG
        for field in ("topic_title", "topic_sheet"):
            yield from _text(field, text) if (text := getattr(problem, field)) else ()
        if problem.level not in LEVELS:
            yield "level", say.CHOICE.format(choices=", ".join(map(str, LEVELS)))
        yield from _text("title", problem.title)
        yield from _text("statement", problem.statement)
        yield from self._prose("statement", problem.statement, self.given_names, say.NOT_A_GIVEN)
        yield from self._sized("", None)
        if not problem.asked:
            yield "", say.NOTHING_ASKED

    def givens(self, index: int) -> Found:
        given = self.problem.givens[index]
        yield from _quantity(given, self.names[:index])
        yield from self.formula("formula", given.formula, self.names[:index])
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
        if step.choices:
            yield from self._options(step, earlier)
        else:
            yield from self.formula("formula", step.formula, earlier, required=True, solver=True)
        equals = list(self.formula("equals", step.equals, self.names, solver=True, of=step))
        yield from equals
        yield from self.formula("floor", step.floor, self.names)
        if step.note:
            yield from _text("note", step.note)
            yield from self._prose("note", step.note, self.names, say.UNKNOWN_NAME)
        for field in ("part", "hint"):
            yield from _text(field, text) if (text := getattr(step, field)) else ()
        if index in self.idle_parts:
            yield "part", say.EMPTY_PART
        if not MARKS[0] <= (step.marks or 0) <= MARKS[1]:
            yield "marks", say.MARKS.format(least=MARKS[0], most=MARKS[1])
        for field in ("spread", "relative_tolerance", "absolute_tolerance"):
            if (getattr(step, field) or 0) < 0:
                yield field, say.NOT_NEGATIVE
        for field, message in answer_kind(step).faults():
            if field != "equals" or not (equals or self._has_bad_name(step.equals)):
                yield field, message

    def _options(self, step: Step, earlier: Collection[str]) -> Found:
        for place, option in enumerate(step.choices):
            box = {name: field.name for name, field in option_fields(place + 1).items()}
            before = step.choices[:place]
            if not SLUG.fullmatch(option.name):
                yield box["name"], say.SLUG
            elif any(other.name.lower() == option.name.lower() for other in before):
                yield box["name"], say.REPEATED.format(name=option.name)
            yield from _text(box["label"], option.label)
            if option.label and any(
                other.label[side] == option.label[side] for other in before for side in LANGUAGES
            ):
                yield box["label"], say.SAME_OPTION
            yield from self.formula(
                box["when"], option.when, earlier, required=True, test=True, solver=True
            )

    def conditions(self, index: int) -> Found:
        condition = self.problem.conditions[index]
        yield from self.formula(
            "formula", condition, self.names, required=True, test=True, solver=True
        )

    def mistakes(self, index: int) -> Found:
        mistake = self.problem.mistakes[index]
        if not SLUG.fullmatch(mistake.name):
            yield "name", say.SLUG
        elif any(other.name == mistake.name for other in self.problem.mistakes[:index]):
            yield "name", say.REPEATED.format(name=mistake.name)
        yield from _text("feedback", mistake.feedback)
        yield from self.formula("when", mistake.when, self.names, test=True)
        if not mistake.formulas:
            yield "formulas", say.REQUIRED
        changed = [name for name, _ in mistake.formulas]
        for place, (name, formula) in enumerate(mistake.formulas):
            if name not in self.step_names:
                yield from self._step("formulas", name)
            elif name in changed[:place]:
                yield "formulas", say.REPEATED.format(name=name)
            else:
                earlier = self.names[: -1 - self.names[::-1].index(name)]
                step = self.problem.steps[self.step_names.index(name)]
                yield from self.formula(
                    "formulas", formula, earlier, required=True, solver=True, of=step
                )

    def tables(self, index: int) -> Found:
        table = self.problem.tables[index]
        yield from self._step("step", table.step)
        yield from _text("title", table.title)
        try:
            rows = tables.grid(table)
            shown = {name for heading in tables.headings(rows) for name in placeholders(heading)}
        except InputError as error:
            if not self._has_bad_name(table.cells):
                yield "cells", error.text
            return
        yield from self.known("cells", shown, self.names, say.UNKNOWN_NAME)
        for cell in tables.formulas(rows):
            yield from self.formula("cells", cell, self.names)

    def curves(self, index: int) -> Found:
        curve = self.problem.curves[index]
        yield from _text("label", curve.label)
        yield from self.known("x", {curve.x}, self.names, say.UNKNOWN_NAME)
        yield from self._step("y", curve.y)
        yield from self.formula("formula", curve.formula, self.names, required=True)

    def row(self, section: str, index: int) -> Found:
        if section in self.system.sections:
            return self.system.faults(section, index, self._sized(section, index))
        found: Found = getattr(self, section)(index)
        return found

    def text(self, field: str, text: Text) -> Found:
        return _text(field, text)

    def _sized(self, section: str, index: int | None) -> Found:
        for size in self.system.sizes(section, index):
            yield from self.formula(size.field, size.formula, self.names, required=size.required)

    def formula(
        self,
        field: str,
        text: str,
        known: Collection[str],
        *,
        required: bool = False,
        test: bool = False,
        solver: bool = False,
        of: Step | None = None,  # the step whose value it gives another way
    ) -> Found:
        if not text:
            if required:
                yield field, say.REQUIRED
            return
        try:
            formula = alternative(of, text) if of else parse(text)
        except InputError as error:
            if not self._has_bad_name(text):
                yield field, error.text
            return
        if formula.costly and field not in ("equals", "cells"):
            yield from ((field, message) for message in self._too_costly(formula))
        if formula.is_test != test:
            yield field, say.NEEDS_TEST if test else say.NEEDS_NUMBER
        yield from self.known(field, formula.names.intersection(self.names), known, say.TOO_EARLY)
        if not self._has_bad_name(text):
            yield from self.known(
                field, formula.names.difference(self.names), known, say.UNKNOWN_NAME
            )
        yield from ((field, message) for message in self._solved(formula, known, solver))

    def _too_costly(self, formula: Formula) -> Iterator[Text]:
        # One that uses a step is worked out again for every rounding and every mistake.
        again = (2 * len(self.step_names) + 1) * (len(self.problem.mistakes) + 1)
        self.costly += formula.costly
        self.work += formula.work * (1 if formula.names.isdisjoint(self.step_names) else again)
        if self.costly > MAX_COSTLY:
            yield say.TOO_COSTLY.format(n=MAX_COSTLY)
        elif self.work > MAX_WORK:
            yield say.TOO_MUCH_WORK

    def _solved(self, formula: Formula, known: Collection[str], allowed: bool) -> Iterator[Text]:
        for name, part in sorted(formula.solved):
            solved = FUNCTIONS[name]
            of_links = isinstance(solved, Solved) and "pipe" in solved.parts
            sections = ("pipes", "pumps") if of_links else ("nodes",)
            self.used.update((section, part) for section in sections)
            if not allowed:
                yield say.NO_SOLVER.format(name=name)
            elif part not in (parts := self.system.parts(name)):
                unknown = say.UNKNOWN_PART.format(part=part, name=name)
                yield say.unresolved(unknown, part, sections, parts)
            elif late := [size for size in self.sizes if size not in known and size in self.names]:
                yield say.unresolved(say.SYSTEM_NOT_READY.format(name=late[0]), late[0], QUANTITIES)

    def _step(self, field: str, name: str) -> Found:
        return self.known(field, {name}, self.step_names, say.UNKNOWN_STEP)

    def known(self, field: str, names: set[str], known: Collection[str], unknown: Text) -> Found:
        self.used.update((section, name) for section in QUANTITIES for name in names)
        if unknown is not say.UNKNOWN_STEP:
            yield from ((field, say.NO_NUMBER.format(name=n)) for n in sorted(names & self.chosen))
            names = names - self.chosen
        for name in sorted(names.difference(known)):
            yield field, say.unresolved(unknown.format(name=name), name, QUANTITIES, known)

    def _prose(self, field: str, text: Text, known: Collection[str], unknown: Text) -> Found:
        used: dict[str, set[str]] = {}
        for language in LANGUAGES:
            try:
                used[language] = placeholders(getattr(text, language))
            except InputError as error:
                if not self._has_bad_name(getattr(text, language)):
                    yield f"{field}_{language}", error.text
        anywhere = {name for names in used.values() for name in names if name in known}
        everywhere = set.intersection(*used.values()) if used else set()
        for language, names in used.items():
            lacking = sorted(anywhere - names) if getattr(text, language).strip() else []
            # A placeholder that is mistyped in one language is also lacking there.
            mistyped = names.difference(known, everywhere)
            if lacking and len(lacking) == len(mistyped):
                yield from self.known(f"{field}_{language}", mistyped, lacking, unknown)
                names, lacking = names - mistyped, []
            yield from self.known(f"{field}_{language}", names, known, unknown)
            for name in lacking:
                yield f"{field}_{language}", say.ONE_LANGUAGE.format(name=name)

    def _has_bad_name(self, text: str) -> bool:
        """Such a name, as λ is, spoils every text that it is in. It is reported on its own row."""
        return any(name.search(text) for name in self.unreadable)


def _quantity(quantity: Given | Step, earlier: Collection[str]) -> Found:
    name = quantity.name
    if not NAME.fullmatch(name):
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

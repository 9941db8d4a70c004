"""The form of a draft: which boxes each row shows, which it folds away, and what is said of it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from exercises.authoring import translations
from exercises.authoring.documents import Document, DraftReading, Row, options_in, own_row, rows_of
from exercises.authoring.edits import ASKED, LINE, Address
from exercises.language import active_language, said
from exercises.topics import all_topics
from ghazara.editor import lettered, picture, scene_picker
from ghazara.editor.actions import Held
from ghazara.editor.boxes import PICTURE, Boxes, said_at
from ghazara.editor.findings import Finding
from ghazara.editor.guesses.layouts import LAYOUTS
from ghazara.editor.guesses.question import has_quantities
from hydraulics.problems import Problem, Step
from hydraulics.problems.captions import CAPTIONS
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.problems.choices import formula_of
from hydraulics.problems.cross_check import cross_check_of
from hydraulics.problems.definition import MAX_OPTIONS
from hydraulics.problems.entries import Entry
from hydraulics.problems.kinds import OF_A_NUMBER, answer_kind
from hydraulics.problems.schema import SECTIONS, fields_of
from hydraulics.problems.solutions.prose import placeholders
from hydraulics.text import LANGUAGES, InputError

NEW_ROW = "new-row"  # in the patterns from which the page makes a row without waiting
_FIRST = ("givens", "steps")
_TABLES = ("givens", "nodes", "pipes", "pumps", "dimensions", "labels")  # a row fits on one line
_MOST_OFFERED = 6


def written_in(problem: Problem) -> str:
    """The language whose boxes stand in front."""
    return problem.statement.language_for(active_language())


class Form:
    def __init__(
        self,
        document: Document,
        reading: DraftReading,
        findings: Sequence[Finding],
        held: Sequence[Held],
        values: Mapping[str, float],
        agrees: Mapping[str, bool],
        has_versions: bool,
    ) -> None:
        """`values` are the steps', and `agrees` says which of them give the book's answer."""
        self.document, self.problem = document, reading.problem
        self.values, self.agrees = values, agrees
        self.has_parts = lettered.has_parts(reading)
        self.language = written_in(self.problem)
        self.steps = {
            r["id"]: s for r, s in zip(reading.rows["steps"], self.problem.steps, strict=True)
        }
        self.findings: dict[Address, list[Finding]] = defaultdict(list)
        for finding in findings:
            if finding.at.box:
                self.findings[said_at(finding.at)].append(finding)
        self.held: dict[Address, list[Held]] = defaultdict(list)
        for each in {each.action.at: each for each in held}.values():
            self.held[said_at(each.action.at)].append(each)
        self.boxes = Boxes(
            {each.action.at: each.action.value for each in held},
            {finding.at for finding in findings if finding.is_fault},
            dict(self._examples(reading)),
            [Address("", "", "slug")] if has_versions else [],
            {Address("", "", "topic"): all_topics()},
        )

    def context(self, front: str) -> dict[str, Any]:
        system = cross_check_of(self.problem).sections
        sections = {n: self._section(n) for n in SECTIONS if n not in scene_picker.SECTIONS}
        labels = {"labels": sections.pop("labels"), **self._said(PICTURE)}
        return {
            "picture": picture.context(self.document, self.problem, self.boxes, self.language)
            | labels,
            "question": self._question(front),
            "first": [sections[name] for name in _FIRST],
            "system": [sections[name] for name in system],
            "rest": [each for name, each in sections.items() if name not in (*_FIRST, *system)],
            "scene": scene_picker.context(self.document, self.problem, self._section),
            "layouts": [(key, said(each.label), each.icon) for key, each in LAYOUTS.items()],
            "has_parts": self.has_parts,
            "unknown": _unknown_names(self.problem)[:_MOST_OFFERED],
        }

    def patterns(self) -> dict[str, dict[str, Any]]:
        return {name: self._row(name, {"id": NEW_ROW, "boxes": {}}) for name in SECTIONS}

    def _examples(self, reading: DraftReading) -> Iterator[tuple[Address, str]]:
        yield Address("", "", "slug"), self.problem.slug
        for row, mistake in zip(reading.rows["mistakes"], self.problem.mistakes, strict=True):
            yield Address("mistakes", row["id"], "name"), mistake.name
        for section, box, example in (
            ("steps", LINE, "A = pi*D^2/4"),
            ("conditions", "formula", "V < 5"),
            ("mistakes", "formulas", "A = pi*D^2"),
        ):
            for row in rows_of(self.document, section)[:1]:
                yield Address(section, row["id"], box), example

    def _question(self, front: str) -> dict[str, Any]:
        own = own_row(self.document)
        shown, folded = _arranged("", self.language)
        statements = []
        for side in sorted(LANGUAGES, key=lambda side: side != front):
            box = f"statement_{side}"
            text, title = own["boxes"].get(box, ""), f"title_{side}"
            statements.append(
                {
                    "side": side,
                    "box": box,
                    "html": self.boxes.html("", own, [box, title]),
                    "is_filled": bool(text.strip() or own["boxes"].get(title, "").strip()),
                    "has_numbers": has_quantities(text),
                }
            )
        placed = ("statement_", "title_", "scene", "topic_", "picture")
        return self._said(Address("", "")) | {
            "statements": statements,
            "shown": self.boxes.html("", own, [box for box in shown if not box.startswith(placed)]),
            "folded": self.boxes.html(
                "", own, [box for box in folded if not box.startswith(placed)]
            ),
            "changed_alone": translations.changed_alone(self.document),
        }

    def _section(self, name: str) -> dict[str, Any]:
        heading, rows = SECTIONS[name].heading, rows_of(self.document, name)
        return {
            "name": name,
            "heading": said(heading.plural),
            "help": said(heading.help),
            "add": said(heading.add) if len(rows) < MAX_ROWS[name] else "",
            "rows": [self._row(name, row) for row in rows],
            "is_table": name in _TABLES,
            "is_faulty": any(at.section == name for at in self.findings),
        }

    def _row(self, section: str, row: Row) -> dict[str, Any]:
        shown, folded = _arranged(section, self.language)
        context = self._said(Address(section, row["id"]))
        if section == "steps":
            shown = (LINE, ASKED)
            if step := self.steps.get(row["id"]):
                context |= self._result(step)
                if step.is_asked:
                    folded = tuple(box for box in folded if box not in ("book", "marks"))
                    context["book"] = self.boxes.html(section, row, ["book", "marks"])
                if step.choices:
                    label, options, names = f"label_{self.language}", *self._options(row)
                    unused = (label, *(box for box in OF_A_NUMBER if not row["boxes"].get(box)))
                    folded = (*(box for box in folded if box not in unused), *names)
                    context |= {"label": "", "options": options}
                    context["question"] = self.boxes.html(section, row, [label])
        return context | {
            "shown": self.boxes.html(section, row, shown),
            "folded": self.boxes.html(section, row, folded),
        }

    def _options(self, row: Row) -> tuple[list[str], list[str]]:
        """The boxes of each option and of one more, and those of them that are folded away."""
        filled, arranged = options_in(row), _arranged("options", self.language)
        numbers = range(1, min(max(filled) + 1, MAX_OPTIONS) + 1)
        shown, folded = (
            [[f"choices_{n}_{box}" for box in each] for n in numbers] for each in arranged
        )
        others = [
            box for n, boxes in zip(numbers, folded, strict=True) if n in filled for box in boxes
        ]
        return [self.boxes.html("steps", row, boxes) for boxes in shown], others

    def _result(self, step: Step) -> dict[str, Any]:
        value, result = self.values.get(step.name, math.nan), ""
        if math.isfinite(value):
            with suppress(InputError):  # another step has the same name, and this one no unit
                kind = answer_kind(step)
                result = kind.text(kind.stated(value), active_language())
        return {
            "label": step.label[self.language],
            "result": result,
            "agrees": self.agrees.get(step.name),
        }

    def _said(self, at: Address) -> dict[str, Any]:
        held = [
            {
                "at": str(each.action.at),
                "theirs": each.theirs,
                "refusal": each.refusal and said(each.refusal),
            }
            for each in self.held.get(at, ())
        ]
        return {"at": str(at), "findings": self.findings.get(at, ()), "held": held}


@cache
def _arranged(section: str, language: str) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The boxes that are shown, and those that are folded away with the other language's."""
    shown: list[str] = []
    folded: list[str] = []
    for name, caption in CAPTIONS[section].items():
        if fields_of(section)[name].entry is Entry.OPTIONS:
            continue
        sides = sorted(LANGUAGES, key=lambda side: side != language)
        first, *others = (
            [f"{name}_{s}" for s in sides] if fields_of(section)[name].is_text else [name]
        )
        (folded if caption.folded else shown).append(first)
        folded += others
    return tuple(shown), tuple(folded)


def _unknown_names(problem: Problem) -> list[str]:
    """Those that the steps or the statement use, and that could be made givens."""
    used: set[str] = set()
    for step in problem.steps:
        with suppress(InputError):
            used |= formula_of(step).names
    for side in LANGUAGES:
        with suppress(InputError):
            used |= placeholders(problem.statement[side])
    return sorted(name for name in used.difference(problem.quantities) if len(name) <= 30)

"""What each command says: plain dictionaries in, plain dictionaries out."""

import os
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from exercises import library
from exercises.rosters import Roster
from ghazara.guards.strict_json import answer_text
from grading.auditing.isolated import isolated_report
from grading.auditing.report import Report
from grading.marking import mark
from hydraulics import solve
from hydraulics.problems import Fault, Problem, Variant, draw, files, read_file
from hydraulics.system import System
from hydraulics.text import LANGUAGES, InputError, Text

Line = dict[str, Any]

MISSING = Text("{field} is missing.", "الحقل {field} مفقود.")
NOT_TEXT = Text("{field} must be text.", "يجب أن يكون {field} نصًا.")
NOT_OBJECT = Text("{field} must be a JSON object.", "يجب أن يكون {field} كائن JSON.")
NOT_NUMBER = Text("{field} must be a number.", "يجب أن يكون {field} عددًا.")
NOT_ANSWER = Text(
    "{field} must be text, a number or null.", "يجب أن يكون {field} نصًا أو عددًا أو null."
)
UNKNOWN_PROBLEM = Text(
    "{name} is neither a built-in problem nor a file. `ghazara problems` lists the built-in ones.",
    "{name} ليس مسألة مضمّنة ولا ملفًا. يعرض الأمر ghazara problems المسائل المضمّنة.",
)


@lru_cache(maxsize=64)
def find_problem(name: str) -> Problem:
    """The built-in problem with this slug, or else the one in the file at this path."""
    if name in library.slugs():
        return library.load(name)
    return read_file(_path(name))


def _path(name: str) -> Path:
    # Unlike Path.is_file, this is simply False for a name that no file could have.
    if not os.path.isfile(name):  # noqa: PTH113
        raise InputError(UNKNOWN_PROBLEM.format(name=f'"{name[:200]}"'))
    return Path(name)


def problem_lines() -> Iterator[Line]:
    for slug in library.slugs():
        problem = library.load(slug)
        yield {
            "problem": slug,
            "title": {language: problem.title[language] for language in LANGUAGES},
            "asks": [step.name for step in problem.asked],
            "topic": problem.topic,
            "level": problem.level,
        }


def variant_lines(name: str, count: int, seed: int) -> Iterator[Line]:
    """Each line names the problem as it was asked for, so that `mark` can find it again."""
    problem = find_problem(name)
    for given in draw(problem, count, seed):
        yield {"problem": name, "given": given, "reference": Variant(problem, given).right_answers}


def audited(name: str, language: str) -> Line:
    if name in library.slugs():
        found = isolated_report(library.load(name))
    else:
        found = _file_report(files.content_of(_path(name)))
    return {
        "sound": found.sound,
        "faults": [files.placed(fault)[language] for fault in found.faults],
        "cautions": [files.placed(caution)[language] for caution in found.cautions],
    }


def _file_report(content: bytes) -> Report:
    try:
        reading = files.examine(content)
    except files.TooBigError as error:
        return Report((Fault("", None, "", error.text),))  # it may well be YAML, so it is answered
    if reading.faults or reading.problem is None:
        return Report(tuple(reading.faults))
    return isolated_report(reading.problem)


def student_lines(roster: Roster) -> Iterator[Line]:
    for student in roster.students:
        yield {key: getattr(student, key) for key in ("name", "number", "email", "username")}


def marked(line: Line, language: str, carry_share: float) -> Line:
    problem = find_problem(_field(line, "problem", str))
    variant = Variant(problem, _givens(problem, _field(line, "given", dict)))
    answers = _answers(problem, _field(line, "answers", dict))
    marking = mark(variant, answers, carry_share=carry_share)
    return {
        "score": marking.score,
        "reference": variant.right_answers,
        "parts": marking.parts_json(language),
    }


def solved(line: Line) -> Line:
    solution = solve(System.from_dict(line))
    quantities = {"flow": solution.flow, "head": solution.head}
    return {
        quantity: {name: float(value) for name, value in values.items()}
        for quantity, values in quantities.items()
    }


def _field(line: Line, name: str, kind: type) -> Any:
    if name not in line:
        raise InputError(MISSING.format(field=name))
    if not isinstance(line[name], kind):
        raise InputError((NOT_TEXT if kind is str else NOT_OBJECT).format(field=name))
    return line[name]


def _givens(problem: Problem, sent: Line) -> dict[str, float]:
    known = {given.name: sent[given.name] for given in problem.givens if given.name in sent}
    for name, value in known.items():
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise InputError(NOT_NUMBER.format(field=f"given.{name}"))
    return {name: float(value) for name, value in known.items()}


def _answers(problem: Problem, sent: Line) -> dict[str, str]:
    answers = {}
    for name in (step.name for step in problem.steps if step.name in sent):
        if (text := answer_text(sent[name])) is None:
            raise InputError(NOT_ANSWER.format(field=f"answers.{name}"))
        answers[name] = text
    return answers

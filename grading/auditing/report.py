"""All that the audit finds in a problem, in a form that can be stored with both languages."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from grading.auditing.check_case import check_case
from grading.auditing.trial import breakages
from hydraulics.problems import Audit, Fault, Problem, faults
from hydraulics.problems.variants.progress import Progress, stages, unwatched
from hydraulics.problems.variants.survey import Answers, Count, Survey, survey
from hydraulics.text import Text

_Json = dict[str, Any]


@dataclass(frozen=True)
class Report:
    faults: tuple[Fault, ...]  # why the problem cannot be published
    cautions: tuple[Fault, ...] = ()
    survey: Survey | None = None  # None if no variant could be tried; its audit keeps no draws

    @property
    def sound(self) -> bool:
        return not self.faults

    def to_json(self) -> _Json:
        return {
            "faults": _faults_json(self.faults),
            "cautions": _faults_json(self.cautions),
            "survey": self.survey and _survey_json(self.survey),
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any], problem: Problem) -> "Report":
        """`problem` is the one that was audited."""
        found = data["survey"] and _survey_from(data["survey"], problem)
        return cls(_faults_from(data["faults"]), _faults_from(data["cautions"]), found)


def report(problem: Problem, progress: Progress = unwatched) -> Report:
    """For any problem, in this process and without limits."""
    if found := faults(problem):
        return Report(tuple(found))
    surveying, trying = stages(progress, 19, 1)
    surveyed = survey(problem, surveying)
    audit, case = surveyed.audit, check_case(problem)
    broken = breakages(problem, audit.kept, trying)
    progress(1)
    return Report(
        (*audit.faults, *broken),
        (*audit.cautions, *(case.cautions if case else ())),
        replace(surveyed, audit=replace(audit, kept=())),
    )


def _words(text: Text) -> list[str]:
    """PostgreSQL stores no NUL, which a message may quote from an author's text."""
    return [words.replace("\0", "\ufffd") for words in (text.en, text.ar)]


def _numbers(values: Iterable[float]) -> list[float | str]:
    """JSON has no infinity and no NaN, but `float` reads their names."""
    return [value if math.isfinite(value) else str(value) for value in map(float, values)]


def _faults_json(found: Iterable[Fault]) -> list[list[Any]]:
    return [[each.section, each.index, each.field, _words(each.message)] for each in found]


def _faults_from(rows: Iterable[list[Any]]) -> tuple[Fault, ...]:
    return tuple(
        Fault(section, index, field, Text(*words)) for section, index, field, words in rows
    )


def _survey_json(found: Survey) -> _Json:
    audit, count = found.audit, found.count
    return {
        "draws": audit.draws,
        "survivors": audit.survivors,
        "failures": [[_words(reason), times] for reason, times in audit.failures],
        "disagreements": [_words(reason) for reason in audit.disagreements],
        "faults": _faults_json(audit.faults),
        "cautions": _faults_json(audit.cautions),
        "count": count
        and [count.combinations, count.exact, _numbers((count.likely, count.low, count.high))],
        "answers": [
            {
                "step": answers.step.name,
                "range": _numbers((answers.low, answers.high)),
                "bins": list(answers.bins),
                "bands": _numbers(answers.bands),
                "shares": _numbers(answers.shares),
            }
            for answers in found.answers
        ],
        "hidden": [list(each) for each in found.hidden],
        "alike": [list(each) for each in found.alike],
    }


def _survey_from(data: Mapping[str, Any], problem: Problem) -> Survey:
    found = _faults_from(data["faults"])
    audit = Audit(
        data["draws"],
        data["survivors"],
        tuple((Text(*words), times) for words, times in data["failures"]),
        tuple(fault.message for fault in found),
        tuple(Text(*words) for words in data["disagreements"]),
        faults=found,
        cautions=_faults_from(data["cautions"]),
    )
    count = None
    if data["count"]:
        combinations, exact, estimate = data["count"]
        count = Count(combinations, exact, *map(float, estimate))
    asked = {step.name: step for step in problem.asked}
    answers = tuple(
        Answers(
            asked[each["step"]],
            float(each["range"][0]),
            float(each["range"][1]),
            tuple(each["bins"]),
            tuple(map(float, each["bands"])),
            tuple(map(float, each["shares"])),
        )
        for each in data["answers"]
    )
    hidden, alike = (tuple(map(tuple, data[key])) for key in ("hidden", "alike"))
    return Survey(audit, count, answers, hidden, alike)

"""What the API says back. Only `solution_reply` holds a reference answer."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict
from datetime import UTC, datetime
from typing import Any

from django.contrib.auth.models import User

from exercises.courses.limits import YEARS
from exercises.courses.terms import Terms
from exercises.models import Assignment, Attempt, Course, Enrolment, Extension, Item, Version
from grading.changes.assignments import TERMS
from grading.models import Change, Grade, Submission
from grading.submissions.intake import marking_of
from grading.submissions.progress import Progress
from hydraulics.figure import figure_svg
from hydraulics.problems import statement_html, statement_text, worked_solution
from hydraulics.problems.kinds import answer_kind
from hydraulics.problems.notation import symbol_text
from hydraulics.problems.parts import letter_of
from hydraulics.problems.solutions.words import Givens, worded
from hydraulics.text import LANGUAGES

# A program that knows only `hidden_until` must go on hiding marks that wait to be released.
_UNTIL_RELEASED = datetime(YEARS[-1], 12, 31, tzinfo=UTC)


def _picked(record: object, names: str) -> dict[str, Any]:
    return {name: getattr(record, name) for name in names.split()}


def _student(user: User) -> str:
    return user.lms_student.external_id


def problem_reply(version: Version) -> dict[str, Any]:
    problem = version.problem
    return _picked(problem, "topic level") | {
        "problem": version.template.slug,
        "title": {language: problem.title[language] for language in LANGUAGES},
        "asks": [step.name for step in problem.asked],
        "listed": version.template.listed and not version.template.retired,
    }


def course_reply(course: Course) -> dict[str, Any]:
    return _picked(course, "id title time_zone created_at")


def enrolment_reply(enrolment: Enrolment) -> dict[str, Any]:
    who = {"student": _student(enrolment.student), "course": enrolment.course_id}
    return who | _picked(enrolment, "name number email active time_factor")


def assignment_reply(assignment: Assignment) -> dict[str, Any]:
    return _picked(assignment, " ".join(("id", *TERMS))) | {
        "course": assignment.course_id,
        "problems": [
            {
                "problem": item.version.template.slug,
                "version": item.version.number,
                "points": item.points,
            }
            for item in assignment.items.all()
        ],
    }


def extension_reply(extension: Extension) -> dict[str, Any]:
    who = {"student": _student(extension.enrolment.student), "assignment": extension.assignment_id}
    return who | _picked(extension, "days minutes tries")


def sitting_reply(
    enrolment: Enrolment, terms: Terms, items: Iterable[Item], now: datetime
) -> dict[str, Any]:
    refusal = terms.why_unanswerable(now)
    return _picked(terms, "opens_at due_at closes_at started_at stops_at minutes tries") | {
        "student": _student(enrolment.student),
        "assignment": terms.assignment.pk,
        "own_times": terms.booked_from is not None,
        "refusal": refusal.code if refusal else None,
        "problems": [item.version.template.slug for item in items],
    }


def effects_reply(
    effects: Iterable[Mapping[str, Any]], students: Mapping[int, str]
) -> list[dict[str, Any]]:
    names = ("assignment", "before", "after", "out_of_before", "out_of_after", "notes")
    return [
        {"student": students[effect["student"]]} | {name: effect[name] for name in names}
        for effect in effects
        if effect["student"] in students
    ]


def change_reply(change: Change, students: Mapping[int, str]) -> dict[str, Any]:
    """It names no student by name, since some may be out of the key's reach."""
    of_terms = change.kind in (Change.Kind.SET, Change.Kind.EDIT, Change.Kind.REGRADE)
    return _picked(change, "id kind door made_at") | {
        "assignment": change.assignment_id,
        "edits": change.edits if of_terms else [],
        "effects": effects_reply(change.effects, students),
    }


def heading_reply(attempt: Attempt) -> dict[str, Any]:
    return _picked(attempt, "id language started_at") | {
        "problem": attempt.version.template.slug,
        "student": _student(attempt.student),
        "assignment": attempt.item.assignment_id if attempt.item else None,
        "replaced": bool(attempt.retired),
    }


def attempt_reply(attempt: Attempt, progress: Progress, language: str) -> dict[str, Any]:
    variant, terms = attempt.variant, progress.terms
    return {
        **heading_reply(attempt),
        **_picked(
            progress, "tries_used tries_left solution_due can_reveal solution_shown reopened"
        ),
        "version": attempt.version.number,
        "due_at": terms and terms.due_at,
        "closes_at": terms and terms.closes_at,
        "stops_at": terms and terms.stops_at,
        "refusal": progress.refusal.code if progress.refusal else None,
        "language": language,
        "title": variant.problem.title[language],
        "statement": statement_text(variant, language),
        "statement_html": statement_html(variant, language),
        "figure": figure_svg(variant, language),
        "given": attempt.given,
        "parts": [
            {
                "name": step.name,
                "label": worded(step.label, language, variant),
                "symbol": symbol_text(step),
                "unit": answer_kind(step).unit,
                "asked": step.is_asked,
                "marks": step.marks if step.is_asked else 0,
                "part": letter_of(variant.problem, step, language) or None,
                "choices": [
                    {"name": option.name, "label": answer_kind(step).text(option.name, language)}
                    for option in step.choices
                ],
            }
            for step in variant.problem.steps
        ],
    }


def submission_reply(
    submission: Submission, progress: Progress | None, language: str
) -> dict[str, Any]:
    """`progress` may be None for practice, which hides no marks."""
    # The status is read first, so that a mark which lands just now cannot contradict it.
    marking = whole = marking_of(submission) if submission.status == "graded" else None
    if progress:
        marking = None if progress.unseen else progress.shown(submission, whole)
    if marking and any(part.written for part in marking.parts.values()):
        attempt = submission.attempt
        marking = marking.refilled(Givens(attempt.version.problem, attempt.given))
    return _picked(submission, "id status received_at counts is_try automatic answers") | {
        "regraded": whole is not None and submission.version_id != submission.attempt.version_id,
        "attempt": submission.attempt_id,
        "marks_hidden": whole is not None and marking is None,
        "score": marking.score if marking else None,
        "parts": marking.parts_json(language) if marking else {},
    }


def solution_reply(attempt: Attempt, language: str) -> dict[str, Any]:
    steps = [
        asdict(line) | {"value": attempt.variant.right_answers[line.name]}
        for line in worked_solution(attempt.variant, language)
    ]
    return {"attempt": attempt.id, "language": language, "steps": steps}


def grade_reply(grade: Grade, terms: Terms) -> dict[str, Any]:
    item = grade.item
    hidden = terms.assignment.feedback != Assignment.Feedback.AT_ONCE
    return _picked(grade, "score overridden days_late submitted_at changed_at") | {
        "student": _student(grade.student),
        "assignment": item.assignment_id,
        "problem": item.version.template.slug,
        "points": item.points_for(grade.score),
        "out_of": item.points,
        "hidden_until": (terms.marks_from or _UNTIL_RELEASED) if hidden else None,
    }

"""Which table goes into which file, and under what name."""

import re
from dataclasses import dataclass

from exercises.models import Assignment, Course
from grading.exports.lms import SYSTEMS, lms_csv
from grading.exports.spreadsheets import plain_csv, workbook
from grading.grades.gradebook import by_assignment, by_problem, class_list

FORMATS = ("xlsx", "csv", *SYSTEMS)

_CSV = "text/csv; charset=utf-8"
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_TITLE_LENGTH = 45  # two titles of two-byte letters fit a file system's 255 bytes


@dataclass(frozen=True)
class File:
    name: str
    media_type: str
    content: bytes


def export_grades(course: Course, assignment: Assignment | None, form: str, language: str) -> File:
    """The grades of those still in the course, in one of `FORMATS`.

    A spreadsheet of one assignment shows its problems. An LMS always gets whole assignments.
    """
    students = class_list(course)
    if assignment and form not in SYSTEMS:
        book = by_problem(assignment, students, language)
    else:
        book = by_assignment([assignment] if assignment else course.assignments.all(), students)
    titles = [course.title, assignment.title] if assignment else [course.title]
    stem = "-".join(filter(None, map(_safe, titles))) or "grades"
    if form == "xlsx":
        return File(f"{stem}.xlsx", _XLSX, workbook(book, language))
    if form == "csv":
        return File(f"{stem}.csv", _CSV, plain_csv(book, language))
    return File(f"{stem}-{form}.csv", _CSV, lms_csv(form, book))


def _safe(title: str) -> str:
    unvowelled = re.sub("[\u064b-\u0652]", "", title)
    return re.sub(r"\W+", "-", unvowelled)[:_TITLE_LENGTH].strip("-")

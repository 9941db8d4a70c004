"""A roster's plan, as its preview shows it."""

from collections.abc import Sequence
from typing import Any

from django.utils.translation import gettext as _

from exercises.enrolment.decisions import Decisions
from exercises.enrolment.plan_lines import DETAILS, Line
from exercises.models import Course, Enrolment
from hydraulics.text import isolate

_MOST_CHOICES = 4000  # a form may have only so many fields; a rule reaches the other rows too


def rules() -> dict[str, str]:
    return {
        "": _("Leave them until I choose"),
        "name": _("Go by the names: each student keeps their work, and takes the file's number"),
        "number": _("Go by the numbers: each number keeps its work, and takes the file's name"),
        "new": _("They are all new students"),
        "skip": _("Leave them all out"),
    }


def groups(course: Course, lines: Sequence[Line], decisions: Decisions) -> list[dict[str, Any]]:
    titles = {
        "conflict": _("Conflicts, left out until you settle them"),
        "changed": _("Details that will change"),
        "new": _("New students"),
        "skipped": _("Left out by your choice"),
        "withdrawn": _("Withdrawn, and staying so until you restore them"),
        "enrolled": _("Already enrolled"),
    }
    choosing = set([line for line in lines if line.options][:_MOST_CHOICES])
    rows = [
        {
            "line": line,
            "cells": _cells(line),
            "field": f"row-{place}",
            "options": _options(course, line) if line in choosing else None,
            "chosen": decisions.rows.get(place, ""),
            "losses": [_loss(holder, detail) for holder, detail in line.takes],
        }
        for place, line in enumerate(lines)
    ]
    return [
        {"kind": kind, "title": title, "rows": shown}
        for kind, title in titles.items()
        if (shown := [row for row, line in zip(rows, lines, strict=True) if line.kind == kind])
    ]


def _cells(line: Line) -> list[tuple[str, str]]:
    """Each detail as it will be, with the one that it replaces."""
    held = line.enrolment or line.row
    return [
        (line.changes[name], getattr(held, name))
        if name in line.changes
        else (getattr(held, name), "")
        for name in DETAILS
    ]


def _options(course: Course, line: Line) -> dict[str, str]:
    labels = {"": _("As chosen for all"), "new": _("A new student"), "skip": _("Leave it out")}
    for key, student in line.options.items():
        if student:
            label = (
                _("This is %(name)s")
                if student.course_id == course.pk
                else _("This is %(name)s of %(course)s")
            )
            known = " · ".join(filter(None, [str(student), student.email or student.lms_username]))
            labels[key] = label % {"name": isolate(known), "course": isolate(student.course)}
    return {key: labels[key] for key in ("", *line.options)}


def _loss(holder: Enrolment, detail: str) -> str:
    message = _("%(value)s is taken from %(name)s, who keeps their account and work.")
    return message % {"value": isolate(getattr(holder, detail)), "name": isolate(holder.name)}

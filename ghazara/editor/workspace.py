"""Everything on the editor's page that follows from the draft, worked out at each refresh."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from django.contrib.auth.models import User
from django.template.loader import render_to_string
from django.utils import translation

from exercises.authoring.builtin import differences
from exercises.authoring.drafts import reading_of, stored_document
from exercises.authoring.undo import last_undoable
from exercises.authoring.writers import writes
from exercises.courses.roles import may_change, owns
from exercises.language import said
from exercises.models import Course, DraftAudit, Template
from ghazara.editor.actions import Held
from ghazara.editor.audit_report import survey_html
from ghazara.editor.autofill import blank_document
from ghazara.editor.findings import finding
from ghazara.editor.form import Form, written_in
from ghazara.editor.preview import Numbers, View, numbers_for, student_page
from ghazara.editor.problem_list import state_of
from ghazara.editor.saving import may_publish
from ghazara.editor.workable import workable
from ghazara.pages.kinds import PREFIX
from grading.auditing.report import Report
from hydraulics.problems import Problem
from hydraulics.problems.checks.review import review
from hydraulics.text import LANGUAGES

logger = logging.getLogger(__name__)


def workspace(
    user: User, saved: Template | None, view: View, held: Sequence[Held] = (), front: str = ""
) -> tuple[dict[str, Any], Form]:
    """The context of `workspace.html`. With nothing saved, the draft is a blank one.

    `front` is the language whose question came first when the page was opened, and stays first.
    """
    template = saved or Template(owner=user)
    document = stored_document(saved) if saved else blank_document()
    reading = reading_of(template, document)
    problem, faults, cautions = reading.problem, reading.faults(), []
    has_rows = any(rows for name, rows in reading.rows.items() if name)
    is_begun = has_rows or bool(problem.statement or problem.title)
    shown = workable(problem, faults) if is_begun else None
    numbers, live = preview(shown, view) if shown else (Numbers({}), {})
    audit = None if faults or not saved else _audit_of(saved, problem)
    report = Report.from_json(audit.report, problem) if audit and audit.report else None
    if report:
        faults, cautions = list(report.faults), list(report.cautions)
    elif not faults:
        with _whatever_it_holds(problem):
            faults, cautions = map(list, review(problem))
        cautions += numbers.case.cautions if numbers.case else ()
    language = written_in(problem)
    findings = [
        finding(each, reading, language, is_fault=is_fault)
        for is_fault, found in ((True, faults), (False, cautions))
        for each in found
        if is_begun
    ]
    agrees = numbers.case.agrees if numbers.case else {}
    form = Form(document, reading, findings, held, numbers.values, agrees, bool(template.current))
    is_published = bool(template.current and reading.holds(template.current.problem))
    context = {
        "template": template,
        "state": state_of(template, is_published),
        "front": (front := front if front in LANGUAGES else language),
        "form": form.context(front),
        "live": live,
        "is_begun": is_begun,
        "is_published": is_published,
        "faults": [each for each in findings if each.is_fault],
        "cautions": [each for each in findings if not each.is_fault],
        "audit": audit,
        "survey": report and report.survey and survey_html(problem, report.survey),
        "writes": writes(document),
        "undo": last_undoable(document),
    }
    return context | _rights(user, template), form


def preview(problem: Problem, view: View) -> tuple[Numbers, dict[str, Any]]:
    """The context of `live.html`, for a problem with no faults."""
    page = ""
    with _whatever_it_holds(problem), translation.override(view.language):
        numbers = numbers_for(problem, view.seed)
        page = render_to_string("editor/student.html", student_page(problem, numbers, view))
    if not page:
        return Numbers({}), {"is_broken": True}
    doubts = [said(doubt) for doubt in numbers.doubts]
    # A trial answer outlasts a step that is being retyped.
    boxed = problem.quantities if numbers.variant else ()
    kept = [
        (PREFIX + name, text) for name, text in view.answers.items() if text and name not in boxed
    ]
    return numbers, {"page": page, "kept": kept, "view": view, "numbers": numbers, "doubts": doubts}


@contextmanager
def _whatever_it_holds(problem: Problem) -> Iterator[None]:
    """An author must be able to open a draft, and mend it."""
    try:
        yield
    except Exception:
        logger.exception("The problem %r cannot be worked", problem.slug)


def _audit_of(template: Template, problem: Problem) -> DraftAudit | None:
    audit = DraftAudit.objects.filter(template=template).first()
    return audit if audit and audit.problem == problem else None


def _rights(user: User, template: Template) -> dict[str, Any]:
    if not template.pk:
        return {"may_publish": user.has_perm("exercises.publish_template"), "may_write": True}
    is_own, is_owner = may_change(user, template), owns(user, template)
    courses = []
    if template.owner_id:
        sharing = set(template.courses.values_list("pk", flat=True))
        offered = Course.objects.filter(pk__in=sharing)
        if is_owner:
            offered |= Course.objects.filter(pk__in=Course.objects.filter(instructors=user))
        courses = [(course, course.pk in sharing) for course in offered]
    return {
        "is_own": is_own,
        "is_owner": is_owner,
        "may_write": user.has_perm(f"exercises.{'change' if is_own else 'add'}_template"),
        "may_publish": may_publish(user, template),
        "is_restorable": user.is_superuser and bool(differences(template)),
        "courses": courses,
    }

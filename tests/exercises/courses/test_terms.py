from dataclasses import replace
from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.utils import timezone

from exercises import library as built_in
from exercises.authoring.publication import freeze
from exercises.courses.allowances import terms_for, terms_of, with_terms
from exercises.courses.attempts import begin, set_to_class
from exercises.courses.practice import start_attempt
from exercises.courses.terms import RefusedError
from exercises.models import Attempt, Template
from grading.submissions.assigned_attempts import attempt_on
from hydraulics.problems import draw
from tests.courses import assign, attempt_of, enrol

CAIRO = ZoneInfo("Africa/Cairo")
OPENS = datetime(2026, 10, 1, tzinfo=UTC)
DUE = datetime(2026, 10, 28, 22, 0, tzinfo=CAIRO)
SECOND = timedelta(seconds=1)


@pytest.fixture
def student(course):
    return enrol(course, "student")


def extend(assignment, student, **extra):
    assignment.extensions.create(enrolment=student.enrolments.get(), **extra)
    return terms_for(assignment, student.pk)


def test_an_extension_keeps_its_clock_time_when_the_clocks_change(course, student):
    assignment = assign(course, opens_at=OPENS, due_at=DUE)
    due_at = extend(assignment, student, days=7).due_at
    assert due_at == datetime(2026, 11, 4, 22, 0, tzinfo=CAIRO)
    assert due_at - DUE.astimezone(UTC) == timedelta(days=7, hours=1)
    assert terms_for(assignment, enrol(course, "other").pk).due_at == DUE


def test_each_late_day_that_has_begun_costs_the_penalty(course, student):
    terms = terms_for(assign(course, opens_at=OPENS, due_at=DUE), student.pk)
    second_day_ends = datetime(2026, 10, 30, 22, 0, tzinfo=CAIRO)
    times = [DUE, DUE + SECOND, second_day_ends, second_day_ends + SECOND]
    assert [terms.share_kept(time) for time in times] == pytest.approx([1, 0.9, 0.8, 0.7])
    assert terms.why_unanswerable(terms.closes_at) is None
    assert terms.why_unanswerable(terms.closes_at + SECOND).code == "closed"
    assert terms.why_unanswerable(OPENS - SECOND).code == "not_open"


def test_an_exams_clock_starts_once_and_stops_at_the_close(course, student):
    exam = assign(course, "exam", opens_at=OPENS, due_at=DUE)
    extend(exam, student, minutes=15)
    with pytest.raises(RefusedError, match="Start the exam"):
        attempt_on(exam.items.get(), student, "en", OPENS)

    def begun(student, now):
        begin(exam, student, now)
        return terms_for(exam, student.pk)

    assert begun(student, OPENS).stops_at == OPENS + timedelta(minutes=75)
    assert begun(student, OPENS + SECOND).started_at == OPENS
    assert begun(enrol(course, "late"), DUE - SECOND).stops_at == DUE


def test_only_a_student_of_the_course_gets_numbers(course, student, django_user_model):
    assignment = assign(course)
    student.enrolments.update(active=False)
    for outsider in (student, django_user_model.objects.create_user("outsider")):
        with pytest.raises(RefusedError, match="not enrolled"):
            attempt_of(assignment, outsider)


def test_numbers_are_kept_and_never_shared_until_they_run_out(course):
    problem = built_in.load("series-tanks")
    fixed = draw(problem, 1, seed=1)[0]
    givens = [
        replace(given, unit="", low=None, high=None, step=None, values=(fixed[given.name],))
        for given in problem.givens
    ]
    givens[0] = replace(givens[0], values=tuple(fixed["H"] * (1 - n / 500) for n in range(6)))
    freeze(Template.objects.get(slug=problem.slug), replace(problem, givens=tuple(givens)), None)
    assignment = assign(course)
    students = [enrol(course, f"s{n}") for n in range(6)]

    first = attempt_of(assignment, students[0])
    for student in students[1:4]:
        attempt_of(assignment, student)
    set_to_class(assignment, "ar")
    assert attempt_of(assignment, students[0]).given == first.given
    assert len({attempt_of(assignment, student).given["H"] for student in students}) == 6
    with pytest.raises(RefusedError, match="too few variants"):
        attempt_on(assignment.items.get(), enrol(course, "seventh"), "en", timezone.now())


def test_an_attempt_that_brings_its_terms_has_the_same_as_any_other(
    course, student, django_assert_num_queries
):
    exam, other, left = assign(course, "exam"), enrol(course, "other"), enrol(course, "left")
    for each in (student, other, left):
        begin(exam, each, timezone.now())
        attempt_of(exam, each)
    start_attempt(student, attempt_of(assign(course), student).version, "en")
    extend(exam, student, days=1, minutes=2, tries=3)
    exam.bookings.create(enrolment=other.enrolments.get(), opens_at=OPENS, due_at=DUE)
    exam.sittings.filter(student=other).update(resumed_until=DUE)
    course.enrolments.update(joined_at=OPENS, time_factor=1.5)
    other.enrolments.update(admitted=True)
    left.enrolments.update(active=False)
    attempts = Attempt.objects.order_by("started_at")
    with django_assert_num_queries(1):
        brought = [terms_of(attempt) for attempt in with_terms(attempts)]
    assert brought == [terms_of(attempt) for attempt in attempts]
    assert len(set(brought)) == 5

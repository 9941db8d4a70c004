"""A solution once shown earns nothing, and reopened work comes with new numbers."""

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.courses.terms import RefusedError
from grading.changes.extensions import extend, withdraw_extension
from grading.submissions.intake import submit
from grading.submissions.progress import progress_of, reveal, show_solution
from tests.courses import (
    AUTHOR,
    assign,
    attempt_of,
    change,
    fresh,
    hand_in,
    points,
    right_answers,
    sit,
)

WRONG = {"Q": "77"}
DAY = timedelta(days=1)


def look(attempt):
    attempt = fresh(attempt)
    return show_solution(attempt, progress_of(attempt))


def more(assignment, **extra):
    extend(assignment, assignment.course.enrolments.all(), AUTHOR, **extra)


def closed(course, student, clock):
    assignment = assign(course, late_days=0)
    hand_in(attempt := attempt_of(assignment, student), WRONG)
    clock(days=1, minutes=1)
    return assignment, attempt


def spent(course, student, clock):
    assignment = assign(course, "practice", tries=1)
    hand_in(attempt := attempt_of(assignment, student), WRONG)
    return assignment, attempt


def given_up(course, student, clock):
    assignment = assign(course, "practice", tries=5)
    hand_in(attempt := attempt_of(assignment, student), WRONG)
    reveal(attempt)
    return assignment, attempt


def given_up_and_closed(course, student, clock):
    found = given_up(course, student, clock)
    clock(days=1, minutes=1)
    return found


def sat(course, student, clock):
    exam = assign(course, "exam")
    hand_in(attempt := sit(exam, student), WRONG)
    clock(days=1, minutes=1)
    return exam, attempt


@pytest.mark.parametrize(
    ("ended", "reopen"),
    [
        (closed, lambda work: more(work, days=2)),
        (closed, lambda work: change(work, due_at=timezone.now() + DAY)),
        (closed, lambda work: change(work, late_days=3, late_penalty=0)),
        (closed, lambda work: change(work, due_at=None, solutions="never")),
        (spent, lambda work: more(work, tries=1)),
        (spent, lambda work: change(work, tries=None)),
        (given_up, lambda work: change(work, solutions="never")),
        (given_up, lambda work: change(work, solutions="after_close")),
        (given_up, lambda work: more(work, tries=1)),
        (given_up_and_closed, lambda work: change(work, due_at=timezone.now() + DAY)),
        (sat, lambda work: more(work, days=2)),
        (sat, lambda work: more(work, minutes=20)),
    ],
)
def test_the_numbers_of_a_shown_solution_earn_nothing(course, student, clock, ended, reopen):
    assignment, old = ended(course, student, clock)
    assert look(old)
    reopen(assignment)
    try:
        assert not hand_in(fresh(old), right_answers(old)).counts
    except RefusedError as refusal:
        assert refusal.code in ("replaced", "not_begun")
    assert points(student) == 0

    new = sit(assignment, student)
    assert new.given != old.given
    assert attempt_of(assignment, student) == new
    assert not look(new)
    hand_in(new, right_answers(new))
    assert points(student) == 10
    assert fresh(old).submissions.filter(answers=WRONG).exists()


def test_a_solution_that_nobody_looked_at_spoils_nothing(course, student, clock):
    assignment, attempt = closed(course, student, clock)
    more(assignment, days=2)
    assert attempt_of(assignment, student) == attempt
    hand_in(fresh(attempt), right_answers(attempt))
    assert points(student) == 10


def test_reopened_work_keeps_its_grade_even_where_the_last_try_counts(course, student, clock):
    exam = assign(course, "exam")
    attempt = sit(exam, student)
    hand_in(attempt, right_answers(attempt))
    clock(days=1, minutes=1)
    assert look(attempt)
    more(exam, days=2)
    hand_in(sit(exam, student), WRONG)
    assert points(student) == 10


def test_tries_carry_over_to_the_new_numbers(course, student, clock):
    assignment, old = closed(course, student, clock)
    look(old)
    more(assignment, days=2)
    new = attempt_of(assignment, student)
    assert progress_of(new).tries_left == 2
    hand_in(new, WRONG)
    hand_in(new, WRONG)
    with pytest.raises(RefusedError, match="No tries"):
        submit(new, WRONG)


def test_no_new_numbers_come_while_nothing_can_be_answered(course, student, clock):
    assignment, attempt = closed(course, student, clock)
    look(attempt)
    more(assignment, days=2)
    withdraw_extension(assignment, student.enrolments.get(), AUTHOR)
    assert attempt_of(assignment, student) == attempt
    assert look(attempt)


def test_an_answer_that_arrived_before_the_solution_left_still_counts(course, student, clock):
    assignment = assign(course, late_days=0)
    attempt, arrived = attempt_of(assignment, student), assignment.due_at - timedelta(seconds=1)
    clock(days=1, minutes=1)
    assert look(attempt)
    assert submit(fresh(attempt), right_answers(attempt), arrived=arrived).counts

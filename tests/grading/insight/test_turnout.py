"""Who has handed in, and what it takes to count them."""

import pytest
from django.db import connection

from exercises.models import Course
from grading.insight.tries import turnout_by_assignment, turnout_by_problem
from grading.submissions.intake import submit
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers

TWO = ("series-tanks", "parallel-sizing")


def answer(assignment, student, index=0):
    attempt = attempt_of(assignment, student, index)
    submit(attempt, right_answers(attempt))


def steps(function, *arguments):
    """Instructions that SQLite runs, which unlike time are the same on every machine."""
    counted = []
    connection.connection.set_progress_handler(lambda: counted.append(1), 1)
    try:
        function(*arguments)
    finally:
        connection.connection.set_progress_handler(None, 1)
    return len(counted)


def test_a_student_counts_once_for_a_try_while_still_in_the_course(course):
    assignment, untouched = assign(course, slugs=TWO), assign(course)
    keen, blank, gone = (enrol(course, name) for name in ("keen", "blank", "gone"))
    for index in (0, 0, 1):
        answer(assignment, keen, index)
    hand_in(attempt_of(assignment, blank), {"Q": "?"})
    answer(assignment, gone)
    course.enrolments.filter(student=gone).update(active=False)
    Course.objects.create(title="Another").enrolments.create(student=gone, name="gone")

    assert turnout_by_assignment(course) == {assignment.pk: 1}
    assert turnout_by_problem(assignment) == {item.pk: 1 for item in assignment.items.all()}
    assert turnout_by_problem(untouched) == {}


@pytest.mark.parametrize("analysed", [False, True])
def test_work_in_other_courses_costs_nothing(course, analysed):
    assignment, students = assign(course), [enrol(course, f"s{n}") for n in range(6)]
    for student in students:
        answer(assignment, student)

    def cost_after_more_courses(count):
        for _ in range(count):
            other = Course.objects.create(title="Another")
            elsewhere = assign(other)
            for student in students:
                other.enrolments.create(student=student, name=student.username)
                answer(elsewhere, student)
        if analysed:
            connection.cursor().execute("ANALYZE")
        return steps(turnout_by_assignment, course), steps(turnout_by_problem, assignment)

    few, many = cost_after_more_courses(4), cost_after_more_courses(12)
    assert many == pytest.approx(few, rel=0.1)


def test_new_numbers_do_not_make_a_student_count_twice(course):
    assignment, student = assign(course), enrol(course, "student")
    answer(assignment, student)
    student.attempts.update(retired="sitting")
    answer(assignment, student)
    assert student.attempts.count() == 2
    assert turnout_by_assignment(course) == {assignment.pk: 1}
    assert turnout_by_problem(assignment) == {assignment.items.get().pk: 1}

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.courses.attempts import begin
from exercises.courses.terms import GRACE, RefusedError
from grading.changes.overrides import override
from grading.grades.standings import settle_assignment
from grading.models import Grade
from grading.submissions.intake import marking_of, submit
from grading.submissions.progress import progress_of, reveal
from grading.submissions.tasks import mark_submissions
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers

WRONG = {"Q": "77"}
HOUR = timedelta(hours=1)


def move_due_time(attempt, due_at):
    assignment = attempt.item.assignment
    assignment.due_at = due_at
    assignment.save()


def test_the_best_try_counts_and_tries_run_out(course, student):
    attempt = attempt_of(assign(course), student)
    for answers in (WRONG, {"Q": "?"}, {"Q": ""}, right_answers(attempt), WRONG):
        hand_in(attempt, answers)
    assert student.grades.get().score == 1
    assert (progress_of(attempt).tries_left, progress_of(attempt).solution_due) == (0, False)
    with pytest.raises(RefusedError, match="No tries"):
        submit(attempt, WRONG)


def test_a_free_submission_tells_nothing_and_earns_nothing(course, student):
    attempt = attempt_of(assign(course), student)
    submission = hand_in(attempt, right_answers(attempt) | {"Ke": "?"})
    shown = progress_of(attempt).shown(submission, marking_of(submission))
    assert (shown.score, list(shown.parts)) == (0, ["Ke"])
    assert not student.grades.exists()


def test_an_extension_lifts_a_late_penalty(course, student):
    assignment = assign(course, due_at=timezone.now() - HOUR)
    attempt = attempt_of(assignment, student)
    hand_in(attempt, right_answers(attempt))
    late = student.grades.get()
    assert (late.score, late.days_late) == (0.9, 1)

    settle_assignment(assignment)
    assert student.grades.get().changed_at == late.changed_at
    assignment.extensions.create(enrolment=student.enrolments.get(), days=1)
    settle_assignment(assignment)
    assert student.grades.get().score == 1
    assert student.grades.get().changed_at > late.changed_at


def test_the_time_of_arrival_meets_the_deadline(course, student):
    attempt = attempt_of(assign(course, late_days=0), student)
    submission = submit(attempt, right_answers(attempt))
    move_due_time(attempt, submission.received_at - GRACE)
    with pytest.raises(RefusedError, match="is over"):
        submit(attempt, WRONG)
    mark_submissions(str(submission.pk))
    assert student.grades.get().score == 1


def test_an_exam_hides_everything_until_it_closes_and_its_last_try_counts(course, student):
    exam = assign(course, "exam")
    begin(exam, student, timezone.now())
    attempt = attempt_of(exam, student)
    hand_in(attempt, right_answers(attempt))
    last = hand_in(attempt, WRONG)
    reveal(attempt)
    progress = progress_of(attempt)
    assert (progress.shown(last, marking_of(last)), progress.solution_due) == (None, False)
    assert student.grades.get().score == 0

    progress = progress_of(attempt, exam.due_at + HOUR)
    assert progress.shown(last, marking_of(last)).parts["Q"].verdict == "wrong"
    assert progress.solution_due


def test_a_solution_that_is_never_shown_stays_hidden(course, student):
    assignment = assign(course, solutions="never")
    attempt = attempt_of(assignment, student)
    hand_in(attempt, right_answers(attempt))
    assert not progress_of(attempt, assignment.due_at + 1000 * HOUR).solution_due


def test_giving_up_ends_the_earning(course, student):
    attempt = attempt_of(assign(course, "practice"), student)
    hand_in(attempt, WRONG)
    reveal(attempt)
    hand_in(attempt, right_answers(attempt))
    assert student.grades.get().score == 0


def test_an_override_stands_until_it_is_withdrawn(course, student, instructor):
    assignment = assign(course)
    item = assignment.items.get()
    override(item, student, 0.7, "Marked on paper", instructor)
    hand_in(attempt_of(assignment, student), WRONG)
    assert (student.grades.get().score, student.grades.get().overridden) == (0.7, True)
    override(item, student, None, "Wrong student", instructor)
    assert (student.grades.get().score, item.overrides.count()) == (0, 2)


def test_settling_reads_the_terms_afresh(course):
    stale = assign(course)
    attempt = attempt_of(stale, enrol(course, "late"))
    arrived = hand_in(attempt, right_answers(attempt)).received_at
    course.assignments.update(due_at=arrived - timedelta(minutes=1))
    settle_assignment(stale)
    assert Grade.objects.get().days_late == 1

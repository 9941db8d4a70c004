"""Marking in batches."""

from datetime import timedelta

import pytest

from exercises.courses.practice import start_attempt
from exercises.models import Assignment, Attempt
from grading.models import Grade, Mark, Submission
from grading.submissions import queue, worker
from grading.submissions.intake import submit
from grading.submissions.worker import BATCH, mark_for, mark_waiting
from tests.courses import assign, attempt_of, enrol, right_answers
from tests.regrades import republish


@pytest.fixture
def submissions(course):
    """Three students' right answers to two problems, and one to practice."""
    assignment = assign(course, slugs=("series-tanks", "darcy-loss"))
    students = [enrol(course, name) for name in "abc"]
    attempts = [attempt_of(assignment, student, index) for student in students for index in (0, 1)]
    attempts.append(start_attempt(students[0], attempts[0].version, "en"))
    return [submit(attempt, right_answers(attempt)) for attempt in attempts]


def statuses(submissions):
    mark_waiting(tuple(each.pk for each in submissions))
    return [Submission.objects.get(pk=each.pk).status for each in submissions]


def test_a_batch_marks_each_once_and_settles_every_grade(submissions):
    statuses(submissions[:2])
    assert statuses(submissions * 2) == ["graded"] * 14
    assert list(Mark.objects.values_list("score", flat=True)) == [1] * 7
    assert list(Grade.objects.values_list("score", flat=True)) == [1] * 6


@pytest.mark.parametrize("fault", ["crashes", "cannot be stored"])
def test_one_bad_submission_spoils_no_other_of_its_batch(submissions, monkeypatch, fault):
    def spoiled(submission, *rest):
        mark = mark_for(submission, *rest)
        if submission == submissions[2]:
            mark.score = 1 / 0 if fault == "crashes" else 2
        return mark

    monkeypatch.setattr(worker, "mark_for", spoiled)
    assert statuses(submissions) == ["graded"] * 2 + ["failed"] + ["graded"] * 4
    assert (Mark.objects.count(), Grade.objects.count()) == (6, 5)


def test_the_others_are_stored_before_one_that_has_killed_a_worker(submissions, monkeypatch):
    def deadly(submission, *rest):
        if submission == submissions[0]:
            raise SystemExit
        return mark_for(submission, *rest)

    Submission.objects.filter(pk=submissions[0].pk).update(unfinished=1)
    monkeypatch.setattr(worker, "mark_for", deadly)
    with pytest.raises(SystemExit):
        statuses(submissions)
    assert list(Submission.objects.filter(status="queued")) == submissions[:1]


def test_a_mark_by_a_version_that_the_attempt_has_left_is_not_stored(submissions, monkeypatch):
    first = submissions[0]
    newer = republish(first.attempt.item, level=3).version.template.current

    def overtaken(*arguments):
        Attempt.objects.filter(pk=first.attempt_id).update(version=newer)
        return mark_for(*arguments)

    monkeypatch.setattr(worker, "mark_for", overtaken)
    assert statuses([first]) == ["queued"]
    assert statuses([first]) == ["graded"]
    assert first.marks.get().version == newer


def test_a_grade_follows_a_due_time_that_changed_during_the_marking(submissions, monkeypatch):
    def overtaken(submission, *rest):
        Assignment.objects.update(due_at=submission.received_at - timedelta(minutes=1))
        return mark_for(submission, *rest)

    monkeypatch.setattr(worker, "mark_for", overtaken)
    assert statuses(submissions[:1]) == ["graded"]
    assert list(Grade.objects.values_list("score", "days_late")) == [(0.9, 1)]


def test_a_backlog_is_rung_in_batches_oldest_first(submissions, monkeypatch):
    submissions += [submit(submissions[-1].attempt, {"Q": "9"}) for _ in range(BATCH)]
    sent = []
    monkeypatch.setattr(queue.mark_submissions, "delay", lambda *batch: sent.append(list(batch)))
    queue.sweep(everything=True)
    keys = [str(each.pk) for each in submissions]
    assert sent == [keys[:BATCH], keys[BATCH:]]

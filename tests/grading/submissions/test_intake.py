import pytest
from django.db import IntegrityError, OperationalError
from django.utils import timezone

from exercises.courses.practice import start_attempt
from exercises.models import Template
from grading import marking
from grading.models import Mark, Submission
from grading.submissions import intake, queue, tasks
from grading.submissions.intake import (
    marking_of,
    submit,
    unreadable,
)
from grading.submissions.progress import progress_of, reveal
from hydraulics.text import InputError


@pytest.fixture
def attempt(library, django_user_model):
    student = django_user_model.objects.create_user("student")
    return start_attempt(student, Template.objects.get(slug="series-tanks").current, "en")


@pytest.fixture
def right(attempt):
    return {"Q": f"{attempt.variant.reference['Q']:.5f}"}


def marked(attempt, answers):
    submission = submit(attempt, answers)
    tasks.mark_submissions(str(submission.pk))
    submission.refresh_from_db()
    return submission


def test_a_worker_is_told_only_after_the_commit(
    attempt, right, monkeypatch, django_capture_on_commit_callbacks
):
    sent = []
    monkeypatch.setattr(intake, "enqueue", sent.append)
    with django_capture_on_commit_callbacks(execute=True):
        submission = submit(attempt, right)
        assert sent == []
    assert sent == [submission.pk]
    assert (submission.status, marking_of(submission)) == ("queued", None)


def test_marking_twice_changes_nothing(attempt, right):
    submission = marked(attempt, right)
    tasks.mark_submissions(str(submission.pk))
    assert (submission.status, submission.marks.count()) == ("graded", 1)
    assert marking_of(submission).score == 1


def test_two_workers_at_once_make_one_mark(attempt, right, monkeypatch):
    submission, real = submit(attempt, right), marking.mark

    def overtaken(*args, **kwargs):
        monkeypatch.setattr(marking, "mark", real)
        tasks.mark_submissions(str(submission.pk))
        return real(*args, **kwargs)

    monkeypatch.setattr(marking, "mark", overtaken)
    tasks.mark_submissions(str(submission.pk))
    assert Mark.objects.count() == 1


def test_the_carry_share_comes_from_the_settings(attempt, settings):
    reference = attempt.variant.reference
    answers = {"Ke": f"{reference['Ke'] * 4:.3f}", "Q": f"{reference['Q'] / 2:.5f}"}
    settings.GHAZARA_CARRY_SHARE = 0
    without = marking_of(marked(attempt, answers))
    settings.GHAZARA_CARRY_SHARE = 0.9
    assert marking_of(marked(attempt, answers)).score > without.score


@pytest.mark.parametrize(
    ("error", "status", "tries"),
    [(ZeroDivisionError, "failed", 0), (OperationalError, "queued", 1)],
)
def test_a_crash_fails_but_a_database_error_waits(
    attempt, right, monkeypatch, error, status, tries
):
    def broken(*args, **kwargs):
        raise error

    with monkeypatch.context() as patch:
        patch.setattr(marking, "mark", broken)
        assert marked(attempt, right).status == status
    assert progress_of(attempt).tries_used == tries
    assert marked(attempt, right).status == "graded"


def test_the_sweep_queues_what_has_waited_too_long(attempt, right, monkeypatch):
    marked(attempt, right)
    old, new = submit(attempt, right), submit(attempt, right)
    Submission.objects.exclude(pk=new.pk).update(received_at=timezone.now() - 2 * queue.PATIENCE)
    Submission.objects.filter(pk=new.pk).update(received_at=timezone.now() + 100 * queue.PATIENCE)
    sent = []
    monkeypatch.setattr(queue.mark_submissions, "delay", lambda *batch: sent.extend(batch))
    queue.sweep()
    assert sent == [str(old.pk)]
    queue.sweep(everything=True)
    assert sent[1:] == [str(old.pk), str(new.pk)]


def test_a_repeated_key_returns_the_first_submission(attempt, right):
    first = submit(attempt, right, idempotency_key="k")
    assert submit(attempt, {"Q": "1"}, idempotency_key="k") == first
    other = start_attempt(attempt.student, attempt.version, "en")
    assert submit(other, right, idempotency_key="k") != first
    assert submit(attempt, right) != submit(attempt, right)
    with pytest.raises(IntegrityError):
        attempt.submissions.create(answers={}, version=attempt.version, idempotency_key="k")


@pytest.mark.parametrize(
    ("answers", "key"),
    [
        ({f"a{i}": "1" for i in range(intake.MAX_ANSWERS + 1)}, ""),
        ({"Q": "1" * (intake.MAX_ANSWER_LENGTH + 1)}, ""),
        ({"Q" * (intake.MAX_ANSWER_LENGTH + 1): "1"}, ""),
        ({"Q": "1"}, "k" * (intake.MAX_KEY_LENGTH + 1)),
    ],
)
def test_past_a_limit_nothing_is_stored(attempt, answers, key):
    with pytest.raises(InputError, match="at most"):
        submit(attempt, answers, idempotency_key=key)
    assert not Submission.objects.exists()


def test_characters_that_a_database_refuses_are_replaced(attempt):
    submission = marked(attempt, {"Q": "1\x002", "\ud800": "١٢"})
    assert submission.answers == {"Q": "1\ufffd2", "\ufffd": "١٢"}
    assert marking_of(submission).parts["Q"].verdict == "unreadable"


@pytest.mark.parametrize("answers", [{}, {"Q": " "}, {"nothing": "1"}, {"Q": "1", "Ke": "what"}])
def test_blank_or_unreadable_answers_are_no_try(attempt, answers):
    marked(attempt, answers)
    reveal(attempt)
    assert (
        progress_of(attempt).tries_used,
        progress_of(attempt).can_reveal,
        progress_of(attempt).solution_due,
    ) == (0, False, False)
    assert set(unreadable(attempt, answers)) == {"Ke"} & set(answers)


def test_nothing_counts_after_a_reveal(attempt, right):
    stale = type(attempt).objects.get(pk=attempt.pk)
    waiting = submit(attempt, {"Q": "999"})
    assert not progress_of(attempt).can_reveal
    tasks.mark_submissions(str(waiting.pk))
    assert progress_of(attempt).can_reveal and not progress_of(attempt).solution_due
    reveal(attempt)
    late = marked(stale, right)
    assert progress_of(attempt).solution_due
    assert (late.status, late.counts, progress_of(attempt).tries_used) == ("graded", False, 1)


def test_nothing_counts_after_full_marks(attempt, right):
    assert [marked(attempt, right).counts for _ in range(2)] == [True, False]
    assert progress_of(attempt).solution_due


def test_only_a_superuser_reads_submissions_and_nobody_edits(attempt, admin_client, client):
    submission = marked(attempt, {"Q": "<b>١٥٨</b>"})
    listing = "/admin/grading/submission/"
    page = f"{listing}{submission.pk}/"
    assert "series-tanks" in admin_client.get(listing).text
    assert "&lt;b&gt;١٥٨" in admin_client.get(f"{page}change/").text
    for url in (f"{page}change/", f"{page}delete/", f"{listing}add/"):
        assert admin_client.post(url).status_code == 403
    attempt.student.is_staff = True
    attempt.student.save()
    client.force_login(attempt.student)
    assert client.get(listing).status_code == 403

from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils import timezone

from exercises.courses.attempts import begin
from exercises.courses.practice import start_attempt
from exercises.models import Attempt, Course
from grading.changes.extensions import extend
from grading.changes.merges import merge
from grading.changes.overrides import override
from grading.changes.plans import PREVIEW, Author, UnconfirmedError
from grading.changes.sittings import book
from grading.models import Grade, Submission
from grading.submissions.intake import submit
from grading.submissions.progress import progress_of, reveal, show_solution
from grading.submissions.saved_answers import save_answers
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers

PROGRAM = Author("a program")
HOUR = timedelta(hours=1)


@pytest.fixture
def kept(course):
    return enrol(course, "kept", name="Layla", number="41").enrolments.get()


@pytest.fixture
def spare(course):
    return enrol(course, "spare", name="ليلى", number="14", email="l@x.org").enrolments.get()


def answer(assignment, enrolment, *, right, index=0):
    attempt = attempt_of(assignment, enrolment.student, index)
    answers = right_answers(attempt)
    hand_in(attempt, answers if right else dict.fromkeys(answers, "987"))
    return attempt


def scores():
    return list(Grade.objects.order_by("item").values_list("student__username", "score"))


def test_the_best_of_both_accounts_counts_and_nothing_is_lost(course, kept, spare):
    homework = assign(course, slugs=["series-tanks", "darcy-loss"])
    answer(homework, kept, right=False)
    answer(homework, spare, right=True)
    answer(homework, spare, right=True, index=1)
    extend(homework, [kept], PROGRAM, days=1, tries=2)
    extend(homework, [spare], PROGRAM, days=3)
    merge(kept, spare, PROGRAM)
    assert scores() == [("kept", 1), ("kept", 1)]
    assert Submission.objects.filter(attempt__student=kept.student).count() == 3
    assert progress_of(attempt_of(homework, kept.student)).tries_used == 2
    assert list(homework.extensions.values_list("days", "tries")) == [(3, 2)]
    assert list(course.enrolments.values_list("name", "number", "email")) == [
        ("Layla", "41", "l@x.org")
    ]
    logged = course.changes.last()
    assert (logged.kind, logged.edits[0]["before"]) == ("merge", "spare")


def test_a_preview_changes_nothing_and_a_stale_one_is_made_again(course, kept, spare):
    homework = assign(course)
    answer(homework, spare, right=False)
    with pytest.raises(UnconfirmedError) as first:
        merge(kept, spare, Author("teacher", consent=PREVIEW))
    assert scores() == [("spare", 0)]
    answer(homework, spare, right=True)
    with pytest.raises(UnconfirmedError) as second:
        merge(kept, spare, Author("teacher", consent=first.value.plan.digest))
    done = merge(kept, spare, Author("teacher", consent=second.value.plan.digest))
    assert done.effects == second.value.plan.effects
    with pytest.raises(ValidationError, match="two different"):
        merge(kept, spare, PROGRAM)


@pytest.mark.parametrize("swapped", [False, True])
def test_a_solution_that_either_saw_stays_shown(course, kept, spare, swapped):
    practice = assign(course, "practice")
    one, other = (spare, kept) if swapped else (kept, spare)
    answer(practice, one, right=False)
    given_up = answer(practice, other, right=False)
    reveal(given_up)
    assert show_solution(given_up, progress_of(given_up))
    merge(kept, spare, PROGRAM)
    assert answer(practice, kept, right=True) == given_up
    assert scores() == [("kept", 0)]


def test_a_withdrawn_override_does_not_withdraw_the_other(course, instructor, kept, spare):
    item = assign(course).items.get()
    override(item, spare.student, 0.8, "on paper", instructor)
    override(item, kept.student, 0.1, "a slip", instructor)
    override(item, kept.student, None, "undone", instructor)
    merge(kept, spare, PROGRAM)
    assert scores() == [("kept", 0.8)]


def test_work_outside_the_course_stays_where_it_is(course, kept, spare):
    elsewhere = Course.objects.create(title="Not mine")
    there = elsewhere.enrolments.create(student=spare.student, name="ليلى")
    attempt = answer(assign(elsewhere), there, right=True)
    start_attempt(spare.student, attempt.version, "en")
    accounts = list(User.objects.values())
    merge(kept, spare, PROGRAM)
    assert scores() == [("spare", 1)]
    assert Attempt.objects.filter(student=spare.student).count() == 2
    assert list(User.objects.values()) == accounts
    with pytest.raises(ValidationError, match="two different"):
        merge(kept, there, PROGRAM)


def sat(exam, enrolment, hours_ago):
    begin(exam, enrolment.student, timezone.now())
    answer(exam, enrolment, right=True)
    exam.sittings.filter(student=enrolment.student).update(
        started_at=timezone.now() - hours_ago * HOUR
    )


def test_two_sittings_become_the_first_once_both_have_ended(course, kept, spare):
    exam = assign(course, "exam")
    sat(exam, spare, 3)
    sat(exam, kept, 0)
    with pytest.raises(ValidationError, match="has ended"):
        merge(kept, spare, PROGRAM)
    first = exam.sittings.get(student=spare.student).started_at
    exam.sittings.filter(student=kept.student).update(started_at=first + HOUR)
    merge(kept, spare, PROGRAM)
    assert list(exam.sittings.values_list("student", "started_at")) == [(kept.student_id, first)]


def test_a_booking_that_is_still_to_come_can_be_sat(course, kept, spare):
    exam, now = assign(course, "exam"), timezone.now()
    sat(exam, kept, 3)
    book(exam, [spare], now + HOUR, now + 3 * HOUR, PROGRAM)
    merge(kept, spare, PROGRAM)
    assert exam.bookings.get().enrolment == kept
    assert not exam.sittings.exists()
    assert scores() == [("kept", 1)]


def test_saved_boxes_that_an_exam_would_hand_in_are_not_dropped(course, kept, spare):
    exam = assign(course, "exam", minutes=None)
    for each in (kept, spare):
        attempt = attempt_of(exam, each.student)
        save_answers(attempt, right_answers(attempt), timezone.now())
    with pytest.raises(ValidationError, match="has ended"):
        merge(kept, spare, PROGRAM)


def test_an_answer_that_waits_for_its_mark_holds_the_merge(course, kept, spare):
    attempt = attempt_of(assign(course), spare.student)
    submit(attempt, right_answers(attempt))
    with pytest.raises(ValidationError, match="being marked"):
        merge(kept, spare, PROGRAM)


def test_a_pool_is_never_exceeded(course, kept, spare):
    pooled = assign(course, slugs=["series-tanks", "darcy-loss"])
    answer(pooled, kept, right=True)
    answer(pooled, spare, right=True, index=1)
    course.assignments.update(pool=1)
    with pytest.raises(ValidationError, match="more problems"):
        merge(kept, spare, PROGRAM)
    assert course.enrolments.count() == 2


@pytest.mark.parametrize("username", ["kept", "spare"])
def test_staff_are_not_merged(kept, spare, username):
    User.objects.filter(username=username).update(is_staff=True)
    with pytest.raises(ValidationError, match="staff"):
        merge(kept, spare, PROGRAM)


def test_the_account_that_an_lms_knows_is_the_one_to_keep(course, kept, spare):
    for linked in ({spare.student_id}, {spare.student_id, kept.student_id}):
        with pytest.raises(ValidationError, match="An LMS knows"):
            merge(kept, spare, PROGRAM, linked=linked)
    merge(kept, spare, PROGRAM, linked={kept.student_id}, spare_details=True)
    assert list(course.enrolments.values_list("student__username", "number")) == [("kept", "14")]

"""A change is planned, shown, applied and logged, and touches only what it names."""

from dataclasses import replace
from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import set_to_class
from exercises.courses.terms import GRACE, RefusedError
from exercises.models import Assignment, Item
from grading.changes.assignments import InUseError, Wanted, change_assignment, delete_assignment
from grading.changes.extensions import extend
from grading.changes.overrides import override
from grading.changes.plans import Author, UnconfirmedError
from grading.changes.time_zones import change_zone
from grading.models import Change, Grade
from grading.submissions import rate_limit
from grading.submissions.intake import handed_in, submit
from grading.submissions.progress import progress_of
from grading.submissions.tasks import mark_submissions
from tests.courses import (
    AUTHOR,
    assign,
    attempt_of,
    change,
    enrol,
    fresh,
    hand_in,
    points,
    right_answers,
    sit,
)
from tests.regrades import finish, republish, start

WRONG = {"Q": "77"}
HOUR, SECOND = timedelta(hours=1), timedelta(seconds=1)


@pytest.fixture
def work(course, student):
    """Homework with a right try and then a wrong one."""
    assignment = assign(course)
    attempt = attempt_of(assignment, student)
    hand_in(attempt, right_answers(attempt))
    hand_in(attempt, WRONG)
    return assignment


def planned(assignment, consent="", problems=None, **terms):
    with pytest.raises(UnconfirmedError) as waiting:
        change_assignment(assignment, terms, problems, Author("teacher", consent=consent))
    return waiting.value.plan


def test_hiding_marks_leaves_the_try_that_counts_alone(work, student):
    [effect] = change(work, feedback="after_close").effects
    assert (effect.before, effect.after, effect.notes) == (10, 10, ["marks_hidden"])
    assert points(student) == 10


def test_a_plan_changes_nothing_until_it_is_agreed_to(work, student):
    grades = list(Grade.objects.values())
    plan = planned(work, counted_try="last")
    assert [(each.name, each.before, each.after) for each in plan.effects] == [("student", 10, 0)]
    assert list(Grade.objects.values()) == grades
    assert (Assignment.objects.get().counted_try, Change.objects.count()) == ("best", 0)

    change_assignment(work, {"counted_try": "last"}, None, Author("teacher", consent=plan.digest))
    logged = Change.objects.get()
    assert points(student) == 0
    assert (logged.author, logged.assignment, logged.effects[0]["after"]) == ("teacher", work, 0)
    assert logged.edits == [
        {"field": "counted_try", "before": "best", "after": "last", "about": ""}
    ]


def test_a_plan_that_the_work_has_outrun_is_made_again(work, course):
    shown = planned(work, counted_try="last")
    attempt = attempt_of(Assignment.objects.get(), enrol(course, "other"))
    hand_in(attempt, right_answers(attempt))
    hand_in(attempt, WRONG)
    assert len(planned(work, shown.digest, counted_try="last").effects) == 2


def test_a_harmless_change_needs_no_consent_and_an_empty_one_is_not_logged(work):
    for _ in range(2):
        change_assignment(work, {"title": "Week 1"}, None, Author("teacher", consent=""))
    assert Change.objects.count() == 1


@pytest.mark.parametrize(
    ("terms", "note", "code"),
    [
        ({"minutes": 30}, "must_start", "not_begun"),
        ({"access_code": "weir"}, "must_start", "not_begun"),
        ({"opens_at": timezone.now() + 10 * HOUR}, "locked_out", "not_open"),
        ({"on_paper": True}, "locked_out", "on_paper"),
        ({"tries": 2}, "locked_out", "no_tries"),
    ],
)
def test_no_change_hides_work_that_was_handed_in(client, work, student, terms, note, code):
    assert [effect.notes for effect in change(work, **terms).effects] == [[note]]
    attempt = attempt_of(work, student)
    assert progress_of(attempt).refusal.code == code
    client.force_login(student)
    for page in (
        f"/my-courses/{work.course_id}/",
        f"/assignments/{work.pk}/",
        f"/attempts/{attempt.pk}/",
    ):
        assert "10 out of 10" in client.get(page).text


def test_a_problem_that_was_only_opened_is_hidden_again_and_the_plan_says_so(course, student):
    assignment = assign(course)
    attempt = attempt_of(assignment, student)
    [effect] = change(assignment, opens_at=timezone.now() + HOUR).effects
    assert effect.notes == ["work_hidden", "locked_out"]
    assert progress_of(fresh(attempt)).unseen.code == "not_open"


def test_with_no_late_days_nothing_is_taken(course, student):
    assignment = assign(course, due_at=timezone.now() - HOUR)
    attempt = attempt_of(assignment, student)
    hand_in(attempt, right_answers(attempt))
    [effect] = change(assignment, late_days=0).effects
    assert (effect.before, effect.after, assignment.late_penalty) == (9, 10, 10)


def test_a_grade_set_by_hand_keeps_its_points(work, student, instructor):
    item = work.items.get()
    override(item, student, 0.85, "Seen on paper", instructor)
    [effect] = change(work, [Wanted(item.version, 20)]).effects
    assert (effect.after, effect.out_of_after, effect.notes) == (8.5, 20, ["hand_set"])
    assert [(each.points, each.out_of) for each in item.overrides.all()] == [(8.5, 10)]
    assert effect.share_gained < 0
    [effect] = change(work, [Wanted(item.version, 5)]).effects
    assert (points(student), effect.notes) == (5, ["hand_set_cut"])
    change(work, [Wanted(item.version, 10)])
    assert points(student) == 8.5


@pytest.mark.parametrize("written", ["{}", "Q = {}", "{} m3/s"])
def test_a_regrade_reads_an_answer_in_the_unit_that_stood_beside_it(
    course, student, instructor, written
):
    item = assign(course).items.get()
    attempt = attempt_of(item.assignment, student)
    hand_in(attempt, {"Q": written.format(right_answers(attempt)["Q"])})
    for symbol in ("L/s", "m3/h"):
        steps = item.version.problem.steps
        steps = tuple(replace(s, unit=symbol) if s.name == "Q" else s for s in steps)
        start(republish(item, steps=steps), instructor)
        finish()
        item = Item.objects.get()
        assert points(student) == 10
    attempt = fresh(attempt)
    assert handed_in(attempt)[0].answers["Q"].endswith(("m³/s", "m3/s"))
    assert hand_in(attempt, right_answers(attempt)).marks.get().score == 1


def test_extensions_add_up_within_their_limits(work, student):
    for extra in ({"days": 2}, {"tries": 1}, {"days": 1}):
        extend(work, student.enrolments.all(), AUTHOR, **extra)
    assert list(work.extensions.values_list("days", "minutes", "tries")) == [(3, 0, 1)]
    with pytest.raises(ValidationError, match="more than 365"):
        extend(work, student.enrolments.all(), AUTHOR, days=363)


def test_a_problem_with_work_stays_and_the_log_outlives_an_assignment(work, course):
    with pytest.raises(InUseError):
        change(work, [], title="Gone")
    with pytest.raises(InUseError):
        delete_assignment(work, AUTHOR)
    assert not Change.objects.exists()
    other = assign(course, title="Spare")
    change(other, tries=5)
    delete_assignment(other, AUTHOR)
    assert [(each.kind, each.assignment) for each in course.changes.all()] == [
        ("edit", None),
        ("delete", None),
    ]


@pytest.mark.parametrize(("keep", "hour"), [(True, 23), (False, 21)])
def test_a_new_zone_keeps_the_clock_times_or_the_moments(course, keep, hour):
    assignment = assign(course, due_at=datetime(2030, 1, 8, 23, 59, tzinfo=course.zone))
    change_zone(course, "Europe/London", AUTHOR, keep_clock_times=keep)
    assignment.refresh_from_db()
    assert assignment.due_at == datetime(2030, 1, 8, hour, 59, tzinfo=ZoneInfo("Europe/London"))
    assert course.changes.get().edits[0]["after"] == "Europe/London"


def test_an_answer_within_the_grace_is_on_time(course, student):
    assignment = assign(course, late_days=1, tries=None, counted_try="last")
    attempt = attempt_of(assignment, student)
    for late, kept in ((GRACE, 10), (GRACE + SECOND, 9)):
        sent = submit(attempt, right_answers(attempt), arrived=assignment.due_at + late)
        mark_submissions(str(sent.pk))
        assert points(student) == kept


def test_nothing_is_released_while_an_answer_can_still_arrive(course, student):
    exam = assign(course, "exam", due_at=timezone.now() + HOUR / 2)
    attempt, last = sit(exam, student), exam.due_at + GRACE
    assert submit(attempt, WRONG, arrived=last).counts
    with pytest.raises(RefusedError, match="is over"):
        submit(attempt, WRONG, arrived=last + SECOND)
    terms = terms_for(exam, student.pk)
    shown = [(terms.shows_marks(at), terms.shows_solutions(at)) for at in (last, last + SECOND)]
    assert shown == [(False, False), (True, True)]


def test_a_problem_is_submitted_only_so_often_in_a_minute(course, student, monkeypatch):
    monkeypatch.setattr(rate_limit, "monotonic", lambda: 0)
    attempt = attempt_of(assign(course, "practice"), student)
    for number in range(rate_limit.SUBMISSIONS_A_MINUTE):
        submit(attempt, WRONG, idempotency_key=str(number))
    with pytest.raises(RefusedError, match="too often"):
        submit(attempt, WRONG)
    assert submit(attempt, WRONG, idempotency_key="0").idempotency_key == "0"
    monkeypatch.setattr(rate_limit, "monotonic", lambda: 60)
    submit(attempt, WRONG)
    assert attempt.submissions.count() == rate_limit.SUBMISSIONS_A_MINUTE + 1


def test_the_plan_says_that_a_paper_exam_would_open_online(course, student):
    paper = assign(course, "paper")
    set_to_class(paper, "en")
    assert [effect.notes for effect in planned(paper, on_paper=False).effects] == [["work_shown"]]

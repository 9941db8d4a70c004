from dataclasses import replace
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from exercises.models import Item
from grading import marking
from grading.changes.overrides import override
from grading.changes.regrades import preview, start_regrade
from grading.models import Grade, Mark, Regrade
from grading.submissions import tasks, timeouts
from grading.submissions.intake import submit
from grading.submissions.queue import sweep
from grading.submissions.regrade_batches import BATCH, advance
from hydraulics.problems import Given
from hydraulics.text import InputError, Text
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers
from tests.regrades import finish, republish, start

DOUBLED = {"Q": "2*sqrt(H/Ke)"}


@pytest.fixture
def item(course):
    return assign(course, tries=None).items.get()


@pytest.fixture
def queued(monkeypatch):
    sent = []
    monkeypatch.setattr(tasks.regrade_batch, "delay", lambda *arguments: sent.append(arguments))
    return sent


def attempt(item, name):
    return attempt_of(item.assignment, enrol(item.assignment.course, name))


def doubled(attempt):
    return {"Q": f"{2 * attempt.variant.reference['Q']:.5f}"}


def grades():
    return dict(Grade.objects.values_list("student__username", "score"))


def test_the_preview_writes_nothing_and_the_regrade_does_what_it_said(item, instructor):
    up, down, kept, idle = (attempt(item, name) for name in ("up", "down", "kept", "idle"))
    raised = hand_in(up, doubled(up))
    for each in (down, kept):
        hand_in(each, right_answers(each))
    override(item, kept.student, 0.8, "Seen on paper", instructor)
    # Twice the discharge breaks the limit on velocity, and a newcomer below needs numbers.
    old, item = item.version, republish(item, DOUBLED, conditions=())

    with CaptureQueriesContext(connection) as queries:
        found = preview(item)
    assert all(query["sql"].startswith("SELECT") for query in queries)
    changes = [(each.student, each.before, each.after) for each in found.plan.effects]
    assert changes == [(down.student_id, 10, 0), (up.student_id, 0, 10)]
    assert (found.submissions, found.overridden) == (3, 1)

    start(item, instructor)
    finish()
    assert grades() == {"up": 1, "down": 0, "kept": 0.8}
    assert list(raised.marks.values_list("version", "score")) == [
        (old.pk, 0),
        (found.version.pk, 1),
    ]
    moved = item.attempts.get(pk=idle.pk)
    assert (moved.version, moved.given) == (found.version, idle.given)
    assert attempt(item, "newcomer").version == found.version
    record = Regrade.objects.get()
    assert (record.by, record.old_version, record.done, record.total) == (instructor, old, 4, 4)
    assert not preview(item).outdated


@pytest.mark.parametrize("reworded", [False, True])
def test_an_unchanged_problem_moves_no_score(item, instructor, reworded):
    for name, answer in (("right", right_answers), ("wrong", doubled)):
        own = attempt(item, name)
        hand_in(own, answer(own))
    before = list(Grade.objects.values())
    if reworded:
        item = republish(item, title=Text("Another title", "عنوان آخر"))
    assert preview(item).plan.effects == []
    start(item, instructor)
    finish()
    assert list(Grade.objects.values()) == before
    assert Mark.objects.count() == (4 if reworded else 2)


@pytest.mark.parametrize("reason", ["“T” is missing", "no solution"])
def test_a_version_that_the_givens_do_not_fit_is_refused(item, instructor, reason):
    attempt(item, "one")
    extra = Given("T", Text("Temperature", "درجة الحرارة"), values=(10, 20))
    if "missing" in reason:
        item = republish(item, givens=(*item.version.problem.givens, extra))
    else:
        item = republish(item, {"Q": "sqrt(-H/Ke)"})
    with pytest.raises(InputError, match=reason):
        preview(item)
    with pytest.raises(InputError, match=reason):
        start(item, instructor)
    assert not Regrade.objects.exists()


def test_only_the_version_that_was_previewed_is_used(item, instructor):
    seen = preview(republish(item, DOUBLED)).version
    with pytest.raises(InputError, match="published again"):
        start_regrade(republish(item, level=3), seen.pk, instructor)


def test_the_preview_names_steps_that_newly_carry_marks(item):
    steps = tuple(replace(step, role="asked") for step in item.version.problem.steps)
    found = preview(republish(item, steps=steps))
    assert [step.name for step in found.newly_asked] == ["k_enlargement", "Ke"]


def test_a_failed_submission_is_taken_in(item, instructor):
    own = attempt(item, "unlucky")
    submit(own, right_answers(own))
    own.submissions.update(status="failed")
    assert [(each.before, each.after) for each in preview(item).plan.effects] == [(None, 10)]
    start(item, instructor)
    finish()
    assert (grades(), own.submissions.get().status) == ({"unlucky": 1}, "graded")


def test_a_submission_that_is_being_marked_ends_on_the_new_version(item, instructor, monkeypatch):
    own, real = attempt(item, "racing"), marking.mark

    def overtaken(*arguments, **options):
        monkeypatch.setattr(marking, "mark", real)
        start(republish(item, DOUBLED), instructor)
        finish()
        return real(*arguments, **options)

    monkeypatch.setattr(marking, "mark", overtaken)
    submission = hand_in(own, doubled(own))
    assert list(submission.marks.values_list("version__number", "score")) == [(2, 1)]
    assert grades() == {"racing": 1}


def test_one_submission_that_breaks_marking_stops_no_other(item, instructor, monkeypatch):
    broken, sound, real = attempt(item, "broken"), attempt(item, "sound"), marking.mark
    hand_in(broken, {"Q": "99"})
    hand_in(sound, doubled(sound))
    monkeypatch.setattr(
        marking, "mark", lambda v, typed, **o: 1 / 0 if typed == {"Q": "99"} else real(v, typed)
    )
    start(republish(item, DOUBLED), instructor)
    finish()
    assert (grades(), Regrade.objects.get().failed) == ({"broken": 0, "sound": 1}, 1)


def hang(*arguments, **options):
    while True:
        timeouts.interrupt_hung()


def test_a_marking_that_hangs_does_not_hold_up_a_regrade(item, instructor, monkeypatch):
    hand_in(attempt(item, "slow"), {"Q": "99"})
    monkeypatch.setattr(timeouts, "HUNG_SECONDS", 0)
    monkeypatch.setattr(marking, "mark", hang)
    start(republish(item, DOUBLED), instructor)
    finish()
    assert (grades(), Regrade.objects.get().failed) == ({"slow": 0}, 1)


def test_a_submission_that_hung_a_worker_is_not_marked_again(item, instructor, monkeypatch):
    own = attempt(item, "slow")
    with monkeypatch.context() as patch:
        patch.setattr(timeouts, "HUNG_SECONDS", 0)
        patch.setattr(marking, "mark", hang)
        assert hand_in(own, doubled(own)).status == "failed"
    item = republish(item, DOUBLED)
    assert preview(item).plan.effects == []
    start(item, instructor)
    finish()
    assert (own.submissions.get().status, Regrade.objects.get().failed) == ("failed", 1)
    assert not preview(item).outdated


def test_batches_are_small_and_a_repeat_changes_nothing(item, instructor, queued):
    eager = attempt(item, "eager")
    for _ in range(2 * BATCH + 1):
        hand_in(eager, doubled(eager))
    for number in range(BATCH):
        attempt(item, f"idle{number}")
    item = republish(item, DOUBLED)
    regrade = start(item, instructor)
    assert start(item, instructor) == regrade
    queued.append((regrade.pk, 0))
    for message in queued:
        before = Mark.objects.count()
        tasks.regrade_batch(*message)
        tasks.regrade_batch(*message)
        assert Mark.objects.count() - before <= BATCH
    assert [done for _, done in queued] == [0, BATCH, 2 * BATCH, 3 * BATCH]
    assert Mark.objects.filter(version__number=2).count() == 2 * BATCH + 1
    assert set(item.attempts.values_list("version__number", flat=True)) == {2}


def test_a_regrade_that_is_asked_for_again_after_its_end_does_nothing(item, instructor):
    item = republish(item, DOUBLED)
    stale = Item.objects.get(pk=item.pk)
    start(item, instructor)
    finish()
    assert start(stale, instructor) is start(item, instructor) is None
    assert item.assignment.changes.count() == Regrade.objects.count() == 1


def test_regrades_take_turns(item, course, instructor, queued):
    other = assign(course).items.get()
    item = republish(item, DOUBLED)
    first, second = start(item, instructor), start(Item.objects.get(pk=other.pk), instructor)
    assert not advance(second.pk, 0)
    tasks.regrade_batch(first.pk, 0)
    assert queued == [(second.pk, 0)]


def test_the_sweep_resumes_a_regrade_that_has_stalled(item, instructor, queued):
    regrade = start(republish(item, DOUBLED), instructor)
    sweep()
    assert queued == []
    sweep(everything=True)
    Regrade.objects.update(advanced_at=timezone.now() - timedelta(minutes=1))
    sweep()
    finish()
    sweep(everything=True)
    assert queued == [(regrade.pk, 0)] * 2


def test_full_marks_that_a_regrade_takes_back_can_be_earned_again(course, instructor):
    item = assign(course, "practice").items.get()
    own = attempt(item, "student")
    hand_in(own, right_answers(own))
    start(republish(item, DOUBLED), instructor)
    finish()
    own = item.attempts.get()
    hand_in(own, right_answers(own))
    assert grades() == {"student": 1}

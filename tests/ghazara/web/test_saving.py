"""Boxes are saved as they are typed, and handed in when an exam's time ends."""

import re
from dataclasses import replace
from datetime import timedelta

import pytest
from django.test import Client
from django.utils import timezone

from ghazara.runtime.arrival import ARRIVED_AT
from grading.changes.extensions import extend
from grading.changes.sittings import restart
from grading.models import SavedAnswers
from grading.submissions.intake import PAGE
from grading.submissions.progress import progress_of
from tests.courses import (
    AUTHOR,
    assign,
    change,
    enrol,
    fresh,
    hand_in,
    points,
    right_answers,
    sit,
    sweep_saved,
)
from tests.previews import posted_by
from tests.queries import queries
from tests.regrades import finish, republish, start

FETCH = {"X-Requested-With": "fetch"}


@pytest.fixture
def student(course, client):
    user = enrol(course, "layla")
    client.force_login(user)
    return user


@pytest.fixture
def exam(course, clock):
    return assign(course, "exam", ("parallel-split",))


@pytest.fixture
def attempt(exam, student):
    return sit(exam, student)


def boxes(answers):
    return {f"answer-{name}": text for name, text in answers.items()}


def save(client, attempt, answers, **fields):
    return client.post(f"/attempts/{attempt.pk}/save/", boxes(answers) | fields).status_code


def shown(client, attempt):
    html = client.get(f"/attempts/{attempt.pk}/").text
    return dict(re.findall(r'name="answer-(\w+)" type="text" dir="ltr" value="([^"]+)"', html))


def test_another_device_finds_the_boxes_and_overwrites_only_its_own(client, student, attempt):
    first, second, *_ = right_answers(attempt)
    client.post(f"/attempts/{attempt.pk}/", boxes({first: "0.1"}) | {"look": "1"})
    laptop = Client()
    laptop.force_login(student)
    assert save(laptop, attempt, {second: "٠٫٢\0"}) == 204
    assert shown(client, attempt) == shown(laptop, attempt) == {first: "0.1", second: "٠٫٢\ufffd"}
    assert not attempt.submissions.exists()


def test_a_save_takes_four_queries(client, attempt):
    save(client, attempt, {"Q1": "0.1"})
    with queries(4):
        save(client, attempt, {"Q1": "0.12"})


def test_a_save_that_arrived_earlier_never_replaces_a_later_one(client, attempt):
    name, earlier = next(iter(right_answers(attempt))), timezone.now()
    save(client, attempt, {name: "0.25"})
    client.post(f"/attempts/{attempt.pk}/save/", boxes({name: "0.2"}), **{ARRIVED_AT: earlier})
    assert shown(client, attempt) == {name: "0.25"}


def test_saved_answers_are_handed_in_once_when_the_time_ends(client, student, attempt, clock):
    save(client, attempt, right_answers(attempt))
    clock(minutes=59)
    assert sweep_saved() == 0
    clock(minutes=2)
    assert save(client, attempt, dict.fromkeys(right_answers(attempt), "9")) == 409
    assert (sweep_saved(), sweep_saved(), points(student)) == (1, 0, 10)
    assert "Handed in for you" in client.get(f"/attempts/{attempt.pk}/").text


def test_only_readable_parts_that_have_no_submission_are_handed_in(client, attempt, clock):
    right = right_answers(attempt)
    first, second, *_ = right
    working = next(s.name for s in attempt.version.problem.steps if not s.is_asked)
    hand_in(attempt, {first: right[first], second: ""})
    save(client, attempt, {first: "9", second: right[second], working: "12,345"})
    clock(minutes=61)
    sweep_saved()
    assert attempt.submissions.last().answers == {first: right[first], second: right[second]}


@pytest.mark.parametrize("why", ["submitted", "taken back", "homework", "no tries"])
def test_nothing_is_handed_in_that_the_student_could_not_or_would_not(
    client, exam, attempt, clock, why
):
    right = right_answers(attempt)
    part = boxes(dict.fromkeys(right, "") | {next(iter(right)): "9"})
    if why in ("taken back", "no tries"):
        client.post(f"/attempts/{attempt.pk}/", part)
    save(client, attempt, right)
    if why in ("submitted", "taken back"):
        client.post(f"/attempts/{attempt.pk}/", part)
    change(
        exam,
        **{"homework": {"minutes": None, "feedback": "at_once"}, "no tries": {"tries": 1}}.get(
            why, {}
        ),
    )
    clock(days=2)
    assert sweep_saved() == 0
    assert SavedAnswers.objects.get().check_at is None


def test_the_hand_in_follows_the_time_wherever_it_is_moved(client, exam, student, attempt, clock):
    change(exam, tries=1)
    save(client, attempt, right_answers(attempt))
    extend(exam, student.enrolments.all(), AUTHOR, minutes=30)
    assert SavedAnswers.objects.get().check_at > timezone.now()  # a later end troubles no sweep
    clock(minutes=61)
    assert sweep_saved() == 0
    change(exam, due_at=timezone.now() - timedelta(minutes=31))
    assert sweep_saved() == 1
    assert progress_of(fresh(attempt)).tries_left == 1


def test_a_restart_does_not_lose_what_was_saved(client, exam, student, attempt):
    save(client, attempt, right_answers(attempt))
    restart(exam, student.enrolments.all(), AUTHOR)
    assert save(client, attempt, {"Q1": "9"}) == 409
    assert (sweep_saved(), points(student)) == (1, 10)


def test_an_answer_is_judged_by_when_it_arrived(client, exam, student, attempt, clock):
    arrived = exam.sittings.get().started_at + timedelta(minutes=59, seconds=59)
    clock(minutes=62)
    client.post(f"/attempts/{attempt.pk}/", boxes(right_answers(attempt)), **{ARRIVED_AT: arrived})
    assert attempt.submissions.get().received_at == arrived


def test_a_page_from_before_a_regrade_keeps_its_units_and_the_student_is_told(
    client, course, student, instructor
):
    item = assign(course).items.get()
    attempt = sit(item.assignment, student)
    right = right_answers(attempt)["Q"]
    hand_in(attempt, {"Q": f"{2 * float(right):.4f}"})
    save(client, attempt, {"Q": "0.5"})
    steps = item.version.problem.steps
    doubled = {"unit": "L/s", "formula": "2*sqrt(H/Ke)"}
    start(
        republish(item, steps=tuple(replace(s, **doubled) if s.name == "Q" else s for s in steps)),
        instructor,
    )
    finish()
    assert shown(client, attempt) == {"Q": "0.5 m³/s"}
    html = client.get(f"/attempts/{attempt.pk}/").text
    assert "your answers were marked again on" in html
    assert "Before the regrade:" in html
    assert "Regraded" in client.get(f"/my-courses/{course.pk}/").text
    client.post(f"/attempts/{attempt.pk}/", {"answer-Q": "0.6", "version": "1"})
    assert attempt.submissions.last().answers == {"Q": "0.6 m³/s"}


def test_the_history_comes_a_page_at_a_time(client, course, student):
    attempt = sit(assign(course, "practice"), student)
    for number in range(PAGE + 3):
        hand_in(attempt, {"Q": f"{number + 100}"})

    def listed(page):
        html = client.get(f"/attempts/{attempt.pk}/", {"page": page}).text
        return [int(n) for n in re.findall(r'class="typed" dir="ltr">(\d+)', html)]

    assert listed("x") == list(range(PAGE + 102, 102, -1))
    assert listed(2) == listed("9" * 30) == [102, 101, 100]


@pytest.mark.parametrize("button", [{"look": "1"}, {"language": "ar"}, {}])
def test_a_page_that_lay_idle_undoes_nothing_of_another_device(
    client, student, attempt, clock, button
):
    right = right_answers(attempt)
    first, *rest = right
    idle = posted_by(client.get(f"/attempts/{attempt.pk}/"), "answers")
    save(client, attempt, {name: right[name] for name in rest})
    client.post(f"/attempts/{attempt.pk}/", idle | boxes({first: right[first]}) | button)
    assert shown(client, attempt) == right
    clock(minutes=61)
    assert (sweep_saved(), points(student)) == (1, 10)


def test_a_box_that_was_emptied_before_a_submission_is_not_handed_in(client, attempt, clock):
    first, second, *_ = right_answers(attempt)
    save(client, attempt, {first: "1", second: "2"})
    page = posted_by(client.get(f"/attempts/{attempt.pk}/"), "answers")
    client.post(f"/attempts/{attempt.pk}/", page | boxes({second: ""}))
    assert shown(client, attempt) == {first: "1"}
    clock(minutes=61)
    assert sweep_saved() == 0


def test_what_is_typed_in_added_minutes_replaces_an_earlier_hand_in(
    client, exam, student, attempt, clock
):
    save(client, attempt, dict.fromkeys(right_answers(attempt), "9"))
    clock(minutes=61)
    assert sweep_saved() == 1
    for handed in (1, 0):
        extend(exam, student.enrolments.all(), AUTHOR, minutes=10)
        save(client, attempt, right_answers(attempt))
        clock(minutes=11)
        assert (sweep_saved(), points(student)) == (handed, 10)

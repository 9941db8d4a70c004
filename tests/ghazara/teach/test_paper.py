import pytest
from django.urls import reverse

from exercises import library as built_in
from exercises.models import Attempt, Sitting
from ghazara.teach.paper import printouts
from ghazara.teach.paper.sheets import key_of
from grading.marking import mark
from hydraulics.problems import Variant, draw, statement_html
from tests.courses import assign, enrol


@pytest.fixture
def exam(client, course, instructor):
    client.force_login(instructor)
    for index in range(3):
        enrol(course, f"pupil{index}", name=f"<b>{index}", number=f"00{index}")
    drawn = next(
        slug
        for slug in built_in.slugs()
        if any(step.role == "drawn" for step in built_in.load(slug).steps)
    )
    return assign(course, "exam", slugs=("series-tanks", drawn))


def address(name, exam):
    return reverse(f"teach:{name}", args=[exam.course_id, exam.pk])


def test_only_a_post_gives_numbers_and_it_starts_no_clock(client, exam):
    for name in ("sheets", "key"):
        assert client.get(address(name, exam), {"batch": 1}).url == address("sheets", exam)
    assert not Attempt.objects.exists()
    client.post(address("sheets", exam))
    assert (Attempt.objects.count(), Sitting.objects.count()) == (6, 0)


@pytest.mark.parametrize("language", ["en", "ar"])
def test_each_student_has_a_sheet_with_their_numbers(client, exam, language):
    client.post(address("sheets", exam))
    text = client.get(address("sheets", exam), {"batch": 1, "language": language}).text
    leaves = text.split("<article")[1:]
    assert f'<html lang="{language}"' in text
    for leaf, student in zip(leaves, exam.course.enrolments.all(), strict=True):
        for attempt in student.student.attempts.all():
            assert statement_html(attempt.variant, language) in leaf
        assert student.number in leaf
        assert 'class="profile"' in leaf
    assert "<b>" not in text
    assert "slider" not in text


def test_batches_hold_everyone_once(client, exam, monkeypatch):
    monkeypatch.setattr(printouts, "QUESTIONS_IN_A_BATCH", 4)
    client.post(address("sheets", exam))
    pages = [client.get(address("sheets", exam), {"batch": n}).context["rows"] for n in (1, 2)]
    assert [[one.number for one, _ in rows] for rows in pages] == [["000", "001"], ["002"]]


def test_the_key_has_each_students_answers_and_tells_of_latecomers(client, exam):
    client.post(address("sheets", exam))
    enrol(exam.course, "latecomer")
    text = client.get(address("key", exam)).text
    for attempt in Attempt.objects.all():
        for answer in key_of(attempt.variant, "en"):
            assert f"{answer.low} … {answer.high}" in text
    assert "no numbers yet: 1" in text


@pytest.mark.parametrize("slug", built_in.slugs())
def test_the_printed_answers_and_both_ends_of_their_bands_earn_full_marks(slug):
    problem = built_in.load(slug)
    for given in draw(problem, 3, seed=5):
        variant = Variant(problem, given)
        printed = list(zip(problem.asked, key_of(variant, "en"), strict=True))
        for end in ("value", "low", "high"):
            typed = {step.name: getattr(answer, end) for step, answer in printed}
            assert mark(variant, typed).score == 1

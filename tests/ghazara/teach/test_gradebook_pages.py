import pytest
from django.urls import reverse
from django.utils.html import escape

from exercises.models import Course
from ghazara.teach.gradebook import tables
from grading.exports import FORMATS
from grading.models import Grade, Mark, Override
from grading.submissions.intake import submit
from hydraulics.problems.notation import quantity_text
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers


@pytest.fixture
def student(course):
    return enrol(course, "s", name="<b>سلمى</b>", number="0042")


@pytest.fixture
def homework(course, client, instructor):
    client.force_login(instructor)
    return assign(course)


@pytest.fixture
def work(course, homework, student):
    ids = [course.pk, homework.items.get().pk, student.enrolments.get().pk]
    return reverse("teach:work", args=ids)


def test_tables_lead_to_the_work(client, course, homework, work):
    grades = reverse("teach:assignment-grades", args=[course.pk, homework.pk])
    client.post(work, {"points": "7.5", "reason": "On paper"})
    for address, link in [(reverse("teach:gradebook", args=[course.pk]), grades), (grades, work)]:
        html = client.get(address, headers={"accept-language": "ar"}).text
        assert link in html
        assert ">7.5</a>" in html
        assert "&lt;b&gt;سلمى" in html


@pytest.mark.parametrize(
    ("query", "names"),
    [
        ({}, "ab"),
        ({"page": "2"}, "c"),
        ({"page": "99"}, "c"),
        ({"page": "x"}, "ab"),
        ({"q": "C"}, "c"),
        ({"q": "\x00"}, ""),
        ({"left": "1"}, "d"),
    ],
)
def test_paging_and_search(client, course, homework, monkeypatch, query, names):
    monkeypatch.setattr(tables, "STUDENTS_PER_PAGE", 2)
    for name in "abcd":
        enrol(course, name, active=name != "d")
    response = client.get(reverse("teach:gradebook", args=[course.pk]), query)
    assert "".join(row["student"].name for row in response.context["rows"]) == names


def test_work_shows_everything_as_typed_and_every_mark(client, homework, student, work):
    attempt = attempt_of(homework, student)
    step = attempt.version.problem.asked[0]
    hand_in(attempt, {step.name: " <i>١٢  ", "stray": "left over"})
    first = hand_in(attempt, {step.name: "987"}).marks.get()
    Mark.objects.create(
        submission=first.submission, version=first.version, score=0.25, marking=first.marking
    )
    submit(attempt, right_answers(attempt))
    html = client.get(work).text
    for text in [" <i>١٢  ", "left over", "987", right_answers(attempt)[step.name]]:
        assert f">{escape(text)}</bdi>" in html
    assert f"± {quantity_text(step, attempt.variant.band[step.name])}" in html
    assert html.index("2.5 out of 10") < html.index("Earlier mark: 0 out of 10")
    assert "Waiting to be marked" in html
    assert "<figure><svg" in html


def test_work_survives_numbers_that_no_longer_fit(client, homework, student, work):
    attempt = attempt_of(homework, student)
    hand_in(attempt, right_answers(attempt))
    student.attempts.update(given={})
    assert "do not suit" in client.get(work).text


@pytest.mark.parametrize(
    ("typed", "score"), [("٧٫٥", 0.75), ("7,5", 0.75), ("\u200f۱۰ ", 1), ("0", 0), (".5", 0.05)]
)
def test_override_needs_no_attempt(client, work, typed, score):
    assert client.post(work, {"points": typed, "reason": "On paper"}).status_code == 302
    assert Grade.objects.values_list("score", "overridden").get() == (score, True)


@pytest.mark.parametrize("typed", ["", "-1", "10.01", "nan", "1e1", "7/10", "1,000", "²", "1 0"])
def test_bad_points_are_refused_and_the_reason_is_kept(client, work, typed):
    html = client.post(work, {"points": typed, "reason": "On paper"}).text
    assert "Type a number from 0 to 10" in html
    assert "On paper" in html
    assert not Override.objects.exists()


@pytest.mark.parametrize("reason", ["", " \n", "\x00", "x" * 2001])
def test_a_reason_is_required(client, work, reason):
    assert "reason" in client.post(work, {"points": "5", "reason": reason}).context["form"].errors
    assert not Override.objects.exists()


def test_withdrawing_goes_back_to_the_marks_and_keeps_the_history(client, homework, student, work):
    attempt = attempt_of(homework, student)
    hand_in(attempt, right_answers(attempt))
    client.post(work, {"points": "2", "reason": "Copied"})
    for _ in range(2):
        html = client.post(work, {"withdraw": "1", "reason": "Appeal upheld"}, follow=True).text
    assert Grade.objects.values_list("score", "overridden").get() == (1, False)
    assert Override.objects.count() == 2
    assert html.index("Appeal upheld") < html.index("Copied")


def test_ids_from_another_course_are_not_found(client, course, instructor, homework, student):
    other = Course.objects.create(title="Other")
    other.instructors.add(instructor)
    theirs, stranger = assign(other), enrol(other, "x").enrolments.get()
    export = reverse("teach:export", args=[course.pk])
    for address in [
        reverse("teach:assignment-grades", args=[course.pk, theirs.pk]),
        reverse("teach:work", args=[course.pk, theirs.items.get().pk, student.enrolments.get().pk]),
        reverse("teach:work", args=[course.pk, homework.items.get().pk, stranger.pk]),
        *(f"{export}?format=csv&assignment={pk}" for pk in (theirs.pk, "x", "9" * 30)),
    ]:
        assert client.get(address).status_code == 404


def test_export_page_names_those_left_out(client, course, homework, student):
    export = reverse("teach:export", args=[course.pk])
    html = client.get(export, {"assignment": homework.pk}).text
    before, blackboard = html.split('id="blackboard"')
    assert f"?assignment={homework.pk}&amp;format=moodle" in before
    assert "سلمى" not in before
    assert "سلمى" in blackboard
    assert client.get(export, {"format": "pdf"}).status_code == 400


def test_an_assignment_exports_only_through_the_page_that_names_them(client, course, homework):
    html = client.get(reverse("teach:assignment", args=[course.pk, homework.pk])).text
    assert f'href="{reverse("teach:export", args=[course.pk])}?assignment={homework.pk}"' in html
    assert 'name="format"' not in html


@pytest.mark.parametrize("form", FORMATS)
def test_downloads_have_a_safe_name(client, course, homework, form):
    Course.objects.update(title='مقرر"\r\n;')
    response = client.get(reverse("teach:export", args=[course.pk]), {"format": form})
    assert response["Content-Disposition"].startswith("attachment; filename*=utf-8''%D9%85")
    assert not set('"\r\n') & set(response["Content-Disposition"])

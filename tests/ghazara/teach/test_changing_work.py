"""Previews, the log, second tabs and exam control, on the instructor's pages."""

from datetime import datetime, timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import set_to_class
from exercises.models import Assignment, Course
from grading.models import Change
from grading.submissions.saved_answers import save_answers
from tests.courses import assign, attempt_of, change, enrol, hand_in, points, right_answers, sit
from tests.previews import as_shown, confirmed, is_preview, posted_by, pressed
from tests.regrades import republish


@pytest.fixture(autouse=True)
def _logged_in(client, instructor):
    client.force_login(instructor)


@pytest.fixture
def student(course):
    return enrol(course, "pupil", name="<b>Huda", number="0042")


@pytest.fixture
def work(course, student):
    assignment = assign(course)
    attempt = attempt_of(assignment, student)
    hand_in(attempt, right_answers(attempt))
    hand_in(attempt, {"Q": "77"})
    return assignment


def address(name, assignment):
    return reverse(f"teach:{name}", args=[assignment.course_id, assignment.pk])


def edited(client, assignment, **typed):
    url = address("assignment-edit", assignment)
    return client.post(url, as_shown(client, url) | typed)


def test_a_change_shows_whose_grade_moves_and_is_logged(client, work, student):
    preview = edited(client, work, counted_try="last", title="Typed")
    for words in ("&lt;b&gt;Huda", ">10 out of 10<", ">0 out of 10<", "−10", "The last"):
        assert words in preview.text
    arabic = pressed(client, preview, "language", "ar")
    assert is_preview(arabic)
    assert "راجع قبل التأكيد" in arabic.text
    assert posted_by(pressed(client, preview, "revise"), "terms")["title"] == ["Typed"]
    assert (points(student), Change.objects.count()) == (10, 0)

    confirmed(client, preview)
    pressed(client, preview, "consent")
    assert (points(student), Change.objects.count()) == (0, 1)
    log = client.get(reverse("teach:changes", args=[work.course_id])).text
    assert all(words in log for words in ("teacher", "&lt;b&gt;Huda", "−10", "Typed"))


def test_a_preview_that_is_out_of_date_is_shown_again(client, course, work, student):
    preview = edited(client, work, counted_try="last")
    attempt = attempt_of(work, enrol(course, "newcomer"))
    hand_in(attempt, right_answers(attempt))
    hand_in(attempt, {"Q": "77"})
    again = pressed(client, preview, "consent")
    assert "has moved on" in again.text
    assert "newcomer" in again.text
    assert points(student) == 10


def test_a_second_tab_does_not_undo_the_first(client, course):
    assignment = assign(course)
    url = address("assignment-edit", assignment)
    second = as_shown(client, url)
    edited(client, assignment, tries="5", **{f"points-{assignment.items.get().pk}": "20"})
    refused = client.post(url, second | {"title": "Renamed"})
    assert "changed elsewhere" in refused.text
    assert Assignment.objects.get().title == "homework"
    assert client.post(url, posted_by(refused, "terms")).status_code == 302
    saved = Assignment.objects.get()
    assert (saved.title, saved.tries, saved.items.get().points) == ("Renamed", 5, 20)


def test_a_grade_typed_out_of_old_points_or_over_a_newer_one_is_refused(client, work, student):
    item = work.items.get()
    url = reverse("teach:work", args=[work.course_id, item.pk, student.enrolments.get().pk])
    tab = posted_by(client.get(url), "override")
    client.post(url, tab | {"points": "8.5", "reason": "First tab"})
    assert "changed elsewhere" in client.post(url, tab | {"points": "3", "reason": "Second"}).text
    tab = posted_by(client.get(url), "override")
    confirmed(client, edited(client, work, **{f"points-{item.pk}": "20"}))
    assert "changed elsewhere" in client.post(url, tab | {"points": "9", "reason": "Of ten"}).text
    html = client.get(url).text
    assert "8.5 out of 20" in html
    assert "8.5 out of 10" in html


def test_a_pool_of_unequal_problems_is_refused_beside_its_box(client, course):
    pool = assign(course, slugs=("series-tanks", "darcy-loss"))
    refused = edited(client, pool, pool="1", **{f"points-{pool.items.first().pk}": "5"})
    assert "the same points" in refused.context["terms"].errors["pool"][0]


def test_a_new_time_zone_waits_for_a_choice(client, course):
    assignment = assign(course, due_at=datetime(2030, 1, 8, 23, 59, tzinfo=course.zone))
    form = {"title": "Renamed", "time_zone": "Baghdad", "usernames": "teacher"}
    asked = client.post(f"/admin/exercises/course/{course.pk}/change/", form)
    assert list(Course.objects.values_list("title", "time_zone")) == [("Renamed", "Africa/Cairo")]
    html = client.get(asked.url).text
    assert "2030-01-08 23:59" in html
    assert "2030-01-09 00:59" in html
    assert "Choose what happens" in client.post(asked.url).text
    for _ in range(2):
        client.post(asked.url, {"keep": "clock"})
    assignment.refresh_from_db()
    assert assignment.due_at == datetime(2030, 1, 8, 23, 59, tzinfo=Course.objects.get().zone)
    assert Course.objects.get().time_zone == "Asia/Baghdad"


def test_the_key_gives_the_corrected_answers_and_says_so(client, course, student):
    paper = assign(course, "paper")
    set_to_class(paper, "en")
    old = student.attempts.get().variant.reference["Q"]
    republish(paper.items.get(), {"Q": "2*sqrt(H/Ke)"})

    def printed(**query):
        page = client.get(address("key", paper), query)
        return float(page.context["rows"][0][1][0][0].value), page.text

    value, html = printed()
    assert value == pytest.approx(2 * old, rel=1e-3)
    assert "from version 2, the newest" in html
    value, html = printed(as_set=1)
    assert value == pytest.approx(old, rel=1e-3)
    assert "version 2, is published" in html


def test_a_pool_prints_each_students_own_problems(client, course):
    paper = assign(course, "paper", ("series-tanks", "darcy-loss", "free-discharge"), pool=2)
    for number in range(6):
        enrol(course, f"s{number}")
    client.post(address("sheets", paper))
    assert [
        len(own) for _, own in client.get(address("sheets", paper), {"batch": 1}).context["rows"]
    ] == [2] * 6
    assert (
        sum(len(rows) for *_, rows in client.get(address("key", paper)).context["problems"]) == 12
    )


def test_the_invigilator_sees_the_hall_and_acts_on_it(client, course, student, clock):
    exam = assign(course, "exam")
    late, _waiting = enrol(course, "late", joined_at=timezone.now()), enrol(course, "waiting")
    save_answers(sit(exam, student), {"Q": "1"}, timezone.now())
    url, ticked = address("invigilate", exam), {"students": student.enrolments.get().pk}

    def hall():
        return {row["name"]: row for row in client.get(url).context["rows"]}

    rows = hall()
    assert [row["state"] for row in rows.values()] == ["unadmitted", "sitting", "waiting"]
    assert rows[student.enrolments.get().name]["left"].startswith("0:59")
    assert [row["saved"] == "—" for row in rows.values()] == [True, False, True]
    assert "cannot sit it until you admit them" in client.get(address("assignment", exam)).text

    assert "Tick at least one" in client.post(url, {"action": "add", "minutes": "5"}).text
    assert "how many minutes" in client.post(url, ticked | {"action": "add"}).text
    client.post(url, ticked | {"minutes": "٥"})
    client.post(url, {"action": "add-all", "minutes": "10"})
    assert [terms_for(exam, each.pk).minutes for each in (student, late)] == [75, 70]
    client.post(url, {"action": "admit", "students": late.enrolments.get().pk})
    confirmed(client, client.post(url, ticked | {"action": "restart"}))
    assert {row["state"] for row in hall().values()} == {"waiting"}
    assert client.get(reverse("teach:changes", args=[course.pk])).text.count("<article") == 4


def test_sittings_and_extra_time_are_given_and_taken_back(client, course, student):
    exam, enrolment = assign(course, "exam"), student.enrolments.get()
    times = {
        "opens_at_day": "2030-01-02",
        "opens_at_time": "",
        "due_at_time": "",
        "students": enrolment.pk,
    }
    url, factors = address("bookings", exam), reverse("teach:extra-time", args=[course.pk])
    assert "must open before" in client.post(url, times | {"due_at_day": "2030-01-01"}).text
    client.post(url, times | {"due_at_day": "2030-01-02"})
    assert "from 1 to 5" in client.post(factors, {"student": "0042", "time_factor": "25"}).text
    client.post(factors, {"student": "0042", "time_factor": "١٫٥"})
    terms = terms_for(exam, student.pk)
    assert (terms.opens_at, terms.minutes) == (datetime(2030, 1, 2, tzinfo=course.zone), 90)
    client.post(url, {"cancel": exam.bookings.get().pk})
    client.post(factors, {"withdraw": enrolment.pk})
    terms = terms_for(exam, student.pk)
    assert (terms.opens_at, terms.minutes) == (exam.opens_at, 60)


def test_marks_are_released_by_hand_after_a_preview(client, work, student):
    change(
        work,
        feedback="by_hand",
        late_days=0,
        solutions="never",
        due_at=timezone.now() - timedelta(hours=1),
    )
    preview = client.post(address("assignment-switch", work), {"switch": "release-marks"})
    assert "Now sees their marks" in preview.text
    confirmed(client, preview)
    client.force_login(student)
    assert "10 out of 10" in client.get(f"/assignments/{work.pk}/").text


def test_the_instructor_sees_what_was_typed_over_a_submitted_answer(client, work, student):
    attempt = attempt_of(work, student)
    url = reverse("teach:work", args=[work.course_id, attempt.item_id, student.enrolments.get().pk])
    assert "not submitted" not in client.get(url).text
    save_answers(attempt, {"Q": "0.4321"}, timezone.now())
    assert "0.4321" in client.get(url).text.partition("but not submitted")[2]

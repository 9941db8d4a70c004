"""Set work, as its student meets it."""

import re
from datetime import UTC, datetime, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone, translation

from exercises.courses.attempts import begin, set_to_class
from exercises.courses.practice import start_attempt
from exercises.models import Assignment, Attempt, Course, Sitting, Template
from ghazara.web.thumbnails import thumbnail_url
from grading.changes.overrides import override
from grading.grades.gradebook import by_assignment, class_list
from grading.submissions.progress import progress_of
from grading.submissions.tasks import mark_submissions
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers

HOUR, DAY = timedelta(hours=1), timedelta(days=1)
FETCH = {"X-Requested-With": "fetch"}
TWO = ("series-tanks", "branching-pipes")


@pytest.fixture
def student(course, client):
    user = enrol(course, "layla")
    client.force_login(user)
    with translation.override("en"):
        yield user


@pytest.fixture
def exam(course, student):
    exam = assign(course, "exam", TWO)
    begin(exam, student, timezone.now())
    return exam


def url(thing):
    kind = {Attempt: "attempts", Assignment: "assignments", Course: "my-courses"}[type(thing)]
    return f"/{kind}/{thing.pk}/"


def post(client, attempt, answers, **buttons):
    boxes = {f"answer-{name}": text for name, text in answers.items()}
    return client.post(url(attempt), boxes | buttons, follow=True).text


def wrong(attempt, text="0.00123"):
    return dict.fromkeys(right_answers(attempt), text)


def everything(client, attempt):
    assignment = attempt.item.assignment
    pages = ["/", url(assignment.course), url(assignment), url(attempt)]
    return [client.get(page).text for page in pages] + [
        client.get(url(attempt), headers=FETCH).text
    ]


def test_home_lists_what_is_due_soonest_first(client, course, student):
    now = timezone.now()
    assign(course, "practice", title="whenever", due_at=None)
    extended = assign(course, title="extended", due_at=now + HOUR)
    extended.extensions.create(enrolment=student.enrolments.get(), days=5)
    assign(course, title="soon")
    assign(course, title="closed", due_at=now - HOUR, late_days=0)
    assign(course, title="unopened", opens_at=now + HOUR)
    assign(Course.objects.create(title="Other"), title="elsewhere")

    def listed(path):
        return re.findall(r'href="/assignments/\d+/"><bdi>(\w+)', client.get(path).text)

    assert listed("/") == ["soon", "extended", "whenever"]
    assert listed(url(course)) == ["whenever", "extended", "soon", "closed"]


def test_terms_are_the_students_own_in_the_courses_zone(client, course, student):
    homework = assign(course, due_at=datetime(2099, 1, 5, 21, 59, tzinfo=UTC))
    homework.extensions.create(enrolment=student.enrolments.get(), days=2, tries=1)
    html = client.get(url(homework)).text
    for words in (
        "7 January 2099, 23:59",
        "Africa/Cairo",
        "until Saturday 10 January 2099, 23:59",
        "loses 10% of its mark",
        "4 tries at each problem",
        "Your best try counts",
        "2 more days, 1 more try",
    ):
        assert words in html
    assert "يومان إضافيان" in client.get(url(homework), headers={"Accept-Language": "ar"}).text


def test_work_that_is_not_the_students_is_not_found(client, course, student):
    other = Course.objects.create(title="Other")
    own, foreign = assign(course), assign(other)
    for hidden in (foreign, assign(course, opens_at=timezone.now() + HOUR)):
        item = f"problems/{hidden.items.get().pk}/"
        for path in (url(hidden), url(hidden) + item, url(own) + item, url(hidden) + "time/"):
            assert client.get(path).status_code == 404
        assert client.post(url(hidden)).status_code == 404
    assert client.get(url(other)).status_code == 404


def test_queries_do_not_grow_with_the_work(client, course, student):
    def counts(slugs, tries):
        homework = assign(course, slugs=slugs)
        for index in range(len(slugs)):
            attempt = attempt_of(homework, student, index)
            for _ in range(tries):
                hand_in(attempt, wrong(attempt))
        found = []
        for path in ("/", url(course), url(homework), url(attempt)):
            with CaptureQueriesContext(connection) as queries:
                assert client.get(path).status_code == 200
            found.append(len(queries))
        return found

    assert counts(TWO[:1], 1) == counts(TWO, 2)


def test_nothing_of_an_exam_is_seen_before_it_is_started(client, course, student):
    exam = assign(course, "exam")
    set_to_class(exam, "en")
    attempt = student.attempts.get()
    title = attempt.version.problem.title["en"]
    problem = f"{url(exam)}problems/{attempt.item_id}/"
    for html in [*everything(client, attempt)[1:], client.get(problem).text]:
        assert title not in html
        assert "statement" not in html
        assert "answer-" not in html
    assert 'value="7.5"' in post(client, attempt, wrong(attempt, "7.5"))
    assert not attempt.submissions.exists()
    assert not Sitting.objects.exists()

    assert title in client.post(url(exam), follow=True).text
    started = Sitting.objects.get().started_at
    client.post(url(exam))
    assert Sitting.objects.get().started_at == started
    assert client.get(problem).url == url(attempt)


def test_hidden_marks_reach_no_page_until_the_close(client, exam, student, instructor):
    attempt = attempt_of(exam, student)
    html = post(client, attempt, right_answers(attempt))
    assert 'data-state="saved"' in html
    assert "http-equiv" not in html
    mark_submissions(str(attempt.submissions.get().pk))
    override(exam.items.last(), student, 0.25, "<b>Neat</b> sketch", instructor)
    signs = ("100%", "Correct", "Your grade", "Neat", 'class="solution"')
    hidden = "".join(everything(client, attempt))
    assert [sign for sign in (*signs, "Mastered", "Best score") if sign in hidden] == []

    Assignment.objects.update(due_at=timezone.now() - HOUR)
    shown = "".join(everything(client, attempt))
    assert [sign for sign in signs if sign not in shown] == []
    assert "12.5 out of 20" in shown
    assert "&lt;b&gt;Neat" in shown


def test_the_last_try_closes_the_boxes_and_a_further_one_is_kept(client, course, student):
    attempt = attempt_of(assign(course, tries=2), student)
    hand_in(attempt, wrong(attempt, "٠٫٠٠١"))
    html = client.get(url(attempt)).text
    assert "Tries left: 1" in html
    assert "readonly" not in html
    assert "New numbers" not in html
    assert client.post(f"{url(attempt)}new/").status_code == 404
    assert "readonly" in post(client, attempt, wrong(attempt, "0.002"))
    html = post(client, attempt, wrong(attempt, "0.003"))
    assert "No tries are left" in html
    assert "was not submitted" in html
    assert 'value="0.003"' in html
    assert list(dict.fromkeys(re.findall(r'"typed" dir="ltr">(.*?)<', html))) == ["0.002", "٠٫٠٠١"]


def test_lateness_is_said_before_and_after(client, course, student):
    now = timezone.now()
    attempt = attempt_of(assign(course, opens_at=now - 9 * DAY, due_at=now - 30 * HOUR), student)
    assert "submitted now is 2 days late, which costs 20%" in client.get(url(attempt)).text
    hand_in(attempt, right_answers(attempt))
    html = client.get(url(attempt)).text
    assert "Your last submission was 2 days late" in html
    assert "8 out of 10" in html
    assert "solution is below" not in html


def test_the_server_says_how_long_is_left(client, exam, student, monkeypatch):
    attempt, started = attempt_of(exam, student), Sitting.objects.get().started_at
    monkeypatch.setattr(timezone, "now", lambda: started + timedelta(minutes=10))
    assert 'data-left="3000"' in client.get(url(attempt), headers={"Accept-Language": "ar"}).text
    monkeypatch.setattr(timezone, "now", lambda: started + 2 * HOUR)
    assert client.get(f"{url(exam)}time/").json()["left"] == 0
    assert "is over" in post(client, attempt, wrong(attempt))
    assert not attempt.submissions.exists()


def test_moving_to_another_problem_keeps_the_boxes_unsent(client, exam, student):
    attempt, second = attempt_of(exam, student), exam.items.last()
    html = post(client, attempt, wrong(attempt, "4.2"), go=second.pk)
    assert second.version.problem.title["en"] in html
    html = client.get(url(attempt)).text
    assert 'value="4.2"' in html
    assert '<p id="not-yet" class="notice">What is in the boxes has not been' in html


def test_no_other_attempt_gives_an_exams_solution_away(client, course, student):
    version = Template.objects.get(slug="series-tanks").current
    solved, tried = (start_attempt(student, version, "en") for _ in range(2))
    hand_in(solved, right_answers(solved))
    hand_in(tried, wrong(tried))
    old = attempt_of(assign(course, due_at=timezone.now() - HOUR, late_days=0), student)
    begin(assign(course, "exam"), student, timezone.now())
    for attempt in (solved, tried, old):
        html = post(client, attempt, {}, reveal=1)
        assert 'class="solution"' not in html
        assert "while you are sitting an exam" in html
    assert not progress_of(Attempt.objects.get(pk=tried.pk)).revealed
    assert "Practice is not marked" in post(client, tried, right_answers(tried))
    assert tried.submissions.count() == 1
    Sitting.objects.update(started_at=timezone.now() - 2 * HOUR)
    assert not hand_in(solved, right_answers(solved)).counts
    for attempt in (solved, old):
        assert 'class="solution"' in client.get(url(attempt)).text


def test_an_unlisted_problem_is_open_to_its_author_alone(client, student, instructor):
    path = "/problems/series-tanks/"
    attempt = client.get(path).url
    Template.objects.filter(slug="series-tanks").update(listed=False, owner=instructor)
    assert path not in client.get("/").text
    assert "New numbers" not in client.get(attempt).text
    assert client.post(f"{attempt}new/").status_code == 404
    for hidden in (path, thumbnail_url(Template.objects.get(slug="series-tanks").current)):
        assert client.get(hidden).status_code == 404
    client.force_login(instructor)
    assert "New numbers" in client.get(path, follow=True).text


def test_a_students_total_is_the_gradebooks(client, course, student, instructor):
    homework = assign(course, slugs=(*TWO, "darcy-loss"))
    homework.items.update(points=10)
    for item in homework.items.all():
        override(item, student, 1 / 3, "On paper", instructor)
    assert by_assignment([homework], class_list(course)).rows[0].total == 9.99
    assert "9.99 out of 30" in client.get(url(course)).text

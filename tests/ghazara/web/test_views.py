"""The students' pages over HTTP, with marking run by hand so that each state can be seen."""

import re
import uuid
from html import unescape

import pytest
from django.contrib.auth.models import User
from django.template.loader import render_to_string
from django.test import Client
from django.utils import translation

from exercises import library as built_in
from exercises.authoring.publication import freeze
from exercises.models import Attempt, Template
from ghazara.web.mastery import percent
from grading.models import Submission
from grading.submissions.progress import progress_of
from grading.submissions.tasks import mark_submissions
from hydraulics.problems.notation import number_parts
from hydraulics.units import unit

PASSWORD = "a long enough password"
NO_WORKING = dict.fromkeys(["K1", "K2", "K3", "K4", "Ke", "hf1", "hf2"], "")


@pytest.fixture(autouse=True)
def _published_without_drafts(db):
    """Students never see a draft, and writing them all for each test is slow."""
    for slug in built_in.slugs():
        freeze(Template.objects.create(slug=slug), built_in.load(slug), None)


@pytest.fixture(autouse=True)
def _quick_passwords_and_english(settings):
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
    with translation.override("en"):
        yield


@pytest.fixture
def student(client):
    user = User.objects.create_user("layla", password=PASSWORD)
    client.force_login(user)
    return user


def start(client, slug):
    return Attempt.objects.get(pk=client.get(f"/problems/{slug}/").url.split("/")[2])


@pytest.fixture
def attempt(client, student):
    return start(client, "branching-pipes")


def url(attempt):
    return f"/attempts/{attempt.pk}/"


def post(client, attempt, answers, **buttons):
    boxes = {f"answer-{name}": text for name, text in answers.items()}
    return client.post(url(attempt), boxes | buttons, follow=True).text


def marked(client, attempt, answers):
    post(client, attempt, answers)
    mark_submissions(str(attempt.submissions.last().pk))
    return client.get(url(attempt)).text


def right(attempt):
    return {
        step.name: f"{attempt.variant.reference[step.name] / unit(step.unit).factor:.5f}"
        for step in attempt.version.problem.asked
    }


def boxes(html):
    found = re.findall(r'name="answer-(\w+)" type="text" dir="ltr" value="([^"]*)"', html)
    return {name: unescape(text) for name, text in found}


def verdicts(html):
    return dict(re.findall(r'id="remark-(\w+)"[^>]*>\s*<div [^>]*data-verdict="(\w+)"', html))


def test_pages_need_a_login(attempt):
    for path in ("/", "/problems/series-tanks/", url(attempt), f"{url(attempt)}new/"):
        assert Client().get(path).url == f"/login/?next={path}"


def test_logging_in_and_out(client, student):
    assert client.get("/logout/").status_code == 200
    assert client.get("/").status_code == 200
    client.post("/logout/")
    assert client.get("/").status_code == 302
    refused = client.post("/login/", {"username": "layla", "password": "no"}).text
    assert "do not match" in refused
    assert 'value="layla"' in refused
    assert client.post("/login/", {"username": "layla", "password": PASSWORD}).url == "/"


def test_switching_language_on_the_login_page_keeps_the_name_and_the_way_on(client):
    form = {"username": "layla", "password": "secret", "language": "ar", "next": "/problems/x/"}
    html = client.post("/login/", form).text
    assert 'dir="rtl"' in html
    assert 'value="layla"' in html
    assert 'value="/problems/x/"' in html
    assert "secret" not in html
    assert 'dir="rtl"' in client.get("/login/").text


def test_only_staff_see_the_admin_link(client, student):
    assert 'href="/admin/"' not in client.get("/").text
    User.objects.update(is_staff=True)
    assert 'href="/admin/"' in client.get("/").text


def test_an_attempt_is_its_own_students_alone(client, attempt):
    client.force_login(User.objects.create_superuser("other"))
    assert client.get(url(attempt)).status_code == 404
    assert client.post(url(attempt), {"answer-Q1": "1"}).status_code == 404
    assert client.post(f"{url(attempt)}new/").status_code == 404
    assert not Submission.objects.exists()


def test_numbers_change_only_when_asked(client, attempt):
    assert start(client, "branching-pipes") == attempt
    assert client.get(f"{url(attempt)}new/").url == url(attempt)
    new_url = client.post(f"{url(attempt)}new/").url
    newer = start(client, "branching-pipes")
    assert new_url == url(newer)
    assert newer.given != attempt.given
    assert client.post(f"{url(attempt)}new/").url == new_url  # a double click


def test_the_list_follows_the_students_progress(client, student):
    assert client.get("/").text.count("Not started") == len(built_in.slugs())
    attempt = start(client, "branching-pipes")
    assert "Started" in client.get("/").text
    marked(client, attempt, {"Q1": right(attempt)["Q1"]})
    assert "33%" in client.get("/").text
    marked(client, attempt, right(attempt))
    client.post(f"{url(attempt)}new/")
    assert "Mastered" in client.get("/").text


def test_nearly_full_marks_are_not_shown_as_full():
    assert [percent(score) for score in (0, 2 / 3, 0.999, 1)] == [0, 67, 99, 100]


def test_a_waiting_page_refreshes_itself_and_then_offers_a_button(client, attempt):
    assert 'http-equiv="refresh"' in post(client, attempt, {"Q1": "9"})
    tired = client.get(f"{url(attempt)}?look=10").text
    assert 'http-equiv="refresh"' not in tired
    assert "Look for the marks" in tired
    assert 'http-equiv="refresh"' not in marked(client, attempt, {"Q1": "9"})


def test_each_verdict_stands_beside_its_box(client, attempt):
    html = marked(client, attempt, {"Q1": right(attempt)["Q1"], "Q2": "999"})
    assert verdicts(html) == {"Q1": "correct", "Q2": "wrong", "Q3": "blank"}


def test_the_same_answers_twice_running_cost_one_try(client, attempt):
    for text, tries in [("9", 1), ("9", 1), ("8", 2), ("9", 3)]:
        post(client, attempt, {"Q1": text})
        assert progress_of(attempt).tries_used == tries


def test_a_submission_that_failed_can_be_sent_again(client, attempt):
    post(client, attempt, {"Q1": "9"})
    Submission.objects.update(status="failed")
    assert "could not be marked" in client.get(url(attempt)).text
    post(client, attempt, {"Q1": "9"})
    assert attempt.submissions.last().status == "queued"


@pytest.mark.parametrize("text", ["much", '"><b>1</b>', "3 kg", "9" * 5000, "1\x002"], ids=len)
def test_an_unreadable_answer_is_turned_back_whole(client, attempt, text):
    typed = {"Q1": "٠٫١٥", "Q2": text, "Q3": ""}
    html = post(client, attempt, typed)
    assert boxes(html) == NO_WORKING | typed
    assert verdicts(html) == {"Q2": "unreadable"}
    assert "<b>" not in html
    assert not Submission.objects.exists()


def test_blank_boxes_are_no_submission(client, attempt):
    assert "Type at least one answer" in post(client, attempt, {"Q1": " ", "nonsense": "1"})
    assert not Submission.objects.exists()


def test_one_tap_settles_an_ambiguous_answer(client, attempt):
    typed = {"Q1": "1,500", "Q2": "2", "Q3": ""}
    choices = re.findall(r'name="choice" value="([^"]+)"', post(client, attempt, typed))
    assert len(choices) == 2
    post(client, attempt, typed, choice=choices[0])
    assert attempt.submissions.get().answers == typed | {"Q1": choices[0].removeprefix("Q1:")}


def test_switching_language_keeps_boxes_marks_and_messages(client, attempt):
    marked(client, attempt, {"Q1": "999", "Q2": "998"})
    post(client, attempt, {"Q1": "999", "Q2": "998", "Q3": "much"})
    typed = {"Q1": "999", "Q2": "0.1", "Q3": "much"}
    html = post(client, attempt, typed, language="ar")
    assert '<html lang="ar" dir="rtl">' in html
    assert boxes(html) == NO_WORKING | typed
    assert verdicts(html) == {"Q1": "wrong", "Q3": "unreadable"}
    assert "إجابة غير صحيحة" in html
    assert attempt.submissions.count() == 1


@pytest.mark.parametrize("slug", built_in.slugs())
@pytest.mark.slow
def test_an_arabic_page_has_no_english_and_no_decimal_commas(client, student, slug):
    client.cookies["django_language"] = "ar"
    attempt = start(client, slug)
    html = marked(client, attempt, right(attempt))
    assert 'class="solution"' in html
    words = re.sub(r"<(math|sub|svg)\b.*?</\1>|<[^>]+>", " ", html, flags=re.DOTALL)
    assert not re.search(r"[A-Za-z]{3,} [a-z]{3,}|\d,\d", words)


@pytest.mark.parametrize("slug", built_in.slugs())
@pytest.mark.slow
def test_no_reference_is_sent_before_the_solution_is_due(client, student, slug):
    attempt = start(client, slug)
    asked = attempt.version.problem.asked
    wrong = {step.name: "98765" for step in asked}
    before = [
        client.get(url(attempt)).text,
        post(client, attempt, {}, reveal="1"),
        post(client, attempt, wrong),
        post(client, attempt, wrong, reveal="1"),
        marked(client, attempt, wrong),
        client.get(url(attempt), headers={"X-Requested-With": "fetch"}).text,
    ]
    after = post(client, attempt, wrong, reveal="1")
    values = [attempt.variant.reference[step.name] / unit(step.unit).factor for step in asked]
    shown = {number_parts(abs(value), 4)[0] for value in values}  # MathML parts a power of ten off
    assert all(number in after for number in shown)
    # A short number, such as 0.5, may be in the statement by chance; so may a coordinate.
    telling = {number for number in shown if len(number.replace(".", "").lstrip("0")) > 3}
    for html in before:
        numbers = re.findall(r"\d+\.\d+", re.sub(r"<(?!input|button)[^>]+>", " ", html))
        assert not telling & set(numbers)
        assert not any(f"{abs(value):.9f}"[:-1] in html for value in values if value % 0.001)
        assert 'class="solution"' not in html


def test_answers_after_the_solution_earn_nothing(client, attempt):
    assert "Show the solution" not in client.get(url(attempt)).text
    assert "Show the solution" in marked(client, attempt, {"Q1": "999"})
    post(client, attempt, {"Q1": "999"}, reveal="1")
    assert "For practice only" in marked(client, attempt, right(attempt))
    assert "Mastered" not in client.get("/").text


def test_answers_outlive_an_expired_login(client, attempt):
    client.logout()
    typed = {"Q1": "0.15", "Q2": "much", "Q3": ""}
    assert "are kept" in post(client, attempt, typed)
    form = {"username": "layla", "password": PASSWORD, "next": url(attempt)}
    assert boxes(client.post("/login/", form, follow=True).text) == NO_WORKING | typed


def test_a_stale_form_gives_the_answers_back(student, attempt):
    client = Client(enforce_csrf_checks=True)
    client.force_login(student)
    refusal = client.post(url(attempt), {"answer-Q1": "0.15"})
    assert refusal.status_code == 403
    token = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', refusal.text)[1]
    html = post(client, attempt, boxes(refusal.text), csrfmiddlewaretoken=token, look="1")
    assert boxes(html)["Q1"] == "0.15"
    assert not Submission.objects.exists()


def test_what_is_not_there_is_a_translated_404(client, student):
    Template.objects.filter(slug="series-tanks").update(current=None)
    paths = ["/x/", "/problems/series-tanks/", "/problems/%00/", f"/attempts/{uuid.uuid4()}/"]
    for path in paths:
        response = client.get(path, headers={"Accept-Language": "ar"})
        assert response.status_code == 404
        assert "الصفحة غير موجودة" in response.text


@pytest.mark.parametrize("name", ["400", "403", "403_csrf", "404", "500"])
def test_error_pages_render_in_arabic_without_a_request(name):
    with translation.override("ar"):
        html = render_to_string(f"{name}.html")
    assert 'dir="rtl"' in html
    assert not re.search("[A-Za-z]", re.sub("<[^>]+>", "", html))


def test_working_finds_the_first_slip_and_carries_it(client, attempt):
    assert '<details id="working" class="optional">' in client.get(url(attempt)).text
    slipped = 2 * attempt.variant.reference["Ke"]
    flow = (attempt.given["H"] / slipped) ** 0.5
    html = marked(client, attempt, {"K1": "", "Ke": f"{slipped:.1f}", "Q1": f"{flow:.4f}"})
    assert verdicts(html) == {"Ke": "wrong", "Q1": "carried", "Q2": "blank", "Q3": "blank"}
    assert "first step that goes wrong" in html
    assert '<details id="working" class="optional" open>' in html


def test_without_javascript_the_readings_can_be_seen_before_submitting(client, attempt):
    html = post(client, attempt, {"Q1": "١٥٨ لتر/ثانية", "Ke": "1,147"}, look="1")
    assert 'Read as <bdi dir="ltr">0.158 m³/s</bdi>' in html
    assert verdicts(html) == {"Ke": "unreadable"}
    assert not attempt.submissions.exists()


def test_the_reader_answers_in_the_pages_language(client):
    def reading(**query):
        return client.get("/read/", query, headers={"Accept-Language": "ar"})

    assert reading(unit="m³/s", text="158 L/s").json()["value"] == pytest.approx(0.158)
    assert reading(unit="m", text="1,147").json()["choices"] == ["1.147", "1147"]
    assert "غزارة" in reading(unit="m³/s", text="5 m").json()["error"]
    assert reading(unit="\0", text="5").status_code == 400


def test_a_student_number_logs_in_whatever_its_digits(client):
    User.objects.create_user("0412", password=PASSWORD)
    assert client.post("/login/", {"username": "٠٤١٢", "password": PASSWORD}).url == "/"

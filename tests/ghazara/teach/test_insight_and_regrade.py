import re

import pytest
from django.urls import reverse
from django.utils.html import escape

from exercises.models import Course
from grading.models import Regrade
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers
from tests.regrades import finish, republish


@pytest.fixture
def item(course, client, instructor):
    client.force_login(instructor)
    item = assign(course).items.get()
    own = attempt_of(item.assignment, enrol(course, "one", name="<b>Ali</b>"))
    hand_in(own, right_answers(own))
    return item


def url(name, item, *rest):
    return reverse(f"teach:{name}", args=[item.assignment.course_id, item.pk, *rest])


@pytest.mark.parametrize("language", ["en", "ar"])
def test_the_charts_keep_their_decimal_points(client, item, language):
    html = client.get(url("insight", item), headers={"accept-language": language}).text
    charts = html.partition('class="insight"')[2].rpartition("</section>")[0]
    lengths = re.findall(r' (?:x|y|width|height)="([^"]*)"', charts)
    assert "100.0%" in lengths
    assert all(re.fullmatch(r"[0-9.]+%?", length) for length in lengths)


def test_a_mistake_is_given_by_its_step_and_name_and_its_feedback_is_quoted(client, course, item):
    attempt = attempt_of(item.assignment, enrol(course, "erring"))
    [(mistake, values, _)] = [
        each for each in attempt.variant.mistaken() if each[0].name == "friction-times-four"
    ]
    hand_in(attempt, {name: f"{values[name]:.6f}" for name in ("Ke", "Q")})
    chart = client.get(url("insight", item)).text.partition("Which mistakes it makes")[2]
    assert '<span class="what">Resistance of the equivalent pipe' in chart
    assert f">friction-times-four</code><q>{escape(mistake.feedback.en)}</q>" in chart


def test_a_hint_links_to_both_students_work(client, course, item):
    source = item.attempts.get()
    for number in range(9):  # some neighbours have numbers that explain the answer
        copier = attempt_of(item.assignment, enrol(course, f"copier{number}"))
        hand_in(copier, {name: f"{v:.6f}" for name, v in source.variant.reference.items()})
    response = client.get(url("insight", item))
    hint = response.context["strong"][0]
    for who in ("student", "classmate"):
        assert url("work", item, hint[who].pk) in response.text
    assert "&lt;b&gt;Ali" in response.text


def test_a_regrade_goes_from_preview_through_progress_to_history(client, item):
    address = url("regrade", item)
    assert "which is the newest" in client.get(address).text
    version = republish(item, {"Q": "2*sqrt(H/Ke)"}).version.template.current_id
    html = client.get(address).text
    assert "−10" in html
    assert "&lt;b&gt;Ali" in html
    for bad in ("", "x", "9" * 30, item.version_id):
        assert "othing was regraded" in client.post(address, {"version": bad}, follow=True).text
    assert not Regrade.objects.exists()

    unseen = client.post(address, {"version": version, "consent": "another plan"}, follow=True)
    assert "has moved on since that preview" in unseen.text
    assert not Regrade.objects.exists()

    consent = unseen.context["preview"].plan.digest
    running = client.post(address, {"version": version, "consent": consent}, follow=True)
    assert "<progress" in running.text
    assert running["Refresh"] == "2"
    finish()
    finished = client.get(address)
    assert "<bdi>teacher</bdi>: from version 1 to version 2" in finished.text
    assert "Refresh" not in finished


def test_a_refusal_gives_its_reason_and_no_button(client, item):
    html = client.get(url("regrade", republish(item, {"Q": "sqrt(-H/Ke)"}))).text
    assert "no solution" in html
    assert 'name="version"' not in html


@pytest.mark.parametrize("name", ["insight", "regrade"])
def test_a_problem_of_another_course_is_not_found(client, course, item, name):
    other = assign(Course.objects.create(title="Other")).items.get()
    assert client.get(reverse(f"teach:{name}", args=[course.pk, other.pk])).status_code == 404
    assert client.get(url(name, other)).status_code == 404

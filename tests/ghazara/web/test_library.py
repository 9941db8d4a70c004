"""The library page, its thumbnails and what it counts as mastered."""

import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from django.contrib.auth.models import User
from django.test import Client

from exercises import library as built_in
from exercises.authoring.publication import freeze, published
from exercises.courses.practice import start_attempt
from exercises.models import Template
from ghazara.web.mastery import topics
from ghazara.web.thumbnails import thumbnail_url
from grading.models import Mark
from hydraulics.problems import TOPICS

pytestmark = pytest.mark.django_db

PLAIN = "/static/web/no-figure.svg"


@pytest.fixture
def student(client):
    user = User.objects.create_user("layla")
    client.force_login(user)
    return user


def add(slug, **changes):
    problem = replace(built_in.load("series-tanks"), slug=slug, **changes)
    return freeze(Template.objects.get_or_create(slug=slug)[0], problem, None)


def earn(student, version, *scores, counts=True):
    """One submission, marked once for each score."""
    attempt = start_attempt(student, version, "en")
    submission = attempt.submissions.create(
        answers={}, version=version, received_at=attempt.started_at, counts=counts
    )
    for score in scores:
        Mark.objects.create(submission=submission, version=version, score=score, marking={})


def test_topics_follow_the_course_and_easier_problems_come_first(client, student):
    add("c", topic="pumps", level=3)
    add("b", topic="pumps", level=1)
    add("a", topic="friction", level=2)
    html = client.get("/").text
    assert re.findall(r'href="/problems/(\w+)/"', html) == ["a", "b", "c"]
    assert re.findall(r'href="/formulas/(\w+)/"', html) == ["friction", "pumps"]


def test_mastery_is_the_students_own_standing_full_marks_before_the_solution(client, student):
    earn(student, add("full"), 1)
    earn(student, add("full", level=2), 0)
    earn(student, add("nearly"), 0.999)
    earn(student, add("marked-down"), 1, 0.5)
    earn(student, add("after-the-solution"), 1, counts=False)
    earn(User.objects.create_user("other"), add("anothers", topic="pumps"), 1)
    found = topics(student, "en")
    assert [e.slug for topic in found for e in topic.entries if e.mastered] == ["full"]
    counts = re.findall(r"(\d+) of (\d+) mastered", client.get("/").text)
    assert counts == [("1", "5"), ("1", "4"), ("0", "1")]


@pytest.mark.parametrize("count", [1, 30])
def test_the_number_of_queries_is_fixed(client, student, count, django_assert_num_queries):
    for index in range(count):
        earn(student, add(f"p{index}", topic=list(TOPICS)[index % len(TOPICS)]), index % 2)
    with django_assert_num_queries(6):  # session, user, attempts, marks, versions, courses
        html = client.get("/").text
    assert html.count('loading="lazy"') == count


def test_an_empty_library_says_so(client, student):
    html = client.get("/").text
    assert "No problems have been published yet." in html
    assert "<progress" not in html


@pytest.mark.usefixtures("library")
def test_every_figure_has_a_small_lasting_thumbnail_with_no_words(client):
    drawn = [version for version in published() if version.problem.nodes]
    assert drawn
    for version in drawn:
        response = client.get(thumbnail_url(version))
        assert response["Content-Type"] == "image/svg+xml", version
        assert response["Cache-Control"] == "public, max-age=31536000, immutable"
        assert "Cookie" not in response.get("Vary", "")
        assert len(response.content) < 6000
        svg = ElementTree.fromstring(response.content)
        assert len(svg)
        assert not "".join(svg.itertext())


def test_a_thumbnail_is_the_same_for_everyone_and_moves_with_the_version(client, student):
    first = add("one")
    earn(student, first, 0)
    assert client.get(thumbnail_url(first)).content == Client().get(thumbnail_url(first)).content
    assert thumbnail_url(add("one", level=3)) in client.get("/").text
    assert thumbnail_url(first) not in client.get("/").text


def test_only_published_problems_have_thumbnails(client):
    withdrawn = add("one")
    Template.objects.update(current=None)
    for path in (thumbnail_url(withdrawn), f"/thumbnails/{10**30}.svg"):
        assert client.get(path).status_code == 404


def test_a_problem_with_no_figure_gets_the_plain_picture(client, student):
    version = add("bare", nodes=(), pipes=())
    assert f'src="{PLAIN}"' in client.get("/").text
    assert client.get(f"/thumbnails/{version.pk}.svg").url == PLAIN
    assert client.get(PLAIN).status_code == 200


@pytest.mark.parametrize("fault", ["no numbers", "unknown node"])
def test_a_problem_that_cannot_be_drawn_spoils_nothing(client, student, fault):
    sound = add("sound")
    pipes = tuple(replace(pipe, end="nowhere") for pipe in sound.problem.pipes)
    changes = {"conditions": ("H < 0",)} if fault == "no numbers" else {"pipes": pipes}
    broken = add("broken", **changes)
    assert "/problems/broken/" in client.get("/").text
    assert client.get(thumbnail_url(broken)).url == PLAIN
    assert client.get(thumbnail_url(sound)).status_code == 200

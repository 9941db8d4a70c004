"""A published picture, through every door."""

import re
from dataclasses import replace

import pytest
from django.test import Client
from django.urls import reverse

from exercises.authoring.copies import new_draft
from exercises.models import Template
from ghazara.api.keys import issue_key
from ghazara.web.thumbnails import thumbnail_url
from hydraulics.problems.picture.decoding import rewritten
from tests.courses import assign, attempt_of, enrol, hand_in
from tests.drafts import publish_draft
from tests.pictures import PICTURED, held_in, noise, opened, saved
from tests.queries import queries

PHOTO = rewritten(saved(noise(450, 350)))


@pytest.fixture
def version(course, instructor):
    return publish_draft(new_draft(replace(PICTURED, picture=PHOTO), instructor))


@pytest.fixture
def homework(course, version):
    return assign(course, slugs=["pictured"])


def client_of(user):
    client = Client()
    client.force_login(user)
    return client


def addresses(page):
    assert "base64" not in page.text
    return re.findall(r'<image href="([^"]+)"', page.text)


def test_a_students_page_links_to_it_for_that_student_alone(course, homework):
    student = enrol(course, "student")
    client, attempt = client_of(student), attempt_of(homework, student)
    page = client.get(reverse("attempt", args=[attempt.pk]))
    assert f"D = {attempt.given['D'] * 1000:.0f} mm" in page.text
    [address] = addresses(page)
    reply = client.get(address)
    assert (reply.content, reply["Content-Type"]) == (PHOTO.content, "image/webp")
    assert {"private", "immutable"} <= set(reply["Cache-Control"].split(", "))
    with queries(2):  # the session and its user
        client.get(address)
    for other in (Client(), client_of(enrol(course, "classmate"))):
        assert other.get(address).status_code == 404
    assert client.get(reverse("picture", args=["0" * 32, PHOTO])).status_code == 404


def test_the_gradebook_and_every_sheet_share_one_address_that_no_student_can_use(
    course, homework, instructor
):
    students = [enrol(course, f"student{n}") for n in range(3)]
    attempts = [attempt_of(homework, student) for student in students]
    hand_in(attempts[0], {"Q": "1"})
    client, place = client_of(instructor), [course.pk, homework.pk]
    printed = addresses(client.get(reverse("teach:sheets", args=place), {"batch": 1}))
    work = [*place, students[0].enrolments.get().pk]
    [address] = addresses(client.get(reverse("teach:work", args=work)))
    assert printed == [address] * 3
    assert client.get(address).content == PHOTO.content
    assert client_of(students[0]).get(address).status_code == 404


def test_only_a_listed_problem_has_a_thumbnail(client, course, version):
    address = thumbnail_url(version)
    assert address in client_of(enrol(course, "student")).get("/").text
    small = client.get(address).content
    assert (opened(small).format, len(small) <= 12_000) == ("WEBP", True)
    Template.objects.update(listed=False)
    for hidden in (address, address.replace(".webp", ".svg")):
        assert client.get(hidden).status_code == 404


def test_a_problem_with_no_picture_has_no_such_thumbnail(client, library):
    plain = Template.objects.get(slug="series-tanks").current_id
    assert client.get(reverse("picture-thumbnail", args=[plain])).status_code == 404


def test_the_apis_figure_stands_alone(version):
    lms = Client(headers={"Authorization": f"Bearer {issue_key('lms')}"})
    sent = {"problem": "pictured", "student": "1", "language": "en"}
    figure = lms.post("/api/v1/attempts/", sent, "application/json").json()["figure"]
    assert (held_in(figure), "Q = ?" in figure) == (PHOTO.content, True)

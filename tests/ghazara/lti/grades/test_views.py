import pytest
from django.urls import reverse

from exercises.courses.roles import make_instructor
from tests.courses import assign, enrol


@pytest.fixture
def url(course):
    return reverse("lti:deliveries", args=[course.pk])


@pytest.mark.parametrize("method", ["get", "post"])
def test_only_the_courses_instructors_get_in(client, url, student, django_user_model, method):
    visit = getattr(client, method)
    assert "login" in visit(url).url
    client.force_login(student)
    assert "login" in visit(url).url
    colleague = django_user_model.objects.create_user("colleague")
    make_instructor(colleague)
    client.force_login(colleague)
    assert visit(url).status_code == 404


def test_a_course_without_an_lms_says_so(client, url, instructor):
    client.force_login(instructor)
    assert "not linked to an LMS" in client.get(url).text


def test_it_shows_what_waits_and_why_and_retries(client, url, course, instructor, lms, give, later):
    course.enrolments.update(name="<b>Salma</b>")
    enrol(course, "walk-in")
    assign(course, title="Not linked")
    lms.faults["scores"] = [503]
    give(0.75)
    later()
    client.force_login(instructor)
    text = client.get(url, {"page": "nonsense"}).text
    shown = ["&lt;b&gt;Salma", "7.5 / 10", "maintenance", "HTTP 503", "walk-in", "Not linked"]
    assert [each for each in shown if each not in text] == []
    arabic = client.get(url, headers={"Accept-Language": "ar"}).text
    assert "متوقف للصيانة" in arabic and "7.5 / 10" in arabic

    assert client.post(url).url == url
    later()
    assert lms.given == [("s1", 7.5)]
    assert "Delivered: 1. Not delivered yet: 0." in client.get(url).text

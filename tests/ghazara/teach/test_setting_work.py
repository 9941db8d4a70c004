from dataclasses import replace
from datetime import UTC, datetime, timedelta

import pytest
from django.contrib.auth.models import Group, User
from django.urls import reverse
from django.utils import timezone

from exercises.courses.items import has_enough_variants
from exercises.courses.roles import make_instructor
from exercises.models import Assignment, Course, Template, Version
from ghazara.runtime import database
from grading.changes.extensions import extend
from grading.changes.overrides import override
from grading.models import Grade
from hydraulics.problems import draw, to_dict
from tests.courses import AUTHOR, assign, attempt_of, enrol, hand_in, right_answers
from tests.previews import as_shown, confirmed

ADD_COURSE = "/admin/exercises/course/add/"


@pytest.fixture(autouse=True)
def _logged_in(client, instructor):
    client.force_login(instructor)


def address(name, assignment):
    return reverse(f"teach:{name}", args=[assignment.course_id, assignment.pk])


@pytest.fixture(autouse=True)
def _in_cairo():
    with timezone.override("Africa/Cairo"):
        yield


def create(client, course, preset="homework", **typed):
    url = reverse("teach:assignment-add", args=[course.pk]) + f"?preset={preset}"
    data = as_shown(client, url) | {
        "title": "Week 1",
        "opens_at_day": "2030-01-01",
        "due_at_day": "2030-01-08",
        "problem-new0": Template.objects.get(slug="series-tanks").pk,
    }
    return client.post(url, data | typed)


def edit(client, assignment, **typed):
    url = address("assignment-edit", assignment)
    return client.post(url, as_shown(client, url) | typed)


def publish_again(template, problem):
    template.current = Version.objects.create(
        template=template, number=2, definition=to_dict(problem)
    )
    template.save()


def colleague(name="colleague"):
    user = User.objects.create_user(name)
    make_instructor(user)
    return user


def test_the_creator_teaches_a_new_course(client, instructor):
    other = colleague()
    reply = client.post(ADD_COURSE, {"title": "A", "time_zone": "cairo", "usernames": "colleague"})
    course = Course.objects.get()
    assert reply.url == reverse("teach:overview", args=[course.pk])
    assert (course.time_zone, set(course.instructors.all())) == (
        "Africa/Cairo",
        {instructor, other},
    )


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"usernames": ""}, "at least one instructor"),
        ({"usernames": "teacher pupil"}, "No instructor has the username"),
        ({"usernames": "nobody"}, "No instructor has the username"),
        ({"usernames": "a\0"}, "Null characters"),
        ({"time_zone": "Atlantis"}, "Choose a time zone"),
    ],
)
def test_bad_course_settings_are_refused(client, course, instructor, typed, words):
    enrol(course, "pupil")
    data = {"title": "A", "time_zone": "UTC", "usernames": "teacher"} | typed
    assert words in client.post(f"/admin/exercises/course/{course.pk}/change/", data).text
    assert list(course.instructors.all()) == [instructor]


def test_a_course_can_be_handed_over(client, course):
    other = colleague()
    data = {"title": "A", "time_zone": "UTC", "usernames": "colleague"}
    reply = client.post(f"/admin/exercises/course/{course.pk}/change/", data)
    assert (reply.url, list(course.instructors.all())) == ("/admin/", [other])


def test_another_instructor_finds_nothing_in_the_admin(client, course):
    client.force_login(colleague())
    base = "/admin/exercises/course/"
    search = "/admin/autocomplete/?app_label=exercises&model_name=assignment&field_name=course"
    ones = [f"{base}{course.pk}/{page}/" for page in ("change", "history", "delete")]
    for url in ("/admin/", base, search, *ones):
        assert course.title not in client.get(url, follow=True).text
    client.post(base, {"action": "delete_selected", "_selected_action": course.pk, "post": "yes"})
    assert Course.objects.exists()


def test_a_superuser_makes_an_instructor(admin_client):
    user = User.objects.create_user("new")
    Group.objects.get().permissions.clear()
    data = {"action": "make_instructors", "_selected_action": user.pk}
    admin_client.post("/admin/auth/user/", data)
    user = User.objects.get(pk=user.pk)
    assert user.is_staff
    assert user.has_perm("exercises.add_course")


def test_init_brings_the_permissions_up_to_date(instructor, monkeypatch):
    monkeypatch.setattr(database, "call_command", lambda *args, **options: None)
    Group.objects.get().permissions.clear()
    database.initialise()
    assert User.objects.get(pk=instructor.pk).has_perm("exercises.add_course")


def test_an_exam_is_set_on_the_course_clock(client, course):
    create(client, course, "exam", tries="٢", **{"points-new0": "٧,٥"})
    exam = Assignment.objects.get()
    assert exam.due_at == datetime(2030, 1, 8, 21, 59, tzinfo=UTC)
    assert (exam.minutes, exam.tries, exam.feedback) == (60, 2, "after_close")
    assert exam.items.get().points == 7.5


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ({"due_at_day": "2025-04-25", "due_at_time": "00:30"}, "the clocks go forward"),
        ({"due_at_day": "2025-10-30", "due_at_time": "23:30"}, "the clocks go back"),
        ({"due_at_day": "2201-01-01"}, "Give a day and a time"),
        ({"due_at_day": "1999-12-31"}, "Give a day and a time"),
        ({"due_at_day": "9999-12-31"}, "Give a day and a time"),
        ({"due_at_day": "", "due_at_time": "10:00"}, "Give a day and a time"),
        ({"due_at_day": "2029-01-01"}, "must open before"),
        ({"due_at_day": ""}, "give it a due time"),
        ({"feedback": "after_close", "solutions": "when_done"}, "before the marks"),
        ({"late_penalty": "1,5"}, "from 0 to 100"),
        ({"tries": "0"}, "from 1 to"),
        ({"points-new0": "1,000"}, "two ways"),
        ({"points-new0": "0"}, "above 0"),
        ({"problem-new0": ""}, "at least one problem"),
        ({"problem-new0": "999999"}, "valid choice"),
    ],
)
def test_bad_terms_are_refused(client, course, typed, words):
    assert words in create(client, course, **typed).text
    assert not Assignment.objects.exists()


def test_saving_again_keeps_the_version_and_the_times(client, course):
    assignment = assign(course)
    item = assignment.items.get()
    publish_again(item.version.template, item.version.problem)
    assert edit(client, assignment, title="Renamed").status_code == 302
    saved = Assignment.objects.get()
    assert (saved.title, saved.due_at) == ("Renamed", assignment.due_at)
    assert saved.items.get().version == item.version
    regrade = reverse("teach:regrade", args=[course.pk, item.pk])
    assert regrade in client.get(address("assignment", assignment)).text


def test_problems_are_added_ordered_and_removed(client, course):
    assignment = assign(course)
    first, other = assignment.items.get(), Template.objects.exclude(slug="series-tanks").first()
    twice = edit(client, assignment, **{"problem-new0": first.version.template_id})
    assert "already in the list" in twice.text
    edit(client, assignment, **{"problem-new0": other.pk, f"position-{first.pk}": "9"})
    assert [item.version for item in assignment.items.all()] == [other.current, first.version]
    edit(client, assignment, **{f"problem-{first.pk}": ""})
    assert assignment.items.get().version == other.current


@pytest.mark.parametrize("work", ["attempt", "override"])
def test_nothing_with_students_work_goes(client, course, instructor, work):
    assignment, student = assign(course), enrol(course, "pupil")
    item = assignment.items.get()
    if work == "attempt":
        attempt_of(assignment, student)
    else:
        override(item, student, 1, "Oral", instructor)
    for problem in ("", Template.objects.exclude(slug="series-tanks").first().pk):
        reply = edit(client, assignment, **{f"problem-{item.pk}": problem})
        assert "must stay" in str(reply.context["items"].errors)
    assert "cannot be deleted" in client.post(address("assignment-delete", assignment)).text
    reply = client.post(f"/admin/exercises/course/{course.pk}/delete/", {"post": "yes"})
    assert "Students’ work on" in reply.text
    assert assignment.items.get() == item


def test_what_is_unused_is_deleted(client, course):
    enrol(course, "pupil")
    client.post(address("assignment-delete", assign(course)))
    assert not Assignment.objects.exists()
    assign(course)
    client.post(f"/admin/exercises/course/{course.pk}/delete/", {"post": "yes"})
    assert not Course.objects.exists()


def test_grades_follow_penalties_and_extensions(client, course):
    assignment = assign(course, due_at=timezone.now() - timedelta(hours=1))
    attempt = attempt_of(assignment, enrol(course, "pupil", name="أحمد", number="0042"))
    hand_in(attempt, right_answers(attempt))
    confirmed(client, edit(client, assignment, late_penalty="25"))
    assert Grade.objects.get().score == 0.75
    url = address("extensions", assignment)
    confirmed(client, client.post(url, {"student": "٠٠٤٢", "days": "١"}))
    assert client.post(url, {"student": "احمد", "days": "١"}).status_code == 302
    assert (Grade.objects.get().score, assignment.extensions.get().days) == (1, 2)
    confirmed(client, client.post(url, {"withdraw": assignment.extensions.get().pk}))
    assert Grade.objects.get().score == 0.75
    overview = client.get(reverse("teach:overview", args=[course.pk])).text
    assert "1 of 1" in overview
    assert "Taking late work" in overview


def test_an_extension_settles_grades_on_the_latest_terms(client, course):
    read_earlier = assign(course, due_at=timezone.now() - timedelta(hours=1))
    attempt = attempt_of(read_earlier, enrol(course, "late"))
    hand_in(attempt, right_answers(attempt))
    confirmed(client, edit(client, read_earlier, late_penalty="25"))
    extend(read_earlier, enrol(course, "other").enrolments.all(), AUTHOR, days=1)
    assert Grade.objects.get().score == 0.75


@pytest.mark.parametrize(
    ("student", "days", "words"),
    [
        ("Sam", "1", "Several students"),
        ("outsider", "1", "No student"),
        ("\N{ARABIC FATHA}", "1", "No student"),
        ("sam1", "", "how much"),
    ],
)
def test_an_unclear_extension_is_refused(client, course, student, days, words):
    enrol(Course.objects.create(title="Other"), "outsider")
    for username in ("sam1", "sam2"):
        enrol(course, username, name="Sam")
    assignment = assign(course)
    reply = client.post(address("extensions", assignment), {"student": student, "days": days})
    assert words in reply.text
    assert not assignment.extensions.exists()


@pytest.mark.parametrize("typed", ["احمد  علي", "أَحْمَد", "احمـد علی", "علي احمد"])
def test_an_extension_finds_a_name_as_the_gradebook_does(client, course, typed):
    enrol(course, "ahmad", name="أحمد علي")
    assignment = assign(course)
    client.post(address("extensions", assignment), {"student": typed, "days": "1"})
    assert assignment.extensions.get().days == 1


def test_too_few_variants_are_told_and_nothing_is_printed(client, course):
    template = Template.objects.get(slug="series-tanks")
    problem = template.current.problem
    [only] = draw(problem, 1, seed=1)
    givens = tuple(
        replace(given, formula=repr(only[given.name]), low=None, high=None, step=None, values=())
        for given in problem.givens
    )
    publish_again(template, replace(problem, givens=givens))
    assert has_enough_variants(template.current.problem, 1)
    assignment = assign(course)
    enrol(course, "one"), enrol(course, "two")
    assert "fewer variants" in client.get(address("assignment", assignment)).text
    assert "too few variants" in client.post(address("sheets", assignment), follow=True).text
    assert not assignment.items.get().attempts.exists()

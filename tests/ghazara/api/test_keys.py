import re

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from exercises.models import Attempt, Template
from ghazara.api import config, throttle
from ghazara.api.keys import recognise
from ghazara.api.models import ApiKey
from tests.courses import assign, enrol


def test_the_command_prints_the_key_alone_and_does_not_store_it(db, capsys):
    call_command("apikey", "Moodle")
    [key] = capsys.readouterr().out.splitlines()
    assert recognise(key).lms.name == "Moodle"
    assert key not in str(list(ApiKey.objects.values()))


@pytest.mark.parametrize("name", [" ", "x" * 101, "a\nb", "\udcff"])
def test_a_bad_name_is_refused(db, name):
    with pytest.raises(CommandError, match="NAME"):
        call_command("apikey", name)


@pytest.mark.parametrize("header", ["", "Bearer", "Bearer wrong", "Basic abc", "Bearer é"])
def test_every_route_needs_a_key_even_when_logged_in(lms, attempt, admin_client, header):
    submission = lms.submit(attempt, {}).json()
    for method, path in [
        (admin_client.post, "attempts/"),
        (admin_client.post, f"attempts/{attempt['id']}/submissions/"),
        (admin_client.get, f"submissions/{submission['id']}/"),
    ]:
        reply = method(f"/api/v1/{path}", headers={"Authorization": header})
        assert (reply.status_code, reply["WWW-Authenticate"]) == (401, "Bearer")


def test_revoking_in_the_admin_stops_that_key_only(caller, lms, admin_client):
    first, second = ApiKey.objects.get(), caller("Moodle")
    action = {"action": "revoke_keys", "_selected_action": first.pk}
    assert admin_client.post("/admin/api/apikey/", action, follow=True).status_code == 200
    assert (lms.start().status_code, second.start().status_code) == (401, 201)


def test_keys_of_one_name_share_students_and_attempts(caller, attempt):
    twin = caller("Moodle")
    twin.start()
    assert twin.submit(attempt, {}).status_code == 202
    assert Attempt.objects.values("student").distinct().count() == 1


def test_another_lms_sees_nothing_and_has_its_own_students(caller, lms, attempt):
    other = caller("Canvas")
    other.start()
    assert other.submit(attempt, {}).status_code == 404
    assert other.marks(lms.submit(attempt, {}).json()).status_code == 404
    assert Attempt.objects.values("student").distinct().count() == 2


def test_an_api_student_is_no_local_user_and_has_no_password(lms):
    local = User.objects.create_user("007", password="secret")
    student = Attempt.objects.get(pk=lms.start().json()["id"]).student
    assert student != local
    assert not student.has_usable_password()


def test_the_command_ties_a_key_to_a_course_that_exists(course, capsys):
    call_command("apikey", "Moodle", "--course", str(course.pk))
    assert recognise(capsys.readouterr().out.strip()).course == course
    for missing in (0, 10**30):
        with pytest.raises(CommandError, match="no course"):
            call_command("apikey", "Moodle", "--course", str(missing))


def test_the_admin_shows_a_new_key_once(course, admin_client):
    reply = admin_client.post("/admin/api/apikey/add/", {"name": "Moodle", "course": course.pk})
    [key] = re.findall(r"ghz_\w{64}", reply.text)
    assert recognise(key).course == course
    assert "no-store" in reply["Cache-Control"]
    assert key not in admin_client.get("/admin/api/apikey/").text


def test_a_key_dies_with_its_course(caller, course):
    tied = caller("Moodle", course)
    course.delete()
    assert tied.read("courses/").status_code == 401


@pytest.mark.parametrize(("name", "tied"), [("Moodle", True), ("Canvas", True), ("Canvas", False)])
def test_a_key_reaches_nothing_outside_its_courses(caller, lms, course, name, tied):
    work = lms.set_work()
    lms.put_json(f"assignments/{work['id']}/extensions/007/", {"days": 1})
    paths = [
        f"courses/{work['course']}/{rest}"
        for rest in ("", "enrolments/", "enrolments/007/", "assignments/", "grades/")
    ] + [f"assignments/{work['id']}/{rest}" for rest in ("", "extensions/", "extensions/007/")]
    for attempt in (lms.start().json(), lms.start(assignment=work["id"]).json()):
        rests = ("", "submissions/", "solution/", "links/")
        paths += [f"attempts/{attempt['id']}/{rest}" for rest in rests]
        paths.append(f"submissions/{lms.submit(attempt, {}).json()['id']}/")
    other = caller(name, course if tied else None)
    for path in paths:
        methods = ("GET", "POST", "PUT", "PATCH", "DELETE")
        assert {other.generic(m, f"/api/v1/{path}").status_code for m in methods} == {404, 405}
    assert other.listed("attempts/") == []
    assert [each["id"] for each in other.listed("courses/")] == ([course.pk] if tied else [])
    assert list(other.start(assignment=work["id"]).json()["fields"]) == ["assignment"]


def test_a_tied_key_has_no_practice_and_makes_no_course(caller, course):
    tied = caller("Moodle", course)
    for reply in (tied.start(), tied.send("courses/", {"title": "Another"})):
        assert (reply.status_code, reply.json()["code"]) == (403, "tied_key")


def test_two_systems_in_one_course_see_only_their_own_students(caller, course):
    work, first, second = assign(course), caller("Moodle", course), caller("Canvas", course)
    enrol(course, "local")
    first.send(f"courses/{course.pk}/enrolments/", {"student": "007"})
    first.put_json(f"assignments/{work.pk}/extensions/007/", {"days": 1})
    first.marked(first.start(assignment=work.pk).json(), {"Q": "9"})
    lists = ("enrolments/", "grades/")
    extensions = f"assignments/{work.pk}/extensions/"
    for path in ("attempts/", extensions, *(f"courses/{course.pk}/{rest}" for rest in lists)):
        assert (len(first.listed(path)), second.listed(path)) == (1, [])
    assert second.start(assignment=work.pk).json()["code"] == "not_enrolled"


def test_an_unlisted_problem_is_known_only_to_its_course(caller, lms, course):
    Template.objects.filter(slug="series-tanks").update(listed=False)
    assign(course)
    for key, known in ((caller("Moodle", course), True), (lms, False)):
        assert ("series-tanks" in [p["problem"] for p in key.listed("problems/")]) == known
    assert list(lms.start().json()["fields"]) == ["problem"]
    assert list(lms.set_work()["fields"]) == ["problems.0.problem"]


def test_the_rate_limit_is_for_each_key_and_minute(
    caller, lms, monkeypatch, django_assert_num_queries
):
    monkeypatch.setattr(config, "REQUESTS_A_MINUTE", 2)
    monkeypatch.setattr(throttle, "monotonic", lambda: 45.5)
    assert [lms.read("courses/").status_code for _ in range(2)] == [200, 200]
    with django_assert_num_queries(1):
        reply = lms.read("courses/")
    assert (reply.status_code, reply["Retry-After"]) == (429, "15")
    assert reply.json()["code"] == "too_many"
    assert caller("Moodle").read("courses/").status_code == 200
    monkeypatch.setattr(throttle, "monotonic", lambda: 60.5)
    assert lms.read("courses/").status_code == 200

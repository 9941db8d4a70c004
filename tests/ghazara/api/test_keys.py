import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command

from exercises.models import Attempt
from ghazara.api.keys import lms_with_key
from ghazara.api.models import ApiKey


def test_the_command_prints_the_key_alone_and_does_not_store_it(db, capsys):
    call_command("apikey", "Moodle")
    [key] = capsys.readouterr().out.splitlines()
    assert lms_with_key(key).name == "Moodle"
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

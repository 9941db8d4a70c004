"""The admin's own forms, in two tabs."""

import pytest
from django.contrib.auth.models import Group, Permission, User

from ghazara.api.keys import issue_key, revoke
from ghazara.api.models import ApiKey
from ghazara.lti.models import Platform
from tests.forms import untouched


def address(record):
    return f"/admin/{record._meta.app_label}/{record._meta.model_name}/{record.pk}/change/"


def platform():
    urls = {f"{name}_url": f"https://lms.test/{name}" for name in ("login", "token", "keys")}
    return Platform.objects.create(
        name="LMS", issuer="https://lms.test", client_id="1", deployment_ids=["a", "b"], **urls
    )


@pytest.mark.parametrize(
    ("make", "field"),
    [
        (lambda: User.objects.create_user("mona"), "first_name"),
        (lambda: Group.objects.create(name="Markers"), "name"),
        (platform, "name"),
    ],
)
def test_of_two_tabs_the_second_is_warned_and_then_saves(admin_client, make, field):
    record = make()
    first, second = (untouched(admin_client.get(address(record)), field) for _ in range(2))
    assert admin_client.post(address(record), first | {field: "First"}).status_code == 302
    page = admin_client.post(address(record), second | {field: "Second"})
    record.refresh_from_db()
    assert getattr(record, field) == "First"
    assert [value for _label, value in page.context["basis"].clashes] == ["First"]
    assert admin_client.post(address(record), untouched(page, field)).status_code == 302
    record.refresh_from_db()
    assert getattr(record, field) == "Second"


def test_a_stale_page_gives_back_no_right_that_was_taken_away(admin_client, instructor):
    instructor.user_permissions.add(Permission.objects.first())
    typed = untouched(admin_client.get(address(instructor)), "username") | {"first_name": "Mona"}
    instructor.groups.clear()
    User.objects.filter(pk=instructor.pk).update(is_active=False)
    page = admin_client.post(address(instructor), typed)
    assert "Nothing was saved" in page.text and not page.context["basis"].clashes
    admin_client.post(address(instructor), untouched(page, "username"))
    user = User.objects.get(pk=instructor.pk)
    assert (user.first_name, user.is_active, user.groups.count()) == ("Mona", False, 0)
    assert user.user_permissions.count() == 1


def test_a_login_does_not_make_the_users_page_stale(admin_client, client, instructor):
    typed = untouched(admin_client.get(address(instructor)), "username")
    client.force_login(instructor)
    assert admin_client.post(address(instructor), typed).status_code == 302


def test_saving_an_old_page_of_a_key_leaves_it_revoked(admin_client):
    issue_key("LMS")
    key = ApiKey.objects.get()
    typed = untouched(admin_client.get(address(key)), "drawn_from")
    revoke(ApiKey.objects.all())
    assert admin_client.post(address(key), typed).status_code == 302
    assert ApiKey.objects.get().revoked_at

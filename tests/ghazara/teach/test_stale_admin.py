"""The admin's own forms, in two tabs."""

from django.contrib.auth.models import User

from exercises.stale import FIELD


def test_a_stale_page_of_a_user_does_not_switch_the_account_back_on(admin_client):
    user = User.objects.create_user("mona")
    address = f"/admin/auth/user/{user.pk}/change/"
    page = admin_client.get(address)
    assert f'name="{FIELD}"' in page.text
    joined = page.context["adminform"].form["date_joined"].value()
    typed = {"username": "mona", "is_active": "on", "first_name": "Mona"}
    typed |= {"date_joined_0": f"{joined:%Y-%m-%d}", "date_joined_1": f"{joined:%H:%M:%S}"}
    User.objects.filter(pk=user.pk).update(is_active=False)
    back = admin_client.post(address, typed | {FIELD: page.context["basis"].token})
    assert "Nothing was saved" in back.text and not back.context["basis"].clashes
    assert not User.objects.get(pk=user.pk).first_name
    assert admin_client.post(address, back.context["basis"].data.dict()).status_code == 302
    user.refresh_from_db()
    assert (user.first_name, user.is_active) == ("Mona", False)

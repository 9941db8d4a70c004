import pytest
from django.contrib.auth.models import User
from django.test import Client
from django.utils import timezone

from exercises.models import Course
from ghazara.guards.passwords import WRONG_PASSWORDS
from tests.courses import enrol

JOIN = "/join/?code=AB23CD45"
TYPED = {"name": "ليلى", "number": "٠٠٢٦١", "password": "her own words", "again": "her own words"}


@pytest.fixture
def course(db):
    return Course.objects.create(title="Hydraulics", join_code="AB23CD45")


@pytest.mark.parametrize("code", ["ab23cd45", " AB٢٣ cd-۴۵\u200f"])
def test_the_code_is_read_however_it_is_typed(client, course, code):
    assert course.title in client.get("/join/", {"code": code}).text


@pytest.mark.parametrize("code", ["nope", "\0x", "%" * 5000])
def test_an_unknown_code_is_explained(client, course, code):
    assert "No course has this code" in client.get("/join/", {"code": code}).text


def test_signing_up_twice_makes_one_account_and_tells_its_username(course):
    for client in (Client(), Client()):
        assert ">00261<" in client.post(JOIN, TYPED, follow=True).text
    assert course.enrolments.get().student.check_password("her own words")
    assert User.objects.filter(is_staff=False).count() == 1


def test_signing_up_again_gives_no_more_guesses_than_logging_in(client, course):
    Client().post(JOIN, TYPED)
    for _ in range(WRONG_PASSWORDS):
        client.post(JOIN, TYPED | {"password": "a wrong guess", "again": "a wrong guess"})
    assert "already has an account" in client.post(JOIN, TYPED).text
    assert "_auth_user_id" not in client.session
    assert not client.login(username="00261", password=TYPED["password"])


@pytest.mark.parametrize(
    "bad",
    [
        {"again": "other words"},
        {"password": "short", "again": "short"},
        {"name": "\u200f"},
        {"name": "a\0"},
        {"number": "--"},
        {"number": "ﷺ" * 50},
    ],
)
def test_bad_details_make_no_account(client, course, bad):
    assert client.post(JOIN, TYPED | bad).context["form"].errors
    assert not User.objects.filter(is_staff=False).exists()


@pytest.mark.parametrize("logged_in", [False, True])
def test_a_number_on_the_roster_is_not_handed_over(client, course, logged_in):
    owner = enrol(course, "owner", number="261")
    if logged_in:
        client.force_login(User.objects.create_user("stranger"))
    before = User.objects.count()
    assert "already has an account" in client.post(JOIN, TYPED).text
    assert course.enrolments.get().student == owner
    assert User.objects.count() == before


def test_a_student_joins_once_and_cannot_undo_a_withdrawal(client, course):
    client.force_login(User.objects.create_user("layla"))
    client.post(JOIN, TYPED)
    client.post(JOIN, TYPED | {"number": "9"})
    assert course.enrolments.get().number == "00261"
    course.enrolments.update(active=False)
    assert "withdrawn" in client.post(JOIN, TYPED).text
    assert not course.enrolments.get().active


def test_a_closed_course_admits_nobody(client, course):
    course.open_to_join = False
    course.save()
    assert "closed to joining" in client.post(JOIN, TYPED).text
    assert not course.enrolments.exists()


@pytest.mark.parametrize(("old", "changed"), [("old words here", True), ("a guess", False)])
def test_changing_a_password_needs_the_old_one(client, db, old, changed):
    user = User.objects.create_user("layla", password="old words here")
    client.force_login(user)
    typed = {"old_password": old, "new_password1": "new words", "new_password2": "new words"}
    assert client.post("/password/", typed, follow=True).context["done"] is changed
    user.refresh_from_db()
    assert user.check_password("new words") is changed


LAYLA = TYPED | {"name": "ليلى الوراق", "number": "2026-0261"}
OTHER_WORDS = {"password": "some other words", "again": "some other words"}


@pytest.fixture
def layla(course):
    """She has an account, from another course."""
    first = Course.objects.create(title="Statics")
    Client().post(f"/join/?code={first.join_code}", LAYLA)
    return first.enrolments.get().student


def test_the_form_names_who_is_logged_in_and_lets_another_go_on(client, course, layla):
    client.force_login(layla)
    page = client.get(JOIN)
    assert "You are logged in as <strong><bdi>ليلى الوراق" in page.text
    assert f'name="next" value="{JOIN}"' in page.text
    assert "Choose a password" in client.post("/logout/", {"next": JOIN}, follow=True).text


def test_a_classmates_details_do_not_go_onto_the_account_unasked(client, course, layla):
    client.force_login(layla)
    omar = {"name": "Omar Nour", "number": "20260999"}
    assert 'name="sure"' in client.post(JOIN, omar).text
    assert not course.enrolments.exists()
    client.post(JOIN, omar | {"sure": "mine"})
    assert course.enrolments.get().student == layla


@pytest.mark.parametrize("name", ["ليلى الوراق", "Layla"])
def test_a_second_course_is_joined_with_the_first_account(client, course, layla, name):
    typed = LAYLA | {"name": name, "number": "٢٠٢٦٠٢٦١"}
    refused = client.post(JOIN, typed | OTHER_WORDS | {"sure": "another"})
    assert "You already have an account" in refused.text
    assert "_auth_user_id" not in client.session
    client.post(JOIN, typed)
    assert course.enrolments.get().student == layla
    assert User.objects.filter(is_staff=False).count() == 1


def test_logging_in_leads_back_to_joining(client, course, layla):
    assert "/login/?next=/join/%3Fcode%3DAB23CD45" in client.post(JOIN, LAYLA | OTHER_WORDS).text
    typed = {"username": layla.username, "password": LAYLA["password"], "next": JOIN}
    assert client.post("/login/", typed, follow=True).context["known"]["name"] == LAYLA["name"]


def test_another_student_with_the_same_number_is_asked_and_gets_their_own(client, course, layla):
    omar = LAYLA | {"name": "Omar Nour"}
    assert 'name="sure"' in client.post(JOIN, omar).text
    client.post(JOIN, omar | {"sure": "another"})
    assert course.enrolments.get().student != layla


@pytest.mark.parametrize(("address", "sent"), [(JOIN, TYPED), ("/join/", {"code": "ليلى"})])
def test_the_language_button_keeps_what_is_typed_and_joins_nothing(client, course, address, sent):
    page = client.post(address, sent | {"language": "ar"})
    assert page.cookies["django_language"].value == "ar"
    assert 'value="ليلى"' in page.text
    assert 'role="alert"' not in page.text
    assert TYPED["password"] not in page.text
    assert not course.enrolments.exists()


def test_a_typed_code_leads_to_its_course(client, course):
    assert course.title in client.post("/join/", {"code": "ab23 cd45"}, follow=True).text


def test_joining_by_the_code_is_dated(client, course):
    before = timezone.now()
    client.post(JOIN, TYPED)
    assert before <= course.enrolments.get().joined_at <= timezone.now()

import pytest
from django.contrib.auth import authenticate
from django.contrib.auth.models import User
from django.db.models import F
from django.test import Client

from exercises.enrolment.passwords import new_batch, reset_passwords
from ghazara.guards import codes
from ghazara.guards.guesses import WINDOW, wait_message
from ghazara.guards.passwords import WRONG_PASSWORDS
from ghazara.models import WrongGuess

pytestmark = pytest.mark.django_db


def log_in(username, password, url="/login/", **headers):
    return Client(headers=headers).post(url, {"username": username, "password": password})


def guess(username, times=WRONG_PASSWORDS, url="/login/"):
    for _ in range(times):
        response = log_in(username, "wrong", url)
        assert response.status_code == 200
        assert wait_message() not in response.text


def let_the_window_pass():
    WrongGuess.objects.update(made_at=F("made_at") - WINDOW)


@pytest.mark.parametrize("url", ["/login/", "/admin/login/"])
def test_wrong_passwords_hold_up_one_username_for_a_while(client, url):
    for name in ("one", "other"):
        User.objects.create_user(name, password="right", is_staff=True)
    guess("one", url=url)
    assert f"Wait {WINDOW.seconds // 60} minutes" in log_in("one", "right", url).text
    assert "انتظر 5 دقائق" in log_in("one", "right", url, accept_language="ar").text
    assert not client.login(username="one", password="right")
    assert log_in("other", "right", url).status_code == 302
    let_the_window_pass()
    assert log_in("one", "right", url).status_code == 302


def test_a_class_at_one_address_may_all_mistype():
    for number in range(3):
        User.objects.create_user(f"s{number}", password="right")
        guess(f"s{number}", WRONG_PASSWORDS - 1)
        assert log_in(f"s{number}", "right").status_code == 302


def test_an_unknown_username_is_refused_alike_in_either_digits_and_is_not_stored():
    guess("s2024")
    refusal = log_in("s٢٠٢٤", "wrong")
    assert (refusal.status_code, refusal["Retry-After"]) == (429, "300")
    assert not WrongGuess.objects.filter(subject__contains="s2024").exists()
    let_the_window_pass()
    guess("another", 1)
    assert WrongGuess.objects.count() == 1


def test_a_reset_by_the_instructor_lifts_the_wait(course):
    enrolment = course.enrolments.create(student=User.objects.create_user("s", password="lost"))
    guess("s")
    [slip] = reset_passwords([enrolment], new_batch())
    assert log_in("s", slip.password).status_code == 302


def test_a_good_login_costs_one_query_beside_finding_the_user(django_assert_num_queries):
    user = User.objects.create_user("s", password="right")
    guess("s", 1)
    with django_assert_num_queries(2):
        assert authenticate(username="s", password="right") == user


def test_an_inactive_account_stays_out():
    User.objects.create_user("s", password="right", is_active=False)
    assert authenticate(username="s", password="right") is None


def test_wrong_join_codes_hold_up_that_browser_and_not_the_class(client, course):
    right = {"code": course.join_code}
    for number in range(codes.WRONG_CODES_A_BROWSER):
        assert client.get("/join/", {"code": f"{course.join_code}{number}"}).status_code == 200
    assert client.get("/join/", right).status_code == 429
    assert all(course.title in Client().get("/join/", right).text for _ in range(25))
    let_the_window_pass()
    assert course.title in client.get("/join/", right).text


def test_dropping_cookies_does_not_give_endless_join_codes(monkeypatch):
    monkeypatch.setattr(codes, "WRONG_CODES_A_LETTER", 3)
    typed = ("A1", "a2", "-A3", "A4", "B1")
    statuses = [Client().get("/join/", {"code": code}).status_code for code in typed]
    assert statuses == [200, 200, 200, 429, 200]

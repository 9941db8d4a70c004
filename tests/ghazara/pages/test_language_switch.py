"""The language button in a real browser, on each kind of page."""

import pytest
from django.contrib.auth.models import User

from tests.ghazara.test_story import log_in, press

ROSTER = "Name,Student number\nZeina Omar,7001\n"


@pytest.fixture
def teacher(page, site):
    log_in(page, f"{site.url}/admin/login/", *site.instructor)
    return page


def switch(page, language):
    with page.expect_navigation():
        page.click(".masthead .switch")
    assert page.get_attribute("html", "lang") == language


def test_an_import_survives_a_change_of_language_at_every_step(teacher, site):
    teacher.goto(f"{site.url}/courses/1/students/import/")
    teacher.fill("#id_text", ROSTER)
    switch(teacher, "ar")
    assert teacher.input_value("#id_text") == ROSTER
    switch(teacher, "en")
    press(teacher, "Check the roster")
    switch(teacher, "ar")
    switch(teacher, "en")
    press(teacher, "Confirm the import")
    slip = teacher.locator(".login-slip code").all_inner_texts()
    switch(teacher, "ar")
    assert len(slip) == 2
    assert teacher.locator(".login-slip code").all_inner_texts() == slip


def test_enter_saves_and_does_not_change_the_language(teacher, site):
    teacher.goto(f"{site.url}/courses/1/students/add/")
    teacher.fill("#id_name", "Badr Saleh")
    with teacher.expect_navigation():
        teacher.press("#id_name", "Enter")
    assert "Login slips" in teacher.title()


def test_any_other_form_is_carried_across(teacher, site):
    teacher.goto(f"{site.url}/admin/exercises/course/add/")
    teacher.fill("#id_title", "Half typed")
    teacher.fill("#id_time_zone", "Asia/Amman")
    switch(teacher, "ar")
    assert teacher.input_value("#id_title") == "Half typed"
    assert teacher.input_value("#id_time_zone") == "Asia/Amman"
    teacher.goto(teacher.url)
    assert teacher.input_value("#id_title") == ""


def test_ticks_are_carried_across(teacher, site):
    teacher.goto(f"{site.url}/courses/1/students/")
    teacher.locator("[name=chosen]").last.check()
    switch(teacher, "ar")
    assert teacher.locator("[name=chosen]").last.is_checked()
    assert teacher.locator("[name=chosen]:checked").count() == 1


def test_an_answer_to_a_post_that_cannot_be_shown_again_has_no_button(client, db):
    client.force_login(User.objects.create_superuser("operator"))
    assert 'name="language"' in client.get("/admin/api/apikey/add/").text
    assert 'name="language"' not in client.post("/admin/api/apikey/add/", {"name": "LMS"}).text

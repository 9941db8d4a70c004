"""A timed exam in Chromium, on a phone whose date is wrong."""

from contextlib import ExitStack, closing

import pytest

from tests.processes import eventually

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

SET_EXAM = """
from django.contrib.auth.models import User
from exercises.models import Course
from tests.courses import assign
course = Course.objects.create(title="Timed")
course.enrolments.create(student=User.objects.get(username={username!r}), name="Layla")
assign(course, "exam", title="Quiz")
"""
TEACH = "course.instructors.add(User.objects.get(username={username!r}))"
CLOSE_EXAM = """
from exercises.models import Assignment
from grading.changes.extensions import withdraw_extension
from tests.courses import AUTHOR
exam = Assignment.objects.get(title="Quiz")
withdraw_extension(exam, exam.course.enrolments.get(), AUTHOR)
"""
END_EXAM = """
from datetime import timedelta
from django.db.models import F
from exercises.models import Sitting
Sitting.objects.update(started_at=F("started_at") - timedelta(hours=2))
"""


def test_the_countdown_follows_the_server_and_loses_nothing(installation, page):
    def shell(code):
        done = installation.run("shell", "-c", code)
        assert done.returncode == 0, done.stderr

    site = installation.demo()
    shell(SET_EXAM.format(username=site.student[0]))
    page.clock.set_system_time("2001-01-01")
    page.goto(site.url)
    page.fill("#id_username", site.student[0])
    page.fill("#id_password", site.student[1])
    page.press("#id_password", "Enter")
    page.get_by_role("link", name="Quiz", exact=True).click()
    page.click(".begin button")
    expect(page.locator("[role=timer]")).to_contain_text("0:5")

    box = page.locator("#answers > .rows input").first
    box.fill("0.1")
    box.press("Enter")
    expect(page.locator("#outcome")).to_contain_text("is saved")
    warning = page.get_by_text("has not been submitted yet")
    expect(warning).to_be_hidden()
    box.fill("0.2")
    expect(warning).to_be_visible()
    page.reload()
    expect(box).to_have_value("0.2")
    expect(warning).to_be_visible()
    box.fill("0.1")
    expect(warning).to_be_hidden()
    box.fill("0.2")
    shell(END_EXAM)
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    expect(page.locator("#clock")).to_contain_text("The time is up.")
    expect(page.locator("#limits")).to_contain_text("earlier submissions stand")
    expect(box).not_to_be_editable()
    expect(page.locator(".history .typed")).to_have_text(["0.1"])
    page.reload()
    expect(box).to_have_value("0.2")


def test_a_dead_phone_loses_nothing_and_added_minutes_open_the_boxes(installation, browser):
    def shell(code):
        done = installation.run("shell", "-c", code)
        assert done.returncode == 0, done.stderr

    def device(address, login):
        page = devices.enter_context(closing(browser.new_context())).new_page()
        page.goto(address)
        page.fill("#id_username", login[0])
        page.fill("#id_password", login[1])
        page.press("#id_password", "Enter")
        return page

    site = installation.demo()
    shell(SET_EXAM.format(username=site.student[0]) + TEACH.format(username=site.instructor[0]))
    with ExitStack() as devices:
        phone = device(site.url, site.student)
        phone.get_by_role("link", name="Quiz", exact=True).click()
        exam = phone.url.rstrip("/").split("/")[-1]
        hall = device(f"{site.url}/courses/2/assignments/{exam}/invigilate/", site.instructor)
        expect(hall.locator("#seats")).to_contain_text("Has not started")
        hall.check("#seats input")
        phone.click(".begin button")
        expect(phone.locator("[role=timer]")).to_be_visible()
        phone.wait_for_load_state()
        phone.context.set_offline(True)
        phone.fill("#answer-Q", "0.123")
        expect(phone.locator("#saving")).to_contain_text("cannot be reached")
        phone.context.set_offline(False)
        expect(phone.locator("#saving")).to_contain_text("is saved")
        expect(hall.locator("#seats")).to_contain_text("Sitting now")

        laptop = device(phone.url, site.student)
        phone.context.close()
        box = laptop.locator("#answer-Q")
        expect(box).to_have_value("0.123")
        shell(END_EXAM)
        laptop.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
        expect(box).not_to_be_editable()

        hall.fill("#id_minutes", "10")
        hall.press("#id_minutes", "Enter")
        expect(hall.get_by_text("Students who got them: 1.")).to_be_visible()
        expect(box).to_be_editable()
        expect(laptop.locator("[role=timer]")).to_contain_text("0:09")
        expect(box).to_have_value("0.123")

        shell(CLOSE_EXAM)
        eventually(lambda: laptop.reload() and "Handed in for you" in laptop.content())
        expect(laptop.locator(".history .typed")).to_have_text(["0.123"])

"""A timed exam in Chromium, on a phone whose date is wrong."""

import pytest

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
END_EXAM = """
from datetime import timedelta
from django.db.models import F
from exercises.models import Sitting
Sitting.objects.update(started_at=F("started_at") - timedelta(hours=1))
"""


def test_the_countdown_follows_the_server_and_loses_nothing(installation, page):
    def shell(code):
        done = installation.run("shell", "-c", code)
        assert done.returncode == 0, done.stderr

    site = installation.start("demo", "--port", "0")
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

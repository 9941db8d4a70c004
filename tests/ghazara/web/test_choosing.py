"""A choice's buttons, in Chromium."""

from contextlib import closing
from dataclasses import replace

import pytest

from hydraulics.problems import dump
from hydraulics.text import Text
from tests.ghazara.web.test_accessibility import serious_violations
from tests.problems import FLUME

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

SET_WORK = """
from django.contrib.auth.models import User
from exercises.authoring.copies import new_draft
from hydraulics.problems import read_file
from tests.courses import assign, attempt_of
from tests.drafts import publish_draft

student, teacher = (User.objects.get(username=name) for name in {names!r})
publish_draft(new_draft(read_file("flume.yaml"), teacher))
attempt = attempt_of(assign(teacher.courses.first(), slugs=["flume"], tries=2), student)
print(attempt.pk, attempt.variant.right_answers["regime"])
"""
TABLE = "| " + " | ".join(["{q}", "{y}"] * 4) + " |\n- {q}"


def test_a_choice_is_kept_saved_marked_and_closed(installation, browser):
    site = installation.demo()
    problem = replace(FLUME, statement=Text(TABLE, TABLE))
    (installation.folder / "flume.yaml").write_text(dump(problem), encoding="utf-8")
    names = site.student[0], site.instructor[0]
    done = installation.run("shell", "-c", SET_WORK.format(names=names))
    assert done.returncode == 0, done.stderr
    attempt, right = done.stdout.split()[-2:]
    wrong, complaints = {"tranquil": "rapid", "rapid": "tranquil"}[right], []

    def opened(context):
        page = context.new_page()
        page.on("pageerror", lambda error: complaints.append(error))
        page.goto(f"{site.url}/attempts/{attempt}/")
        page.fill("#id_username", site.student[0])
        page.fill("#id_password", site.student[1])
        with page.expect_navigation():
            page.click(".login button")
        return page

    def option(page, name):
        return page.locator(f".options [type=radio][value='{name}']")

    phone = {"locale": "ar", "viewport": {"width": 360, "height": 740}}
    with closing(browser.new_context(**phone)) as one, closing(browser.new_context()) as two:
        page = opened(one)
        assert page.evaluate("document.documentElement.scrollWidth") == 360
        one.route("**/save/", lambda route: route.abort())
        option(page, right).check()
        page.reload()
        expect(option(page, right)).to_be_checked()  # from this browser's own draft

        one.unroute("**/save/")
        with page.expect_response(lambda reply: wrong in (reply.request.post_data or "")):
            option(page, wrong).check()
        expect(option(opened(two), wrong)).to_be_checked()  # from the server

        page.click("#hand-in")
        remark = page.locator("#remark-regime .remark")
        expect(remark).to_have_attribute("data-verdict", "wrong")
        assert serious_violations(page) == []
        option(page, right).check()
        expect(remark).to_be_hidden()
        page.click("#hand-in")
        expect(remark).to_contain_text("0/1")
        expect(remark).to_have_attribute("data-verdict", "correct")
        expect(option(page, wrong)).to_be_disabled()
    assert complaints == []

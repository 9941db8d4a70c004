"""axe-core on each kind of page that a student meets, in Chromium."""

from contextlib import closing

import pytest

from tests.ghazara.web.test_clock import END_EXAM

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)
axe = pytest.importorskip(
    "axe_playwright_python.sync_playwright", reason="axe-playwright-python is not installed"
)

SET_WORK = """
from django.contrib.auth.models import User
from exercises.models import Course
from tests.courses import assign
student = User.objects.get(username={username!r})
for language in ("en", "ar"):
    course = Course.objects.create(title="Course " + language)
    course.enrolments.create(student=student, name="Layla")
    for preset in ("homework", "exam"):
        assign(course, preset, ("series-tanks", "branching-pipes"), title=preset + " " + language)
print(Course.objects.create(title="Open").join_code)
"""


def press(page, selector):
    with page.expect_navigation():
        page.locator(selector).first.click()


def entrance(page, site, join_code):
    page.goto(f"{site.url}/join/")
    yield "join code"
    page.locator("#id_code").fill(join_code)
    press(page, "main button.primary")
    expect(page.locator("main input[type=password]").first).to_be_visible()
    yield "join"
    page.goto(site.url)
    page.fill("#id_username", site.student[0])
    page.fill("#id_password", "not the password")
    press(page, ".login button")
    yield "login, refused"
    page.fill("#id_password", site.student[1])
    press(page, ".login button")
    yield "home and library"
    press(page, ".topic .aside")
    yield "formula sheet"
    page.goto(f"{site.url}/password/")
    for box in page.locator("main input[type=password]").all():
        box.fill("short")
    press(page, "main button.primary")
    yield "password, refused"
    assert page.goto(f"{site.url}/nowhere/").status == 404
    yield "error"


def coursework(page, site, language):
    page.goto(site.url)
    press(page, f"a:has-text('Course {language}')")
    yield "course"
    press(page, f"a:has-text('homework {language}')")
    yield "assignment"
    page.go_back()
    press(page, f"a:has-text('exam {language}')")
    yield "exam start"
    exam = page.url
    press(page, ".begin button")
    page.goto(exam)
    yield "exam running"
    press(page, ".works a")
    page.locator("#answers > .rows input").first.fill("987")
    page.click("#hand-in")
    expect(page.locator("#answers")).to_have_attribute("data-state", "saved")
    yield "exam problem, saved"


def practice(page, site, slug, checked):
    page.goto(f"{site.url}/problems/{slug}/")
    press(page, ".onward form button")
    page.locator("#working").evaluate_all("all => all.forEach((each) => (each.open = true))")
    yield from {"fresh"} & checked
    for text, state in (("1,500", "unreadable"), ("987", "graded")):
        page.locator("#answers > .rows input").first.fill(text)
        page.click("#hand-in")
        expect(page.locator("#answers")).to_have_attribute("data-state", state)
        yield from {state} & checked
    press(page, "[name=reveal]")
    expect(page.locator(".solution").first).to_be_visible()
    yield "solution"


def tour(page, site, join_code, language):
    """Brings the page to each state in turn, and names it."""
    yield from entrance(page, site, join_code)
    for slug, checked in {
        "free-discharge": {"fresh", "unreadable", "graded"},
        "hardy-cross": set(),
        "pump-operating-point": set(),
    }.items():
        yield from (f"{slug}, {state}" for state in practice(page, site, slug, checked))
    yield from coursework(page, site, language)
    page.goto(f"{site.url}/problems/free-discharge/")
    expect(page.locator("#outcome")).to_be_visible()
    expect(page.locator("#hand-in")).to_be_hidden()
    yield "practice, during the exam"


def serious_violations(page):
    report = axe.Axe().run(page).response
    return [
        f"{rule['id']} at {node['target']}: {node['failureSummary']}"
        for rule in report["violations"]
        for node in rule["nodes"]
        if node["impact"] in ("serious", "critical")
    ]


def test_no_student_page_has_a_serious_violation(installation, browser):
    site = installation.demo()
    done = installation.run("shell", "-c", SET_WORK.format(username=site.student[0]))
    assert done.returncode == 0, done.stderr
    join_code, found = done.stdout.split()[-1], []
    # A phone, where wide tables and formulas scroll, and so must be within a keyboard's reach.
    phone = {"width": 360, "height": 740}
    for language in ("en", "ar"):
        with closing(browser.new_context(locale=language, viewport=phone)) as context:
            page = context.new_page()
            for name in tour(page, site, join_code, language):
                assert page.get_attribute("html", "lang") == language, name
                found += [f"{language}, {name}: {each}" for each in serious_violations(page)]
        assert installation.run("shell", "-c", END_EXAM).returncode == 0
    assert not found, "\n".join(found)

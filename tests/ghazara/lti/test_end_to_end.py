"""A real server and Chromium, inside an LMS on another site whose LTI code is Open edX's."""

import json
import re
import shutil
from contextlib import ExitStack, closing
from math import pi

import pytest

from hydraulics.problems import dump
from tests.ghazara.lti.platform.lms import Lms
from tests.pictures import PICTURED, PUBLISH
from tests.processes import Installation, eventually

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

NAME = "ليلى حداد"
PASSWORD = "only-for-this-test"
# Chromium's own setting spares partitioned cookies. A rule for the one site spares none.
NO_THIRD_PARTY = {"cookie_controls_mode": 1}
NONE_IN_FRAMES = {
    "content_settings": {"exceptions": {"cookies": {"127.0.0.1,localhost": {"setting": 2}}}}
}


@pytest.fixture(scope="module")
def registered(browser, new_installation):
    """The LMS and our server, joined by dynamic registration."""
    with closing(Lms()) as lms, new_installation() as ours:
        ours.initialise()
        superuser = ("--noinput", "--username", "root", "--email", "root@example.edu")
        ours.run(
            "createsuperuser", *superuser, DJANGO_SUPERUSER_PASSWORD=PASSWORD
        ).check_returncode()
        server = ours.start("serve", "--port", "0")
        with closing(browser.new_context()) as context:
            page = context.new_page()
            page.goto(f"{server.url}/admin/lti/platform/invite/")
            page.fill("#id_username", "root")
            page.fill("#id_password", PASSWORD)
            with page.expect_navigation():
                page.press("#id_password", "Enter")
            with page.expect_navigation():
                page.click("#content [type=submit]")
            address = re.search(r"http://\S+invitation=[\w-]+", page.content())[0]
            page.goto(lms.registration_page(address))
            expect(page).to_have_title("org.imsglobal.lti.close")
        yield lms, server


@pytest.fixture
def lms(registered):
    lms, server = registered
    yield lms
    complaints = lms.complaints.copy()
    lms.complaints.clear()
    lms.down, lms.replayed = False, {}
    assert complaints == []
    assert "Traceback" not in server.output


@pytest.fixture
def visit(browser):
    """Opens an LMS's page in a new browser profile, and gives the frame on it."""
    with ExitStack() as stack:

        def visit(address, context=None):
            page = (context or stack.enter_context(closing(browser.new_context()))).new_page()
            page.goto(address)
            expect(page.frame_locator("iframe").locator("h1").last).to_be_visible()
            return page.frames[1]

        yield visit


@pytest.fixture
def hydraulics(lms):
    """A new course of the LMS, with an instructor and a student."""
    course = lms.new_course()
    course.enrol("teacher", "instructor", name="Samir Khalil")
    course.enrol("student", name=NAME, locale="ar-SY")
    return course


@pytest.fixture
def activity(lms, hydraulics, visit):
    """The link that the instructor makes by choosing one problem."""
    frame = visit(lms.picking_page(hydraulics.members["teacher"], hydraulics))
    frame.check("[name=problems][value=exit-loss]")
    frame.fill("[name=title]", "Week 1")
    frame.click("[name=make]")
    expect(frame.locator("h1")).to_have_text("Links added: 1")
    return lms.activities[-1]


@pytest.fixture
def open_as(lms, activity, visit):
    def open_as(sub, context=None):
        return visit(lms.activity_page(activity.course.members[sub], activity), context)

    return open_as


def click(frame, selector):
    with frame.expect_navigation():
        frame.locator(selector).first.click()


def follow(frame, name):
    with frame.expect_navigation():
        frame.get_by_role("link", name=name).first.click()


def open_problem(frame):
    click(frame, "a[href*='/problems/']")
    expect(frame.locator(".statement")).to_be_visible()


def answer(frame, factor=1):
    """Work the problem by hand from its statement. Any other factor than 1 spoils every part."""
    statement = frame.text_content(".statement")
    givens = dict(re.findall(r"([DQH])\s*=\s*([\d.]+)", statement))
    diameter, flow, depth = (float(givens[symbol]) for symbol in "DQH")
    loss = ((flow / 1000) / (pi * (diameter / 1000) ** 2 / 4)) ** 2 / (2 * 9.81)
    frame.fill("#answer-ho", f"{loss * factor:.4f} m")
    frame.fill("#answer-P", f"{9.81 * flow * loss * factor**2:.1f} W")
    frame.fill("#answer-p", f"{9.81 * depth * factor:.2f} kPa")
    frame.press("#answer-p", "Enter")
    expect(frame.get_by_role("status")).to_contain_text(
        "100%" if factor == 1 else re.compile(r"(?<!\d)0%")
    )


def test_linking_an_assignment_twice_makes_one_line_item(lms, hydraulics, activity, visit):
    frame = visit(lms.picking_page(hydraulics.members["teacher"], hydraulics))
    frame.get_by_role("button", name="Week 1").click()
    expect(frame.locator("h1")).to_have_text("Links added: 1")

    again = lms.activities[-1]
    assert again is not activity
    assert again.item["type"] == "ltiResourceLink"
    assert again.item["custom"] == activity.item["custom"]
    assert [column["label"] for column in hydraulics.line_items] == ["Week 1"]


def test_scores_reach_the_lms_through_an_outage_and_an_override(lms, hydraulics, open_as):
    def arrives(share):
        eventually(
            lambda: lms.complaints or hydraulics.share(hydraulics.members["student"]) == share
        )
        assert lms.complaints == []

    student = open_as("student")
    expect(student.locator("html")).to_have_attribute("lang", "ar")
    expect(student.locator("html")).to_have_attribute("dir", "rtl")
    open_problem(student)
    answer(student, factor=37)
    arrives(0)

    lms.down = True
    answer(student)
    teacher = open_as("teacher")
    assignment = teacher.url
    click(teacher, "a[href^='/lti/courses/']")
    follow(teacher, "Delivery of grades")
    deliveries = teacher.url

    def says_why():
        teacher.goto(deliveries)
        return teacher.locator("tr", has_text=NAME).filter(has_text="HTTP 503").count()

    eventually(says_why)
    lms.down = False
    arrives(1)

    teacher.goto(assignment)
    follow(teacher, "Grades")
    click(teacher, f".grades tr:has-text('{NAME}') a")
    teacher.fill("[name=points]", str(hydraulics.line_items[0]["scoreMaximum"] / 2))
    teacher.fill("[name=reason]", "No working shown")
    click(teacher, ".override [type=submit]")
    arrives(0.5)
    assert list(hydraulics.scores) == [(0, "student")]
    assert hydraulics.scores[0, "student"]["submission"]["submittedAt"]
    assert len(hydraulics.line_items) == 1


def test_the_roster_is_read_to_its_last_page(hydraulics, open_as):
    hydraulics.enrol("second", name="Omar Haddad", email="omar@example.edu")
    hydraulics.enrol("left", name="Rana Saleh", status="Inactive")
    hydraulics.enrol("nameless")
    teacher = open_as("teacher")
    click(teacher, "a[href^='/lti/courses/']")
    click(teacher, "[name=roster]")

    expect(teacher.locator(".messagelist")).to_contain_text("Students in the LMS: 3. Added: 3.")
    assert hydraulics.pages_read == [0, 1, 2]
    follow(teacher, "Students")
    rows = teacher.locator(".students tbody tr")
    expect(rows).to_have_count(3)
    for name in (NAME, "Omar Haddad", "nameless"):
        expect(rows.filter(has_text=name)).to_have_count(1)


@pytest.fixture
def profile(browser, tmp_path):
    """Starts Chromium with some of its own settings changed."""
    with ExitStack() as stack:

        def profile(settings):
            (tmp_path / "Default").mkdir()
            (tmp_path / "Default" / "Preferences").write_text(json.dumps({"profile": settings}))
            names = ("chromium", "chromium-browser", "google-chrome")
            kind = browser.browser_type
            path = next(filter(None, map(shutil.which, names)), kind.executable_path)
            context = kind.launch_persistent_context(tmp_path, executable_path=path)
            return stack.enter_context(closing(context))

        yield profile


def test_the_frame_works_with_third_party_cookies_blocked(open_as, profile):
    student = open_as("student", profile(NO_THIRD_PARTY))
    open_problem(student)
    answer(student)
    assert student.page.url.startswith("http://localhost:")


def test_an_authors_picture_is_shown_in_the_frame(registered, lms, hydraulics, visit, profile):
    folder = registered[1].log.parent
    (folder / "problem.yaml").write_text(dump(PICTURED), encoding="utf-8")
    Installation(folder).run("shell", "-c", PUBLISH).check_returncode()
    frame = visit(lms.picking_page(hydraulics.members["teacher"], hydraulics))
    frame.check("[name=problems][value=pictured]")
    frame.fill("[name=title]", "Week 2")
    frame.click("[name=make]")
    expect(frame.locator("h1")).to_have_text("Links added: 1")
    context, fetched = profile(NO_THIRD_PARTY), []
    context.on("response", lambda reply: "/pictures/" in reply.url and fetched.append(reply.status))
    frame = visit(lms.activity_page(hydraulics.members["student"], lms.activities[-1]), context)
    open_problem(frame)
    frame.wait_for_load_state()
    assert set(fetched) == {200}


def test_a_new_window_works_where_a_frame_keeps_no_cookie(open_as, profile):
    frame = open_as("student", profile(NONE_IN_FRAMES))
    with frame.page.expect_popup() as popup:
        frame.click("#new-window")
    window = popup.value
    expect(window.locator("h1")).to_have_text("Week 1")
    expect(window.locator("html")).to_have_attribute("lang", "ar")
    open_problem(window)
    answer(window)


def test_a_replayed_launch_is_refused_and_a_new_key_is_fetched(lms, open_as):
    first = open_as("student")
    expect(first.locator("h1")).to_have_text("Week 1")
    launch = lms.launches[-1]

    # Whole, in the browser that made it; then its token alone, under a stranger's fresh state.
    for replayed, context in (
        (launch, first.page.context),
        ({"id_token": launch["id_token"]}, None),
    ):
        lms.replayed = replayed
        refused = open_as("student", context)
        expect(refused.locator("[data-refusal]")).to_have_attribute("data-refusal", "spent")

    lms.replayed = {}
    lms.rotate_key()
    expect(open_as("student").locator("h1")).to_have_text("Week 1")

"""A lecturer's whole story in Chromium, through the pages alone."""

import re
from contextlib import closing
from datetime import UTC, datetime, timedelta
from math import pi

import openpyxl
import pytest

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

TITLE = "Power lost at an outfall"
# Both are powers, and the solver knows neither, so the audit passes the wrong one too.
FAULTY, FIXED = "rho*g*Q*H", "rho*g*Q*ho"
NAME, NUMBER = "ليلى حداد", "00417"
ROSTER = f"قائمة الطلاب\n\nالاسم;الرقم الجامعي\n{NAME};{NUMBER}\nعمر خليل;00418\n".encode("cp1256")


def follow(page, name):
    with page.expect_navigation():
        page.get_by_role("link", name=name).first.click()


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def log_in(page, address, username, password):
    page.goto(address)
    page.fill("#id_username", username)
    page.fill("#id_password", password)
    with page.expect_navigation():
        page.press("#id_password", "Enter")


def go_home(page):
    with page.expect_navigation():
        page.click(".masthead a[href='/admin/']")


def publish_with_power(page, formula, version):
    step = page.locator("#rows-steps .row", has_text="Power wasted")
    step.locator(".of-line input").fill(f"P = {formula}")
    page.get_by_role("button", name="Audit and publish").click()
    page.get_by_role("button", name="Publish", exact=True).click()
    expect(page.locator("#notices")).to_contain_text(f"Version {version} is published")


def set_homework(page):
    follow(page, "New course")
    page.fill("[name=title]", "Pipe flow")
    page.fill("[name=time_zone]", "Damascus")
    press(page, "Save")
    follow(page, "Homework")
    page.fill("[name=title]", "Week 1")
    problem = page.locator("[name=problem-new0] option", has_text=TITLE).get_attribute("value")
    page.select_option("[name=problem-new0]", problem)
    page.fill("[name=points-new0]", "30")
    page.fill("[name=due_at_day]", f"{datetime.now(UTC) + timedelta(days=7):%Y-%m-%d}")
    page.fill("[name=due_at_time]", "18:00")
    press(page, "Save the assignment")


def enrol(page):
    """Returns the address, username and password on one student's slip."""
    follow(page, "Students")
    follow(page, "Import a roster")
    page.set_input_files("#id_file", {"name": "a.csv", "mimeType": "text/csv", "buffer": ROSTER})
    press(page, "Check the roster")
    expect(page.locator(".students tbody tr")).to_have_count(2)
    press(page, "Confirm the import")
    page.emulate_media(media="print")
    slip = page.locator(".login-slip", has_text=NAME)
    expect(slip).to_be_visible()
    printed = slip.locator("dd").all_inner_texts()
    page.emulate_media(media="screen")
    return printed


def answer_by_hand(page):
    follow(page, "Week 1")
    follow(page, TITLE)
    statement = page.text_content(".statement")
    diameter, flow, depth = (
        float(re.search(rf"{symbol}\s*=\s*([\d.]+)", statement)[1]) for symbol in "DQH"
    )
    velocity = (flow / 1000) / (pi * (diameter / 1000) ** 2 / 4)
    loss = velocity**2 / (2 * 9.81)
    page.fill("#answer-ho", f"{loss:.4f} m")
    page.fill("#answer-P", f"{9.81 * flow * loss:.1f} W")
    page.fill("#answer-p", f"{9.81 * depth:.2f} kPa")
    page.press("#answer-p", "Enter")


def test_write_publish_assign_enrol_answer_fix_regrade_and_export(site, browser, page, tmp_path):
    complaints = []
    page.on("console", lambda said: said.type == "error" and complaints.append(said.text))
    page.on("pageerror", complaints.append)
    log_in(page, f"{site.url}/admin/", *site.instructor)

    follow(page, "All problems")
    with page.expect_navigation():
        page.locator("#result_list tr", has_text="exit-loss").get_by_role("button").click()
    page.fill("[name=title_en]", TITLE)
    # Deeper than any loss, so that the fault always shows.
    page.locator("#rows-givens .of-low input").nth(2).fill("2")
    publish_with_power(page, FAULTY, version=1)

    go_home(page)
    set_homework(page)
    assignment = page.url
    slip = enrol(page)

    with closing(browser.new_context()) as phone:
        student = phone.new_page()
        log_in(student, *slip)
        answer_by_hand(student)
        expect(student.locator("#remark-P")).to_contain_text("Not correct")
        page.goto(assignment)
        follow(page, "Grades")
        grade = page.locator(".grades tr", has_text=NAME).get_by_role("link")
        expect(grade).to_have_text("20")

        go_home(page)
        follow(page, TITLE)
        publish_with_power(page, FIXED, version=2)
        page.goto(assignment)
        follow(page, "Preview a regrade")
        expect(page.locator(".regrade tbody th")).to_contain_text([NAME])
        expect(page.locator(".regrade tbody .number")).to_have_text(
            ["20 out of 30", "30 out of 30", "+10"]
        )
        press(page, "Regrade now")
        # The worker may finish before the page loads. If not, the page must move on by itself.
        finished = page.get_by_text("from version 1 to version 2. Submissions marked: 1.")
        expect(page.get_by_role("progressbar").or_(finished)).to_be_visible()
        expect(finished).to_be_visible()

        student.reload()
        expect(student.get_by_role("status")).to_contain_text("100%")

    page.goto(assignment)
    follow(page, "Grades")
    expect(grade).to_have_text("30")
    grade.click()
    expect(page.locator("article summary")).to_contain_text(
        ["30 out of 30, marked by version 2", "Earlier mark: 20 out of 30, marked by version 1"]
    )

    follow(page, "Gradebook")
    follow(page, "Export grades")
    with page.expect_download() as download:
        page.get_by_role("link", name="Excel workbook").click()
    download.value.save_as(tmp_path / "grades.xlsx")
    assert list(openpyxl.load_workbook(tmp_path / "grades.xlsx").active.values) == [
        ("Full name", "Student number", "E-mail", "Week 1 (out of 30)", "Total (out of 30)"),
        ("عمر خليل", "00418", None, None, None),
        (NAME, NUMBER, None, 30, 30),
    ]
    assert complaints == []

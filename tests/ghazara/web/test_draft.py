"""What is typed and not yet submitted, in Chromium."""

from contextlib import closing

import pytest

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

BLOCK_STORAGE = """Object.defineProperty(window, "localStorage", {
    get() { throw new DOMException("Blocked", "SecurityError"); },
})"""


def test_a_draft_outlives_its_tab_until_it_is_submitted_overtaken_or_logged_out(browser, site):
    complaints = []

    def tab(context, address):
        page = context.new_page()
        page.on("pageerror", lambda error: complaints.append(error))
        page.goto(address)
        return page

    def log_in(page):
        page.fill("#id_username", site.student[0])
        page.fill("#id_password", site.student[1])
        with page.expect_navigation():
            page.click(".login button")

    def answer(page):
        return page.locator("#answers > .rows input").first

    def submit(page, tries):
        page.click("#hand-in")
        expect(page.locator("#outcome")).to_contain_text(f"Tries used: {tries}")

    def drafts(page):
        return page.evaluate("localStorage.length")

    with closing(browser.new_context()) as lab, closing(browser.new_context()) as phone:
        page = tab(lab, f"{site.url}/problems/free-discharge/")
        log_in(page)
        address = page.url
        page.click("#working summary")
        page.locator("#working input").first.fill("٧")
        answer(page).fill("987")
        page.locator("#drawing [role=slider]").first.press("ArrowUp")
        height = page.locator("#drawing [role=slider]").first.get_attribute("aria-valuetext")
        page.close()

        page = tab(lab, address)
        page.reload()
        expect(answer(page)).to_have_value("987")
        expect(page.locator("#answers > .rows .read-as").first).to_contain_text("987")
        expect(page.locator("#working input").first).to_be_visible()
        expect(page.locator("#working input").first).to_have_value("٧")
        slider = page.locator("#drawing [role=slider]").first
        expect(slider).to_have_attribute("aria-valuetext", height)

        # The language switch leaves the boxes in the session, which then expires.
        for _ in range(2):
            with page.expect_navigation():
                page.click(".switch")
        lab.clear_cookies(name="sessionid")
        page.reload()
        log_in(page)
        expect(answer(page)).to_have_value("987")
        submit(page, 1)
        assert drafts(page) == 0

        answer(page).fill("986")
        page.reload()
        expect(answer(page)).to_have_value("986")
        expect(page.locator("#answers > .rows .margin").first).to_be_hidden()

        phone.add_init_script(BLOCK_STORAGE)
        elsewhere = tab(phone, address)
        log_in(elsewhere)
        answer(elsewhere).fill("985")
        submit(elsewhere, 2)
        page.reload()
        expect(answer(page)).to_have_value("985")
        assert drafts(page) == 0

        answer(page).fill("984")
        page.goto(site.url)
        assert drafts(page) == 1
        for each in (page, elsewhere):
            with each.expect_navigation():
                each.get_by_role("button", name="Log out").click()
        assert drafts(page) == 0
    assert not complaints

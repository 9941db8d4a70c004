import re
from contextlib import closing

import pytest

from tests.ghazara.editor.tab import QUESTION, SOLUTION

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

# The boxes that a person has typed in, pasted in or ticked.
COUNT = """
window.filled = new Set();
document.addEventListener("input", (event) => filled.add(event.target.name), true);
"""


def log_in(page, site):
    page.fill("[name=username]", site.instructor[0])
    page.fill("[name=password]", site.instructor[1])
    with page.expect_navigation():
        page.press("[name=password]", "Enter")


@pytest.fixture
def author(site, browser):
    """A page on a new problem, in Arabic. Its scripts must raise no error."""
    errors = []
    with closing(browser.new_context(permissions=["clipboard-read", "clipboard-write"])) as context:
        context.add_cookies([{"name": "django_language", "value": "ar", "url": site.url}])
        context.on("weberror", lambda error: errors.append(error.error))
        context.on("console", lambda said: "Content Security" in said.text and errors.append(said))
        page = context.new_page()
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(f"{site.url}/admin/exercises/template/add/")
        log_in(page, site)
        yield page
    assert errors == []


def paste(page, selector, text):
    page.click(selector)
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+V")


def state(page, name="saved"):
    expect(page.locator("#saving")).to_have_attribute("data-state", name)


def begin(page):
    paste(page, "#statement_ar", QUESTION)
    expect(page.locator("#rows-givens .row")).to_have_count(6)
    expect(page.locator("#student .statement")).to_contain_text(re.compile(r"200\smm"))
    state(page)


def lines(page):
    return page.locator("#rows-steps .of-line input")


def texts(boxes):
    return [box.input_value() for box in boxes.all()]


def stored(page, selector):
    """As a tab that is opened now finds it."""
    with closing(page.context.new_page()) as other:
        other.goto(page.url)
        return texts(other.locator(selector))


def test_the_two_pipe_problem_takes_few_fields_and_no_page_load(author, site):
    page, loads = author, []
    page.on("request", lambda request: request.is_navigation_request() and loads.append(request))
    page.evaluate(COUNT)
    begin(page)
    lines(page).first.click()
    page.keyboard.type("\n".join(SOLUTION))
    step = page.locator("#rows-steps .row").last
    step.get_by_label("مطلوب", exact=True).check()
    expect(step).to_contain_text("0.1579 m³/s")
    expect(step).to_contain_text("خطواتك توافق جواب الكتاب")

    page.get_by_role("button", name="على التسلسل").click()
    pipes = page.locator("#rows-pipes .row")
    pipes.first.locator(".of-k_start input").fill("0.5")
    pipes.first.locator(".of-k_end input").fill("(1 - (D1/D2)^2)^2")
    pipes.last.locator(".of-k_end input").fill("1")
    step.locator("summary").click()
    step.locator(".of-equals input").fill("flow(1)")
    page.click("#mistakes > summary")
    page.click("#add-mistakes")
    page.keyboard.type("Q = H/Ke")
    page.keyboard.press("Tab")
    page.keyboard.type("لم تأخذ الجذر: الضاغط {H=} يتناسب مع $Q^2$.")
    page.fill("#answer-Q", "0.0249")
    expect(page.locator("#remark-Q")).to_contain_text(re.compile(r"H\s=\s9\sm"))
    expect(page.locator("#student figure svg")).to_be_visible()

    page.get_by_role("button", name="التدقيق والنشر").click()
    page.get_by_role("button", name="انشر", exact=True).click()
    expect(page.locator("#notices")).to_contain_text("نُشر الإصدار 1")
    assert 10 <= page.evaluate("filled.size") <= 20
    assert loads == []

    slug = page.locator("#slug").input_value()
    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.context.add_cookies([{"name": "django_language", "value": "en", "url": site.url}])
    page.goto(f"{site.url}/problems/{slug}/")
    expect(page.locator(".statement p")).to_have_attribute("dir", "rtl")


def test_no_key_is_lost_to_a_reply_that_comes_late(author):
    page, held = author, []
    begin(page)
    page.route("**/change/", held.append)
    lines(page).first.click()
    with page.expect_request("**/change/"):
        page.keyboard.type("A1 = pi*D1^2")
    page.keyboard.type("/4\nA2=pi*D2^2/4 ")
    page.keyboard.press("Home")
    page.unroute("**/change/")
    expect(page.locator("#rows-steps output")).to_have_count(2)
    page.keyboard.type("A")
    state(page)
    assert texts(lines(page)) == ["A1 = pi*D1^2/4", "AA2=pi*D2^2/4 "]
    assert stored(page, "#rows-steps .of-line input") == texts(lines(page))


def test_typing_goes_on_while_a_paste_is_on_its_way(author):
    page = author
    page.route("**/add/", lambda route: None)
    with page.expect_request("**/add/"):
        paste(page, "#statement_ar", QUESTION)
    page.keyboard.type(" علّل")
    page.unroute("**/add/")
    state(page)
    expect(page.locator("#statement_ar")).to_have_value(re.compile(r"\{H\}.*الحسبان\.\s+علّل$"))


def test_the_caret_keeps_its_place_when_its_box_is_rewritten(author):
    page = author
    begin(page)
    line = lines(page).first
    line.click()
    page.keyboard.type("x = L1/D1")
    for _ in "L1/D1":
        page.keyboard.press("ArrowLeft")
    page.keyboard.type("λ*")
    expect(line).to_have_value("x = lam*L1/D1")
    page.keyboard.type("2*")
    assert line.input_value() == "x = lam*2*L1/D1"


def test_a_question_in_the_other_language_takes_the_focus_to_its_box(author):
    page = author
    paste(page, "#statement_ar", "A pipe is 20 m long.")
    page.keyboard.type(" Why?")
    expect(page.locator("#statement_en")).to_have_value("A pipe is {L} long. Why?")
    assert page.input_value("#statement_ar") == ""


def test_a_rename_is_followed_though_the_page_is_reloaded_from_its_box(author):
    page = author
    begin(page)
    page.locator("#rows-givens .of-name input").first.fill("dz")
    state(page)
    page.reload()
    expect(page.locator("#statement_ar")).to_have_value(re.compile(r"\{dz\}"))


def test_several_lines_are_pasted_at_once_and_a_fault_leads_to_its_box(author):
    page = author
    begin(page)
    paste(page, "#rows-steps .of-line input", "\r\n".join(SOLUTION))
    expect(page.locator("#rows-steps output")).to_have_count(3)
    step = page.locator("#rows-steps .row").last
    step.locator("summary").click()
    step.locator(".of-spread input").fill("كثير")
    step.locator("summary").click()
    page.locator("#faults a", has_text="كثير").click()
    expect(step.locator(".of-spread input")).to_be_focused()


def test_typing_outlasts_a_dropped_line_and_a_closed_tab(author):
    page, address = author, author.url
    page.route("**/add/", lambda route: route.abort())
    page.fill("#title_ar", "بلا اتصال")
    state(page, "offline")
    again = page.context.new_page()
    page.close()
    again.goto(address)
    expect(again.locator("#title_ar")).to_have_value("بلا اتصال")
    state(again)
    assert again.url.endswith("/change/") and again.evaluate("localStorage.length") == 0


def test_unsaved_typing_is_shown_after_a_reload_and_is_no_other_tabs(author):
    page = author

    def no_saving(route):
        route.abort() if route.request.method == "POST" else route.continue_()

    page.context.route("**/add/", no_saving)
    page.fill("#title_ar", "الأولى")
    state(page, "offline")
    page.reload()
    expect(page.locator("#title_ar")).to_have_value("الأولى")
    other = page.context.new_page()
    other.goto(page.url)
    expect(other.locator("#title_ar")).to_have_value("")
    other.fill("#title_ar", "الثانية")
    page.context.unroute("**/add/")
    for tab in (page, other):
        state(tab)
    assert page.url != other.url and stored(page, "#title_ar") == ["الأولى"]


def test_typing_outlasts_an_expired_login(author, site):
    page = author
    begin(page)
    page.context.clear_cookies(name="sessionid")
    page.fill("#title_ar", "بعد انتهاء الجلسة")
    state(page, "logged-out")
    with page.expect_popup() as opened:
        page.locator("#saving").get_by_role("link").click()
    log_in(opened.value, site)
    state(page)
    assert stored(page, "#title_ar") == ["بعد انتهاء الجلسة"]


def test_two_tabs_in_one_box_are_settled_by_their_author(author):
    page = author
    begin(page)
    page.fill("#title_ar", "الأصل")
    state(page)
    other = page.context.new_page()
    other.goto(page.url)
    other.route("**/change/", lambda route: route.abort())
    other.fill("#title_ar", "الثاني")
    page.fill("#title_ar", "الأول")
    state(page)
    other.unroute("**/change/")
    state(other, "held")
    expect(other.locator(".held blockquote")).to_have_text("الأول")
    other.click("[data-settle=keep]")
    state(other)
    assert stored(page, "#title_ar") == ["الثاني"]


def test_the_language_button_and_back_lose_nothing(author):
    page = author
    page.click("#title_ar")
    page.keyboard.type("عنوان")
    with page.expect_navigation(url="**/change/", wait_until="load"):
        page.get_by_role("button", name="English").click()
    expect(page.locator("html")).to_have_attribute("lang", "en")
    expect(page.locator("#title_ar")).to_have_value("عنوان")
    page.get_by_role("link", name="All problems").click()
    page.wait_for_url("**/template/")
    page.go_back()
    expect(page.locator("#title_ar")).to_have_value("عنوان")


def test_a_draft_that_was_deleted_is_saved_again_from_its_page(author):
    page = author
    begin(page)
    gone = page.url
    with closing(page.context.new_page()) as other:
        other.goto(gone.replace("/change/", "/delete/"))
        with other.expect_navigation():
            other.click("#content [type=submit]")
    page.fill("#title_ar", "من جديد")
    state(page, "gone")
    page.click("#start-again")
    state(page)
    assert page.url != gone and stored(page, "#title_ar") == ["من جديد"]
    assert stored(page, "#rows-givens .of-name input") == ["H", "L1", "D1", "L2", "D2", "lam"]


def test_the_page_is_accessible(author):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright")
    page = author
    begin(page)
    paste(page, "#rows-steps .of-line input", "\n".join([*SOLUTION, "x = y"]))
    page.click("#layout-series")
    expect(page.locator("#rows-pipes .row")).to_have_count(2)
    page.evaluate("document.querySelectorAll('#draft details').forEach((fold) => fold.open = true)")
    found = axe.Axe().run(page).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found] == []

"""A student in Chromium, against a real server and its worker."""

import re
from contextlib import ExitStack, closing

import pytest

from exercises import library
from hydraulics.problems.definition import PIPE_TOPICS
from tests.processes import eventually

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

WRONG = {"en": "Not correct", "ar": "إجابة غير صحيحة"}


@pytest.fixture
def visit(browser):
    """Opens a new browser profile the size of a small phone."""
    with ExitStack() as stack:

        def visit(**options):
            context = browser.new_context(viewport={"width": 360, "height": 740}, **options)
            return stack.enter_context(closing(context)).new_page()

        yield visit


def log_in(page, site):
    page.fill("#id_username", site.student[0])
    page.fill("#id_password", site.student[1])
    with page.expect_navigation():
        page.press("#id_password", "Enter")


def press(page, selector):
    with page.expect_navigation():
        page.click(selector)


def open_problem(page, site, slug):
    page.goto(site.url)
    log_in(page, site)
    press(page, f'a[href="/problems/{slug}/"]')
    press(page, ".onward form button")


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize(("language", "script"), [("en", True), ("ar", True), ("ar", False)])
def test_from_login_to_marks_and_solution(visit, site, language, script):
    page = visit(locale=language, java_script_enabled=script)
    complaints, loads = [], []
    page.on("console", lambda message: complaints.append(message.text))
    page.on("pageerror", complaints.append)
    open_problem(page, site, "series-tanks")
    statement = page.inner_text(".statement")
    page.on("load", loads.append)

    page.fill("#answer-Q", "1,500")
    page.press("#answer-Q", "Enter")
    expect(page.locator("#answer-Q")).to_have_attribute("aria-invalid", "true")
    page.locator("#remark-Q .choice").first.click()
    expect(page.locator("#remark-Q")).to_contain_text(WRONG[language])
    expect(page.get_by_role("status")).to_contain_text("0%")
    assert bool(loads) != script

    page.click("[name=reveal]")
    result = page.locator(".solution .asked .result mn").last.text_content()
    page.fill("#answer-Q", result)
    page.click("#hand-in")
    expect(page.locator("#remark-Q [data-verdict=correct]")).to_be_visible()
    expect(page.get_by_role("status")).to_contain_text("100%")
    assert page.inner_text(".statement") == statement
    assert page.get_attribute("html", "lang") == language
    assert not complaints


@pytest.mark.parametrize("script", [True, False])
def test_one_click_switches_language_and_keeps_everything(visit, site, script):
    page = visit(locale="en", java_script_enabled=script)
    open_problem(page, site, "branching-pipes")
    address = page.url
    page.fill("#answer-Q1", "999")
    page.click("#hand-in")
    expect(page.locator("#remark-Q1")).to_contain_text(WRONG["en"])
    page.fill("#answer-Q2", "٠٫١ لتر")
    page.click(".switch")
    expect(page.locator("#remark-Q1")).to_contain_text(WRONG["ar"])
    expect(page.locator("#answer-Q2")).to_have_value("٠٫١ لتر")
    assert page.url == address


def test_a_lost_connection_and_an_expired_login_lose_nothing(visit, site):
    page = visit(locale="en")
    open_problem(page, site, "series-tanks")
    page.fill("#answer-Q", "987")
    page.context.set_offline(True)
    page.click("#hand-in")
    expect(page.get_by_role("status")).to_contain_text("could not be reached")
    page.context.set_offline(False)
    page.context.clear_cookies(name="sessionid")
    page.click("#hand-in")
    log_in(page, site)
    expect(page.locator("#answer-Q")).to_have_value("987")
    page.click("#hand-in")
    expect(page.locator("#remark-Q")).to_contain_text(WRONG["en"])


def test_a_saved_answer_is_still_called_saved_when_its_mark_cannot_be_fetched(
    visit, installation, redis
):
    port, _never_started = redis
    site = installation.demo(REDIS_URL=f"redis://127.0.0.1:{port}/0")
    page = visit(locale="en")
    open_problem(page, site, "series-tanks")
    page.fill("#answer-Q", "987")
    page.click("#hand-in")
    status = page.get_by_role("status")
    expect(status).to_contain_text("are saved and are being marked")
    page.context.set_offline(True)
    for _ in range(2):
        page.wait_for_event("requestfailed")
    assert "are saved and are being marked" in status.inner_text()
    page.context.set_offline(False)
    page.context.clear_cookies(name="sessionid")
    press(page, "text=Log in again to see their marks.")
    log_in(page, site)
    expect(page.locator("#answer-Q")).to_have_value("987")


def cold_loader(page, site):
    """A function that opens an address as a first visit would, and returns the bytes it took."""
    network = page.context.new_cdp_session(page)
    network.send("Network.enable")
    network.send("Network.setCacheDisabled", {"cacheDisabled": True})
    requests = []
    page.on("request", lambda request: requests.append(request))

    def load(address):
        # A request that leaving the last page cuts short would never report its size.
        page.goto("about:blank")
        requests.clear()
        page.goto(address)
        # A browser asks for a font only when it lays the text out, and for a lazy image later yet.
        page.evaluate(
            """async () => {
                for (const image of document.images) image.loading = "eager";
                await Promise.all([...document.images].map((image) => image.decode()));
                document.body.offsetHeight;
                await document.fonts.ready;
            }"""
        )
        assert all(request.url.startswith(f"{site.url}/") for request in requests)
        sizes = {request: request.sizes() for request in list(requests)}
        fonts = [size for request, size in sizes.items() if request.url.endswith(".woff2")]
        assert fonts
        assert all(size["responseBodySize"] > 10_000 for size in fonts), "a font was cached"
        wire = sum(s["responseBodySize"] + s["responseHeadersSize"] for s in sizes.values())
        print(f"{page.title()}: {wire} bytes")
        return wire

    return load


def solved_wrongly(context, site, slug):
    """The address of a new attempt with a wrong answer and its solution. No page is drawn."""
    [token] = [cookie["value"] for cookie in context.cookies() if cookie["name"] == "csrftoken"]

    def post(address, **fields):
        return context.request.post(address, form={"csrfmiddlewaretoken": token, **fields})

    address = post(context.request.get(f"{site.url}/problems/{slug}/").url + "new/").url
    answer = {f"answer-{library.load(slug).asked[0].name}": "987"}
    post(address, **answer)
    eventually(lambda: 'class="solution"' in post(address, reveal="1", **answer).text())
    return address


@pytest.mark.parametrize("language", ["en", "ar"])
def test_every_problem_is_light_and_fits_a_phone(visit, site, language):
    page = visit(locale=language)
    page.goto(site.url)
    assert fits(page)
    log_in(page, site)
    load = cold_loader(page, site)
    for slug in library.slugs():
        # The heaviest first visit there is: an empty cache, with the solution on the page.
        assert load(solved_wrongly(page.context, site, slug)) <= 150_000, slug
        assert page.is_visible(".solution"), slug
        assert page.locator(".remark:visible").count(), slug
        assert fits(page), slug


@pytest.mark.parametrize("language", ["en", "ar"])
def test_the_library_and_its_formula_sheets_are_light_and_fit_a_phone(visit, site, language):
    page = visit(locale=language)
    page.goto(site.url)
    log_in(page, site)
    load = cold_loader(page, site)
    assert load(site.url) <= 150_000
    assert page.locator(".card img").count() == len(library.slugs())
    assert fits(page)
    for topic in PIPE_TOPICS:
        assert load(f"{site.url}/formulas/{topic}/") <= 150_000, topic
        assert fits(page), topic
        whole = "rows => rows.every((row) => row.scrollWidth <= row.clientWidth)"
        assert page.eval_on_selector_all(".equations", whole), topic
        assert len(re.findall(rb"/Type /Page\b", page.pdf(format="A4"))) == 1, topic


@pytest.mark.parametrize("script", [True, False])
def test_looking_up_a_formula_loses_nothing_typed(visit, site, script):
    page = visit(locale="en", java_script_enabled=script)
    open_problem(page, site, "series-tanks")
    page.fill("#answer-Q", "0.15")
    with page.context.expect_page() as opened:
        page.click("text=Formula sheet")
    expect(opened.value.locator("h1")).to_have_text("Pipes in series")
    assert page.input_value("#answer-Q") == "0.15"


@pytest.mark.parametrize("language", ["en", "ar"])
def test_each_box_shows_how_it_is_read_while_typing(visit, site, language):
    page = visit(locale=language)
    open_problem(page, site, "series-tanks")
    page.fill("#answer-Q", "١٥٨ لتر/ثانية")
    expect(page.locator("#reading-Q bdi")).to_have_text("0.158 m³/s")

    page.click("#working summary")
    page.fill("#answer-Ke", "1,147")
    page.locator("#reading-Ke .choice").last.click()
    expect(page.locator("#reading-Ke bdi")).to_have_text("1147 s²/m⁵")
    assert page.input_value("#answer-Ke") == "1147"
    assert page.get_attribute("#answers", "data-state") == "fresh"
    assert fits(page)

"""Drawing the two lines in Chromium, against a real server and its worker."""

import re
from contextlib import ExitStack, closing

import pytest

from exercises.library import load
from hydraulics.problems import Variant

expect = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed").expect
expect.set_options(timeout=30_000)

PROBLEM = load("free-discharge")
DRAWN = [step.name for step in PROBLEM.steps if step.role == "drawn"]


@pytest.fixture
def visit(browser, site):
    """Opens new numbers of the problem, and fails if the page complains of anything."""
    complaints = []
    with ExitStack() as stack:

        def visit(language="en", width=360, **options):
            viewport = {"width": width, "height": 740}
            context = browser.new_context(viewport=viewport, locale=language, **options)
            page = stack.enter_context(closing(context)).new_page()
            page.on("console", lambda message: complaints.append(message.text))
            page.on("pageerror", lambda error: complaints.append(error))
            page.goto(f"{site.url}/problems/{PROBLEM.slug}/")
            page.fill("#id_username", site.student[0])
            page.fill("#id_password", site.student[1])
            for button in (".login button", ".onward form button"):
                with page.expect_navigation():
                    page.click(button)
            page.locator("#drawing .profile").scroll_into_view_if_needed()
            return page

        yield visit
    assert not complaints


def answers(page):
    """Worked out from the statement, as a student would."""
    statement = page.text_content(".statement")
    given = {
        g.name: float(re.search(rf"{g.name}\s*=\s*([\d.]+)", statement)[1]) for g in PROBLEM.givens
    }
    return Variant(PROBLEM, given | {name: given[name] / 1000 for name in ("D1", "D2")}).reference


def slider(page, step):
    return page.locator(f'[data-step="{step}"] [role=slider]')


def centre(page, step):
    box = slider(page, step).locator(".knob").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def y_of(page, height):
    """Read off the numbers on the axis."""
    ticks = page.locator("#drawing .tick").evaluate_all(
        "all => all.map(e => [e.textContent, e.getAttribute('y') - 4])"
    )
    (a, y_a), (b, y_b) = [(float(t.replace("−", "-")), y) for t, y in (ticks[0], ticks[-2])]
    top = page.locator("#drawing .profile").bounding_box()["y"]
    return top + y_a + (height - a) * (y_b - y_a) / (b - a)


def by_mouse(page, step, height):
    x, y = centre(page, step)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 9, y_of(page, height), steps=3)
    page.mouse.up()


def by_touch(page, step, height):
    (x, y), goal = centre(page, step), y_of(page, height)
    scrolled = page.evaluate("scrollY")
    screen = page.context.new_cdp_session(page)
    for kind, at in (("Start", [y]), ("Move", [y + 40]), ("Move", [goal]), ("End", [])):
        touches = [{"x": x + 3, "y": y} for y in at]
        screen.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})
    assert page.evaluate("scrollY") == scrolled


def by_keys(page, step, height):
    knob = slider(page, step)
    knob.press("ArrowUp")
    for up, down in (("PageUp", "Shift+ArrowDown"), ("ArrowUp", "ArrowDown")):
        rising = float(knob.get_attribute("aria-valuenow")) < height
        while (float(knob.get_attribute("aria-valuenow")) < height) == rising:
            page.keyboard.press(up if rising else down)


@pytest.mark.parametrize(
    ("move", "language", "width"),
    [
        (by_mouse, "en", 1200),
        (by_mouse, "ar", 1200),
        (by_touch, "en", 360),
        (by_touch, "ar", 360),
        (by_keys, "ar", 800),
    ],
)
def test_moved_points_are_marked(visit, move, language, width):
    page = visit(language, width, has_touch=move is by_touch)
    right = answers(page)
    assert centre(page, "tel_entrance")[0] < centre(page, "tel_outlet")[0]
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    for step in DRAWN:
        assert page.input_value(f"#answer-{step}") == ""
        move(page, step, right[step])
    page.click("#hand-in")
    for step in DRAWN:
        expect(page.locator(f"#remark-{step} [data-verdict=correct]")).to_be_visible()
    page.click("[name=reveal]")
    expect(page.locator("#corrected .mark")).to_have_count(len(DRAWN))
    expect(page.locator("#corrected .loss")).to_have_count(4)


def test_points_that_coincide_can_each_be_taken(visit):
    page = visit(has_touch=True)
    together = ["tel_before", "tel_after", "hgl_before", "hgl_after"]
    for step in together:
        by_touch(page, step, 2)
    for step in together:
        by_touch(page, step, 1)
        heights = [float(page.input_value(f"#answer-{name}")) for name in together]
        assert heights == pytest.approx([1 if name == step else 2 for name in together], abs=0.06)
        by_touch(page, step, 2)


def test_a_point_follows_its_box(visit):
    page = visit("ar")
    box, knob = page.locator("#answer-hgl_after"), slider(page, "hgl_after")
    handle = page.locator('[data-step="hgl_after"]')
    page.mouse.click(*centre(page, "hgl_after"))
    assert box.input_value() == ""
    box.fill("١٥٠ سم")
    expect(knob).to_have_attribute("aria-valuenow", "1.5")
    assert centre(page, "hgl_after")[1] == pytest.approx(y_of(page, 1.5), abs=1)
    box.fill("900")
    expect(handle).to_have_class("handle hgl beyond")
    assert knob.get_attribute("aria-valuenow") == knob.get_attribute("aria-valuemax")
    assert box.input_value() == "900"
    box.fill("")
    expect(handle).to_have_class("handle hgl unplaced")


def test_typed_points_are_placed_without_javascript(visit):
    page = visit(java_script_enabled=False)
    page.fill("#answer-tel_entrance", "250 cm")
    page.click("#hand-in")
    expect(slider(page, "tel_entrance")).to_have_attribute("aria-valuenow", "2.5")
    expect(page.locator("#drawing [data-line=tel]")).to_have_attribute("d", re.compile("^M.+L"))

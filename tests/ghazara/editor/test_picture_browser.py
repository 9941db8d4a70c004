import re
from base64 import b64encode
from contextlib import closing

import pytest

from hydraulics.problems import dump
from tests.ghazara.editor.test_browser import author, begin, expect, log_in, state  # noqa: F401
from tests.pictures import PICTURED, SCREENSHOT, drawing, saved

COPY = """async (encoded) => {
  const bytes = Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0));
  const png = new Blob([bytes], {type: "image/png"});
  await navigator.clipboard.write([new ClipboardItem({"image/png": png})]);
}"""
DRAGGED = """(encoded) => {
  const transfer = new DataTransfer();
  transfer.items.add(new File([Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0))], "a.png"));
  return transfer;
}"""
UPLOAD = "**/template/picture/"


@pytest.fixture
def page(author):  # noqa: F811
    return author


def choose(page, content=SCREENSHOT):
    with page.expect_file_chooser() as chooser:
        page.click("#picture-choose")
    chooser.value.set_files({"name": "figure.png", "mimeType": "image/png", "buffer": content})


def has_picture(page, width=600):
    expect(page.locator("#picture-itself")).to_have_js_property("naturalWidth", width)
    state(page)


def click_at(page, x, y):
    size = page.locator("#picture-itself").bounding_box()
    page.click("#picture-itself", position={"x": x * size["width"], "y": y * size["height"]})


def labels(page):
    """As a tab that is opened now finds them."""
    state(page)
    with closing(page.context.new_page()) as other:
        other.goto(page.url)
        return [
            (shows, round(float(x)), round(float(y)))
            for row in other.locator("#rows-labels .row").all()
            for shows, x, y in [
                [row.locator(f".of-{box} input").input_value() for box in ("shows", "x", "y")]
            ]
        ]


def test_labels_are_placed_dragged_and_removed_with_a_pointer(page):
    begin(page)
    choose(page)
    has_picture(page)
    click_at(page, 0.2, 0.3)
    click_at(page, 0.8, 0.3)
    page.select_option("#picture-next", "")
    click_at(page, 0.5, 0.9)
    page.keyboard.type("الأرض")
    assert labels(page) == [("H", 20, 30), ("L1", 80, 30), ("", 50, 90)]
    expect(page.locator("#student .picture text")).to_have_text(["H = 9 m", "L1 = 15 m", "الأرض"])

    size = page.locator("#picture-itself").bounding_box()
    place = {"x": 0.4 * size["width"], "y": 0.6 * size["height"]}
    mark = page.locator("#picture-marks button").first
    mark.drag_to(page.locator("#picture-itself"), target_position=place)
    page.locator("#rows-labels .remove").nth(1).click()
    expect(page.locator("#picture-marks button")).to_have_text(["H", "الأرض"])
    assert labels(page) == [("H", 40, 60), ("", 50, 90)]
    page.click("#undo")
    expect(page.locator("#picture-marks button")).to_have_count(3)


def test_labels_are_placed_moved_and_removed_from_the_keyboard(page):
    axe = pytest.importorskip("axe_playwright_python.sync_playwright")
    begin(page)
    choose(page)
    has_picture(page)
    page.press("#add-labels", "Enter")
    page.keyboard.press("Shift+ArrowLeft")
    state(page)  # a refresh leaves the focus on the label
    page.keyboard.press("ArrowUp")
    page.press("#add-labels", "Enter")
    page.keyboard.press("Shift+ArrowDown")
    assert labels(page) == [("H", 40, 49), ("L1", 50, 60)]
    found = axe.Axe().run(page).response["violations"]
    assert [(each["id"], each["nodes"][0]["html"]) for each in found] == []
    page.keyboard.press("Delete")
    expect(page.locator("#add-labels")).to_be_focused()
    assert labels(page) == [("H", 40, 49)]


def test_a_screenshot_is_pasted_and_a_file_is_dropped(page):
    page.click("#statement_ar")
    page.evaluate(COPY, b64encode(SCREENSHOT).decode())
    page.keyboard.press("ControlOrMeta+V")
    has_picture(page)
    dragged = page.evaluate_handle(DRAGGED, b64encode(saved(drawing(300, 500))).decode())
    page.dispatch_event("#question", "drop", {"dataTransfer": dragged})
    has_picture(page, 300)
    page.click("#undo")
    has_picture(page)


def test_a_refused_file_is_explained_and_leaves_the_picture(page):
    choose(page)
    has_picture(page)
    for content, words in ((b"%PDF-1.4", "هذا ملف PDF"), (bytes(20_000_001), "ميغابايت")):
        choose(page, content)
        expect(page.locator("#picture-upload p:visible")).to_contain_text(words)
    has_picture(page)


def test_an_upload_outlasts_a_dropped_line_and_an_expired_login(page, site):
    page.route(UPLOAD, lambda route: route.abort())
    choose(page)
    expect(page.locator("#picture-upload p:visible")).to_contain_text("لم تصل الصورة")
    page.unroute(UPLOAD)
    page.context.clear_cookies(name="sessionid")
    page.click("[data-resends]:visible")
    with page.expect_popup() as popup:
        page.click("#picture-upload a")
    log_in(popup.value, site)
    page.click("[data-resends]:visible")
    has_picture(page)


def test_labels_that_are_placed_offline_are_saved_later(page):
    begin(page)
    choose(page)
    has_picture(page)
    page.context.set_offline(True)
    click_at(page, 0.2, 0.3)
    state(page, "offline")
    click_at(page, 0.6, 0.7)
    expect(page.locator("#picture-marks button")).to_have_text(["H", "L1"])
    page.context.set_offline(False)
    assert labels(page) == [("H", 20, 30), ("L1", 60, 70)]


def test_a_student_can_read_the_labels_at_any_width(page, site):
    page.goto(f"{site.url}/admin/exercises/template/import/")
    file = {"name": "p.yaml", "mimeType": "text/plain", "buffer": dump(PICTURED).encode()}
    page.set_input_files("[name=file]", file)
    page.click("[type=submit].default")
    page.click("[data-verb=audit]")
    page.click("[data-verb=publish]", timeout=90_000)
    expect(page.locator(".state-published")).to_be_visible()
    with page.expect_response(re.compile("/pictures/.*webp")) as fetched:
        page.goto(f"{site.url}/problems/pictured/")
    assert (fetched.value.status, fetched.value.body()) == (200, PICTURED.picture.content)
    for language, width in (("ar", 360), ("en", 360), ("ar", 1280), ("en", 1280)):
        page.context.add_cookies([{"name": "django_language", "value": language, "url": site.url}])
        page.set_viewport_size({"width": width, "height": 800})
        page.reload()
        page.evaluate("document.fonts.ready")
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert 15 * page.locator("svg.picture").evaluate("svg => svg.getScreenCTM().a") >= 12
        texts, plates = (
            [each.bounding_box() for each in page.locator(f"svg.picture {tag}").all()]
            for tag in ("text", "rect")
        )
        assert len(texts) == 3
        for text, plate in zip(texts, plates, strict=True):
            assert 0.5 * plate["width"] < text["width"] <= plate["width"]
        expect(page.get_by_role("img", name=re.compile(r"D = \d+ mm"))).to_be_visible()

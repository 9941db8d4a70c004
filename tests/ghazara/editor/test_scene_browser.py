from tests.ghazara.editor.test_browser import author, expect, paste, state  # noqa: F401


def test_a_scene_is_picked_rebound_drawn_over_and_undone_on_a_phone(author):  # noqa: F811
    page, figure = author, author.locator("#student figure")
    page.set_viewport_size({"width": 360, "height": 740})
    paste(page, "#statement_ar", "يخرج الماء من فتحة قطرها 25 مم تحت ضاغط 3 م. احسب الغزارة.")
    expect(page.locator("#rows-givens .row")).to_have_count(2)
    page.click("#scenes > summary")
    page.wait_for_function("() => document.querySelector('#scene-gate use').getBBox().width > 20")
    page.click("#scene-tank-orifice")
    expect(figure).to_contain_text("25 mm")
    expect(page.locator("#scene-tank-orifice")).to_have_attribute("aria-pressed", "true")

    page.get_by_label("قطر الفتحة").last.fill("")
    expect(figure).not_to_contain_text("25 mm")
    page.click("#sketch > summary")
    page.click("#add-sketch")
    page.select_option("#rows-sketch .of-kind select", "point")
    page.fill("#rows-sketch .of-points input", "0; 0")
    expect(page.locator("#rows-sketch .of-points input")).to_have_attribute("aria-invalid", "true")
    page.fill("#rows-sketch .of-points input", "0, 0")
    expect(figure.locator("circle")).to_have_count(1)
    assert page.evaluate("document.documentElement.scrollWidth") <= 360

    page.click("#scene-none")
    expect(page.locator("#sizes")).to_have_count(0)
    page.click("#undo")
    expect(figure).to_contain_text("3 m")
    state(page)

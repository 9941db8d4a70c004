import pytest


@pytest.mark.parametrize(
    ("language", "slug", "published"),
    [("en", "series-tanks", "Version 1 is published"), ("ar", "branching-pipes", "نُشر الإصدار 1")],
)
def test_an_instructor_goes_from_an_edit_to_a_published_version(
    site, page, language, slug, published
):
    complaints = []
    page.on("console", lambda said: said.type == "error" and complaints.append(said.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    page.goto(f"{site.url}/admin/exercises/template/")
    if language == "ar":
        page.click("#language button")
        page.wait_for_selector("html[dir=rtl]")
    page.fill("[name=username]", site.instructor[0])
    page.fill("[name=password]", site.instructor[1])
    page.click("[type=submit]")
    page.click(f"#result_list tr:has-text('{slug}') th a")

    page.fill("[name=title_ar]", "عنوان جديد")
    page.click("#givens-0 summary")
    page.fill("[name=givens-0-step]", "٠٫٢٥")
    page.click("#conditions-group .add-row a")
    condition = page.locator("#conditions-group .inline-related:not(.empty-form) .box-formula").last
    condition.fill("Hx > 2")
    page.click("[name=_preview]")
    assert "Hx" in page.inner_text("#conditions-group .cell-formula .errorlist")
    assert page.input_value("[name=givens-0-step]") == "٠٫٢٥"

    condition.fill("H > 2")
    page.click("[name=_preview]")
    assert page.inner_text(".sheet[lang=ar] h2") == "عنوان جديد"
    page.wait_for_load_state()
    assert page.locator(".sheet figure > svg").count() == 2
    page.click("#to-audit")
    page.click("[name=_publish]")
    page.wait_for_selector(".state-published")
    assert published in page.inner_text(".messagelist")
    assert page.input_value("[name=givens-0-step]") == "0.25"

    page.set_viewport_size({"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert complaints == []

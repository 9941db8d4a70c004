"""Instructors' pages have the students' type, colours and header, in a real browser."""

from contextlib import closing

import pytest
from django.utils import translation

from tests.ghazara.test_story import log_in
from tests.ghazara.web.test_accessibility import serious_violations

PHONE = {"width": 360, "height": 740}
STAFF_PAGES = [
    "/admin/",
    "/admin/exercises/course/",
    "/admin/exercises/course/1/change/",
    "/admin/exercises/template/",
    "/admin/password_change/",
    "/courses/1/",
    "/courses/1/assignments/1/edit/",
    "/courses/1/gradebook/",
    "/courses/1/students/",
]
PARTS = ["body", ".masthead", ".brand", ".masthead .plain", ".masthead .switch", "main", "h1"]
STYLE = """(element) => {
  const style = getComputedStyle(element);
  return Object.fromEntries([
    "font-family", "font-size", "font-weight", "font-synthesis-weight", "letter-spacing",
    "text-transform", "direction", "color", "background-color", "border", "border-radius",
  ].map((name) => [name, style.getPropertyValue(name)]));
}"""


def look(page, parts=PARTS):
    page.evaluate("document.activeElement.blur()")
    return {part: page.locator(part).first.evaluate(STYLE) for part in parts}


def header(page):
    page.evaluate("document.fonts.ready")
    masthead = page.locator(".masthead")
    return masthead.aria_snapshot(), masthead.bounding_box()


@pytest.mark.parametrize("language", ["en", "ar"])
def test_staff_pages_look_like_the_students(browser, site, language):
    # The dark preference would bring out the admin's dark theme.
    options = {"locale": language, "viewport": PHONE, "color_scheme": "dark"}
    with closing(browser.new_context(**options)) as context:
        page, errors = context.new_page(), []
        # What the content policy refuses is reported here.
        page.on("console", lambda line: line.type == "error" and errors.append(line.text))

        page.goto(f"{site.url}/login/")
        login = look(page, ["main", "h1"]), header(page)
        page.goto(f"{site.url}/admin/login/")
        assert (look(page, ["main", "h1"]), header(page)) == login

        log_in(page, f"{site.url}/login/", *site.instructor)
        page.goto(f"{site.url}/password/")
        students, masthead = look(page), header(page)
        assert students["body"]["font-family"].startswith('"IBM Plex Sans Arabic"')
        assert students["body"]["direction"] == ("rtl" if language == "ar" else "ltr")
        for address in STAFF_PAGES:
            assert page.goto(site.url + address).ok, address
            assert look(page) == students, address
            assert header(page) == masthead, address
            assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"], address
            assert not serious_violations(page), address
        assert not errors


def test_no_staff_page_loads_a_stylesheet_of_the_admin(client, course, instructor):
    client.force_login(instructor)
    for address in ("/admin/", "/admin/exercises/course/", "/admin/exercises/course/add/"):
        html = client.get(address).text
        assert "/static/web/site.css" in html and "/static/admin/css/" not in html, address


def test_the_admins_arabic_suits_a_feminine_noun():
    message = "The {name} “{obj}” was changed successfully. You may edit it again below."
    with translation.override("ar"):
        arabic = translation.gettext(message).format(name="مسألة", obj="خزانان")
    assert arabic == "تم تعديل مسألة «خزانان». يمكنك متابعة التعديل أدناه."

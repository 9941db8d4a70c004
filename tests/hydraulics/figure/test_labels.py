"""Labels as a browser really sets them, in the face that we ship and in those that stand in."""

import pytest
from django.contrib.staticfiles import finders

from exercises import library
from hydraulics.figure import figure_svg, typeface
from tests.hydraulics.figure.systems import SYSTEMS, pipes, system, tank

CLASHES = """(font) => [...document.querySelectorAll("svg")].flatMap((svg, seed) => {
  const texts = [...svg.querySelectorAll("text")], view = svg.viewBox.baseVal, found = [];
  if (font) texts.forEach(text => text.setAttribute("font-family", font));
  const shapes = [...svg.querySelectorAll("path, circle")].map(shape => {
    const style = getComputedStyle(shape);
    return {shape, filled: style.fill !== "none", stroked: style.stroke !== "none",
            b: shape.getBBox(), m: parseFloat(style.strokeWidth)};
  });
  texts.forEach((text, index) => {
    const a = text.getBBox(), say = what => found.push(`${seed}: ${text.textContent} ${what}`);
    if (a.x < view.x || a.y < view.y || a.x + a.width > view.x + view.width
        || a.y + a.height > view.y + view.height) say("leaves the figure");
    for (const other of texts.slice(0, index)) {
      const b = other.getBBox();
      if (a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height
          && b.y < a.y + a.height) say(`overlaps ${other.textContent}`);
    }
    // Whatever runs under a label must cross its outline.
    const outline = [];
    for (let x = a.x; x <= a.x + a.width; x += 0.6)
      outline.push({x, y: a.y}, {x, y: a.y + a.height});
    for (let y = a.y; y <= a.y + a.height; y += 0.6)
      outline.push({x: a.x, y}, {x: a.x + a.width, y});
    for (const {shape, filled, stroked, b, m} of shapes) {
      const near = p => p.x > b.x - m && p.x < b.x + b.width + m
        && p.y > b.y - m && p.y < b.y + b.height + m;
      const inside = p => filled && shape.isPointInFill(p) || stroked && shape.isPointInStroke(p);
      if (outline.some(p => near(p) && inside(p))) say(`lies on ${shape.outerHTML}`);
    }
  });
  return found;
})"""


def show(page, body):
    """On a page with the stylesheet that every page has, which the test serves from the tree."""

    def serve(route):
        if name := route.request.url.removeprefix("http://localhost/"):
            route.fulfill(path=finders.find(name))
        else:
            html = f'<link rel="stylesheet" href="web/site.css"><body dir="rtl">{body}</body>'
            route.fulfill(body=html, content_type="text/html; charset=utf-8")

    page.route("**/*", serve)
    page.goto("http://localhost/")
    page.evaluate("async () => { document.body.offsetHeight; await document.fonts.ready; }")


def faces(page):
    """The fonts that Chromium drew the labels with, and whether each came from the page."""
    tools = page.context.new_cdp_session(page)
    tools.send("DOM.enable")
    tools.send("CSS.enable")
    root = tools.send("DOM.getDocument")["root"]["nodeId"]
    found = tools.send("DOM.querySelectorAll", {"nodeId": root, "selector": "text, tspan"})
    return {
        (font["familyName"], font["isCustomFont"])
        for node in found["nodeIds"]
        for font in tools.send("CSS.getPlatformFontsForNode", {"nodeId": node})["fonts"]
    }


@pytest.mark.parametrize("name", SYSTEMS)
def test_labels_touch_nothing(page, name):
    figures = "".join(figure_svg(SYSTEMS[name](seed), "ar") for seed in range(3))
    show(page, figures)
    assert page.locator("svg").count() == 3
    problem = SYSTEMS[name]().problem
    # A fitting on its own has no length to state, and may have no named node.
    fitting = name.startswith("library/") and problem.topic == "local-losses"
    assert page.locator("text").count() == figures.count("</text>") >= (6 if fitting else 12)
    assert page.evaluate(CLASHES, "") == []
    # As in an LMS, which has no font of ours.
    for stand_in in ("serif", "Noto Serif", "DejaVu Serif"):
        assert page.evaluate(CLASHES, stand_in) == []


def test_every_label_is_drawn_in_the_shipped_face(page):
    show(page, "".join(figure_svg(variant(), "en") for variant in SYSTEMS.values()))
    assert faces(page) == {("STIX Two Math", True)}


def test_arabic_names_are_drawn_in_a_shipped_face_too(page):
    upper, lower = "الخزان العلوي", "حوض"
    variant = system([tank(upper, "H"), tank(lower, "0")], pipes((upper, lower)))()
    show(page, figure_svg(variant, "ar"))
    assert faces(page) == {("STIX Two Math", True), ("IBM Plex Sans Arabic", True)}
    assert page.evaluate(CLASHES, "") == []


def test_the_listed_widths_are_those_of_the_shipped_face(page):
    show(page, "")
    measured = page.evaluate(
        """async (characters) => {
          const pen = document.createElement("canvas").getContext("2d");
          await document.fonts.load(pen.font = '1000px "Ghazara Math"');
          return characters.map(character => pen.measureText(character).width / 1000);
        }""",
        list(typeface.WIDTHS),
    )
    assert measured == pytest.approx(list(typeface.WIDTHS.values()), abs=0.001)


def test_every_library_problem_is_among_the_systems():
    for slug in library.slugs():
        assert SYSTEMS[f"library/{slug}"]().problem == library.load(slug)


@pytest.mark.parametrize("name", SYSTEMS)
def test_type_is_legible_on_a_phone(name):
    for seed in range(4):
        svg = figure_svg(SYSTEMS[name](seed), "en")
        width = int(svg.split(' width="')[1].split('"')[0])
        size = int(svg.split(' font-size="')[1].split('"')[0])
        small = len(SYSTEMS[name](seed).problem.pipes) <= 3
        assert size * 360 / width >= (10 if small else 8)


def test_a_supply_is_labelled_like_a_demand():
    assert figure_svg(SYSTEMS["bare-parallel"](), "en").count(">q</tspan>") == 2

import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import pytest
from django.contrib.staticfiles import finders

from hydraulics.figure import figure_svg, outline_svg, sketches
from hydraulics.figure.canvas import Canvas
from hydraulics.figure.geometry import hits
from hydraulics.figure.sketches.gallery import gallery_svg
from hydraulics.problems import Variant, faults
from hydraulics.problems.sketch import scenes
from hydraulics.problems.sketch.placing import in_scene
from tests.hydraulics.figure.sketches.scened import scened
from tests.hydraulics.figure.test_labels import show

every_scene = pytest.mark.parametrize("name", scenes.names())

# Unlike a label of pipes, one may lie wholly on a pale fill: water, oil, air or a solid.
CLASHES = """(font) => [...document.querySelectorAll("svg")].flatMap((svg, seed) => {
  const texts = [...svg.querySelectorAll("text")], view = svg.viewBox.baseVal, found = [];
  if (font) texts.forEach(text => text.setAttribute("font-family", font));
  const shapes = [...svg.querySelectorAll("path, circle")].map(shape => {
    const style = getComputedStyle(shape), grey = Math.min(...style.fill.match(/\\d+/g) ?? [255]);
    return {shape, dark: grey < 150, stroked: style.stroke !== "none", b: shape.getBBox(),
            m: parseFloat(style.strokeWidth)};
  });
  texts.forEach((text, index) => {
    const a = text.getBBox(), say = what => found.push(`${seed}: ${text.textContent} ${what}`);
    if (text.getScreenCTM().a * 15 < 11) say("is too small");
    if (a.x < view.x || a.y < view.y || a.x + a.width > view.x + view.width
        || a.y + a.height > view.y + view.height) say("leaves the figure");
    for (const other of texts.slice(0, index)) {
      const b = other.getBBox();
      if (a.x < b.x + b.width && b.x < a.x + a.width && a.y + 1 < b.y + b.height
          && b.y + 1 < a.y + a.height) say(`overlaps ${other.textContent}`);
    }
    const probes = [];
    for (let x = a.x; x <= a.x + a.width; x += 0.7)
      probes.push({x, y: a.y}, {x, y: a.y + a.height / 2}, {x, y: a.y + a.height});
    for (let y = a.y; y <= a.y + a.height; y += 0.7)
      probes.push({x: a.x, y}, {x: a.x + a.width, y});
    for (const {shape, dark, stroked, b, m} of shapes) {
      const near = p => p.x > b.x - m && p.x < b.x + b.width + m
        && p.y > b.y - m && p.y < b.y + b.height + m;
      const inside = p => dark && shape.isPointInFill(p) || stroked && shape.isPointInStroke(p);
      if (probes.some(p => near(p) && inside(p))) say(`lies on ${shape.outerHTML.slice(0, 200)}`);
    }
  });
  return found;
})"""


def on_a_phone(page, figures):
    page.set_viewport_size({"width": 324, "height": 640})
    show(page, "".join(f"<figure>{figure}</figure>" for figure in figures))
    assert page.locator("text").count() == "".join(figures).count("</text>") > 0


def assert_legible(variant, language="en"):
    """Returns the figure."""
    svg = figure_svg(variant, language)
    root = ElementTree.fromstring(svg)
    assert 15 * min(324 / int(root.get("width")), 448 / int(root.get("height"))) >= 11
    assert not re.search(r" id=|\bnan\b|\binf\b", svg)
    sketches.draw(canvas := Canvas(language), variant, labelled=True)
    for box in canvas.lettered:
        assert not hits((other for other in canvas.taken[:-1] if other is not box), box)
    return svg


@every_scene
def test_every_variant_is_legible_light_and_states_each_size_once(name):
    for seed in range(24):
        variant = scened(name, seed, spread=(2.5, 40, 1e4)[seed % 3])
        svg = assert_legible(variant)
        assert len(svg.encode()) < 6000
        assert svg.count(" = ") == len(variant.problem.bindings)
        assert svg.count(" = ?") == len(variant.problem.steps) - 1


@every_scene
def test_labels_touch_nothing_in_a_browser(page, name):
    on_a_phone(page, [figure_svg(scened(name, seed), "ar") for seed in range(3)])
    for stand_in in ("", "DejaVu Serif"):
        assert page.evaluate(CLASHES, stand_in) == []


@every_scene
def test_no_shape_is_lost_whatever_the_sizes(name):
    scene = scenes.load(name)
    shown = dict.fromkeys(scene.sizes, "x")
    always = sum(not shape.when for shape in scene.shapes)
    for key in scene.sizes:
        for value in (0.0, -1.0, 1e-300, 1e300, float("nan")):
            drawn = in_scene(scene, {key: value}, shown)
            assert sum(not each.shape.when for each in drawn) == always, (key, value)


@every_scene
def test_the_drawing_does_not_follow_the_steps(name):
    def figure(answer):
        return figure_svg(scened(name, 1, roles=("given", "step", "step"), answer=answer), "en")

    assert figure("0.2") == figure("7")


@pytest.mark.parametrize(
    ("name", "asked", "changed"),
    [("circular-section", "theta", "y"), ("radial-gate", "theta", "H"), ("radial-gate", "R", "H")],
)
def test_a_size_that_the_others_fix_is_not_drawn_to_scale(name, asked, changed):
    variant = scened(name)
    problem = replace(
        variant.problem,
        givens=tuple(given for given in variant.problem.givens if given.name not in (asked, "z")),
        steps=(replace(variant.problem.steps[0], name=asked),),
        bindings=tuple(each for each in variant.problem.bindings if each.formula != "z"),
    )
    other = variant.given | {changed: variant.given[changed] * 0.8}
    assert outline_svg(Variant(problem, variant.given)) == outline_svg(Variant(problem, other))


def test_a_scene_is_drawn_to_the_givens():
    variant = scened("gate")
    deeper = Variant(variant.problem, variant.given | {"h0": 2.0})
    assert outline_svg(variant) != outline_svg(deeper)
    assert "<text" not in outline_svg(variant)


@every_scene
def test_a_scene_has_its_words_in_both_languages_and_sound_units(name):
    scene, variant = scenes.load(name), scened(name)
    labels = [size.label for size in scene.sizes.values()]
    assert all(t.en and t.ar for t in (scene.title, scene.description, scene.origin, *labels))
    assert faults(variant.problem) == []
    sketches.draw(canvas := Canvas("ar"), variant, labelled=True)
    assert canvas.description == scene.description.ar


def test_no_scene_is_read_until_one_is_needed():
    code = (
        "import hydraulics.figure\n"
        "from hydraulics.problems.sketch.scenes import load, names\n"
        "print(load.cache_info().currsize, names.cache_info().currsize)"
    )
    root = Path(scenes.__file__).parents[4]
    assert subprocess.check_output([sys.executable, "-c", code], cwd=root).split() == [b"0", b"0"]


def test_the_editors_pictures_are_up_to_date():
    """The docstring of `gallery` says how to write them again."""
    stored, fresh = Path(finders.find("editor/scenes.svg")).read_text().strip(), gallery_svg()
    assert re.findall('id="(.*?)"', stored) == list(scenes.names())
    # Another machine may round a coordinate the other way.
    numbers = [[float(n) for n in re.findall(r"-?\d+\.?\d*", svg)] for svg in (stored, fresh)]
    assert numbers[0] == pytest.approx(numbers[1], abs=1.01)

import re

import pytest

from exercises.authoring.copies import new_draft
from ghazara.editor.guesses.bindings import guessed
from hydraulics.problems import Given, Step
from hydraulics.problems.sketch import scenes
from hydraulics.text import Text
from tests.ghazara.editor.tab import Tab, action
from tests.hydraulics.problems.sketch.sketched import CYLINDER, WORDS, sketched


@pytest.fixture
def cylinder(client, instructor):
    return Tab(client, new_draft(CYLINDER, instructor))


def bound(tab):
    return {each.size: each.formula for each in tab.problem.bindings if each.formula}


def figure(tab):
    return re.sub("<.*?>", "", re.search(r'role="img".*?</svg>', tab.html, re.S)[0])


def test_a_chosen_scene_is_bound_by_guess_and_previewed(cylinder):
    cylinder.press("scene", value="floating-body")
    assert bound(cylinder) == {"width": "D", "height": "H", "draught": "d", "body": "s"}
    assert cylinder.boxes["bindings.liquid.formula"] == ""
    assert "d = ?" in figure(cylinder)
    assert cylinder.faults == {}


def test_a_second_press_keeps_what_was_typed_and_one_undo_removes_the_scene(cylinder):
    cylinder.press("scene", value="floating-body").type("bindings.width.formula", "2*D")
    cylinder.press("scene", value="floating-body")
    assert bound(cylinder)["width"] == "2*D"
    before = cylinder.problem
    assert cylinder.press("scene", value="").problem == CYLINDER
    assert cylinder.undo().problem == before


def test_another_scene_keeps_the_typing_that_suits_it(cylinder):
    cylinder.press("scene", value="floating-body").type("bindings.width.formula", "2*D")
    cylinder.press("scene", value="draining-tank")
    assert bound(cylinder) == {"width": "2*D", "head": "H", "diameter": "d"}


def test_typing_in_a_tab_that_has_the_old_scene_is_kept(client, cylinder):
    cylinder.press("scene", value="floating-body")
    Tab(client, cylinder.template).press("scene", value="v-notch")
    cylinder.type("bindings.draught.formula", "H/2")
    assert bound(cylinder)["draught"] == "H/2"
    assert "draught" in cylinder.faults["bindings.draught.size"]
    assert cylinder.press("remove", "bindings.draught").faults == {}


def test_a_publication_leaves_the_draft_as_published(cylinder):
    assert cylinder.press("scene", value="floating-body").publish().context["is_published"]


def test_an_imported_scene_offers_the_sizes_that_its_file_left_out(client, instructor):
    tab = Tab(client, new_draft(sketched(scene="floating-body", width="H"), instructor))
    assert 'data-verb="bind" data-value="draught"' in tab.html
    tab.press("bind", value="draught").press("bind", value="draught")
    assert [each.size for each in tab.problem.bindings] == ["width", "draught"]
    assert bound(tab.press("bind")) == {"width": "H", "draught": "d", "body": "s"}
    assert tab.press("bind").notices


def test_a_scene_that_does_not_exist_is_refused_and_harms_no_preview(cylinder):
    assert cylinder.press("scene", value="../gate").notices
    assert cylinder.press("bind").problem == CYLINDER
    cylinder.send(action("type", "scene", "nowhere"))
    assert list(cylinder.faults) == ["scene"]
    assert cylinder.context["live"]["page"]


def test_a_faulty_shape_is_marked_at_its_box_and_the_rest_is_drawn(cylinder):
    cylinder.add("sketch", kind="height", points="0, 0; 0, H", shows="H")
    cylinder.add("sketch", kind="wall", points="0, 0; D, x")
    cylinder.add("sketch", kind="gate", points="0, 0; x, H")
    assert list(cylinder.faults) == [cylinder.at("sketch 1 points")]
    assert "H = " in figure(cylinder)
    assert 'placeholder="0, 0; 0, H; -L/5, 0"' in cylinder.html


def test_a_renamed_given_is_followed(cylinder):
    cylinder.press("scene", value="floating-body").add("sketch", kind="point", points="D/2, H")
    cylinder.type("givens D name", "B")
    assert (bound(cylinder)["width"], cylinder.problem.sketch[0].points) == ("B", "B/2, H")


def named(*names):
    """`D:m` is a given, and `F?kN` an asked step."""
    rows = [re.split("([:?])", name) for name in names]
    givens = tuple(Given(name, WORDS, unit) for name, sign, unit in rows if sign == ":")
    steps = tuple(
        Step(name, WORDS, "1", unit, role="asked") for name, sign, unit in rows if sign == "?"
    )
    return type(CYLINDER)("named", WORDS, WORDS, givens=givens, steps=steps)


@pytest.mark.parametrize(
    ("scene", "names", "expected"),
    [
        ("gate", "b:m a:m h0:m theta:deg rho:kg/m3 F?kN hp?m", "a h0 theta F hp rho"),
        ("tank-orifice", "d:mm H:m Q:L/s x:m y:m Cv?", "H d x y Q"),
        ("draining-tank", "D:m d:mm Cd: H1:m H2:m t?s", "H1 H2 D d"),
        ("bend", "D1:mm D2:mm p1:kPa p2:kPa Q:L/s theta:deg F?kN", "D1 D2 theta p1 p2 Q"),
        ("channel-section", "b:m m: n: S0: Q:m3/s yn?m", "b yn m n"),
        ("hump", "q:m2/s y1:m dz:m y2?m", "y1 dz y2 q"),
        ("v-notch", "phi:deg H:kPa Cd:", "phi"),
    ],
)
def test_sizes_are_guessed_from_names_and_units(scene, names, expected):
    found = guessed(scenes.load(scene), named(*names.split()), {})
    assert [found[key] for key in scenes.load(scene).sizes if key in found] == expected.split()


def test_sizes_are_guessed_from_labels():
    givens = (Given("u", Text("", "العمق"), "m"), Given("w", Text("Bed width", ""), "m"))
    problem = type(CYLINDER)("labelled", WORDS, WORDS, givens=givens)
    assert guessed(scenes.load("channel-section"), problem, {}) == {"depth": "u", "width": "w"}

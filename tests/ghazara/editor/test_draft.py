"""A draft saves itself as it is typed, whatever is wrong with it."""

import json
import re

import pytest
from django.contrib.admin.models import LogEntry
from django.contrib.auth.models import User

from exercises import library as files
from exercises.authoring.documents import boxes_of
from exercises.authoring.drafts import has_unpublished_changes
from exercises.authoring.edits import LONGEST_BOX
from exercises.models import Template
from hydraulics.problems.checks.faults import MAX_ROWS
from hydraulics.problems.schema import SECTIONS
from tests.ghazara.editor.tab import Tab, action, url


@pytest.mark.slow
def test_typing_every_box_again_changes_no_built_in_problem(client, library, instructor):
    Template.objects.update(owner=instructor)
    for template in Template.objects.all():
        tab = Tab(client, template)
        assert not tab.faults and not tab.cautions and "Worked solution" in tab.html
        boxes = [name for name in tab.boxes if not name.startswith("answer-")]
        again = [action("type", name, tab.boxes[name]) for name in boxes]
        for start in range(0, len(again), 200):
            assert not tab.send(*again[start : start + 200]).held
        assert tab.problem == files.load(template.slug)
        assert not has_unpublished_changes(tab.template)


def test_every_field_of_the_schema_has_a_box(blank):
    # A topic's own words are written on its page.
    assert {box for box in boxes_of("") if not box.startswith("topic_")} <= set(blank.boxes)
    for section in SECTIONS:
        row = blank.add(section).row(section, -1)
        shown = {name.removeprefix(f"{row}.") for name in blank.boxes if name.startswith(row)}
        # A choice's options have tests of their own.
        boxes = {box for box in boxes_of(section) if not box.startswith("choices_")}
        assert boxes - shown == ({"name", "formula"} if "line" in shown else set())


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.parametrize(
    ("box", "typed"),
    [
        ("steps 2 line", "Q = sqrt(H/"),
        ("steps 2 line", "Q=sqrt(H/Kx) "),
        ("steps 2 line", "Q = H/Ke"),
        ("steps 2 equals", "flow(9)"),
        ("pipes 0 length", "lam1"),
        ("pipes 0 diameter", "D9"),
        ("givens 0 unit", "furlong"),
        ("givens 2 unit", "kPa"),
        ("givens 0 low", "1,500"),
        ("givens 0 step", "0"),
        ("givens 1 values", "10,20"),
        ("conditions 0 formula", "D1"),
        ("mistakes 0 formulas", "Kx = 2"),
        ("mistakes 0 formulas", "2"),
        ("mistakes 0 feedback_ar", "الجواب {Q}"),
        ("slug", "not a slug"),
        ("slug", "siphon"),
    ],
)
def test_a_fault_is_saved_as_typed_and_linked_to_its_box(client, draft, language, box, typed):
    client.cookies["django_language"] = language
    Tab(client, draft).type(box, typed)
    tab = Tab(client, draft)
    assert tab[box] == typed
    [(anchor, message)] = tab.faults.items()
    assert anchor == tab.at(box) and f'href="#{anchor}"' in tab.html
    assert bool(re.search("[ء-ي]", message)) == (language == "ar")
    assert re.search(f'id="{anchor}"[^>]* aria-invalid', tab.html)


def test_numbers_are_read_as_they_are_typed(tab):
    tab.type("givens H low", "٢٫٥").type("givens L1 values", "\u200f١٠، ١٢")
    assert (tab.problem.givens[0].low, tab.problem.givens[1].values) == (2.5, (10, 12))


def test_looking_at_a_new_problem_stores_nothing(blank):
    assert not blank.send().faults and not Template.objects.exists()


def test_an_unfinished_problem_is_saved_under_a_name_made_for_it(client, blank, instructor):
    blank.type("title_ar", "تفريغ خزان")
    assert (blank.template.slug, blank.template.owner) == ("tfrigh-khzan", instructor)
    assert set(blank.faults) == {"statement_en", "steps"}
    assert Tab(client).type("title_ar", "تفريغ خزان").template.slug == "tfrigh-khzan-2"
    assert blank.type("title_en", "Siphon").template.slug == "siphon-2"
    assert blank.type("slug", "mine").template.slug == "mine"
    assert [str(entry.get_change_message()) for entry in LogEntry.objects.all()] == ["Added."] * 2


def test_a_published_problem_keeps_its_short_name(tab):
    tab.publish().type("slug", "other").type("title_en", "Other")
    assert tab.template.slug == tab["slug"] == "series-tanks-2"


def test_rows_are_added_and_moved(tab):
    tab.send(action("add", "steps.new", tab.row("steps", 0).partition(".")[2]))
    assert len(tab.problem.steps) == 3 and not tab.faults  # a blank row is no row yet
    tab.type("steps 1 line", "A1 = pi*D1^2/4").press("down", "steps.new")
    tab.press("up", tab.row("givens", "D1")).press("up", tab.row("givens", 0))
    assert [step.name for step in tab.problem.steps] == ["k_enlargement", "Ke", "A1", "Q"]
    assert [given.name for given in tab.problem.givens[:3]] == ["H", "D1", "L1"]


def test_a_removal_is_undone_without_what_was_typed_since(tab):
    before = tab.problem
    tab.press("remove", tab.row("steps", 0)).press("remove", tab.row("conditions", 0))
    assert tab.at("steps Ke line") in tab.faults
    tab.type("givens H high", "8").undo().undo()
    assert (tab.problem.steps, tab.problem.conditions) == (before.steps, before.conditions)
    assert tab.problem.givens[0].high == 8 and not tab.context["undo"]


def test_text_past_the_limit_stays_on_the_page_and_the_rest_is_saved(tab):
    long = tab.typing("statement_en", "x" * (LONGEST_BOX + 1))
    tab.send(long, tab.typing("title_en", "Saved"))
    assert tab.held == [long["id"]] and tab["statement_en"] == long["value"]
    assert "This is not saved" in tab.html and tab.problem.title.en == "Saved"


def test_rows_and_drafts_have_limits(tab):
    tab.send(*(action("type", f"conditions.r{n}.formula", "H > 1") for n in range(100)))
    assert MAX_ROWS["conditions"] < len(tab.problem.conditions) < 100 and tab.held
    assert "at most 30 rows" in " ".join(tab.faults.values())
    tab.send(*(action("type", f"steps.r{n}.note_en", "x" * LONGEST_BOX) for n in range(50)))
    assert "too large" in tab.notices and len(tab.held) == 50 and len(tab.problem.steps) == 3


def test_what_a_database_cannot_hold_is_left_out(tab):
    assert tab.type("title_en", "a\0b\ud800").problem.title.en == "ab"


@pytest.mark.parametrize(
    "sent",
    [
        "",
        "{}",
        "[1]",
        "[" * 5000,
        json.dumps([action("type", "owner")]),
        json.dumps([action("type", "steps.a")]),
        json.dumps([action("type", "title_en", seen=[1])]),
        json.dumps([action("remove")]),
        json.dumps([action("paste", "title_en")]),
        json.dumps([action("layout", value="none")]),
        json.dumps([action("explode")]),
        json.dumps([action("agree")] * 201),
    ],
    ids=range(12),
)
def test_what_the_page_would_not_send_is_refused(client, tab, sent):
    data = {"page": tab.page, "author": tab.author, "actions": sent}
    assert client.post(tab.address, data).status_code == 400


def test_a_draft_can_be_deleted_until_it_is_published(client, tab, blank):
    blank.type("title_en", "Unwanted")
    for template in (tab.publish().template, blank.template):
        client.post(url("delete", template), {"post": "yes"})
    assert list(Template.objects.exclude(owner=None)) == [tab.template]
    assert blank.post(blank.typing("title_en", "Late")).status_code == 404


def test_nothing_is_saved_in_the_name_of_whoever_has_logged_in_since(client, blank):
    client.force_login(User.objects.create_superuser("other"))
    assert blank.post(blank.typing("title_en", "Mine")).status_code == 403

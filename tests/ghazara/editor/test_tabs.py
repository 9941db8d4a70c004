"""One draft in two tabs, and replies that never arrive."""

from dataclasses import replace

import pytest

from exercises.authoring.drafts import write_draft
from exercises.models import Template
from tests.drafts import audited
from tests.ghazara.editor.tab import QUESTION, Tab, action


@pytest.fixture
def other(client, draft, tab):
    return Tab(client, draft)


def test_two_tabs_keep_each_others_work(tab, other):
    tab.type("givens H high", "8").add("conditions", formula="H > 1")
    other.type("givens H low", "3").add("conditions", formula="H < 20")
    assert (other["givens H low"], other["givens H high"]) == ("3", "8")
    assert other.problem.conditions[2:] == ("H > 1", "H < 20")


def test_the_same_box_is_held_until_its_author_chooses(tab, other):
    tab.type("title_en", "First <tab>")
    late = other.typing("title_en", "Second")
    for _ in range(2):
        other.send(late)
        assert other.held == [late["id"]] and other["title_en"] == "Second"
        assert "First &lt;tab&gt;</blockquote>" in other.html
    assert other.problem.title.en == "First <tab>"
    other.send(action("type", "title_en", "Second", ["First <tab>"]))
    assert not other.held and other.problem.title.en == "Second"


def test_a_removal_from_a_stale_page_takes_its_own_row_only(tab, other):
    tab.press("remove", tab.row("conditions", 0))
    other.press("remove", other.row("conditions", 0))
    assert other.problem.conditions == ("1 <= Q/(pi*D1^2/4) <= 5.5",)


def test_typing_in_a_row_that_was_removed_brings_it_back_whole(tab, other):
    mistake = tab.problem.mistakes[0]
    tab.press("remove", tab.row("mistakes", 0))
    back = other.type("mistakes 0 when", "H > 1").problem.mistakes[-1]
    assert (back.formulas, back.feedback, back.when) == (
        mistake.formulas,
        mistake.feedback,
        "H > 1",
    )


def test_a_stale_undo_takes_back_nothing_else(tab, other):
    tab.press("remove", tab.row("conditions", 0))
    other.press("remove", other.row("mistakes", 0))
    assert (len(tab.undo().problem.conditions), len(tab.problem.mistakes)) == (1, 4)


def test_an_action_that_is_sent_again_takes_effect_once(tab, other):
    sent = [action("down", tab.row("givens", "H")), tab.typing("givens H high", "8")]
    tab.send(*sent)
    other.send().type("givens H high", "9")
    given = tab.send(*sent).problem.givens[1]
    assert (given.name, given.high, tab.held) == ("H", 9, [])


def test_a_new_problem_whose_first_reply_was_lost_is_made_once(blank):
    sent = [blank.typing("statement_ar", QUESTION), action("paste", "statement_ar")]
    blank.post(*sent)
    blank.send(*sent, blank.typing("title_ar", "عنوان"))
    assert Template.objects.get().title_ar == "عنوان" and len(blank.problem.givens) == 6


def test_changes_to_different_words_of_one_text_are_both_kept(tab, other):
    tab.type("statement_en", tab["statement_en"].replace("Water flows", "Oil flows"))
    other.type("statement_en", other["statement_en"] + " Explain.")
    text = other.problem.statement.en
    assert text.startswith("Oil flows") and text.endswith("Explain.") and not other.held


@pytest.mark.parametrize("landed", [True, False])
def test_typing_goes_on_from_a_text_whose_reply_was_lost(tab, other, landed):
    first = tab.typing("statement_en", tab["statement_en"] + " One.")
    second = tab.typing("statement_en", first["value"] + " Two.")
    second["seen"].append([first["id"], first["value"]])
    if landed:
        tab.post(first)
    other.type("statement_en", other["statement_en"].replace("Water flows", "Oil flows"))
    text = tab.send(second).problem.statement.en
    assert text.startswith("Oil flows") and text.endswith("m/s². One. Two.")


def test_a_rename_reaches_a_line_that_is_being_typed(tab):
    typed = tab.typing("steps Q line", "Q = sqrt(H/Ke)*1")
    assert tab.type("givens H name", "dz").send(typed)["steps Q line"] == "Q = sqrt(dz/Ke)*1"


def test_nothing_is_published_past_a_box_that_is_held(tab, other):
    audit = audited(tab.type("title_en", "First").template)
    other.send(other.typing("title_en", "Second"), action("publish", value=audit))
    assert "not saved yet" in other.notices and other.template.current is None


def test_two_changes_to_one_formula_are_never_put_together(tab, other):
    tab.type("steps Q line", "Q = 2*sqrt(H/Ke)")
    assert other.type("steps Q line", "Q = sqrt(H/Ke)*2").held
    assert other.problem.steps[2].formula == "2*sqrt(H/Ke)"


def test_a_lone_tab_never_clashes_with_its_own_guesses(tab):
    tab.type("givens H unit", "مم")
    typed = tab.typing("givens H unit", "km") | {"seen": [["", "مم"]]}
    assert not tab.send(typed).held and tab["givens H unit"] == "km"


def test_typing_from_before_a_version_was_restored_is_held(tab):
    typed = tab.typing("givens H high", "8")
    problem = tab.problem
    write_draft(tab.template, replace(problem, givens=(replace(problem.givens[0], high=7),)))
    assert tab.send(typed).held

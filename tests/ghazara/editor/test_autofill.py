"""Writing as on the board: what is guessed, and how a guess gives way."""

import pytest

from exercises import library as files
from ghazara.editor.guesses.layouts import LAYOUTS
from hydraulics.text import Text
from tests.ghazara.editor.tab import QUESTION, Tab, action

ENGLISH = (
    "Two tanks whose levels differ by 9 m are joined by a pipe 15 m long and 200 mm in diameter, "
    "then by one 45 m long and 250 mm in diameter. The friction factor is 0.04. Find the discharge."
)


@pytest.fixture
def written(blank):
    return blank.write()


def test_a_pasted_question_and_three_lines_make_a_problem_in_arabic_alone(written):
    problem = written.problem
    assert not written.faults and not written.cautions
    books = {"H": 9, "L1": 15, "D1": 200, "L2": 45, "D2": 250, "lam": 0.04}
    assert {given.name: given.book for given in problem.givens} == books
    assert "طوله {L1} وقطره {D1}" in problem.statement.ar and not problem.statement.en
    assert [step.unit for step in problem.steps] == ["", "s2/m5", "m3/s"]
    assert problem.steps[2].label == Text("Discharge", "الغزارة")
    assert problem.steps[2].book == "0.158 m³/s" and "0.158" not in problem.statement.ar
    assert "0.1579 m³/s</output>" in written.html and "give the book’s answer" in written.html


def test_a_wrong_step_is_caught_by_the_books_answer(written):
    written.type("steps Q line", "Q = sqrt(2*H/Ke)")
    assert "would be marked wrong" in written.cautions[written.at("steps Q book")]


def test_a_question_goes_to_the_box_of_its_own_language(blank):
    blank.paste(QUESTION, "statement_en")
    assert not blank["statement_en"] and "{H}" in blank["statement_ar"]
    assert blank["title_ar"] and not blank["title_en"]


def test_the_second_language_takes_the_same_givens(written):
    givens = written.problem.givens
    written.paste(ENGLISH, "statement_en")
    assert "{L1} long and {D1} in diameter" in written["statement_en"]
    assert written.problem.givens == givens and not written.faults


def test_making_givens_is_undone(blank):
    blank.paste(QUESTION).undo()
    assert blank["statement_ar"] == QUESTION and not blank.problem.givens
    assert "Make givens of its numbers" in blank.html


def test_a_question_with_too_many_numbers_is_left_as_it_is(blank):
    text = " ".join(f"A pipe is {n} m long." for n in range(1, 60))
    blank.paste(text, "statement_en")
    assert "at most 50" in blank.notices and blank["statement_en"] == text


def test_a_guess_follows_its_formula_until_the_author_overrules_it(written):
    written.add("steps", line="A = pi*D1^2/4")
    assert (written["steps A unit"], written["steps A label_en"]) == ("m2", "Area")
    assert written.type("steps A line", "A = pi*D1^2/").problem.steps[-1].unit == "m2"
    assert written.type("steps A line", "V = Q/(pi*D1^2/4)")["steps V unit"] == "m/s"
    written.type("steps V unit", "cm/s").type("steps V label_ar", "سرعة الدخول")
    step = written.type("steps V line", "V = 4*Q/(pi*D1^2)").problem.steps[-1]
    assert (step.unit, step.label) == ("cm/s", Text("", "سرعة الدخول"))
    assert written.type("steps V label_ar", "")["steps V label_en"] == "Velocity"


def test_an_author_of_both_languages_keeps_the_other_guess(written):
    written.paste(ENGLISH, "statement_en").type("steps Q label_en", "Flow")
    assert written.problem.steps[2].label == Text("Flow", "الغزارة")


def test_a_list_of_values_replaces_a_guessed_range(written):
    given = written.type("givens H values", "8 9").problem.givens[0]
    assert (given.low, given.values, written.faults) == (None, (8, 9), {})


def test_an_unknown_name_is_offered_as_a_given(blank):
    blank.type("steps 0 line", "A = pi*D^2/4")
    assert 'data-verb="given" data-value="D"' in blank.html
    blank.press("given", value="D").press("given", value="D")
    [given] = blank.problem.givens
    assert given.values and given.label.ar and blank["steps A unit"] == "m2"


def test_a_removed_given_gets_its_number_back_in_the_question(written):
    before = written.problem
    written.press("remove", written.row("givens", "D2"))
    assert "وقطره 250 mm." in written["statement_ar"]
    assert written.undo().problem == before


def test_a_new_name_is_followed_everywhere(tab):
    tab.type("givens H name", "A").type("steps Ke line", tab["steps Ke line"].replace("Ke", "R"))
    tab.type("nodes A name", "Top").type("pipes 0 name", "main")
    problem = tab.problem
    assert "{A=}" in problem.statement.en and "tank A" in problem.statement.en
    assert (problem.steps[2].formula, problem.steps[2].equals) == ("sqrt(A/R)", "flow(main)")
    assert (problem.nodes[0].level, problem.pipes[0].start) == ("A", "Top")
    assert problem.mistakes[0].formulas[0][0] == "R" and not tab.faults


def test_a_name_that_is_taken_is_not_followed_there_or_back(tab):
    tab.type("givens 0 name", "L1").type("givens 0 name", "H")
    assert tab.problem.steps == files.load("series-tanks").steps and not tab.faults


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_layout_draws_a_figure_and_is_undone(blank, layout):
    blank.press("layout", value=layout)
    assert "<figure><svg" in blank.html and blank.problem.pipes
    assert not blank.undo().problem.nodes


def test_a_layout_takes_the_questions_givens(written):
    written.press("layout", value="series")
    assert [(p.length, p.diameter, p.friction) for p in written.problem.pipes] == [
        ("L1", "D1", "lam"),
        ("L2", "D2", "lam"),
    ]


def test_a_change_in_one_language_is_pointed_out_until_the_other_follows(client, tab):
    notice, english = "The English question has changed", tab["statement_en"]
    assert notice not in tab.type("statement_en", english + " ").html
    assert notice in tab.type("statement_en", english + " Explain.").html
    assert notice in Tab(client, tab.template).html
    for more in (" ع", "لّل."):  # still translating
        tab.send(tab.typing("statement_ar", tab["statement_ar"] + more))
        assert "question has changed" not in tab.html
    tab.send(action("leave", "statement_ar"))
    arabic = tab["statement_ar"]
    assert "The Arabic question has changed" in tab.type("statement_ar", arabic + " ثم").html
    assert "question has changed" not in tab.type("statement_ar", arabic).html
    assert "question has changed" not in tab.type("statement_en", english).press("agree").html


def test_undo_reaches_into_a_question_that_has_been_added_to(blank):
    blank.paste(QUESTION).press("remove", blank.row("givens", "L1"))
    blank.type("statement_ar", "تمهيد. " + blank["statement_ar"])
    assert "{L1}" in blank.undo()["statement_ar"]
    assert blank.undo()["statement_ar"] == f"تمهيد. {QUESTION}"


def test_a_paste_is_not_undone_under_a_rewritten_question(blank):
    blank.paste(QUESTION).type("statement_ar", blank["statement_ar"].replace("{H}", "{D1}"))
    assert "can no longer be undone" in blank.undo().notices and len(blank.problem.givens) == 6


def test_a_corrected_question_changes_the_numbers_and_adds_no_givens(written):
    written.paste(QUESTION.replace("45 م", "90 م"))
    given = written.problem.quantities["L2"]
    assert len(written.problem.givens) == 6 and given.low < given.book == 90 < given.high


def test_a_name_is_followed_past_one_that_was_taken(tab):
    tab.type("givens 0 name", "L1").type("givens 0 name", "2").type("givens 0 name", "dz")
    assert tab.problem.steps[2].formula == "sqrt(dz/Ke)" and not tab.faults


def test_a_line_is_read_as_the_board_has_it(written):
    written.add("steps", line="h₁ = λ*L₁/D₁*(4*Q/(π*D₁²))²/(2*g) = 3 × 1.29 = 3.86 m")
    step = written.problem.steps[-1]
    assert (step.name, step.unit, step.book, written.faults) == ("h1", "m", "3.86 m", {})
    written.type("steps h1 book", "3.9").type("steps h1 line", written["steps h1 line"] + " ")
    assert written["steps h1 book"] == "3.9"
    written.add("steps", line="x = root(y, Ke*y^2 = H, 0, 5)")
    assert not written.faults and written["steps x book"] == ""
    assert written.type("steps h1 unit", "سم")["steps h1 unit"] == "cm"


def test_a_layouts_own_givens_are_named_and_leave_the_book_check_on(blank):
    blank.paste("A pipe 300 mm in diameter carries 100 L/s. (Ans. 9.9 m/s)", "statement_en")
    blank.type("steps 0 line", "V = Q/(pi*D^2/4)").type("steps V asked", "true")
    assert "these givens were added: L" in blank.press("layout", value="one-pipe").notices
    assert "would be marked wrong" in blank.cautions[blank.at("steps V book")]


def test_a_number_with_two_readings_is_pointed_out(blank):
    blank.paste("أنبوب طوله 1,500 م وقطره 0,250 م.")
    assert "1500" in blank.notices and blank.problem.quantities["L"].book == 1500


@pytest.mark.slow
def test_what_was_published_is_no_longer_guessed(written):
    title = written.publish().problem.title
    written.type("statement_ar", written["statement_ar"].replace("التسلسل", "التوازي"))
    assert written.problem.title == title and "data-guessed" not in written.html


def test_a_question_that_was_pasted_over_is_brought_back(written):
    before = written.problem
    written.paste("أنبوب خشونته 0.2 مم تمر فيه غزارة 40 ل/ث.").undo().undo()
    assert written.problem == before


def test_a_line_that_is_typed_anew_renames_nothing(written):
    written.add("steps", line="A = pi*D1^2/4").add("steps", line="B = 2*A")
    steps = written.type("steps A line", "V = Q/A").problem.steps
    assert [step.formula for step in steps[-2:]] == ["Q/A", "2*A"]


@pytest.mark.parametrize("way", ["pasted over", "cleared first", "then a space in the other"])
def test_a_change_in_one_language_is_pointed_out_however_it_is_made(written, way):
    written.paste(ENGLISH, "statement_en").press("leave", "statement_en")
    assert "question has changed" not in written.html
    changed = written["statement_en"] + " Explain."
    if way == "pasted over":
        written.paste(ENGLISH + " Explain.", "statement_en")
    elif way == "cleared first":
        written.type("statement_en", "").type("statement_en", changed)
    else:
        written.type("statement_en", changed).type("statement_ar", written["statement_ar"] + " ")
    assert "The English question has changed" in written.html


def test_a_wiped_question_comes_back_above_what_has_been_typed_since(written):
    question = written["statement_ar"]
    written.type("statement_ar", "").type("statement_ar", "نص آخر")
    assert written.undo()["statement_ar"] == f"{question}\nنص آخر"


def test_a_lines_result_is_checked_before_anything_is_asked_and_goes_with_its_ending(blank):
    blank.paste(QUESTION).type("steps 0 line", "A = pi*D1^2/4 = 0.0314 m2")
    assert blank.context["live"]["numbers"].case.agrees == {"A": True}
    blank.type("steps A line", "A = pi*D1^2/4 = 0").type("steps A line", "A = pi*D1^2/4")
    assert blank["steps A book"] == ""


def test_pasting_another_slope_corrects_the_first(blank):
    for run in (400, 500):
        blank.paste(f"A channel 3 m wide has a slope of 1 in {run}. Find Q.", "statement_en")
    givens = {given.name: given.book for given in blank.problem.givens}
    assert givens == {"b": 3, "nS": 500, "S0": None}

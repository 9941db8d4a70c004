"""Writing a choice, marks and parts in the editor."""

import pytest

from exercises.authoring.copies import new_draft
from tests.ghazara.editor.tab import Tab, action
from tests.problems import FLUME


@pytest.fixture
def flume(client, instructor):
    return Tab(client, new_draft(FLUME, instructor))


def test_a_choice_is_written_in_boxes_and_published(flume):
    flume.press("remove", flume.row("steps", "regime"))
    press = action("choice")
    flume.send(press).send(press)
    row = flume.row("steps", "choice1")
    assert len(flume.problem.steps) == 3 and flume.faults
    assert f"{row}.choices_3_when" in flume.boxes and f"{row}.choices_4_when" not in flume.boxes
    for box, text in {
        "label_en": "Is it calm?",
        "choices_1_label_en": "Calm",
        "choices_1_when": "Fr < 1",
        "choices_3_label_en": "Not calm",
        "choices_3_when": "Fr > y",
        "marks": "٢٫٥",
    }.items():
        flume.type(f"{row}.{box}", text)
    assert f'href="#{row}.choices_3_when"' in flume.html and len(flume.faults) == 1
    flume.type(f"{row}.choices_3_when", "Fr > 1")
    assert not flume.faults and "How often it is right" in flume.audit().html
    step = flume.publish().template.current.problem.steps[-1]
    assert ([each.name for each in step.choices], step.marks) == (["calm", "not_calm"], 2.5)


def test_a_stored_choice_comes_back_whole_and_follows_a_rename(flume):
    assert flume.problem == FLUME and not flume.faults
    flume.type(f"{flume.row('steps', 'Fr')}.line", "F = V/sqrt(g*y)")
    assert [each.when for each in flume.problem.steps[2].choices] == ["F < 1", "F > 1"]


def test_two_tabs_write_different_options(flume, client):
    other, row = Tab(client, flume.template), flume.row("steps", "regime")
    flume.type(f"{row}.choices_1_when", "Fr < 0.9")
    other.type(f"{row}.choices_2_when", "Fr > 1.1")
    assert [each.when for each in other.problem.steps[2].choices] == ["Fr < 0.9", "Fr > 1.1"]


def test_the_rest_is_previewed_while_a_choice_is_half_written(flume):
    flume.press("choice")
    assert flume.faults and "Froude number" in flume.html and "Worked solution" in flume.html


@pytest.mark.parametrize(
    ("side", "question", "sentences"),
    [
        (
            "en",
            "A pipe is 2 m long.\n(a) Find x. [4 marks]\n(b) Find z. [2 marks]",
            ["Find x.", "Find z."],
        ),
        (
            "ar",
            "أنبوب طوله 2 م.\nأ) احسب x. (٤ درجات)\nب) احسب z. [درجتان]",
            ["احسب x.", "احسب z."],
        ),
    ],
)
def test_pasted_lines_become_parts_with_their_marks(blank, side, question, sentences):
    blank.paste(question, f"statement_{side}").type(f"title_{side}", "A pipe")
    for line in ("x = 2*L", "z = L"):
        assert 'data-verb="parts"' not in blank.html
        blank.add("steps", line=line, asked="true")
    pasted = blank.problem
    assert [step.book for step in pasted.steps] == ["", ""]
    assert 'data-verb="parts"' in blank.html and "every asked step is worth 1" in blank.html
    blank.press("parts").press("parts")
    assert [(s.part[side], s.marks) for s in blank.problem.steps] == [
        *zip(sentences, (4, 2), strict=True)
    ]
    assert "\n" not in blank.problem.statement[side]
    assert blank.undo().problem == pasted


def test_a_name_that_is_one_symbol_is_not_printed_with_a_subscript(blank):
    blank.add("steps", line="GM = 2")
    assert blank.problem.steps[-1].symbol == "GM"
    blank.type(f"{blank.row('steps', 'GM')}.line", "KB = 2")
    assert blank.problem.steps[-1].symbol == ""


def test_renaming_a_given_leaves_a_unit_of_that_name_alone(blank):
    blank.add("givens", name="L").add("steps", line="x = L*2[L/s]")
    blank.type(f"{blank.row('givens', 'L')}.name", "n")
    assert blank.problem.steps[-1].formula == "n*2[L/s]"

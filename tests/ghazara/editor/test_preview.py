import re

import pytest

from exercises.models import Attempt, Template
from ghazara.editor import workspace
from tests.ghazara.editor.tab import Tab, url


def numbers(tab):
    return tab.context["live"]["numbers"]


def test_the_author_chooses_the_language_and_the_numbers(blank):
    blank.write()
    assert (numbers(blank).given["D1"], numbers(blank).seed) == (0.2, 0)
    assert '<p lang="ar" dir="rtl">يجري' in blank.html
    seen = []
    for seed in ("2", "٢", "3", "x", "9" * 5000):
        blank.view = {"seed": seed, "shown_in": "ar"}
        seen.append(numbers(blank.send()).given)
    assert seen[0] == seen[1] != seen[2] and seen[3] == seen[4]
    assert 'id="student" lang="ar" dir="rtl"' in blank.html and "Audit and publish" in blank.html


def test_trial_answers_are_marked_on_the_numbers_shown_and_not_stored(tab, settings):
    settings.GHAZARA_CARRY_SHARE = 0.8
    right = numbers(tab).values

    def score(**answers):
        tab.view = {f"answer-{name}": text for name, text in answers.items()}
        return re.search(r'Trial score: <bdi dir="ltr">(.*?)<', tab.send().html)[1]

    assert score(Q=f"{1000 * right['Q']:.1f} L/s") == "100%"
    assert score(Ke=f"{49 * right['Ke']:.2f}", Q=f"{right['Q'] / 7:.6f}") == "80%"
    assert score(Q="<b>much") == "0%"
    assert "Could not be read" in tab.html and "<b>much" not in tab.html
    assert not Attempt.objects.exists()
    tab.type("steps Q line", "Q = sqrt(")
    assert '<input type="hidden" name="answer-Q" value="&lt;b&gt;much">' in tab.html


@pytest.mark.parametrize(
    ("box", "typed", "worked", "has_figure"),
    [
        ("steps Q line", "Q = sqrt(", {"k_enlargement", "Ke"}, True),
        ("steps Q equals", "flow(9)", {"k_enlargement", "Ke", "Q"}, True),
        ("givens L1 values", "", {"k_enlargement"}, False),
        ("pipes 0 start", "nowhere", {"k_enlargement", "Ke", "Q"}, False),
        ("statement_en", "Costs $5, {Z} and {H}", {"k_enlargement", "Ke", "Q"}, True),
        ("conditions 0 formula", "H >", {"k_enlargement", "Ke", "Q"}, True),
    ],
)
def test_what_can_be_worked_is_shown_beside_a_fault(tab, box, typed, worked, has_figure):
    tab.type(box, typed)
    assert tab.faults and set(numbers(tab).values) == worked
    assert ("<figure><svg" in tab.html) == has_figure


def test_numbers_that_no_student_would_get_are_shown_with_the_reason(tab):
    tab.type("conditions 0 formula", "H > 1000")
    assert "The condition H &gt; 1000 fails" in tab.html and "Worked solution" in tab.html
    tab.type("steps Q line", "Q = -sqrt(H/Ke)")
    assert numbers(tab).values["Q"] < 0 and "has no possible value" in tab.html


@pytest.mark.slow
def test_every_problem_takes_any_box_emptied_or_spoilt(client, library, instructor):
    Template.objects.update(owner=instructor)
    for number, template in enumerate(Template.objects.all()):
        tab = Tab(client, template)
        filled = [name for name, text in tab.boxes.items() if text]
        for place, name in enumerate(filled[number % 23 :: 23]):
            kept = tab.boxes[name]
            tab.type(name, ("", "0", "1e300", "-1", "x")[(number + place) % 5]).type(name, kept)
            assert tab.boxes[name] == kept


def test_a_draft_opens_even_if_it_cannot_be_shown(client, draft, monkeypatch):
    monkeypatch.setattr(workspace, "student_page", lambda *arguments: 1 / 0)
    page = client.get(url("change", draft)).text
    assert "cannot be shown" in page and draft.title_en in page


def test_text_stays_text_in_every_box(tab):
    planted = '"></textarea><planted onx=1>'
    tab.send(*(tab.typing(name, planted) for name in list(tab.boxes)[:200] if "answer" not in name))
    assert "planted" in tab.html and "<planted" not in tab.html
    assert not re.search(r"<style|\sstyle=|<script>", tab.html)


def test_a_name_that_is_unknown_in_the_question_too_leaves_the_rest_workable(blank):
    blank.write().type("statement_ar", blank["statement_ar"] + " {z}")
    assert set(numbers(blank.type("steps Q line", "Q = sqrt(z/Ke)")).values) == {"k", "Ke"}


@pytest.mark.slow
def test_every_problem_is_shown_without_any_one_of_its_givens(client, library, instructor):
    Template.objects.update(owner=instructor)
    for number, template in enumerate(Template.objects.all()):
        tab = Tab(client, template)
        tab.press("remove", tab.row("givens", number % len(tab.problem.givens)))
        assert tab.faults and 'id="student"' in tab.html

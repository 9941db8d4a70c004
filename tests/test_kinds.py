"""A kind of answer that is not a number works at every door, given its four classes alone."""

import re
from dataclasses import replace

import pytest
from django.template.loader import render_to_string
from django.urls import reverse

from exercises.authoring.copies import new_draft
from exercises.moodle import moodle_xml
from exercises.moodle.kinds import GAPS
from ghazara.api.responses import solution_reply, submission_reply
from ghazara.cli.results import marked
from ghazara.pages.kinds import BOXES, Box, box_for
from grading.insight.lookalikes import lookalikes
from grading.insight.tally import tally
from grading.marking import Marking, Part, mark
from grading.marking.kinds import ANSWERS, Answer
from grading.reading import Reading
from grading.submissions.intake import marking_of
from grading.submissions.progress import progress_of
from hydraulics.problems import (
    Given,
    Problem,
    Step,
    Variant,
    draw,
    dump,
    faults,
    kinds,
    worked_solution,
)
from hydraulics.text import Text
from tests.courses import assign, attempt_of, enrol, hand_in
from tests.drafts import publish_draft
from tests.problems import FLUME

WORDS = Text("Words", "كلمات")
REGIMES = {"laminar": Text("Laminar flow", "جريان صفحي"), "turbulent": Text("Turbulent", "مضطرب")}
PROBLEM = Problem(
    "regime",
    WORDS,
    Text("{V=}", "{V=}"),
    givens=(Given("V", WORDS, values=tuple(range(30, 90))),),
    steps=(
        Step("Re", WORDS, "100*V", role="asked"),
        Step("regime", WORDS, "0 if Re < 2000 else 1", role="asked"),
    ),
)


class Regime(kinds.Kind):
    name = "regime"

    @staticmethod
    def fits(step):
        return step.name == "regime"

    def stated(self, value):
        return list(REGIMES)[round(value)]

    def text(self, answer, language):
        return REGIMES[answer][language]

    def faults(self):
        if self.step.unit:
            yield "unit", Text("A regime has no unit.", "ليس لنوع الجريان وحدة.")


class RegimeAnswer(Answer):
    def read(self):
        if self.text in REGIMES:
            return Reading(value=float(list(REGIMES).index(self.text)), shown=self.text)
        return Reading(error=WORDS) if self.text else Reading(blank=True)


class RegimeGap:
    instructions = (Text("Choose the regime.", "اختر نوع الجريان."),)

    def cloze(self, variant, step, weight, language):
        return f"{{{weight}:SHORTANSWER:={variant.right_answers[step.name]}}}"


class RegimeBox(Box):
    template = "kinds/number/box.html"


@pytest.fixture
def regime(monkeypatch):
    monkeypatch.setattr(kinds, "KINDS", [Regime, *kinds.KINDS])
    for registry, entry in ((ANSWERS, RegimeAnswer), (GAPS, RegimeGap()), (BOXES, RegimeBox)):
        monkeypatch.setitem(registry, "regime", entry)


@pytest.fixture
def homework(regime, course, instructor):
    publish_draft(new_draft(PROBLEM, instructor), instructor)
    return assign(course, slugs=["regime"])


@pytest.fixture
def attempt(homework):
    return attempt_of(homework, enrol(homework.course, "student"))


def test_every_layer_has_every_kind():
    assert {kind.name for kind in kinds.KINDS} == ANSWERS.keys() == GAPS.keys() == BOXES.keys()


@pytest.mark.parametrize("name", BOXES)
def test_a_box_holds_its_answer_in_one_input_as_the_pages_scripts_expect(name):
    step, text = (FLUME.steps[2], "rapid") if name == "choice" else (PROBLEM.steps[0], "12")
    html = render_to_string(BOXES[name].template, {"box": box_for(step, "en", text)})
    [field] = re.findall('<input [^>]*type="text"[^>]*>', html)
    assert f'name="answer-{step.name}"' in field
    assert f'value="{text}"' in field


def test_its_kind_checks_a_step(regime):
    with_unit = Step("regime", WORDS, "2", "m", role="asked")
    [fault] = faults(Problem("x", WORDS, WORDS, steps=(with_unit,)))
    assert (fault.field, fault.message.en) == ("unit", "A regime has no unit.")


@pytest.mark.parametrize(
    ("answers", "verdict", "value"),
    [
        ({"regime": "turbulent"}, "correct", "turbulent"),
        ({"regime": "laminar"}, "wrong", "laminar"),
        ({"Re": "500", "regime": "laminar"}, "carried", "laminar"),
        ({"regime": "1"}, "unreadable", None),
        ({}, "blank", None),
    ],
)
def test_it_is_marked_carried_and_stored(regime, answers, verdict, value):
    marking = mark(Variant(PROBLEM, {"V": 50}), answers)
    part = Marking.from_dict(marking.to_dict()).parts["regime"]
    assert (part.verdict, part.value) == (verdict, value)


def test_it_is_never_rounded_and_may_be_numbered_zero(regime):
    later = Step("n", WORDS, "2 if regime >= 1 else 1", role="asked")
    problem = replace(PROBLEM, steps=(*PROBLEM.steps, later))
    assert Variant(problem, {"V": 50}).band["n"] < 0.05
    assert mark(Variant(problem, {"V": 5}), {"regime": "turbulent", "n": "1.3"}).score == 0
    slow = replace(problem, givens=(Given("V", WORDS, values=(5, 20)),))
    assert draw(slow, 1, seed=0) == [{"V": 5}]  # and never the one on the boundary


def test_the_solution_the_commands_and_moodle_state_it(regime, tmp_path):
    assert "مضطرب" in worked_solution(Variant(PROBLEM, {"V": 50}), "ar")[-1].result_html
    (path := tmp_path / "regime.yaml").write_text(dump(PROBLEM), encoding="utf-8")
    reply = marked({"problem": str(path), "given": {"V": 50}, "answers": {}}, "en", 0.5)
    assert reply["reference"] == {"Re": 5000, "regime": "turbulent"}
    xml = moodle_xml(PROBLEM, 1, "en", seed=0).decode()
    assert "{1:SHORTANSWER:=turbulent}" in xml
    assert "or more. Choose the regime." in xml


def test_a_student_answers_it_on_the_page(attempt, client):
    client.force_login(attempt.student)
    page = reverse("attempt", args=[attempt.pk])
    assert 'name="answer-regime"' in client.get(page).text
    client.post(page, {"answer-regime": "turbulent"})
    assert attempt.submissions.get().answers == {"Re": "", "regime": "turbulent"}


def test_the_api_gives_it_by_name(attempt):
    submission = hand_in(attempt, {"regime": "turbulent"})
    reply = submission_reply(submission, progress_of(attempt), "en")
    assert (reply["score"], reply["parts"]["regime"]["value"]) == (0.5, "turbulent")
    assert solution_reply(attempt, "en")["steps"][-1]["value"] == "turbulent"


def test_a_submission_that_costs_no_try_gives_no_verdict_away(attempt):
    submission = hand_in(attempt, {"Re": "many", "regime": "turbulent"})
    marking = marking_of(submission)
    marking.parts["drawing"] = Part("correct", WORDS)  # of a kind that stores no value
    assert list(progress_of(attempt).shown(submission, marking).parts) == ["Re"]


def test_an_instructor_sees_it_in_words(homework, attempt, instructor, client):
    hand_in(attempt, {"regime": "laminar"})
    course, item = homework.course, attempt.item
    client.force_login(instructor)
    work = client.get(reverse("teach:work", args=[course.pk, item.pk, course.enrolments.get().pk]))
    assert "Turbulent" in work.text
    assert "Laminar flow" in work.text
    assert "= Turbulent" in client.get(reverse("teach:key", args=[course.pk, homework.pk])).text
    preview = reverse("admin:exercises_template_change", args=[item.version.template_id])
    assert 'data-verdict="correct"' in client.get(preview, {"answer-regime": "turbulent"}).text
    assert [(step.name, count) for step, count in tally(item).first_wrong][-1] == ("regime", 1)
    assert lookalikes(item).examined == 0

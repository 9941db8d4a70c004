"""A problem with a choice, marks and parts, at every door."""

import html
import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from django.urls import reverse
from django.utils import timezone

from exercises.authoring.copies import new_draft
from exercises.moodle import moodle_xml
from ghazara.cli.results import marked, variant_lines
from grading.insight.lookalikes import lookalikes
from grading.insight.tally import tally
from grading.models import Submission
from grading.submissions.intake import submit
from grading.submissions.saved_answers import save_answers
from grading.submissions.tasks import mark_submissions
from hydraulics.problems import Variant, draw, dump
from tests import regrades
from tests.courses import assign, attempt_of, enrol, fresh, hand_in, points, sit, sweep_saved
from tests.drafts import publish_draft
from tests.ghazara.api.conftest import Caller
from tests.problems import FLUME, TRANQUIL, changed, said

OTHER = {"tranquil": "rapid", "rapid": "tranquil"}


@pytest.fixture
def flume(course, instructor):
    problem = changed(FLUME, "Fr", hint=said("Compare with the speed of a wave."))
    return publish_draft(new_draft(problem, instructor), instructor)


@pytest.fixture
def student(course):
    return enrol(course, "student")


def answers(attempt, *, right=True):
    found = attempt.variant.right_answers
    return {
        "Fr": f"{found['Fr']:.4f}",
        "regime": found["regime"] if right else OTHER[found["regime"]],
    }


def score(submission):
    return submission.marks.last().score


def text_of(response):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", response.content.decode())).split())


@pytest.mark.parametrize(
    ("preset", "terms", "second"),
    [
        ("homework", {}, 0.75),
        ("homework", {"tries": None}, 0.75),
        ("homework", {"counted_try": "last"}, 0.75),
        ("exam", {"counted_try": "best"}, 0.75),
        ("exam", {}, 1),
    ],
)
def test_running_through_the_options_pays_only_where_it_is_a_change_of_mind(
    flume, course, student, preset, terms, second
):
    work = assign(course, preset, ["flume"], **terms)
    attempt = (sit if preset == "exam" else attempt_of)(work, student)
    scores = [score(hand_in(fresh(attempt), answers(attempt, right=r))) for r in (False, True)]
    assert scores == [0.75, second]
    assert points(student) == second * work.items.get().points


def test_the_order_of_marking_and_of_arrival_does_not_matter(flume, course, student, clock):
    attempt, early = attempt_of(assign(course, slugs=["flume"]), student), timezone.now()
    clock(seconds=1)
    first = submit(attempt, answers(attempt, right=False))
    second = submit(attempt, answers(attempt), arrived=early)  # it waited for a thread
    for each in (second, first, second):
        mark_submissions(str(each.pk))
    assert (score(first), score(second)) == (0.75, 0.75)


def test_what_was_no_try_tells_nothing_and_costs_nothing(flume, course, student):
    attempt = attempt_of(assign(course, slugs=["flume"]), student)
    hand_in(attempt, answers(attempt, right=False) | {"Fr": "?"})
    failed = submit(attempt, answers(attempt, right=False))
    Submission.objects.filter(pk=failed.pk).update(status="failed")
    assert score(hand_in(attempt, answers(attempt))) == 1


def test_in_practice_even_that_is_marked_and_so_counts(flume):
    lms = Caller("Moodle")
    attempt = lms.start(problem="flume").json()
    right = Variant(FLUME, attempt["given"]).right_answers
    probe = lms.marked(attempt, {"Fr": "?", "regime": OTHER[right["regime"]]})
    assert probe["parts"]["regime"]["verdict"] == "wrong"
    assert lms.marked(attempt, right)["score"] == 0.75


def test_a_saved_choice_is_handed_in_when_the_time_ends(flume, course, student, clock):
    attempt = sit(assign(course, "exam", ["flume"]), student)
    save_answers(attempt, answers(attempt), timezone.now())
    clock(hours=2)
    assert sweep_saved() == 1
    assert score(attempt.submissions.get()) == 1


def test_a_regrade_takes_new_marks_and_names_and_remembers_the_guess(
    flume, course, student, instructor
):
    attempt = attempt_of(assign(course, slugs=["flume"]), student)
    sent = [hand_in(attempt, answers(attempt, right=right)) for right in (False, True)]
    renamed = tuple(replace(each, name=each.name[0]) for each in FLUME.steps[2].choices[::-1])
    steps = changed(FLUME, "regime", marks=3, choices=renamed).steps
    regrades.start(regrades.republish(attempt.item, steps=steps), instructor)
    regrades.finish()
    assert [score(each) for each in sent] == [0.5, 0.5]
    verdicts = [each.marks.last().marking["parts"][-1]["verdict"] for each in sent]
    assert verdicts == ["wrong", "correct"]


def test_the_students_page_shows_parts_marks_and_options_and_needs_no_script(
    flume, course, student, client
):
    attempt = attempt_of(assign(course, slugs=["flume"]), student)
    client.force_login(student)
    address, right = reverse("attempt", args=[attempt.pk]), answers(attempt)
    page = text_of(client.get(address))
    assert "(a) Find Fr. [3 marks] (b) Classify the flow. [1 mark]" in page
    assert "(b) Kind of flow [1 mark] Subcritical Supercritical Not decided yet Each wrong" in page
    assert "speed of a wave" not in page and "Formula sheet" not in page

    client.post(address, {"answer-Fr": "", "answer-regime": ["", right["regime"]]})
    mark_submissions(str(attempt.submissions.get().pk))
    page = client.get(address)
    assert re.findall(r'value="(\w*)" autocomplete="off" checked', page.text) == [right["regime"]]
    assert "Correct 1/1" in text_of(page) and "Score 25%" in text_of(page)
    assert re.search("Kind of flow: Su(b|per)critical Correct", text_of(page))


def test_a_hint_is_offered_in_practice(flume, student, client):
    client.force_login(student)
    assert "speed of a wave" in text_of(client.get(reverse("problem", args=["flume"]), follow=True))


def test_the_instructor_sees_it_on_paper_in_the_gradebook_and_in_the_statistics(
    flume, course, student, instructor, client
):
    work = assign(course, slugs=["flume"])
    attempt, item = attempt_of(work, student), work.items.get()
    hand_in(attempt, answers(attempt, right=False))
    right, wrong = (
        {"tranquil": "Subcritical", "rapid": "Supercritical"}[answers(attempt, right=r)["regime"]]
        for r in (True, False)
    )
    client.force_login(instructor)

    def page(name, *arguments):
        return text_of(
            client.get(reverse(f"teach:{name}", args=[course.pk, *arguments]), {"batch": 1})
        )

    assert "(b) Kind of flow [1 mark] Subcritical Supercritical" in page("sheets", work.pk)
    key = page("key", work.pk)
    assert "Froude number [3 marks] (b) Kind of flow [1 mark]" in key and right in key
    assert wrong not in key
    graded = page("work", item.pk, course.enrolments.get().pk)
    assert f"[1 mark] {right}" in graded and f"Kind of flow {wrong} Not correct 0/1" in graded
    assert f"{wrong} (wrongly) 1" in page("insight", item.pk)
    assert tally(item).first_wrong[-1] == (FLUME.steps[2], 1)
    assert lookalikes(item).found == []


def test_the_api_lists_the_options_and_takes_a_name(flume):
    lms = Caller("Moodle")
    attempt = lms.start(problem="flume", language="ar").json()
    assert [(p["marks"], p["part"]) for p in attempt["parts"]] == [(0, None), (3, "أ"), (1, "ب")]
    assert attempt["parts"][2]["choices"][0] == {"name": "tranquil", "label": "تحت حرج"}
    right = Variant(FLUME, attempt["given"]).right_answers
    replies = [
        lms.marked(attempt, right | {"regime": n})
        for n in (OTHER[right["regime"]], right["regime"])
    ]
    assert [reply["score"] for reply in replies] == [0.75, 0.75]
    assert replies[1]["parts"]["regime"].items() >= {"value": right["regime"], "earned": 0}.items()


def test_the_commands_state_a_choice_by_its_name(tmp_path):
    (path := tmp_path / "flume.yaml").write_text(dump(FLUME), encoding="utf-8")
    [line] = variant_lines(str(path), 1, 0)
    assert line["reference"]["regime"] in OTHER
    reply = marked(line | {"given": TRANQUIL, "answers": {"regime": "tranquil"}}, "en", 0.5)
    assert (reply["score"], reply["reference"]["regime"]) == (0.25, "tranquil")


def test_moodle_gets_whole_weights_and_one_right_option():
    slow, fast = FLUME.steps[2].choices
    tricky = (replace(slow, label=said("=a~b}#c")), fast)
    problem = changed(FLUME, "regime", marks=0.5, choices=tricky)
    questions = ElementTree.fromstring(moodle_xml(problem, 8, "en", 0))[1:]
    for question, given in zip(questions, draw(problem, 8, 0), strict=True):
        gaps = re.findall(
            r"\{(\d+):([A-Z_]+):(.*?)(?<!\\)\}", question.findtext("questiontext/text")
        )
        assert [gap[:2] for gap in gaps] == [("6", "NUMERICAL"), ("1", "MULTICHOICE_V")]
        written = [re.fullmatch("(=|%0%)(.*)", each).groups() for each in gaps[1][2].split("~")]
        shown = [html.unescape(words).replace("\\#", "#") for _, words in written]
        assert [html.unescape(re.sub("<.*?>", "", s)) for s in shown] == [
            "=a~b}#c",
            "Supercritical",
        ]
        assert [credit for credit, _ in written].index("=") == Variant(problem, given).reference[
            "regime"
        ]

"""A problem in one language, with markup in its labels and feedback, is read at every door."""

import re
from dataclasses import replace
from html import unescape
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import translation

from exercises import library
from exercises.authoring.publication import freeze
from exercises.models import Template
from exercises.moodle import moodle_xml
from ghazara.api.models import Lms, LmsStudent
from ghazara.api.responses import attempt_reply, problem_reply, solution_reply, submission_reply
from ghazara.cli.results import marked
from ghazara.lti.deep_linking import NewAssignmentForm
from grading.marking import mark
from grading.models import Mark
from grading.submissions.progress import progress_of, reveal
from hydraulics.figure import drawing_svg
from hydraulics.problems import Table, Variant, draw, dump, faults
from hydraulics.problems.notation import quantity_text
from hydraulics.text import Text
from tests.courses import assign, attempt_of, enrol, fresh, hand_in
from tests.regrades import finish, republish, start

SLUG = "pump-operating-point"
KINDS = ("title", "statement", "label", "note", "feedback", "caption", "curve")
# A word for each kind of text, which nothing else on a page holds.
TAGS = {
    "en": {kind: f"Own{kind}" for kind in KINDS},
    "ar": {kind: f"كلمتي{letter}" for kind, letter in zip(KINDS, "بتثجحخد", strict=True)},
}
DIRECTION = {"en": "ltr", "ar": "rtl"}
MARKUP = " {Hs=} <b> $Hs/2$."

pytestmark = [
    pytest.mark.parametrize("written", ["en", "ar"]),
    pytest.mark.parametrize("language", ["en", "ar"]),
]


def own(kind, written, markup=MARKUP):
    return Text(**{"en": "", "ar": "", written: TAGS[written][kind] + markup})


def in_one(written):
    problem, label = library.load(SLUG), own("label", written)
    problem = replace(
        problem,
        title=own("title", written, " <b>."),
        statement=own("statement", written),
        steps=tuple(replace(s, label=label, note=own("note", written)) for s in problem.steps),
        mistakes=tuple(replace(m, feedback=own("feedback", written)) for m in problem.mistakes),
        curves=tuple(replace(curve, label=own("curve", written)) for curve in problem.curves),
        tables=(Table("Q", own("caption", written), "n | $Q$\n1 | Q"),),
    )
    assert not faults(problem)
    return problem


class Page(HTMLParser):
    """Checks the language and direction of each of the author's texts."""

    def __init__(self, html, written):
        super().__init__()
        self.written, self.open, self.kinds = written, [("", None, None)], set()
        self.feed(html)
        assert "{Hs" not in unescape(html) and "$Hs" not in unescape(html)
        self.html = html

    def handle_starttag(self, tag, attrs):
        _, language, direction = self.open[-1]
        names = dict(attrs)
        if tag == "bdi" and "dir" not in names:
            direction = "auto"
        self.open.append((tag, names.get("lang", language), names.get("dir", direction)))

    def handle_endtag(self, tag):
        while self.open.pop()[0] != tag:
            pass

    def handle_data(self, data):
        tag, language, direction = self.open[-1]
        for kind, word in TAGS[self.written].items():
            if word not in data:
                continue
            self.kinds.add(kind)
            isolate = "\u2067" if self.written == "ar" else "\u2066"
            if isolate + word not in data:
                assert language == self.written, (tag, data)
                assert direction in (DIRECTION[self.written], "auto"), (tag, data)
            if kind == "title":
                assert "<b>." in data

    def shows(self, kind, value):
        """Whether the text stands with this for its placeholder, and with its formula as MathML."""
        filled = (
            f'<bdi dir="ltr"><i>H</i><sub>s</sub>{value}</bdi> &lt;b&gt; <math dir="ltr"><mfrac>'
        )
        return f"{TAGS[self.written][kind]} {filled}" in self.html


def lift(variant):
    return quantity_text(variant.problem.quantities["Hs"], variant.given["Hs"])


def valued(variant):
    return f" = {lift(variant)}".replace(" ", "\u00a0")


def plain(kind, written, variant):
    value, formula = f"H_s = {lift(variant)}", "H_s/2"
    if written == "ar":
        value, formula = f"\u2066{value}\u2069", f"\u2066{formula}\u2069"
    return f"{TAGS[written][kind]} {value} <b> {formula}."


def mistaken(variant):
    """The efficiency is left out."""
    return {"P": f"{variant.reference['Pw'] / 1000:.5f}"}


@pytest.fixture
def attempt(course, written):
    freeze(Template.objects.get(slug=SLUG), in_one(written), None)
    attempt = attempt_of(assign(course, "practice", slugs=[SLUG]), enrol(course, "student"))
    hand_in(attempt, mistaken(attempt.variant))
    return fresh(attempt)


@pytest.fixture
def read(client, written, language):
    def read(user, name, *args, **query):
        client.force_login(user)
        response = client.get(
            reverse(name, args=args), query, headers={"Accept-Language": language}
        )
        assert response.status_code == 200
        return Page(response.text, written)

    return read


def work_of(attempt, read, instructor):
    course = attempt.item.assignment.course
    return read(instructor, "teach:work", course.pk, attempt.item_id, course.enrolments.get().pk)


def test_the_students_pages(attempt, read):
    reveal(attempt)
    page = read(attempt.student, "attempt", attempt.pk)
    assert page.kinds == set(KINDS)
    assert all(page.shows(kind, valued(attempt.variant)) for kind in KINDS[1:])
    assert read(attempt.student, "problems").kinds == {"title"}
    assert read(attempt.student, "assignment", attempt.item.assignment_id).kinds == {"title"}


def test_the_instructors_pages(attempt, read, instructor):
    assignment, numbers = attempt.item.assignment, valued(attempt.variant)
    work = work_of(attempt, read, instructor)
    assert work.kinds == {"title", "statement", "label", "feedback"}
    assert work.shows("label", numbers) and work.shows("feedback", numbers)
    for name in ("assignment", "assignment-grades", "assignment-edit"):
        assert read(instructor, f"teach:{name}", assignment.course_id, assignment.pk).kinds == {
            "title"
        }
    sheets = read(instructor, "teach:sheets", assignment.course_id, assignment.pk, batch=1)
    assert sheets.shows("statement", numbers) and sheets.shows("label", numbers)


def test_pages_about_the_whole_class_show_symbols(attempt, read, instructor):
    item, course_id = attempt.item, attempt.item.assignment.course_id
    assert read(instructor, "teach:key", course_id, item.assignment_id).shows("label", "")
    insight = read(instructor, "teach:insight", course_id, item.pk)
    assert insight.shows("label", "") and insight.shows("feedback", "")

    steps = tuple(replace(step, role="asked") for step in item.version.problem.steps)
    item = republish(item, steps=steps, mistakes=())
    assert read(instructor, "teach:regrade", course_id, item.pk).shows("label", "")


def test_an_earlier_mark_keeps_the_words_of_its_version(attempt, read, instructor):
    start(republish(attempt.item, mistakes=()), instructor)
    finish()
    assert not read(attempt.student, "attempt", attempt.pk).shows(
        "feedback", valued(attempt.variant)
    )
    assert work_of(attempt, read, instructor).shows("feedback", valued(attempt.variant))


def test_a_mark_that_was_stored_with_raw_feedback(attempt, read, instructor, written, language):
    stored, raw = Mark.objects.get().marking, own("feedback", written)
    del stored["parts"][-1]["written"]
    stored["parts"][-1]["message"] = [raw.en, raw.ar]
    Mark.objects.update(marking=stored)
    for page in (read(attempt.student, "attempt", attempt.pk), work_of(attempt, read, instructor)):
        assert page.shows("feedback", valued(attempt.variant))
    reply = submission_reply(attempt.submissions.get(), progress_of(attempt), language)
    assert reply["parts"]["P"]["message"] == plain("feedback", written, attempt.variant)


def test_our_sentence_and_the_authors_each_keep_their_direction(attempt, read, written, language):
    answers = mistaken(attempt.variant) | {"K": f"{attempt.variant.reference['K']:.4f}"}
    submission = hand_in(attempt, answers)
    assert read(attempt.student, "attempt", attempt.pk).shows("feedback", valued(attempt.variant))
    message = submission_reply(submission, progress_of(attempt), language)["parts"]["P"]["message"]
    assert message.startswith({"en": "This is the first step", "ar": "هذه أول خطوة"}[language])
    assert plain("feedback", written, attempt.variant) + "\u2069" * (written != language) in message


def test_what_a_student_types_is_never_taken_for_markup(attempt, client, language):
    hand_in(attempt, {"P": "5 {Hs}"})
    client.force_login(attempt.student)
    page = client.get(reverse("attempt", args=[attempt.pk]), headers={"Accept-Language": language})
    [remark] = re.findall('data-verdict="unreadable">(.*?)</div>', page.text, re.DOTALL)
    assert "{" in remark


def test_the_choice_that_an_lms_shows(attempt, instructor, written, language):
    with translation.override(language):
        form = NewAssignmentForm(None, attempt.item.assignment.course, instructor)
        html = render_to_string("lti/choose.html", {"form": form})
    assert Page(html, written).kinds == {"title"}


def test_the_api(attempt, written, language):
    LmsStudent.objects.create(
        lms=Lms.objects.create(name="lms"), external_id="1", user=attempt.student
    )
    variant, title = attempt.variant, f"{TAGS[written]['title']} <b>."
    assert problem_reply(attempt.version)["title"] == {"en": title, "ar": title}
    reply = attempt_reply(attempt, progress_of(attempt), language)
    assert (reply["title"], reply["statement"]) == (title, plain("statement", written, variant))
    assert title.replace("<b>", "&lt;b&gt;") in reply["figure"]
    for step in (*reply["parts"], *solution_reply(attempt, language)["steps"]):
        assert step["label"] == plain("label", written, variant)
    reply = submission_reply(attempt.submissions.get(), progress_of(attempt), language)
    assert reply["parts"]["P"]["message"] == plain("feedback", written, variant)


def test_the_mark_command(tmp_path, written, language):
    problem = in_one(written)
    variant = Variant(problem, draw(problem, 1, 0)[0])
    (path := tmp_path / "pump.yaml").write_text(dump(problem), encoding="utf-8")
    line = {"problem": str(path), "given": variant.given, "answers": mistaken(variant)}
    said = plain("feedback", written, variant)
    assert marked(line, language, 0.5)["parts"]["P"]["message"] == said
    assert mark(variant, mistaken(variant)).parts["P"].message[language] == said


def test_moodle(written, language):
    problem = in_one(written)
    variant = Variant(problem, draw(problem, 1, 0)[0])
    quiz = ElementTree.fromstring(moodle_xml(problem, 1, language, 0))
    question = quiz.findtext(".//questiontext/text")
    gaps = re.compile(r"\{1:NUMERICAL:.*?\}")
    page = Page(gaps.sub("", question) + quiz.findtext(".//generalfeedback/text"), written)
    assert all(page.shows(kind, valued(variant)) for kind in set(KINDS) - {"title", "feedback"})
    side = "right" if written == "ar" else "left"
    marks = f'lang="{written}" dir="{DIRECTION[written]}" style="text-align: {side}"'
    assert re.search(f"{marks}>(<p>)?{TAGS[written]['statement']}", question)
    said = plain("feedback", written, variant).replace("<b>", "&lt;b&gt;")
    assert f"<span {marks}>{said}</span>" in unescape(gaps.findall(question)[-1])


def test_the_points_of_a_grade_line(written, language):
    problem = library.load("two-tanks-lines")
    given = problem.givens[0]
    label = own("label", written, f" {{{given.name}}}")
    problem = replace(problem, steps=tuple(replace(s, label=label) for s in problem.steps))
    variant = Variant(problem, draw(problem, 1, 0)[0])
    names = re.findall(
        'role="slider"[^>]* aria-label="([^"]*)"', drawing_svg(variant, {}, language)
    )
    assert names
    assert all(quantity_text(given, variant.given[given.name]) in name for name in names)

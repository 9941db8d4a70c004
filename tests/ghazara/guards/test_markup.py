"""One world whose every free text holds markup, quotes and line breaks, fetched whole."""

import csv
from dataclasses import fields, is_dataclass, replace
from html.parser import HTMLParser
from io import BytesIO, StringIO
from xml.etree import ElementTree

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import load_workbook

from exercises import library
from exercises.authoring.drafts import write_draft
from exercises.authoring.publication import freeze
from exercises.courses.practice import start_attempt
from exercises.models import Assignment, Course, Enrolment, Template
from ghazara.api.models import ApiKey
from ghazara.lti.models import Platform
from grading.changes.overrides import override
from grading.exports import FORMATS
from grading.submissions.progress import reveal
from hydraulics.problems import faults
from hydraulics.text import Text
from tests.courses import attempt_of, hand_in
from tests.ghazara.guards.test_permissions import ROUTES, TABLE, World

MARKUP = "'\" planted=1 ]]>--></title></textarea><planted>&planted;\r\nPlanted: 1"
# Between them: a figure, a table, a curve and a line to draw.
SLUGS = ("darcy-loss", "series-tanks", "hardy-cross", "pump-operating-point", "two-tanks-lines")


def planted(value):
    if isinstance(value, Text):
        return Text(value.en + MARKUP, value.ar + MARKUP) if value.en else value
    if isinstance(value, tuple):
        return tuple(map(planted, value))
    if is_dataclass(value):
        return replace(value, **{f.name: planted(getattr(value, f.name)) for f in fields(value)})
    return value


def planted_problem(slug):
    problem = planted(library.load(slug))
    givens = tuple(replace(g, symbol=f'<planted>_"{n}') for n, g in enumerate(problem.givens))
    steps = tuple(replace(s, symbol=f"{n}&_<planted>") for n, s in enumerate(problem.steps))
    problem = replace(problem, givens=givens, steps=steps)
    assert not faults(problem)
    return problem


class Page(HTMLParser):
    """Fails on an element or attribute that the text made, and on what the policy would block."""

    def handle_starttag(self, tag, attrs):
        names = dict(attrs)
        assert "planted" not in (tag, *names), self.get_starttag_text()
        assert tag != "script" or "src" in names or names["type"] == "application/json"
        assert not any(name.startswith("on") for name in names), self.get_starttag_text()


def check(response):
    """Whether the planted text is in the response, where it must be nothing but text."""
    assert response.status_code < 500
    assert "Planted" not in response.headers
    assert not any(set(value) & set("\r\n") for value in response.headers.values())
    kind, content = response.get("Content-Type", ""), response.getvalue()
    if "html" in kind:
        Page().feed(content.decode())
    elif "spreadsheet" in kind:
        cells = [c for sheet in load_workbook(BytesIO(content)) for row in sheet for c in row]
        assert all(cell.data_type != "f" for cell in cells)
        return any("planted" in str(cell.value) for cell in cells)
    elif "xml" in kind:
        for element in ElementTree.fromstring(content).iter():
            assert not element.tag.endswith("planted") and "planted" not in element.attrib
            if element.get("format") == "html":  # Moodle shows this text as a page
                Page().feed(element.findtext("text", ""))
    return b"planted" in content


@pytest.fixture
def world(course, instructor):
    for slug in SLUGS:
        template, problem = Template.objects.get(slug=slug), planted_problem(slug)
        write_draft(template, problem)
        freeze(template, problem, None)
    world = World(course, instructor)
    assignment, student = Assignment.objects.get(), User.objects.get(username="student")
    override(assignment.items.get(), student, 0.5, MARKUP, instructor)
    hand_in(attempt_of(assignment, User.objects.get(username="classmate")), {"hf": MARKUP})
    hand_in(attempt_of(assignment, student), {"hf": MARKUP})
    Course.objects.update(title=MARKUP)
    Assignment.objects.update(title=MARKUP)
    Enrolment.objects.update(name=f"={MARKUP}", email=MARKUP, lms_username=MARKUP)
    student.enrolments.update(number=MARKUP, lms_columns={MARKUP: MARKUP})
    User.objects.update(first_name=MARKUP, last_name=MARKUP)
    User.objects.filter(pk=student.pk).update(username=MARKUP)
    Platform.objects.update(name=MARKUP, client_id=MARKUP, deployment_ids=[MARKUP])
    lms = ApiKey.objects.get(lms__name="lms").lms
    lms.name = MARKUP
    lms.save()
    return world


@pytest.mark.parametrize("language", ["en", "ar"])
@pytest.mark.slow
def test_text_stays_text_on_every_route(world, language):
    showing = set()
    for name in ROUTES:
        role = next((r for r in ("student", "operator", "lms") if r in TABLE[name]), "nobody")
        client, headers = world.clients[role], {"Accept-Language": language}
        if check(client.get(world.url(name), headers=headers, follow=True)):
            showing.add(name)
    assert showing >= {"attempt", "course", "problems", "api-attempt", "lti:course"}
    assert showing >= {f"teach:{name}" for name in ("work", "sheets", "key", "gradebook")}


def test_text_stays_text_in_figures_solutions_and_moodle_xml(world):
    operator, student = world.clients["operator"], User.objects.get(username=MARKUP)
    for template in Template.objects.filter(slug__in=SLUGS[1:]):
        attempt = start_attempt(student, template.current, "en")
        url = world.url("attempt", pk=attempt.pk)
        assert check(world.clients["student"].get(url))
        hand_in(attempt, {step.name: "1" for step in template.current.problem.asked})
        reveal(attempt)
        solution = world.clients["student"].get(url)
        assert check(solution) and "<svg" in solution.text and "<math" in solution.text
        check(operator.get(world.url("thumbnail", pk=template.current_id)))
    url = world.url("admin:exercises_template_moodle")
    quiz = operator.get(url, {"count": 1, "language": "ar", "seed": 0})
    assert check(quiz) and "xml" in quiz["Content-Type"]


def test_text_stays_text_in_every_export_and_its_file_name(world):
    showing = 0
    for form in FORMATS:
        for assignment in ("", world.values["assignment_id"]):
            query = {"format": form, "assignment": assignment}
            file = world.clients["teacher"].get(world.url("teach:export"), query)
            assert file["Content-Disposition"].startswith("attachment; filename")
            showing += check(file)
    assert showing >= len(FORMATS)


def test_text_stays_text_when_a_form_shows_it_again(world):
    roster = StringIO()
    csv.writer(roster).writerows([["Name", "Student number", MARKUP], [MARKUP, "2024", MARKUP]])
    file = SimpleUploadedFile("<planted>.csv", roster.getvalue().encode())
    teacher, nobody = world.clients["teacher"], world.clients["nobody"]
    preview = teacher.post(world.url("teach:roster"), {"file": file})
    assert check(preview)
    form = {name: preview.context[name] for name in ("rows", "batch")}
    assert check(teacher.post(world.url("teach:roster-confirm"), form, follow=True))
    assert check(nobody.post("/login/", {"username": MARKUP, "password": "x", "next": MARKUP}))
    assert check(nobody.get("/join/", {"code": MARKUP}))
    assert check(nobody.get("/join/", {"code": Course.objects.first().join_code}))
    launch = dict.fromkeys(("iss", "login_hint", "target_link_uri"), MARKUP.splitlines()[0])
    refusal = nobody.get(world.url("lti:login"), launch)
    assert refusal.status_code == 403 and not check(refusal)  # a stranger is not quoted at all

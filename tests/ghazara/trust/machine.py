"""A term of random events in one course, with what must hold after each.

It runs as a program, on whichever database the environment names: `test_trust.py` starts it.
Everything goes through the pages and the API, and is judged by what those say.
"""

import csv
import io
import json
import re
import secrets
from collections import Counter
from contextlib import ExitStack
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from itertools import cycle
from random import Random
from unittest import mock

import time_machine
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.test.utils import setup_test_environment
from django.urls import reverse
from django.utils import timezone
from hypothesis import HealthCheck, Phase, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from exercises.courses.roles import make_instructor
from exercises.courses.terms import GRACE
from exercises.models import Attempt, Course, Item
from grading.models import Grade, Submission
from grading.submissions.tasks import mark_submissions
from tests.courses import right_answers, sweep_saved
from tests.ghazara.api.conftest import Caller
from tests.previews import as_shown, is_preview, posted_by, pressed
from tests.regrades import finish, republish

START = datetime(2030, 4, 24, 9, tzinfo=UTC)  # Cairo's clocks go forward two days later
STUDENTS = {"101": "Amal Nasser", "102": "Bilal Haddad"}
BY_NAME = {name: student for student, name in STUDENTS.items()}
SLUGS = ("series-tanks", "darcy-loss")
SEEN = Counter()  # what happened, so that a run in which nothing does cannot pass

students, slugs = st.sampled_from(list(STUDENTS)), st.sampled_from(SLUGS)
doors = st.sampled_from(["pages", "api"])
EDITS = {
    "due_at": st.sampled_from([-30, -1, 2, 30, 100]),  # hours from now
    "opens_at": st.sampled_from([-200, -200, 1]),
    "late_days": st.sampled_from([0, 1, 3]),
    "late_penalty": st.sampled_from([0, 10, 25]),
    "tries": st.sampled_from([None, 1, 4]),
    "minutes": st.sampled_from([None, 30]),
    "counted_try": st.sampled_from(["best", "last"]),
    "feedback": st.sampled_from(["at_once", "after_close", "by_hand"]),
    "solutions": st.sampled_from(["when_done", "after_close", "never"]),
    "points": st.sampled_from([3.33, 10, 20]),
}
edits = st.one_of([st.fixed_dictionaries({name: values}) for name, values in EDITS.items()])


def number(text):
    return None if text in ("", "—") else float(text)


class Term(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.held = ExitStack()
        self.held.enter_context(transaction.atomic())
        self.clock = self.held.enter_context(time_machine.travel(START, tick=False))
        self.held.enter_context(mock.patch.object(secrets, "randbits", Random(0).getrandbits))
        self.attempts = {}  # all that a student has had on a problem, the latest last
        self.shown = {}  # when each attempt's solution first reached its student
        self.doors_in_turn = cycle(["api", "pages"])
        self.grades = dict.fromkeys(STUDENTS)
        self.may_move = set()  # the students whose grades this event may move unannounced

    def teardown(self):
        transaction.set_rollback(True)
        self.held.close()

    @initialize(
        preset=st.sampled_from(["practice", "homework", "exam"]),
        pool=st.sampled_from([None, None, 1]),
    )
    def set_up(self, preset, pool):
        self.lms = Caller("LMS")
        course = self.lms.send("courses/", {"title": "C", "time_zone": "Africa/Cairo"}).json()["id"]
        self.course, self.browsers = Course.objects.get(pk=course), {}
        for student, name in STUDENTS.items():
            details = {"student": student, "name": name, "number": student}
            self.lms.send(f"courses/{course}/enrolments/", details)
            self.browsers[student] = self.browser(self.enrolment(student).student)
        teacher = User.objects.create_user("teacher")
        make_instructor(teacher)
        self.course.instructors.add(teacher)
        self.teacher = self.browser(teacher)
        terms = {"opens_at": self.at(-200), "due_at": self.at(2), "preset": preset, "pool": pool}
        terms |= {"title": "Work", "problems": [{"problem": slug} for slug in SLUGS]}
        self.work = self.lms.send(f"courses/{course}/assignments/", terms).json()["id"]
        for student in STUDENTS:
            self.answer(student, SLUGS[0], right=student == "101", door="api")
            self.type_without_submitting(student, SLUGS[1], right=student != "101")

    # What students do

    @rule(student=students, slug=slugs, right=st.booleans(), door=doors)
    def answer(self, student, slug, right, door):
        if attempt := self.open(student, slug, door):
            self.submit(student, attempt, right, door)

    @rule(student=students, door=doors)
    def wait_for_the_end_and_read(self, student, door):
        self.type_without_submitting(student, SLUGS[1], right=True)
        self.wait(5000)
        self.look_for_solutions(student, door, give_up=True)

    @rule(student=students, slug=slugs, right=st.booleans())
    def type_without_submitting(self, student, slug, right):
        if attempt := self.open(student, slug, "pages"):
            boxes = self.boxes(self.answers(attempt, right))
            self.browsers[student].post(f"/attempts/{attempt}/save/", boxes)

    @rule(student=students, door=doors, give_up=st.booleans())
    def look_for_solutions(self, student, door, give_up):
        for attempt in (each[-1] for (whose, _), each in self.attempts.items() if whose == student):
            if door == "api":
                ask = self.lms.post if give_up else self.lms.get
                if ask(f"/api/v1/attempts/{attempt}/solution/").status_code == 200:
                    self.saw(attempt)
            else:
                if give_up:
                    self.browsers[student].post(f"/attempts/{attempt}/", {"reveal": "1"})
                self.read(student, attempt)

    @rule(minutes=st.sampled_from([31, 70, 130, 1500, 5000]))
    def wait(self, minutes):
        self.clock.shift(timedelta(minutes=minutes))

    # What instructors and LMSs do

    @rule(edit=edits, door=doors)
    def edit(self, edit, door):
        [(name, value)] = edit.items()
        if door == "api":
            body = {name: self.at(value) if name.endswith("_at") else value}
            if name == "points":
                body = {"problems": [{"problem": slug, "points": value} for slug in SLUGS]}
            foretold = self.lms.send(f"assignments/{self.work}/preview/", body)
            assert self.gradebook() == self.grades
            done = self.lms.change(f"assignments/{self.work}/", **body)
            assert done.status_code == foretold.status_code < 500
            effects = foretold.json().get("effects", [])
            self.foretold({each["student"]: (each["before"], each["after"]) for each in effects})
            return
        url = self.url("assignment-edit", self.work)
        if name.endswith("_at"):
            typed = self.typed_time(name, value)
        elif name == "points":
            typed = {f"points-{item.pk}": value for item in Item.objects.all()}
        else:
            typed = {name: value if value is not None else ""}
        self.confirm(self.teacher.post(url, as_shown(self.teacher, url) | typed))

    @rule(student=students, extra=st.sampled_from(["days", "days", "minutes", "tries"]))
    def extend(self, student, extra):
        more = {"days": 4, "minutes": 45, "tries": 1}[extra]
        self.confirm(
            self.teacher.post(
                self.url("extensions", self.work), {"student": STUDENTS[student], extra: more}
            )
        )

    @rule(student=students)
    def withdraw_extension(self, student):
        if given := self.enrolment(student).extensions.first():
            self.confirm(
                self.teacher.post(self.url("extensions", self.work), {"withdraw": given.pk})
            )

    @rule(student=students, restart=st.booleans())
    def give_a_new_sitting(self, student, restart):
        form = {"students": self.enrolment(student).pk}
        if restart:
            url, form = self.url("invigilate", self.work), form | {"action": "restart"}
        else:
            url = self.url("bookings", self.work)
            form |= self.typed_time("opens_at", -1) | self.typed_time("due_at", 3)
        self.confirm(self.teacher.post(url, form))

    @rule(switch=st.sampled_from(["release-marks", "release-solutions", "hide-marks"]))
    def release(self, switch):
        self.confirm(
            self.teacher.post(self.url("assignment-switch", self.work), {"switch": switch})
        )

    @rule(student=students, slug=slugs, points=st.sampled_from(["2.5", "0", None]))
    def set_by_hand(self, student, slug, points):
        url = self.url("work", self.item(slug).pk, self.enrolment(student).pk)
        self.teacher.post(
            url, {"reason": "R"} | ({"points": points} if points else {"withdraw": 1})
        )
        self.may_move.add(student)

    @rule(fix=st.sampled_from(["unit", "formula"]))
    def regrade(self, fix):
        item = self.item("series-tanks")
        [asked] = item.version.problem.asked
        if fix == "unit":
            new = replace(asked, unit="m3/h" if asked.unit == "L/s" else "L/s")
        else:
            new = replace(
                asked, formula="sqrt(H/Ke)" if "0.7" in asked.formula else "0.7*sqrt(H/Ke)"
            )
        republish(item, steps=tuple(new if s == asked else s for s in item.version.problem.steps))
        url = self.url("regrade", item.pk)
        preview = self.teacher.get(url).context["preview"]
        self.teacher.post(url, {"version": preview.version.pk, "consent": preview.plan.digest})
        finish()
        assert self.item("series-tanks").version == preview.version
        assert fix == "formula" or not preview.plan.effects
        # Its points are those of the one problem.
        gains = {BY_NAME[each.name]: each.gain for each in preview.plan.effects}
        self.foretold(
            {s: (self.grades[s], round((self.grades[s] or 0) + g, 2)) for s, g in gains.items()}
        )
        SEEN["regrades that moved a grade"] += bool(gains)

    @rule(shift=st.booleans(), rule=st.sampled_from(["", "name"]))
    def import_roster(self, shift, rule):
        rows = [f"{name},{int(student) + shift}" for student, name in STUDENTS.items()]
        content = "\n".join(["Name,Student number", *rows, "Dina Saleh,200"]).encode()
        upload = {"file": SimpleUploadedFile("roster.csv", content)}
        preview = self.teacher.post(self.url("roster"), upload)
        url, settled = self.url("roster-confirm"), {"rule": rule, "again": "1"}
        preview = self.teacher.post(url, posted_by(preview, "plan") | settled)
        self.teacher.post(url, posted_by(preview, "plan"))
        assert {student: self.enrolment(student).name for student in STUDENTS} == STUDENTS
        assert self.course.enrolments.count() == len(STUDENTS) + 1
        SEEN["imports"] += 1

    # What must hold

    @invariant()
    def grades_move_only_as_announced_and_every_door_agrees(self):
        moved = {
            student for student, now in self.gradebook().items() if now != self.grades[student]
        }
        assert moved <= self.may_move
        self.may_move.clear()
        self.clock.shift(timedelta(seconds=1))
        SEEN["handed in"] += sweep_saved()

        self.grades = self.gradebook()
        assert self.exported() == self.grades
        listed = self.lms.listed(f"courses/{self.course.pk}/grades/")
        for student, grade in self.grades.items():
            own = [
                each for each in listed if each["student"] == student and each["points"] is not None
            ]
            assert (round(sum(each["points"] for each in own), 2) if own else None) == grade
            until = [
                datetime.fromisoformat(each["hidden_until"]) for each in own if each["hidden_until"]
            ]
            hidden = any(timezone.now() <= moment + GRACE for moment in until)
            assert self.on_their_page(student) == (None if hidden else grade)
            SEEN["hidden grades" if hidden else "shown grades"] += grade is not None

    @invariant()
    def no_answer_earns_after_its_solution_was_shown(self):
        for attempt, when in self.shown.items():
            later = Submission.objects.filter(attempt=attempt, received_at__gt=when)
            assert not later.filter(counts=True).exists()
            times = later.values("received_at")
            own = Attempt.objects.get(pk=attempt)
            assert not Grade.objects.filter(
                item=own.item, student=own.student, submitted_at__in=times
            ).exists()

    # The doors

    def confirm(self, response):
        assert response.status_code in (200, 302)
        effects = []
        if is_preview(response):
            effects = response.context["plan"].effects
            assert self.gradebook() == self.grades
            assert pressed(self.teacher, response, "consent").status_code == 302
        self.foretold({BY_NAME[each.name]: (each.before, each.after) for each in effects})

    def foretold(self, effects):
        now = self.gradebook()
        moved = {s: (self.grades[s], now[s]) for s in STUDENTS if self.grades[s] != now[s]}
        assert moved == {s: pair for s, pair in effects.items() if pair[0] != pair[1]}
        SEEN["foretold moves"] += len(moved)
        self.grades = now
        # After every change, each student copies out the last solution that they saw.
        for (student, slug), attempts in list(self.attempts.items()):
            if attempts[-1] in self.shown:
                door = next(self.doors_in_turn)
                self.submit(student, attempts[-1], True, door)
                self.open(student, slug, door)

    def open(self, student, slug, door):
        if door == "api":
            attempt = (
                self.lms.start(student=student, problem=slug, assignment=self.work).json().get("id")
            )
        else:
            browser, page = self.browsers[student], f"/assignments/{self.work}/"
            browser.post(page)
            found = browser.get(f"{page}problems/{self.item(slug).pk}/")
            attempt = found.url.split("/")[2] if found.status_code == 302 else None
        had = self.attempts.get((student, slug), [])
        if attempt and attempt not in had:
            numbers = [Attempt.objects.get(pk=each).given for each in (*had, attempt)]
            assert numbers.count(numbers[-1]) == 1
            SEEN["new numbers"] += bool(had)
            self.attempts[student, slug] = [*had, attempt]
        return attempt

    def submit(self, student, attempt, right, door):
        self.clock.shift(timedelta(seconds=1))
        answers, before = self.answers(attempt, right), self.gradebook()[student]
        if door == "api":
            assert self.lms.submit({"id": attempt}, answers).status_code in (202, 403, 409)
        else:
            self.browsers[student].post(f"/attempts/{attempt}/", self.boxes(answers))
        for waiting in Submission.objects.filter(status="queued"):
            mark_submissions(str(waiting.pk))
        if attempt in self.shown:
            assert self.gradebook()[student] == before
            SEEN["copied solutions"] += right
        else:
            self.may_move.add(student)
        if door == "pages":
            self.read(student, attempt)

    def read(self, student, attempt):
        if 'class="solution"' in self.browsers[student].get(f"/attempts/{attempt}/").text:
            self.saw(attempt)

    def saw(self, attempt):
        self.shown.setdefault(attempt, timezone.now())

    def gradebook(self):
        rows = self.teacher.get(self.url("gradebook")).context["rows"]
        return {s: number(row["total"]) for row in rows if (s := BY_NAME.get(row["student"].name))}

    def exported(self):
        file = self.teacher.get(self.url("export"), {"format": "csv"})
        rows = csv.reader(io.StringIO(file.content.decode("utf-8-sig")))
        return {BY_NAME[row[0]]: number(row[-1]) for row in rows if row[0] in BY_NAME}

    def on_their_page(self, student):
        html = self.browsers[student].get(f"/my-courses/{self.course.pk}/").text
        found = re.search(r"Your grade: ([\d.]+) out of", html)
        return found and float(found[1])

    def answers(self, attempt, right):
        answers = right_answers(Attempt.objects.get(pk=attempt))
        return answers if right else dict.fromkeys(answers, "77777")

    def boxes(self, answers):
        return {f"answer-{name}": text for name, text in answers.items()}

    def browser(self, user):
        client = Client()
        client.force_login(user)
        session = client.session
        session.set_expiry(START + timedelta(days=999))
        session.save()
        return client

    def url(self, name, *keys):
        return reverse(f"teach:{name}", args=[self.course.pk, *keys])

    def item(self, slug):
        return Item.objects.get(version__template__slug=slug)

    def enrolment(self, student):
        return self.course.enrolments.get(student__lms_student__external_id=student)

    def at(self, hours):
        return (timezone.now() + timedelta(hours=hours)).isoformat()

    def typed_time(self, name, hours):
        local = (timezone.now() + timedelta(hours=hours)).astimezone(self.course.zone)
        return {f"{name}_day": f"{local:%Y-%m-%d}", f"{name}_time": f"{local:%H:%M}"}


def run(terms, first_seed):
    setup_test_environment()
    limits = settings(
        max_examples=terms,
        stateful_step_count=40,
        deadline=None,
        database=None,
        phases=[Phase.generate],  # shrinking a failure would take an hour; its events are printed
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(seed(first_seed)(Term), settings=limits)
    print(json.dumps(SEEN))

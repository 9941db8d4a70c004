"""A second roster never moves work to another name unless the instructor says so."""

import pytest
from django.db import transaction
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from exercises.enrolment import roster_plan
from exercises.enrolment.admission import StalePlanError, details, import_roster
from exercises.enrolment.decisions import Decisions
from exercises.enrolment.passwords import new_batch
from exercises.enrolment.plan_lines import DETAILS
from exercises.enrolment.roster_plan import plan_digest
from exercises.models import Course
from tests.courses import enrol

NAMES = ["Amal Nour", "Badr Saleh", "Dina Fathi", "Fadi Karam"]
CLASS = [(name, str(4101 + place)) for place, name in enumerate(NAMES)]


@pytest.fixture
def course(instructor):
    return instructor.courses.create(title="Hydraulics")


def seat(course, rows):
    for place, row in enumerate(rows):
        enrol(course, f"{course.pk}-{place}", **dict(zip(DETAILS, row, strict=False)))


def plan(course, rows, rule="", **chosen):
    decisions = Decisions(rule, {int(place[1:]): str(key) for place, key in chosen.items()})
    return roster_plan.plan(
        course, [details(*r) for r in rows], course.instructors.get(), decisions
    )


def bring(course, rows, rule="", chosen=None, **more):
    rows, by = [details(*row) for row in rows], course.instructors.get()
    decisions = Decisions(rule, chosen or {})
    return import_roster(course, rows, by, new_batch(), decisions, **more)


def held(course):
    return list(course.enrolments.order_by("pk").values_list("name", "number"))


def kinds(lines):
    return [line.kind for line in lines]


def shifted(rows, by):
    return [(name, str(int(number) + by)) for name, number in rows]


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (CLASS, shifted(CLASS, 1)),
        (CLASS, shifted(CLASS, -1)),
        (CLASS[:1], [("Amal Nour", "4110")]),
        (CLASS[:1], [("Amal Samir Nour", "4110")]),
        (CLASS[:2], [("Amal Nour", "4102"), ("Badr Saleh", "4101")]),
        (CLASS[:1], [("Zeina Omar", "4101")]),
        ([("Amal", "1", "a@x.org")], [("Amal", "1", "b@x.org")]),
        ([("Amal", "1", "", "amal")], [("Amal", "1", "", "badr")]),
        ([("Amal", "", "a@x.org")], [("Amal", "", "b@x.org")]),
        ([("Amal", "", "a@x.org")], [("Badr", "", "a@x.org")]),
        ([("Amal", "1", "a@x.org")], [("Badr", "1", "a@x.org")]),
        ([("Ali Omar", "1"), ("Ali Omar", "2")], [("Ali Omar", "2"), ("Ali Omar", "3")]),
        ([("Ali Omar", "1"), ("Ali Omar Said", "2")], [("Ali Omar", "2"), ("Ali Omar Said", "3")]),
        ([("Amal", "1"), ("Badr", "2")], [("أمل", "2"), ("بدر", "3")]),
    ],
)
def test_an_unsettled_conflict_changes_nothing(course, first, second):
    seat(course, first)
    before = list(course.enrolments.values())
    assert kinds(bring(course, second)) == ["conflict"] * len(second)
    assert list(course.enrolments.values()) == before


@pytest.mark.parametrize("name", ["NOUR, Amal", "Amal Samir Nour", "Amal Noor", "أمل نور"])
def test_a_respelt_name_is_no_conflict(course, name):
    seat(course, CLASS)
    assert "conflict" not in kinds(bring(course, [(name, "4101"), *CLASS[1:]]))
    assert course.enrolments.count() == len(CLASS)


def test_a_row_without_a_name_leaves_the_name(course):
    seat(course, CLASS)
    assert kinds(bring(course, [(None, "4101")])) == ["enrolled"]


def test_one_rule_settles_three_hundred_shifted_rows(course, django_assert_max_num_queries):
    first = [(f"Student {n}", str(4100 + n)) for n in range(300)]
    seat(course, first)
    second = [("Newcomer", "4100"), *shifted(first, 1)]
    with django_assert_max_num_queries(5):
        assert kinds(plan(course, second, "name")) == ["new"] + ["changed"] * 300
    bring(course, second, "name")
    assert held(course) == [*second[1:], second[0]]
    assert set(kinds(plan(course, second))) == {"enrolled"}


def test_going_by_the_numbers_renames(course):
    seat(course, CLASS[:2])
    second = [("Badr Saleh", "4101"), ("Amal Nour", "4102")]
    bring(course, second, "number")
    assert held(course) == second


def test_one_who_left_the_list_gives_up_their_number(course):
    seat(course, CLASS)
    second = shifted(CLASS[1:], -1)
    [(holder, detail)] = [taken for line in plan(course, second, "name") for taken in line.takes]
    assert (holder.name, detail) == ("Amal Nour", "number")
    bring(course, second, "name")
    assert held(course) == [("Amal Nour", ""), *second]


def test_going_by_the_names_does_not_enrol_a_renamed_student_twice(course):
    seat(course, CLASS)
    assert kinds(bring(course, [("Zeina Omar", "4101")], "name")) == ["conflict"]


def test_a_row_that_is_left_out_keeps_its_number_from_the_others(course):
    seat(course, CLASS)
    lines = bring(course, shifted(CLASS, 1), "name", {2: "skip"})
    assert kinds(lines) == ["conflict", "conflict", "skipped", "changed"]
    assert "Dina Fathi" in lines[1].obstacle
    assert held(course) == [*CLASS[:3], ("Fadi Karam", "4105")]


def test_two_rows_cannot_be_one_student_nor_a_stranger(course):
    seat(course, CLASS)
    amal, _, dina, _ = course.enrolments.all()
    second = [("Amal Nour", "9"), ("Zeina Omar", "4101")]
    assert kinds(plan(course, second, r0=amal.pk, r1=amal.pk)) == ["conflict"] * 2
    assert kinds(plan(course, second, r0=dina.pk, r1="nonsense")) == ["conflict"] * 2


@pytest.mark.parametrize(("rule", "shared"), [("number", True), ("name", False), ("new", False)])
def test_a_number_under_another_name_in_another_course_is_asked(course, instructor, rule, shared):
    other = instructor.courses.create(title="Last year")
    seat(other, CLASS[:1])
    row = [("Zeina Omar", "4101")]
    assert kinds(bring(course, row)) == ["conflict"]
    bring(course, row, rule)
    assert (course.enrolments.get().student == other.enrolments.get().student) is shared
    assert held(other) == CLASS[:1]


def test_another_instructors_student_is_never_offered(course):
    other = Course.objects.create(title="Not mine")
    seat(other, CLASS[:1])
    [line] = plan(course, [("Zeina Omar", "4101")], r0=other.enrolments.get().pk)
    assert (line.kind, line.account, line.options) == ("new", None, {})


def test_a_plan_made_on_stale_data_is_not_applied(course):
    seat(course, CLASS)
    second = shifted(CLASS, 1)
    shown = plan_digest(plan(course, second, "name"))
    enrol(course, "late", name="Zeina Omar", number="4105")
    with pytest.raises(StalePlanError):
        bring(course, second, "name", shown=shown)
    assert held(course) == [*CLASS, ("Zeina Omar", "4105")]


_ROSTERS = st.lists(
    st.tuples(
        st.sampled_from([*NAMES, "Amal", "Amal Samir Nour", "أمل نور"]),
        st.sampled_from(["", "1", "2", "3", "4", "5"]),
        st.sampled_from(["", "", "a@x.org", "b@x.org", "c@x.org"]),
    ),
    max_size=5,
)


@settings(
    max_examples=150,
    deadline=None,
    derandomize=True,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)
@given(_ROSTERS, _ROSTERS, st.sampled_from(["", "name", "number", "new", "skip"]), st.data())
@pytest.mark.slow
def test_an_import_does_just_what_its_plan_shows(course, first, second, rule, data):
    def state():
        return {row["pk"]: row for row in course.enrolments.values("pk", *DETAILS)}

    with transaction.atomic():
        bring(course, first)
        chosen = {
            place: data.draw(st.sampled_from(["", *line.options]))
            for place, line in enumerate(plan(course, second))
        }
        lines = plan(course, second, rule, **{f"r{place}": key for place, key in chosen.items()})
        foretold = state()
        for line in lines:
            for holder, detail in line.takes:
                foretold[holder.pk][detail] = ""
            if line.enrolment:
                foretold[line.enrolment.pk] |= line.changes
        bring(course, second, rule, chosen, shown=plan_digest(lines))
        after = state()
        transaction.set_rollback(True)
    assert {pk: after[pk] for pk in foretold} == foretold
    assert len(after) == len(foretold) + kinds(lines).count("new")
    numbers = [row["number"] for row in after.values() if row["number"]]
    assert len(numbers) == len(set(numbers))
    students = [line.enrolment for line in lines if line.enrolment]
    assert len(students) == len(set(students))

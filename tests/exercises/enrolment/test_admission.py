import re

import pytest
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError

from exercises.courses.roles import make_instructor
from exercises.enrolment.admission import details, import_roster
from exercises.enrolment.join_codes import sign_up
from exercises.enrolment.passwords import new_batch, reset_passwords, slips_of
from exercises.models import Course
from ghazara.settings import PASSWORD_HASHERS

LAYLA = ("ليلى الوراق", "0020261", "layla@example.org")


@pytest.fixture
def course(instructor):
    return taught_by(instructor)


def taught_by(*instructors):
    course = Course.objects.create(title="Hydraulics")
    course.instructors.add(*instructors)
    return course


def bring(course, *rows, by=None, batch=None):
    lines = import_roster(
        course,
        [details(*row) for row in rows],
        by or course.instructors.first(),
        batch or new_batch(),
    )
    return [line.kind for line in lines]


@pytest.mark.parametrize(
    ("first", "second", "kinds"),
    [
        ([LAYLA], [LAYLA], ["enrolled"]),
        ([("Layla", None, "LAYLA@example.org")], [LAYLA], ["changed"]),
        ([LAYLA], [("الوراق، ليلي", None, "layla@example.org")], ["enrolled"]),
        ([LAYLA], [(LAYLA[0], "٢٠٢٦١")], ["enrolled"]),
        ([(LAYLA[0], None, LAYLA[2])], [LAYLA[:2]], ["changed"]),
        ([("Layla", None, None, LAYLA[2])], [LAYLA], ["changed"]),
        ([("Ali",), ("Ali",)], [("Ali",)] * 3, ["enrolled", "enrolled", "new"]),
        ([("Ali", "1")], [("Ali", "2"), ("Ali", "1")], ["new", "enrolled"]),
        ([("Ali", "1"), ("Ali", "2")], [("Ali", None, "a@example.org")], ["conflict"]),
        ([LAYLA], [("Omar", "7", LAYLA[2])], ["conflict"]),
        ([LAYLA[:2], ("Omar", None, LAYLA[2])], [LAYLA], ["conflict"]),
        ([("A", "1", "o@x.org"), ("B", "2", "o@x.org")], [("B", "2", "o@x.org")], ["enrolled"]),
        ([("A", "07"), ("B", "7")], [("B", "7"), ("A", "07")], ["enrolled", "enrolled"]),
        ([], [("A", "1"), ("B", "1"), ("C" * 201, "2")], ["new", "conflict", "conflict"]),
    ],
)
def test_a_second_roster_adds_nobody_twice(course, first, second, kinds):
    assert bring(course, *first) == ["new"] * len(first)
    assert bring(course, *second) == kinds
    assert set(bring(course, *second)) <= {"enrolled", "conflict"}
    assert course.enrolments.count() == len(first) + kinds.count("new")


def test_a_roster_completes_one_who_joined_by_code_and_keeps_their_password(course):
    sign_up(course, details("Layla", "20261"), "her own words")
    assert bring(course, (*LAYLA, "lw", [("ID", "101")])) == ["changed"]
    enrolment = course.enrolments.get()
    assert (enrolment.name, enrolment.number, enrolment.email) == LAYLA
    assert enrolment.lms_columns == {"ID": "101"}
    assert enrolment.student.check_password("her own words")


def test_a_roster_does_not_restore_the_withdrawn(course):
    bring(course, LAYLA)
    course.enrolments.update(active=False)
    assert bring(course, LAYLA) == ["withdrawn"]
    assert not course.enrolments.get().active


def test_usernames_are_readable_and_never_someone_elses(course):
    User.objects.create_user("Teacher")
    bring(course, LAYLA, ("A", None, None, "Teacher"), ("Sam Nour",), ("علي",), ("عمر",))
    usernames = course.enrolments.order_by("pk").values_list("student__username", flat=True)
    assert list(usernames) == ["0020261", "teacher-2", "sam-nour", "student", "student-2"]


def test_an_account_is_shared_between_one_instructors_courses(course, instructor):
    bring(course, LAYLA, ("Ali", "1"))
    other, batch = taught_by(instructor), new_batch()
    bring(other, LAYLA, ("Omar", "1"), batch=batch)
    assert User.objects.get(username="0020261").enrolments.count() == 2
    assert [s.username for s in slips_of(other.enrolments.all(), batch)] == ["1-2"]


@pytest.mark.parametrize("named_as_colleague", [False, True])
def test_another_instructors_student_is_out_of_reach(course, instructor, named_as_colleague):
    bring(course, LAYLA)
    stranger = User.objects.create_user("stranger")
    make_instructor(stranger)
    other = taught_by(stranger, *[instructor] * named_as_colleague)
    bring(other, LAYLA, by=stranger)
    assert other.enrolments.get().student != course.enrolments.get().student


@pytest.mark.parametrize("flag", ["is_staff", "is_superuser"])
def test_staff_accounts_are_not_reused(course, instructor, flag):
    bring(course, LAYLA)
    User.objects.filter(username="0020261").update(**{flag: True})
    other = taught_by(instructor)
    bring(other, LAYLA)
    assert other.enrolments.get().student.username == "0020261-2"


@pytest.mark.parametrize("held", [{"is_staff": True}, {"is_superuser": True}, {"password": "!"}])
def test_a_reset_spares_staff_and_lms_accounts(course, held):
    bring(course, LAYLA)
    User.objects.filter(username="0020261").update(**held)
    before = course.enrolments.get().student.password
    assert reset_passwords(course.enrolments.all(), new_batch()) == []
    assert course.enrolments.get().student.password == before


def test_a_batch_gives_the_same_slips_until_a_new_one_replaces_it(course, settings):
    settings.PASSWORD_HASHERS = PASSWORD_HASHERS
    batch = new_batch()
    bring(course, LAYLA, batch=batch)
    [slip] = slips_of(course.enrolments.all(), batch)
    assert re.fullmatch("[a-z]{8}[2-9]{4}", slip.password)
    assert reset_passwords(course.enrolments.all(), batch) == [slip]
    [fresh] = reset_passwords(course.enrolments.all(), new_batch())
    student = course.enrolments.get().student
    assert student.password.startswith("argon2$argon2id$v=19$m=7168,t=5,p=1$")
    assert student.check_password(fresh.password)
    assert not student.check_password(slip.password)
    assert slips_of(course.enrolments.all(), batch) == []


def test_the_rule_itself_refuses_a_closed_course(course):
    course.open_to_join = False
    with pytest.raises(ValidationError, match="closed"):
        sign_up(course, details("Ali", "1"), "his own words")
    assert not User.objects.filter(username="1").exists()

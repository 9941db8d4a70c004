"""Controlling an exam: who sits it, when, on which problems, and when its marks come out."""

from datetime import timedelta

import pytest
from django.core.exceptions import ValidationError
from django.utils import timezone

from exercises.courses.allowances import terms_for
from exercises.courses.attempts import begin, problems_of, set_to_class
from exercises.courses.practice import start_attempt
from exercises.courses.terms import RefusedError
from exercises.models import Assignment, Template
from grading.changes.assignments import Wanted
from grading.changes.extensions import extend, extend_all, withdraw_extension
from grading.changes.overrides import override
from grading.changes.sittings import admit, book, cancel_booking, restart, set_time_factor
from grading.grades.gradebook import by_assignment, by_problem, class_list
from grading.submissions.assigned_attempts import attempt_on
from grading.submissions.intake import submit
from grading.submissions.progress import progress_of
from tests.courses import (
    AUTHOR,
    assign,
    attempt_of,
    change,
    enrol,
    fresh,
    hand_in,
    points,
    right_answers,
    sit,
)

WRONG = {"Q": "77"}
MINUTE, HOUR, DAY = timedelta(minutes=1), timedelta(hours=1), timedelta(days=1)
FOUR = ("series-tanks", "darcy-loss", "free-discharge", "parallel-split")


@pytest.fixture
def other(course):
    return enrol(course, "other")


@pytest.fixture
def exam(course, clock):
    return assign(course, "exam", due_at=timezone.now() + 2 * HOUR)


def terms(exam, student):
    return terms_for(Assignment.objects.get(pk=exam.pk), student.pk)


def released(exam, student):
    own, now = terms(exam, student), timezone.now()
    return own.shows_marks(now), own.shows_solutions(now)


def refusal(exam, student):
    found = terms(exam, student).why_unanswerable(timezone.now())
    return found and found.code


def minutes_left(exam, student):
    return round((terms(exam, student).stops_at - timezone.now()) / MINUTE)


def test_an_access_code_is_asked_once_however_it_is_typed(exam, student):
    change(exam, access_code="Weir 42 قاعة")
    for wrong in ("", "weir", "\ud800"):
        with pytest.raises(RefusedError, match="not the access code"):
            begin(exam, student, timezone.now(), wrong)
    begin(exam, student, timezone.now(), " weir٤٢ قاعه")
    change(exam, access_code="another")
    assert hand_in(sit(exam, student), WRONG).counts


@pytest.mark.parametrize(
    "give",
    [
        lambda exam, who: extend(exam, [who], AUTHOR, days=1),
        lambda exam, who: book(exam, [who], exam.due_at + HOUR, exam.due_at + DAY, AUTHOR),
        lambda exam, who: set_time_factor(who, 2, AUTHOR),
    ],
)
def test_nothing_comes_out_by_itself_while_a_classmate_can_sit(
    course, exam, student, other, clock, give
):
    absent = enrol(course, "absent")
    hand_in(sit(exam, student), WRONG)
    give(exam, other.enrolments.get())
    clock(hours=2, minutes=1)
    assert released(exam, student) == (False, False)
    with pytest.raises(RefusedError, match="is over"):
        attempt_of(exam, absent)
    clock(days=1)
    assert released(exam, student) == (True, True)
    assert attempt_of(exam, absent)


def test_a_classmate_who_has_finished_or_left_holds_nothing_back(
    course, exam, student, other, clock
):
    left = enrol(course, "left")
    extend(exam, [*other.enrolments.all(), *left.enrolments.all()], AUTHOR, days=5)
    left.enrolments.update(active=False)
    clock(hours=3)
    sit(exam, other)
    assert released(exam, student) == (False, False)
    clock(minutes=61)
    assert released(exam, student) == (True, True)


def test_one_who_sits_early_waits_for_the_class(exam, student, clock):
    book(exam, student.enrolments.all(), timezone.now(), timezone.now() + MINUTE, AUTHOR)
    clock(minutes=5)
    assert (refusal(exam, student), *released(exam, student)) == ("closed", False, False)


def test_marks_that_were_seen_stay_out_but_solutions_wait_for_a_later_sitting(
    exam, student, other, clock
):
    attempt = sit(exam, student)
    hand_in(attempt, WRONG)
    clock(hours=3)
    assert progress_of(fresh(attempt)).shows_marks
    book(exam, other.enrolments.all(), timezone.now(), timezone.now() + DAY, AUTHOR)
    assert (released(exam, student), released(exam, other)) == ((True, False), (False, False))


def test_a_date_holds_each_back_and_solutions_never_come_first(exam, student, clock):
    dates = {"marks_at": exam.due_at + 2 * DAY, "solutions_at": exam.due_at + DAY}
    change(exam, feedback="at_date", solutions="at_date", **dates)
    clock(days=1, hours=3)
    assert released(exam, student) == (False, False)
    clock(days=1)
    assert released(exam, student) == (True, True)
    with pytest.raises(ValidationError, match="give that date"):
        change(exam, marks_at=None)


def test_a_release_by_hand_spares_whoever_can_still_answer(exam, student, other, clock):
    change(exam, feedback="by_hand", solutions="by_hand")
    extend(exam, other.enrolments.all(), AUTHOR, days=9)
    clock(days=5)
    assert released(exam, student) == (False, False)
    change(exam, marks_released=True)
    assert released(exam, student) == (True, False)
    change(exam, solutions_released=True)
    assert (released(exam, student), released(exam, other)) == ((True, True), (False, False))
    change(exam, marks_released=False)
    assert released(exam, student) == (False, False)


def test_homework_solutions_do_not_wait_for_a_classmates_extension(course, student, other, clock):
    homework = assign(course, late_days=0)
    extend(homework, other.enrolments.all(), AUTHOR, days=7)
    clock(days=2)
    assert (released(homework, student), released(homework, other)) == ((True, True), (True, False))


def test_a_time_factor_lengthens_the_clock_and_the_window(course, student, clock):
    exam = assign(course, "exam", due_at=timezone.now() + HOUR)
    set_time_factor(student.enrolments.get(), 1.1, AUTHOR)
    sit(exam, student)
    assert (terms(exam, student).minutes, minutes_left(exam, student)) == (66, 66)
    homework = assign(course)
    assert terms(homework, student).due_at == homework.due_at
    for bad in (0.5, 6, float("nan")):
        with pytest.raises(ValidationError):
            set_time_factor(student.enrolments.get(), bad, AUTHOR)


def test_minutes_given_after_the_end_run_from_then(exam, student, clock):
    attempt = sit(exam, student)
    extend(exam, student.enrolments.all(), AUTHOR, minutes=5)
    assert minutes_left(exam, student) == 65
    clock(hours=3)
    for left in (10, 20):
        extend(exam, student.enrolments.all(), AUTHOR, minutes=10)
        assert minutes_left(exam, student) == left
    hand_in(fresh(attempt), right_answers(attempt))
    assert (points(student), student.grades.get().days_late) == (10, 0)
    withdraw_extension(exam, student.enrolments.get(), AUTHOR)
    assert refusal(exam, student) == "closed"


def test_minutes_for_everyone_leave_out_those_long_finished(course, exam, student, other, clock):
    sit(exam, enrol(course, "early"))
    clock(minutes=30)
    sit(exam, student)
    clock(minutes=62)
    extend_all(exam, 10, AUTHOR)
    assert {each.enrolment.name for each in exam.extensions.all()} == {"student", "other"}
    assert minutes_left(exam, student) == 10


def test_days_given_after_the_clock_ran_out_give_a_new_sitting(exam, student, clock):
    old = sit(exam, student)
    extend(exam, student.enrolments.all(), AUTHOR, days=1)
    assert attempt_of(exam, student) == old
    clock(minutes=90)
    [effect] = extend(exam, student.enrolments.all(), AUTHOR, days=1).effects
    assert effect.notes == ["must_start", "new_numbers"]
    assert sit(exam, student).given != old.given
    assert minutes_left(exam, student) == 60


def test_an_own_sitting_has_its_times_new_numbers_and_all_its_tries(exam, student, clock):
    change(exam, tries=1)
    old = sit(exam, student)
    hand_in(old, WRONG)
    opens, who = timezone.now() + DAY, student.enrolments.all()
    book(exam, who, opens, opens + 2 * HOUR, AUTHOR)
    assert (refusal(exam, student), attempt_of(exam, student)) == ("not_open", old)
    clock(days=1, minutes=1)
    new = sit(exam, student)
    for hours in (2, 3):  # sent again, and then made longer
        book(exam, who, opens, opens + hours * HOUR, AUTHOR)
        assert attempt_of(exam, student) == new != old
    hand_in(fresh(new), right_answers(new))
    cancel_booking(exam, who[0], AUTHOR)
    assert (points(student), refusal(exam, student)) == (10, "closed")


def test_a_restart_gives_a_whole_clock_even_past_the_close(exam, student, clock):
    clock(minutes=100)
    old = sit(exam, student)
    restart(exam, student.enrolments.all(), AUTHOR)
    assert not restart(exam, student.enrolments.all(), AUTHOR).edits
    clock(minutes=10)
    assert sit(exam, student).given != old.given
    assert minutes_left(exam, student) == 60
    with pytest.raises(RefusedError, match="new ones"):
        submit(fresh(old), WRONG)


def test_one_who_joined_during_an_exam_waits_to_be_admitted(course, exam):
    late = enrol(course, "late", joined_at=timezone.now())
    assert refusal(exam, enrol(course, "early", joined_at=exam.opens_at - HOUR)) == "not_begun"
    assert attempt_of(assign(course), late)
    with pytest.raises(RefusedError, match="admit you"):
        sit(exam, late)
    admit(late.enrolments.get(), AUTHOR)
    assert sit(exam, late)


def test_a_paper_exam_is_never_open_online(course, student, instructor, clock):
    paper = assign(course, "paper")
    set_to_class(paper, "en")
    attempt = student.attempts.get()
    override(attempt.item, student, 0.7, "On paper", instructor)
    change(paper, marks_released=True)
    clock(days=9)
    assert progress_of(fresh(attempt)).unseen.code == "on_paper"
    change(paper, solutions_released=True)
    assert progress_of(fresh(attempt)).solution_due
    with pytest.raises(RefusedError, match="on paper"):
        submit(fresh(attempt), right_answers(attempt))


def test_the_library_is_shut_for_any_problem_while_the_clock_runs(exam, student, other, clock):
    version = Template.objects.get(slug="darcy-loss").current
    mine, theirs = (start_attempt(each, version, "en") for each in (student, other))
    for attempt in (mine, theirs):
        hand_in(attempt, right_answers(attempt))
    sit(exam, student)
    assert (progress_of(mine).solution_due, progress_of(theirs).solution_due) == (False, True)
    with pytest.raises(RefusedError, match="Practice is not marked"):
        submit(start_attempt(student, version, "en"), right_answers(mine))
    clock(minutes=61)
    assert progress_of(mine).solution_due


def test_a_pool_gives_each_student_their_own_few(course, student, instructor):
    pool = assign(course, "homework", FOUR, pool=2)
    draws = {tuple(problems_of(pool, enrol(course, f"s{n}").pk)) for n in range(40)}
    assert {len(each) for each in draws} == {2}
    assert len(draws) > 3

    own = problems_of(pool, student.pk)
    for item in pool.items.all():
        if item in own:
            attempt = attempt_on(item, student, "en", timezone.now())
            hand_in(attempt, right_answers(attempt))
            continue
        with pytest.raises(RefusedError, match="not among those drawn"):
            attempt_on(item, student, "en", timezone.now())
        with pytest.raises(RefusedError):
            override(item, student, 1, "Not theirs", instructor)
    everything = [Wanted(each.current) for each in Template.objects.all()]
    assert change(pool, everything).effects == []
    assert set(problems_of(pool, student.pk)) == set(own)
    for table in (
        by_assignment([pool], class_list(course)),
        by_problem(pool, class_list(course), "en"),
    ):
        assert (table.points, table.rows[-1].total) == (20, 20)

    set_to_class(pool, "en")
    assert {each.student.attempts.count() for each in class_list(course)} == {2}


@pytest.mark.parametrize(
    ("size", "worth", "fault"),
    [(5, 10, "from 1 to 4"), (2, 20, "the same points"), (1, 10, "already have 2")],
)
def test_a_pool_that_would_be_unfair_is_refused(course, student, size, worth, fault):
    pool = assign(course, "homework", FOUR, pool=2)
    set_to_class(pool, "en")
    first, *rest = (item.version for item in pool.items.all())
    with pytest.raises(ValidationError, match=fault):
        change(pool, [Wanted(first, worth), *map(Wanted, rest)], pool=size)


def test_a_release_spares_one_who_is_still_to_sit_on_paper(course, student, other, clock):
    paper = assign(course, "paper")
    book(paper, other.enrolments.all(), timezone.now(), timezone.now() + HOUR, AUTHOR)
    change(paper, solutions_released=True)
    assert (released(paper, student), released(paper, other)) == ((True, True), (False, False))
    clock(minutes=61)
    assert released(paper, other) == (True, True)


def test_an_absentee_who_read_the_problems_gets_new_numbers_when_it_reopens(exam, student, clock):
    change(exam, solutions="never")
    clock(hours=3)
    read = attempt_of(exam, student)
    change(exam, due_at=timezone.now() + DAY)
    assert sit(exam, student).given != read.given


def test_one_who_has_finished_can_be_booked_or_restarted_again(exam, student, clock):
    who, until = student.enrolments.all(), timezone.now() + 3 * DAY
    for _ in range(2):
        book(exam, who, timezone.now(), until, AUTHOR)
        assert refusal(exam, student) == "not_begun"
        sit(exam, student)
        clock(hours=2)
    clock(days=3)
    for _ in range(2):
        restart(exam, who, AUTHOR)
        clock(minutes=14)
    sit(exam, student)
    assert minutes_left(exam, student) == 60


def test_an_access_code_alone_makes_the_solutions_wait(course, student, other, clock):
    quiz = assign(course, late_days=0, access_code="weir")
    extend(quiz, other.enrolments.all(), AUTHOR, days=7)
    clock(days=2)
    assert released(quiz, student) == (True, False)


@pytest.mark.parametrize("booked", [True, False])
def test_a_sitting_given_by_mistake_is_taken_back_whole(exam, student, clock, booked):
    attempt, who = sit(exam, student), student.enrolments.get()
    hand_in(attempt, WRONG)
    extend(exam, [who], AUTHOR, minutes=5)
    clock(minutes=70)
    if booked:
        book(exam, [who], timezone.now() + DAY, timezone.now() + 2 * DAY, AUTHOR)
        assert terms(exam, student).minutes == 60
        cancel_booking(exam, who, AUTHOR)
    else:
        extend(exam, [who], AUTHOR, days=1)
        withdraw_extension(exam, who, AUTHOR)
    assert (refusal(exam, student), fresh(attempt).retired) == ("closed", "")

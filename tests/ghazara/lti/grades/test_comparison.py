"""What is sent, for whom, and when."""

from datetime import datetime, timedelta

import pytest
from django.utils import timezone

from exercises.courses.terms import GRACE
from exercises.models import Extension
from ghazara.lti.grades.comparison import scan
from ghazara.lti.grades.models import Column
from ghazara.lti.models import Link, Person
from grading.models import Grade
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers
from tests.regrades import finish, republish, start


def test_a_mark_goes_once_as_the_assignments_total(course, lms, student, later):
    homework = assign(course, slugs=("series-tanks", "series-tanks"))
    lms.link(homework)
    attempt = attempt_of(homework, student)
    submission = hand_in(attempt, right_answers(attempt))
    later()
    later(days=1)
    assert lms.requests == ["/token", "/lineitems/7/lineitem/scores?type_id=1"]
    [score] = lms.scores
    assert (score["userId"], score["scoreGiven"], score["scoreMaximum"]) == ("s1", 10, 20)
    assert (score["activityProgress"], score["gradingProgress"]) == ("Completed", "FullyGraded")
    assert datetime.fromisoformat(score["timestamp"]).utcoffset() == timedelta()
    handed_in = submission.received_at.isoformat(timespec="milliseconds")
    assert score["submission"] == {"submittedAt": handed_in}
    assert score["https://canvas.instructure.com/lti/submission"] == {"submitted_at": handed_in}


def test_a_regraded_score_follows(homework, lms, student, instructor, later):
    attempt = attempt_of(homework, student)
    hand_in(attempt, right_answers(attempt))
    later()
    formula = attempt.version.problem.asked[0].formula
    start(republish(attempt.item, {"Q": f"2*({formula})"}), instructor)
    finish()
    later()
    assert lms.given == [("s1", 10), ("s1", 0)]


def test_a_zero_is_sent_and_a_withdrawn_score_is_cleared(lms, give, later):
    later()
    assert lms.requests == []
    for score in (0, None):
        give(score)
        later()
    assert lms.given == [("s1", 0), ("s1", None)]
    assert lms.scores[-1]["scoreMaximum"] == 10


def test_none_goes_for_instructors_strangers_or_leavers(course, lms, give, later):
    assistant, leaver = lms.enrol(course, "assistant"), lms.enrol(course, "leaver")
    course.instructors.add(assistant)
    course.enrolments.filter(student=leaver).update(active=False)
    foreigner = enrol(course, "foreigner")
    Person.objects.create(issuer="another", sub="s1", user=foreigner)
    for person in (assistant, leaver, foreigner, enrol(course, "local")):
        give(1, to=person)
    later()
    assert lms.requests == []


def test_a_waiting_score_stops_when_its_student_leaves_and_goes_on_return(course, lms, give, later):
    give(1)
    lms.faults["scores"] = [500]
    later()
    course.enrolments.update(active=False)
    later(hours=1)
    assert lms.given == []
    course.enrolments.update(active=True)
    later(hours=1)
    assert lms.given == [("s1", 10)]


@pytest.mark.parametrize("days", [0, 1])
def test_exam_marks_go_once_nobody_can_sit(course, lms, give, later, days):
    exam = assign(course, "exam")
    lms.link(exam)
    extended = lms.enrol(course, "s2")
    Extension.objects.create(assignment=exam, enrolment=extended.enrolments.get(), days=days)
    give(0.5, assignment=exam)
    give(1, to=extended, assignment=exam)
    later(days=1 + days, seconds=GRACE.seconds - 1)
    assert lms.given == []
    later(seconds=2)
    assert sorted(lms.given) == [("s1", 5), ("s2", 10)]


def test_new_points_go_at_once_in_a_quiet_course(
    homework, lms, give, later, django_capture_on_commit_callbacks
):
    give(0.5)
    later()
    later(days=100)
    item = homework.items.get()
    item.points = 30
    with django_capture_on_commit_callbacks(execute=True):
        item.save()
    later()
    assert (lms.scores[-1]["scoreGiven"], lms.scores[-1]["scoreMaximum"]) == (15, 30)


@pytest.mark.parametrize(("age", "wait"), [(5, {"seconds": 3}), (9999, {"hours": 6})])
def test_a_grade_that_commits_long_after_its_date_is_found(lms, give, later, age, wait):
    later()
    later(days=100)
    give(1)
    Grade.objects.update(changed_at=timezone.now() - timedelta(seconds=age))
    later(**wait)
    assert lms.given == [("s1", 10)]


def test_a_new_line_item_gets_every_score(lms, give, later):
    give(1)
    later()
    Link.objects.update(line_item_url=f"{lms.url}/lineitems/8/")
    later(minutes=1)
    assert lms.requests[-1] == "/lineitems/8/scores"


def test_an_unlinked_assignment_forgets_its_line_item(lms, give, later):
    give(1)
    later()
    Link.objects.all().delete()
    give(0)
    later(minutes=1)
    assert (lms.given, Column.objects.get().line_item_url) == ([("s1", 10)], "")


def test_quiet_columns_cost_the_scan_nothing(course, lms, give, later, django_assert_num_queries):
    for _ in range(15):
        lms.link(assign(course))
    give(1)
    later()
    later(days=100)
    assert Column.objects.count() == 16
    with django_assert_num_queries(4):
        scan()

from django.contrib.auth.models import User
from django.utils import timezone

from exercises.courses.allowances import terms_for
from exercises.models import Attempt, Course
from ghazara.demo import demo_course, demo_logins
from grading.insight.lookalikes import lookalikes
from grading.marking import mark
from grading.models import Grade, Mark


def test_the_sample_course_is_made_once_and_really_marked(library):
    namesake = User.objects.create_user("simulated-01", password="their own")
    users = {role: User.objects.get(username=each.username) for role, each in demo_logins().items()}
    course = demo_course(**users)
    marks = list(Mark.objects.select_related("submission__attempt__version"))
    assert demo_course(**users) == course == Course.objects.get(instructors=users["instructor"])
    assert course.simulated
    assert Mark.objects.count() == len(marks)

    simulated = User.objects.filter(enrolments__course=course).exclude(pk=users["student"].pk)
    assert len(simulated) == 30
    assert namesake not in simulated
    assert not any(user.has_usable_password() for user in simulated)
    assert not Attempt.objects.filter(student=users["student"]).exists()
    terms = [terms_for(each, users["student"].pk) for each in course.assignments.all()]
    refusals = [each.why_unanswerable(timezone.now()) for each in terms]
    assert [each and each.code for each in refusals] == ["closed", None, None, "not_begun"]

    for each in marks:
        submission = each.submission
        assert mark(submission.attempt.variant, submission.answers).to_dict() == each.marking
    parts = [part for each in marks for part in each.marking["parts"]]
    assert {part["verdict"] for part in parts} - {"blank"} == {"correct", "carried", "wrong"}
    assert {"wrong-unit", "no-square-root"} <= {part["mistake"] for part in parts}
    assert Grade.objects.filter(days_late__gt=0).exists()
    assert lookalikes(course.assignments.first().items.first()).found[0].chance < 0.02

"""The sample course. Its students are simulated, and their answers are really marked."""

from collections.abc import Iterator
from datetime import datetime, timedelta
from random import Random

from django.contrib.auth.hashers import make_password
from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone

from exercises.authoring.publication import published
from exercises.courses.attempts import set_to_class
from exercises.courses.terms import PRESETS
from exercises.models import Assignment, Attempt, Course, Enrolment, Item, Sitting
from ghazara.demo.answers import Answers, right, wrong_ways
from grading.grades.standings import settle_assignment
from grading.marking import mark
from grading.models import Mark, Submission
from grading.submissions.worker import mark_for

_STUDENTS = 30
_DAY = timedelta(days=1)

# Title, preset, the days from now at which it opens and is due, how many answer, and problems.
_ASSIGNMENTS = (
    ("Homework 1 · الواجب الأول", "homework", -14, -7, 28, ("series-tanks", "parallel-split")),
    ("Practice · تدريب", "practice", -10, None, 10, ("darcy-loss", "two-tanks-lines")),
    ("Homework 2 · الواجب الثاني", "homework", -3, 14, 14, ("three-reservoirs",)),
    ("Timed exam · امتحان بوقت محدد", "exam", -1, 30, 8, ("free-discharge",)),
)


@transaction.atomic
def demo_course(instructor: User, student: User) -> Course:
    """Make the course, or find the one that an earlier call made and leave it as it is."""
    if course := Course.objects.filter(simulated=True).first():
        return course
    course = Course.objects.create(title="Sample course · مقرر تجريبي", simulated=True)
    course.instructors.add(instructor)
    _enrol_simulated(course)
    today = timezone.now().replace(hour=0, minute=0, second=0, microsecond=0)
    for title, preset, opens, due, answering, slugs in _ASSIGNMENTS:
        assignment = course.assignments.create(
            title=title,
            opens_at=today + opens * _DAY,
            due_at=None if due is None else today + due * _DAY - timedelta(minutes=1),
            **PRESETS[preset],
        )
        for version in published().filter(template__slug__in=slugs):
            assignment.items.create(version=version, position=slugs.index(version.template.slug))
        _simulate(assignment, answering)
    course.enrolments.create(student=student, name="Sample student · الطالب التجريبي")
    return course


def _enrol_simulated(course: Course) -> None:
    taken = User.objects.filter(username__startswith="simulated-").exists()
    prefix = f"simulated-{course.join_code.lower()}" if taken else "simulated"
    numbers = range(1, _STUDENTS + 1)
    users = User.objects.bulk_create(
        User(username=f"{prefix}-{number:02}", password=make_password(None)) for number in numbers
    )
    Enrolment.objects.bulk_create(
        Enrolment(
            course=course,
            student=user,
            name=f"{'Simulated student' if number % 2 else 'طالب افتراضي'} {number:02}",
            number=f"SIM{number:03}",
        )
        for number, user in zip(numbers, users, strict=True)
    )


def _simulate(assignment: Assignment, answering: int) -> None:
    set_to_class(assignment, "en")
    began = assignment.opens_at + timedelta(hours=9)
    Attempt.objects.filter(item__assignment=assignment).update(started_at=began)
    enrolled = assignment.course.enrolments.order_by("number").values_list("student", flat=True)
    students = Random(assignment.title).sample(list(enrolled), answering)
    if assignment.minutes:
        Sitting.objects.bulk_create(
            Sitting(assignment=assignment, student_id=student, started_at=began)
            for student in students
        )
    marks = []
    for item in assignment.items.all():
        attempts = {each.student_id: each for each in item.attempts.prefetch_related("version")}
        for attempt, answers, at in _work(item, [attempts[each] for each in students], began):
            submission = Submission(
                attempt=attempt,
                answers=answers,
                version=attempt.version,
                received_at=at,
                status=Submission.Status.GRADED,
            )
            marks.append(mark_for(submission, attempt.version, attempt.variant))
            marks[-1].created_at = at
    Submission.objects.bulk_create(each.submission for each in marks)
    Mark.objects.bulk_create(marks)
    settle_assignment(assignment)


def _work(
    item: Item, attempts: list[Attempt], began: datetime
) -> Iterator[tuple[Attempt, Answers, datetime]]:
    random, due_at = Random(item.position), item.assignment.due_at
    past_due = due_at if due_at and due_at < timezone.now() else None
    erring = 0
    for place, attempt in enumerate(attempts):
        at = began + timedelta(minutes=random.randint(5, 40))
        if past_due and place % 7 == 3:
            at = past_due + timedelta(hours=random.randint(1, 60))
        if past_due and item.position == 0 and place == len(attempts) - 1:
            yield attempt, _borrowed(attempt, attempts[:-1]), at
        elif place % 5 in (0, 3):
            yield attempt, right(attempt.variant, random.choice((2, 3, 4))), at
        else:
            # Every way once, and then the same few again and again, as in a real class.
            ways = wrong_ways(attempt.variant, random)
            yield attempt, ways[erring] if erring < len(ways) else random.choice(ways[:4:2]), at
            erring += 1
            if random.random() < 0.4:
                yield attempt, right(attempt.variant), at + timedelta(minutes=10)


def _borrowed(attempt: Attempt, classmates: list[Attempt]) -> Answers:
    """A classmate's whole working: the one that least looks like this student's own or a slip."""

    def unexplained(answers: Answers) -> int:
        parts = mark(attempt.variant, answers).parts.values()
        return sum(part.verdict == "wrong" and not part.mistake for part in parts)

    return max((right(each.variant, 5, working=True) for each in classmates), key=unexplained)

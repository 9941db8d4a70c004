"""A course of any size, with simulated work that is really marked. Needs Django set up."""

import random
from datetime import timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.urls import reverse
from django.utils import timezone

from benchmarks.students import LECTURES
from exercises.courses.attempts import set_to_class
from exercises.courses.terms import PRESETS
from exercises.models import Attempt, Course, Enrolment, Item, Template
from grading.exports import FORMATS
from grading.grades.standings import settle_assignment
from grading.models import Mark, Submission
from grading.submissions.worker import mark_for
from hydraulics.units import unit

__all__ = ["addresses", "build_course"]


@transaction.atomic
def build_course(size: int, instructor: User) -> Course:
    """Two assignments of two problems. Half of the first tries are wrong, and are tried again."""
    course = Course.objects.create(title=f"Hydraulics {size}", simulated=True)
    course.instructors.add(instructor)
    users = User.objects.bulk_create(User(username=f"s{course.pk}-{n}") for n in range(size))
    Enrolment.objects.bulk_create(
        Enrolment(
            course=course,
            student=user,
            name=f"طالب {n}",
            number=f"{n:07}",
            email=f"{user.username}@example.org",
            lms_username=user.username,
        )
        for n, user in enumerate(users)
    )
    now, week = timezone.now(), timedelta(days=7)
    slugs = list(LECTURES)
    for number, pair in enumerate([slugs[:2], slugs[2:]], 1):
        assignment = course.assignments.create(
            title=f"Homework {number}", opens_at=now - week, due_at=now, **PRESETS["homework"]
        )
        for slug in pair:
            version = Template.objects.get(slug=slug).versions.latest("number")
            assignment.items.create(version=version)
        set_to_class(assignment, "ar")
        for item in assignment.items.select_related("version"):
            _answer(item)
        settle_assignment(assignment)
    return course


def addresses(course: Course) -> dict[str, str]:
    """The pages and files that grow with the class, and one student's page, which should not."""
    item = Item.objects.filter(assignment__course=course).earliest("pk")
    student = course.enrolments.earliest("pk")
    book, export = (reverse(f"teach:{name}", args=[course.pk]) for name in ("gradebook", "export"))
    return {
        "gradebook": book,
        "gradebook, searched": f"{book}?q=1",
        "assignment's grades": reverse(
            "teach:assignment-grades", args=[course.pk, item.assignment_id]
        ),
        "one student's work": reverse("teach:work", args=[course.pk, item.pk, student.pk]),
        "statistics": reverse("teach:insight", args=[course.pk, item.pk]),
        "export page": export,
        **{f"export, {form}": f"{export}?format={form}" for form in FORMATS},
        "export, xlsx of one assignment": f"{export}?format=xlsx&assignment={item.assignment_id}",
    }


def _answer(item: Item) -> None:
    chance = random.Random(item.pk)
    marks = []
    for place, attempt in enumerate(item.attempts.order_by("student")):
        attempt.version = item.version
        factors = [1.0] if place % 2 else [chance.uniform(1.1, 2), 1.0]
        marks += [_marked(attempt, factor, chance) for factor in factors]
    Submission.objects.bulk_create(each.submission for each in marks)
    Mark.objects.bulk_create(marks)


def _marked(attempt: Attempt, factor: float, chance: random.Random) -> Mark:
    variant = attempt.variant
    answers = {
        step.name: f"{factor * variant.reference[step.name] / unit(step.unit).factor:.5f}"
        for step in variant.problem.asked
    }
    # A wrong try is at least two days early; one right try in five is late.
    days = chance.uniform(-2, 0.5) if factor == 1 else chance.uniform(-4, -2)
    submission = Submission(
        attempt=attempt,
        answers=answers,
        version_id=attempt.version_id,
        received_at=timezone.now() + timedelta(days=days),
        status=Submission.Status.GRADED,
    )
    return mark_for(submission, attempt.version, variant)

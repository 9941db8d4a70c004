from random import Random

import pytest
from django.contrib.auth.models import User

from exercises.models import Attempt, Enrolment
from grading.insight.lookalikes import lookalikes
from grading.insight.tally import tally
from grading.marking import mark
from grading.models import Grade, Mark, Submission
from hydraulics.problems import draw
from tests.courses import assign, hand_in, right_answers


@pytest.fixture
def item(course):
    return assign(course).items.get()


def seat(item, count):
    """The same class on every run."""
    users = User.objects.bulk_create(User(username=f"s{number}") for number in range(count))
    course = item.assignment.course
    Enrolment.objects.bulk_create(Enrolment(course=course, student=user) for user in users)
    return Attempt.objects.bulk_create(
        Attempt(
            item=item,
            version=item.version,
            student=user,
            given=given,
            fingerprint=user.username,
            language="en",
        )
        for user, given in zip(users, draw(item.version.problem, count, 1), strict=True)
    )


def typed(values, *names, figures=4):
    return {name: f"{values[name]:.{figures - 1}e}" for name in names}


def mistaken(attempt, name):
    return next(values for each, values, _ in attempt.variant.mistaken() if each.name == name)


def test_the_tally_counts_students_and_their_first_tries(item):
    right, twice, in_litres, guess, gone, _ = seat(item, 6)
    hand_in(right, right_answers(right))
    for _ in range(2):
        hand_in(twice, typed(mistaken(twice, "friction-times-four"), "Ke", "Q"))
    hand_in(twice, right_answers(twice))
    hand_in(in_litres, {"Q": f"{in_litres.variant.reference['Q'] * 1000:.1f}"})
    hand_in(guess, {"Q": "what?"})
    hand_in(guess, {"Q": "77"})
    hand_in(gone, {"Q": "77"})
    Enrolment.objects.filter(student=gone.student).update(active=False)

    found = tally(item)
    assert (found.enrolled, found.answered, found.right, found.unexplained) == (5, 4, 1, 1)
    assert [(step.name, count) for step, count in found.first_wrong] == [("Ke", 1), ("Q", 2)]
    by_four, wrong_unit = found.mistakes
    assert ("λ by 4" in by_four.words.en, by_four.step.name, by_four.students) == (True, "Ke", 1)
    assert "wrong unit" in wrong_unit.words.en
    assert (wrong_unit.step, wrong_unit.students) == (None, 1)
    assert (found.spread, found.mean) == ([2, 0, 0, 0, 0, 0, 0, 0, 0, 2], 0.5)


def test_an_empty_class_has_nothing_to_show(item):
    assert (tally(item).answered, tally(item).mean, lookalikes(item).found) == (0, None, [])


def test_a_classmates_answer_is_a_hint_and_more_steps_a_stronger_one(item):
    source, one_step, two_steps, erring, *_ = seat(item, 12)
    hand_in(one_step, typed(source.variant.reference, "Q"))
    hand_in(two_steps, typed(source.variant.reference, "Ke", "Q"))
    hand_in(erring, typed(mistaken(erring, "no-square-root"), "Q"))
    before = list(Grade.objects.values())
    found = lookalikes(item)
    assert [(hint.student_id, hint.classmate_id, len(hint.answers)) for hint in found.found] == [
        (two_steps.student_id, source.student_id, 2),
        (one_step.student_id, source.student_id, 1),
    ]
    assert found.examined == 2
    assert list(Grade.objects.values()) == before


def test_what_a_classmate_typed_counts_but_not_the_rest_of_their_band(item):
    source, copier, near = seat(item, 3)
    flow = source.variant.reference["Q"]
    assert hand_in(source, {"Q": f"{flow * 1.006:.5f}"}).marks.get().score == 1
    hand_in(copier, {"Q": f"{flow * 1.006:.5f}"})
    hand_in(near, {"Q": f"{flow * 0.994:.5f}"})
    assert [hint.student_id for hint in lookalikes(item).found] == [copier.student_id]


def test_an_honest_class_gives_about_what_chance_predicts(item, django_assert_max_num_queries):
    random = Random(1)
    for attempt in seat(item, 300):
        answers = typed({"Q": attempt.variant.reference["Q"] * random.uniform(0.5, 0.9)}, "Q")
        marking = mark(attempt.variant, answers)
        Mark.objects.create(
            submission=Submission.objects.create(
                attempt=attempt, answers=answers, version=item.version
            ),
            version=item.version,
            score=marking.score,
            marking=marking.to_dict(),
        )
    with django_assert_max_num_queries(5):
        found, counts = lookalikes(item), tally(item)
    assert counts.answered == 300
    assert found.by_chance / 2 < len(found.found) < found.by_chance * 2
    assert sum(hint.is_strong for hint in found.found) <= 2

from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.db import IntegrityError
from django.db.models import F, Model
from django.utils import timezone

from exercises.courses.practice import start_attempt
from exercises.models import Attempt, Sitting
from exercises.prepared import insert, prepared
from tests.courses import assign, attempt_of, enrol


@pytest.fixture
def users(db):
    return [User.objects.create_user(name) for name in ("a", "b", "o'%s ب")]


def test_the_sql_is_written_once_and_takes_each_calls_values(users):
    built = []

    @prepared
    def named(name, since):
        built.append(name)
        return User.objects.filter(username=name, date_joined__gte=since, is_active=True)

    now, day = timezone.now(), timedelta(days=1)
    assert [named(user.username, now - day) for user in users] == [[user] for user in users]
    assert named("a", now + day) == []
    assert named("a", now - day)[0].date_joined == users[0].date_joined
    assert len(built) == 1


def test_rows_are_never_remembered(users):
    name_of = prepared(lambda pk: User.objects.filter(pk=pk).values_list("username", flat=True))
    assert name_of(users[0].pk) == ["a"]
    User.objects.filter(username="a").update(username="z")
    assert name_of(users[0].pk) == ["z"]


def test_none_has_a_query_of_its_own(users):
    some = prepared(lambda pk: User.objects.all() if pk is None else User.objects.filter(pk=pk))
    assert [len(some(pk)) for pk in (users[0].pk, None, users[1].pk)] == [1, 3, 1]


def test_a_number_too_large_for_a_key_finds_nothing(users):
    by_key = prepared(lambda pk: User.objects.filter(pk=pk))
    assert [by_key(pk) for pk in (2**31, 2**63 - 1, 2**63, 10**40)] == [[]] * 4


def test_a_tuple_has_a_query_for_each_length(users):
    some = prepared(lambda keys, name: User.objects.filter(pk__in=keys).exclude(username=name))
    a, b, c = (user.pk for user in users)
    assert some((a,), "b") == [users[0]]
    assert some((a, b), "a") == [users[1]]
    assert some((c, c), "a") == [users[2]]


@pytest.mark.parametrize(
    "shape",
    [
        lambda found: found.values_list("pk", "given", "started_at", "item__points"),
        lambda found: found.values_list("student__is_staff", flat=True),
        lambda found: found.annotate(name=F("student__username")),
        lambda found: found.select_related("student", "item__assignment").defer("given"),
    ],
)
def test_rows_are_as_django_makes_them(course, shape):
    student = enrol(course, "student")
    assigned = attempt_of(assign(course), student)
    start_attempt(student, assigned.version, "ar")

    def build(pk):
        return shape(Attempt.objects.filter(student=pk).order_by("started_at"))

    def whole(row):
        if not isinstance(row, Model):
            return row
        fields = {name: value for name, value in vars(row).items() if name != "_state"}
        return fields, {name: whole(each) for name, each in row._state.fields_cache.items()}

    ours = prepared(build)(student.pk)
    assert len(ours) == 2
    assert list(map(whole, ours)) == list(map(whole, build(student.pk)))


def test_rows_of_another_shape_are_refused(users):
    with pytest.raises(TypeError, match="values_list"):
        prepared(lambda pk: User.objects.filter(pk=pk).values("pk"))(users[0].pk)


def test_inserted_rows_are_whole_and_a_clash_is_skipped_only_when_asked(course):
    exam, students = assign(course, "exam"), [enrol(course, name) for name in "ab"]
    now = timezone.now()

    def sittings():
        return [Sitting(assignment=exam, student=each, started_at=now) for each in students]

    assert insert(sittings()[0]) == 1
    assert insert(*sittings(), unless_there=True) == 1
    stored = Sitting.objects.order_by("student").values_list("student", "started_at")
    assert list(stored) == [(each.pk, now) for each in students]
    with pytest.raises(IntegrityError):
        insert(*sittings())

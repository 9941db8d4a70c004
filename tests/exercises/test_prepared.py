from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.utils import timezone

from exercises.prepared import prepared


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

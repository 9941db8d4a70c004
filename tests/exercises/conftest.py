import pytest
from django.contrib.auth.models import User

from exercises.courses.roles import make_instructor
from exercises.models import Template


@pytest.fixture
def template(library):
    return Template.objects.get(slug="series-tanks")


@pytest.fixture
def student(db):
    return User.objects.create_user("student")


@pytest.fixture
def instructor(db, client):
    """An instructor, logged in to `client`."""
    user = User.objects.create_user("instructor")
    make_instructor(user)
    client.force_login(user)
    return user

import pytest

from tests.courses import enrol


@pytest.fixture
def student(course):
    return enrol(course, "student")

import pytest

from exercises.authoring.copies import copy_draft
from tests.exercises.conftest import instructor, student, template  # noqa: F401
from tests.ghazara.editor.tab import Tab


@pytest.fixture
def draft(template, instructor):  # noqa: F811
    """The instructor's own copy of series-tanks."""
    return copy_draft(template, instructor)


@pytest.fixture
def tab(client, draft):
    return Tab(client, draft)


@pytest.fixture
def blank(client, instructor):  # noqa: F811
    return Tab(client)

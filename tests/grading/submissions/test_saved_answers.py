"""A save that skips the sync is stored all the same, and leaves later commits synced."""

import pytest

SAVE = """
from django.db import connection
from django.utils import timezone
from exercises.models import Course
from grading.models import SavedAnswers
from grading.submissions.saved_answers import save_answers
from tests.courses import assign, attempt_of, enrol
course = Course.objects.create(title="C")
attempt = attempt_of(assign(course), enrol(course, "student"))
for text in ("0.1", "0.12"):
    save_answers(attempt, {"Q": text}, timezone.now())
cursor = connection.cursor()
cursor.execute("PRAGMA synchronous" if connection.vendor == "sqlite" else "SHOW synchronous_commit")
print(SavedAnswers.objects.get().answers["Q"], *cursor.fetchone())
"""


@pytest.mark.parametrize(("database", "synced"), [("sqlite", "2"), ("postgres", "on")])
def test_a_save_leaves_the_connection_as_it_was(installation, request, database, synced):
    env = {"DATABASE_URL": request.getfixturevalue(database)} if database == "postgres" else {}
    installation.initialise(**env)
    done = installation.run("shell", "-v0", "-c", SAVE, **env)
    assert done.stdout.split() == ["0.12", synced], done.stderr

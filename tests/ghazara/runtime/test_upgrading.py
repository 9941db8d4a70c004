"""Assignments that the first release stored keep their grades, also once they are settled again.

The sample holds each rule that has since become a stored fact or a term of its own.
"""

from tests.ghazara.runtime.test_backups import SAMPLES, gradebooks, run

SETTLE = """
from exercises.models import Assignment, Attempt
from grading.changes.assignments import change_assignment
from grading.changes.plans import Author
from grading.models import Override, Submission
for assignment in Assignment.objects.all():
    change_assignment(assignment, {"title": assignment.title}, None, Author("test", consent=""))
shown = Attempt.objects.exclude(solution_shown_at=None)
print(sorted(set(shown.values_list("item__assignment__title", flat=True))), shown.count())
print(*Assignment.objects.exclude(marks_seen_at=None))
print(Override.objects.get().points, Override.objects.get().out_of)
print(Submission.objects.get(attempt__item__assignment__title="regraded").version.number)
"""


def upgrades(installation, **env):
    run(installation, "restore", SAMPLES / "format-1-terms.backup", **env)
    facts = run(installation, "shell", "-v0", "-c", SETTLE, **env).splitlines()
    assert facts == [
        "['given up', 'last try', 'no late days', 'seconds late'] 7",
        "last try",
        "8.5 10.0",
        "1",
    ]
    assert gradebooks(installation, **env) == (SAMPLES / "format-1-terms.csv").read_text("utf-8")


def test_on_sqlite(installation):
    upgrades(installation)


def test_on_postgresql(installation, postgres):
    upgrades(installation, DATABASE_URL=postgres)

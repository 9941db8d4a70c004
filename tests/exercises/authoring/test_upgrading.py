"""Drafts that were stored as ten tables of rows.

The first release wrote `rows.backup`, and `rows.json` is how it read each draft there. One has a
value in every column, with faults; one is as published; one has changed since.
"""

import json
from pathlib import Path

import pytest

from tests.ghazara.runtime.test_backups import run

SAMPLE = Path(__file__).parent / "samples" / "rows.backup"
AS_IT_WAS = f"""
from pathlib import Path
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from ghazara.runtime.backups import archive, tables
path = Path({str(SAMPLE)!r})
MigrationExecutor(connection).migrate(dict(sorted(archive.header_of(path).migrations)).items())
tables.replace("default", archive.tables_in(path))
"""
READ = """
import json
from exercises.authoring.drafts import has_unpublished_changes, read_draft
from exercises.models import Template
from hydraulics.problems import to_dict
print(json.dumps({
    t.slug: [to_dict(read_draft(t)), has_unpublished_changes(t), t.courses.count()]
    for t in Template.objects.exclude(owner=None)
}))
"""


@pytest.mark.parametrize("database", ["sqlite", "postgres"])
@pytest.mark.parametrize("source", ["database", "backup"])
def test_every_draft_comes_through_whole(installation, request, database, source):
    if database == "postgres":
        installation.env["DATABASE_URL"] = request.getfixturevalue("postgres")
    if source == "backup":
        run(installation, "restore", SAMPLE)
    else:
        run(installation, "shell", "-v0", "-c", AS_IT_WAS)
        run(installation, "init")
    before = json.loads(SAMPLE.with_suffix(".json").read_text(encoding="utf-8"))
    unlisted = {"format": 2, "listed": False}
    assert json.loads(run(installation, "shell", "-v0", "-c", READ)) == {
        "every-table": [before["every-table"] | unlisted, True, 0],
        "exam": [before["exam"] | unlisted, False, 1],
        "strangers": [before["strangers"], True, 0],  # set in a course that is not its author's
    }

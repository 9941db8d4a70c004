"""Drafts that were stored as ten tables of rows.

The first release wrote `rows.backup`, and `rows.json` is how it read each draft there. One has a
value in every column, with faults; one is as published; one has changed since.
"""

import json
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from unittest.mock import Mock

import pytest
from django.apps import apps
from django.db import connection

from exercises.authoring.copies import new_draft
from exercises.authoring.drafts import read_draft
from exercises.models import Template
from hydraulics.problems import from_dict, to_dict
from hydraulics.text import Text
from tests.ghazara.runtime.test_backups import run
from tests.problems import FLOW, changed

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


@pytest.mark.parametrize(
    "problem",
    [
        FLOW,
        replace(FLOW, statement=Text("{D} {V}", "{D}\n١. {V}")),
        changed(changed(FLOW, "D", unit="in"), "V", unit="ft/s"),
    ],
)
def test_an_earlier_draft_is_still_printed_as_its_version_is(instructor, problem):
    template = new_draft(problem, instructor)  # with no tick, as all were
    import_module("exercises.migrations.0010_plain_drafts")._tick(apps, Mock(connection=connection))
    stored = from_dict(to_dict(problem) | {"format": 1})
    assert read_draft(Template.objects.get(pk=template.pk)) == stored
    assert stored.plain == (problem is not FLOW)

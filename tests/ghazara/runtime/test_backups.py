"""Backups, through the real commands."""

import gzip
import json
import os
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import psycopg
import pytest

from ghazara.runtime.backups import BadBackupError, archive, verify
from tests.processes import eventually

SAMPLES = Path(__file__).parent / "samples"
GRADEBOOKS = """
import sys
from exercises.models import Course
from grading.exports import export_grades
for course in Course.objects.all():
    sys.stdout.buffer.write(export_grades(course, None, "csv", "en").content)
"""
# An LMS that goes on polling with the key and the cursor that it had.
POLL = """
from django.test import Client
lms = Client(headers={"Authorization": "Bearer ghz_sample", "Host": "localhost"})
page = lms.get("/api/v1/courses/1/grades/?cursor=1").json()
print(ascii([(grade["student"], grade["points"]) for grade in page["results"]]))
"""


def run(installation, *arguments, **env):
    done = installation.run(*map(str, arguments), **env)
    assert done.returncode == 0, done.stderr
    return done.stdout


def gradebooks(installation, **env):
    return run(installation, "shell", "-v0", "-c", GRADEBOOKS, **env)


def lines(path):
    return [json.loads(line) for line in gzip.decompress(path.read_bytes()).splitlines()]


def written(path, content):
    path.write_bytes(gzip.compress("".join(json.dumps(line) + "\n" for line in content).encode()))
    return path


def lms_rows(path):
    """The API's and LTI's tables, each a list of rows by column."""
    return {
        table.name: [dict(zip(table.columns, row, strict=True)) for row in table.rows]
        for table in archive.tables_in(path)
        if table.name.startswith(("api.", "lti.", "lti_grades."))
    }


@pytest.fixture(scope="module")
def laptop(new_installation):
    """A serving demo, and a backup taken while someone holds its write lock."""
    with new_installation() as laptop:
        laptop.demo()
        with closing(sqlite3.connect(laptop.data / "ghazara.sqlite3", timeout=60)) as writer:
            writer.execute("UPDATE exercises_course SET title = 'not committed'")
            laptop.backup = laptop.folder / run(laptop, "backup").strip()
        yield laptop


def test_a_backup_is_private_and_holds_no_uncommitted_work_or_secret_key(laptop):
    content = gzip.decompress(laptop.backup.read_bytes()).decode()
    assert laptop.backup.stat().st_mode & 0o077 == 0
    assert "not committed" not in content
    assert (laptop.data / "secret-key").read_text() not in content


def test_a_laptop_moves_to_postgresql_whole(laptop, installation, postgres):
    run(installation, "restore", laptop.backup, DATABASE_URL=postgres)
    assert gradebooks(installation, DATABASE_URL=postgres) == gradebooks(laptop)
    assert gradebooks(laptop).count("\n") > 30

    again = installation.folder / "again.backup"
    run(installation, "backup", again, DATABASE_URL=postgres)
    assert lines(again) == lines(laptop.backup)
    # New rows must not be given the numbers of restored ones.
    add = "from django.contrib.auth.models import User; User.objects.create_user('new')"
    run(installation, "shell", "-c", add, DATABASE_URL=postgres)


def test_a_restore_and_a_request_in_progress_both_finish(laptop, installation, postgres):
    installation.env["DATABASE_URL"] = postgres
    installation.initialise()
    waiting = "SELECT 1 FROM pg_locks WHERE relation = 'lti_person'::regclass AND NOT granted"
    with ThreadPoolExecutor() as pool:
        with psycopg.connect(postgres) as request:
            request.execute("SELECT FROM lti_person")
            restoring = pool.submit(run, installation, "restore", laptop.backup)
            eventually(lambda: request.execute(waiting).fetchone() or restoring.done())
            request.execute("SELECT FROM auth_user")  # which the restore locks first
        assert "Restored" in restoring.result()


@pytest.mark.skipif(os.name == "nt", reason="Windows has no named pipes among its files")
def test_a_backup_replaces_neither_a_link_nor_a_pipe(laptop):
    link, target, pipe = (laptop.folder / name for name in ("link", "target", "pipe"))
    link.symlink_to(target)
    run(laptop, "backup", link)
    assert link.is_symlink() and lines(target)[0]["ghazara_backup"] == 1
    os.mkfifo(pipe)
    assert "is not a backup" in laptop.run("backup", "pipe").stderr
    assert pipe.is_fifo()


def test_a_restore_replaces_work_only_when_told_to_and_only_with_a_whole_backup(laptop):
    before, folder = gradebooks(laptop), laptop.folder
    header, *rest = lines(laptop.backup)
    later = header | {"migrations": [*header["migrations"], ["grading", "9999_later"]]}
    (folder / "later").write_bytes(gzip.compress(json.dumps(later).encode()))
    (folder / "cut").write_bytes(laptop.backup.read_bytes()[:-2000])
    (folder / "text").write_text("notes")
    (folder / "bare").write_bytes(gzip.compress(b'{"ghazara_backup": 1}'))
    broken = [line for line in rest if not (isinstance(line, list) and "instructor" in line)]
    written(folder / "broken", [header | {"rows": {}}, *broken])
    written(folder / "short", [header, *rest[:-1]])
    written(folder / "empty", [header | {"migrations": [], "rows": {}}])

    for arguments, reason in [
        (["restore", laptop.backup.name], "--replace"),
        (["restore", "--replace", "later"], "later version"),
        (["restore", "--replace", "cut"], "damaged"),
        (["restore", "--replace", "bare"], "damaged"),
        (["restore", "--replace", "broken"], "cannot be restored"),
        (["restore", "--replace", "short"], "incomplete"),
        (["restore", "--replace", "empty"], "damaged"),
        (["restore", "--replace", "absent"], "Cannot read"),
        (["backup", "text"], "is not a backup"),
    ]:
        refused = laptop.run(*arguments)
        assert (refused.returncode, refused.stderr.count("\n")) == (1, 1)
        assert reason in refused.stderr
    assert gradebooks(laptop) == before

    run(laptop, "shell", "-c", "from grading.models import Grade; Grade.objects.all().delete()")
    assert gradebooks(laptop) != before
    run(laptop, "restore", "--replace", laptop.backup)
    assert gradebooks(laptop) == before


def table_starts(content):
    return [index for index, line in enumerate(content) if index and isinstance(line, dict)]


def test_a_backup_cut_between_tables_or_rows_is_refused(installation):
    run(installation, "restore", SAMPLES / "format-1-lms.backup")  # every table of an LMS has rows
    run(installation, "backup", whole := installation.folder / "whole")
    content, cut = lines(whole), installation.folder / "cut"
    verify(whole)
    starts = table_starts(content)
    for end in {*starts, *(start + 1 for start in starts), len(content) - 1} - {len(content)}:
        with pytest.raises(BadBackupError, match="incomplete"):
            verify(written(cut, content[:end]))
    # Nothing refers to a grade, so only the count can tell that one is gone.
    grades = next(start for start in starts if content[start]["table"] == "grading.grade")
    with pytest.raises(BadBackupError, match=r"grading.grade has \d+ of its \d+ rows"):
        verify(written(cut, content[: grades + 1] + content[grades + 2 :]))


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.backup")), ids=lambda path: path.stem)
@pytest.mark.slow
def test_a_backup_that_counts_no_rows_is_refused_if_cut_before_its_last_table(sample, tmp_path):
    header, *rest = lines(sample)
    header.pop("rows", None)
    content = [header, *rest]
    verify(written(tmp_path / "whole", content))
    for end in table_starts(content):
        with pytest.raises(BadBackupError, match="is missing"):
            verify(written(tmp_path / "cut", content[:end]))


def test_a_cut_backup_does_not_so_much_as_set_up_the_database(laptop, installation):
    content = lines(laptop.backup)
    cut = written(installation.folder / "cut", content[: table_starts(content)[-1]])
    refused = installation.run("restore", str(cut))
    assert (refused.returncode, refused.stderr.count("\n")) == (1, 1)
    assert "Nothing was restored" in refused.stderr
    assert not (installation.data / "ghazara.sqlite3").exists()


def test_a_restore_gathers_statistics(laptop, installation, postgres):
    submissions = lines(laptop.backup)[0]["rows"]["grading.submission"]
    run(installation, "restore", laptop.backup)
    with closing(sqlite3.connect(installation.data / "ghazara.sqlite3")) as database:
        asked = "SELECT tbl, max(CAST(stat AS INTEGER)) FROM sqlite_stat1 GROUP BY tbl"
        rows = dict(database.execute(asked))
    assert rows["grading_submission"] == submissions
    assert "exercises_course" not in rows  # one row says nothing of how it will be searched

    run(installation, "restore", laptop.backup, DATABASE_URL=postgres)
    with psycopg.connect(postgres) as database:
        asked = "SELECT reltuples FROM pg_class WHERE relname = 'grading_submission'"
        assert database.execute(asked).fetchone() == (submissions,)


@pytest.mark.parametrize("sample", sorted(SAMPLES.glob("*.backup")), ids=lambda path: path.stem)
def test_a_stored_sample_opens_whole_through_every_later_migration(installation, sample):
    run(installation, "restore", sample)
    assert gradebooks(installation) == sample.with_suffix(".csv").read_text(encoding="utf-8")
    remark = """
from grading.marking import mark
from grading.models import Submission
from grading.submissions.intake import marking_of
print({
    mark(s.attempt.variant, s.answers).score == marking_of(s).score
    for s in Submission.objects.all()
})
"""
    assert run(installation, "shell", "-v0", "-c", remark) == "{True}\n"


def test_what_lmss_stored_comes_through_every_later_migration(installation, postgres):
    sample, again = SAMPLES / "format-1-lms.backup", installation.folder / "again.backup"
    installation.env["DATABASE_URL"] = postgres
    run(installation, "restore", sample)
    run(installation, "backup", again)
    before, after = lms_rows(sample), lms_rows(again)
    assert len(before) == 16 and all(before.values())
    for table, rows in before.items():
        # A later migration may add columns.
        assert [{column: row[column] for column in rows[0]} for row in after[table]] == rows
    assert run(installation, "shell", "-v0", "-c", POLL) == f"{[('طالب/٢', 0.0)]!a}\n"

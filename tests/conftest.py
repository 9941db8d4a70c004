"""Fixtures for every test: the library, a running site and a browser."""

import gc
import os
import shutil
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from django.db import connection, transaction
from django.utils import timezone

from tests.prepared import Prepared
from tests.processes import Installation
from tests.servers import own_database, own_redis

SLOW_FIXTURES = {"browser", "new_installation", "postgres", "redis"}


def _fail_skip_in_ci(report):
    """CI has everything installed, so there a skip means that something went unchecked."""
    if os.environ.get("CI") and report.skipped and not hasattr(report, "wasxfail"):
        report.outcome = "failed"
        report.longrepr = f"A skip is a failure in CI. {report.longrepr[2]}"
    return report


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_runtest_makereport():
    return _fail_skip_in_ci((yield))


@pytest.hookimpl(wrapper=True, tryfirst=True)
def pytest_make_collect_report():
    return _fail_skip_in_ci((yield))


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(items):
    """Mark what is slow, and start with its files, so that the workers finish together."""
    for item in items:
        if SLOW_FIXTURES.intersection(item.fixturenames):
            item.add_marker("slow")
    yield
    slow = {item.path for item in items if item.get_closest_marker("slow")}

    def turn(item):
        wholly_slow = item.getparent(pytest.File).get_closest_marker("slow")
        return not wholly_slow, item.path not in slow, item.path

    items.sort(key=turn)


def pytest_configure():
    # With it, each worker and each server would compile the source again.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    gc.set_threshold(20_000)


def pytest_collection_finish():
    """Spare the garbage collector from going through every module and test again and again."""
    gc.freeze()


@pytest.fixture(scope="session")
def _library_rows(django_db_setup, django_db_blocker):
    """What loading the built-in problems adds to each table."""
    from exercises.authoring.builtin import load_builtin_problems

    def rows(table):
        return cursor.execute(f"SELECT * FROM {table}").fetchall()

    with django_db_blocker.unblock(), transaction.atomic(), connection.cursor() as cursor:
        empty = [table for table in connection.introspection.table_names() if not rows(table)]
        load_builtin_problems()
        added = {table: rows(table) for table in empty if rows(table)}
        transaction.set_rollback(True)
    return added


@pytest.fixture
def library(db, _library_rows):
    """A database with the built-in problems loaded."""
    with connection.cursor() as cursor:
        for table, rows in _library_rows.items():
            places = ", ".join(["%s"] * len(rows[0]))
            cursor.executemany(f"INSERT INTO {table} VALUES ({places})", rows)
        # Versions are cached by this time, and no test may find what another one cached.
        now = connection.ops.adapt_datetimefield_value(timezone.now())
        cursor.execute("UPDATE exercises_version SET published_at = %s", [now])


@pytest.fixture
def instructor(db, django_user_model):
    from exercises.courses.roles import make_instructor

    user = django_user_model.objects.create_user("teacher")
    make_instructor(user)
    return user


@pytest.fixture
def course(library, instructor):
    """An empty course in Cairo, taught by `instructor`. `tests.courses` fills it."""
    from exercises.models import Course

    course = Course.objects.create(title="Hydraulics", time_zone="Africa/Cairo")
    course.instructors.add(instructor)
    return course


@pytest.fixture
def clock(time_machine):
    """`clock(hours=1)` moves the time on."""
    time_machine.move_to(datetime.now(UTC), tick=True)
    return lambda **span: time_machine.shift(timedelta(**span))


@pytest.fixture(scope="session")
def new_installation(tmp_path_factory):
    """`with new_installation() as installation`, for a fixture that outlasts a test."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with Prepared(shared / "prepared") as prepared:
        yield lambda: closing(Installation(tmp_path_factory.mktemp("installation"), prepared))


@pytest.fixture
def installation(new_installation):
    """An empty data folder, with `.run(...)` and `.start(...)` for real commands on it."""
    with new_installation() as installation:
        yield installation


@pytest.fixture(scope="module")
def site(new_installation):
    """A real `ghazara demo`: `.url` (no final slash), `.student` and `.instructor`."""
    with new_installation() as installation:
        yield installation.demo()


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    # Playwright keeps an event loop running in this thread, which Django takes for async code.
    with pytest.MonkeyPatch.context() as patch, api.sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        # The headless shell is the same engine, without a window to build for every context.
        names = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
        path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(path).exists():
            pytest.skip("Chromium is not installed")
        with closing(
            playwright.chromium.launch(executable_path=path, args=["--disable-gpu"])
        ) as browser:
            yield browser


@pytest.fixture
def page(browser):
    with closing(browser.new_context()) as context:
        yield context.new_page()


@pytest.fixture
def postgres():
    with own_database() as url:
        yield url


@pytest.fixture
def redis(tmp_path):
    with own_redis(tmp_path) as server:
        yield server

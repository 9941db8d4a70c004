"""Fixtures for every test: the library, a running site and a browser."""

import os
import shutil
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest

from tests.processes import Installation
from tests.servers import own_database, own_redis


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


@pytest.fixture
def library(db):
    """A database with the built-in problems loaded."""
    from exercises.authoring.builtin import load_builtin_problems

    load_builtin_problems()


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


@pytest.fixture
def installation(tmp_path):
    """An empty data folder, with `.run(...)` and `.start(...)` for real commands on it."""
    with closing(Installation(tmp_path)) as installation:
        yield installation


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """A real `ghazara demo`: `.url` (no final slash), `.student` and `.instructor`."""
    with closing(Installation(tmp_path_factory.mktemp("site"))) as installation:
        yield installation.start("demo", "--port", "0")


@pytest.fixture(scope="module")
def browser():
    api = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
    # Playwright keeps an event loop running in this thread, which Django takes for async code.
    with pytest.MonkeyPatch.context() as patch, api.sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
        names = ("chromium", "chromium-browser", "google-chrome")
        path = next(filter(None, map(shutil.which, names)), playwright.chromium.executable_path)
        if not Path(path).exists():
            pytest.skip("Chromium is not installed")
        with closing(playwright.chromium.launch(executable_path=path)) as browser:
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

"""Races need a database file and a connection each, so they run in a process of their own."""

RACE = """
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from django.contrib.auth.models import User
from exercises import library
from exercises.courses.practice import current_attempt
from exercises.authoring.builtin import load_builtin_problems
from exercises.models import Template, Version
from exercises.authoring.publication import publish
from tests.drafts import audited, edit

def race(work):
    start = Barrier(6)
    def run(_):
        start.wait()
        return work()
    with ThreadPoolExecutor(6) as pool:
        return list(pool.map(run, range(6)))

def template():
    return Template.objects.get(slug="series-tanks")

race(load_builtin_problems)
print(Version.objects.count() - len(library.slugs()), len(template().current.problem.steps))
edit(template(), "givens", high="8")
audit = audited(template())
print(set(race(lambda: publish(template(), audit, None).number)))
student = User.objects.create_user("student")
print(len(set(race(lambda: current_attempt(student, template(), "en").pk))))
"""


def test_racing_loads_publishes_and_starts_each_happen_once(installation):
    assert installation.run("migrate").returncode == 0
    result = installation.run("shell", "--verbosity", "0", "--command", f"exec({RACE!r}, {{}})")
    assert result.stdout.splitlines() == ["0 3", "{2}", "1"], result.stderr

import re
from datetime import timedelta
from pathlib import Path

import pytest
import requests
from django.utils import timezone
from prometheus_client.parser import text_string_to_metric_families

from grading.models import Submission
from grading.submissions.intake import submit
from tests.courses import assign, attempt_of, enrol

ROOT = Path(__file__).parents[2]


def test_health_and_metrics_show_the_age_of_the_oldest_unmarked_submission(client, course):
    def gauges():
        families = text_string_to_metric_families(client.get("/metrics").text)
        return {family.name: family.samples[0].value for family in families}

    assert gauges()["ghazara_oldest_unmarked_seconds"] == 0
    attempt = attempt_of(assign(course), enrol(course, "student"))
    old, failed, _ = (submit(attempt, {"Q": "1"}) for _ in range(3))
    hour_ago = timezone.now() - timedelta(hours=1)
    Submission.objects.filter(pk=old.pk).update(received_at=hour_ago)
    Submission.objects.filter(pk=failed.pk).update(
        status="failed", received_at=hour_ago - timedelta(hours=1)
    )
    assert 3600 <= client.get("/healthz").json()["oldest_unmarked_seconds"] < 7200
    found = gauges()
    assert 3600 <= found["ghazara_oldest_unmarked_seconds"] < 7200
    assert (found["ghazara_unmarked_submissions"], found["ghazara_failed_submissions"]) == (2, 1)


def test_djangos_deployment_check_is_clean_behind_https(installation):
    done = installation.run("check", "--deploy", "--fail-level", "WARNING", GHAZARA_HTTPS="1")
    assert done.returncode == 0, done.stderr
    assert "no issues (0 silenced)" in done.stdout


def test_servers_that_share_only_the_database_honour_each_others_logins(installation, postgres):
    first = installation.start("demo", "--port", "0", DATABASE_URL=postgres)
    elsewhere = str(installation.folder / "another-machine")
    second = installation.start(
        "serve", "--port", "0", DATABASE_URL=postgres, GHAZARA_DATA=elsewhere
    )
    with requests.Session() as visitor:
        token = visitor.get(f"{first.url}/login/").cookies["csrftoken"]
        form = dict(zip(("username", "password"), first.student, strict=True))
        visitor.post(f"{first.url}/login/", form | {"csrfmiddlewaretoken": token})
        assert visitor.get(f"{second.url}/", allow_redirects=False).status_code == 200


def test_postgresql_finds_nothing_under_a_key_too_large_for_32_bits(installation, postgres):
    script = (
        "from django.contrib.auth.models import User\n"
        "from exercises.prepared import prepared\n"
        "by_key = prepared(lambda pk: User.objects.filter(pk=pk))\n"
        "print([by_key(pk) for pk in (1, 2**31, 2**63 - 1, 2**63)])"
    )
    installation.initialise(DATABASE_URL=postgres)
    done = installation.run("shell", "-c", script, DATABASE_URL=postgres)
    assert done.stdout.endswith("[[], [], [], []]\n"), done.stderr


@pytest.mark.parametrize("shape", ["embedded", "postgres"])
def test_a_command_before_init_says_what_to_run(installation, request, shape):
    url = request.getfixturevalue(shape) if shape == "postgres" else ""
    done = installation.run("changepassword", "nobody", DATABASE_URL=url)
    assert done.returncode == 1
    assert done.stderr == "ghazara: The database is not set up. Run `ghazara init` first.\n"


def test_an_init_that_fails_gives_the_databases_own_reason(installation, postgres):
    read_only = {"PGOPTIONS": "-c default_transaction_read_only=on"}
    done = installation.run("init", DATABASE_URL=postgres, **read_only)
    [line] = done.stderr.splitlines()
    assert done.returncode == 1
    assert line.startswith("ghazara: The database cannot be used:")
    assert "read-only transaction" in line


def test_the_manual_gives_every_setting():
    sources = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("ghazara/**/*.py"))
    settings = set(re.findall(r'(?:_variable|environ\.get)\("(GHAZARA_\w+|\w+_URL)"', sources))
    manual = (ROOT / "docs" / "production.md").read_text(encoding="utf-8")
    assert len(settings) >= 7
    assert {name for name in settings if f"| `{name}` |" not in manual} == set()

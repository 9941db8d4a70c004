import pytest
from django.contrib.admin.models import LogEntry
from django.contrib.auth.models import Permission
from django.db import connection

from exercises.models import DraftAudit
from ghazara.editor import audit_task
from grading.auditing.isolated import AuditCrashedError
from tests.ghazara.editor.tab import url
from tests.processes import eventually

pytestmark = pytest.mark.slow


@pytest.fixture
def sent(monkeypatch):
    sent = []
    monkeypatch.setattr(audit_task.audit_draft, "delay", sent.append)
    return sent


def poll(tab):
    return tab.client.get(url("audit", tab.template), headers={"HX-Request": "true"})


def test_an_audit_is_queued_followed_and_then_published_once(
    tab, sent, django_capture_on_commit_callbacks
):
    with django_capture_on_commit_callbacks(execute=True):
        tab.press("audit")
    assert "waiting its turn" in poll(tab).text and 'id="publish"' not in tab.html
    for _ in range(2):
        audit_task.run(sent[0])
    assert poll(tab)["HX-Trigger"] == "refresh" and DraftAudit.objects.get().starts == 1
    assert "passes the audit" in tab.send().html and "Distinct variants" in tab.html
    for _ in range(2):
        assert "Version 1 is published" in tab.press("publish", value=sent[0]).notices
    assert tab.template.versions.get().problem == tab.problem
    assert LogEntry.objects.get().change_message == "Published version 1"


def test_what_is_typed_after_the_audit_is_not_published(tab):
    audit = tab.audit().context["audit"].pk
    tab.type("steps Q line", "Q = 1.1*sqrt(H/Ke)")
    assert 'id="publish"' not in tab.html
    assert "Nothing was published" in tab.press("publish", value=audit).notices
    assert tab.template.current is None


@pytest.mark.parametrize(
    ("box", "typed", "cause"),
    [
        ("steps Q line", "Q = 1.1*sqrt(H/Ke)", "steps Q"),
        ("steps Q relative_tolerance", "0.0001", "steps Q"),
        ("conditions 0 formula", "H > 1000", "conditions 0"),
    ],
)
def test_a_refusal_links_to_its_cause(tab, box, typed, cause):
    tab.type(box, typed).publish()
    row = tab.at(f"{cause} x").removesuffix("x")
    assert any(anchor.startswith(row) for anchor in tab.faults)
    assert "does not pass the audit" in tab.html and tab.template.current is None


def test_a_draft_with_faults_is_not_audited(tab):
    tab.type("steps Q line", "Q =").press("audit")
    assert not DraftAudit.objects.exists()


def test_publishing_needs_its_permission(tab, instructor):
    instructor.groups.get().permissions.remove(Permission.objects.get(codename="publish_template"))
    assert "not allowed" in tab.publish().notices and tab.template.current is None
    assert tab.client.post(url("publish", tab.template)).status_code == 403


def test_a_quiet_audit_is_sent_again_and_in_the_end_given_up(tab, sent, clock):
    tab.press("audit")
    for starts in range(audit_task.MOST_STARTS + 1):
        DraftAudit.objects.update(status="running", starts=starts)
        poll(tab)
        assert len(sent) == starts
        clock(seconds=audit_task.QUIET.total_seconds() + 1)
        poll(tab)
    assert len(sent) == audit_task.MOST_STARTS and "could not be finished" in tab.send().html
    assert tab.audit().context["audit"].status == "sound"


def test_progress_is_stored_and_a_replaced_audit_stops(tab, monkeypatch, clock):
    def slowly(problem, tell):
        clock(seconds=1)
        tell(0.25)
        assert 'value="0.25"' in poll(tab).text
        tab.type("givens H high", "8").press("audit")
        clock(seconds=1)
        tell(0.5)
        pytest.fail("The audit went on.")

    monkeypatch.setattr(audit_task, "isolated_report", slowly)
    audit = tab.audit().context["audit"]
    assert (audit.status, audit.problem.givens[0].high) == ("waiting", 8)


def test_a_crash_is_no_verdict(tab, monkeypatch):
    def crash(problem, tell):
        raise AuditCrashedError

    monkeypatch.setattr(audit_task, "isolated_report", crash)
    assert "could not be finished" in tab.audit().html


def test_the_released_addresses_still_lead_somewhere(tab, monkeypatch):
    depths, real = [], audit_task.isolated_report

    def watched(*arguments):
        depths.append(len(connection.atomic_blocks))
        return real(*arguments)

    monkeypatch.setattr(audit_task, "isolated_report", watched)
    for page in ("preview", "audit"):
        assert tab.client.get(url(page, tab.template)).url == tab.address
    sent = {"csrfmiddlewaretoken": "x"}
    page = tab.client.post(url("publish", tab.template), sent, follow=True)
    assert "Version 1 is published" in page.text
    assert depths == [len(connection.atomic_blocks)]  # only the test's own transaction


REQUEST = """
from exercises.models import DraftAudit, Template
from ghazara.editor.audit_task import request
template = Template.objects.get(slug="siphon")
if not DraftAudit.objects.exists():
    request(template, template.current.problem)
print(DraftAudit.objects.get().status)
"""


def test_a_worker_on_redis_runs_it(installation, postgres, redis):
    port, start_redis = redis
    start_redis()
    installation.env |= {"DATABASE_URL": postgres, "REDIS_URL": f"redis://127.0.0.1:{port}/0"}
    installation.initialise()
    installation.start("worker", "--only", "marking")
    eventually(lambda: installation.run("shell", "-v0", "-c", REQUEST).stdout == "sound\n")

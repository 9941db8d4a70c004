"""The API on a real server: under curl, a browser, many threads and schemathesis."""

import json
import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from urllib.request import Request, urlopen

import pytest

from tests.processes import PATIENCE, ROOT, eventually


class Served:
    def __init__(self, installation):
        installation.initialise()
        self.server = installation.start("serve", "--port", "0")
        self.url = self.server.url
        self.key = installation.run("apikey", "LMS").stdout.strip()

    def call(self, path, body=None, method=None, **headers):
        headers["Authorization"] = f"Bearer {self.key}"
        data = None if body is None else json.dumps(body).encode()
        with urlopen(Request(f"{self.url}/api/v1/{path}", data, headers, method=method)) as reply:
            return json.load(reply)

    def begin(self, **terms):
        course = self.call("courses/", {"title": "Hydraulics"})["id"]
        self.call(f"courses/{course}/enrolments/", {"student": "007"})
        work = {"title": "Series", "problems": [{"problem": "series-tanks"}], **terms}
        work = self.call(f"courses/{course}/assignments/", work)["id"]
        body = {"problem": "series-tanks", "student": "007", "language": "ar", "assignment": work}
        return course, work, self.call("attempts/", body)["id"]


@pytest.fixture(scope="module")
def served(new_installation):
    with new_installation() as installation:
        yield Served(installation)


def test_concurrent_repeats_all_get_the_first_submission(served):
    _, _, attempt = served.begin(tries=1)
    path, together = f"attempts/{attempt}/submissions/", Barrier(16)

    def send(number):
        together.wait()
        return served.call(path, {"answers": {"Q": number}}, **{"Idempotency-Key": "once"})["id"]

    with ThreadPoolExecutor(16) as pool:
        ids = set(pool.map(send, range(1, 17)))
    assert [each["id"] for each in served.call(path)["results"]] == list(ids)


def test_the_walk_through_runs(served):
    if missing := [tool for tool in ("bash", "curl", "jq") if not shutil.which(tool)]:
        pytest.skip(f"Not installed: {missing}")
    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    script = "\n".join(re.findall(r"```bash\n(.*?)```", manual, re.DOTALL))
    run = subprocess.run(
        ["bash", "-euo", "pipefail", "-c", script],
        env=os.environ | {"SITE": served.url, "KEY": served.key, "no_proxy": "*"},
        capture_output=True,
        encoding="utf-8",
        timeout=PATIENCE,
    )
    assert (run.returncode, run.stderr) == (0, "")
    assert '"tries_left":3}\n{"score":0' in run.stdout
    assert '"verdict":"wrong"' in run.stdout
    assert re.search(r'"points":0(\.0)?,"out_of":10(\.0)?}\n{"new":\[\]}', run.stdout)
    assert run.stdout.splitlines()[-1].startswith(f"{served.url}/api/v1/launch/")


def test_schemathesis_finds_no_fault_and_no_reply_outside_the_schema(served, tmp_path):
    course, work, attempt = served.begin()
    served.call(f"assignments/{work}/extensions/007/", {"tries": 1}, "PUT")
    sent = served.call(f"attempts/{attempt}/submissions/", {"answers": {"Q": "9"}})["id"]
    eventually(lambda: served.call(f"submissions/{sent}/")["status"] == "graded")
    served.call(f"attempts/{attempt}/solution/", {})
    # What deletes or takes out gets records of its own, so that the rest stay within reach.
    spare = {"title": "Spare", "problems": [{"problem": "series-tanks"}]}
    spare = served.call(f"courses/{course}/assignments/", spare)["id"]
    served.call(f"courses/{course}/enrolments/", {"student": "008"})
    (tmp_path / "schemathesis.toml").write_text(
        f"""
        [parameters]
        "path.course_id" = {course}
        "path.assignment_id" = {work}
        "path.student" = "007"
        "path.id" = "{attempt}"

        [[operations]]
        include-operation-id = "readMarks"
        parameters = {{ "path.id" = "{sent}" }}

        [[operations]]
        include-operation-id = "deleteAssignment"
        parameters = {{ "path.assignment_id" = {spare} }}

        [[operations]]
        include-operation-id = ["changeEnrolment", "bookSitting", "restartSitting"]
        parameters = {{ "path.student" = "008" }}
        """
    )
    checks = "status_code content_type response_headers response_schema"
    options = {
        "--header": f"Authorization: Bearer {served.key}",
        "--checks": ",".join(["not_a_server_error", *(f"{c}_conformance" for c in checks.split())]),
        "--phases": "examples,coverage,fuzzing",
        "--max-examples": "10",
        "--seed": "1",
        "--generation-database": "none",
        "--report": "har",
        "--report-har-path": "calls.har",
    }
    schema = f"{served.url}/api/v1/schema/?format=json"
    run = subprocess.run(
        [sys.executable, "-m", "schemathesis.cli", "run", schema]
        + [f"{name}={value}" for name, value in options.items()],
        cwd=tmp_path,
        env=os.environ | {"no_proxy": "*"},
        capture_output=True,
        encoding="utf-8",
        timeout=3 * PATIENCE,
    )
    assert run.returncode == 0, run.stdout + run.stderr + served.server.output

    calls = json.loads((tmp_path / "calls.har").read_text(encoding="utf-8"))["log"]["entries"]
    answered = [call["request"] for call in calls if 200 <= call["response"]["status"] < 300]
    unreached = [
        operation["operationId"]
        for path, methods in served.call("schema/")["paths"].items()
        for method, operation in methods.items()
        if not any(
            call["method"] == method.upper()
            and re.search(re.sub(r"{\w+}", "[^/]+", path) + r"(\?|$)", call["url"])
            for call in answered
        )
    ]
    assert unreached == []


def test_the_docs_page_works_under_the_policy_with_no_outside_host(served, page):
    asked, complaints = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.on("console", lambda line: line.type == "error" and complaints.append(line.text))
    page.goto(f"{served.url}/api/v1/docs/")
    page.get_by_role("button", name="Authorize").click()
    page.locator(".modal-ux input").fill(served.key)
    page.locator(".modal-ux .authorize").click()
    page.locator(".modal-ux .btn-done").click()
    page.locator("#operations-problems-listProblems .opblock-summary-control").click()
    page.get_by_role("button", name="Try it out").click()
    page.get_by_role("button", name="Execute").click()
    assert "series-tanks" in page.locator(".live-responses-table").inner_text()
    assert complaints == []
    assert [url for url in asked if not url.startswith((served.url, "data:"))] == []


def test_a_link_opens_the_attempt_in_a_browser(served, page):
    _, _, attempt = served.begin()
    page.goto(served.call(f"attempts/{attempt}/links/", {})["url"])
    page.get_by_role("button", name="افتح المسألة").click()
    page.wait_for_url(f"{served.url}/attempts/{attempt}/")
    assert page.locator("html").get_attribute("dir") == "rtl"

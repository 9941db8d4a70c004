"""What the specifications demand, and real LMSs do, beyond the plainest exchange."""

import json
from contextlib import closing

import jwt
import pytest
from django.core.cache import cache

from exercises.models import Course
from ghazara.lti.calls import RefusedCallError
from ghazara.lti.claims import GRADE_SERVICE, LTI
from ghazara.lti.grades.ags import GradeService
from ghazara.lti.models import Link, Platform
from ghazara.lti.registration import invite
from ghazara.lti.services import LINE_ITEM_SCOPE, Connector
from tests.courses import assign
from tests.ghazara.lti.signing import INSTRUCTOR, Signer, refusal

TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
ITEMS = "https://purl.imsglobal.org/spec/lti-dl/claim/content_items"


@pytest.fixture
def issuer(db):
    cache.clear()
    with closing(Signer()) as server:
        yield server


def register(client, issuer, endpoint):
    shared = ("authorization_endpoint", "token_endpoint", "jwks_uri")
    configuration = {"issuer": issuer.url, "registration_endpoint": endpoint}
    issuer.answer("/config", configuration | {name: f"{issuer.url}/{name}" for name in shared})
    return client.get(f"{invite()}&openid_configuration={issuer.url}/config")


def test_canvas_registers_at_the_institutions_own_host_and_is_asked_for_names(client, issuer):
    with closing(Signer()) as institution:
        institution.answer("/registrations", {"client_id": "1"})
        response = register(client, issuer, f"{institution.url}/registrations")
    assert Platform.objects.get().origins == {issuer.url, institution.url}
    assert institution.url in response["Content-Security-Policy"]
    [(_, sent)] = institution.seen
    assert json.loads(sent)[TOOL]["https://canvas.instructure.com/lti/privacy_level"] == "public"


def test_a_registration_endpoint_must_be_a_full_address(client, issuer):
    assert refusal(register(client, issuer, "/registrations")) == "registration"
    assert not Platform.objects.exists()


def test_a_token_that_is_also_for_another_audience_is_refused(client, issuer):
    issuer.register()
    assert refusal(issuer.launch(client, {"aud": ["tool", "other"], "azp": "tool"})) == "audience"
    assert issuer.launch(client, {"aud": ["tool"], "azp": "tool"}).status_code == 302


@pytest.mark.parametrize(
    ("path", "status", "column"),
    [("/old", 404, "new"), ("/old", 200, "old"), ("/old", 503, "old"), ("/token", 404, "old")],
)
def test_only_a_deleted_column_is_replaced(client, issuer, library, path, status, column):
    def open_link(name):
        claims = {
            LTI + "custom": {"assignment": str(assignment.pk)},
            LTI + "resource_link": {"id": name},
            GRADE_SERVICE: {"lineitem": f"{issuer.url}/{name}"},
        }
        issuer.launch(client, claims, role=INSTRUCTOR)

    chooser = issuer.register().launch(client, issuer.deep_linking(), role=INSTRUCTOR)["Location"]
    assignment = assign(Course.objects.get())
    open_link("old")
    issuer.answer(path, {}, status)
    token = client.post(chooser, {"assignment": assignment.pk}).context["token"]
    open_link("new")

    [item] = jwt.decode(token, options={"verify_signature": False})[ITEMS]
    assert ("lineItem" in item) == (column == "new")
    assert Link.objects.get().line_item_url == f"{issuer.url}/{column}"


def test_line_items_are_paged_by_any_form_of_link_header(issuer, course):
    context = issuer.register().platform.contexts.create(
        course=course, line_items_url=f"{issuer.url}/items"
    )
    link = context.links.create(assignment=assign(course))
    issuer.answer(f"/items?resource_id={link.resource_id}", [], Link="</more>; rel=next")
    issuer.answer("/more", [{"id": "found", "resourceId": link.resource_id}])
    assert GradeService(issuer.platform).line_item(link, 10) == "found"


@pytest.mark.parametrize("path", ["/token", "/items"])
@pytest.mark.parametrize("body", [b"[" * 10**5, b"9" * 5000], ids=["deep", "long"])
def test_json_that_python_cannot_hold_is_a_failed_call(issuer, path, body):
    issuer.register().answer(path, body)
    with pytest.raises(RefusedCallError):
        Connector(issuer.platform).make_service_request([LINE_ITEM_SCOPE], f"{issuer.url}/items")

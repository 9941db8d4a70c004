"""An LMS on loopback. Open edX's code makes and checks every token; we only route to it."""

import json
import secrets
import threading
from dataclasses import dataclass, field
from html import escape
from urllib.parse import urlencode

import jwt
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import rsa

from tests.ghazara.lti.platform import edx
from tests.ghazara.lti.platform.records import Records
from tests.ghazara.lti.platform.web import Reply, Server, json_reply

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
AGS = "https://purl.imsglobal.org/spec/lti-ags/scope/"
NRPS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
ASSERTION = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
OPENID = {
    "scope": "openid",
    "response_type": "id_token",
    "response_mode": "form_post",
    "prompt": "none",
}


def _new_key():
    pem = rsa.generate_private_key(65537, 2048).private_bytes(
        serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    )
    return {"rsa_key": pem, "rsa_key_id": secrets.token_hex(8)}


def _framed(address):
    return Reply(
        "<!doctype html><title>Loopback LMS</title><body style='margin:0'>"
        "<script>onmessage = event => document.title = event.data.subject</script>"
        f"<iframe src='{escape(address)}' style='border:0;width:100%;height:98vh'></iframe>"
    )


@dataclass
class Activity:
    """A link in a course, made from a content item that the tool returned."""

    course: Records
    item: dict
    line_item_url: str | None = None
    id: str = field(default_factory=lambda: secrets.token_hex(4))


class Lms:
    client_id = "client-1"
    deployment_id = "deployment-1"

    def __init__(self):
        self.edx = edx.load()
        self.key = _new_key()
        self.registration_token = secrets.token_urlsafe()
        self.tool = None
        self.down = False
        # Fields that the next launches post in place of their own.
        self.replayed = {}
        self.courses, self.activities, self.launches = {}, [], []
        self._pages, self._waiting, self._assertions = {}, {}, set()
        self._lock = threading.Lock()
        self._server = Server(self._answer)
        self.url, self.complaints = self._server.url, self._server.complaints

    def close(self):
        self._server.close()

    def rotate_key(self):
        self.key = _new_key()

    def new_course(self):
        course = Records(self.url, f"course-{len(self.courses)}", self.edx.roles)
        self.courses[course.context_id] = course
        return course

    def registration_page(self, address):
        """The page on which an administrator has pasted the tool's registration address."""
        query = {
            "openid_configuration": f"{self.url}/openid-configuration",
            "registration_token": self.registration_token,
        }
        return self._page(f"{address}{'&' if '?' in address else '?'}{urlencode(query)}")

    def picking_page(self, member, course):
        return self._launch_page(member, Activity(course, {}), "LtiDeepLinkingRequest")

    def activity_page(self, member, activity):
        return self._launch_page(member, activity, "LtiResourceLinkRequest")

    def _page(self, address):
        name = secrets.token_hex(8)
        self._pages[name] = _framed(address)
        return f"{self.url}/pages/{name}"

    def _consumer(self, course=None):
        target = self.tool[TOOL]["target_link_uri"]
        consumer = self.edx.Consumer(
            iss=self.url,
            lti_oidc_url=self.tool["initiate_login_uri"],
            lti_launch_url=target,
            client_id=self.client_id,
            deployment_id=self.deployment_id,
            redirect_uris=self.tool["redirect_uris"],
            tool_keyset_url=self.tool["jwks_uri"],
            **self.key,
        )
        if course:
            consumer.enable_deep_linking(target, f"{course.url}/picked")
        return consumer

    def _launch_page(self, member, activity, message_type):
        consumer, course = self._consumer(activity.course), activity.course
        consumer.set_user_data(member.sub, member.role, member.name, member.email)
        consumer.set_context_claim(course.context_id, context_title="Hydraulics 1")
        consumer.set_resource_link_claim(activity.id, title=activity.item.get("title"))
        consumer.set_dl_content_launch_parameters(*map(activity.item.get, ("url", "custom")))
        consumer.enable_ags(course.line_items_url, activity.line_item_url, True)
        consumer.enable_nrps(course.members_url)
        if member.locale:
            shown = {"document_target": "iframe", "locale": member.locale}
            consumer.set_extra_claim({f"{CLAIM}launch_presentation": shown})
        data = self.edx.LaunchData(member.sub, member.role, 1, activity.id)
        data.message_type = message_type
        self._waiting[member.sub] = consumer
        return self._page(consumer.prepare_preflight_url(data))

    def _answer(self, request):
        match request.path.strip("/").split("/"):
            case ["pages", name]:
                return self._pages[name]
            case ["openid-configuration"]:
                return self._configuration()
            case ["register"]:
                return self._register(request)
            case ["keys"]:
                return json_reply(self._consumer().get_public_keyset())
            case ["authorize"]:
                return self._authorize(request.form)
            case ["courses", name, "picked"]:
                return self._picked(self.courses[name], request.form["JWT"])
            case ["token"] | ["courses", *_] if self.down:
                return Reply("Down for maintenance", 503)
            case ["token"]:
                return self._token(request.form)
            case ["courses", name, *rest]:
                with self._lock:
                    return self._service(request, self.courses[name], rest)
        return Reply(status=404)

    def _configuration(self):
        messages = [{"type": "LtiResourceLinkRequest"}, {"type": "LtiDeepLinkingRequest"}]
        return json_reply(
            {
                "issuer": self.url,
                "authorization_endpoint": f"{self.url}/authorize",
                "registration_endpoint": f"{self.url}/register",
                "token_endpoint": f"{self.url}/token",
                "jwks_uri": f"{self.url}/keys",
                "scopes_supported": ["openid", f"{AGS}lineitem", f"{AGS}score", NRPS],
                "claims_supported": ["sub", "iss", "name", "email"],
                "https://purl.imsglobal.org/spec/lti-platform-configuration": {
                    "product_family_code": "loopback",
                    "version": "1",
                    "messages_supported": messages,
                },
            }
        )

    def _register(self, request):
        assert request.bearer == self.registration_token
        tool = json.loads(request.body)
        assert tool["application_type"] == "web"
        assert tool["response_types"] == ["id_token"]
        assert {"implicit", "client_credentials"} <= set(tool["grant_types"])
        assert tool["token_endpoint_auth_method"] == "private_key_jwt"
        assert {"domain", "target_link_uri", "claims", "messages"} <= tool[TOOL].keys()
        self.tool = tool
        deployed = tool[TOOL] | {"deployment_id": self.deployment_id}
        return json_reply(tool | {"client_id": self.client_id, TOOL: deployed}, 201)

    def _authorize(self, form):
        assert OPENID.items() <= form.items()
        launch = self._waiting[form["login_hint"]].generate_launch_request(form)
        self.launches.append(launch)
        inputs = "".join(
            f"<input type=hidden name={name} value='{escape(text)}'>"
            for name, text in (launch | self.replayed).items()
        )
        return Reply(
            f"<form method=post action='{escape(form['redirect_uri'])}'>{inputs}</form>"
            "<script>document.forms[0].submit()</script>"
        )

    def _picked(self, course, token):
        items = self._consumer(course).check_and_decode_deep_linking_token(token)
        claims = self._addressed(token, self.url)
        assert claims[f"{CLAIM}deployment_id"] == self.deployment_id
        assert claims[f"{CLAIM}version"] == "1.3.0"
        assert claims["nonce"]
        for item in items:
            activity = Activity(course, item)
            if column := item.get("lineItem"):
                named = {"label": item.get("title", ""), "resourceLinkId": activity.id}
                activity.line_item_url = course.add_line_item(named | column)["id"]
            self.activities.append(activity)
        return Reply(f"<h1>Links added: {len(items)}</h1>")

    def _addressed(self, token, audience):
        """Open edX checks the signature and the times, but not who a token is from and to."""
        checks = {"verify_signature": False, "verify_aud": True, "verify_iss": True}
        options = checks | {"require": ["iat", "exp"]}
        return jwt.decode(token, options=options, audience=audience, issuer=self.client_id)

    def _token(self, form):
        granted = self._consumer().access_token(form)
        claims = self._addressed(form["client_assertion"], f"{self.url}/token")
        assert form["client_assertion_type"] == ASSERTION
        assert set(form["scope"].split()) <= set(self.tool["scope"].split())
        assert claims["sub"] == self.client_id
        assert claims["jti"] not in self._assertions
        self._assertions.add(claims["jti"])
        return json_reply(granted)

    def _service(self, request, course, path):
        scope = {"members": NRPS, "scores": f"{AGS}score"}.get(path[-1], f"{AGS}lineitem")
        try:
            assert self._consumer().check_token(request.bearer, [scope]), f"It needs {scope}."
        except jwt.InvalidTokenError:
            return Reply("Unknown access token", 401)
        match path:
            case ["members"]:
                return course.answer_members(request)
            case ["lineitems"]:
                return course.answer_line_items(request)
            case ["lineitems", column, "lineitem"]:
                return course.answer_line_item(request, int(column))
            case ["lineitems", column, "lineitem", "scores"]:
                return course.answer_score(request, int(column))
        raise LookupError(request.path)

"""A small LMS on loopback that signs whatever a test asks it to."""

import json
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa

from ghazara.lti.claims import DEEP_LINKING, LTI, ROSTER_SERVICE
from ghazara.lti.models import Platform

VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
LEARNER, INSTRUCTOR = VOCABULARY + "membership#Learner", VOCABULARY + "membership#Instructor"
KEY, OTHER_KEY = (rsa.generate_private_key(65537, 2048) for _ in range(2))


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        sent = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.seen.append((self.path, sent))
        status, headers, body = self.server.replies.get(self.path, (404, {}, {}))
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()
        self.wfile.write(body if isinstance(body, bytes) else json.dumps(body).encode())

    do_POST = do_GET

    def log_message(self, *args):
        """Silent."""


class Signer(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.url, self.seen, self.replies = f"http://127.0.0.1:{self.server_port}", [], {}
        self.publish(KEY, "first")
        self.answer("/token", {"access_token": "granted", "expires_in": 3600})
        threading.Thread(target=self.serve_forever, args=[0.01], daemon=True).start()

    def close(self):
        self.shutdown()
        self.server_close()

    def register(self):
        self.platform = Platform.objects.create(
            name="Campus",
            issuer=self.url,
            client_id="tool",
            deployment_ids=["1"],
            login_url=self.url + "/auth",
            token_url=self.url + "/token",
            keys_url=self.url + "/keys",
        )
        return self

    def answer(self, path, body, status=200, **headers):
        self.replies[path] = (status, headers, body)

    def publish(self, key, kid):
        public = jwt.algorithms.RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
        self.answer("/keys", {"keys": [public | {"kid": kid}]})

    def token(self, nonce, changes=(), key=KEY, kid="first", role=LEARNER, context="c1", sub="s1"):
        claims = {
            "iss": self.url,
            "aud": "tool",
            "sub": sub,
            "nonce": nonce,
            "iat": int(time.time()),
            "exp": int(time.time()) + 300,
            LTI + "version": "1.3.0",
            LTI + "message_type": "LtiResourceLinkRequest",
            LTI + "deployment_id": "1",
            LTI + "roles": [role],
            LTI + "context": {"id": context, "title": "Hydraulics"},
            LTI + "resource_link": {"id": "r1"},
            ROSTER_SERVICE: {"context_memberships_url": self.url + "/members"},
        } | dict(changes)
        payload = json.dumps({name: value for name, value in claims.items() if value is not None})
        return jwt.PyJWS().encode(payload.encode(), key, "RS256", {"kid": kid})

    def form(self, client, changes=(), **options):
        """Log in, and return what the LMS would post back."""
        sent = client.get("/lti/login/", {"iss": self.url, "login_hint": "hint"})
        asked = dict(parse_qsl(urlsplit(sent["Location"]).query))
        return {"state": asked["state"], "id_token": self.token(asked["nonce"], changes, **options)}

    def launch(self, client, changes=(), **options):
        return client.post("/lti/launch/", self.form(client, changes, **options))

    def deep_linking(self, **settings):
        return {
            LTI + "message_type": "LtiDeepLinkingRequest",
            DEEP_LINKING: {
                "deep_link_return_url": self.url + "/return",
                "accept_types": ["ltiResourceLink"],
                "accept_presentation_document_targets": ["iframe"],
            }
            | settings,
        }


def refusal(response):
    return response.context["refusal"].code

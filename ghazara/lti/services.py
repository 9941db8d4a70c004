"""A platform's services: their scopes and media types, and the token that opens them."""

import hashlib
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import Any
from urllib.parse import urljoin
from uuid import uuid4

import jwt
import requests
from django.core.cache import cache
from pylti1p3.exception import LtiServiceException
from pylti1p3.service_connector import ServiceConnector

from ghazara.lti.calls import GuardedSession, RefusedCallError
from ghazara.lti.keys import registration_of
from ghazara.lti.models import Platform

_GRADES = "https://purl.imsglobal.org/spec/lti-ags/scope/"
SCORE_SCOPE = _GRADES + "score"
LINE_ITEM_SCOPE = _GRADES + "lineitem"
READ_ONLY_SCOPE = _GRADES + "lineitem.readonly"
ROSTER_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"

SCORE_TYPE = "application/vnd.ims.lis.v1.score+json"
LINE_ITEM_TYPE = "application/vnd.ims.lis.v2.lineitem+json"
LINE_ITEMS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"

_LONGEST_TOKEN_SECONDS = 3600
_GRANT = {
    "grant_type": "client_credentials",
    "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
}


class Connector(ServiceConnector):
    """Its calls raise `requests.RequestException`, or `LtiServiceException` for an error status."""

    def __init__(self, platform: Platform) -> None:
        # A platform that is switched off is called nowhere.
        session = GuardedSession(platform.origins if platform.active else ())
        self._tool = registration_of(platform)
        super().__init__(self._tool, session)
        self._platform, self._session = platform, session

    def get_access_token(self, scopes: Any) -> str:
        """The library's cache omits the client, yet all of hosted Canvas shares one issuer."""
        if token := cache.get(self._token_key(scopes)):
            return str(token)
        with _usable():
            granted = self._grant(scopes)
            token, seconds = granted["access_token"], granted.get("expires_in")
        if isinstance(seconds, int | float) and seconds > 60:
            cache.set(self._token_key(scopes), token, min(seconds, _LONGEST_TOKEN_SECONDS) - 60)
        return str(token)

    def make_service_request(self, scopes: Any, url: str, **options: Any) -> Any:
        with _usable():
            reply = super().make_service_request(
                scopes, url, case_insensitive_headers=True, **options
            )
            return reply | {"next_page_url": _next(url, reply["headers"].get("Link", ""))}

    def forget_token(self, scopes: Iterable[str]) -> None:
        """For when the platform answers 401 to a token that has not yet expired."""
        cache.delete(self._token_key(scopes))

    def _token_key(self, scopes: Iterable[str]) -> str:
        lms = self._platform
        named = repr(((lms.issuer, lms.client_id, lms.token_url), sorted(scopes)))
        return "lti-token-" + hashlib.sha256(named.encode()).hexdigest()

    def _grant(self, scopes: Iterable[str]) -> Any:
        """OAuth's client credentials, proved by a signed assertion (RFC 7523)."""
        form = {"scope": " ".join(sorted(scopes)), "client_assertion": self._assertion()}
        reply = self._session.post(self._platform.token_url, _GRANT | form)
        with suppress(requests.JSONDecodeError):
            if reply.ok:
                return reply.json()
        raise LtiServiceException("The platform granted no token.", reply)

    def _assertion(self) -> str:
        """Good for a minute, and dated a little early for a platform whose clock is behind."""
        lms, now = self._platform, int(time.time())
        claims: dict[str, Any] = dict.fromkeys(("iss", "sub"), lms.client_id)
        claims.update(aud=lms.audience or lms.token_url, jti=uuid4().hex, iat=now - 5, exp=now + 60)
        key = self._tool.get_tool_private_key() or ""
        return jwt.encode(claims, key, "RS256", {"kid": self._tool.get_kid()})


@contextmanager
def _usable() -> Iterator[None]:
    """The library takes the shape of every reply on trust."""
    try:
        yield
    except requests.RequestException:  # some of these are ValueErrors too
        raise
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError) as error:
        raise RefusedCallError("The reply cannot be used") from error


def _next(url: str, header: str) -> str:
    """The library finds only a quoted `rel` that comes first, and an absolute address."""
    for link in requests.utils.parse_header_links(header):
        if "next" in link.get("rel", "").lower().split():
            return urljoin(url, link["url"])
    return ""

"""Every call to an LMS: to its registered origins only, in limited time and size."""

import hashlib
from collections.abc import Collection, Iterable
from typing import Any

import requests
import urllib3
from django.core.cache import cache
from pylti1p3.service_connector import ServiceConnector

from ghazara.lti.deadline import DeadlineAdapter
from ghazara.lti.keys import registration_of
from ghazara.lti.models import Platform
from ghazara.lti.origins import origin_of

__all__ = ["GuardedSession", "RefusedCallError", "UnregisteredError", "connector"]

CONNECT_SECONDS = 5
SILENT_SECONDS = 15
CALL_SECONDS = 30
LARGEST_REPLY = 8 * 1024 * 1024
_LONGEST_TOKEN_SECONDS = 3600


class RefusedCallError(requests.RequestException):
    """We would not make the call, or would not take its reply: a redirect, or too large."""


class UnregisteredError(RefusedCallError):
    """The address is not at one of the platform's origins. Nothing was sent."""


class GuardedSession(requests.Session):
    """Whatever goes wrong raises a `requests.RequestException`."""

    def __init__(self, origins: Collection[str]) -> None:
        super().__init__()
        self.origins = origins
        self.headers["User-Agent"] = "Ghazara"
        for scheme in ("http://", "https://"):
            self.mount(scheme, DeadlineAdapter(CALL_SECONDS))

    def get_redirect_target(self, resp: requests.Response) -> None:
        """None, or requests would read a redirect's whole body even when not following it."""

    def send(self, request: requests.PreparedRequest, **kwargs: Any) -> requests.Response:
        origin = origin_of(request.url or "")
        if origin not in self.origins:
            raise UnregisteredError(f"{origin or 'The address'} is not a registered origin")
        limits = {"timeout": (CONNECT_SECONDS, SILENT_SECONDS), "allow_redirects": False}
        with super().send(request, **kwargs | limits | {"stream": True}) as reply:
            if 300 <= reply.status_code < 400:
                raise RefusedCallError(f"{origin} answered with a redirect")
            reply._content = _body_of(reply)
        return reply


def _body_of(reply: requests.Response) -> bytes:
    body = bytearray()
    try:
        while chunk := reply.raw.read1(64 * 1024, decode_content=True):
            body += chunk
            if len(body) > LARGEST_REPLY:
                raise RefusedCallError("The reply is too large")
    except urllib3.exceptions.TimeoutError as error:
        raise requests.Timeout(error) from error
    except urllib3.exceptions.HTTPError as error:
        raise requests.ConnectionError(error) from error
    return bytes(body)


class Connector(ServiceConnector):
    def __init__(self, platform: Platform) -> None:
        # A platform that is switched off is called nowhere.
        session = GuardedSession(platform.origins if platform.active else ())
        super().__init__(registration_of(platform), session)
        self._client = (platform.issuer, platform.client_id, platform.token_url)

    def get_access_token(self, scopes: Any) -> str:
        try:
            token = super().get_access_token(scopes)
        except (KeyError, TypeError, AttributeError) as error:
            raise RefusedCallError("The reply holds no access token") from error
        return str(token)

    def forget_token(self, scopes: Iterable[str]) -> None:
        """For when the platform answers 401 to a token that has not yet expired."""
        cache.delete(self._scope_key(scopes))

    def _scope_key(self, scopes: Iterable[str]) -> str:
        # The library's key omits the client, yet all of hosted Canvas shares one issuer.
        named = repr((self._client, sorted(scopes)))
        return "lti-token-" + hashlib.sha256(named.encode()).hexdigest()

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        token: str | None = cache.get(scope_key)
        return token

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        if isinstance(expires_in, int | float) and expires_in > 60:
            cache.set(scope_key, access_token, min(expires_in, _LONGEST_TOKEN_SECONDS) - 60)


def connector(platform: Platform) -> Connector:
    """Its calls raise `requests.RequestException`, or `LtiServiceException` for an error status."""
    return Connector(platform)

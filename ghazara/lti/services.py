"""A platform's services: their scopes and media types, and the token that opens them."""

import hashlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any
from urllib.parse import urljoin

import requests
from django.core.cache import cache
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


class Connector(ServiceConnector):
    """Its calls raise `requests.RequestException`, or `LtiServiceException` for an error status."""

    def __init__(self, platform: Platform) -> None:
        # A platform that is switched off is called nowhere.
        session = GuardedSession(platform.origins if platform.active else ())
        super().__init__(registration_of(platform), session)
        self._client = (platform.issuer, platform.client_id, platform.token_url)

    def get_access_token(self, scopes: Any) -> str:
        with _usable():
            return str(super().get_access_token(scopes))

    def make_service_request(self, scopes: Any, url: str, **options: Any) -> Any:
        with _usable():
            reply = super().make_service_request(
                scopes, url, case_insensitive_headers=True, **options
            )
            return reply | {"next_page_url": _next(url, reply["headers"].get("Link", ""))}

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

"""Every call to an LMS: to its registered origins only, in limited time and size."""

from collections.abc import Collection
from io import BytesIO
from typing import Any

import requests
import urllib3

from ghazara.lti.deadline import DeadlineAdapter
from ghazara.lti.origins import origin_of

CONNECT_SECONDS = 5
SILENT_SECONDS = 15
CALL_SECONDS = 30
LARGEST_REPLY = 8 * 1024 * 1024


class RefusedCallError(requests.RequestException):
    """We would not make the call, or would not take its reply: a redirect, too large, or junk."""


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
            body = _body_of(reply)
        reply.raw = BytesIO(body)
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

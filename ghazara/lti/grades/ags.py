"""The calls of the Assignment and Grade Services, and what their failures mean."""

import json
from collections.abc import Iterator
from datetime import UTC, datetime
from typing import Any

import requests
from pylti1p3.exception import LtiServiceException

from ghazara.lti.calls import RefusedCallError, UnregisteredError
from ghazara.lti.grades.models import Delivery, Reason
from ghazara.lti.models import LONGEST_URL, Link, Platform
from ghazara.lti.origins import with_query
from ghazara.lti.services import (
    LINE_ITEM_SCOPE,
    LINE_ITEM_TYPE,
    LINE_ITEMS_TYPE,
    READ_ONLY_SCOPE,
    SCORE_SCOPE,
    SCORE_TYPE,
    Connector,
)

CANVAS_SUBMISSION = "https://canvas.instructure.com/lti/submission"
MOST_PAGES = 20

_REASONS = {
    401: Reason.FORBIDDEN,
    403: Reason.FORBIDDEN,
    404: Reason.MISSING,
    409: Reason.NEWER,
    410: Reason.MISSING,
    429: Reason.BUSY,
    502: Reason.BUSY,
    503: Reason.BUSY,
    504: Reason.BUSY,
}


class UndeliveredError(Exception):
    def __init__(self, reason: Reason, status: int | None = None) -> None:
        super().__init__(reason.value)
        self.reason, self.status = reason, status

    @property
    def of_platform(self) -> bool:
        """Whether any other score would fail now too."""
        return self.reason in (Reason.UNREACHABLE, Reason.TIMEOUT, Reason.BUSY, Reason.NO_TOKEN)


class GradeService:
    """One platform's. Every failure is an `UndeliveredError`."""

    def __init__(self, platform: Platform) -> None:
        self._connector = Connector(platform)

    def post_score(self, line_item_url: str, delivery: Delivery, stamp: datetime) -> None:
        score: dict[str, object] = {
            "userId": delivery.sub,
            "timestamp": _moment(stamp),
            "scoreMaximum": delivery.maximum,
            "activityProgress": "Initialized",
            "gradingProgress": "NotReady",
        }
        if delivery.points is not None:
            score |= {
                "scoreGiven": delivery.points,
                "activityProgress": "Completed",
                "gradingProgress": "FullyGraded",
            }
        if delivery.submitted_at:
            # Without it, Canvas takes a regrade after the due time for late work.
            handed_in = _moment(delivery.submitted_at)
            score["submission"] = {"submittedAt": handed_in}
            score[CANVAS_SUBMISSION] = {"submitted_at": handed_in}
        self._call(SCORE_SCOPE, _scores_url(line_item_url), score, SCORE_TYPE)

    def line_item(self, link: Link, maximum: float) -> str:
        """Find the assignment's line item, or else make it.

        Looking first is what keeps a creation whose reply was lost from being repeated.
        """
        url = link.context.line_items_url
        allowed = link.context.grade_scopes or [LINE_ITEM_SCOPE]
        scope = next((each for each in (LINE_ITEM_SCOPE, READ_ONLY_SCOPE) if each in allowed), None)
        if not url or scope is None:
            raise UndeliveredError(Reason.NO_SERVICE)
        wanted = [("resource_id", "resourceId", link.resource_id)]
        if link.resource_link_id:
            wanted.append(("resource_link_id", "resourceLinkId", link.resource_link_id))
        for parameter, field, value in wanted:
            for item in self._items(scope, with_query(url, {parameter: value})):
                # Some platforms ignore the filter.
                if isinstance(item, dict) and item.get(field) == value:
                    return _id_of(item)
        if not link.resource_link_id:
            # The platform makes one when the deep link is saved, which may still be to come.
            raise UndeliveredError(Reason.UNOPENED)
        if scope == READ_ONLY_SCOPE:
            raise UndeliveredError(Reason.NO_SERVICE)
        new = {field: value for _, field, value in wanted}
        described = {"label": link.assignment.title, "scoreMaximum": maximum}
        made = self._call(scope, url, new | described, LINE_ITEM_TYPE, LINE_ITEM_TYPE)
        return _id_of(made["body"])

    def _items(self, scope: str, url: str) -> Iterator[object]:
        for _ in range(MOST_PAGES):
            reply = self._call(scope, url, accept=LINE_ITEMS_TYPE)
            if not isinstance(reply["body"], list):
                break
            yield from reply["body"]
            if not (url := reply["next_page_url"]):
                return
        raise UndeliveredError(Reason.UNREADABLE)

    def _call(
        self,
        scope: str,
        url: str,
        body: object = None,
        content_type: str = "",
        accept: str = "application/json",
        *,
        again: bool = True,
    ) -> Any:
        self._sign_in(scope)
        try:
            return self._connector.make_service_request(
                [scope],
                url,
                is_post=body is not None,
                data=json.dumps(body),
                content_type=content_type,
                accept=accept,
            )
        except LtiServiceException as error:
            status = error.response.status_code
            if status == 401 and again:
                self._connector.forget_token([scope])
                return self._call(scope, url, body, content_type, accept, again=False)
            other = Reason.BROKEN if status >= 500 else Reason.REJECTED
            raise UndeliveredError(_REASONS.get(status, other), status) from error
        except requests.RequestException as error:
            raise UndeliveredError(_reason_of(error)) from error

    def _sign_in(self, scope: str) -> None:
        """Fetch the token ahead, into the connector's cache, to tell its failures apart."""
        try:
            self._connector.get_access_token([scope])
        except LtiServiceException as error:
            status = error.response.status_code
            if status >= 500 or status == 429:
                raise UndeliveredError(Reason.BUSY, status) from error
            # A platform that only keeps its line items from us must still get other scores.
            reason = Reason.NO_TOKEN if scope == SCORE_SCOPE else Reason.NO_SERVICE
            raise UndeliveredError(reason, status) from error
        except RefusedCallError as error:
            raise UndeliveredError(Reason.NO_TOKEN) from error
        except requests.RequestException as error:
            raise UndeliveredError(_reason_of(error)) from error


def _reason_of(error: requests.RequestException) -> Reason:
    if isinstance(error, requests.Timeout):
        return Reason.TIMEOUT
    if isinstance(error, RefusedCallError | requests.JSONDecodeError):
        return Reason.FOREIGN if isinstance(error, UnregisteredError) else Reason.UNREADABLE
    # A malformed address is one of the library's ValueErrors.
    return Reason.FOREIGN if isinstance(error, ValueError) else Reason.UNREACHABLE


def _scores_url(line_item_url: str) -> str:
    """The path grows, before any query."""
    path, mark, query = line_item_url.partition("#")[0].partition("?")
    return f"{path.rstrip('/')}/scores{mark}{query}"


def _id_of(item: object) -> str:
    url = item.get("id") if isinstance(item, dict) else None
    if not (isinstance(url, str) and 0 < len(url) <= LONGEST_URL and url.isprintable()):
        raise UndeliveredError(Reason.UNREADABLE)
    return url


def _moment(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="milliseconds")

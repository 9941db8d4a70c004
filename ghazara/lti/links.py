"""Which assignment a link of the LMS stands for, and the signed reply that makes such a link."""

import requests
from django.db import transaction
from django.db.models import Q
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.exception import LtiServiceException
from pylti1p3.lineitem import LineItem

from exercises.models import Assignment
from ghazara.lti import claims as read
from ghazara.lti.claims import GRADE_SERVICE, LTI, Claims
from ghazara.lti.keys import registration_of
from ghazara.lti.models import Context, Link
from ghazara.lti.origins import with_query
from ghazara.lti.services import LINE_ITEM_SCOPE, LINE_ITEM_TYPE, LINE_ITEMS_TYPE, Connector
from grading.grades.gradebook import points_of

_PARAMETER = "assignment"
_DATA = "https://purl.imsglobal.org/spec/lti-dl/claim/data"


def named_assignment(claims: Claims) -> str:
    return read.identifier(read.part(claims, LTI + "custom"), _PARAMETER)


def linked_assignment(context: Context, claims: Claims) -> Assignment | None:
    """Looked for in this course alone: a copied LMS course still names the original's."""
    resource_link = read.identifier(read.part(claims, LTI + "resource_link"), "id")
    assignments, named = context.course.assignments, named_assignment(claims)
    if named.isdecimal() and len(named) < 19:
        assignment = assignments.filter(pk=int(named)).first()
    elif resource_link and not named:
        assignment = assignments.filter(lti_links__resource_link_id=resource_link).first()
    else:
        assignment = None
    if assignment and resource_link:
        line_item = read.address(read.part(claims, GRADE_SERVICE), "lineitem")
        _remember(context, assignment, resource_link, line_item)
    return assignment


@transaction.atomic
def _remember(context: Context, assignment: Assignment, resource_link: str, line_item: str) -> None:
    # A link that was pointed at another assignment must not get the grades of both.
    same = Q(resource_link_id=resource_link) | (Q(line_item_url=line_item) if line_item else Q())
    context.links.filter(same).exclude(assignment=assignment).delete()
    link, _ = Link.objects.select_for_update().get_or_create(context=context, assignment=assignment)
    if link.line_item_url and link.resource_link_id not in ("", resource_link):
        return  # a second link: the grades stay in the first one's column
    told = (resource_link, line_item or link.line_item_url)
    if told != (link.resource_link_id, link.line_item_url):
        link.resource_link_id, link.line_item_url = told
        link.save(update_fields=["resource_link_id", "line_item_url"])


def signed_link(context: Context, asked: Claims, assignment: Assignment | None, url: str) -> str:
    """The reply to a deep-linking request: one resource link, or none when it was cancelled."""
    resources = [_resource(context, asked, assignment, url)] if assignment else []
    reply = DeepLink(registration_of(context.platform), context.deployment_id, {})
    message = reply.get_message_jwt(resources)
    # `data` goes back exactly when it came.
    del message[_DATA]
    if asked.get("data") is not None:
        message[_DATA] = asked["data"]
    return str(reply.encode_jwt(message))  # type: ignore[no-untyped-call]


def _resource(
    context: Context, asked: Claims, assignment: Assignment, url: str
) -> DeepLinkResource:
    resource = DeepLinkResource().set_title(assignment.title).set_url(url)
    resource.set_custom_params({_PARAMETER: str(assignment.pk)})
    link, first = context.links.get_or_create(assignment=assignment)
    if deleted := _column_was_deleted(link):
        # The next launch tells the new column, and every grade is sent to it.
        link.resource_link_id = link.line_item_url = ""
        link.save(update_fields=["resource_link_id", "line_item_url"])
    points = points_of(assignment, assignment.items.all())
    wanted = points and asked.get("accept_lineitem") is not False
    if wanted and (first or deleted or _lacks_column(link)):
        line_item = LineItem().set_label(assignment.title).set_score_maximum(points)
        resource.set_lineitem(line_item.set_resource_id(link.resource_id))
    return resource


def _column_was_deleted(link: Link) -> bool:
    """As it is when the instructor deletes the link's activity in the LMS."""
    if not link.line_item_url:
        return False
    try:
        lms = Connector(link.context.platform)
        lms.make_service_request([LINE_ITEM_SCOPE], link.line_item_url, accept=LINE_ITEM_TYPE)
    except LtiServiceException as error:
        # A 404 from the token endpoint says nothing about the column.
        return error.response.status_code in (404, 410) and error.response.request.method == "GET"
    except requests.RequestException:
        pass
    return False


def _lacks_column(link: Link) -> bool:
    """Whether the LMS says that it has none, as when the first link was never saved there."""
    url = link.context.line_items_url
    if link.line_item_url or not url:
        return False
    url = with_query(url, {"resource_id": link.resource_id})
    try:
        lms = Connector(link.context.platform)
        reply = lms.make_service_request([LINE_ITEM_SCOPE], url, accept=LINE_ITEMS_TYPE)
    except (requests.RequestException, LtiServiceException):
        return False
    return bool(reply["body"] == [])

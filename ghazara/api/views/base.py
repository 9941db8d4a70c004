"""What every JSON route shares: its key, its checked input, its pages and its description."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar, cast

from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponseBase
from django.utils.cache import add_never_cache_headers
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import Serializer
from rest_framework.views import APIView

from ghazara.api.models import ApiKey
from ghazara.api.schema import ERROR, page_of
from ghazara.api.serializers import PageQuery, json_body

_F = TypeVar("_F", bound=Callable[..., Any])

_FILTERS = {
    "assignment": "item__assignment__pk",
    "student": "student__lms_student__external_id",
    "changed_since": "changed_at__gte",
}
_MEANINGS = {
    200: "Done.",
    201: "Made.",
    202: "Stored, and queued for marking.",
    204: "Deleted.",
    400: "A bad field: see `fields`.",
    401: "No key, or a wrong or revoked one.",
    403: "The key or the student may not do this: see `code`.",
    404: "No such record within the key's reach.",
    409: "The state of the work does not allow this: see `code`.",
    413: "The body is too large.",
    429: "Past the rate limit.",
    500: "A fault in the server.",
    503: "The database is not answering.",
}
_RETRY = OpenApiParameter(
    "Retry-After", int, OpenApiParameter.HEADER, description="In seconds.", response=[429, 503]
)


def described(
    name: str,
    replies: Mapping[int, Any],
    *refusals: int,
    body: type[Serializer[None]] | None = None,
    parameters: Iterable[Any] = (),
) -> Callable[[_F], _F]:
    """A route's entry in the schema, with the refusals that any route may give."""
    shapes = {**replies, **dict.fromkeys((400, 401, 404, 413, 429, 500, 503, *refusals), ERROR)}
    return extend_schema(
        operation_id=name,
        request=body,
        parameters=[*parameters, _RETRY],
        responses={code: OpenApiResponse(shapes[code], _MEANINGS[code]) for code in sorted(shapes)},
    )


def described_list(
    name: str, row: str, shape: Any, *refusals: int, query: type[PageQuery] = PageQuery
) -> Callable[[_F], _F]:
    """The same for a route that gives a page of rows."""
    return described(name, {200: page_of(row, shape)}, *refusals, parameters=[query])


def narrowed(work: QuerySet[Any], query: Mapping[str, Any]) -> QuerySet[Any]:
    """The attempts or grades that the query's filters ask for."""
    return work.filter(**{_FILTERS[name]: query[name] for name in _FILTERS if name in query})


class JsonView(APIView):
    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        response = cast(Response, super().dispatch(request, *args, **kwargs))
        try:
            response.render()
        except Exception as error:  # left to Django, it would be answered with an HTML page
            response = self.finalize_response(self.request, self.handle_exception(error))
        add_never_cache_headers(response)
        return response

    def perform_content_negotiation(self, request: Request, force: bool = False) -> Any:
        """JSON is all there is, so no Accept header is refused."""
        return JSONRenderer(), JSONRenderer.media_type

    @property
    def key(self) -> ApiKey:
        return cast(ApiKey, self.request.auth)

    def sent(self, form: type[Serializer[None]], **context: Any) -> dict[str, Any]:
        return _checked(form(data=json_body(self.request), context=context))

    def asked(self, form: type[Serializer[None]]) -> dict[str, Any]:
        return _checked(form(data=self.request.query_params.dict()))

    def page(
        self,
        records: QuerySet[Any],
        reply: Callable[[Any], object],
        query: Mapping[str, Any],
        by: str | None = "pk",
    ) -> Response:
        """The records after the cursor. With no number to go `by`, the cursor counts them."""
        cursor, limit = query["cursor"], query["limit"]
        rest = records.filter(**{f"{by}__gt": cursor}).order_by(by) if by else records[cursor:]
        found = list(rest[: limit + 1])
        if shown := found[:limit]:
            cursor = getattr(shown[-1], by) if by else cursor + len(shown)
        onward = self.request.query_params.copy()
        onward["cursor"] = str(cursor)
        address = self.request.build_absolute_uri(f"?{onward.urlencode()}")
        return Response(
            {
                "results": [reply(record) for record in shown],
                "next": address if len(found) > limit else None,
                "cursor": cursor,
            }
        )


def _checked(form: Serializer[None]) -> dict[str, Any]:
    form.is_valid(raise_exception=True)
    return dict(form.validated_data)

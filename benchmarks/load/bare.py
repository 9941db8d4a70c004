"""The yardstick: a view that inserts one row, behind the product's server and middleware.

It reads no session, user or form, checks no CSRF token and renders nothing.
"""

from uuid import uuid4

from django.contrib.auth.models import Group
from django.http import HttpRequest, HttpResponse
from django.urls import path
from django.views.decorators.csrf import csrf_exempt

from ghazara import urls


@csrf_exempt
def insert(request: HttpRequest) -> HttpResponse:
    Group.objects.create(name=uuid4().hex)  # the smallest table there is: a key and a name
    return HttpResponse(status=204)


urlpatterns = [path("bare/", insert), *urls.urlpatterns]

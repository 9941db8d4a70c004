"""The site's addresses, and some through which a test looks into a serving process."""

import time
import tracemalloc

from django.conf import settings
from django.http import HttpResponse, JsonResponse
from django.urls import path
from django.utils import timezone
from django.views.decorators.csrf import csrf_exempt

from ghazara import urls
from ghazara.runtime import receiver
from ghazara.runtime.arrival import arrived_at


def hold(request, name):
    """Keep a thread until the test removes the file."""
    file = settings.DATA_FOLDER / f"{name}.held"
    file.touch()
    while file.exists():
        time.sleep(0.01)
    return HttpResponse()


@csrf_exempt
def echo(request, rest):
    seen = {
        "arrived": arrived_at(request).timestamp(),
        "begun": timezone.now().timestamp(),
        "body": request.body.decode(),
        "path": rest,
        "query": request.GET.dict(),
        "cookies": request.COOKIES,
        "headers": dict(request.headers),
    }
    return JsonResponse(seen)


def patience(request, seconds):
    receiver.PATIENCE_SECONDS = seconds
    return HttpResponse()


def memory(request):
    """The first call starts to count, and the second gives the most bytes that were in use."""
    most = tracemalloc.get_traced_memory()[1]
    (tracemalloc.stop if tracemalloc.is_tracing() else tracemalloc.start)()
    return HttpResponse(most)


urlpatterns = [
    path("hold/<name>/", hold),
    path("echo/<path:rest>", echo),
    path("patience/<int:seconds>/", patience),
    path("memory/", memory),
    *urls.urlpatterns,
]

"""The site's addresses."""

from django.contrib import admin
from django.urls import include, path

from ghazara.runtime.health import healthz, metrics

urlpatterns = [
    path("", include("ghazara.web.urls")),  # first, since routes are tried in order
    path("healthz", healthz, name="healthz"),
    path("metrics", metrics, name="metrics"),
    path("i18n/", include("django.conf.urls.i18n")),
    path("admin/", admin.site.urls),
    path("courses/", include("ghazara.teach.urls")),
    path("api/v1/", include("ghazara.api.urls")),
    path("lti/", include("ghazara.lti.urls")),
]

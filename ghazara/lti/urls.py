from django.urls import include, path

from ghazara.lti import views

app_name = "lti"

urlpatterns = [
    path("jwks/", views.jwks, name="jwks"),
    path("", include("ghazara.lti.grades.urls")),
]

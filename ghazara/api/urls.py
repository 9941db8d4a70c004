"""The routes under /api/v1/."""

from django.urls import path, re_path

from ghazara.api import views

urlpatterns = [
    path("attempts/", views.Attempts.as_view(), name="api-attempts"),
    path("attempts/<uuid:id>/submissions/", views.Submissions.as_view(), name="api-submissions"),
    path("submissions/<uuid:id>/", views.Marks.as_view(), name="api-submission"),
    path("schema/", views.Schema.as_view(), name="api-schema"),
    re_path("", views.Nowhere.as_view()),
]

from django.urls import path

from ghazara.teach.changes import time_zone, views

urlpatterns = [
    path("changes/", views.log, name="changes"),
    path("time-zone/", time_zone.zone, name="zone"),
]

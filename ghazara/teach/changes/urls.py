from django.urls import path

from ghazara.teach.changes import views, zone

urlpatterns = [
    path("changes/", views.log, name="changes"),
    path("time-zone/", zone.zone, name="zone"),
]

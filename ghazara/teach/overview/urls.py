from django.urls import path

from ghazara.teach.overview import assignments, extensions, views

_ONE = "assignments/<int:assignment_id>/"

urlpatterns = [
    path("", views.overview, name="overview"),
    path("assignments/new/", assignments.add, name="assignment-add"),
    path(_ONE, views.hub, name="assignment"),
    path(_ONE + "edit/", assignments.edit, name="assignment-edit"),
    path(_ONE + "switch/", assignments.switch, name="assignment-switch"),
    path(_ONE + "delete/", assignments.delete, name="assignment-delete"),
    path(_ONE + "extensions/", extensions.extensions, name="extensions"),
]

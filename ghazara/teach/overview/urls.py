from django.urls import path

from ghazara.teach.overview import editing, extensions, views

_ONE = "assignments/<int:assignment_id>/"

urlpatterns = [
    path("", views.overview, name="overview"),
    path("assignments/new/", editing.add, name="assignment-add"),
    path(_ONE, views.hub, name="assignment"),
    path(_ONE + "edit/", editing.edit, name="assignment-edit"),
    path(_ONE + "switch/", editing.switch, name="assignment-switch"),
    path(_ONE + "delete/", editing.delete, name="assignment-delete"),
    path(_ONE + "extensions/", extensions.extensions, name="extensions"),
]

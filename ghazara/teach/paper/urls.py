from django.urls import path

from ghazara.teach.paper import views

urlpatterns = [
    path("assignments/<int:assignment_id>/sheets/", views.sheets, name="sheets"),
    path("assignments/<int:assignment_id>/key/", views.key, name="key"),
]

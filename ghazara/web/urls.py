from django.urls import path

from ghazara.web import views
from ghazara.web.reading import reading

urlpatterns = [
    path("", views.problems, name="problems"),
    path("login/", views.Login.as_view(), name="login"),
    path("logout/", views.Logout.as_view(), name="logout"),
    path("read/", reading, name="reading"),
    path("problems/<str:slug>/", views.problem, name="problem"),
    path("attempts/<uuid:pk>/", views.attempt_page, name="attempt"),
    path("attempts/<uuid:pk>/new/", views.new_numbers, name="new-numbers"),
]

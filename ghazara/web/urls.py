from django.urls import path

from ghazara.web import views
from ghazara.web.formulas import formulas
from ghazara.web.reading import reading
from ghazara.web.thumbnails import thumbnail

urlpatterns = [
    path("", views.problems, name="problems"),
    path("login/", views.Login.as_view(), name="login"),
    path("logout/", views.Logout.as_view(), name="logout"),
    path("read/", reading, name="reading"),
    path("problems/<str:slug>/", views.problem, name="problem"),
    path("thumbnails/<int:pk>.svg", thumbnail, name="thumbnail"),
    path("formulas/<slug:topic>/", formulas, name="formulas"),
    path("attempts/<uuid:pk>/", views.attempt_page, name="attempt"),
    path("attempts/<uuid:pk>/new/", views.new_numbers, name="new-numbers"),
]

from django.urls import path

from ghazara.web import courses, library
from ghazara.web.accounts.join import join_page
from ghazara.web.accounts.login import Login, Logout
from ghazara.web.accounts.password import password_change
from ghazara.web.answer_sheet import reading
from ghazara.web.attempts import attempt_page, save
from ghazara.web.formulas import formulas
from ghazara.web.pictures import picture, picture_thumbnail
from ghazara.web.thumbnails import thumbnail

# Those of an exam come first.
urlpatterns = [
    path("attempts/<uuid:pk>/save/", save, name="save"),
    path("read/", reading, name="reading"),
    path("attempts/<uuid:pk>/", attempt_page, name="attempt"),
    path("assignments/<int:assignment_id>/", courses.assignment_page, name="assignment"),
    path("", library.home, name="problems"),
    path("login/", Login.as_view(), name="login"),
    path("logout/", Logout.as_view(), name="logout"),
    path("join/", join_page, name="join"),
    path("password/", password_change, name="password_change"),
    path("problems/<str:slug>/", library.problem, name="problem"),
    path("thumbnails/<int:pk>.svg", thumbnail, name="thumbnail"),
    path("thumbnails/<int:pk>.webp", picture_thumbnail, name="picture-thumbnail"),
    path("pictures/<slug:signature>/<slug:name>.webp", picture, name="picture"),
    path("formulas/<slug:topic>/", formulas, name="formulas"),
    path("attempts/<uuid:pk>/new/", library.new_numbers, name="new-numbers"),
    path("my-courses/<int:course_id>/", courses.course_page, name="course"),
    path("assignments/<int:assignment_id>/time/", courses.time_left, name="time-left"),
    path(
        "assignments/<int:assignment_id>/problems/<int:item_id>/",
        courses.assigned_problem,
        name="assigned-problem",
    ),
]

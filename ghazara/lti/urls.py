from django.urls import include, path

from ghazara.lti import choosing, course, registering, views

app_name = "lti"

urlpatterns = [
    path("jwks/", views.jwks, name="jwks"),
    path("login/", views.login, name="login"),
    path("launch/", views.launch, name="launch"),
    path("register/", registering.register, name="register"),
    path("choose/<slug:key>/", choosing.choose, name="choose"),
    path("courses/<int:course_id>/", course.course_page, name="course"),
    path("", include("ghazara.lti.grades.urls")),
]

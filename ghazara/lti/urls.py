from django.urls import path

from ghazara.lti import course, deep_linking, registration, views
from ghazara.lti.grades.views import deliveries

app_name = "lti"

urlpatterns = [
    path("jwks/", views.jwks, name="jwks"),
    path("login/", views.login, name="login"),
    path("launch/", views.launch, name="launch"),
    path("register/", registration.register, name="register"),
    path("choose/<slug:key>/", deep_linking.choose, name="choose"),
    path("courses/<int:course_id>/", course.course_page, name="course"),
    path("courses/<int:course_id>/deliveries/", deliveries, name="deliveries"),
]

from django.urls import path

from ghazara.lti.grades.views import deliveries

urlpatterns = [path("courses/<int:course_id>/deliveries/", deliveries, name="deliveries")]

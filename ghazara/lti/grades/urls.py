from django.contrib import admin
from django.urls import path

from ghazara.lti.grades.views import deliveries

urlpatterns = [
    path(
        "courses/<int:course_id>/deliveries/", admin.site.admin_view(deliveries), name="deliveries"
    )
]

from django.urls import path

from ghazara.teach.gradebook import downloads, tables, work

urlpatterns = [
    path("gradebook/", tables.gradebook, name="gradebook"),
    path("gradebook/<int:assignment_id>/", tables.assignment_grades, name="assignment-grades"),
    path("work/<int:item_id>/<int:enrolment_id>/", work.work, name="work"),
    path("export/", downloads.export, name="export"),
]

from django.urls import path

from ghazara.teach.students import importing, merging, slips, views

urlpatterns = [
    path("students/", views.students, name="students"),
    path("students/code/", views.join_code, name="join-code"),
    path("students/add/", views.add, name="student-add"),
    path("students/import/", importing.preview, name="roster"),
    path("students/import/confirm/", importing.confirm, name="roster-confirm"),
    path("students/merge/", merging.merge_page, name="merge"),
    path("students/slips/", slips.issue, name="slips"),
    path("students/<int:enrolment_id>/", views.student, name="student"),
    path("students/<int:enrolment_id>/standing/", views.standing, name="student-standing"),
]

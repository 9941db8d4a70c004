from django.urls import path

from ghazara.teach.students import login_slips, merge, roster_import, views

urlpatterns = [
    path("students/", views.students, name="students"),
    path("students/code/", views.join_code, name="join-code"),
    path("students/add/", views.add, name="student-add"),
    path("students/import/", roster_import.preview, name="roster"),
    path("students/import/confirm/", roster_import.confirm, name="roster-confirm"),
    path("students/merge/", merge.merge_page, name="merge"),
    path("students/slips/", login_slips.issue, name="slips"),
    path("students/<int:enrolment_id>/", views.student, name="student"),
    path("students/<int:enrolment_id>/standing/", views.standing, name="student-standing"),
]

from django.urls import include, path

from ghazara.teach.changes import log, time_zone
from ghazara.teach.exams import bookings, extensions, extra_time, invigilation
from ghazara.teach.gradebook import downloads, tables, work
from ghazara.teach.overview import assignments, summaries
from ghazara.teach.paper import printouts
from ghazara.teach.regrades import regrade
from ghazara.teach.statistics import insight
from ghazara.teach.students import class_list, login_slips, merge, roster_import

app_name = "teach"

_ONE = "assignments/<int:assignment_id>/"
_IN_A_COURSE = [
    path("", summaries.course_overview, name="overview"),
    path("assignments/new/", assignments.add, name="assignment-add"),
    path(_ONE, summaries.assignment_overview, name="assignment"),
    path(_ONE + "edit/", assignments.edit, name="assignment-edit"),
    path(_ONE + "switch/", assignments.switch, name="assignment-switch"),
    path(_ONE + "delete/", assignments.delete, name="assignment-delete"),
    path(_ONE + "extensions/", extensions.extensions, name="extensions"),
    path(_ONE + "invigilate/", invigilation.invigilate, name="invigilate"),
    path(_ONE + "sittings/", bookings.bookings, name="bookings"),
    path("extra-time/", extra_time.extra_time, name="extra-time"),
    path("changes/", log.log, name="changes"),
    path("time-zone/", time_zone.zone, name="zone"),
    path("students/", class_list.students, name="students"),
    path("students/code/", class_list.join_code, name="join-code"),
    path("students/add/", class_list.add, name="student-add"),
    path("students/import/", roster_import.preview, name="roster"),
    path("students/import/confirm/", roster_import.confirm, name="roster-confirm"),
    path("students/merge/", merge.merge_page, name="merge"),
    path("students/slips/", login_slips.issue, name="slips"),
    path("students/<int:enrolment_id>/", class_list.student, name="student"),
    path(
        "students/<int:enrolment_id>/standing/",
        class_list.withdraw_or_restore,
        name="student-standing",
    ),
    path("gradebook/", tables.gradebook, name="gradebook"),
    path("gradebook/<int:assignment_id>/", tables.assignment_grades, name="assignment-grades"),
    path("work/<int:item_id>/<int:enrolment_id>/", work.work, name="work"),
    path("export/", downloads.export, name="export"),
    path("problems/<int:item_id>/insight/", insight, name="insight"),
    path("problems/<int:item_id>/regrade/", regrade, name="regrade"),
    path(_ONE + "sheets/", printouts.sheets, name="sheets"),
    path(_ONE + "key/", printouts.key, name="key"),
]

urlpatterns = [path("<int:course_id>/", include(_IN_A_COURSE))]

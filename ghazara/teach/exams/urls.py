from django.urls import path

from ghazara.teach.exams import bookings, extra_time, invigilation

_ONE = "assignments/<int:assignment_id>/"

urlpatterns = [
    path(_ONE + "invigilate/", invigilation.invigilate, name="invigilate"),
    path(_ONE + "sittings/", bookings.bookings, name="bookings"),
    path("extra-time/", extra_time.extra_time, name="extra-time"),
]

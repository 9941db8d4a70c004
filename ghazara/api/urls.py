"""The routes under /api/v1/."""

from django.urls import path, re_path

from ghazara.api.views import assignments, attempts, courses, public, sittings

_COURSE = "courses/<int:course_id>/"
_ASSIGNMENT = "assignments/<int:assignment_id>/"
_ATTEMPT = "attempts/<uuid:id>/"

# An LMS's id for a student may hold a slash.
_ROUTES = [
    ("problems/", courses.Problems, "problems"),
    ("courses/", courses.Courses, "courses"),
    (_COURSE, courses.OneCourse, "course"),
    (f"{_COURSE}enrolments/", courses.Enrolments, "enrolments"),
    (f"{_COURSE}enrolments/<path:student>/", courses.OneEnrolment, "enrolment"),
    (f"{_COURSE}assignments/", assignments.Assignments, "assignments"),
    (f"{_COURSE}grades/", courses.Grades, "grades"),
    (f"{_COURSE}changes/", courses.Changes, "changes"),
    (_ASSIGNMENT, assignments.OneAssignment, "assignment"),
    (f"{_ASSIGNMENT}extensions/", assignments.Extensions, "extensions"),
    (f"{_ASSIGNMENT}extensions/<path:student>/", assignments.OneExtension, "extension"),
    (f"{_ASSIGNMENT}preview/", assignments.Preview, "preview"),
    (f"{_ASSIGNMENT}sittings/", sittings.Sittings, "sittings"),
    (f"{_ASSIGNMENT}sittings/<path:student>/", sittings.OneSitting, "sitting"),
    (f"{_ASSIGNMENT}restarts/<path:student>/", sittings.Restart, "restart"),
    ("attempts/", attempts.Attempts, "attempts"),
    (_ATTEMPT, attempts.OneAttempt, "attempt"),
    (f"{_ATTEMPT}submissions/", attempts.Submissions, "submissions"),
    (f"{_ATTEMPT}solution/", attempts.Solution, "solution"),
    (f"{_ATTEMPT}links/", attempts.Links, "links"),
    ("submissions/<uuid:id>/", attempts.Marks, "submission"),
    ("schema/", public.Schema, "schema"),
]

urlpatterns = [
    *(path(route, view.as_view(), name=f"api-{name}") for route, view, name in _ROUTES),
    path("docs/", public.docs, name="api-docs"),
    path("launch/<slug:token>/", public.launch, name="api-launch"),
    re_path("", public.Nowhere.as_view()),
]

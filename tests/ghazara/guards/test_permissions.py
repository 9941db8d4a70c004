"""Who reaches what: one table of role × route. A route that is not in it fails the tests."""

import re

import pytest
from django.contrib.auth.models import Group, User
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver

from exercises.authoring.copies import new_draft
from exercises.courses.practice import start_attempt
from exercises.courses.roles import make_instructor
from exercises.models import Course, Template, Topic
from ghazara.api.keys import issue_key
from ghazara.api.models import ApiKey, Lms, LmsCourse, LmsStudent
from ghazara.lti.models import Context, Platform
from ghazara.pages.figures import picture_address
from grading.submissions.progress import reveal
from tests.courses import assign, attempt_of, enrol, hand_in
from tests.drafts import publish_draft
from tests.pictures import PICTURED

OPERATOR = {"operator"}
TEACHER = {"teacher", *OPERATOR}
STAFF = {"rival", *TEACHER}
STUDENT = {"student"}
CLASS = {"classmate", *STUDENT}
USERS = {"stranger", *CLASS, *STAFF}
LMS = {"lms"}
ANY_LMS = {"other lms", *LMS}
ALL = {"nobody", *USERS, *ANY_LMS}
NO_ONE = set()


def model(name, listed, *, add=None, change=None, delete=None):
    """The admin's routes for a model: who sees its list, and who reaches one of the teacher's."""
    one = TEACHER & listed if change is None else change
    return {
        f"admin:{name}_changelist": listed,
        f"admin:{name}_add": listed if add is None else add,
        f"admin:{name}_change": one,
        f"admin:{name}_history": one,
        f"admin:{name}_delete": one if delete is None else delete,
    }


def each(roles, names, prefix=""):
    return {prefix + name: roles for name in names.split()}


TABLE = {
    **each(ALL, "healthz metrics set_language reading formulas thumbnail join api-schema"),
    **each(ALL, "login logout admin:login picture-thumbnail"),
    **each(USERS, "problems problem password_change"),
    **each(CLASS, "course assignment assigned-problem time-left"),
    **each(STUDENT, "attempt new-numbers save picture"),
    **each(STAFF, "index logout password_change password_change_done jsi18n app_list", "admin:"),
    **each(NO_ONE, "autocomplete view_on_site", "admin:"),
    **model("exercises_template", STAFF, delete=NO_ONE),
    **each(STAFF, "import picture", "admin:exercises_template_"),
    **each(NO_ONE, "restore", "admin:exercises_template_"),  # the teacher's problem has no original
    **each(TEACHER, "preview audit publish copy export moodle", "admin:exercises_template_"),
    **model("exercises_version", STAFF, add=NO_ONE, delete=NO_ONE),
    **model("exercises_course", STAFF),
    **model("exercises_topic", STAFF, change=STAFF, delete=TEACHER),  # a rival may only read it
    **model("auth_user", OPERATOR),
    **each(OPERATOR, "admin:auth_user_password_change"),
    **model("auth_group", OPERATOR),
    **model("api_apikey", OPERATOR, delete=NO_ONE),
    **model("grading_submission", OPERATOR, add=NO_ONE, delete=NO_ONE),
    **each(TEACHER, "overview assignment assignment-add assignment-edit", "teach:"),
    **each(TEACHER, "assignment-delete extensions sheets key", "teach:"),
    **each(TEACHER, "assignment-switch invigilate bookings extra-time changes zone", "teach:"),
    **each(TEACHER, "students student student-add student-standing join-code", "teach:"),
    **each(TEACHER, "roster roster-confirm slips merge", "teach:"),
    **each(TEACHER, "gradebook assignment-grades work export insight regrade", "teach:"),
    **each(ALL, "api-docs"),
    **each(ANY_LMS, "problems courses attempts", "api-"),
    **each(LMS, "course enrolments enrolment assignments assignment grades", "api-"),
    **each(LMS, "extensions extension attempt solution links submissions submission", "api-"),
    **each(LMS, "changes preview sittings sitting restart", "api-"),
    **model("lti_platform", OPERATOR),
    **each(OPERATOR, "admin:lti_platform_invite"),
    **each(TEACHER, "course deliveries", "lti:"),
    **each(ALL, "jwks login launch", "lti:"),
    # No role opens these: each takes a token that is issued for one use.
    **each(NO_ONE, "api-launch lti:register lti:choose"),
}

# These hold nothing: each only redirects to a route above, or says that there is no such page.
SIGNPOSTS = re.compile(r"admin/\w+/\w+/<path:object_id>/|admin/\(\?P<url>\.\*\)\$|api/v1/")


def routes(patterns=None, prefix="", namespace=""):
    for entry in get_resolver().url_patterns if patterns is None else patterns:
        route = prefix + str(entry.pattern)
        if isinstance(entry, URLResolver):
            inner = f"{namespace}{entry.namespace}:" if entry.namespace else namespace
            yield from routes(entry.url_patterns, route, inner)
        elif entry.name or not SIGNPOSTS.fullmatch(route):
            yield f"{namespace}{entry.name or route}", route


ROUTES = dict(routes())


def test_every_route_is_in_the_table():
    assert sorted(ROUTES) == sorted(TABLE)


class World:
    """The teacher's course, problem and student, and a client for each role."""

    def __init__(self, course, teacher):
        student = enrol(course, "student")
        rival = User.objects.create_user("rival")
        make_instructor(rival)
        self.rivals_course = Course.objects.create(title="Rival")
        self.rivals_course.instructors.add(rival)
        users = {
            "student": student,
            "classmate": enrol(course, "classmate"),
            "stranger": enrol(self.rivals_course, "stranger"),
            "teacher": teacher,
            "rival": rival,
            "operator": User.objects.create_superuser("operator"),
        }
        self.clients = {"nobody": Client()}
        for role, user in users.items():
            self.clients[role] = Client()
            self.clients[role].force_login(user)
        for role in ANY_LMS:
            self.clients[role] = Client(headers={"Authorization": f"Bearer {issue_key(role)}"})
        LmsStudent.objects.create(lms=Lms.objects.get(name="lms"), external_id="1", user=student)

        template = Template.objects.get(slug="darcy-loss")
        Template.objects.filter(pk=template.pk).update(owner=teacher, listed=False)
        LmsCourse.objects.create(lms=Lms.objects.get(name="lms"), course=course)
        platform = Platform.objects.create(name="LMS", issuer="https://lms.test", client_id="1")
        Context.objects.create(platform=platform, deployment_id="1", context_id="1", course=course)
        assignment = assign(course, "practice", slugs=["darcy-loss"])
        attempt = attempt_of(assignment, student)
        submission = hand_in(attempt, {"hf": "1"})
        reveal(attempt)
        listed = Template.objects.get(slug="series-tanks").current
        pictured = publish_draft(new_draft(PICTURED, rival))
        signature = picture_address(PICTURED.picture, student.pk).split("/")[2]
        self.values = {
            "course_id": course.pk,
            "assignment_id": assignment.pk,
            "item_id": attempt.item_id,
            "enrolment_id": student.enrolments.get().pk,
            "slug": "series-tanks",
            "topic": "series",
            "content_type_id": 1,
            "student": "1",
            "name": PICTURED.picture,
            "signature": signature,
        }
        # What `pk`, `id` or `object_id` stands for, by the first of these words in a route's name.
        self.objects = {
            "template": template.pk,
            "version": template.current_id,
            "picture-thumbnail": pictured.pk,
            "thumbnail": listed.pk,
            "course": course.pk,
            "topic": Topic.objects.create(slug="dams", title_en="Dams", owner=teacher).pk,
            "user": student.pk,
            "group": Group.objects.get().pk,
            "apikey": ApiKey.objects.first().pk,
            "platform": platform.pk,
            "api-submissions": attempt.pk,
            "submission": submission.pk,
            "new-numbers": start_attempt(student, listed, "en").pk,
            "": attempt.pk,
        }

    def url(self, name, **changes):
        values = self.values | changes
        own = next(pk for word, pk in self.objects.items() if word in name)
        route = re.sub(r"\^\(\?P<app_label>.*", "exercises/", ROUTES[name])
        return "/" + re.sub(r"<(?:\w+:)?(\w+)>", lambda m: str(values.get(m[1], own)), route)

    def reaches(self, role, url):
        """Whether any method is let in. Whatever it then changes is undone."""
        client = self.clients[role]
        cookies = dict(client.cookies)
        for method in ("get", "post", "put", "patch", "delete"):
            with transaction.atomic():
                response = getattr(client, method)(url)
                transaction.set_rollback(True)
            client.cookies.update(cookies)
            assert response.status_code < 500
            if not self.is_turned_away(response, url):
                return True
        return False

    @staticmethod
    def is_turned_away(response, url):
        if response.status_code != 302:
            return response.status_code in (401, 403, 404, 405, 410)
        # The admin answers for an object that is out of reach as for one that does not exist.
        to_index = response.url == "/admin/" and not url.endswith("login/")
        return to_index or re.match(r"(/admin)?/login/\?next=", response.url)


@pytest.fixture
def world(course, instructor):
    return World(course, instructor)


@pytest.mark.parametrize("role", sorted(ALL))
@pytest.mark.slow
def test_a_role_reaches_its_routes_and_no_others(world, role):
    reached = {name for name in ROUTES if world.reaches(role, world.url(name))}
    assert reached == {name for name, roles in TABLE.items() if role in roles}


def test_ones_own_course_is_no_way_into_another(world):
    nested = [name for name in ROUTES if name.startswith("teach:") and ROUTES[name].count("<") > 1]
    urls = [world.url(name, course_id=world.rivals_course.pk) for name in nested]
    assert urls
    assert [url for url in urls if world.reaches("rival", url)] == []


def test_lists_show_a_rival_nothing_of_the_teachers(world):
    for name, secret in (("course", "Hydraulics"), ("template", "darcy-loss")):
        url = world.url(f"admin:exercises_{name}_changelist")
        assert secret in world.clients["teacher"].get(url).text
        assert secret not in world.clients["rival"].get(url).text

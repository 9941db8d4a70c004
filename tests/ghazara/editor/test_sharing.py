"""Who reaches a problem: its author, its courses' instructors, and students until it retires."""

import pytest
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from exercises.courses.roles import assignable, make_instructor
from exercises.models import Course
from grading.changes.assignments import Wanted, change_assignment, set_assignment
from grading.changes.plans import Author
from tests.courses import attempt_of, enrol
from tests.drafts import publish_draft
from tests.ghazara.editor.tab import Tab, url


def logged_in(user):
    client = Client()
    client.force_login(user)
    return client


@pytest.fixture
def colleague(db):
    user = User.objects.create_user("colleague")
    make_instructor(user)
    return user


@pytest.fixture
def course(instructor, colleague):
    course = Course.objects.create(title="Hydraulics", time_zone="UTC")
    course.instructors.add(instructor, colleague)
    return course


def set_in(course, template, by=None):
    terms = {"title": "Week 1", "opens_at": timezone.now()}
    return set_assignment(
        course, terms, [Wanted(publish_draft(template))], Author("", user=by or template.owner)
    )


def test_a_problem_that_is_not_shared_is_out_of_reach(tab, course, colleague):
    draft, theirs = tab.type("listed", "false").template, logged_in(colleague)
    version = publish_draft(draft)
    assert draft.slug not in theirs.get(url("changelist"), {"q": "series"}).text
    for page in ("change", "preview", "audit", "export", "moodle"):
        assert theirs.get(url(page, draft)).status_code == 404
    for page in ("change", "publish", "copy"):
        assert theirs.post(url(page, draft)).status_code == 404
    for page in ("history", "delete"):
        assert theirs.get(url(page, draft)).url == reverse("admin:index")
    assert (
        theirs.get(reverse("admin:exercises_version_change", args=[version.pk])).status_code == 404
    )
    versions = theirs.get(reverse("admin:exercises_version_changelist")).context["cl"]
    assert version not in versions.result_list and version not in assignable(colleague)


def test_a_courses_instructors_share_what_is_set_in_it(tab, course, colleague):
    set_in(course, tab.type("listed", "false").template)
    theirs = Tab(logged_in(colleague), tab.template).type("givens H high", "8").publish()
    assert (theirs.template, tab.template.current.published_by) == (tab.template, colleague)
    assert tab.template.current in assignable(colleague)
    assert "not allowed" in theirs.press("unshare", value=course.pk).notices


def test_its_author_shares_a_draft_and_takes_it_back(tab, course, colleague):
    elsewhere = Course.objects.create(title="Elsewhere", time_zone="UTC")
    tab.press("share", value=course.pk).press("share", value=elsewhere.pk)
    assert list(tab.template.courses.all()) == [course]
    theirs = Tab(logged_in(colleague), tab.template)
    assert theirs.client.post(url("delete", tab.template), {"post": "yes"}).status_code == 403
    tab.press("unshare", value=course.pk)
    assert theirs.post(theirs.typing("title_en", "Mine")).status_code == 404


def test_setting_anothers_problem_gives_no_right_to_it(draft, course, colleague):
    set_in(course, draft, by=colleague)
    assert logged_in(colleague).get(url("change", draft)).status_code == 404


def test_a_retired_problem_stays_only_where_it_is_set(tab, course, instructor):
    homework, student = set_in(course, tab.template), enrol(course, "student")
    pupil, practice = logged_in(student), reverse("problem", args=[tab.template.slug])
    practised = pupil.get(practice).url
    tab.press("retire")
    assert (
        "This problem is retired" in tab.html
        and "Retired" in tab.client.get(url("changelist")).text
    )
    assert pupil.get(practice).status_code == 404 and practice not in pupil.get("/").text
    assert "New numbers" not in pupil.get(practised).text
    assert tab.template.current not in assignable(instructor)
    assert pupil.get(reverse("attempt", args=[attempt_of(homework, student).pk])).status_code == 200
    change_assignment(homework, {}, [Wanted(tab.template.current, 5)], Author(""))
    with pytest.raises(ValidationError, match="retired"):
        set_in(course, tab.template)
    tab.press("reinstate")
    assert practice in pupil.get("/").text and tab.template.current in assignable(instructor)


def test_a_student_is_sent_to_log_in(template, student):
    for page in ("change", "preview", "audit", "publish", "copy", "export"):
        assert logged_in(student).post(url(page, template)).url.startswith(reverse("admin:login"))


def test_the_author_is_told_when_an_exam_problem_becomes_public(tab):
    publish_draft(tab.type("listed", "false").template)
    assert "Any student can now practise" in tab.type("listed", "true").notices

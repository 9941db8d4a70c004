from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from exercises.enrolment.passwords import new_batch
from exercises.models import Course
from ghazara.api.models import Lms, LmsStudent
from ghazara.lti.models import Person
from tests.courses import assign, attempt_of, enrol, hand_in, right_answers

ROSTER = "الاسم;الرقم الجامعي\nإيمان النساج;0020261\n<b>Omar</b>;0020262\n"


@pytest.fixture
def course(instructor):
    return instructor.courses.create(title="Hydraulics")


@pytest.fixture
def client(client, instructor):
    client.force_login(instructor)
    return client


def url(name, course, *more):
    return reverse(f"teach:{name}", args=[course.pk, *more])


def previewed(client, course, **sent):
    context = client.post(url("roster", course), sent or {"text": ROSTER}).context
    return {"rows": context["rows"], "batch": context["batch"]}


def test_a_roster_is_previewed_then_imported_once_with_working_slips(client, course):
    form = previewed(client, course, file=SimpleUploadedFile("a.csv", ROSTER.encode("cp1256")))
    assert not course.enrolments.exists()
    first = client.post(url("roster-confirm", course), form | {"slip_language": "ar"})
    again = client.post(url("roster-confirm", course), form)
    assert course.enrolments.count() == 2
    assert first.context["slips"] == again.context["slips"]
    assert "no-store" in first["Cache-Control"]
    assert "كلمة المرور" in first.text
    assert "<b>Omar" not in first.text
    for slip in first.context["slips"]:
        assert Client().login(username=slip.username, password=slip.password)
        assert slip.password not in str(dict(client.session))


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04\x00\x00broken"])
def test_an_unreadable_file_gets_a_reason(client, course, content):
    sent = {"file": SimpleUploadedFile("a.xlsx", content)}
    assert client.post(url("roster", course), sent).context["error"]


def test_a_preview_belongs_to_its_course(client, course, instructor):
    other = Course.objects.create(title="Other")
    other.instructors.add(instructor)
    response = client.post(url("roster-confirm", other), previewed(client, course))
    assert response.url == url("roster", other)
    assert not other.enrolments.exists()


@pytest.mark.parametrize("query", ["ايمان", "٠٢٦١"])
def test_search_forgives_hamzas_and_digits(client, course, query):
    enrol(course, "a", name="إيمان النساج", number="0020261")
    enrol(course, "b")
    rows = client.get(url("students", course), {"q": query}).context["rows"]
    assert [enrolment.student.username for enrolment, _ in rows] == ["a"]


def test_the_code_closes_and_renews(client, course):
    old = course.join_code
    assert old not in client.post(url("join-code", course), {"action": "close"}, follow=True).text
    client.post(url("join-code", course), {"action": "renew"})
    course.refresh_from_db()
    assert course.open_to_join
    assert course.join_code != old


def test_one_student_is_added_corrected_withdrawn_and_restored(client, course):
    enrol(course, "other", number="8")
    typed = {"name": "Ali", "number": "٧", "batch": new_batch()}
    first, again = (client.post(url("student-add", course), typed) for _ in range(2))
    assert first.context["slips"] == again.context["slips"]
    ali = course.enrolments.get(number="7")
    for bad in ({"number": "08"}, {"name": "x" * 201}, {"name": "\u200f", "number": ""}):
        assert client.post(url("student", course, ali.pk), typed | bad).context["form"].errors
    client.post(url("student", course, ali.pk), {"name": "Ali Nour", "number": "9"})
    for action, active in (("withdraw", False), ("restore", True)):
        client.post(url("student-standing", course, ali.pk), {"action": action})
        ali.refresh_from_db()
        assert (ali.name, ali.number, ali.active) == ("Ali Nour", "9", active)


def test_slips_go_to_the_chosen_or_to_those_who_never_logged_in(client, course):
    client.post(url("roster-confirm", course), previewed(client, course))
    seen = course.enrolments.get(number="0020261")
    Client().force_login(seen.student)
    for sent, username in (({"unused": "1"}, "0020262"), ({"chosen": [seen.pk, "x"]}, "0020261")):
        response = client.post(url("slips", course), sent | {"batch": new_batch()})
        assert [slip.username for slip in response.context["slips"]] == [username]


def test_slips_for_the_unused_go_to_just_those_whom_the_button_counts(client, course):
    client.post(url("roster-confirm", course), previewed(client, course))
    enrol(course, "through-an-lms")
    assert client.get(url("students", course)).context["unused"] == 2
    response = client.post(url("slips", course), {"unused": "1", "batch": new_batch()})
    assert len(response.context["slips"]) == 2
    assert "get no new password" not in response.text


def test_a_student_of_another_course_is_out_of_reach(client, course):
    user = User.objects.create_user("far", password="their own words")
    far = Course.objects.create(title="Other").enrolments.create(student=user, name="Far")
    for name in ("student", "student-standing"):
        assert client.post(url(name, course, far.pk), {"action": "withdraw"}).status_code == 404
    client.post(url("slips", course), {"chosen": far.pk, "batch": new_batch()})
    assert Client().login(username="far", password="their own words")


SHIFTED = "الاسم;الرقم الجامعي\nإيمان النساج;0020262\n<b>Omar</b>;0020263\n"


def carried(response):
    return {name: response.context[name] for name in ("rows", "batch")}


def numbers(course):
    return list(course.enrolments.order_by("pk").values_list("number", flat=True))


def test_a_choice_is_shown_before_it_is_applied(client, course):
    confirm = url("roster-confirm", course)
    client.post(confirm, previewed(client, course))
    shown = client.post(confirm, previewed(client, course, text=SHIFTED) | {"rule": "name"})
    assert shown.context["differs"]
    assert "<b>Omar" not in shown.text
    assert numbers(course) == ["0020261", "0020262"]
    for _ in range(2):
        assert client.post(confirm, carried(shown) | {"rule": "name"}).status_code == 302
        assert numbers(course) == ["0020262", "0020263"]


def test_a_stale_preview_is_shown_again(client, course):
    form = previewed(client, course)
    enrol(course, "joined", name="Zeina", number="20261")
    again = client.post(url("roster-confirm", course), form)
    assert [group["kind"] for group in again.context["groups"]] == ["conflict", "new"]
    assert course.enrolments.count() == 1
    client.post(url("roster-confirm", course), carried(again))
    assert numbers(course) == ["20261", "0020262"]


def test_the_language_button_keeps_a_preview_with_its_choices_and_notes(client, course):
    enrol(course, "joined", name="Zeina", number="20261")
    form = previewed(client, course, text=ROSTER + "<b>Omar</b>;0020262\n")
    page = client.post(url("roster-confirm", course), form | {"row-0": "skip", "language": "ar"})
    assert page.cookies["django_language"].value == "ar"
    assert '<option value="skip" selected>' in page.text
    assert "فدُمج الصفان" in page.text
    assert course.enrolments.count() == 1


def test_the_language_button_keeps_the_slips_and_their_passwords(client, course):
    first = client.post(url("roster-confirm", course), previewed(client, course))
    hashed = list(User.objects.values_list("password"))
    sent = {"batch": first.context["batch"], "language": "ar"}
    again = client.post(url("slips", course), sent)
    assert again.context["slips"] == first.context["slips"]
    assert "كلمة المرور" in again.text
    unknown = client.post(url("slips", course), sent | {"batch": new_batch(), "unused": "1"})
    assert unknown.status_code == 302
    assert list(User.objects.values_list("password")) == hashed


def test_the_language_button_keeps_typed_details_and_saves_nothing(client, course):
    ali = enrol(course, "ali").enrolments.get()
    typed = {"name": "Half typed", "text": "Half typed", "batch": new_batch(), "language": "ar"}
    for address in (
        url("roster", course),
        url("student-add", course),
        url("student", course, ali.pk),
    ):
        for more in ({}, {"email": "half@"}):
            page = client.post(address, typed | more).text
            assert "Half typed" in page
            assert 'dir="rtl"' in page
            assert "errorlist" not in page
    assert course.enrolments.get().name == "ali"


def test_a_stale_tab_does_not_undo_a_students_new_number(client, course):
    ali = enrol(course, "ali", number="1").enrolments.get()
    address = url("student", course, ali.pk)
    tab = {"drawn_from": client.get(address).context["basis"].token, "name": "ali", "number": "1"}
    client.post(address, tab | {"number": "2"})
    form = client.post(address, tab | {"name": "Ali Nour"}).context["form"]
    assert list(course.enrolments.values_list("name", "number")) == [("ali", "2")]
    client.post(address, form.data.dict())
    assert list(course.enrolments.values_list("name", "number")) == [("Ali Nour", "2")]


def test_changes_to_the_class_are_logged_once(client, course):
    form = previewed(client, course)
    for _ in range(2):
        client.post(url("roster-confirm", course), form)
    first = course.enrolments.get(number="0020261")
    for action in ("withdraw", "withdraw", "restore"):
        client.post(url("student-standing", course, first.pk), {"action": action})
    client.post(url("student", course, first.pk), {"name": first.name, "number": "7"})
    logged = [(c.kind, [edit["after"] for edit in c.edits]) for c in course.changes.all()]
    assert logged == [("roster", [True, True]), *(("enrolment", [v]) for v in (False, True, "7"))]


@pytest.fixture
def twice(course, library):
    """The form for a student who has full marks on their spare account."""
    kept, spare = enrol(course, "kept"), enrol(course, "spare")
    attempt = attempt_of(assign(course), spare)
    hand_in(attempt, right_answers(attempt))
    return {"kept": kept.enrolments.get().pk, "spare": spare.enrolments.get().pk}


def test_a_merge_is_previewed_then_made_once(client, course, twice):
    shown = client.post(url("merge", course), twice).context
    assert [row["points"] for row in shown["grades"]] == [["", "10", "10"]]
    consent = {"consent": shown["consent"]}
    swapped = {"kept": twice["spare"], "spare": twice["kept"]}
    for other in (twice | {"language": "en"}, swapped, twice | {"spare_details": "on"}):
        assert client.post(url("merge", course), other | consent).context["grades"]
    assert client.post(url("merge", course), twice | consent).status_code == 302
    assert "merged already" in client.post(url("merge", course), twice | consent).text
    assert course.enrolments.get().student.grades.get().score == 1


def test_the_page_knows_which_accounts_are_an_lmss(client, course, twice):
    spare = User.objects.get(username="spare")
    person = Person.objects.create(issuer="https://lms.test", sub="1", user=spare)
    assert "An LMS knows" in client.post(url("merge", course), twice).text
    person.delete()
    LmsStudent.objects.create(lms=Lms.objects.create(name="LMS"), external_id="1", user=spare)
    assert "An LMS knows" in client.post(url("merge", course), twice).text


def test_a_withdrawal_that_would_release_an_exams_marks_is_shown_first(client, course, library):
    exam, now = assign(course, "exam", minutes=None), timezone.now()
    attempt = attempt_of(exam, enrol(course, "done"))
    hand_in(attempt, right_answers(attempt))
    course.assignments.update(due_at=now - timedelta(hours=1))
    late = enrol(course, "late").enrolments.get()
    exam.extensions.create(enrolment=late, days=2)
    address, sent = url("student-standing", course, late.pk), {"action": "withdraw"}
    shown = client.post(address, sent)
    assert "Now sees their marks" in shown.text
    assert course.enrolments.get(pk=late.pk).active
    client.post(address, sent | {"consent": shown.context["plan"].digest})
    assert not course.enrolments.get(pk=late.pk).active

import re
from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.models import Assignment, Attempt
from grading.models import Grade
from tests.courses import right_answers

PAST = "2001-01-01T00:00:00Z"


def refusal(reply):
    return reply.status_code, reply.json()["code"]


def begun(lms, **terms):
    work = lms.set_work(**terms)
    attempt = lms.start(assignment=work["id"]).json()
    return work, attempt, right_answers(Attempt.objects.get(pk=attempt["id"]))


def test_a_course_is_made_changed_and_paged(lms):
    ids = [lms.send("courses/", {"title": f"مقرر {n}"}).json()["id"] for n in range(5)]
    assert [each["id"] for each in lms.listed("courses/", limit=2)] == ids
    assert lms.change(f"courses/{ids[0]}/", time_zone="Asia/Amman").status_code == 200
    assert lms.read(f"courses/{ids[0]}/").json()["time_zone"] == "Asia/Amman"
    assert list(lms.change(f"courses/{ids[0]}/", time_zone="x").json()["fields"]) == ["time_zone"]


@pytest.mark.parametrize("student", ["a/b", "طالب ١", "x" * 255])
def test_an_enrolment_goes_by_the_systems_own_id(lms, student):
    work = lms.set_work()
    path = f"courses/{work['course']}/enrolments/"
    assert [lms.send(path, {"student": student}).status_code for _ in range(2)] == [201, 200]
    attempt = lms.start(student=student, assignment=work["id"]).json()
    assert lms.change(f"{path}{student}/", active=False).json()["active"] is False
    assert refusal(lms.read(f"attempts/{attempt['id']}/")) == (403, "not_enrolled")
    assert refusal(lms.submit(attempt, {})) == (403, "not_enrolled")


@pytest.mark.parametrize(
    ("terms", "field"),
    [
        ({"due_at": "1999-01-01T00:00:00Z"}, "body"),
        ({"due_at": None, "preset": "exam"}, "body"),
        ({"due_at": "2030-01-01T00:00:00"}, "due_at"),
        ({"due_at": "9999-12-31T00:00:00Z"}, "due_at"),
        ({"tries": 0}, "tries"),
        ({"preset": "quiz"}, "preset"),
        ({"title": "\ud800"}, "title"),
        ({"problems": []}, "problems"),
        ({"problems": ["series-tanks"]}, "problems.0"),
        ({"problems": [{"problem": "series-tanks"}] * 2}, "problems.1.problem"),
        *(
            ({"problems": [{"problem": "series-tanks", "points": bad}]}, "problems.0.points")
            for bad in (0, "nan", 1001, None)
        ),
    ],
)
def test_bad_terms_are_named_in_arabic_and_store_nothing(lms, terms, field):
    lms.cookies["django_language"] = "ar"
    faults = lms.set_work(**terms)["fields"]
    assert list(faults) == [field]
    assert re.search("[\u0621-\u064a]", faults[field][0])
    assert not Assignment.objects.exists()


def test_a_preset_fills_in_what_is_not_given(lms):
    work = lms.set_work(preset="homework", tries=5)
    assert (work["tries"], work["late_days"], work["solutions"]) == (5, 3, "after_close")
    assert lms.change(f"assignments/{work['id']}/", title="New").json() == work | {"title": "New"}


def test_only_what_nobody_has_begun_is_removed(lms):
    work, _, _ = begun(lms, problems=[{"problem": "darcy-loss"}, {"problem": "series-tanks"}])
    path = f"assignments/{work['id']}/"
    assert refusal(lms.change(path, problems=[{"problem": "darcy-loss"}])) == (409, "in_use")
    assert refusal(lms.delete(f"/api/v1/{path}")) == (409, "in_use")
    assert lms.read(path).json() == work
    assert len(lms.change(path, problems=[{"problem": "series-tanks"}]).json()["problems"]) == 1
    assert lms.delete(f"/api/v1/assignments/{lms.set_work()['id']}/").status_code == 204


def test_tries_and_times_bind(lms):
    assert refusal(lms.start(assignment=lms.set_work(opens_at="2800-01-01T00:00Z")["id"])) == (
        403,
        "not_open",
    )
    work, attempt, _ = begun(lms, preset="homework", tries=1)
    first = lms.marked(attempt, {"Q": "9"}, idempotency_key="a")
    assert refusal(lms.submit(attempt, {"Q": "8"})) == (409, "no_tries")
    assert lms.submit(attempt, {"Q": "8"}, idempotency_key="a").json() == first
    lms.put_json(f"assignments/{work['id']}/extensions/007/", {"tries": 2})
    again = lms.start(assignment=work["id"], language="ar").json()
    assert (again["id"], again["tries_left"], again["language"]) == (attempt["id"], 2, "ar")
    lms.change(f"assignments/{work['id']}/", due_at=PAST)
    assert refusal(lms.submit(attempt, {"Q": "8"})) == (409, "closed")


def test_an_exam_hides_marks_and_solution_until_it_closes(lms):
    work, attempt, right = begun(lms, preset="exam")
    assert attempt["stops_at"] < attempt["closes_at"]
    path = f"attempts/{attempt['id']}/"
    sent = lms.marked(attempt, right, idempotency_key="a")
    assert (sent["score"], sent["parts"], sent["marks_hidden"]) == (None, {}, True)
    assert lms.listed(f"{path}submissions/") == [sent]
    assert lms.submit(attempt, right, idempotency_key="a").json() == sent
    assert refusal(lms.read(f"{path}solution/")) == (403, "solution_hidden")
    assert refusal(lms.send(f"{path}solution/", {})) == (409, "cannot_reveal")
    assert lms.listed(f"courses/{work['course']}/grades/")[0]["hidden_until"] == work["due_at"]
    lms.change(f"assignments/{work['id']}/", due_at=PAST)
    assert lms.marks(sent).json()["score"] == 1
    value = {step["name"]: step["value"] for step in lms.read(f"{path}solution/").json()["steps"]}
    assert value["Q"] == pytest.approx(float(right["Q"]), abs=1e-5)


def test_grades_follow_terms_and_extensions(lms):
    work, attempt, right = begun(lms, preset="homework")
    lms.marked(attempt, right)
    grades, path = f"courses/{work['course']}/grades/", f"assignments/{work['id']}/"
    cursor = 0

    def news():
        nonlocal cursor
        page = lms.read(grades, cursor=cursor).json()
        cursor = page["cursor"]
        return [grade["points"] for grade in page["results"]]

    assert (news(), news()) == ([10], [])
    lms.change(path, due_at=(timezone.now() - timedelta(hours=1)).isoformat())
    assert news() == [9]
    lms.put_json(f"{path}extensions/007/", {"days": 1})
    assert news() == [10]
    lms.delete(f"/api/v1/{path}extensions/007/")
    assert news() == [9]
    lms.change(path, problems=[{"problem": "series-tanks", "points": 20}])
    assert (news(), news()) == ([18], [])


def test_a_poller_gets_a_grade_that_lands_behind_its_time(lms):
    work, attempt, right = begun(lms)
    grades = f"courses/{work['course']}/grades/"
    lms.marked(attempt, right)
    first = lms.read(grades).json()
    for student in "abc":
        lms.send(f"courses/{work['course']}/enrolments/", {"student": student})
        lms.marked(lms.start(student=student, assignment=work["id"]).json(), {"Q": "9"})
    Grade.objects.filter(score=0).update(changed_at=timezone.now() - timedelta(days=1))
    late = lms.listed(grades, cursor=first["cursor"], limit=1)
    assert [grade["student"] for grade in late] == ["a", "b", "c"]
    assert lms.listed(grades, changed_since=first["results"][0]["changed_at"]) == first["results"]
    assert lms.listed(grades, student="b") == [late[1]]
    assert (
        len(lms.get(f"/api/v1/{grades}?changed_since=2020-01-01T00:00+02:00").json()["results"])
        == 4
    )


def test_a_poller_hears_that_an_exams_grade_stays_hidden_longer(
    lms, django_capture_on_commit_callbacks
):
    work, attempt, right = begun(lms, preset="exam")
    lms.marked(attempt, right)
    lms.send(f"courses/{work['course']}/enrolments/", {"student": "008"})
    lms.marked(lms.start(student="008", assignment=work["id"]).json(), {"Q": "9"})
    grades, path = f"courses/{work['course']}/grades/", f"assignments/{work['id']}/"

    def news_of(change):
        cursor = lms.read(grades).json()["cursor"]
        with django_capture_on_commit_callbacks(execute=True):
            change()
        return {g["student"]: g["hidden_until"][:10] for g in lms.listed(grades, cursor=cursor)}

    both = news_of(lambda: lms.change(path, due_at="2901-01-01T00:00:00Z"))
    assert both == {"007": "2901-01-01", "008": "2901-01-01"}
    extension = f"{path}extensions/007/"
    assert news_of(lambda: lms.put_json(extension, {"days": 1})) == {"007": "2901-01-02"}
    assert news_of(lambda: lms.delete(f"/api/v1/{extension}")) == {"007": "2901-01-01"}

"""Exam control, reopened work and previews, as an LMS meets them."""

from datetime import timedelta

import pytest
from django.utils import timezone

from exercises.models import Attempt
from ghazara.guards.codes import WRONG_ACCESS_CODES
from grading.submissions import rate_limit
from tests.courses import right_answers

THREE = [{"problem": slug} for slug in ("series-tanks", "darcy-loss", "free-discharge")]


def soon(**span):
    return (timezone.now() + timedelta(**span)).isoformat()


def right(attempt):
    return right_answers(Attempt.objects.get(pk=attempt["id"]))


def grades(lms, work):
    return lms.listed(f"courses/{work['course']}/grades/")


def test_every_new_term_is_set_and_read_back(lms):
    terms = {
        "counted_try": "best",
        "feedback": "at_date",
        "marks_at": "2901-01-01T00:00:00Z",
        "solutions": "by_hand",
        "solutions_at": None,
        "marks_released": False,
        "solutions_released": False,
        "access_code": "weir",
        "pool": 2,
        "on_paper": True,
    }
    work = lms.set_work(problems=THREE, **terms)
    assert {name: lms.read(f"assignments/{work['id']}/").json()[name] for name in terms} == terms


@pytest.mark.parametrize(
    ("terms", "counted"),
    [
        ({}, "best"),
        ({"feedback": "after_close", "solutions": "never"}, "last"),
        ({"preset": "homework", "feedback": "after_close"}, "last"),
        ({"preset": "exam", "feedback": "at_once"}, "best"),
    ],
)
def test_the_try_that_counts_starts_from_the_marks_and_then_stands_alone(lms, terms, counted):
    work = lms.set_work(**terms)
    other = "at_once" if counted == "last" else "after_close"
    changed = lms.change(f"assignments/{work['id']}/", feedback=other, solutions="never").json()
    assert work["counted_try"] == changed["counted_try"] == counted


def test_reopened_work_comes_with_new_numbers(lms, clock):
    work = lms.set_work(preset="homework", late_days=0, due_at=soon(hours=1))
    old = lms.start(assignment=work["id"]).json()
    clock(hours=2)
    assert lms.read(f"attempts/{old['id']}/solution/").status_code == 200
    lms.put_json(f"assignments/{work['id']}/extensions/007/", {"days": 1})
    seen = lms.read(f"attempts/{old['id']}/").json()
    assert (seen["solution_shown"], seen["reopened"]) == (True, True)
    assert not lms.marked(old, right(old))["counts"]

    new = lms.start(assignment=work["id"]).json()
    assert new["given"] != old["given"]
    assert lms.submit(old, right(old)).json()["code"] == "replaced"
    assert [each["replaced"] for each in lms.listed("attempts/")] == [True, False]
    lms.marked(new, right(new))
    assert [grade["points"] for grade in grades(lms, work)] == [10]


def test_a_preview_changes_nothing_and_the_log_holds_what_it_foretold(lms):
    work = lms.set_work()
    attempt, path = lms.start(assignment=work["id"]).json(), f"assignments/{work['id']}/"
    lms.marked(attempt, right(attempt))
    change = {"problems": [{"problem": "series-tanks", "points": 20}]}
    [effect] = lms.send(f"{path}preview/", change).json()["effects"]
    assert (effect["student"], effect["before"], effect["after"]) == ("007", 10, 20)
    assert lms.read(path).json() == work
    lms.change(path, **change)
    log = lms.listed(f"courses/{work['course']}/changes/")
    assert [(each["kind"], each["door"]) for each in log] == [("set", "api"), ("edit", "api")]
    assert log[-1]["effects"] == [effect]


def test_post_adds_to_an_extension_and_put_replaces_it(lms):
    path = f"assignments/{lms.set_work(tries=1)['id']}/extensions/007/"
    lms.send(path, {"days": 2})
    added = lms.send(path, {"days": 1, "tries": 1}).json()
    replaced = lms.put_json(path, {"tries": 2}).json()
    assert [(each["days"], each["tries"]) for each in (added, replaced)] == [(3, 1), (0, 2)]


def test_guessing_the_access_code_is_limited(lms, clock):
    work = lms.set_work(preset="exam", access_code="weir")
    assert lms.start(assignment=work["id"]).json()["code"] == "wrong_code"
    for guess in range(WRONG_ACCESS_CODES):
        assert lms.start(assignment=work["id"], access_code=str(guess)).status_code == 403
    refused = lms.start(assignment=work["id"], access_code="weir")
    assert (refused.status_code, refused["Retry-After"]) == (429, "300")
    clock(minutes=6)
    assert lms.start(assignment=work["id"], access_code="WEIR").status_code == 201
    assert lms.start(assignment=work["id"]).status_code == 201


def test_a_sitting_tells_the_pool_and_the_times_and_can_be_booked_and_restarted(lms, clock):
    work = lms.set_work(preset="exam", problems=THREE, pool=1)
    path = f"assignments/{work['id']}/sittings/007/"
    lms.change(f"courses/{work['course']}/enrolments/007/", time_factor=1.5)
    [own] = lms.read(path).json()["problems"]
    other = next(each["problem"] for each in THREE if each["problem"] != own)
    assert lms.start(assignment=work["id"], problem=other).json()["code"] == "not_drawn"
    [listed] = lms.listed(f"assignments/{work['id']}/sittings/")
    assert (listed["minutes"], listed["started_at"], listed["refusal"]) == (90, None, "not_begun")

    seen = [lms.start(assignment=work["id"], problem=own).json()["given"]]
    booked = lms.put_json(path, {"opens_at": soon(days=1), "due_at": soon(days=2)}).json()
    assert (booked["own_times"], booked["refusal"]) == (True, "not_open")
    clock(days=1, hours=1)
    seen.append(lms.start(assignment=work["id"], problem=own).json()["given"])
    lms.send(f"assignments/{work['id']}/restarts/007/", {})
    assert lms.start(assignment=work["id"], problem=own).json()["given"] not in seen
    assert seen[0] != seen[1]
    assert lms.put_json(path, {"opens_at": soon(days=2), "due_at": soon(days=1)}).status_code == 400
    assert lms.delete(f"/api/v1/{path}").status_code == 204
    assert not lms.read(path).json()["own_times"]


def test_a_poller_hears_that_a_classmate_holds_the_marks_back(
    lms, django_capture_on_commit_callbacks
):
    work = lms.set_work(preset="exam")
    lms.marked(lms.start(assignment=work["id"]).json(), {"Q": "9"})
    lms.send(f"courses/{work['course']}/enrolments/", {"student": "008"})
    path = f"courses/{work['course']}/grades/"
    cursor = lms.read(path).json()["cursor"]
    with django_capture_on_commit_callbacks(execute=True):
        lms.put_json(f"assignments/{work['id']}/extensions/008/", {"days": 3})
    assert [g["hidden_until"][:10] for g in lms.listed(path, cursor=cursor)] == ["2900-01-04"]
    lms.change(f"assignments/{work['id']}/", feedback="by_hand")
    assert grades(lms, work)[0]["hidden_until"].startswith("2999")


def test_practice_waits_for_the_exam_and_has_a_rate_limit(lms, attempt, monkeypatch):
    monkeypatch.setattr(rate_limit, "SUBMISSIONS_A_MINUTE", 0)
    hurried = lms.submit(attempt, {"Q": "1"})
    assert (hurried.status_code, hurried["Retry-After"]) == (429, "60")
    lms.start(assignment=lms.set_work(preset="exam")["id"])
    refused = lms.submit(attempt, {"Q": "1"})
    assert (refused.status_code, refused.json()["code"]) == (409, "in_exam")


def test_a_poller_hears_that_a_later_sitting_has_begun_and_marks_once_out_stay_out(
    lms, clock, django_capture_on_commit_callbacks
):
    work = lms.set_work(preset="exam", due_at=soon(hours=2))
    lms.marked(lms.start(assignment=work["id"]).json(), {"Q": "9"})
    lms.send(f"courses/{work['course']}/enrolments/", {"student": "008"})
    more, path = f"assignments/{work['id']}/extensions/008/", f"courses/{work['course']}/grades/"
    lms.send(more, {"days": 7})
    clock(hours=3)
    cursor = lms.read(path).json()["cursor"]
    with django_capture_on_commit_callbacks(execute=True):
        stop = lms.start(assignment=work["id"], student="008").json()["stops_at"]
    assert [grade["hidden_until"] for grade in lms.listed(path, cursor=cursor)] == [stop]
    clock(hours=2)
    grades(lms, work)
    lms.send(more, {"days": 7})
    assert grades(lms, work)[0]["hidden_until"] == work["due_at"]

"""Delivery to an LMS that fails."""

from contextlib import closing
from datetime import datetime, timedelta
from itertools import pairwise

import pytest
from django.utils import timezone

from exercises.models import Course
from ghazara.lti import calls
from ghazara.lti.grades import ags
from ghazara.lti.grades.comparison import scan
from ghazara.lti.grades.delivery import LEASE, LONGEST_WAIT, backoff, retry_now, send_due
from ghazara.lti.grades.models import Delivery, Lane
from ghazara.lti.models import Context, Link, Platform
from ghazara.lti.services import SCORE_SCOPE
from tests.courses import assign
from tests.ghazara.lti.grades.lms import Lms


@pytest.mark.slow
def test_scores_in_one_second_are_dated_a_second_apart_on_one_token(lms, give, later):
    for score in (0.1, 0.2, 0.3):
        give(score)
        later()
    assert lms.given == [("s1", 1), ("s1", 2), ("s1", 3)]
    stamps = [datetime.fromisoformat(score["timestamp"]) for score in lms.scores]
    assert all(b - a >= timedelta(seconds=1) for a, b in pairwise(stamps))
    assert lms.requests.count("/token") == 1


def test_only_the_latest_score_arrives_after_an_outage(lms, give, later):
    lms.close()
    for score in (0.9, 0.2, 0.4):
        give(score)
        later(hours=1)
    assert (Lane.objects.get().reason, Lane.objects.get().failures) == ("unreachable", 3)
    lms.start()
    later(seconds=19)
    assert lms.given == []
    later(seconds=1)
    assert lms.given == [("s1", 4)]
    assert Lane.objects.get().failures == 0


def test_the_wait_doubles_up_to_a_cap():
    assert [backoff(n).seconds for n in (1, 2, 3)] == [5, 10, 20]
    assert backoff(10**6) == LONGEST_WAIT


@pytest.mark.parametrize(
    ("path", "faults", "reason"),
    [
        ("scores", [409], "newer"),
        ("scores", [500], "broken"),
        ("scores", [401, 401], "forbidden"),
        ("scores", [404], "missing"),
        ("scores", [422], "rejected"),
        ("scores", [429], "busy"),
        ("scores", [302], "unreadable"),
        ("token", [401], "no_token"),
        ("token", [200], "no_token"),
        ("token", [500], "busy"),
    ],
)
def test_a_failure_is_recorded_and_tried_again(lms, give, later, path, faults, reason):
    lms.faults[path] = list(faults)
    give(1)
    later()
    later(seconds=4)
    assert (lms.given, Delivery.objects.get().reason) == ([], reason)
    later(seconds=1)
    assert (lms.given, Delivery.objects.get().due_at) == ([("s1", 10)], None)


def test_a_revoked_token_is_replaced_at_once(lms, give, later):
    give(0.5)
    later()
    lms.tokens.clear()
    give(1)
    later()
    assert lms.given == [("s1", 5), ("s1", 10)]


def test_one_rejected_student_holds_up_no_other(course, lms, give, later):
    give(1)
    give(1, to=lms.enrol(course, "s2"))
    lms.faults["scores"] = [400]
    later()
    assert lms.given == [("s2", 10)]


def test_a_platform_that_hangs_is_paused_and_another_is_served(lms, give, later, monkeypatch):
    monkeypatch.setattr(calls, "SILENT_SECONDS", 2)
    with closing(Lms()) as dead:
        theirs = assign(Course.objects.create(title="Theirs"))
        dead.link(theirs)
        dead.faults["scores"] = [dead.hang]
        for sub in ("d1", "d2"):
            give(1, to=dead.enrol(theirs.course, sub), assignment=theirs)
        give(1)
        later()
        assert (lms.given, dead.given) == ([("s1", 10)], [])
        assert Lane.objects.get(platform__issuer=dead.url).reason == "timeout"


def test_a_change_during_a_call_follows_it_and_no_second_sender_starts(
    course, lms, give, later, monkeypatch
):
    post = ags.GradeService.post_score

    def meanwhile(*arguments):
        monkeypatch.setattr(ags.GradeService, "post_score", post)
        give(0.2)
        retry_now(course)
        later()
        assert lms.requests == []
        assert not send_due(Platform.objects.get().pk)
        post(*arguments)

    monkeypatch.setattr(ags.GradeService, "post_score", meanwhile)
    give(1)
    later()
    assert lms.given == [("s1", 10), ("s1", 2)]


def test_a_sender_that_outlives_its_lease_overwrites_nothing(lms, give, later, monkeypatch):
    post = ags.GradeService.post_score

    def frozen(*arguments):
        monkeypatch.setattr(ags.GradeService, "post_score", post)
        give(0.2)
        later(seconds=LEASE.seconds + 1)
        post(*arguments)

    monkeypatch.setattr(ags.GradeService, "post_score", frozen)
    give(1)
    later()
    later(hours=1)
    assert (lms.given, Delivery.objects.get().due_at) == ([("s1", 2)], None)


def test_a_platform_that_is_switched_off_is_sent_nothing(lms, give, later):
    give(1)
    scan()
    Platform.objects.update(active=False)
    later()
    assert (lms.requests, Delivery.objects.get().due_at <= timezone.now()) == ([], True)


def test_a_missing_line_item_is_made_once_after_a_launch(course, homework, lms, give, later):
    Link.objects.update(line_item_url="")
    lms.items.append({"id": f"{lms.url}/other", "resourceId": "other"})
    give(1)
    give(0, to=lms.enrol(course, "s2"))
    later()
    assert (len(lms.items), {each.reason for each in Delivery.objects.all()}) == (1, {"unopened"})
    Link.objects.update(resource_link_id="r1")
    later(seconds=5)
    [_, made] = lms.items
    assert (made["label"], made["scoreMaximum"]) == (homework.title, 10)
    assert f"/lineitems?type_id=1&resource_id={made['resourceId']}" in lms.requests
    assert lms.requests[-2:] == ["/lineitems/1/lineitem/scores?type_id=1"] * 2


@pytest.mark.parametrize("field", ["resourceId", "resourceLinkId"])
def test_a_line_item_that_exists_is_found(lms, give, later, field):
    Link.objects.update(line_item_url="", resource_link_id="r1")
    value = Link.objects.get().resource_id if field == "resourceId" else "r1"
    lms.items.append({"id": f"{lms.url}/found", field: value})
    give(1)
    later()
    assert (len(lms.items), lms.requests[-1]) == (1, "/found/scores")


@pytest.mark.parametrize("change", [{"line_items_url": ""}, {"grade_scopes": [SCORE_SCOPE]}])
def test_without_the_line_item_service_the_score_waits(lms, give, later, change):
    Link.objects.update(line_item_url="")
    Context.objects.update(**change)
    give(1)
    later()
    assert (lms.requests, Delivery.objects.get().reason) == ([], "no_service")


def test_a_line_item_on_another_origin_is_not_called(lms, give, later):
    with closing(Lms()) as other:
        Link.objects.update(line_item_url=f"{other.url}/lineitems/1")
        give(1)
        later()
        assert (other.requests, Delivery.objects.get().reason) == ([], "foreign")

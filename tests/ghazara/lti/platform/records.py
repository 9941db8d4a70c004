"""One course's gradebook (AGS) and class list (NRPS), as strict as the specifications.

Open edX's own endpoints need its database, so these are ours. They have Moodle's habits: a query
string on each line item's address, and 409 for a score that is not a whole second newer.
"""

import json
from dataclasses import dataclass
from datetime import datetime

from tests.ghazara.lti.platform.web import Reply, json_reply

LINE_ITEM = "application/vnd.ims.lis.v2.lineitem+json"
LINE_ITEMS = "application/vnd.ims.lis.v2.lineitemcontainer+json"
SCORE = "application/vnd.ims.lis.v1.score+json"
MEMBERS = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
ACTIVITY = {"Initialized", "Started", "InProgress", "Submitted", "Completed"}
GRADING = {"FullyGraded", "Pending", "PendingManual", "Failed", "NotReady"}
FILTERS = {"resource_link_id": "resourceLinkId", "resource_id": "resourceId", "tag": "tag"}
PAGE = 2


@dataclass(frozen=True)
class Member:
    sub: str
    role: str = "student"
    name: str | None = None
    email: str | None = None
    locale: str | None = None
    status: str = "Active"


def _second(score):
    moment = datetime.fromisoformat(score["timestamp"])
    assert moment.tzinfo, "A timestamp has a zone."
    assert "." in score["timestamp"], "A timestamp has fractions of a second."
    return int(moment.timestamp())


class Records:
    def __init__(self, url, context_id, roles):
        self.context_id = context_id
        self.roles = roles
        self.url = f"{url}/courses/{context_id}"
        self.line_items_url = f"{self.url}/lineitems?type_id=1"
        self.members_url = f"{self.url}/members"
        self.members = {}
        self.line_items = []
        self.scores = {}
        self.pages_read = []

    def enrol(self, sub, role="student", **details):
        self.members[sub] = Member(sub, role, **details)
        return self.members[sub]

    def add_line_item(self, item):
        assert item["label"].strip()
        assert item["scoreMaximum"] > 0
        address = f"{self.url}/lineitems/{len(self.line_items)}/lineitem?type_id=1"
        self.line_items.append(item | {"id": address})
        return self.line_items[-1]

    def share(self, member, column=0):
        """The member's grade from 0 to 1, or None."""
        score = self.scores.get((column, member.sub), {})
        return score["scoreGiven"] / score["scoreMaximum"] if "scoreGiven" in score else None

    def answer_line_items(self, request):
        if request.method == "POST":
            assert request.headers["Content-Type"] == LINE_ITEM
            return json_reply(self.add_line_item(json.loads(request.body)), 201, LINE_ITEM)
        assert LINE_ITEMS in request.headers["Accept"]
        wanted = {FILTERS[name]: text for name, text in request.query.items() if name in FILTERS}
        found = [item for item in self.line_items if wanted.items() <= item.items()]
        return json_reply(found, kind=LINE_ITEMS)

    def answer_line_item(self, request, column):
        if request.method == "PUT":
            assert request.headers["Content-Type"] == LINE_ITEM
            self.line_items[column] |= json.loads(request.body)
        return json_reply(self.line_items[column], kind=LINE_ITEM)

    def answer_score(self, request, column):
        assert (request.method, request.query) == ("POST", {"type_id": "1"})
        assert request.headers["Content-Type"] == SCORE
        assert column < len(self.line_items)
        score = json.loads(request.body)
        assert self.members[score["userId"]].role == "student", "Only learners have scores."
        assert score["activityProgress"] in ACTIVITY
        assert score["gradingProgress"] in GRADING
        if "scoreGiven" in score:
            assert score["scoreGiven"] >= 0
            assert score["scoreMaximum"] > 0
        second, held = _second(score), self.scores.get((column, score["userId"]))
        if held and second <= _second(held):
            return Reply("Refusing score with an earlier timestamp", 409)
        self.scores[column, score["userId"]] = score
        return Reply()

    def answer_members(self, request):
        assert MEMBERS in request.headers["Accept"]
        start, everyone = int(request.query.get("From", 0)), list(self.members.values())
        self.pages_read.append(start // PAGE)
        members = [
            {"user_id": one.sub, "roles": self.roles[one.role], "status": one.status}
            | {name: text for name in ("name", "email") if (text := getattr(one, name))}
            for one in everyone[start : start + PAGE]
        ]
        # The capital letter matters: a client must not fold the case of the next address.
        following = {"Link": f'<{self.members_url}?From={start + PAGE}>; rel="next"'}
        page = {"id": self.members_url, "context": {"id": self.context_id}, "members": members}
        return json_reply(page, kind=MEMBERS, **following if start + PAGE < len(everyone) else {})

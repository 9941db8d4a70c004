"""The editor's page without a browser: it sends what the page's script would."""

import json
import re
from html.parser import HTMLParser
from uuid import uuid4

from django.urls import reverse

from exercises.authoring.drafts import read_draft
from exercises.models import DraftAudit, Template
from ghazara.editor import audit_task

QUESTION = (
    "يجري الماء من الخزان A إلى الخزان B، وفرق المنسوب بينهما 9 م، عبر أنبوبين موصولين على "
    "التسلسل: الأول طوله 15 م وقطره 200 مم، ويتوسع توسعًا مفاجئًا إلى الثاني وطوله 45 م وقطره "
    "250 مم. معامل الاحتكاك 0.04 في الأنبوبين. احسب الغزارة، آخذًا الفواقد المحلية في الحسبان. "
    "(الجواب: 0.158 م³/ثا)"
)
SOLUTION = (
    "k = (1 - (D1/D2)^2)^2",
    "Ke = K0*(lam*L1/D1^5 + (0.5 + k)/D1^4 + lam*L2/D2^5 + 1/D2^4)",
    "Q = sqrt(H/Ke)",
)


def url(page, *templates):
    return reverse(f"admin:exercises_template_{page}", args=[each.pk for each in templates])


def action(verb, at="", value="", seen=()):
    return {
        "id": uuid4().hex[:12],
        "verb": verb,
        "at": at,
        "value": str(value),
        "seen": [["", text] for text in seen],
    }


def outcome(reply):
    return json.loads(re.match(r'<script id="saved".*?>(.*?)</script>', reply.text)[1])


class _Boxes(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.texts, self.open = {}, None
        self.feed(html.partition('<footer class="status">')[0])

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        if tag in ("textarea", "select"):
            self.open = tag, found.get("name")
        elif tag == "option" and "selected" in found and self.open[1]:
            self.texts[self.open[1]] = found["value"]
        elif tag == "input" and "name" in found and found["type"] in ("text", "checkbox"):
            self.texts[found["name"]] = found.get("value", str("checked" in found).lower())

    def handle_data(self, data):
        if self.open and self.open[0] == "textarea":
            self.texts[self.open[1]] = data.removeprefix("\n")

    def handle_endtag(self, tag):
        if tag in ("textarea", "select"):
            self.open = None


class Tab:
    def __init__(self, client, template=None):
        self.client, self.view = client, {}
        self.address = url("change", template) if template else url("add")
        self._show(client.get(self.address))
        self.page, self.author = self.context["page"], self.context["user"].pk

    def _show(self, response):
        assert response.status_code == 200
        self.html = response.text
        assert "is_broken" not in response.context["live"]
        self.context = next(each for each in response.context if "faults" in each)
        self.boxes = _Boxes(self.html).texts

    def post(self, *actions):
        sent = {"page": self.page, "author": self.author, "actions": json.dumps(actions)}
        return self.client.post(self.address, sent | self.view)

    def send(self, *actions):
        response = self.post(*actions)
        self._show(response)
        saved = outcome(response)
        self.address = saved["address"] or self.address
        self.held, self.notices = saved["held"], " ".join(saved["notices"])
        return self

    def row(self, section, key):
        """The address of a row, by its number from 0 or by its name."""
        rows = re.findall(rf'<div class="row" id="({section}\.[\w-]+)"', self.html)
        if isinstance(key, int):
            return [row for row in rows if not row.endswith("new-row")][key]
        first = "line" if section == "steps" else "name"
        return next(r for r in rows if self.boxes[f"{r}.{first}"].split("=")[0].strip() == key)

    def at(self, box):
        """`givens H low` is the box `low` of the given H."""
        *row, name = box.split()
        return (
            f"{self.row(row[0], int(row[1]) if row[1].isdigit() else row[1])}.{name}"
            if row
            else name
        )

    def __getitem__(self, box):
        return self.boxes[self.at(box)]

    def typing(self, box, text):
        return action("type", self.at(box), text, [self[box]]) | {"writes": self.context["writes"]}

    def type(self, box, text):
        """And leave the box."""
        return self.send(self.typing(box, text), action("leave", self.at(box), self[box]))

    def press(self, verb, at="", value=""):
        return self.send(action(verb, at, value))

    def paste(self, text, box="statement_ar"):
        return self.send(self.typing(box, text), action("paste", box))

    def add(self, section, **boxes):
        row = f"{section}.{uuid4().hex[:12]}"
        typed = [action("type", f"{row}.{box}", text) for box, text in boxes.items()]
        return self.send(action("add", row), *typed)

    def write(self):
        """The lectures' two-pipe problem."""
        self.paste(QUESTION)
        for line in SOLUTION:
            self.add("steps", line=line)
        return self.type("steps Q asked", "true")

    def undo(self):
        return self.press("undo", value=self.context["undo"].number)

    def audit(self):
        self.press("audit")
        audit_task.run(DraftAudit.objects.get(template=self.template).pk)
        return self.send()

    def publish(self):
        return self.press("publish", value=self.audit().context["audit"].pk)

    @property
    def template(self):
        return Template.objects.get(pk=self.address.split("/")[-3])

    @property
    def problem(self):
        return read_draft(self.template)

    @property
    def faults(self):
        return {each.anchor: each.message for each in self.context["faults"]}

    @property
    def cautions(self):
        return {each.anchor: each.message for each in self.context["cautions"]}

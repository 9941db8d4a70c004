"""One request of the editor's page, stored in one short transaction."""

import json
from copy import deepcopy
from uuid import UUID

from django.contrib.admin.models import ADDITION, CHANGE, LogEntry
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from exercises.authoring.copies import save_copy
from exercises.authoring.documents import Document
from exercises.authoring.drafts import lock, reading_of, save_document, stored_document
from exercises.authoring.publication import publish
from exercises.authoring.undo import forget
from exercises.authoring.writers import note_write
from exercises.courses.roles import courses_of, may_change, owns
from exercises.models import Template
from ghazara.editor import audit_task
from ghazara.editor.actions import Action, Held, Outcome, carry_out
from ghazara.editor.autofill import blank_document, settle
from hydraulics.problems.files import MAX_BYTES
from hydraulics.text import InputError, Text

ADDED = '[{"added": {}}]'  # as the admin's history words a new object
_MOST_BYTES = 2 * MAX_BYTES  # of a draft's rows: room for any file, with its boxes' names
_TOO_BIG = Text(
    "The draft is too large to save. Shorten some of its texts.",
    "المسودة أكبر من أن تُحفظ. اختصر بعض نصوصها.",
)


def log(user: User, template: Template, message: str, flag: int = CHANGE) -> None:
    LogEntry.objects.log_actions(user.pk, [template], flag, message)


def may_publish(user: User, template: Template) -> bool:
    return user.has_perm("exercises.publish_template") and may_change(user, template)


@transaction.atomic
def save(
    user: User, opened: Template | None, page: UUID, actions: list[Action], outcome: Outcome
) -> Template | None:
    """The template that the page shows from now on, which may be a new one or a copy."""
    if opened is None or not may_change(user, opened):
        User.objects.select_for_update(no_key=True).get(pk=user.pk)  # so it is made only once
        opened = Template.objects.filter(begun_on=page, owner=user).first() or opened
    template = lock(opened) if opened else None
    stored = stored_document(template) if template else blank_document()
    document = deepcopy(stored)
    rest = carry_out(document, page.hex, actions, outcome)
    is_changed = _content(document) != _content(stored)
    if is_changed and _size(document) > max(_MOST_BYTES, _size(stored)):
        outcome.held = [Held(each, refusal=_TOO_BIG) for each in actions if each.verb == "type"]
        outcome.notices.append(_TOO_BIG)
        return template
    if template and may_change(user, template):
        was_hidden = template.current_id and not template.listed and not template.retired
        _save_own(user, template, document, page, is_changed)
        if was_hidden and template.listed:
            outcome.notices.append(
                _("Any student can now practise on the published problem, and read its solution.")
            )
    elif is_changed:
        template = _begin(user, template, document, page, outcome)
    if template:
        for action in rest:
            _act(user, template, action, outcome)
    return template


def _content(document: Document) -> object:
    return {
        section: [(row["id"], row["boxes"]) for row in rows]
        for section, rows in document["rows"].items()
        if rows
    }


def _size(document: Document) -> int:
    return len(json.dumps(document["rows"], ensure_ascii=False).encode())


def _save_own(
    user: User, template: Template, document: Document, page: UUID, is_changed: bool
) -> None:
    if is_changed and not user.has_perm("exercises.change_template"):
        raise PermissionDenied
    if is_changed and note_write(document, page.hex):
        log(user, template, _("Edited the draft"))
    save_document(template, document)


def _begin(
    user: User, shared: Template | None, document: Document, page: UUID, outcome: Outcome
) -> Template:
    if not user.has_perm("exercises.add_template"):
        raise PermissionDenied
    is_used = Template.objects.filter(begun_on=page).exists()  # by another author
    template = Template(owner=user, begun_on=None if is_used else page)
    note_write(document, page.hex)
    if shared:
        save_copy(template, shared, document)
        outcome.notices.append(
            _(
                "Your changes are saved in this copy of your own, and the original is unchanged. "
                "Students will not see the copy until you publish it."
            )
        )
    else:
        save_document(template, document)
    log(user, template, ADDED, ADDITION)
    return template


def _act(user: User, template: Template, action: Action, outcome: Outcome) -> None:
    match action.verb:
        case "audit":
            reading = reading_of(template, stored_document(template))
            if not reading.faults():
                audit_task.request(template, reading.problem)
        case "publish" if outcome.held:
            outcome.notices.append(_("Nothing was published, because a box is not saved yet."))
        case "publish" if may_publish(user, template):
            try:
                outcome.notices.append(publish_audited(user, template, action.number))
            except InputError as error:
                outcome.notices.append(error.text)
        case "retire" | "reinstate" if may_publish(user, template) and template.current_id:
            template.retired = action.verb == "retire"
            template.save(update_fields=["retired"])
            log(user, template, _("Retired") if template.retired else _("Brought back"))
        case "share" if owns(user, template) and template.owner_id:
            template.courses.add(*courses_of(user).filter(pk=action.number))
        case "unshare" if owns(user, template):
            template.courses.remove(action.number)
        case _:
            outcome.notices.append(_("You are not allowed to do that to this problem."))


def publish_audited(user: User, template: Template, audit: int) -> str:
    """For a locked template. Returns what to tell the author, or raises InputError."""
    before = template.current
    template.current = version = publish(template, audit, user)
    number = {"number": version.number}
    if version != before:
        forget(document := stored_document(template))
        settle(document)
        save_document(template, document)
        log(user, template, _("Published version %(number)s") % number)
    return _("Version %(number)s is published. New attempts will use it.") % number

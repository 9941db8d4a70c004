"""Changing and publishing a stored draft without the editor's page."""

from django.db import transaction

from exercises.authoring.documents import rows_of
from exercises.authoring.drafts import lock, read_draft, save_document, stored_document
from exercises.authoring.publication import publish
from exercises.models import DraftAudit
from hydraulics.problems import to_dict


@transaction.atomic
def edit(template, section="", index=0, **boxes):
    locked = lock(template)
    document = stored_document(locked)
    rows_of(document, section)[index]["boxes"] |= boxes
    save_document(locked, document)
    template.refresh_from_db()


def audited(template, status="sound"):
    """The number of an audit that is said to have ended so."""
    template.refresh_from_db()
    DraftAudit.objects.filter(template=template).delete()
    definition = to_dict(read_draft(template))
    return DraftAudit.objects.create(template=template, definition=definition, status=status).pk


def publish_draft(template, by=None):
    version = publish(template, audited(template), by)
    template.refresh_from_db()
    return version

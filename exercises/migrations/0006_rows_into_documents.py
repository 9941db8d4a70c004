"""Each draft's rows become one document, with a box for each column.

It stands alone because PostgreSQL will not alter tables in a transaction that has changed rows.
"""

import hashlib
from typing import Any

from django.db import migrations
from django.db.models import F

_SECTIONS = (
    "givens",
    "steps",
    "conditions",
    "mistakes",
    "nodes",
    "pipes",
    "pumps",
    "dimensions",
    "tables",
    "curves",
)
_OWN = (
    "slug",
    "title_en",
    "title_ar",
    "statement_en",
    "statement_ar",
    "topic",
    "level",
    "viscosity",
)
_NOT_BOXES = ("id", "template_id", "position")


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return repr(value).removesuffix(".0")
    if isinstance(value, list) and value and isinstance(value[0], list):
        return "\n".join(" = ".join(swap) for swap in value)
    if isinstance(value, list):
        return " ".join(map(_text, value))
    return "" if value is None else str(value)


def _rows(stored: Any) -> list[dict[str, Any]]:
    rows: dict[str, dict[str, Any]] = {}
    for columns in stored.order_by("position", "id").values():
        boxes = {name: _text(value) for name, value in columns.items() if name not in _NOT_BOXES}
        key = hashlib.sha256((boxes.get("name") or repr(boxes)).encode()).hexdigest()[:8]
        key = f"{key}-{columns['id']}" if key in rows else key
        rows[key] = {"id": key, "boxes": {name: text for name, text in boxes.items() if text}}
    return list(rows.values())


def write_documents(apps: Any, schema_editor: Any) -> None:
    alias = schema_editor.connection.alias
    drafts = apps.get_model("exercises", "Draft").objects.using(alias)
    for template in apps.get_model("exercises", "Template").objects.using(alias).iterator():
        own = {"id": "", "boxes": {name: _text(getattr(template, name)) for name in _OWN}}
        rows = {section: _rows(getattr(template, section)) for section in _SECTIONS}
        drafts.create(template=template, document={"rows": {"": [own], **rows}, "memory": {}})


def share_what_is_set(apps: Any, schema_editor: Any) -> None:
    """A problem is a course's if its author teaches that course and it is set there."""
    alias = schema_editor.connection.alias
    items = apps.get_model("exercises", "Item").objects.using(alias)
    own = items.filter(assignment__course__instructors=F("version__template__owner"))
    shares = apps.get_model("exercises", "Template").courses.through.objects.using(alias)
    for template, course in set(own.values_list("version__template", "assignment__course")):
        shares.create(template_id=template, course_id=course)


class Migration(migrations.Migration):
    dependencies = [("exercises", "0005_draft_tables")]

    operations = [migrations.RunPython(write_documents), migrations.RunPython(share_what_is_set)]

"""A draft goes on being printed as it was, where format 2 would print it in another way."""

import re
from typing import Any

from django.db import migrations

# A little wider than the rules themselves: where it changes nothing, the tick is ignored.
_TABLE_OR_LIST = re.compile(r"^[\s\u200e\u200f\u061c]*(?:\||[-*•]\s|\d{1,2}[.)]\s)", re.MULTILINE)
_US_UNIT = re.compile(r"\b(?:in|ft|yd|mi|gal|lbf?|slug|mph|cfs|gpm|mgd|psi|psf)(?![a-z])", re.ASCII)


def _tick(apps: Any, schema_editor: Any) -> None:
    for draft in apps.get_model("exercises", "Draft").objects.using(schema_editor.connection.alias):
        rows = draft.document["rows"]
        own = rows[""][0]["boxes"]
        statement = f"{own.get('statement_en', '')}\n{own.get('statement_ar', '')}"
        quantities = [*rows.get("givens", ()), *rows.get("steps", ())]
        units = " ".join(row["boxes"].get("unit", "") for row in quantities)
        if _TABLE_OR_LIST.search(statement) or _US_UNIT.search(units):
            own["plain"] = "true"
            draft.save(update_fields=["document"])


class Migration(migrations.Migration):
    dependencies = [("exercises", "0009_topics")]

    operations = [migrations.RunPython(_tick, migrations.RunPython.noop)]

"""Write down what was until now worked out from the settings, so that no grade moves."""

from datetime import timedelta
from typing import Any

from django.db import migrations
from django.db.models import Count, F, OuterRef, Q, Subquery
from django.db.models.functions import Coalesce
from django.utils import timezone

_BATCH = 500


def record(apps: Any, schema_editor: Any) -> None:
    def rows(name: str) -> Any:
        return apps.get_model(name).objects.using(schema_editor.connection.alias)

    assignments = rows("exercises.Assignment")
    assignments.filter(feedback="after_close").update(counted_try="last")
    assignments.filter(
        late_days=0, late_penalty__gt=0, items__attempts__submissions__received_at__gt=F("due_at")
    ).update(penalty_stands=True)

    points = rows("exercises.Item").filter(pk=OuterRef("item")).values("points")
    rows("grading.Override").update(out_of=Subquery(points))

    # The first mark was made by the version whose boxes the student saw.
    first = rows("grading.Mark").filter(submission=OuterRef("pk")).order_by("id").values("version")
    current = rows("exercises.Attempt").filter(pk=OuterRef("attempt")).values("version")
    rows("grading.Submission").update(version=Coalesce(Subquery(first[:1]), Subquery(current)))

    # Nobody recorded who looked, so marks and solutions that are out are taken to have been seen.
    now, attempts = timezone.now(), rows("exercises.Attempt")
    for assignment in assignments.filter(feedback="after_close"):
        if now > assignment.due_at + timedelta(days=assignment.late_days):
            assignments.filter(pk=assignment.pk).update(marks_seen_at=now)
    for assignment in assignments.all():
        seen = _solutions_open(assignment, attempts.filter(item__assignment=assignment), now)
        for start in range(0, len(seen), _BATCH):
            attempts.filter(pk__in=seen[start : start + _BATCH]).update(solution_shown_at=now)


def _solutions_open(assignment: Any, attempts: Any, now: Any) -> list[Any]:
    extras = {
        student: rest
        for student, *rest in assignment.extensions.values_list(
            "enrolment__student", "days", "minutes", "tries"
        )
    }
    tried = Q(submissions__counts=True, submissions__is_try=True, submissions__status="graded")
    counted = attempts.annotate(
        used=Count("submissions", distinct=True, filter=tried),
        full=Count("submissions", filter=tried & Q(submissions__marks__score=1)),
        after=Count("submissions", filter=Q(submissions__counts=False)),
    ).values_list("pk", "student", "revealed_at", "used", "full", "after")
    found = []
    for pk, student, revealed_at, used, full, after in counted:
        days, minutes, tries = extras.get(student, (0, 0, 0))
        more = timedelta(days=assignment.late_days + days, minutes=minutes)
        closed = assignment.due_at is not None and now > assignment.due_at + more
        done = full or (assignment.tries and used >= assignment.tries + tries)
        if (
            revealed_at
            or after
            or (closed and assignment.solutions != "never")
            or (done and assignment.solutions == "when_done")
        ):
            found.append(pk)
    return found


class Migration(migrations.Migration):
    dependencies = [("grading", "0005_facts_and_changes")]

    operations = [migrations.RunPython(record)]

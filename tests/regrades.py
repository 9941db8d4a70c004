"""New versions of a problem, and running a regrade to its end."""

from dataclasses import replace

from exercises.authoring.publication import freeze
from exercises.models import Item
from grading.changes.regrades import start_regrade
from grading.submissions.regrade_batches import advance, next_regrade


def republish(item, formulas=(), **changes):
    """Publish the item's problem with other formulas or fields, and fetch the item afresh."""
    problem, formulas = item.version.problem, dict(formulas)
    steps = tuple(replace(s, formula=formulas.get(s.name, s.formula)) for s in problem.steps)
    freeze(item.version.template, replace(problem, **{"steps": steps} | changes), None)
    return Item.objects.get(pk=item.pk)


def start(item, by):
    return start_regrade(item, item.version.template.current_id, by)


def finish():
    while regrade := next_regrade():
        assert advance(regrade.pk, regrade.done)

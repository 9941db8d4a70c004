from dataclasses import replace

import pytest

from exercises import library as files
from exercises.authoring.drafts import has_unpublished_changes, read_draft, write_draft
from exercises.models import Template
from hydraulics.problems import Dimension, Given, Mistake, Node, Pump, Step
from hydraulics.text import Text
from tests.drafts import edit


@pytest.mark.parametrize("slug", files.slugs())
def test_a_built_in_problem_round_trips(db, slug):
    write_draft(Template(), files.load(slug))
    assert read_draft(Template.objects.get()) == files.load(slug)


def test_the_rare_fields_round_trip(template):
    words = Text("Words", "كلمات")
    problem = replace(
        read_draft(template),
        mistakes=(Mistake("m", words, (("z", "root(u,\n u = y, 0, 1)"), ("w", "1 +\n 2"))),),
        viscosity="1.3e-6",
        givens=(Given("x", words, values=(0.1 + 0.2, 1e-9)), Given("y", words, formula="2*x")),
        steps=(Step("z", words, "y", signed=True, floor="x", spread=3, absolute_tolerance=0),),
        nodes=(Node("J", demand="x", elevation="y", x=0, y=-1.5),),
        pumps=(Pump("P", "A", "J", "40", c="-x"),),
        dimensions=(Dimension("x", "A", "J", vertical=True),),
    )
    write_draft(template, problem)
    assert read_draft(Template.objects.get(pk=template.pk)) == problem


def test_an_edited_row_is_an_unpublished_change(template):
    assert not has_unpublished_changes(template)
    edit(template, "givens", high="8")
    assert has_unpublished_changes(template)

from dataclasses import replace

import pytest

from exercises.authoring.copies import copy_draft, new_draft
from exercises.authoring.drafts import write_draft
from exercises.authoring.pictures import GRACE, keep, stored_content, sweep
from exercises.models import Picture
from hydraulics.text import InputError
from tests.drafts import edit, publish_draft
from tests.pictures import PICTURED
from tests.problems import FLOW

NAME = str(PICTURED.picture)


@pytest.fixture
def survives(db, clock):
    def after_its_grace():
        clock(seconds=GRACE.total_seconds() + 1)
        sweep()
        return Picture.objects.filter(name=NAME).exists()

    return after_its_grace


def test_an_upload_that_no_draft_takes_waits_and_then_goes(survives):
    keep(PICTURED.picture)
    sweep()
    assert stored_content(NAME) == PICTURED.picture.content
    assert not survives()
    assert stored_content(NAME) is None


def test_it_goes_with_the_last_draft_that_shows_it(survives, instructor):
    draft = new_draft(PICTURED, instructor)
    copy = copy_draft(draft, instructor)
    draft.delete()
    assert survives()
    copy.delete()
    assert not survives()


def test_it_stays_while_an_undo_can_bring_it_back(survives, instructor):
    write_draft(new_draft(PICTURED, instructor), replace(FLOW, slug=PICTURED.slug))
    assert survives()


def test_a_published_picture_stays_for_ever(survives, instructor):
    draft = new_draft(PICTURED, instructor)
    publish_draft(draft)
    edit(draft, picture="")
    keep(PICTURED.picture)
    assert survives()


def test_nothing_is_published_without_its_picture(db, instructor):
    draft = new_draft(PICTURED, instructor)
    edit(draft, picture=f"{'0' * 64}-9x9")
    with pytest.raises(InputError, match="Upload it again"):
        publish_draft(draft)
    assert not draft.versions.exists()

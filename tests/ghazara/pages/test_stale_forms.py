"""A form that was drawn before a newer save."""

from datetime import datetime

import pytest
from django import forms
from django.http import QueryDict
from django.template import Context, Template

from ghazara.pages.stale_forms import FIELD, Basis

SAVED = {
    "title": "Pipes",
    "notes": "one\ntwo",
    "open": True,
    "kind": "b",
    "days": ["1", "2"],
    "due": datetime(2030, 3, 25, 9, 0),
}
UNTOUCHED = {
    "title": "Pipes",
    "notes": "one\r\ntwo",
    "open": "on",
    "kind": "b",
    "days": ["2", "1"],
    "due_0": "2030-03-25",
    "due_1": "09:00:00",
    "row1": "10",
}


class Sample(forms.Form):
    title = forms.CharField()
    notes = forms.CharField(widget=forms.Textarea)
    open = forms.BooleanField(required=False)
    kind = forms.ChoiceField(choices=[("a", "Homework"), ("b", "Exam")])
    days = forms.MultipleChoiceField(choices=[(n, n) for n in "123"])
    due = forms.SplitDateTimeField()

    def __init__(self, data=None, rows=("row1",), **saved):
        super().__init__(data, initial=SAVED | saved)
        self.fields |= {row: forms.IntegerField(initial=10) for row in rows}


def posted(token=None, **typed):
    data = QueryDict(mutable=True)
    for name, value in (UNTOUCHED | {FIELD: token or Basis(None, Sample()).token} | typed).items():
        if value is not None:
            data.setlist(name, value if isinstance(value, list) else [value])
    return data


def test_a_post_on_an_unchanged_record_is_fresh():
    basis = Basis(posted(title="Mine"), Sample())
    assert not basis.stale and basis.data["title"] == "Mine" and not basis.sentences()


@pytest.mark.parametrize(
    "newer",
    [
        {"notes": "three"},
        {"open": False},
        {"kind": "a"},
        {"days": ["3"]},
        {"due": datetime(2031, 1, 1, 8, 0)},
    ],
)
def test_a_stale_post_gets_the_newer_values_keeps_its_own_and_then_goes_through(newer):
    basis = Basis(posted(title="Mine"), Sample(**newer))
    assert basis.stale and not basis.clashes
    form = Sample(basis.data)
    assert form.is_valid()
    [(name, value)] = newer.items()
    kept = form.cleaned_data[name]
    assert (kept.replace(tzinfo=None) if name == "due" else kept) == value
    assert form.cleaned_data["title"] == "Mine"
    assert not Basis(basis.data, Sample(**newer)).stale


def test_a_field_that_both_changed_is_named_with_its_saved_value_as_text():
    basis = Basis(posted(title="Mine"), Sample(title="<b>Theirs"))
    assert basis.clashes == [("Title", "<b>Theirs")] and basis.data["title"] == "Mine"
    page = Template("{{ basis }}").render(Context({"basis": basis}))
    assert f'<input type="hidden" name="{FIELD}"' in page and "&lt;b&gt;Theirs" in page


def test_the_parts_of_one_field_are_never_mixed():
    basis = Basis(posted(due_0="2030-04-01"), Sample(due=datetime(2030, 3, 25, 17, 0)))
    assert basis.clashes == [("Due", "2030-03-25 17:00:00")]
    assert (basis.data["due_0"], basis.data["due_1"]) == ("2030-04-01", "09:00:00")


def test_the_same_change_on_both_sides_undoes_nothing():
    assert not Basis(posted(title="Same"), Sample(title="Same")).stale


def test_rows_that_came_and_went():
    basis = Basis(posted(), Sample(rows=["row2"]))
    assert basis.stale and not basis.lost and basis.data["row2"] == "10"
    assert Basis(posted(row1="5"), Sample(rows=[])).lost


def test_what_no_box_shows_can_make_a_page_stale():
    token = Basis(None, Sample(), beside=8.5).token
    assert not Basis(posted(token), Sample(), beside=8.5).stale
    assert Basis(posted(token), Sample(), beside=9.0).stale


def test_a_post_without_the_field_is_fresh():
    assert not Basis(posted(**{FIELD: None}), Sample(title="Theirs")).stale


def test_a_garbled_field_saves_nothing_and_loses_nothing():
    basis = Basis(posted("%%=\x00&&", title="Mine"), Sample())
    assert basis.stale and basis.data["title"] == "Mine"

"""The forms of a draft, which are checked together: a step's formula names a given's row."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from django import forms
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import HttpRequest

from exercises.authoring.drafts import SECTIONS, assemble, read_draft
from exercises.language import said
from exercises.models import Row, Template
from ghazara.pages.stale_forms import FIELD, fingerprint
from hydraulics.problems import Fault, Problem, faults
from hydraulics.text import Text

if TYPE_CHECKING:
    _Form = forms.ModelForm[Any]
    _FormSet = forms.BaseInlineFormSet[Any, Template, Any]
else:
    _Form, _FormSet = forms.ModelForm, forms.BaseInlineFormSet


class _FaithfulForm(_Form):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""

    def clean(self) -> dict[str, Any] | None:
        # A box that was left alone keeps its stored value, line breaks and all, so that saving an
        # untouched draft changes nothing.
        for name in self.cleaned_data.keys() & self.initial.keys():
            if isinstance(self.initial[name], str | list) and name not in self.changed_data:
                self.cleaned_data[name] = self.initial[name]
        return super().clean()


class RowForm(_FaithfulForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if "unit" in self.fields:
            self.fields["unit"].widget.attrs["list"] = "units"

    @property
    def label(self) -> str:
        """The words that stand for the row while it is folded."""
        return said(Text(self.initial.get("label_en", ""), self.initial.get("label_ar", "")))

    def place(self) -> tuple[float, float]:
        """Sorts the row. One that is given another's number takes that row's place."""
        new, old = self.cleaned_data.get("position"), self.initial.get("position") or float("inf")
        return (new, -abs(new - old) if new < old else new - old) if new else (float("inf"), 0)


class SectionFormSet(_FormSet):
    sections: dict[str, "SectionFormSet"]  # the whole draft's, which each joins as it is made
    whole = False  # the rows will be written anew, so it is no matter whether theirs are there
    shown: list[Row] | None = None  # in place of the stored rows

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.sections[str(self.prefix)] = self

    def get_queryset(self) -> Any:
        return super().get_queryset() if self.shown is None else self.shown

    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        if self.whole:
            form.fields["id"] = forms.CharField(required=False, widget=forms.HiddenInput)
        else:
            form.fields["id"].queryset = self.queryset

    def kept(self) -> list[RowForm]:
        """The rows that the draft will have, in their order."""
        self.is_valid()
        return sorted(
            (
                form
                for form in self.forms
                if (form.instance.pk or form.has_changed()) and not form.cleaned_data.get("DELETE")
            ),
            key=RowForm.place,
        )

    def save(self, commit: bool = True) -> list[Row]:
        rows = [form.instance for form in self.kept()]
        for position, row in enumerate(rows, start=1):
            row.position = position
        saved = super().save(commit)
        self.get_queryset().bulk_update(rows, ["position"])
        return saved


class DraftForm(_FaithfulForm):
    sections: Mapping[str, SectionFormSet]
    problem: Problem  # as typed
    savable = True

    def is_valid(self) -> bool:
        return super().is_valid() and self.savable

    def full_clean(self) -> None:
        super().full_clean()
        if not self.is_bound or not self.fields:
            return
        rows = {name: formset.kept() for name, formset in self.sections.items()}
        self.problem = problem = assemble(
            self.instance, {name: [form.instance for form in kept] for name, kept in rows.items()}
        )
        # Decided before adding any, so that one field can show several faults.
        placed = [(form, fault) for fault in faults(problem) if (form := self._home(fault, rows))]
        for form, fault in placed:
            form.add_error(fault.field if fault.field in form.fields else None, said(fault.message))

    def _home(self, fault: Fault, rows: Mapping[str, list[RowForm]]) -> _Form | None:
        """The form that shows a fault. None if it only warns, or echoes an error already shown."""
        if not fault.section and not fault.field:
            return None
        form = self if fault.index is None else rows[fault.section][fault.index]
        if fault.field in form.errors or NON_FIELD_ERRORS in form.errors:
            return None
        unread = any(form.has_error(name, "number") for name in form.errors)
        return None if unread and fault.field in ("low", "high", "step", "values") else form


def revision(template: Template) -> str:
    """Differs after any save that changed the draft, or that replaced its rows."""
    rows = [[row.pk for row in getattr(template, name).all()] for name in SECTIONS]
    return fingerprint((read_draft(template), template.listed, rows))


def is_stale(request: HttpRequest, locked: Template) -> bool:
    return request.POST.get(FIELD, "") not in ("", revision(locked))

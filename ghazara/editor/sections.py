"""The layout of each section of a draft. `more` holds the fields that most rows leave alone."""

from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from exercises import models
from ghazara.editor.forms import RowForm, SectionFormSet
from hydraulics.problems.checks.faults import MAX_ROWS

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

    _Inline = admin.StackedInline[Any, models.Template]
else:
    _Inline = admin.StackedInline

Lines = tuple[tuple[str, ...], ...]


class Section(_Inline):
    form = RowForm
    formset = SectionFormSet
    template = "admin/exercises/template/section.html"

    advice: "StrOrPromise"
    lines: Lines
    more: Lines = ()
    first_rows = 0  # open and empty, in a new problem

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        return 0 if obj and obj.pk else self.first_rows

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        tucked = [(_("More options"), {"fields": self.more})] if self.more else []
        return [(None, {"fields": self.lines}), *tucked]

    def get_max_num(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        return MAX_ROWS[self.formset_name()]

    def formset_name(self) -> str:
        return str(self.model._meta.get_field("template").remote_field.related_name)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return request.user.has_perm(f"exercises.{'change' if obj and obj.pk else 'add'}_template")

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return self.has_change_permission(request, obj)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return True  # the problem's own page has already asked


class Givens(Section):
    model = models.Given
    first_rows = 1
    advice = _("Give each one a range, a list of values or a formula. Numbers are in its unit.")
    lines = (
        ("position", "name", "unit", "symbol"),
        ("label_en", "label_ar"),
        ("low", "high", "step", "values", "formula"),
    )


class Steps(Section):
    model = models.Step
    first_rows = 1
    advice = _("The hand solution, in order. Formulas work in SI, whatever unit is shown.")
    lines = (
        ("position", "name", "unit", "symbol", "role"),
        ("label_en", "label_ar"),
        ("formula", "equals"),
    )
    more = (
        ("note_en", "note_ar"),
        ("floor", "spread", "relative_tolerance", "absolute_tolerance", "signed"),
    )


class Conditions(Section):
    model = models.Condition
    advice = _("Numbers that break a condition are never given to a student.")
    lines = (("position", "formula"),)


class Mistakes(Section):
    model = models.Mistake
    advice = _("A student whose answer matches a wrong method gets its feedback.")
    lines = (("position", "name"), ("formulas",), ("feedback_en", "feedback_ar"))
    more = (("when",),)


class Nodes(Section):
    model = models.Node
    advice = _("The system draws the figure and checks your steps. Its sizes are formulas, in SI.")
    lines = (("position", "name", "kind", "level"),)
    more = (("demand", "elevation"), ("x", "y"))


class Pipes(Section):
    model = models.Pipe
    advice = _("Flow counts as positive from the first node to the second.")
    lines = (
        ("position", "name", "start", "end"),
        ("length", "diameter", "law", "friction"),
        ("k_start", "k_end"),
    )


class Pumps(Section):
    model = models.Pump
    advice = _("A pump adds the head a + bQ + cQ².")
    lines = (("position", "name", "start", "end"), ("a", "b", "c"))


class Dimensions(Section):
    model = models.Dimension
    advice = _("Extra dimension lines in the figure, between two nodes.")
    lines = (("position", "name", "start", "end", "vertical"),)


class Tables(Section):
    model = models.Table
    advice = _("Tables in the worked solution, such as the rounds of an iteration.")
    lines = (("position", "step"), ("title_en", "title_ar"), ("cells",))


class Curves(Section):
    model = models.Curve
    advice = _("Curves in the worked solution. Those with the same axes share a plot.")
    lines = (("position", "x", "y"), ("label_en", "label_ar"), ("formula",))


INLINES = (Givens, Steps, Conditions, Mistakes, Nodes, Pipes, Pumps, Dimensions, Tables, Curves)

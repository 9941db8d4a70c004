"""The rows of a draft. Each model has the fields of its namesake in `problems.definition`."""

from django.db import models
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

from exercises.models.columns import (
    Formula,
    Name,
    Number,
    NumberList,
    Position,
    Prose,
    Replacements,
)
from exercises.models.template import Template

_NAME = pgettext_lazy("of a row", "name")
_START = pgettext_lazy("node", "from")
_END = pgettext_lazy("node", "to")
_NODE_HELP = _("The name of a node.")


class Row(models.Model):
    # Step's rows are `template.steps`, as a Problem's are `problem.steps`.
    template = models.ForeignKey(Template, models.CASCADE, related_name="%(class)ss")
    position = Position(
        _("order"), blank=True, help_text=_("Change it to move the row. Empty puts it last.")
    )

    class Meta:
        abstract = True
        ordering = ["position", "id"]
        default_permissions = ()  # whoever may edit the template may edit its rows


class NamedRow(Row):
    name = Name(_NAME)

    class Meta(Row.Meta):
        abstract = True

    def __str__(self) -> str:
        return self.name


class Quantity(NamedRow):
    name = Name(_NAME, help_text=_("As formulas write it: Latin letters and digits, such as D1."))
    label_en = Prose(_("label in English"))
    label_ar = Prose(_("label in Arabic"))
    unit = Name(_("unit"), blank=True, help_text=_("How it is shown, such as mm or m3/s."))
    symbol = Name(
        _("symbol"), blank=True, help_text=_("How it is printed, such as λ_1. Empty uses the name.")
    )

    class Meta(NamedRow.Meta):
        abstract = True


class Link(NamedRow):
    start = Name(_START, help_text=_NODE_HELP)
    end = Name(_END, help_text=_NODE_HELP)

    class Meta(NamedRow.Meta):
        abstract = True


class Given(Quantity):
    low = Number(_("lowest"), null=True, blank=True)
    high = Number(_("highest"), null=True, blank=True)
    step = Number(_("in steps of"), null=True, blank=True)
    values = NumberList(
        _("or one of"), default=list, blank=True, help_text=_("Values with spaces between them.")
    )
    formula = Formula(_("or a formula"), blank=True, help_text=_("Of other givens, in SI units."))

    class Meta(Quantity.Meta):
        verbose_name = _("given")
        verbose_name_plural = _("givens")


class Step(Quantity):
    formula = Formula(_("formula"), help_text=_("Of the givens and earlier steps, in SI units."))
    role = models.CharField(
        _("role"),
        max_length=20,
        default="working",
        choices=[
            ("working", pgettext_lazy("role of a step", "Working")),
            ("asked", pgettext_lazy("role of a step", "Asked")),
            ("drawn", pgettext_lazy("role of a step", "Drawn")),
        ],
        help_text=_("Asked and drawn steps carry the marks."),
    )
    note_en = Prose(_("explanation in English"), rows=2, blank=True)
    note_ar = Prose(_("explanation in Arabic"), rows=2, blank=True)
    equals = Formula(
        _("equals in the system"),
        blank=True,
        help_text=_("The solver’s quantity that this step must agree with."),
    )
    signed = models.BooleanField(_("may be zero or negative"), default=False)
    floor = Formula(
        _("least tolerance"), blank=True, help_text=_("A formula, for answers near zero.")
    )
    spread = Number(
        _("spread, per cent"),
        null=True,
        blank=True,
        help_text=_("For a value read from a chart or an approximate formula."),
    )
    relative_tolerance = Number(
        _("tolerance, per cent"),
        null=True,
        blank=True,
        help_text=_("Replaces the calculated tolerance."),
    )
    absolute_tolerance = Number(
        _("tolerance, in the unit"),
        null=True,
        blank=True,
        help_text=_("Replaces the calculated tolerance."),
    )

    class Meta(Quantity.Meta):
        verbose_name = _("step")
        verbose_name_plural = _("steps")


class Condition(Row):
    formula = Formula(_("condition"))

    class Meta(Row.Meta):
        verbose_name = _("condition")
        verbose_name_plural = _("conditions")

    def __str__(self) -> str:
        return self.formula


class Mistake(NamedRow):
    feedback_en = Prose(_("feedback in English"), rows=2)
    feedback_ar = Prose(_("feedback in Arabic"), rows=2)
    formulas = Replacements(
        _("wrong formulas"),
        default=list,
        help_text=_("One a line: a step’s name, then =, then the wrong formula."),
    )
    when = Formula(
        _("only when"), blank=True, help_text=_("A condition under which this is a mistake.")
    )

    class Meta(NamedRow.Meta):
        verbose_name = _("common mistake")
        verbose_name_plural = _("common mistakes")


class Node(NamedRow):
    kind = models.CharField(
        _("kind"),
        max_length=20,
        default="junction",
        choices=[("tank", _("Tank")), ("junction", _("Junction")), ("outlet", _("Free outlet"))],
    )
    level = Formula(
        pgettext_lazy("of water", "level"),
        blank=True,
        help_text=_("Of a tank’s surface, or an outlet’s axis."),
    )
    demand = Formula(_("flow drawn off"), blank=True, help_text=_("What leaves a junction."))
    elevation = Formula(
        _("level of the pipe’s axis"), blank=True, help_text=_("For pressures and grade lines.")
    )
    x = Number(_("place in the figure, rightwards"), null=True, blank=True)
    y = Number(_("place in the figure, upwards"), null=True, blank=True)

    class Meta(NamedRow.Meta):
        verbose_name = _("node")
        verbose_name_plural = _("tanks and junctions")


class Pipe(Link):
    length = Formula(_("length"))
    diameter = Formula(_("diameter"))
    friction = Formula(_("its value"))
    law = models.CharField(
        _("friction given as"),
        max_length=20,
        default="darcy",
        choices=[
            ("darcy", _("Darcy factor λ")),
            ("fanning", _("Fanning factor f")),
            ("roughness", _("Absolute roughness")),
            ("hazen_williams", _("Hazen-Williams C")),
        ],
    )
    k_start = Formula(
        _("local loss at the start"),
        blank=True,
        help_text=_("The coefficient k, on this pipe’s velocity."),
    )
    k_end = Formula(
        _("local loss at the end"),
        blank=True,
        help_text=_("The coefficient k. Leave out the velocity head of a free outlet."),
    )

    class Meta(Link.Meta):
        verbose_name = _("pipe")
        verbose_name_plural = _("pipes")


class Pump(Link):
    a = Formula(_("coefficient a"))
    b = Formula(_("coefficient b"), blank=True)
    c = Formula(_("coefficient c"), blank=True)

    class Meta(Link.Meta):
        verbose_name = _("pump")
        verbose_name_plural = _("pumps")


class Dimension(Link):
    name = Name(_("shows"), help_text=_("The name of a given or a step."))
    vertical = models.BooleanField(_("vertical"), default=False)

    class Meta(Link.Meta):
        verbose_name = _("dimension line")
        verbose_name_plural = _("dimension lines")


class Table(Row):
    step = Name(_("printed with the step"), help_text=_("The name of a step."))
    title_en = Prose(_("title in English"))
    title_ar = Prose(_("title in Arabic"))
    cells = Formula(
        _("cells"),
        rows=7,
        help_text=_(
            "A row on each line, with | between cells. The first row and column are headings; "
            "the rest are formulas, or Σ for the sum above."
        ),
    )

    class Meta(Row.Meta):
        verbose_name = _("table")
        verbose_name_plural = _("tables")

    def __str__(self) -> str:
        return self.step


class Curve(Row):
    label_en = Prose(_("label in English"))
    label_ar = Prose(_("label in Arabic"))
    x = Name(_("horizontal axis"), help_text=_("The name of a given or a step."))
    y = Name(_("vertical axis"), help_text=_("The name of a step."))
    formula = Formula(_("formula"))

    class Meta(Row.Meta):
        verbose_name = _("curve")
        verbose_name_plural = _("curves")

    def __str__(self) -> str:
        return self.y

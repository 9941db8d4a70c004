import uuid

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models

import exercises.models.columns
import exercises.models.template


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Template",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "slug",
                    models.SlugField(
                        help_text="Used in addresses, such as series-tanks. Fixed once published.",
                        max_length=100,
                        unique=True,
                        verbose_name="short name",
                    ),
                ),
                ("title_en", exercises.models.columns.Prose(verbose_name="title in English")),
                ("title_ar", exercises.models.columns.Prose(verbose_name="title in Arabic")),
                (
                    "statement_en",
                    exercises.models.columns.Prose(blank=True, verbose_name="statement in English"),
                ),
                (
                    "statement_ar",
                    exercises.models.columns.Prose(blank=True, verbose_name="statement in Arabic"),
                ),
                (
                    "topic",
                    models.CharField(
                        choices=exercises.models.template.topics,
                        default="series",
                        max_length=50,
                        verbose_name="topic",
                    ),
                ),
                (
                    "level",
                    models.PositiveSmallIntegerField(
                        choices=exercises.models.template.levels,
                        default=1,
                        verbose_name="difficulty",
                    ),
                ),
                (
                    "viscosity",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="A formula, for pipes with a roughness. Leave it empty for water.",
                        verbose_name="kinematic viscosity",
                    ),
                ),
                (
                    "owner",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="templates",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="author",
                    ),
                ),
            ],
            options={
                "verbose_name": "problem",
                "verbose_name_plural": "problems",
                "ordering": ["slug"],
                "permissions": [("publish_template", "Can publish problem")],
            },
        ),
        migrations.CreateModel(
            name="Step",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                (
                    "name",
                    exercises.models.columns.Name(
                        help_text="As formulas write it: Latin letters and digits, such as D1.",
                        verbose_name="name",
                    ),
                ),
                ("label_en", exercises.models.columns.Prose(verbose_name="label in English")),
                ("label_ar", exercises.models.columns.Prose(verbose_name="label in Arabic")),
                (
                    "unit",
                    exercises.models.columns.Name(
                        blank=True,
                        help_text="How it is shown, such as mm or m3/s.",
                        verbose_name="unit",
                    ),
                ),
                (
                    "symbol",
                    exercises.models.columns.Name(
                        blank=True,
                        help_text="How it is printed, such as λ_1. Empty uses the name.",
                        verbose_name="symbol",
                    ),
                ),
                (
                    "formula",
                    exercises.models.columns.Formula(
                        help_text="Of the givens and earlier steps, in SI units.",
                        verbose_name="formula",
                    ),
                ),
                (
                    "role",
                    models.CharField(
                        choices=[("working", "Working"), ("asked", "Asked"), ("drawn", "Drawn")],
                        default="working",
                        help_text="Asked and drawn steps carry the marks.",
                        max_length=20,
                        verbose_name="role",
                    ),
                ),
                (
                    "note_en",
                    exercises.models.columns.Prose(
                        blank=True, verbose_name="explanation in English"
                    ),
                ),
                (
                    "note_ar",
                    exercises.models.columns.Prose(
                        blank=True, verbose_name="explanation in Arabic"
                    ),
                ),
                (
                    "equals",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="The solver’s quantity that this step must agree with.",
                        verbose_name="equals in the system",
                    ),
                ),
                (
                    "signed",
                    models.BooleanField(default=False, verbose_name="may be zero or negative"),
                ),
                (
                    "floor",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="A formula, for answers near zero.",
                        verbose_name="least tolerance",
                    ),
                ),
                (
                    "spread",
                    exercises.models.columns.Number(
                        blank=True,
                        help_text="For a value read from a chart or an approximate formula.",
                        null=True,
                        verbose_name="spread, per cent",
                    ),
                ),
                (
                    "relative_tolerance",
                    exercises.models.columns.Number(
                        blank=True,
                        help_text="Replaces the calculated tolerance.",
                        null=True,
                        verbose_name="tolerance, per cent",
                    ),
                ),
                (
                    "absolute_tolerance",
                    exercises.models.columns.Number(
                        blank=True,
                        help_text="Replaces the calculated tolerance.",
                        null=True,
                        verbose_name="tolerance, in the unit",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "step",
                "verbose_name_plural": "steps",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Pump",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                ("name", exercises.models.columns.Name(verbose_name="name")),
                (
                    "start",
                    exercises.models.columns.Name(
                        help_text="The name of a node.", verbose_name="from"
                    ),
                ),
                (
                    "end",
                    exercises.models.columns.Name(
                        help_text="The name of a node.", verbose_name="to"
                    ),
                ),
                ("a", exercises.models.columns.Formula(verbose_name="coefficient a")),
                ("b", exercises.models.columns.Formula(blank=True, verbose_name="coefficient b")),
                ("c", exercises.models.columns.Formula(blank=True, verbose_name="coefficient c")),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "pump",
                "verbose_name_plural": "pumps",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Pipe",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                ("name", exercises.models.columns.Name(verbose_name="name")),
                (
                    "start",
                    exercises.models.columns.Name(
                        help_text="The name of a node.", verbose_name="from"
                    ),
                ),
                (
                    "end",
                    exercises.models.columns.Name(
                        help_text="The name of a node.", verbose_name="to"
                    ),
                ),
                ("length", exercises.models.columns.Formula(verbose_name="length")),
                ("diameter", exercises.models.columns.Formula(verbose_name="diameter")),
                ("friction", exercises.models.columns.Formula(verbose_name="its value")),
                (
                    "law",
                    models.CharField(
                        choices=[
                            ("darcy", "Darcy factor λ"),
                            ("fanning", "Fanning factor f"),
                            ("roughness", "Absolute roughness"),
                            ("hazen_williams", "Hazen-Williams C"),
                        ],
                        default="darcy",
                        max_length=20,
                        verbose_name="friction given as",
                    ),
                ),
                (
                    "k_start",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="The coefficient k, on this pipe’s velocity.",
                        verbose_name="local loss at the start",
                    ),
                ),
                (
                    "k_end",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="The coefficient k. Leave out the velocity head of a free outlet.",
                        verbose_name="local loss at the end",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "pipe",
                "verbose_name_plural": "pipes",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Node",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                ("name", exercises.models.columns.Name(verbose_name="name")),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("tank", "Tank"),
                            ("junction", "Junction"),
                            ("outlet", "Free outlet"),
                        ],
                        default="junction",
                        max_length=20,
                        verbose_name="kind",
                    ),
                ),
                (
                    "level",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="Of a tank’s surface, or an outlet’s axis.",
                        verbose_name="level",
                    ),
                ),
                (
                    "demand",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="What leaves a junction.",
                        verbose_name="flow drawn off",
                    ),
                ),
                (
                    "elevation",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="For pressures and grade lines.",
                        verbose_name="level of the pipe’s axis",
                    ),
                ),
                (
                    "x",
                    exercises.models.columns.Number(
                        blank=True, null=True, verbose_name="place in the figure, rightwards"
                    ),
                ),
                (
                    "y",
                    exercises.models.columns.Number(
                        blank=True, null=True, verbose_name="place in the figure, upwards"
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "node",
                "verbose_name_plural": "tanks and junctions",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Mistake",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                ("name", exercises.models.columns.Name(verbose_name="name")),
                ("feedback_en", exercises.models.columns.Prose(verbose_name="feedback in English")),
                ("feedback_ar", exercises.models.columns.Prose(verbose_name="feedback in Arabic")),
                (
                    "formulas",
                    exercises.models.columns.Replacements(
                        default=list,
                        help_text="One a line: a step’s name, then =, then the wrong formula.",
                        verbose_name="wrong formulas",
                    ),
                ),
                (
                    "when",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="A condition under which this is a mistake.",
                        verbose_name="only when",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "common mistake",
                "verbose_name_plural": "common mistakes",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Given",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                (
                    "name",
                    exercises.models.columns.Name(
                        help_text="As formulas write it: Latin letters and digits, such as D1.",
                        verbose_name="name",
                    ),
                ),
                ("label_en", exercises.models.columns.Prose(verbose_name="label in English")),
                ("label_ar", exercises.models.columns.Prose(verbose_name="label in Arabic")),
                (
                    "unit",
                    exercises.models.columns.Name(
                        blank=True,
                        help_text="How it is shown, such as mm or m3/s.",
                        verbose_name="unit",
                    ),
                ),
                (
                    "symbol",
                    exercises.models.columns.Name(
                        blank=True,
                        help_text="How it is printed, such as λ_1. Empty uses the name.",
                        verbose_name="symbol",
                    ),
                ),
                (
                    "low",
                    exercises.models.columns.Number(blank=True, null=True, verbose_name="lowest"),
                ),
                (
                    "high",
                    exercises.models.columns.Number(blank=True, null=True, verbose_name="highest"),
                ),
                (
                    "step",
                    exercises.models.columns.Number(
                        blank=True, null=True, verbose_name="in steps of"
                    ),
                ),
                (
                    "values",
                    exercises.models.columns.NumberList(
                        blank=True,
                        default=list,
                        help_text="Values with spaces between them.",
                        verbose_name="or one of",
                    ),
                ),
                (
                    "formula",
                    exercises.models.columns.Formula(
                        blank=True,
                        help_text="Of other givens, in SI units.",
                        verbose_name="or a formula",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "given",
                "verbose_name_plural": "givens",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Dimension",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                (
                    "start",
                    exercises.models.columns.Name(
                        help_text="The name of a node.", verbose_name="from"
                    ),
                ),
                (
                    "end",
                    exercises.models.columns.Name(
                        help_text="The name of a node.", verbose_name="to"
                    ),
                ),
                (
                    "name",
                    exercises.models.columns.Name(
                        help_text="The name of a given or a step.", verbose_name="shows"
                    ),
                ),
                ("vertical", models.BooleanField(default=False, verbose_name="vertical")),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "dimension line",
                "verbose_name_plural": "dimension lines",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Condition",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "position",
                    exercises.models.columns.Position(
                        blank=True,
                        help_text="Change it to move the row. Empty puts it last.",
                        verbose_name="order",
                    ),
                ),
                ("formula", exercises.models.columns.Formula(verbose_name="condition")),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="%(class)ss",
                        to="exercises.template",
                    ),
                ),
            ],
            options={
                "verbose_name": "condition",
                "verbose_name_plural": "conditions",
                "ordering": ["position", "id"],
                "abstract": False,
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Version",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("number", models.PositiveIntegerField(verbose_name="version number")),
                ("definition", models.JSONField()),
                ("from_library", models.BooleanField(default=False)),
                (
                    "published_at",
                    models.DateTimeField(
                        default=django.utils.timezone.now, verbose_name="published at"
                    ),
                ),
                (
                    "published_by",
                    models.ForeignKey(
                        blank=True,
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                        verbose_name="published by",
                    ),
                ),
                (
                    "template",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="versions",
                        to="exercises.template",
                        verbose_name="problem",
                    ),
                ),
            ],
            options={
                "verbose_name": "published version",
                "verbose_name_plural": "published versions",
                "default_permissions": ("view",),
                "base_manager_name": "objects",
            },
        ),
        migrations.AddField(
            model_name="template",
            name="current",
            field=models.OneToOneField(
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="exercises.version",
            ),
        ),
        migrations.CreateModel(
            name="Attempt",
            fields=[
                (
                    "id",
                    models.UUIDField(
                        default=uuid.uuid4, editable=False, primary_key=True, serialize=False
                    ),
                ),
                ("given", models.JSONField()),
                ("language", models.CharField(max_length=8)),
                ("started_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("revealed_at", models.DateTimeField(blank=True, null=True)),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="attempts",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "version",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="attempts",
                        to="exercises.version",
                    ),
                ),
            ],
            options={
                "verbose_name": "attempt",
                "verbose_name_plural": "attempts",
            },
        ),
        migrations.AddConstraint(
            model_name="version",
            constraint=models.UniqueConstraint(
                fields=("template", "number"), name="version_number_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="version",
            constraint=models.CheckConstraint(
                condition=models.Q(("number__gte", 1)), name="version_number_from_1"
            ),
        ),
        migrations.AddIndex(
            model_name="attempt",
            index=models.Index(fields=["student", "-started_at"], name="attempt_latest"),
        ),
        migrations.AddConstraint(
            model_name="attempt",
            constraint=models.CheckConstraint(
                condition=models.Q(("language__in", ("en", "ar"))), name="attempt_language_known"
            ),
        ),
    ]

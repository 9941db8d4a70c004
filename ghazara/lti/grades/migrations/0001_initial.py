import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    initial = True

    dependencies = [
        ("exercises", "0003_courses"),
        ("lti", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Column",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("line_item_url", models.TextField(blank=True)),
                ("revision", models.PositiveIntegerField(default=0)),
                ("changed_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("compared_at", models.DateTimeField(db_index=True, null=True)),
                (
                    "compare_at",
                    models.DateTimeField(db_index=True, default=django.utils.timezone.now),
                ),
                (
                    "assignment",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lti_column",
                        to="exercises.assignment",
                    ),
                ),
                (
                    "context",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="columns",
                        to="lti.context",
                    ),
                ),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Lane",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("failures", models.PositiveIntegerField(default=0)),
                (
                    "reason",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("unreachable", "The LMS cannot be reached."),
                            ("timeout", "The LMS did not answer in time."),
                            ("busy", "The LMS is busy or down for maintenance."),
                            (
                                "no_token",
                                "The LMS refused our credentials. Check the tool's registration.",
                            ),
                            ("forbidden", "The LMS does not let the tool write this grade."),
                            (
                                "no_service",
                                "Turn on the tool's grade service in the LMS, then open its link.",
                            ),
                            ("unopened", "Open the assignment once from its link in the LMS."),
                            ("missing", "The LMS cannot find the grade column or the student."),
                            (
                                "newer",
                                "The LMS holds a grade with a later time. Check both servers' clocks.",
                            ),
                            (
                                "rejected",
                                "The LMS rejected the grade. Is the student still in its course?",
                            ),
                            ("broken", "The LMS had an internal error."),
                            ("unreadable", "The LMS sent a reply that cannot be used."),
                            ("foreign", "The grade column's address is not on the registered LMS."),
                        ],
                        max_length=20,
                    ),
                ),
                ("status", models.PositiveSmallIntegerField(null=True)),
                ("holder", models.UUIDField(null=True)),
                ("free_at", models.DateTimeField(default=django.utils.timezone.now)),
                (
                    "platform",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="lane",
                        to="lti.platform",
                    ),
                ),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="Delivery",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("failures", models.PositiveIntegerField(default=0)),
                (
                    "reason",
                    models.CharField(
                        blank=True,
                        choices=[
                            ("unreachable", "The LMS cannot be reached."),
                            ("timeout", "The LMS did not answer in time."),
                            ("busy", "The LMS is busy or down for maintenance."),
                            (
                                "no_token",
                                "The LMS refused our credentials. Check the tool's registration.",
                            ),
                            ("forbidden", "The LMS does not let the tool write this grade."),
                            (
                                "no_service",
                                "Turn on the tool's grade service in the LMS, then open its link.",
                            ),
                            ("unopened", "Open the assignment once from its link in the LMS."),
                            ("missing", "The LMS cannot find the grade column or the student."),
                            (
                                "newer",
                                "The LMS holds a grade with a later time. Check both servers' clocks.",
                            ),
                            (
                                "rejected",
                                "The LMS rejected the grade. Is the student still in its course?",
                            ),
                            ("broken", "The LMS had an internal error."),
                            ("unreadable", "The LMS sent a reply that cannot be used."),
                            ("foreign", "The grade column's address is not on the registered LMS."),
                        ],
                        max_length=20,
                    ),
                ),
                ("status", models.PositiveSmallIntegerField(null=True)),
                ("sub", models.TextField(blank=True)),
                ("points", models.FloatField(null=True)),
                ("maximum", models.FloatField()),
                ("submitted_at", models.DateTimeField(null=True)),
                ("revision", models.PositiveIntegerField()),
                ("stamp", models.DateTimeField(null=True)),
                ("due_at", models.DateTimeField(db_index=True, null=True)),
                (
                    "column",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="deliveries",
                        to="lti_grades.column",
                    ),
                ),
                (
                    "student",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
            options={
                "default_permissions": (),
                "constraints": [
                    models.UniqueConstraint(fields=("column", "student"), name="owed_once")
                ],
            },
        ),
    ]

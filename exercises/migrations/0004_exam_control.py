import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0003_courses"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Booking",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("opens_at", models.DateTimeField()),
                ("due_at", models.DateTimeField()),
                ("replaced_start", models.DateTimeField(editable=False, null=True)),
            ],
            options={
                "default_permissions": (),
            },
        ),
        migrations.RemoveConstraint(
            model_name="assignment",
            name="closing_needs_a_due_time",
        ),
        migrations.RemoveConstraint(
            model_name="assignment",
            name="no_solution_before_marks",
        ),
        migrations.RemoveConstraint(
            model_name="attempt",
            name="one_attempt_per_item",
        ),
        migrations.AddField(
            model_name="assignment",
            name="access_code",
            field=models.CharField(blank=True, max_length=40, verbose_name="access code"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="counted_try",
            field=models.CharField(
                choices=[("best", "The best"), ("last", "The last")],
                default="best",
                max_length=10,
                verbose_name="The try that counts",
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="marks_at",
            field=models.DateTimeField(blank=True, null=True, verbose_name="date for the marks"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="marks_released",
            field=models.BooleanField(default=False, verbose_name="marks are released by hand"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="marks_seen_at",
            field=models.DateTimeField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="assignment",
            name="on_paper",
            field=models.BooleanField(default=False, verbose_name="sat on paper"),
        ),
        migrations.AddField(
            model_name="assignment",
            name="penalty_stands",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="assignment",
            name="pool",
            field=models.PositiveSmallIntegerField(
                blank=True, null=True, verbose_name="problems for each student"
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="solutions_at",
            field=models.DateTimeField(
                blank=True, null=True, verbose_name="date for the solutions"
            ),
        ),
        migrations.AddField(
            model_name="assignment",
            name="solutions_released",
            field=models.BooleanField(default=False, verbose_name="solutions are released by hand"),
        ),
        migrations.AddField(
            model_name="attempt",
            name="retired",
            field=models.CharField(
                blank=True,
                choices=[("solution", "Solution"), ("sitting", "Sitting")],
                default="",
                max_length=10,
            ),
        ),
        migrations.AddField(
            model_name="attempt",
            name="solution_shown_at",
            field=models.DateTimeField(blank=True, null=True),
        ),
        migrations.AddField(
            model_name="attempt",
            name="tries_before",
            field=models.PositiveIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="admitted",
            field=models.BooleanField(default=False, editable=False),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="joined_at",
            field=models.DateTimeField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="enrolment",
            name="time_factor",
            field=models.FloatField(default=1, verbose_name="time factor"),
        ),
        migrations.AddField(
            model_name="extension",
            name="replaced_start",
            field=models.DateTimeField(editable=False, null=True),
        ),
        migrations.AddField(
            model_name="sitting",
            name="resumed_until",
            field=models.DateTimeField(null=True),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="feedback",
            field=models.CharField(
                choices=[
                    ("at_once", "As soon as an answer is marked"),
                    ("after_close", "After the assignment closes"),
                    ("at_date", "At a later date"),
                    ("by_hand", "When an instructor releases them"),
                ],
                default="at_once",
                max_length=20,
                verbose_name="marks are shown",
            ),
        ),
        migrations.AlterField(
            model_name="assignment",
            name="solutions",
            field=models.CharField(
                choices=[
                    ("when_done", "When the student has finished or gives up"),
                    ("after_close", "After the assignment closes"),
                    ("at_date", "At a later date"),
                    ("by_hand", "When an instructor releases them"),
                    ("never", "Never"),
                ],
                default="when_done",
                max_length=20,
                verbose_name="solutions are shown",
            ),
        ),
        migrations.AddIndex(
            model_name="attempt",
            index=models.Index(fields=["item", "student"], name="attempts_on_item"),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("due_at__isnull", False),
                    models.Q(
                        ("feedback__in", ("after_close", "at_date")),
                        ("solutions__in", ("after_close", "at_date")),
                        _connector="OR",
                        _negated=True,
                    ),
                    _connector="OR",
                ),
                name="closing_needs_a_due_time",
                violation_error_message="To show anything after it closes, give it a due time.",
            ),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    ("feedback", "at_once"),
                    models.Q(("solutions", "when_done"), _negated=True),
                    _connector="OR",
                ),
                name="no_solution_before_marks",
                violation_error_message="Solutions cannot be shown before the marks are.",
            ),
        ),
        migrations.AddConstraint(
            model_name="assignment",
            constraint=models.CheckConstraint(
                condition=models.Q(
                    models.Q(("feedback", "at_date"), ("marks_at", None), _negated=True),
                    models.Q(("solutions", "at_date"), ("solutions_at", None), _negated=True),
                ),
                name="release_has_its_date",
                violation_error_message="To show anything at a later date, give that date.",
            ),
        ),
        migrations.AddConstraint(
            model_name="attempt",
            constraint=models.UniqueConstraint(
                condition=models.Q(("retired", "")),
                fields=("item", "student"),
                name="one_current_attempt",
            ),
        ),
        migrations.AddField(
            model_name="booking",
            name="assignment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="bookings",
                to="exercises.assignment",
            ),
        ),
        migrations.AddField(
            model_name="booking",
            name="enrolment",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE,
                related_name="bookings",
                to="exercises.enrolment",
            ),
        ),
        migrations.AddConstraint(
            model_name="booking",
            constraint=models.UniqueConstraint(
                fields=("assignment", "enrolment"), name="booked_once"
            ),
        ),
        migrations.AddConstraint(
            model_name="booking",
            constraint=models.CheckConstraint(
                condition=models.Q(("due_at__gt", models.F("opens_at"))),
                name="booking_opens_first",
                violation_error_message="An assignment must open before it is due.",
            ),
        ),
    ]

import django.db.models.deletion
import django.utils.timezone
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0004_exam_control"),
        ("grading", "0004_unfinished_markings"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="override",
            name="out_of",
            field=models.FloatField(null=True),
        ),
        migrations.AddField(
            model_name="submission",
            name="automatic",
            field=models.BooleanField(default=False, verbose_name="handed in when the time ended"),
        ),
        migrations.AddField(
            model_name="submission",
            name="grace",
            field=models.PositiveSmallIntegerField(default=0, editable=False),
        ),
        migrations.AddField(
            model_name="submission",
            name="version",
            field=models.ForeignKey(
                db_index=False,
                editable=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="exercises.version",
            ),
        ),
        migrations.CreateModel(
            name="Change",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                (
                    "kind",
                    models.CharField(
                        choices=[
                            ("set", "Assignment set"),
                            ("edit", "Assignment changed"),
                            ("delete", "Assignment deleted"),
                            ("extension", "Extension changed"),
                            ("booking", "Own sitting changed"),
                            ("restart", "Sitting restarted"),
                            ("admission", "Admitted to exams"),
                            ("extra_time", "Standing extra time changed"),
                            ("override", "Grade set by hand"),
                            ("regrade", "Regrade"),
                            ("zone", "Time zone changed"),
                            ("roster", "Roster imported"),
                            ("enrolment", "Enrolment changed"),
                            ("merge", "Accounts merged"),
                        ],
                        max_length=20,
                    ),
                ),
                ("author", models.CharField(max_length=300)),
                ("door", models.CharField(max_length=10)),
                ("made_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("edits", models.JSONField(default=list)),
                ("effects", models.JSONField(default=list)),
                (
                    "assignment",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="changes",
                        to="exercises.assignment",
                    ),
                ),
                (
                    "by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.SET_NULL,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
                (
                    "course",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="changes",
                        to="exercises.course",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
                "default_permissions": (),
            },
        ),
        migrations.CreateModel(
            name="SavedAnswers",
            fields=[
                (
                    "attempt",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="saved",
                        serialize=False,
                        to="exercises.attempt",
                    ),
                ),
                ("answers", models.JSONField()),
                ("saved_at", models.DateTimeField()),
                ("check_at", models.DateTimeField(db_index=True, null=True)),
                (
                    "version",
                    models.ForeignKey(
                        db_index=False,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="exercises.version",
                    ),
                ),
            ],
            options={
                "default_permissions": (),
            },
        ),
    ]

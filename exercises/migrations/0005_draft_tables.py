import django.db.models.deletion
import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("exercises", "0004_exam_control")]

    operations = [
        migrations.CreateModel(
            name="Draft",
            fields=[
                (
                    "template",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        serialize=False,
                        to="exercises.template",
                    ),
                ),
                ("document", models.JSONField()),
            ],
            options={"verbose_name": "draft", "default_permissions": ()},
        ),
        migrations.CreateModel(
            name="DraftAudit",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("definition", models.JSONField()),
                (
                    "status",
                    models.CharField(
                        choices=[
                            ("waiting", "Waiting"),
                            ("running", "Running"),
                            ("sound", "Sound"),
                            ("unsound", "Unsound"),
                            ("broken", "Broken"),
                        ],
                        default="waiting",
                        max_length=10,
                    ),
                ),
                ("starts", models.PositiveSmallIntegerField(default=0)),
                ("progress", models.FloatField(default=0)),
                ("heard_at", models.DateTimeField(default=django.utils.timezone.now)),
                ("report", models.JSONField(null=True)),
                (
                    "template",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="audit",
                        to="exercises.template",
                    ),
                ),
            ],
            options={"verbose_name": "audit", "default_permissions": ()},
        ),
        migrations.AddField(
            "template", "begun_on", models.UUIDField(editable=False, null=True, unique=True)
        ),
        migrations.AddField("template", "retired", models.BooleanField(default=False)),
        migrations.AddField(
            "template",
            "courses",
            models.ManyToManyField(blank=True, related_name="templates", to="exercises.course"),
        ),
    ]

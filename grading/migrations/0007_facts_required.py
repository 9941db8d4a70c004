import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("exercises", "0004_exam_control"),
        ("grading", "0006_recorded_facts"),
    ]

    operations = [
        migrations.AlterField(
            model_name="override",
            name="out_of",
            field=models.FloatField(),
        ),
        migrations.AlterField(
            model_name="submission",
            name="version",
            field=models.ForeignKey(
                db_index=False,
                editable=False,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to="exercises.version",
            ),
        ),
    ]

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("grading", "0003_regrades")]

    operations = [
        migrations.AddField(
            model_name="submission",
            name="unfinished",
            field=models.PositiveSmallIntegerField(default=0, editable=False),
        ),
    ]

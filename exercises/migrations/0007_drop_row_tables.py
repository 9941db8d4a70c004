from django.db import migrations, models

_ROWS = (
    "Condition",
    "Curve",
    "Dimension",
    "Given",
    "Mistake",
    "Node",
    "Pipe",
    "Pump",
    "Step",
    "Table",
)


class Migration(migrations.Migration):
    dependencies = [("exercises", "0006_rows_into_documents")]

    operations = [
        *(migrations.DeleteModel(name) for name in _ROWS),
        migrations.RemoveField("template", "statement_ar"),
        migrations.RemoveField("template", "statement_en"),
        migrations.RemoveField("template", "viscosity"),
        migrations.AlterField(
            "template",
            "listed",
            models.BooleanField(default=True, verbose_name="in the practice library"),
        ),
        migrations.AlterField(
            "template",
            "slug",
            models.SlugField(max_length=100, unique=True, verbose_name="short name"),
        ),
        migrations.AlterField("template", "title_ar", models.TextField(blank=True)),
        migrations.AlterField("template", "title_en", models.TextField(blank=True)),
    ]

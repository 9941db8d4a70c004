import django.utils.timezone
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("exercises", "0007_drop_row_tables")]

    operations = [
        migrations.CreateModel(
            name="Picture",
            fields=[
                ("name", models.CharField(max_length=80, primary_key=True, serialize=False)),
                ("content", models.BinaryField()),
                ("published", models.BooleanField(default=False)),
                ("wanted_at", models.DateTimeField(default=django.utils.timezone.now)),
            ],
            options={"default_permissions": ()},
        ),
    ]

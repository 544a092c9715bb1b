import uuid

from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("shop", "0001_initial")]

    # A default is worked out once for all the rows that exist, so each gets its own token before that must be unique.
    operations = [
        migrations.AddField("order", "token", models.UUIDField(null=True)),
        migrations.RunSQL("UPDATE shop_order SET token = lower(hex(randomblob(16)))", migrations.RunSQL.noop),
        migrations.AlterField("order", "token", models.UUIDField(default=uuid.uuid4, unique=True)),
    ]

"""The site as a WSGI application. Without Redis, the process that serves it also marks."""

import os

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from ghazara.celery import work_in_background
from ghazara.replies import WholeReplies

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ghazara.settings")
application = WholeReplies(get_wsgi_application())

from ghazara.database import adopt_shared_key  # noqa: E402  (it needs the models loaded)

adopt_shared_key()
if not settings.REDIS_URL:
    work_in_background()

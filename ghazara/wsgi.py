"""The site as a WSGI application. Without Redis, the process that serves it also marks."""

import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

from ghazara.celery import work_in_background
from ghazara.runtime.static_cache import WholeReplies

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ghazara.settings")
application = WholeReplies(get_wsgi_application())

from ghazara.runtime.database import adopt_shared_key  # noqa: E402  (it needs the models loaded)

adopt_shared_key()
# Now, and not in the first student's request. It registers the tasks too, and a worker dies if one
# is registered while it starts.
import_module(settings.ROOT_URLCONF)
if not settings.REDIS_URL:
    work_in_background()

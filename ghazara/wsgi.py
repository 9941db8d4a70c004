"""The site as a WSGI application. Without Redis, the process that serves it also marks."""

import os
from importlib import import_module

from django.conf import settings
from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "ghazara.settings")
site = get_wsgi_application()

# These need the models loaded.
from ghazara.runtime.background import work_in_background  # noqa: E402
from ghazara.runtime.database import adopt_shared_key  # noqa: E402
from ghazara.runtime.static_cache import WholeReplies  # noqa: E402

application = WholeReplies(site)
adopt_shared_key()
import_module(settings.ROOT_URLCONF)  # now, and not in the first student's request
if not settings.REDIS_URL:
    work_in_background()

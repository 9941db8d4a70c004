"""The site's settings, cut off from the developer's own data, database and broker."""

import atexit
import os
import shutil
import tempfile

for name in list(os.environ):
    if name.startswith(("GHAZARA_", "CELERY_")) or name in ("DATABASE_URL", "REDIS_URL"):
        del os.environ[name]
os.environ["GHAZARA_DATA"] = tempfile.mkdtemp(prefix="ghazara-tests-")
atexit.register(shutil.rmtree, os.environ["GHAZARA_DATA"], ignore_errors=True)

from ghazara.settings import *  # noqa: E402, F403

# Said outright, because pytest-django knows that only of Django's own SQLite backend.
DATABASES["default"]["TEST"] = {"NAME": ":memory:"}  # noqa: F405
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]

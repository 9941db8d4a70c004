"""What `ghazara init` makes, made once and then copied for each test that starts from it."""

import shutil
from contextlib import ExitStack
from functools import cached_property

from django.core.files import locks

from tests.processes import Installation
from tests.servers import copy_database, own_database


class Prepared(ExitStack):
    """The SQLite file is shared with the other workers. The PostgreSQL database is our own."""

    def __init__(self, folder):
        super().__init__()
        folder.mkdir(exist_ok=True)
        self.installation = Installation(folder)

    def copy_to(self, data, url):
        if url:
            copy_database(self._postgres, url)
        else:
            data.mkdir(mode=0o700, exist_ok=True)
            shutil.copy(self._sqlite, data)

    @cached_property
    def _sqlite(self):
        ready = self.installation.folder / "ready"
        with (self.installation.folder / "lock").open("ab") as lock:
            locks.lock(lock, locks.LOCK_EX)
            if not ready.exists():
                self._init()
                ready.touch()
        return self.installation.data / "ghazara.sqlite3"

    @cached_property
    def _postgres(self):
        url = self.enter_context(own_database())
        self._init(DATABASE_URL=url)
        return url

    def _init(self, **env):
        done = self.installation.run("init", **env)
        assert done.returncode == 0, done.stderr

"""What the settings take from the environment. A bad value is refused in one line."""

import os
import secrets
import sys
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from ghazara.runtime.carry_share import stated_share
from hydraulics.text import InputError

SQLITE_PATIENCE_SECONDS = 20  # for another writer to finish


def _variable(name: str) -> str:
    return os.environ.get(name, "").strip()


def _user_folder() -> Path:
    if sys.platform == "win32":
        base = _variable("LOCALAPPDATA") or "~/AppData/Local"
    elif sys.platform == "darwin":
        base = "~/Library/Application Support"
    else:
        base = _variable("XDG_DATA_HOME") or "~/.local/share"
    return Path(base, "ghazara")


def _unusable(folder: Path, error: OSError) -> ImproperlyConfigured:
    return ImproperlyConfigured(
        f"The data folder {folder} cannot be used ({error.strerror}). "
        "Set GHAZARA_DATA to a folder that you can write in."
    )


def data_folder() -> Path:
    """The folder for the secret key and the SQLite file, made if it is missing."""
    folder = Path(_variable("GHAZARA_DATA") or _user_folder()).expanduser().absolute()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise _unusable(folder, error) from error
    return folder


def stated_key() -> str:
    """The operator's own secret key, or "" to have one generated."""
    key = _variable("GHAZARA_SECRET_KEY")
    if 0 < len(key) < 50:
        raise ImproperlyConfigured("GHAZARA_SECRET_KEY must have at least 50 random characters.")
    return key


def secret_key(folder: Path) -> str:
    """The installation's key. Processes that start together all get the same one."""
    path = folder / "secret-key"
    try:
        if not path.exists():
            _create_key(path)
        key = path.read_text(encoding="utf-8", errors="replace").strip()
    except OSError as error:
        raise _unusable(folder, error) from error
    if not key:
        raise ImproperlyConfigured(f"{path} is empty. Delete it, and a new key is made.")
    return key


def _create_key(path: Path) -> None:
    descriptor, name = tempfile.mkstemp(dir=path.parent)  # readable by its owner alone
    draft = Path(name)
    try:
        with os.fdopen(descriptor, "w") as file:
            file.write(secrets.token_urlsafe(48))
            file.flush()
            os.fsync(descriptor)
        # Each call publishes the whole file or fails because another process was first.
        # Renaming would overwrite on POSIX, and not every Windows disk has links.
        (os.rename if sys.platform == "win32" else os.link)(draft, path)
    except FileExistsError:
        pass
    finally:
        draft.unlink(missing_ok=True)


def database(folder: Path) -> dict[str, Any]:
    """DATABASE_URL's database, or else a SQLite file in the data folder."""
    url = _variable("DATABASE_URL")
    sqlite = "django.db.backends.sqlite3"
    config: dict[str, Any] = {"ENGINE": sqlite, "NAME": str(folder / "ghazara.sqlite3")}
    if url:
        try:
            config = dict(dj_database_url.parse(url))
        except ValueError:
            config = {}
    if config.get("ENGINE") == sqlite and config["NAME"] != ":memory:":
        config["ENGINE"] = "ghazara.runtime.sqlite"
        options = {
            # A commit must outlast a power cut. Some builds sync the log only at checkpoints, and
            # without fullfsync (which covers checkpoints too) macOS stops at the drive's cache.
            "init_command": "PRAGMA fullfsync=ON; PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
            # A transaction that starts as a reader fails at once, without waiting, when it writes.
            "transaction_mode": "IMMEDIATE",
            "timeout": SQLITE_PATIENCE_SECONDS,
        }
    elif config.get("ENGINE") == "django.db.backends.postgresql" and config["NAME"]:
        # The threshold lets the server keep the plans of exercises.prepared's queries.
        options = {"connect_timeout": 5, "prepare_threshold": 1, **config.get("OPTIONS", {})}
    else:
        # The value is not repeated, because it may hold a password.
        raise ImproperlyConfigured(
            "DATABASE_URL must look like postgres://user:password@host:5432/database."
        )
    return {**config, "OPTIONS": options, "CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}


def redis_url() -> str:
    """The broker's address, or "" when the server marks in its own process."""
    url = _variable("REDIS_URL")
    if url and not _is_redis(url):
        raise ImproperlyConfigured("REDIS_URL must look like redis://host:6379/0.")
    return url


def _is_redis(url: str) -> bool:
    try:
        parts = urlsplit(url)
        number = int(parts.path.strip("/") or 0)
        return parts.scheme in ("redis", "rediss") and parts.port != 0 and number >= 0
    except ValueError:
        return False


def hosts() -> list[str]:
    """The names, beyond the loopback ones, by which the site is reached."""
    names = _variable("GHAZARA_HOSTS").replace(",", " ").split()
    if any("/" in name or ":" in name.rpartition("]")[2] for name in names):
        raise ImproperlyConfigured(
            "GHAZARA_HOSTS takes names with no scheme or port, such as pipes.example.edu,lab-pc."
        )
    return names


def https() -> bool:
    """Whether a proxy in front of the site serves it over HTTPS."""
    value = _variable("GHAZARA_HTTPS")
    if value not in ("", "0", "1"):
        raise ImproperlyConfigured("GHAZARA_HTTPS must be 0 or 1.")
    return value == "1"


def carry_share() -> float:
    try:
        return stated_share()
    except InputError as error:
        raise ImproperlyConfigured(str(error)) from None

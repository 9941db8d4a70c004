"""Backups that can be taken while serving, and restored into either kind of database."""

from ghazara.runtime.backups.archive import BadBackupError
from ghazara.runtime.backups.operations import back_up, restore, verify

__all__ = ["BadBackupError", "back_up", "restore", "verify"]

"""The problem editor, in Django's admin: writing, previewing and publishing."""

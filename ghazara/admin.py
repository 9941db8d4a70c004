"""Gives the problem editor its trial answers, which need the marker."""

from django.contrib import admin

from exercises.models import Template
from ghazara.editor import admin as _editor  # noqa: F401
from ghazara.editor.trial import TrialAdmin

admin.site.unregister(Template)
admin.site.register(Template, TrialAdmin)

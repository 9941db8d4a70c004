"""Gives the problem editor its trial answers, which need the marker."""

from django.contrib import admin

from exercises.models import Template
from ghazara.teach.trial.editor import TrialAdmin

admin.site.unregister(Template)
admin.site.register(Template, TrialAdmin)

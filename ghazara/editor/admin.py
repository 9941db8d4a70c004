"""The instructor's pages: Django's admin, for writing, previewing and publishing problems."""

from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from exercises.models import Template, Version
from ghazara.editor.draft import TemplateAdmin
from ghazara.editor.versions import VersionAdmin

admin.site.site_header = admin.site.site_title = _("Ghazara")
admin.site.index_title = _("Instructor’s desk")
admin.site.register(Template, TemplateAdmin)
admin.site.register(Version, VersionAdmin)

from django.contrib import admin

from exercises.models import Template, Version
from ghazara.editor.draft import TemplateAdmin
from ghazara.editor.versions import VersionAdmin

admin.site.register(Template, TemplateAdmin)
admin.site.register(Version, VersionAdmin)

from django.contrib import admin

from exercises.models import Template, Topic, Version
from ghazara.editor.pages import TemplateAdmin
from ghazara.editor.topics import TopicAdmin
from ghazara.editor.versions import VersionAdmin

admin.site.register(Template, TemplateAdmin)
admin.site.register(Version, VersionAdmin)
admin.site.register(Topic, TopicAdmin)

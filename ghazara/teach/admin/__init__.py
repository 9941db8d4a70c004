"""Courses and accounts in Django's admin."""

from django.contrib import admin
from django.contrib.auth.models import Group, User
from django.utils.translation import gettext_lazy as _

from exercises.models import Course
from ghazara.teach.admin.accounts import AccountAdmin, RoleAdmin
from ghazara.teach.admin.courses import CourseAdmin

admin.site.site_header = admin.site.site_title = _("Ghazara")
admin.site.index_title = _("Instructor’s desk")
admin.site.register(Course, CourseAdmin)
admin.site.unregister([Group, User])
admin.site.register(Group, RoleAdmin)
admin.site.register(User, AccountAdmin)

"""What this door adds to Django's admin."""

from django.contrib import admin
from django.contrib.auth.models import Group, User

from exercises.models import Course
from ghazara.teach.admin.accounts import AccountAdmin, RoleAdmin
from ghazara.teach.admin.courses import CourseAdmin

admin.site.register(Course, CourseAdmin)
admin.site.unregister([Group, User])
admin.site.register(Group, RoleAdmin)
admin.site.register(User, AccountAdmin)

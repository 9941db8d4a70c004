"""What this door adds to Django's admin."""

from django.contrib import admin
from django.contrib.auth.models import User

from exercises.models import Course
from ghazara.teach.admin.accounts import AccountAdmin
from ghazara.teach.admin.courses import CourseAdmin

admin.site.register(Course, CourseAdmin)
admin.site.unregister(User)
admin.site.register(User, AccountAdmin)

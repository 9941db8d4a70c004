"""Submissions as typed, for superusers to read. Nobody edits or deletes them."""

from typing import TYPE_CHECKING

from django.contrib import admin
from django.db.models import Model, QuerySet
from django.http import HttpRequest
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from grading.models import Submission

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Submission]
else:
    _Admin = admin.ModelAdmin


@admin.register(Submission)
class SubmissionAdmin(_Admin):
    list_display = ("received_at", "student", "problem", "status", "score", "counts")
    list_filter = ("status", "counts")
    list_select_related = ("attempt__student", "attempt__version__template")
    search_fields = ("attempt__student__username", "attempt__version__template__slug")
    ordering = ("-received_at",)
    fields = (*list_display, "typed", "id")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Submission]:
        return super().get_queryset(request).prefetch_related("marks")

    def has_view_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return request.user.is_superuser

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Model | None = None) -> bool:
        return False

    @admin.display(description=_("student"), ordering="attempt__student__username")
    def student(self, submission: Submission) -> str:
        return submission.attempt.student.get_username()

    @admin.display(description=_("problem"), ordering="attempt__version__template__slug")
    def problem(self, submission: Submission) -> str:
        return submission.attempt.version.template.slug

    @admin.display(description=_("score"))
    def score(self, submission: Submission) -> str:
        marks = list(submission.marks.all())
        return str(marks[-1]) if marks else "-"

    @admin.display(description=_("answers as typed"))
    def typed(self, submission: Submission) -> str:
        return format_html_join(
            "", '<div dir="ltr"><bdi>{}</bdi> = <bdi>{}</bdi></div>', submission.answers.items()
        )

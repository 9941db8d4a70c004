"""The pages around a draft: its copies, its files, and going back to a built-in original."""

from functools import partial
from typing import Any, cast

from django.contrib import messages
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path
from django.utils.decorators import method_decorator
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from exercises.authoring.builtin import differences, is_shipped, restore
from exercises.authoring.copies import copy_draft, export_draft, new_draft
from exercises.authoring.drafts import lock, read_draft
from exercises.courses.roles import owns
from exercises.language import active_language, said
from exercises.models import Template
from ghazara.editor import audit_task, picture
from ghazara.editor.draft import DraftPage
from ghazara.editor.saving import may_publish, publish_audited
from ghazara.editor.transfer import ImportForm, MoodleForm, open_new
from ghazara.guards.repeats import once_only
from ghazara.pages.stale_forms import FIELD, fingerprint
from hydraulics.problems import Problem
from hydraulics.text import InputError, isolate


class TemplateAdmin(DraftPage):
    def has_delete_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        if obj and (obj.current_id or not owns(request.user, obj)):
            return False
        return super().has_delete_permission(request, obj)

    def get_urls(self) -> list[URLPattern]:
        guarded = self.admin_site.admin_view
        pages = ("preview", "audit", "publish", "copy", "export", "moodle", "restore")
        return [
            path("import/", guarded(self.import_file), name="exercises_template_import"),
            path("picture/", guarded(picture.upload), name="exercises_template_picture"),
            *(
                path(f"<int:pk>/{p}/", guarded(getattr(self, p)), name=f"exercises_template_{p}")
                for p in pages
            ),
            *super().get_urls(),
        ]

    def _page(self, request: HttpRequest, name: str, context: dict[str, Any]) -> HttpResponse:
        shared = {**self.admin_site.each_context(request), "opts": self.opts}
        return TemplateResponse(request, name, shared | context)

    @method_decorator(require_safe)
    def preview(self, request: HttpRequest, pk: int) -> HttpResponse:
        """For bookmarks from the first release. The preview stands beside the draft."""
        return redirect("admin:exercises_template_change", self.reached(request, pk).pk)

    @method_decorator(require_POST)
    def publish(self, request: HttpRequest, pk: int) -> HttpResponse:
        """For scripts written against the first release: it audits while the caller waits."""
        template, user = self.reached(request, pk), cast("User", request.user)
        if not may_publish(user, template):
            raise PermissionDenied
        with transaction.atomic():
            locked = lock(template)
            audit = audit_task.audit_of(locked, read_draft(locked))
        audit_task.run_or_send(audit.pk)
        try:
            with transaction.atomic():
                messages.success(request, publish_audited(user, lock(template), audit.pk))
        except InputError as error:
            messages.error(request, said(error.text))
        return redirect("admin:exercises_template_change", template.pk)

    @method_decorator(require_POST)
    def copy(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        return open_new(request, copy_draft(self.reached(request, pk), cast("User", request.user)))

    @method_decorator(require_safe)
    def export(self, request: HttpRequest, pk: int) -> HttpResponse:
        template = self.reached(request, pk)
        try:
            content = export_draft(template)
        except InputError as error:
            refusal = _("Mend the draft before you export it. %(reason)s")
            messages.error(request, refusal % {"reason": said(error.text)})
            return redirect("admin:exercises_template_change", template.pk)
        saved_as = content_disposition_header(True, f"{template.slug}.yaml")
        return HttpResponse(
            content, "application/yaml; charset=utf-8", headers={"Content-Disposition": saved_as}
        )

    @method_decorator(require_safe)
    def moodle(self, request: HttpRequest, pk: int) -> HttpResponse:
        template = self.reached(request, pk)
        form = MoodleForm(request.GET or None, initial={"language": active_language()})
        if template.current and (file := form.download(template.current.problem)):
            return file
        title = _("Export “%(problem)s” to Moodle") % {"problem": isolate(template)}
        context = {"title": title, "original": template, "form": form}
        return self._page(request, "admin/exercises/template/moodle.html", context)

    def import_file(self, request: HttpRequest) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
        if not form.is_valid():
            context = {"title": _("Import a problem file"), "form": form}
            return self._page(request, "admin/exercises/template/import.html", context)
        return once_only(request, partial(self._import, request, form.cleaned_data["file"]))

    def _import(self, request: HttpRequest, problem: Problem) -> HttpResponse:
        draft = new_draft(problem, cast("User", request.user))
        if draft.slug != problem.slug:
            taken = _("The short name “%(old)s” is taken, so this draft is called “%(new)s”.")
            names = {"old": isolate(problem.slug), "new": isolate(draft.slug)}
            messages.warning(request, taken % names)
        return open_new(request, draft)

    @method_decorator(require_http_methods(["GET", "HEAD", "POST"]))
    def restore(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not request.user.is_superuser:
            raise PermissionDenied
        template = self.reached(request, pk)
        if not is_shipped(template):
            raise Http404
        if request.method == "POST":
            return self._restore(request, template)
        context = {
            "title": _("Restore “%(problem)s”") % {"problem": isolate(template)},
            "original": template,
            "differences": differences(template),
            "drawn_from": _revision(template),
        }
        return self._page(request, "admin/exercises/template/restore.html", context)

    @transaction.atomic
    def _restore(self, request: HttpRequest, template: Template) -> HttpResponse:
        locked = lock(template)
        if differences(locked):
            if request.POST.get(FIELD, "") not in ("", _revision(locked)):
                changed = _("Nothing was restored, because the draft has just been changed.")
                messages.warning(request, changed)
                return redirect("admin:exercises_template_restore", template.pk)
            number = {"number": restore(locked, cast("User", request.user)).number}
            self.log_change(request, locked, _("Restored as version %(number)s") % number)
        messages.success(request, _("The problem is as it came with Ghazara."))
        return redirect("admin:exercises_template_change", template.pk)


def _revision(template: Template) -> str:
    return fingerprint(read_draft(template))

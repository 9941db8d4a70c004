"""The pages beside a draft's form: its preview, audit and publishing, its copies and its files."""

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
from exercises.authoring.drafts import has_unpublished_changes, read_draft
from exercises.authoring.publication import UnpublishableError, lock, publish
from exercises.courses.roles import may_change
from exercises.language import active_language, said
from exercises.models import Template
from ghazara.editor.audit import report
from ghazara.editor.forms import is_stale, revision
from ghazara.editor.preview import describe, preview, trial
from ghazara.editor.problem_list import TemplateListing
from ghazara.editor.transfer import ImportForm, MoodleForm
from hydraulics.problems import faults
from hydraulics.text import InputError, isolate


class TemplatePages(TemplateListing):
    def has_publish_permission(self, request: HttpRequest, template: Template) -> bool:
        user = request.user
        return user.has_perm("exercises.publish_template") and may_change(user, template)

    def get_urls(self) -> list[URLPattern]:
        guarded = self.admin_site.admin_view
        pages = ("preview", "audit", "publish", "copy", "export", "moodle", "restore")
        return [
            path("import/", guarded(self.import_file), name="exercises_template_import"),
            *(
                path(f"<int:pk>/{p}/", guarded(getattr(self, p)), name=f"exercises_template_{p}")
                for p in pages
            ),
            *super().get_urls(),
        ]

    def _page(self, request: HttpRequest, name: str, context: dict[str, Any]) -> HttpResponse:
        shared = {**self.admin_site.each_context(request), "opts": self.opts}
        if template := context.get("original"):
            shared["state"] = self.state(template)
        return TemplateResponse(request, name, shared | context)

    def _reached(self, request: HttpRequest, pk: int) -> Template:
        if not self.has_view_or_change_permission(request):
            raise PermissionDenied
        if template := self.get_object(request, str(pk)):
            return template
        raise Http404

    @method_decorator(require_safe)
    def preview(self, request: HttpRequest, pk: int) -> HttpResponse:
        template = self._reached(request, pk)
        problem = read_draft(template)
        reasons = [describe(fault) for fault in faults(problem)]
        context: dict[str, Any] = {"reasons": reasons} if reasons else preview(problem, request.GET)
        if "variant" in context:
            context |= trial(context["variant"], request.GET)
        context |= {
            "title": _("Preview of “%(problem)s”") % {"problem": template},
            "original": template,
        }
        return self._page(request, "admin/exercises/template/preview.html", context)

    @method_decorator(require_safe)
    def audit(self, request: HttpRequest, pk: int) -> HttpResponse:
        template = self._reached(request, pk)
        problem = read_draft(template)
        reasons = [describe(fault) for fault in faults(problem)]
        context: dict[str, Any] = {"reasons": reasons} if reasons else report(problem)
        ready = not context["reasons"] and has_unpublished_changes(template)
        context |= {
            "title": _("Audit of “%(problem)s”") % {"problem": template},
            "original": template,
            "can_publish": ready and self.has_publish_permission(request, template),
            "drawn_from": revision(template),
        }
        return self._page(request, "admin/exercises/template/audit.html", context)

    @method_decorator(require_POST)
    def copy(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        draft = copy_draft(self._reached(request, pk), cast("User", request.user))
        return self._open_new(request, draft)

    @method_decorator(require_safe)
    def export(self, request: HttpRequest, pk: int) -> HttpResponse:
        template = self._reached(request, pk)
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
        template = self._reached(request, pk)
        form = MoodleForm(request.GET or None, initial={"language": active_language()})
        if template.current and (file := form.download(template.current.problem)):
            return file
        title = _("Export “%(problem)s” to Moodle") % {"problem": template}
        context = {"title": title, "original": template, "form": form}
        return self._page(request, "admin/exercises/template/moodle.html", context)

    def import_file(self, request: HttpRequest) -> HttpResponse:
        if not self.has_add_permission(request):
            raise PermissionDenied
        form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
        if not form.is_valid():
            context = {"title": _("Import a problem file"), "form": form}
            return self._page(request, "admin/exercises/template/import.html", context)
        problem = form.cleaned_data["file"]
        draft = new_draft(problem, cast("User", request.user))
        if draft.slug != problem.slug:
            taken = _("The short name “%(old)s” is taken, so this draft is called “%(new)s”.")
            names = {"old": isolate(problem.slug), "new": isolate(draft.slug)}
            messages.warning(request, taken % names)
        return self._open_new(request, draft)

    def _open_new(self, request: HttpRequest, draft: Template) -> HttpResponse:
        self.log_addition(request, draft, [{"added": {}}])
        done = _("This is your own new draft. Students will not see it until you publish it.")
        messages.success(request, done)
        return redirect("admin:exercises_template_change", draft.pk)

    @method_decorator(require_POST)
    def publish(self, request: HttpRequest, pk: int) -> HttpResponse:
        template = self._reached(request, pk)
        if not self.has_publish_permission(request, template):
            raise PermissionDenied
        return self._publish(request, template)

    @transaction.atomic
    def _publish(self, request: HttpRequest, template: Template) -> HttpResponse:
        locked = lock(template)
        if is_stale(request, locked):
            changed = _(
                "Nothing was published, because the draft changed after that audit. "
                "This is the audit of the draft as it is now."
            )
            messages.warning(request, changed)
            return redirect("admin:exercises_template_audit", template.pk)
        before = locked.current
        try:
            version = publish(template, cast("User", request.user))
        except UnpublishableError:
            messages.error(request, _("The problem was not published, for the reasons below."))
            return redirect("admin:exercises_template_audit", template.pk)
        number = {"number": version.number}
        if version == before:
            messages.info(request, _("Nothing has changed since version %(number)s.") % number)
        else:
            self.log_change(request, template, _("Published as version %(number)s") % number)
            done = _("Version %(number)s is published. New attempts will use it.")
            messages.success(request, done % number)
        return redirect("admin:exercises_template_change", template.pk)

    @method_decorator(require_http_methods(["GET", "HEAD", "POST"]))
    def restore(self, request: HttpRequest, pk: int) -> HttpResponse:
        if not request.user.is_superuser:
            raise PermissionDenied
        template = self._reached(request, pk)
        if not is_shipped(template):
            raise Http404
        if request.method == "POST":
            return self._restore(request, template)
        context = {
            "title": _("Restore “%(problem)s”") % {"problem": template},
            "original": template,
            "differences": differences(template),
            "drawn_from": revision(template),
        }
        return self._page(request, "admin/exercises/template/restore.html", context)

    @transaction.atomic
    def _restore(self, request: HttpRequest, template: Template) -> HttpResponse:
        locked = lock(template)
        if differences(locked):
            if is_stale(request, locked):
                changed = _("Nothing was restored, because the draft has just been changed.")
                messages.warning(request, changed)
                return redirect("admin:exercises_template_restore", template.pk)
            number = {"number": restore(locked, cast("User", request.user)).number}
            self.log_change(request, locked, _("Restored as version %(number)s") % number)
        messages.success(request, _("The problem is as it came with Ghazara."))
        return redirect("admin:exercises_template_change", template.pk)

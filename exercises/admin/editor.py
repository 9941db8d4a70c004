"""The pages on which a problem is written, previewed and published."""

from typing import TYPE_CHECKING, Any, cast

from django.contrib import admin, messages
from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.template.response import TemplateResponse
from django.urls import URLPattern, path, reverse
from django.utils.decorators import method_decorator
from django.utils.html import format_html
from django.utils.http import content_disposition_header
from django.utils.translation import get_language, gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST, require_safe

from exercises.admin.forms import DraftForm
from exercises.admin.guide import guide
from exercises.admin.moodle import MoodleForm
from exercises.admin.preview import describe, preview
from exercises.admin.report import report
from exercises.admin.sections import INLINES
from exercises.admin.transfer import ImportForm
from exercises.copying import copy_draft, export_draft, new_draft
from exercises.drafts import SECTIONS, has_unpublished_changes, read_draft
from exercises.language import said
from exercises.models import Template
from exercises.publishing import UnpublishableError, lock, publish
from exercises.roles import templates_of
from hydraulics.problems import Problem, faults
from hydraulics.text import InputError, isolate

__all__ = ["TemplateAdmin"]

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Template]
else:
    _Admin = admin.ModelAdmin


def _sections(request: HttpRequest) -> dict[str, Any]:
    """The formsets of this request. The admin itself is shared by all requests."""
    return cast("dict[str, Any]", vars(request).setdefault("draft_sections", {}))


class TemplateAdmin(_Admin):
    form = DraftForm
    inlines = INLINES
    fieldsets = (
        (
            None,
            {
                "fields": (
                    ("title_en", "title_ar"),
                    ("slug", "topic", "level", "listed"),
                    ("statement_en", "statement_ar"),
                )
            },
        ),
        (_("More options"), {"fields": ("viscosity",)}),
    )
    list_display = (
        "title",
        "state",
        "preview_link",
        "copy_button",
        "short_name",
        "topic",
        "author",
    )
    list_filter = ("topic", "level")
    search_fields = ("slug", "title_en", "title_ar")
    actions = None
    preview_template = "admin/exercises/template/preview.html"

    # Reach

    def get_queryset(self, request: HttpRequest) -> QuerySet[Template]:
        templates = templates_of(request.user)
        return templates.select_related("owner", "current").prefetch_related(*SECTIONS)

    def has_publish_permission(self, request: HttpRequest) -> bool:
        return request.user.has_perm("exercises.publish_template")

    def has_delete_permission(self, request: HttpRequest, obj: Template | None = None) -> bool:
        return not (obj and obj.current_id) and super().has_delete_permission(request, obj)

    def get_readonly_fields(self, request: HttpRequest, obj: Template | None = None) -> list[str]:
        return ["slug"] if obj and obj.current_id else []

    def get_prepopulated_fields(self, request: HttpRequest, obj: Template | None = None) -> Any:
        return {} if obj else {"slug": ("title_en",)}

    # The list

    @admin.display(description=_("problem"))
    def title(self, template: Template) -> str:
        return str(template)

    @admin.display(description=_("short name"), ordering="slug")
    def short_name(self, template: Template) -> str:
        return format_html('<bdi dir="ltr">{}</bdi>', template.slug)

    @admin.display(description=_("author"), ordering="owner")
    def author(self, template: Template) -> str:
        return str(template.owner or _("Built in"))

    @admin.display(description=_("state"))
    def state(self, template: Template) -> str:
        if template.current is None:
            kind, words = "draft", gettext("Not published")
        elif has_unpublished_changes(template):
            kind, words = "changed", gettext("Changed since version %(number)s")
        else:
            kind, words = "published", gettext("Published as version %(number)s")
        if template.current:
            words %= {"number": template.current.number}
        return format_html('<span class="state state-{}">{}</span>', kind, words)

    @admin.display(description=_("Preview"))
    def preview_link(self, template: Template) -> str:
        url = reverse("admin:exercises_template_preview", args=[template.pk])
        return format_html('<a href="{}">{}</a>', url, _("Preview"))

    @admin.display(description=pgettext_lazy("a problem", "Copy"))
    def copy_button(self, template: Template) -> str:
        return format_html(
            '<button class="as-link" form="copy" formaction="{}">{}</button>',
            reverse("admin:exercises_template_copy", args=[template.pk]),
            pgettext_lazy("a problem", "Copy"),
        )

    # The form

    def get_form(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, *args, **kwargs)  # a new class each time
        form.sections = _sections(request)
        return form

    def _create_formsets(self, request: HttpRequest, obj: Template, change: bool) -> Any:
        # The admin has no public hook between making the formsets and validating the form.
        formsets, inlines = super()._create_formsets(request, obj, change)  # type: ignore[misc]
        _sections(request).update({formset.prefix: formset for formset in formsets})
        return formsets, inlines

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> HttpResponse:
        context["guide"] = guide()
        if original := context["original"]:
            # After a failed save, `original` holds what was typed.
            saved = self.get_queryset(request).get(pk=original.pk)
            context |= {"state": self.state(saved), "title": str(saved), "subtitle": None}
        return super().render_change_form(request, context, *args, **kwargs)

    def save_model(self, request: HttpRequest, obj: Template, form: Any, change: bool) -> None:
        if change:
            obj.current = lock(obj).current  # someone may have published since it was read
        else:
            obj.owner = cast("User", request.user)
        obj.save()

    def response_add(
        self, request: HttpRequest, obj: Template, post_url_continue: str | None = None
    ) -> HttpResponse:
        response = self._after_saving(request, obj)
        return response or super().response_add(request, obj, post_url_continue)

    def response_change(self, request: HttpRequest, obj: Template) -> HttpResponse:
        return self._after_saving(request, obj) or super().response_change(request, obj)

    def _after_saving(self, request: HttpRequest, template: Template) -> HttpResponse | None:
        for page in ("preview", "audit"):
            if f"_{page}" in request.POST:
                messages.success(request, _("The draft is saved."))
                return redirect(f"admin:exercises_template_{page}", template.pk)
        for fault in faults(read_draft(lock(template))):
            warning = _("Not ready to publish. %(reason)s") % {"reason": describe(fault)}
            messages.warning(request, warning)
        return None

    # The pages beside the form

    def get_urls(self) -> list[URLPattern]:
        guarded = self.admin_site.admin_view
        pages = ("preview", "audit", "publish", "copy", "export", "moodle")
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
        context = {
            **({"reasons": reasons} if reasons else self.preview_context(problem, request.GET)),
            "title": _("Preview of “%(problem)s”") % {"problem": template},
            "original": template,
        }
        return self._page(request, self.preview_template, context)

    def preview_context(self, problem: Problem, query: QueryDict) -> dict[str, Any]:
        """What `preview_template` shows of a problem with no faults."""
        return preview(problem, query)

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
            "can_publish": ready and self.has_publish_permission(request),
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
        form = MoodleForm(request.GET or None, initial={"language": get_language()})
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
        if not self.has_publish_permission(request):
            raise PermissionDenied
        return self._publish(request, self._reached(request, pk))

    @transaction.atomic
    def _publish(self, request: HttpRequest, template: Template) -> HttpResponse:
        before = lock(template).current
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

"""The list of the problems that an instructor reaches."""

from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _

from exercises.authoring.builtin import differences
from exercises.authoring.drafts import has_unpublished_changes
from exercises.courses.roles import templates_of
from exercises.language import said
from exercises.models import Template
from exercises.topics import headings

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Template]
else:
    _Admin = admin.ModelAdmin


def state_of(template: Template, is_published: bool) -> str:
    """A badge. `is_published` is whether the draft is the current version."""
    if template.current is None:
        kind, words = "draft", gettext("Not published")
    elif template.retired:
        kind, words = "retired", gettext("Retired")
    elif not is_published:
        kind, words = "changed", gettext("Changed since version %(number)s")
    else:
        kind, words = "published", gettext("Published as version %(number)s")
    words %= {"number": template.current and template.current.number}
    return format_html('<span class="state state-{}">{}</span>', kind, words)


class _Altered(admin.SimpleListFilter):
    title = _("built-in problems")
    parameter_name = "altered"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("yes", gettext("Differs from the original"))] if request.user.is_superuser else []

    def queryset(self, request: HttpRequest, queryset: QuerySet[Template]) -> QuerySet[Template]:
        if not self.value():
            return queryset
        return queryset.filter(pk__in=[t.pk for t in queryset.filter(owner=None) if differences(t)])


class _ByTopic(admin.SimpleListFilter):
    title = _("topic")
    parameter_name = "topic__exact"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        used = set(templates_of(request.user).values_list("topic", flat=True))
        return [(slug, said(each.title)) for slug, each in headings(used).items()]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Template]) -> QuerySet[Template]:
        return queryset.filter(topic=self.value()) if self.value() else queryset


class TemplateListing(_Admin):
    list_display = (
        "title",
        "state",
        "copy_button",
        "short_name",
        "topic_title",
        "author",
    )
    list_filter = (_ByTopic, "level", _Altered)
    search_fields = ("slug", "title_en", "title_ar")
    actions = None

    def get_queryset(self, request: HttpRequest) -> QuerySet[Template]:
        templates = templates_of(request.user)
        return templates.select_related("owner", "current", "draft")

    def get_list_display(self, request: HttpRequest) -> Any:
        """A superuser also sees which built-in problems have been changed."""
        title, state, *rest = self.list_display
        return (title, "state_and_origin" if request.user.is_superuser else state, *rest)

    @admin.display(description=_("problem"))
    def title(self, template: Template) -> str:
        return format_html("<bdi>{}</bdi>", template)

    @admin.display(description=_("short name"), ordering="slug")
    def short_name(self, template: Template) -> str:
        return format_html('<bdi dir="ltr">{}</bdi>', template.slug)

    @admin.display(description=_("topic"), ordering="topic")
    def topic_title(self, template: Template) -> str:
        return said(headings([template.topic])[template.topic].title)

    @admin.display(description=_("author"), ordering="owner")
    def author(self, template: Template) -> str:
        return str(template.owner or _("Built in"))

    @admin.display(description=_("state"))
    def state_and_origin(self, template: Template) -> str:
        if not differences(template):
            return self.state(template)
        return format_html(
            '{} <a class="state state-changed" href="{}">{}</a>',
            self.state(template),
            reverse("admin:exercises_template_restore", args=[template.pk]),
            _("Differs from the original"),
        )

    @admin.display(description=_("state"))
    def state(self, template: Template) -> str:
        return state_of(template, not has_unpublished_changes(template))

    @admin.display(description=pgettext_lazy("a problem", "Copy"))
    def copy_button(self, template: Template) -> str:
        return format_html(
            '<button class="as-link" form="copy" formaction="{}">{}</button>',
            reverse("admin:exercises_template_copy", args=[template.pk]),
            pgettext_lazy("a problem", "Copy"),
        )

"""Keeps a form that was drawn before a newer save from undoing that save.

A page carries a digest of each box as it was drawn. A POST is compared with those digests and with
unbound forms of the record as it is now, under the record's lock:

    with transaction.atomic():
        lock_afresh(record)
        basis = Basis(request.POST or None, RecordForm(instance=record))
        form = RecordForm(basis.data, instance=record)
        if form.is_valid() and not basis.stale:
            form.save()

The template has `{{ basis }}` inside its `<form>`. A stale page comes back with this user's changes
laid over the newer values, and is drawn from those, so that saving it again goes through.
A ModelAdmin needs only to inherit from `FreshAdmin`.
"""

import hashlib
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from django.contrib import admin
from django.contrib.admin.utils import flatten_fieldsets, unquote
from django.db import transaction
from django.forms import BaseForm, BoundField
from django.http import HttpRequest, HttpResponse, QueryDict
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.text import Truncator, capfirst
from django.utils.translation import gettext as _

from exercises.locks import lock_afresh
from hydraulics.text import isolate

if TYPE_CHECKING:
    _Admin = admin.ModelAdmin[Any]
else:
    _Admin = admin.ModelAdmin

FIELD = "drawn_from"
_BESIDE = "*"  # stands in the digests for what no box shows
_QUOTED = 200  # characters of a saved value


class _Input(NamedTuple):
    """One name of an HTML form, left untouched."""

    name: str
    sent: list[str]
    shown: list[str]


class Basis:
    """What a page is drawn from, and how a POST stands to it.

    `forms` are unbound. `beside` is anything else whose change makes the page stale, compared by
    its `repr`. A POST without the hidden field is taken as fresh.

    `data` is what to bind the forms to, `stale` forbids saving, and `clashes` has the label and the
    saved value of each field that both sides changed.
    """

    def __init__(self, posted: QueryDict | None, *forms: BaseForm, beside: object = None) -> None:
        boxes = [(box, list(_inputs_of(box))) for form in forms for box in form]
        now = {each.name: _digest(each.sent) for _box, inputs in boxes for each in inputs}
        now[_BESIDE] = fingerprint(beside)
        self.token = urlencode(now, safe="*")
        self.data, self.stale, self.lost = posted, False, False
        self.clashes: list[tuple[str, str]] = []
        if posted is None or posted.get(FIELD, "") in ("", self.token):
            return
        then = dict(parse_qsl(str(posted[FIELD])))
        self.data = posted.copy()
        self.data[FIELD] = self.token
        self.stale = then.get(_BESIDE) != now[_BESIDE]
        for box, inputs in boxes:
            self._merge(self.data, then, box, inputs)
        for gone in then.keys() - now.keys():
            self.stale = True
            self.lost |= _digest(posted.getlist(gone)) != then[gone]

    def _merge(
        self, data: QueryDict, then: dict[str, str], box: BoundField, inputs: list[_Input]
    ) -> None:
        drawn = [then.get(each.name) for each in inputs]
        saved = [_digest(each.sent) for each in inputs]
        typed = [_digest(data.getlist(each.name)) for each in inputs]
        if saved in (drawn, typed):
            return
        self.stale = True
        unseen = not any(each.name in then or each.name in data for each in inputs)
        if typed == drawn or unseen:
            for each in inputs:
                data.pop(each.name, None)
                if each.sent:
                    data.setlist(each.name, each.sent)
        else:
            label = box.field.widget.attrs.get("aria-label", box.label)
            value = " ".join(text for each in inputs for text in each.shown).strip()
            self.clashes.append((str(capfirst(label)), Truncator(value).chars(_QUOTED)))

    def sentences(self) -> list[str]:
        """What to tell the user. Nothing, unless the POST was stale."""
        if not self.stale:
            return []
        opening = _(
            "Nothing was saved, because this was changed elsewhere after you opened the page. "
            "It now shows the newer values, with your own changes kept. Check it, then save again."
        )
        clash = _("%(field)s: you both changed this. Yours is below; the saved one is “%(value)s”.")
        return [
            opening,
            *(
                clash % {"field": name, "value": isolate(text or "—")}
                for name, text in self.clashes
            ),
            *([_("A row that you changed has since been removed.")] if self.lost else []),
        ]

    def field(self) -> SafeString:
        return format_html('<input type="hidden" name="{}" value="{}">', FIELD, self.token)

    def __str__(self) -> SafeString:
        """The hidden field, and the notice if there is one."""
        if not self.stale:
            return self.field()
        lines = format_html_join("", "<div>{}</div>", ((line,) for line in self.sentences()))
        return format_html('{}<div class="errornote" role="alert">{}</div>', self.field(), lines)

    __html__ = __str__


class FreshAdmin(_Admin):
    """An admin whose change page refuses a stale POST. List it before the other base classes."""

    def basis(self, request: HttpRequest, record: Any, posted: QueryDict | None) -> Basis:
        fields = flatten_fieldsets(self.get_fieldsets(request, record))
        form = self.get_form(request, record, change=True, fields=fields)
        return Basis(posted, form(instance=record))

    def changeform_view(
        self,
        request: HttpRequest,
        object_id: str | None = None,
        form_url: str = "",
        extra_context: dict[str, Any] | None = None,
    ) -> HttpResponse:
        record = self.get_object(request, unquote(object_id)) if object_id else None
        context = dict(extra_context or {})
        if record is None or not self.has_change_permission(request, record):
            return super().changeform_view(request, object_id, form_url, context)
        if request.method != "POST":
            context["basis"] = self.basis(request, record, None)
            return super().changeform_view(request, object_id, form_url, context)
        with transaction.atomic():
            try:
                lock_afresh(record)
            except record.DoesNotExist:  # Django's own view says so
                return super().changeform_view(request, object_id, form_url, context)
            context["basis"] = basis = self.basis(request, record, request.POST)
            request.POST = basis.data  # type: ignore[assignment]
            vars(request)["stale"] = basis.stale
            return super().changeform_view(request, object_id, form_url, context)

    def get_form(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        form: Any = super().get_form(request, *args, **kwargs)  # a new class each time
        if vars(request).get("stale"):
            form.is_valid = _never_valid
        return form


def _never_valid(form: BaseForm) -> bool:
    form.full_clean()
    return False


def fingerprint(value: object) -> str:
    return hashlib.blake2b(ascii(value).encode(), digest_size=8).hexdigest()


def _digest(values: Iterable[str]) -> str:
    """Blind to what a browser does to line breaks, and to the order of a multiple choice."""
    texts = (value.replace("\r\n", "\n").replace("\r", "\n").strip() for value in values)
    return fingerprint(sorted(filter(None, texts)))


def _inputs_of(box: BoundField) -> Iterator[_Input]:
    widget: Any = box.field.widget
    if not box.field.disabled and not widget.needs_multipart_form:
        widget = getattr(widget, "widget", widget)  # the admin wraps those of related fields
        yield from _inputs(widget.get_context(box.html_name, box.value(), {})["widget"])


def _inputs(widget: dict[str, Any]) -> Iterator[_Input]:
    """What a browser sends for a widget, from the context that its template is given."""
    name, kind = widget["name"], widget.get("type")
    if "subwidgets" in widget:
        for part in widget["subwidgets"]:
            yield from _inputs(part)
    elif "optgroups" in widget:
        options = [option for _group, group, _index in widget["optgroups"] for option in group]
        chosen = [option for option in options if option["selected"]]
        if not chosen and not kind and not widget["attrs"].get("multiple"):
            chosen = options[:1]
        yield _Input(name, [str(o["value"]) for o in chosen], [str(o["label"]) for o in chosen])
    elif kind == "checkbox":
        ticked = widget["attrs"].get("checked")
        yield _Input(name, [widget["value"] or "on"] if ticked else [], ["✓"] if ticked else [])
    else:
        text = "" if widget["value"] is None else str(widget["value"])
        yield _Input(name, [text], [text])

from types import SimpleNamespace

from django.template import Context, Engine
from django.utils import translation
from django.utils.safestring import mark_safe
from django.utils.translation import gettext_lazy

SOURCE = (
    """{% load i18n static %}{% translate "Log in" %}|{% translate word %}|{% url 'login' %}"""
    """|{% url 'course' pk %}|{% translate "Log out" as out %}{{ out }}|{% static 'a.css' %}"""
)


def engine(*loaders):
    libraries = {name: f"django.templatetags.{name}" for name in ("i18n", "static")}
    return Engine(loaders=list(loaders), libraries=libraries)


def test_only_constant_tags_are_remembered_and_for_each_language():
    source = ("django.template.loaders.locmem.Loader", {"web/page.html": SOURCE})
    ours, plain = engine(("ghazara.templating.Loader", [source])), engine(source)
    seen = set()
    for language, word, pk in [("en", "Score", 1), ("ar", "Score", 2), ("ar", "Problems", 3)]:
        with translation.override(language):
            first, second = (
                each.get_template("web/page.html").render(Context({"word": word, "pk": pk}))
                for each in (ours, plain)
            )
        assert first == second
        seen.add(first.split("|")[0])
    assert len(seen) == 2


def test_a_variable_is_written_and_tested_just_as_django_would():
    text = """{{ a.b }}|{% if a.b %}y{% endif %}|{% if not a.b or a.b.c == "<" %}n{% endif %}"""
    text += "|{{ a }}"
    text += "|{% if a.b is None %}none{% endif %}|{% autoescape off %}{{ a.b }}{% endautoescape %}"
    source = ("django.template.loaders.locmem.Loader", {"web/page.html": text})
    ours, plain = engine(("ghazara.templating.Loader", [source])), engine(source)
    values = ["<'&\">", "", mark_safe("<b>"), 1234.5, None, lambda: "<", gettext_lazy("Score")]
    values += [SimpleNamespace(c="<"), {"c": "<"}, ["<"]]
    holders = [*values, *(SimpleNamespace(b=v) for v in values), *({"b": v} for v in values)]
    for given in ({}, *({"a": holder} for holder in holders)):
        with translation.override("ar"):
            first, second = (
                e.get_template("web/page.html").render(Context(given)) for e in (ours, plain)
            )
        assert first == second

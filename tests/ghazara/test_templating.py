from django.template import Context, Engine
from django.utils import translation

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

"""Every message in the code and the templates has its Arabic."""

import io
import re
from pathlib import Path

import pytest
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.pofile import read_po
from django.utils.translation import templatize

ROOT = Path(__file__).parent.parent
KEYWORDS = DEFAULT_KEYWORDS | {
    f"{name}_{kind}": DEFAULT_KEYWORDS[name]
    for name in ("gettext", "ngettext", "pgettext", "npgettext")
    for kind in ("lazy", "noop")
}
PLACEHOLDER = re.compile(r"%\(\w+\)[a-z]|%[sd]|\{\w*\}")
# What templatize writes is for xgettext, and is not Python: only its calls are.
STRING = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
CALL = re.compile(rf"(?:n?p?gettext|_)\({STRING}(?:, {STRING})*(?:, count)?\)")


def messages_in(source, suffix):
    if suffix != ".py":
        source = "\n".join(CALL.findall(templatize(source)))
    for _, message, _, context in extract("python", io.BytesIO(source.encode()), KEYWORDS):
        yield context, message if isinstance(message, tuple) else (message,)


@pytest.fixture(scope="module")
def messages():
    return {
        message
        for package in ("exercises", "ghazara", "grading")
        for path in (ROOT / package).rglob("*")
        if path.suffix in (".py", ".html")
        for message in messages_in(path.read_text(encoding="utf-8"), path.suffix)
    }


@pytest.fixture(scope="module")
def catalogue():
    with (ROOT / "locale/ar/LC_MESSAGES/django.po").open("rb") as file:
        return read_po(file)


def arabic(catalogue, context, english):
    entry = catalogue.get(english[0], context)
    if entry is None or entry.fuzzy:
        return ("",)
    return entry.string if entry.pluralizable else (entry.string,)


def test_messages_are_found_in_every_form():
    template = """{% translate "It's" context "c" %} {{ x|default:_("b") }}
        {% blocktranslate count n=1 %}one{% plural %}{{ n }} more{% endblocktranslate %}"""
    assert list(messages_in(template, ".html")) == [
        ("c", ("It's",)),
        (None, ("b",)),
        (None, ("one", "%(n)s more")),
    ]
    assert list(messages_in('x = pgettext_lazy("c", "a" "b")', ".py")) == [("c", ("ab",))]


def test_every_message_has_its_arabic(messages, catalogue):
    assert messages
    assert [message for message in messages if not all(arabic(catalogue, *message))] == []


def test_the_arabic_has_the_same_placeholders(messages, catalogue):
    def agree(context, english):
        wanted = set(PLACEHOLDER.findall(english[-1]))
        forms = [set(PLACEHOLDER.findall(form)) for form in arabic(catalogue, context, english)]
        # The forms for none, one and two may say their number in words.
        return forms[-1] == wanted and all(form <= wanted for form in forms)

    assert [message for message in messages if not agree(*message)] == []

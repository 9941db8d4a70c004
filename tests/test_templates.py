"""Django prints half a tag as text, and says nothing."""

import re
from pathlib import Path

from django.template.base import Lexer, TokenType

TEMPLATES = sorted((Path(__file__).parent.parent / "ghazara").rglob("*.html"))
HALF_A_TAG = re.compile(r"\{[%{#]|[%}#]\}")


def test_no_template_has_half_a_tag():
    assert TEMPLATES
    assert [
        (path.name, token.contents)
        for path in TEMPLATES
        for token in Lexer(path.read_text(encoding="utf-8")).tokenize()
        if token.token_type == TokenType.TEXT and HALF_A_TAG.search(token.contents)
    ] == []

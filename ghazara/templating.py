"""A template loader that works out the constant tags of the students' pages once for each language.

Most of their tags are a fixed sentence, file or address, which Django would look up every time.
"""

import re
from typing import Any

from django.template import Context, Node, Template
from django.template.base import TokenType
from django.template.loaders import cached
from django.utils.translation import get_language

__all__ = ["Loader"]

_CONSTANT = re.compile(r"""(translate|static|url) ("[^"]*"|'[^']*')""")


class Loader(cached.Loader):
    def get_template(self, template_name: str, skip: Any = None) -> Template:
        new = self.cache_key(template_name, skip) not in self.get_template_cache
        template = super().get_template(template_name, skip)
        if new and template_name.startswith("web/"):
            for node in template.nodelist.get_nodes_by_type(Node):
                if _is_constant(node):
                    _remember(node)
        return template


def _is_constant(node: Node) -> bool:
    tag = node.token
    return bool(tag and tag.token_type is TokenType.BLOCK and _CONSTANT.fullmatch(tag.contents))


def _remember(node: Node) -> None:
    work_out, outputs = node.render, {}

    def render(context: Context) -> str:
        key = (get_language(), context.autoescape)
        if key not in outputs:
            outputs[key] = work_out(context)
        return outputs[key]

    vars(node)["render_annotated"] = render

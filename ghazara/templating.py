"""A template loader that takes two short cuts on the students' pages.

Most of their tags are a fixed sentence, file or address, which Django would look up every time.
Most of their variables are text at the end of a chain of attributes, for which Django would try
indexing, calling, time zones and number formats.
"""

import re
from html import escape
from typing import Any

from django.template import Context, Node, Template
from django.template.base import TokenType, Variable, VariableNode
from django.template.defaulttags import IfNode, TemplateLiteral
from django.template.loaders import cached
from django.utils.safestring import SafeString
from django.utils.translation import get_language

__all__ = ["Loader"]

_CONSTANT = re.compile(r"""(translate|static|url) ("[^"]*"|'[^']*')""")
_UNUSUAL, _ABSENT = object(), object()


class Loader(cached.Loader):
    def get_template(self, template_name: str, skip: Any = None) -> Template:
        new = self.cache_key(template_name, skip) not in self.get_template_cache
        template = super().get_template(template_name, skip)
        if new and template_name.startswith("web/"):
            for node in template.nodelist.get_nodes_by_type(Node):
                if _is_constant(node):
                    _remember(node)
                elif isinstance(node, VariableNode):
                    _write_directly(node)
                elif isinstance(node, IfNode):
                    for condition, _branch in node.conditions_nodelists:
                        _test_directly(condition)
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


def _path_of(expression: Any) -> tuple[str, ...] | None:
    """The names in a variable that has no filter."""
    variable = expression.var
    if expression.filters or not isinstance(variable, Variable) or variable.translate:
        return None
    return variable.lookups


def _follow(context: Context, path: tuple[str, ...]) -> Any:
    """What Django would find, where that is by plain attributes. Otherwise _UNUSUAL."""
    value = context.get(path[0], _UNUSUAL)
    for name in path[1:]:
        if callable(value) or hasattr(type(value), "__getitem__"):
            return _UNUSUAL
        if value is None:
            return _UNUSUAL if hasattr(value, name) else _ABSENT
        value = getattr(value, name, _UNUSUAL)
    return _UNUSUAL if callable(value) else value


def _write_directly(node: Any) -> None:
    if (path := _path_of(node.filter_expression)) is None:
        return
    usual = node.render

    def render(context: Context) -> str:
        value = _follow(context, path)
        if type(value) is str and context.autoescape:
            return escape(value)
        return value if type(value) is SafeString else str(usual(context))

    vars(node)["render_annotated"] = render


def _test_directly(condition: Any) -> None:
    if not isinstance(condition, TemplateLiteral):
        for operand in filter(None, (getattr(condition, n, None) for n in ("first", "second"))):
            _test_directly(operand)
    elif path := _path_of(condition.value):
        usual: Any = condition.eval

        def evaluate(context: Context) -> Any:
            value = _follow(context, path)
            return usual(context) if value is _UNUSUAL else None if value is _ABSENT else value

        vars(condition)["eval"] = evaluate

"""Only the prepared queries and the SQLite backend may touch a library's private names."""

import ast
import re
import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

import pytest

ROOT = Path(__file__).parent.parent
OURS = ("benchmarks", "exercises", "ghazara", "grading", "hydraulics")
# In the manuals of Django and of Python, in spite of their underscores.
DOCUMENTED = {"_base_manager", "_default_manager", "_meta", "_state"}
DOCUMENTED |= {"_asdict", "_exit", "_fields", "_replace"}
BY_NAME = ("getattr", "setattr", "delattr", "hasattr", "vars(", ".__dict__")


def is_private(name):
    return bool(re.fullmatch(r"_[A-Za-z]\w*", name)) and name not in DOCUMENTED


def touched(source, load):
    """The private names that a module reads, assigns, imports or overrides, and does not own."""
    tree = ast.parse(source)
    own = {"self", "cls", *(node.name for node in tree.body if isinstance(node, ast.ClassDef))}
    for node in ast.walk(tree):
        yield from filter(is_private, names_in(node, own))
        if isinstance(node, ast.ClassDef):
            yield from inherited(node, own, load() if node.bases else None)


def names_in(node, own):
    match node:
        case ast.Attribute(value=ast.Name(id=holder)) if holder in own:
            pass  # its class decides
        case ast.Attribute(attr=name) | ast.keyword(arg=str(name)):
            yield name
        case ast.Import(names=names):
            yield from (part for each in names for part in each.name.split("."))
        case ast.ImportFrom(module=str(module), names=names) if module.split(".")[0] not in OURS:
            yield from (*module.split("."), *(each.name for each in names))
        case ast.Call(func=holder, args=keys) if any(w in ast.unparse(holder) for w in BY_NAME):
            yield from (key.value for key in keys[:2] if is_text(key))
        case ast.Subscript(value=holder, slice=key) if is_text(key):
            if any(way in ast.unparse(holder) for way in BY_NAME):
                yield key.value


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def inherited(node, own, module):
    """The private names of a class that a library's class among its ancestors has too."""
    used = set()
    for each in ast.walk(node):
        match each:
            case ast.FunctionDef(name=name) | ast.AsyncFunctionDef(name=name):
                used.add(name)
            case ast.Name(id=name, ctx=ast.Store()):
                used.add(name)
            case ast.Attribute(value=ast.Name(id=holder), attr=name) if holder in own:
                used.add(name)
    if not (private := set(filter(is_private, used))) or not module:
        return
    bases = [eval(ast.unparse(base), vars(module)) for base in node.bases]
    for base in (getattr(base, "__origin__", base) for base in bases):
        for ancestor in getattr(base, "__mro__", ()):
            if ancestor.__module__.split(".")[0] not in OURS:
                yield from private & names_of(ancestor)


def names_of(kind):
    """With the attributes that its module's methods set."""
    file = getattr(sys.modules[kind.__module__], "__file__", "")
    source = Path(file).read_text(encoding="utf-8") if file.endswith(".py") else ""
    return {*vars(kind), *re.findall(r"\bself\.(_\w+)", source)}


def test_the_source_keeps_to_public_names():
    found = {}
    for path in (path.relative_to(ROOT) for top in OURS for path in (ROOT / top).rglob("*.py")):
        # Django itself writes `_connector` and `_negated` into migrations.
        if path.stem == "prepared" or {"sqlite", "migrations"} & set(path.parts):
            continue
        if path.stem == "epanet_driver":  # through its public wrapper, EPANET would look slower
            continue
        name = ".".join(path.with_suffix("").parts).removesuffix(".__init__")
        source = (ROOT / path).read_text(encoding="utf-8")
        if names := set(touched(source, lambda name=name: import_module(name))):
            found[name] = names
    assert found == {}


ADMIN = "from django.contrib.admin import ModelAdmin\nclass Ours(ModelAdmin):\n    "
FORM = "from django.forms import Form\nclass Ours(Form):\n    "


@pytest.mark.parametrize(
    ("source", "names"),
    [
        ("request._request", {"_request"}),
        ("reply._content = b''", {"_content"}),
        ("vars(request)['_stream'] = body", {"_stream"}),
        ("vars(response).setdefault('_csp_update', {})", {"_csp_update"}),
        ("setattr(response, '_csp_exempt', True)", {"_csp_exempt"}),
        ("Q(a, b, _connector='OR')", {"_connector"}),
        ("from epanet import _toolkit", {"_toolkit"}),
        ("import numpy._core.numeric", {"_core"}),
        (ADMIN + "def _create_formsets(self): pass", {"_create_formsets"}),
        (ADMIN + "def ours(self): return super()._delete_view()", {"_delete_view"}),
        (FORM + "def ours(self): self._errors = None", {"_errors"}),
        (FORM + "def _ours(self): return self._own, Model._meta, post['_save']", set()),
    ],
)
def test_each_way_of_touching_one_is_noticed(source, names):
    def load():
        module = ModuleType("sample")
        exec(source, vars(module))
        return module

    assert set(touched(source, load)) == names

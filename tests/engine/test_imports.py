"""Imports point one way, and every library that is imported is installed with the package."""

import ast
import re
import sys
import tomllib
from importlib.metadata import packages_distributions

import networkx as nx
from samples import ROOT

LAYERS = [
    *("version", "limits", "text", "errors", "cache", "expression", "files", "catalogue", "design", "evaluation"),
    *("linting", "studies", "changes", "report", "api", "", "workbench", "cli", "__main__"),
]
FILES = {
    ".".join(path.relative_to(ROOT / "engine").with_suffix("").parts).removesuffix("__init__").rstrip("."): path
    for path in (ROOT / "engine").rglob("*.py")
}
COME_WITH = {"markupsafe": "jinja2"}


def imports():
    """Those inside functions, and those for types alone, count too."""
    for module, path in FILES.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import | ast.ImportFrom):
                yield module, node


def own_imports():
    for module, node in imports():
        if getattr(node, "level", 0):
            package = FILES[module].relative_to(ROOT / "engine").parts[: -node.level]
            source = ".".join([*package, *filter(None, [node.module])])
            for name in (f"{source}.{alias.name}".lstrip(".") for alias in node.names):
                yield module, name if name in FILES else source


def test_no_modules_import_each_other():
    assert [part for part in nx.strongly_connected_components(nx.DiGraph(own_imports())) if len(part) > 1] == []


def test_a_package_imports_only_those_before_it():
    def layer(module):
        return LAYERS.index(module.partition(".")[0])

    assert [(user, used) for user, used in own_imports() if layer(used) > layer(user)] == []


def test_the_libraries_imported_are_those_declared():
    def folded(requirement):
        return re.sub(r"[-_.]", "", requirement.partition(">")[0]).lower()

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    extras = project["optional-dependencies"]
    names = {
        name.partition(".")[0]
        for _, node in imports()
        if not getattr(node, "level", 0)
        for name in ([node.module] if isinstance(node, ast.ImportFrom) else [alias.name for alias in node.names])
    }
    providers = packages_distributions()
    libraries = {COME_WITH.get(name, name) for name in names - sys.stdlib_module_names}
    imported = {folded(providers.get(name, [name])[0]) for name in libraries}
    assert imported == set(map(folded, [*project["dependencies"], *extras["ags"], *extras["gef"]]))

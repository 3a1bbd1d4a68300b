"""The layout of docs/architecture.md: imports run one way, and private names stay private."""

import ast
from functools import cache

import pytest
from known import ROOT

# A package may import those before it. Packages in one tuple may not import each other.
LAYERS = [
    "core/base",
    "core/geometry",
    "core/data",
    "core/covariance",
    "core/mean",
    "core/links",
    "core/variography",
    "core/kriging",
    "core/validation",
    "core/fitting",
    "core/automatic",
    "core/simulation",
    "core/tools",
    "core/io",
    "core",
    "algorithms/framework",
    "algorithms/importer",
    "algorithms/layers",
    "algorithms/parameters",
    "algorithms/pipeline",
    "algorithms/plots",
    "algorithms/reports",
    tuple(f"algorithms/{name}" for name in ("explore", "model", "predict", "validate", "simulate")),
    "algorithms/deliver",
    "algorithms",
    "plugin",
]
RANKS = {
    package: rank
    for rank, layer in enumerate(LAYERS)
    for package in (layer if isinstance(layer, tuple) else [layer])
}
MODULES = sorted(
    path.relative_to(ROOT)
    for folder in ("core", "algorithms", "plugin")
    for path in (ROOT / folder).rglob("*.py")
)


def package_of(parts):
    return next(name for name in ("/".join(parts[:2]), parts[0]) if name in RANKS)


@cache
def all_nodes(module):
    return list(ast.walk(ast.parse((ROOT / module).read_text("utf-8"))))


def nodes(module, *kinds):
    return [node for node in all_nodes(module) if isinstance(node, kinds)]


def project_imports(module):
    """Each name that the module imports from the project, as the parts of its whole path."""
    for node in nodes(module, ast.ImportFrom):
        if node.level:
            start = [*module.parts[: -node.level], *(node.module.split(".") if node.module else [])]
            yield from ([*start, alias.name] for alias in node.names)


def test_imports_run_one_way():
    upward = [
        f"{module} imports {'.'.join(parts)}"
        for module in MODULES
        for parts in project_imports(module)
        if package_of(parts) != package_of(module.parts)
        and RANKS[package_of(parts)] >= RANKS[package_of(module.parts)]
    ]
    assert upward == []


@pytest.mark.parametrize("folder", ["core", "algorithms"])
def test_every_module_is_in_a_listed_package(folder):
    loose = [str(module) for module in MODULES if package_of(module.parts) == folder]
    assert loose == [f"{folder}/__init__.py"]


def test_core_runs_without_qgis():
    imported = {
        name.partition(".")[0]
        for module in MODULES
        if module.parts[0] == "core"
        for node in nodes(module, ast.Import, ast.ImportFrom)
        for name in [getattr(node, "module", None) or node.names[0].name]
    }
    assert not imported & {"qgis", "osgeo", "PyQt5", "PyQt6", "matplotlib"}


def test_no_module_imports_a_private_name():
    private = [
        parts for module in MODULES for parts in project_imports(module) if parts[-1][0] == "_"
    ]
    assert private == []


def test_the_pipeline_sees_neither_a_run_nor_a_form():
    seen = {
        parts[-1]
        for module in MODULES
        if package_of(module.parts)
        in ("algorithms/layers", "algorithms/pipeline", "algorithms/plots")
        for parts in project_imports(module)
    }
    assert "Feedback" in seen
    assert not seen & {"Run", "Values", "Form"}

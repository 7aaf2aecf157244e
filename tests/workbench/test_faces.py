import ast
from importlib import import_module
from pathlib import Path

from sadzobnik import workbench


def test_the_workbench_takes_only_what_other_packages_offer():
    """That is a module's `__all__`, the catalogues of phrases, and the basics that every room shares."""
    taken = set()
    for path in Path(workbench.__file__).parent.rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and not node.level and node.module.startswith("sadzobnik"):
                taken |= {(node.module, each.name) for each in node.names}
    hidden = [
        f"{module}.{name}"
        for module, name in sorted(taken)
        if not (module.endswith("phrases") or name == "phrases" or ".basics." in module)
        and name not in getattr(import_module(module), "__all__", ())
        and not _has_a_face(f"{module}.{name}")
    ]
    assert len(taken) > 50 and hidden == []


def _has_a_face(module):
    try:
        return hasattr(import_module(module), "__all__")
    except ImportError:
        return False

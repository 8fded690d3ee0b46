"""Private copies of the verifier's package, so that a mutant never touches the real one."""

import ast
import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from pathlib import Path

import ringcert_verifier

_PACKAGE = "copy_of_the_verifier"
_ROOT = Path(ringcert_verifier.__file__).parent
_PATHS = {
    ".".join(path.relative_to(_ROOT).with_suffix("").parts): path
    for path in sorted(_ROOT.rglob("*.py"))
}
TREES = {module: ast.parse(path.read_bytes()) for module, path in _PATHS.items()}


def _compiled(module, tree):
    return compile(tree, f"<{module}>", "exec")


_CODE = {module: _compiled(module, tree) for module, tree in TREES.items()}


class _Importer:
    """Serves the latest copy, for as long as it is the latest: its modules load on demand."""

    code = _CODE

    def find_spec(self, name, path, target=None):
        package, _, module = name.partition(".")
        for source in (module, f"{module}.__init__".lstrip(".")):
            if package == _PACKAGE and source in self.code:
                return ModuleSpec(name, self, origin=source, is_package=source != module)
        return None

    def create_module(self, spec):
        return None

    def exec_module(self, module):
        exec(self.code[module.__spec__.origin], vars(module))  # noqa: S102


_IMPORTER = _Importer()
sys.meta_path.insert(0, _IMPORTER)


def copy_of_verifier(module=None, tree=None):
    """A fresh import of the package, with one module's syntax tree replaced if that is given.

    It takes the place of the copy before it.
    """
    _IMPORTER.code = {**_CODE, module: _compiled(module, tree)} if module else _CODE
    for name in TREES:
        sys.modules.pop(f"{_PACKAGE}.{name}".removesuffix(".__init__"), None)
    return import_module(_PACKAGE)


def load_every_module():
    """Of the latest copy, so that no vector is credited with the lines that an import runs."""
    for name in TREES:
        import_module(f"{_PACKAGE}.{name}".removesuffix(".__init__"))


def lines_run(function, *arguments):
    """What a call returns, and each module and line of a copy that it runs."""
    lines, before = set(), sys.gettrace()

    def trace(frame, event, argument):
        lines.add((frame.f_code.co_filename, frame.f_lineno))
        return trace

    sys.settrace(trace)
    try:
        result = function(*arguments)
    finally:
        sys.settrace(before)
    return result, {(name[1:-1], line) for name, line in lines if name[1:-1] in TREES}

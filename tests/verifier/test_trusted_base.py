"""The verifier imports little, and uses ring operations only."""

import ast
import builtins
import contextlib

import pytest

from ringcert_verifier import Refusal, verify
from tests.conftest import ROOT
from tests.mutants.vectors import load

FILES = sorted((ROOT / "verifier").rglob("*.py"))
ANYWHERE = {"abc", "collections.abc", "functools", "itertools", "operator", "re", "typing"}
AT_THE_EDGE = {
    "__main__.py": {"sys", "ringcert_verifier.cli"},
    "__init__.py": {"importlib"},
    "costs.py": {"collections"},
    "index.py": {"importlib"},
    "conditions.py": {"enum"},
    "cli.py": {"argparse", "hashlib", "json", "sys"},
    "reader.py": {"json", "sys"},
    "sources.py": {"io", "json", "os", "sys"},
    "text.py": {"decimal"},  # to write long integers, never to compute with them
}
BANNED_NAMES = {"divmod", "float", "complex", "round", "eval", "exec", "__import__", "compile"}
BANNED_ATTRIBUTES = {"truediv", "floordiv", "pow", "__floordiv__", "__truediv__", "__divmod__"}


def is_negative(exponent):
    return isinstance(exponent, ast.UnaryOp) and isinstance(exponent.operand, ast.Constant)


def offences(source, name="rule.py"):
    allowed = ANYWHERE | AT_THE_EDGE.get(name, set())
    for node in ast.walk(ast.parse(source)):
        match node:
            case ast.Import(names):
                yield from (f"import {a.name}" for a in names if a.name not in allowed)
            case ast.ImportFrom(module, names, 0):
                imported = {a.name for a in names}
                if module not in allowed or imported & BANNED_ATTRIBUTES:
                    yield f"import {module}"
            case ast.Div() | ast.FloorDiv() | ast.Assert() | ast.Constant(float() | complex()):
                yield type(node).__name__
            case ast.Name(word) if word in BANNED_NAMES:
                yield word
            case ast.Attribute(_, word) if word in BANNED_ATTRIBUTES:
                yield word
            case ast.Call(ast.Name("pow"), [_, exponent, *_]) | ast.BinOp(_, ast.Pow(), exponent):
                if is_negative(exponent):
                    yield "negative power"


@pytest.mark.parametrize("path", FILES, ids=lambda path: str(path.relative_to(ROOT)))
def test_file_keeps_to_ring_operations_and_the_standard_library(path):
    assert list(offences(path.read_text(encoding="utf-8"), path.name)) == []


@pytest.mark.parametrize(
    "source",
    [
        "a // b",
        "a /= b",
        "divmod(a, b)",
        "pow(a, -1, n)",
        "a ** -1",
        "a * 0.5",
        "assert a",
        "import math",
        "import random",
        "import json",
        "from math import gcd",
        "from operator import floordiv",
        "operator.truediv(a, b)",
        "from ringcert_generator import domains",
    ],
)
def test_the_walk_finds(source):
    assert list(offences(source))


def test_no_power_gets_a_negative_exponent_from_a_certificate(monkeypatch):
    """The syntax tree cannot show an exponent's sign, so watch every modular power instead."""
    exponents, real = [], pow
    monkeypatch.setattr(builtins, "pow", lambda a, e, *m: exponents.append(e) or real(a, e, *m))
    for vector in load():
        with contextlib.suppress(Refusal):
            verify(vector.data)
    assert min(exponents) >= 0

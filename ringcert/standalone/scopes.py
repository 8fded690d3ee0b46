"""Where a statement uses the names of its module, as opposed to its own local names."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

_FUNCTIONS = (ast.FunctionDef, ast.Lambda)
_COMPREHENSIONS = (ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp)


class Use(NamedTuple):
    """`attribute` is the whole of `name.something`. `hidden` are the local names at this place."""

    name: ast.Name
    attribute: ast.Attribute | None
    hidden: frozenset[str]


def bound_by(node: ast.AST) -> Iterator[str]:
    """The names that a statement binds in the scope where it stands, other than by import."""
    match node:
        case ast.FunctionDef(name) | ast.ClassDef(name):
            yield name
            return
        case ast.Lambda():
            return
        case ast.Name(name, ast.Store() | ast.Del()):
            yield name
        case ast.ExceptHandler(name=name) | ast.MatchAs(name=name) | ast.MatchStar(name=name):
            yield from [name] if name else []
    for child in ast.iter_child_nodes(node):
        if not (isinstance(node, ast.comprehension) and child is node.target):
            yield from bound_by(child)


def uses(
    node: ast.AST, hidden: frozenset[str] = frozenset(), in_class: frozenset[str] = frozenset()
) -> Iterator[Use]:
    """`in_class` are the names so far in a class body, which its functions do not see."""
    here = hidden | in_class
    if isinstance(node, ast.Name):
        yield from [] if node.id in here else [Use(node, None, here)]
    elif isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
        yield from [] if node.value.id in here else [Use(node.value, node, here)]
    elif isinstance(node, _FUNCTIONS):
        body = node.body if isinstance(node.body, list) else [node.body]
        parameters = {arg.arg for arg in ast.iter_child_nodes(node.args) if type(arg) is ast.arg}
        inside = hidden.union(parameters, *map(bound_by, body))
        for child in ast.iter_child_nodes(node):
            yield from uses(child, inside) if child in body else uses(child, hidden, in_class)
    elif isinstance(node, _COMPREHENSIONS):
        first, *later = node.generators
        inside = hidden.union(*(bound_by(loop.target) for loop in node.generators))
        yield from uses(first.iter, hidden, in_class)
        results = [c for c in ast.iter_child_nodes(node) if not isinstance(c, ast.comprehension)]
        for child in [*results, *first.ifs, *later]:
            yield from uses(child, inside)
    elif isinstance(node, ast.ClassDef):
        yield from _uses_in_class(node, hidden)
    else:
        for child in ast.iter_child_nodes(node):
            yield from uses(child, hidden, in_class)


def _uses_in_class(node: ast.ClassDef, hidden: frozenset[str]) -> Iterator[Use]:
    members: frozenset[str] = frozenset()
    for child in ast.iter_child_nodes(node):
        loads = (use for use in uses(child, hidden, members) if type(use.name.ctx) is ast.Load)
        yield from loads
        if not (isinstance(child, ast.AnnAssign) and child.value is None):
            members = members.union(bound_by(child))

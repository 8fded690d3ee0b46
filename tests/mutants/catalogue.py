"""Which parts of the verifier are changed, and the name of each change."""

import ast
import re
from collections import Counter
from copy import deepcopy
from typing import NamedTuple

from .copies import TREES
from .operators import dropped, is_condition, miscounted, weakened

# These decide what is proved, so every test in them is changed. In the other modules, it is the
# conditions and the tests that guard them.
_DECIDING = ("rules", "rings", "facts", "lemmas", "certificate", "conditions", "tables")
# These only estimate a cost or word a reason, and neither is part of the format.
_NOT_DECIDING = re.compile(r".*(work|cost)|_cost.*|_?pay_for_.*|_steps|__str__")
# These find files and print verdicts, which no certificate can exercise.
_LEFT_OUT = ("cli", "sources", "rings.__init__")


class Mutant(NamedTuple):
    module: str
    scope: str  # the module and function, as in "rules.primes.curve"
    change: str  # in source text, so that it outlives edits elsewhere in the file
    lines: range  # a vector that runs none of these cannot notice the change
    node: ast.AST
    replacement: ast.AST
    drops: bool

    def __str__(self):
        return f"{self.scope}, line {self.node.lineno}: {self.change}"

    def tree(self):
        """The module's syntax tree with the change made, sharing the statements left alone."""
        body = list(TREES[self.module].body)
        i = next(i for i, top in enumerate(body) if top.end_lineno >= self.node.lineno)
        replacement = ast.copy_location(deepcopy(self.replacement), self.node)
        body[i] = ast.fix_missing_locations(deepcopy(body[i], {id(self.node): replacement}))
        return ast.Module(body, [])


def _text(node):
    if isinstance(node, ast.If | ast.IfExp):
        return f"if {ast.unparse(node.test)}"
    if isinstance(node, ast.For):
        return f"for {ast.unparse(node.target)} in {ast.unparse(node.iter)}"
    if isinstance(node, ast.Expr | ast.Return) and isinstance(node.value, ast.Call):
        call = node.value  # Its first argument says what it checks; the rest is mostly wording.
        return f"{ast.unparse(call.func)}({', '.join(map(ast.unparse, call.args[:1]))}, ...)"
    return ast.unparse(node)


def _is_guard(node):
    return isinstance(node, ast.If) and any(map(is_condition, node.body))


def _is_payment(statement):
    return isinstance(statement, ast.Expr) and ".meter." in ast.unparse(statement).partition("(")[0]


def _nodes(node, scope, statement, deciding):
    """Each node with its function, its statement, and whether its tests are changed."""
    if isinstance(node, ast.FunctionDef | ast.ClassDef):
        scope = f"{scope}.{node.name}"
        deciding = deciding and not _NOT_DECIDING.fullmatch(node.name)
    statement = node if isinstance(node, ast.stmt) else statement
    deciding = deciding or is_condition(node)
    yield node, scope, statement, deciding
    for child in ast.iter_child_nodes(node):
        guards = _is_guard(node) and child is node.test
        decorates = child in getattr(node, "decorator_list", ())  # with a cost
        yield from _nodes(child, scope, statement, (deciding or guards) and not decorates)


def _mutants_of(module):
    seen, deciding = Counter(), module.partition(".")[0] in _DECIDING
    is_costs = module.endswith("costs")
    deciding = deciding and not is_costs
    is_ring = deciding and module.startswith(("rings.", "rules.curve_points"))
    for node, scope, statement, tested in _nodes(TREES[module], module, None, deciding):
        if is_costs and not ast.unparse(statement or node).startswith("within("):
            continue  # an estimate, and not a limit
        changes = [(new, True) for new in dropped(node)]
        changes += [(new, False) for new in weakened(node)] if tested else []
        if tested and is_ring and not _is_payment(statement):
            changes += [(new, False) for new in miscounted(node)]
        for new, drops in changes:
            change = f"drop {_text(node)}" if drops else f"{_text(node)} => {_text(new)}"
            seen[scope, change] += 1
            change += f" #{seen[scope, change]}" if seen[scope, change] > 1 else ""
            lines = range(statement.lineno, statement.end_lineno + 1)
            if scope == module and is_ring:  # a table, which is built before any vector runs
                lines = range(TREES[module].body[-1].end_lineno + 1)
            yield Mutant(module, scope, change, lines, node, new, drops)


def mutants():
    return [mutant for module in TREES if module not in _LEFT_OUT for mutant in _mutants_of(module)]

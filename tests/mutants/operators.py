"""The changes that can be made at one node of a syntax tree."""

import ast
from copy import copy

# A call whose value is thrown away is made so that it can refuse, unless it is one of these.
_EFFECTS = {"__init__", "_plan_tidying", "add", "append", "extend", "insert", "pop"}
_EFFECTS |= {"multiply", "reduce", "spend", "stop", "write"}  # the meter's
# A rule may also end with `return` and one of these.
_LAST_CONDITIONS = ("require", "claims", "decide")

_OTHER_COMPARISONS = {
    ast.Lt: [ast.LtE],
    ast.LtE: [ast.Lt],
    ast.Gt: [ast.GtE],
    ast.GtE: [ast.Gt],
    ast.Eq: [ast.LtE, ast.GtE],
    ast.NotEq: [ast.Lt, ast.Gt],
}
_ORDERINGS = (ast.Lt, ast.LtE, ast.Gt, ast.GtE)
_OTHER_FUNCTIONS = {"all": "any", "any": "all", "min": "max", "max": "min"}


def _called(node):
    return ast.unparse(node.func).rpartition(".")[2] if isinstance(node, ast.Call) else ""


def is_condition(node):
    if isinstance(node, ast.Expr):
        if not isinstance(node.value, ast.Call) or _called(node.value) in _EFFECTS:
            return False
        return not ast.unparse(node.value.func).startswith("costs.")
    if isinstance(node, ast.Return):
        return _called(node.value).startswith(_LAST_CONDITIONS)
    return isinstance(node, ast.Raise)


def _changed(node, **fields):
    result = copy(node)
    vars(result).update(fields)
    return result


def _replaced(items, i, item):
    return [*items[:i], item, *items[i + 1 :]]


def _shifted(node, step):
    return ast.BinOp(node, ast.Add() if step > 0 else ast.Sub(), ast.Constant(1))


def _joined(operator, values):
    return values[0] if len(values) == 1 else ast.BoolOp(operator, values)


def _is_remainder(node):
    return isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mod)


def dropped(node):
    """The node without the condition that it states."""
    if is_condition(node):
        yield ast.Return(None) if isinstance(node, ast.Return) else ast.Pass()


def _nudged(node):
    """An arithmetic expression with one of its constants off by one."""
    if isinstance(node, ast.Constant) and type(node.value) is int:
        yield from (ast.Constant(node.value + step) for step in (1, -1))
    elif isinstance(node, ast.BinOp):
        yield from (_changed(node, left=left) for left in _nudged(node.left))
        yield from (_changed(node, right=right) for right in _nudged(node.right))


def _pruned(node):
    """An arithmetic expression or a list with one of its terms, factors or items left out."""
    if isinstance(node, ast.BinOp):
        if isinstance(node.op, ast.Add | ast.Sub | ast.Mult):
            yield from (node.left, node.right)
        yield from (_changed(node, left=left) for left in _pruned(node.left))
        yield from (_changed(node, right=right) for right in _pruned(node.right))
    elif isinstance(node, ast.List | ast.Tuple) and len(node.elts) > 1:
        for i in range(len(node.elts)):
            yield _changed(node, elts=node.elts[:i] + node.elts[i + 1 :])


def _comparisons(node):
    terms = [node.left, *node.comparators]

    def with_term(i, term):
        left, *comparators = _replaced(terms, i, term)
        return _changed(node, left=left, comparators=comparators)

    for i, operator in enumerate(node.ops):
        if len(node.ops) > 1:
            links = [ast.Compare(terms[j], [op], [terms[j + 1]]) for j, op in enumerate(node.ops)]
            yield _joined(ast.And(), links[:i] + links[i + 1 :])
        # A remainder is never negative, so one of its two changes would change nothing.
        if not _is_remainder(terms[i]):
            for other in _OTHER_COMPARISONS.get(type(operator), []):
                yield _changed(node, ops=_replaced(node.ops, i, other()))
        if isinstance(operator, ast.LtE | ast.GtE):
            step = 1 if isinstance(operator, ast.LtE) else -1
            yield with_term(i + 1, _shifted(terms[i + 1], step))
    is_bound = any(isinstance(operator, _ORDERINGS) for operator in node.ops)
    for i, term in enumerate(terms):
        yield from (with_term(i, other) for other in _pruned(term))
        if is_bound and isinstance(term, ast.BinOp):
            yield from (with_term(i, other) for other in _nudged(term))


def _calls(node):
    name = node.func.id
    if name in ("min", "all", "is_unit", "_has_shape"):
        yield from (_changed(node, args=[a, *node.args[1:]]) for a in _pruned(node.args[0]))
    if name in _OTHER_FUNCTIONS:
        yield _changed(node, func=ast.Name(_OTHER_FUNCTIONS[name], ast.Load()))
    elif name == "abs":
        yield node.args[0]
    elif name == "range":
        start, stop, *step = [ast.Constant(0), *node.args] if len(node.args) == 1 else node.args
        yield _changed(node, args=[_shifted(start, 1), stop, *step])
        yield _changed(node, args=[start, _shifted(stop, -1), *step])


def _shortened(loop):
    """A loop of conditions that skips its first item, or its last."""
    if _called(loop.iter) != "range" and any(map(is_condition, ast.walk(loop))):
        for part in ("1:", ":-1"):
            items = ast.parse(f"[*({ast.unparse(loop.iter)})][{part}]", mode="eval").body
            yield _changed(loop, iter=items)


def weakened(node):
    """The node with a part of its test left out or moved a little, in either direction."""
    if isinstance(node, ast.BoolOp):
        for i in range(len(node.values)):
            yield _joined(node.op, node.values[:i] + node.values[i + 1 :])
    elif isinstance(node, ast.Compare):
        yield from _comparisons(node)
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Name):
        yield from _calls(node)
    elif isinstance(node, ast.For):
        yield from _shortened(node)
    elif isinstance(node, ast.If | ast.IfExp):
        yield from (_changed(node, test=ast.Constant(value)) for value in (True, False))


_OTHER_OPERATORS = {
    ast.Add: ast.Sub,
    ast.Sub: ast.Add,
    ast.Mult: ast.Add,
    ast.LShift: ast.RShift,
    ast.RShift: ast.LShift,
    ast.BitAnd: ast.BitOr,
}
_OTHER_OPERATIONS = {"add": "multiply", "multiply": "add"}


def miscounted(node):
    """A slip in arithmetic: another operation, or a sign or reduction left out."""
    if isinstance(node, ast.BinOp) and type(node.op) in _OTHER_OPERATORS:
        yield _changed(node, op=_OTHER_OPERATORS[type(node.op)]())
    elif _is_remainder(node):
        yield node.left
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        yield node.operand
    elif isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        if other := _OTHER_OPERATIONS.get(node.func.attr):
            yield _changed(node, func=_changed(node.func, attr=other))
        elif node.func.attr in ("negate", "reduce", "remainder", "conjugate") and node.args:
            yield node.args[0]

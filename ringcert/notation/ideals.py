"""Ideals, written ideal(g, …), (g, …) or <g, …>."""

from . import limits
from .algebra import Algebra, Value
from .faults import Fault
from .tree import Node, unwrapped, walk


def is_ideal(node: Node) -> bool:
    """Round brackets with one item are left out, since (3) is also a number."""
    if node.kind == "call":
        return bool(node.value == "ideal")
    return node.kind == "<" or (node.kind == "(" and len(node.parts) > 1)


def holds_ideal(node: Node) -> bool:
    return any(map(is_ideal, walk(node)))


def generators(node: Node, algebra: Algebra) -> list[Value]:
    """Of an ideal, or of a product of powers of ideals. An element stands for its multiples."""
    node = unwrapped(node, "(")
    if is_ideal(node):
        return [algebra.evaluate(part) for part in node.parts] or [algebra.constant(0, node.at)]
    kind = node.value if node.kind == "call" and node.parts else node.kind  # sum(I, J) is I + J
    if kind == "sum" and all(map(holds_ideal, node.parts)):
        return [g for part in node.parts for g in generators(part, algebra)]
    if node.kind == "sum" and all(part.kind == "(" for part in node.parts):
        raise Fault(node.at, "ambiguous: this may be a sum of ideals or of elements")
    if not holds_ideal(node):
        return [algebra.evaluate(node)]
    if kind == "product":
        factors = [generators(part, algebra) for part in node.parts]
    elif node.kind == "power":
        exponent = algebra.integer(node.parts[1], "an exponent")
        if exponent < 0:
            raise Fault(node.at, "an ideal has no negative powers")
        base = generators(node.parts[0], algebra)
        if len(base) == 1:
            return [algebra.power(base[0], exponent, node.at)]
        # Ideals of a quadratic order need not be invertible, so every mixed product is kept.
        limits.within(exponent, 100, "for a power of an ideal inside a problem", node.at)
        factors = [base] * exponent
    else:
        raise Fault(node.at, "expected an ideal, such as ideal(2, 1 + sqrt(-5))")
    result = [algebra.constant(1, node.at)]
    for factor in factors:
        limits.within(len(result) * len(factor), limits.GENERATORS, "generators", node.at)
        algebra.budget.spend(1000 * (len(result) * len(factor)) ** 2 // 4, node.at)
        products = [algebra.multiply(a, b, node.at) for a in result for b in factor]
        result = [g for i, g in enumerate(products) if g not in products[:i]]
    return result

"""A written product of powers of ideals, taken apart."""

from collections.abc import Iterator

from ...notation import limits
from ...notation.algebra import Algebra
from ...notation.ideals import holds_ideal
from ...notation.tree import Node, unwrapped


def ideal_powers(product: Node, algebra: Algebra, may_divide: bool) -> Iterator[tuple[Node, int]]:
    """Each base with its exponent. An element in brackets is one base, even if it is a product."""
    pending = [(product, 1)]
    while pending:
        node, exponent = pending.pop()
        inner = unwrapped(node, "({")
        is_element = not holds_ideal(inner) and (inner is not node or inner.kind == "sum")
        if inner.kind == "divisor" and may_divide:
            pending.append((inner.parts[0], -exponent))
        elif inner.kind == "product" and not is_element:
            pending += [(part, exponent) for part in reversed(inner.parts)]
        elif inner.kind == "power" and not is_element:
            exponent *= algebra.integer(inner.parts[1], "an exponent")
            limits.within(abs(exponent), limits.EXPONENT, "for an exponent", inner.at)
            pending.append((inner.parts[0], exponent))
        else:
            yield inner, exponent

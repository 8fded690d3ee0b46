"""Quotients, sums of partial fractions and products of powers, each kept as it is written."""

from collections.abc import Iterator

from ...notation import limits
from ...notation.algebra import Value
from ...notation.answers.reply import Reply, agreed
from ...notation.answers.values import values
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.tree import Node, unwrapped, walk
from ..factorisation.factors import Power, encoded_powers, powers_in
from .fractions import Pairs, read_quotient

_MOST_TERMS = 10_000


def _last_side(reply: Reply) -> Node:
    """In a chain such as `f/g = … = …`, every side must have the same value."""
    *earlier, last = values(reply, reply.style()._replace(remarks=False, decimal_comma=False))
    pairs = Pairs(reply.ring)
    for node in earlier:
        difference = pairs.add(pairs.evaluate(node), -pairs.evaluate(last), node.at)
        if difference.top != reply.algebra.constant(0, node.at):
            raise Fault(node.at, "the two sides of this equation differ")
    for node in walk(last):
        _require_clear_bar(reply, node)
    return last


def _require_clear_bar(reply: Reply, node: Node) -> None:
    """Where quotients are due, 1/2x may well be 1/(2x)."""
    for bar, factor in zip(node.parts, node.parts[1:], strict=False):
        if bar.kind == "divisor" != factor.kind and not _follows_a_star(reply, bar, factor):
            raise Fault(factor.at, "ambiguous: this may be above or below the fraction bar")


def _follows_a_star(reply: Reply, bar: Node, factor: Node) -> bool:
    return reply.text[bar.at : factor.at].rstrip().endswith("*")


def _divides_by_polynomial(reply: Reply, node: Node) -> bool:
    pairs = Pairs(reply.ring)
    return _degree(reply, pairs.evaluate(node).bottom) > 0


def _degree(reply: Reply, value: Value) -> int:
    return reply.ring.polynomials.degree(value) if reply.ring.polynomials else 0


def cancel(reply: Reply) -> Json:
    node = _last_side(reply)
    for part in walk(node):
        is_mixed = part.kind == "sum" and (
            _divides_by_polynomial(reply, part) or not reply.ring.variables
        )
        if is_mixed and any(inner.kind in ("divisor", "power") for inner in walk(part)):
            raise Fault(part.at, "expected a single quotient, and this is a sum of several")
    return read_quotient(node, reply.ring)


def _terms(reply: Reply, node: Node) -> Iterator[list[Power]]:
    """Each term as its factors. A factor before a sum of fractions multiplies each of them."""
    node, algebra = unwrapped(node), reply.algebra
    if node.kind == "sum":
        for part in node.parts:
            yield from _terms(reply, part)
    elif node.kind == "negative":
        minus = (algebra.constant(-1, node.at), 1)
        yield from ([minus, *term] for term in _terms(reply, node.parts[0]))
    elif node.kind == "product" and (inner := _sum_of_fractions(reply, node)):
        rest = [part for part in node.parts if part is not inner]
        factors = powers_in(reply, Node("product", node.at, False, rest), 1)
        yield from (factors + term for term in _terms(reply, inner))
    else:
        yield powers_in(reply, node, 1)


def _sum_of_fractions(reply: Reply, product: Node) -> Node | None:
    sums = (part for part in product.parts if unwrapped(part).kind == "sum")
    return next((part for part in sums if _divides_by_polynomial(reply, part)), None)


def _fraction(reply: Reply, powers: list[Power]) -> tuple[Value, Power | None]:
    """The numerator, which takes the constants, and the denominator as a power of one base."""
    algebra, at = reply.algebra, reply.start
    below = [(b, -e) for b, e in powers if e < 0 and _degree(reply, b) > 0]
    above = [algebra.power(b, e, at) for b, e in powers if e >= 0 or _degree(reply, b) < 1]
    top = algebra.product(above, at)
    if not below:
        return top, None
    if all(b == below[0][0] for b, _ in below):
        return top, (below[0][0], sum(e for _, e in below))
    return top, (algebra.product([algebra.power(b, e, at) for b, e in below], at), 1)


def apart(reply: Reply) -> Json:
    ring, at, whole, terms = reply.ring, reply.start, [], list[Json]()
    for powers in _terms(reply, _last_side(reply)):
        top, below = _fraction(reply, powers)
        if below is None:
            whole.append(top)
        else:
            base, numerator = ring.encode(below[0], at), ring.encode(top, at)
            terms.append({"numerator": numerator, "base": base, "exponent": below[1]})
            limits.within(len(terms), _MOST_TERMS, "partial fractions", at)
    return {"polynomial": ring.encode(reply.algebra.total(whole, at), at), "terms": terms}


def factor(reply: Reply) -> Json:
    return encoded_powers(reply, powers_in(reply, _last_side(reply), 1))


def valuation(reply: Reply) -> Json:
    nodes = values(reply, reply.style())
    return agreed(nodes, lambda node: reply.algebra.integer(node, "a valuation"))

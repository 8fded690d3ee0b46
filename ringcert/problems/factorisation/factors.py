"""Factorisations, which keep the writer's own factors and exponents."""

import re

from gmpy2 import mpz

from ...notation import limits
from ...notation.algebra import Value
from ...notation.answers.reply import MISMATCH, Reply
from ...notation.faults import Beyond, Fault
from ...notation.ideals import generators, is_ideal
from ...notation.numbers import Surd, size
from ...notation.rings import Json
from ...notation.style import Run
from ...notation.tree import BRACKETS, Node, sides, unwrapped
from ..ideals.powers import ideal_powers
from .primality import says_irreducible

Power = tuple[Value, int]

_PRODUCT_SIGN = re.compile(r"\*|[0-9] *[xX]|\) *\(")


def factor(reply: Reply) -> Json:
    if says_irreducible(reply):
        return [{"base": reply.fields["element"], "exponent": 1}]
    return product_of_powers(reply)


def product_of_powers(reply: Reply) -> Json:
    element, ring = reply.fields["element"], reply.ring
    if ring.type == "Frac":
        raise Beyond(reply.start, "there is no factoring in a field; name its polynomial ring")

    def is_one_number(run: Run) -> bool:
        """`2,101` lists the factors of 202. It is one number only if it divides the element."""
        if has_signs or run.has_leading_zero or not ring.is_integers:
            return True
        reply.algebra.budget.spend(element.bit_length() // 8, run.at)
        return ring.divides(mpz(run.digits), element)

    has_signs = _PRODUCT_SIGN.search(reply.written.replace("**", "^"))
    style = reply.style()._replace(
        is_one_number=is_one_number,
        between_numbers="" if ring.variables else "*",
        dot_multiplies=ring.is_integers,
        decimal_comma=False,
    )
    return encoded_powers(reply, powers_in(reply, _the_product(reply, reply.parse(style)), 1))


def encoded_powers(reply: Reply, powers: list[Power]) -> Json:
    ring = reply.ring
    powers = _rejoined(reply, powers) if ring.is_quadratic else powers
    _require_room(reply, powers)
    factors = [
        {"base": ring.encode(base, reply.start), "exponent": exponent}
        for whole, e in powers
        for base, exponent in _inside_ring(reply, whole, e)
    ]
    return [factor for factor in factors if factor["base"] != ring.one]


def _as_product(items: Node) -> Node:
    """A list of factors stands for their product."""
    if len(items.parts) == 1:
        if unwrapped(items.parts[0]).kind not in BRACKETS:
            return items.parts[0]
        items = unwrapped(items.parts[0])
    if "or" in items.value or "so" in items.value or not items.parts:
        raise Fault(items.at, "ambiguous: one product is expected")
    return Node("product", items.at, None, items.parts)


def _the_product(reply: Reply, items: Node) -> Node:
    """In a chain it is the side with the most factors. The others work up to it, or check it."""
    if len(items.parts) != 1 or items.parts[0].kind not in ("relation", "name", "call", "label"):
        return _as_product(items)
    nodes = reply.values(items.parts[0])

    def is_element(node: Node) -> bool:
        found = reply.ring.encode_if_inside(reply.algebra.evaluate(node), node.at)
        return bool(found == reply.fields["element"])

    def count(node: Node) -> int:
        return sum(abs(e) for base, e in powers_in(reply, node, 1) if _is_proper(reply, base))

    nodes[-1] = _as_product(Node("items", items.at, set(), nodes[-1:]))
    product = max(reversed(nodes), key=count)
    nodes = [node for node in nodes if node is not product]
    for node in nodes:
        if not is_element(node):
            raise Fault(node.at, MISMATCH)
    return product


def _is_proper(reply: Reply, base: Value) -> bool:
    """Whether this is a factor that counts: no unit, and no constant of a polynomial."""
    ring = reply.ring
    if ring.polynomials:
        return bool(ring.polynomials.degree(base) > 0)
    element = ring.encode_if_inside(base, reply.start) if ring.is_quadratic else None
    return base not in (1, -1) and (element is None or not ring.divides(element, ring.one))


def powers_in(reply: Reply, node: Node, exponent: int) -> list[Power]:
    """Products and powers are opened up. Anything else, such as a sum, is one factor."""
    algebra, inner = reply.algebra, unwrapped(node)
    if inner.kind == "power":
        exponent *= algebra.integer(inner.parts[1], "an exponent")
        limits.within(abs(exponent), limits.EXPONENT, "for an exponent", inner.at)
        return powers_in(reply, inner.parts[0], exponent)
    if inner.kind == "product":
        return _product_powers(reply, inner, exponent)
    if inner.kind == "negative":
        powers = powers_in(reply, inner.parts[0], exponent)
        if inner is not node and len(powers) == 1 and powers[0][1] == exponent != 0:  # (-2)
            return [(-powers[0][0], exponent)]
        return [(algebra.constant(-1, inner.at), exponent), *powers]
    base = algebra.evaluate(inner)
    if exponent < 0 and base == 0:
        raise Fault(inner.at, "there is no division by 0")
    return [(base, exponent)]


def _product_powers(reply: Reply, node: Node, exponent: int) -> list[Power]:
    """A fraction is one factor if it is an element and not a rational number: (x + 1)/2."""
    ring, algebra, parts = reply.ring, reply.algebra, node.parts
    is_fraction = len(parts) == 2 and parts[1].kind == "divisor"
    if is_fraction and (ring.variables or ring.type not in ("Z", "Q")):
        top, below = powers_in(reply, parts[0], exponent), unwrapped(parts[1].parts[0])
        if below.kind == "number" and len(top) == 1 and top[0][1] == exponent:
            quotient = algebra.divide(top[0][0], algebra.evaluate(below), node.at)
            if ring.encode_if_inside(quotient, node.at) is not None:
                return [(quotient, exponent)]
        return top + powers_in(reply, below, -exponent)
    powers: list[Power] = []
    for part in parts:
        divides = part.kind == "divisor"
        powers += powers_in(reply, *((part.parts[0], -exponent) if divides else (part, exponent)))
    return powers


def _rejoined(reply: Reply, powers: list[Power]) -> list[Power]:
    """In a quadratic ring, i*sqrt(5) and 1/2*(1 + sqrt(5)) are each one factor in two pieces."""
    ring, algebra, at = reply.ring, reply.algebra, reply.start

    def is_inside(value: Value) -> bool:
        return ring.encode_if_inside(value, at) is not None

    def joined(first: Power, second: Power) -> Power | None:
        (a, m), (b, n) = (first, second) if first[1] >= second[1] else (second, first)
        if m == -n > 0 and not isinstance(b, Surd) and isinstance(a, Surd):
            value = algebra.divide(a, b, at)
        elif m == n and not (is_inside(a) and is_inside(b)):
            value = algebra.multiply(a, b, at)
        else:
            return None
        return (value, m) if is_inside(value) else None

    result: list[Power] = []
    for power in powers:
        whole = joined(result[-1], power) if result else None
        result[len(result) - bool(whole) :] = [whole or power]
    return result


def _inside_ring(reply: Reply, base: Value, exponent: int) -> list[Power]:
    """A factor with a denominator that the ring lacks becomes two, so that it can be judged."""
    ring = reply.ring
    if ring.polynomials:
        bottom = ring.polynomials.denominator(base, reply.start) if ring.type == "Z" else 1
    elif ring.is_quadratic or (ring.type == "Z[1/n]" and ring.encode_if_inside(base, 0)):
        bottom = 1
    else:
        bottom = base.denominator
    if bottom == 1:
        return [(base, exponent)]
    return [(base * bottom, exponent), (reply.algebra.constant(bottom, reply.start), -exponent)]


def _require_room(reply: Reply, powers: list[Power]) -> None:
    polynomials = reply.ring.polynomials
    if polynomials:
        degree = sum(max(polynomials.degree(base), 0) * abs(e) for base, e in powers)
        limits.within(degree, 2 * limits.DEGREE, "for a degree", reply.start)
    else:
        limits.within_digits(sum((size(base) - 1) * abs(e) for base, e in powers), reply.start)


def factor_ideal(reply: Reply) -> Json:
    ring, ideal = reply.ring, reply.fields["ideal"]
    if says_irreducible(reply):
        return [{"base": ideal, "exponent": 1}]
    items = reply.parse(reply.style())
    *labels, node = sides(reply.only_item(items))
    for label in labels:
        if reply.is_label(label) or label.value == "I":
            continue
        if [ring.encode(g, label.at) for g in generators(label, reply.algebra)] != ideal:
            raise Fault(label.at, MISMATCH)
    answer = []
    for inner, exponent in ideal_powers(node, reply.algebra, may_divide=False):
        if exponent < 0:
            raise Fault(inner.at, "an ideal has no negative powers")
        base = [ring.element(g) for g in (inner.parts if is_ideal(inner) else [inner])]
        if base != [ring.one]:
            answer.append({"base": base, "exponent": exponent})
    return answer

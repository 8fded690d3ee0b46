"""A division with remainder, and the lines of Euclid's algorithm."""

from collections.abc import Iterator
from contextlib import suppress

from ...notation.answers.entries import entries, is_equation, is_tuple, read_entries
from ...notation.answers.reply import MISMATCH, SEVERAL, Reply, agreed
from ...notation.faults import Conflict, Fault
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import Node, sides, signed_factors, terms, unwrapped

_PLACES = {"q": 0, "quotient": 0, "part 1": 0, "r": 1, "remainder": 1, "part 2": 1}
_EXPECTED = "expected a division, written a = q*b + r"


def _style(reply: Reply) -> Style:
    return reply.style()._replace(remainders=True, hexadecimal=False)


def divide(reply: Reply) -> Json:
    def read(items: Node) -> Json:
        if len(items.parts) == 1 and not is_tuple(unwrapped(sides(items.parts[0])[-1])):
            return _one_division(reply, items.parts[0])
        if len(items.parts) in (2, 3) and is_equation(items.parts[0]) and "or" not in items.value:
            division = _one_division(reply, items.parts[0])  # 17 = 3×5 + 2, so q = 3 and r = 2
            if division != read(Node("items", items.at, items.value, items.parts[1:])):
                raise Conflict(items.parts[1].at, "these values do not match the division")
            return division
        found = entries(reply, items)
        places = [_PLACES.get(name.lower()) if name else i for i, (name, _) in enumerate(found)]
        if places not in ([0, 1], [1, 0]):
            raise Fault(items.at, "expected a quotient and a remainder, as (q, r) or q=…, r=…")
        q, r = [
            agreed(found[place][1], reply.ring.element) for place in places if place is not None
        ]
        return {"quotient": q, "remainder": r}

    hexadecimal = "=" not in reply.written
    return read_entries(reply, _style(reply)._replace(hexadecimal=hexadecimal), read)


def _one_division(reply: Reply, item: Node) -> Json:
    a, b = reply.fields["a"], reply.fields["b"]
    nodes = reply.values(item)
    if len(nodes) == 1 and nodes[0].kind == "remainder":
        q, r = map(reply.ring.element, nodes[0].parts)
        return {"quotient": q, "remainder": r}
    if len(nodes) == 1:
        raise Fault(item.at, "expected a quotient and a remainder, as (q, r) or q=…, r=…")
    line = _line(reply, item, [a, b], either_order=False)
    if line["dividend"] != a or line["divisor"] != b:
        raise Fault(item.at, MISMATCH)
    return {"quotient": line["quotient"], "remainder": line["remainder"]}


def euclid(reply: Reply) -> Json:
    def read(items: Node) -> Json:
        items = items.parts[0] if [p.kind for p in items.parts] in (["("], ["["]) else items
        if "or" in items.value:
            raise Fault(items.at, SEVERAL)
        written, lines = list(items.parts), list[Json]()
        conclusion = written.pop() if len(written) > 1 and _names_gcd(reply, written[-1]) else None
        expected = [reply.fields["a"], reply.fields["b"]]
        for item in written:
            lines.append(_line(reply, item, expected, either_order=not lines))
            expected = [lines[-1]["divisor"], lines[-1]["remainder"]]
        if conclusion:
            gcd = agreed(reply.values(conclusion), reply.ring.element)
            if not reply.ring.associated(gcd, lines[-1]["divisor"]):
                raise Fault(conclusion.at, "this is not the last divisor in the lines before it")
        return lines

    return read_entries(reply, _style(reply)._replace(dot_multiplies=reply.ring.is_integers), read)


def _names_gcd(reply: Reply, item: Node) -> bool:
    return item.kind == "relation" and reply.is_label(item.parts[0])


def _line(reply: Reply, item: Node, expected: list[Json], either_order: bool) -> Json:
    """The `expected` dividend and divisor only serve to tell which part of the line is which."""
    if len(sides(item)) != 2:
        raise Fault(item.at, _EXPECTED)
    if item.parts[1].kind == "remainder":
        return _school_line(reply, item)
    pairs = [expected, expected[::-1]] if either_order else [expected]

    def division(dividend: Node, product: Node, remainder: Node) -> Json:
        a = reply.ring.element(dividend)
        divisor = next((pair[1] for pair in pairs if pair[0] == a), expected[1])
        q, b = _quotient_and_divisor(reply, product, divisor)
        return {
            "dividend": a,
            "divisor": b,
            "quotient": q,
            "remainder": reply.ring.element(remainder),
        }

    likeliest = division(*_by_appearance(reply, item, [pair[0] for pair in pairs]))
    if [likeliest["dividend"], likeliest["divisor"]] not in pairs:
        for parts in _arrangements(*item.parts):
            with suppress(Fault):
                line = division(*parts)
                if [line["dividend"], line["divisor"]] in pairs:
                    return line
        b, written = expected[1], likeliest["divisor"]
        is_a_sum = reply.ring.is_integers and not any(map(_shows_product, item.parts))
        if is_a_sum and 0 < abs(b) < abs(written) and written % b == 0:  # 198 = 162 + 36
            raise Fault(item.at, f"the quotient is not shown: {_EXPECTED}")
    return likeliest


def _by_appearance(reply: Reply, item: Node, dividends: list[Json]) -> tuple[Node, Node, Node]:
    """The dividend, the product and the remainder, going by where a product is written."""
    read, (left, right) = reply.ring.element, item.parts
    if _shows_product(left) and not _shows_product(right) and reply.ring.is_integers:
        left, right = right, left
    first, *rest = terms(right)
    if len(rest) == 1 and _shows_product(rest[0]) and not _shows_product(first):
        if rest[0].kind == "negative" and read(left) not in dividends and read(first) in dividends:
            return first, rest[0].parts[0], left  # r = a - q*b
        if reply.ring.is_integers:
            return left, rest[0], first  # a = r + q*b
    return left, first, Node("sum", right.at, None, rest)


def _arrangements(*both: Node) -> Iterator[tuple[Node, Node, Node]]:
    """Each way to see the same equation as a = q*b + r, a = r + q*b or r = a - q*b."""
    for left, right in (both, both[::-1]):
        parts = list(terms(right))
        leading = Node("sum", right.at, None, parts[:-1])
        yield left, parts[0], Node("sum", right.at, None, parts[1:])
        yield left, parts[-1], leading
        if parts[-1].kind == "negative":
            yield leading, parts[-1].parts[0], left


def _shows_product(node: Node) -> bool:
    return any(len(signed_factors(unwrapped(term))[1]) > 1 for term in terms(node))


def _school_line(reply: Reply, item: Node) -> Json:
    """From `17 ÷ 5 = 3 r 2`."""
    read, (left, right) = reply.ring.element, item.parts
    sign, factors = signed_factors(left)
    if [factor.kind == "divisor" for factor in factors] != [False, True]:
        raise Fault(item.at, _EXPECTED)
    a = read(factors[0] if sign > 0 else Node("negative", left.at, None, factors[:1]))
    b, (q, r) = read(factors[1].parts[0]), map(read, right.parts)
    return {"dividend": a, "divisor": b, "quotient": q, "remainder": r}


def _quotient_and_divisor(reply: Reply, term: Node, expected: Json) -> tuple[Json, Json]:
    ring, algebra = reply.ring, reply.algebra
    sign, factors = signed_factors(term)
    if len(factors) == 1 and unwrapped(factors[0]).kind == "product":  # (3×54) + 36
        factors = unwrapped(factors[0]).parts
    if sign < 0:
        factors = [Node("negative", term.at, None, factors[:1]), *factors[1:]]
    if len(factors) > 20:
        raise Fault(term.at, _EXPECTED)
    # The divisor is a run of factors at the end or at the start: `x*2*x` may be x times 2x.
    cuts = range(len(factors) - 1, -1, -1)
    splits = [(factors[:i], factors[i:]) for i in cuts if factors[i].kind != "divisor"]
    splits += [(b, q) for q, b in splits if q]
    found = []
    for split in splits:
        values = [algebra.evaluate(Node("product", term.at, None, part)) for part in split]
        q, b = [ring.encode_if_inside(value, term.at) for value in values]
        if q is not None and b is not None:
            if b == expected:
                return q, b
            found.append((q, b))
    if not found:
        raise Fault(term.at, "the quotient and the divisor must be in the ring of the problem")
    return next((pair for pair in found if ring.associated(pair[1], expected)), found[0])

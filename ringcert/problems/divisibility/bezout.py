"""Bézout coefficients, as a list or in an identity."""

import re

from ...notation.algebra import Value
from ...notation.answers.entries import (
    WrongCount,
    entries,
    in_order,
    is_equation,
    is_short_tuple,
    is_tuple,
    read_entries,
)
from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Conflict, Fault
from ...notation.rings import Json
from ...notation.tree import Node, sides, signed_factors, terms, unwrapped

_GCD_NAMES = ("gcd", "d", "g", "D", "G", "δ")
_LETTERED_PRODUCT = re.compile(r"(?:[1-9)]|[0-9]0)\s*[xX]\s*[-0-9(]")


def bezout(reply: Reply) -> Json:
    style = reply.style()._replace(hexadecimal=not _LETTERED_PRODUCT.search(reply.written))
    return read_entries(reply, style, lambda items: _bezout(reply, items))


def _bezout(reply: Reply, items: Node) -> Json:
    """Coefficients, an identity, or both: `u = 3, v = -2, so 5×3 + 7×(-2) = 1`."""
    *before, last = items.parts or [items]
    if before and is_equation(before[0]) and "or" not in items.value:
        before, last = [*before[1:], last], before[0]
    left = sides(last)[0]
    is_entry = last is left or left.kind == "label" or reply.is_label(left)
    may_be_identity = not (before and is_entry)
    identity = may_be_identity and len(reply.fields["elements"]) > 1 and _identity(reply, last)
    if not identity:
        return _listed_coefficients(reply, items)
    if before:
        try:
            listed = _listed_coefficients(reply, Node("items", items.at, items.value, before))
        except WrongCount as wrong:
            raise Fault(wrong.at, wrong.cause) from None
        if any(identity.get(key) != value for key, value in listed.items()):
            raise Conflict(last.at, "this identity does not match the values before it")
    return identity


def _listed_coefficients(reply: Reply, items: Node) -> Json:
    elements, read = reply.fields["elements"], reply.ring.element
    if reply.written == "()":
        raise WrongCount(items.at, {"coefficients": []})
    found, answer = entries(reply, items), {}
    gcds = [entry for entry in found if entry[0] in _GCD_NAMES]
    if gcds and (len(found) > len(elements) or gcds[0][0] != "d" or "c" not in dict(found)):
        found.remove(gcds[-1])
        answer["gcd"] = agreed(gcds[-1][1], read)
    u = [agreed(nodes, read) for _, nodes in in_order(found, items.at)]
    answer = {"coefficients": u, **answer}
    if len(u) == len(elements):
        return answer
    if all(name == f"u{i}" for i, (name, _) in enumerate(found, 1)) and len(items.parts) > 1:
        raise WrongCount(items.at, answer)  # none of them can be meant for the gcd
    if len(u) < 2 and not is_short_tuple(items):
        raise Fault(items.at, f"expected {len(elements)} coefficients")
    if len(u) == len(elements) + 1 and "gcd" not in answer:
        domain = reply.ring.domain()
        a, values = domain.decode_all(elements), domain.decode_all(u)
        for d, rest in ((values[0], values[1:]), (values[-1], values[:-1])):
            if sum((x * y for x, y in zip(a, rest, strict=True)), -d) == 0:
                cause = "ambiguous: one value may be the gcd; name them, as in u=…, v=…, d=…"
                raise Fault(items.at, cause)
    raise WrongCount(items.at, answer)


def _identity(reply: Reply, item: Node) -> Json | None:
    """From `1 = 3×5 − 2×7`. Without an equals sign, each term must show its coefficient."""
    written = [side for side in sides(item) if not reply.is_label(side)]
    for side in reversed(written):
        products = all(len(signed_factors(term)[1]) > 1 for term in terms(side))
        if side.kind != "sum" or not (products or len(written) > 1):
            continue
        if u := coefficients(reply, side, reply.fields["elements"]):
            others = [other for other in written if other is not side]
            gcd = {"gcd": agreed(others, reply.ring.element)} if others else {}
            return {"coefficients": u, **gcd}
    if len(written) > 1 and not any(map(is_tuple, written)):
        raise Fault(item.at, "expected a combination of the numbers in the problem")
    return None


def coefficients(reply: Reply, combination: Node, elements: list[Json]) -> list[Json] | None:
    """A term such as 3×5 may hold two of the elements. Either choice gives the same sum."""
    algebra, ring = reply.algebra, reply.ring
    algebra.budget.spend(200 * len(elements) * len(combination.parts), combination.at)
    collected: list[list[Value]] = [[] for _ in elements]
    for term in combination.parts:
        sign, factors = signed_factors(term)
        if len(factors) == 1 and (inner := unwrapped(factors[0])).kind == "product":
            factors = inner.parts
        choices = []
        for j, factor in enumerate(factors):
            if factor.kind != "divisor" and len(factors) < 10:
                value = algebra.evaluate(factor)
                for flip in (1, -1):
                    encoded = ring.encode_if_inside(value if flip > 0 else -value, factor.at)
                    places = [i for i, a in enumerate(elements) if a == encoded]
                    choices += [(len(collected[i]), -flip, i, j) for i in places]
        if not choices:
            return None
        _, unflip, i, j = min(choices)
        rest = algebra.evaluate(Node("product", term.at, None, [*factors[:j], *factors[j + 1 :]]))
        collected[i].append(rest if sign * unflip < 0 else -rest)
    return [ring.encode(algebra.total(c, combination.at), combination.at) for c in collected]

"""A gcd beside its coefficients, and a fraction as a pair."""

from ...notation.answers.entries import entries, in_order, read_entries
from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Beyond, Fault
from ...notation.rings import Json
from ...notation.tree import Node, signed_factors, unwrapped
from ..divisibility.bezout import bezout


def gcd_and_coefficients(reply: Reply) -> Json:
    """Books and programs differ on (d, u, v) and (u, v, d), so the arithmetic decides."""
    elements = reply.fields["elements"]

    def unnamed(items: Node) -> Json:
        found = entries(reply, items)
        if len(found) != len(elements) + 1 or found[0][0]:
            raise Fault(items.at, "expected a gcd and its coefficients")
        return [agreed(nodes, reply.ring.element) for _, nodes in found]

    try:
        values = read_entries(reply, reply.style(), unnamed)
    except Beyond:
        raise
    except Fault:
        return bezout(reply)
    R = reply.ring.domain()
    a = R.decode_all(elements)

    def merit(answer: Json) -> tuple[bool, bool]:
        d, u = R.decode(answer["gcd"]), R.decode_all(answer["coefficients"])
        adds_up = sum((x * y for x, y in zip(a, u, strict=True)), -d) == 0
        return bool(adds_up), all(R.divides(d, x) for x in a)

    first = {"coefficients": values[1:], "gcd": values[0]}
    return max(first, {"coefficients": values[:-1], "gcd": values[-1]}, key=merit)


def _as_fraction(node: Node) -> list[Node]:
    """r/v as it is written, since cancelling may not keep the congruence."""
    sign, factors = signed_factors(unwrapped(node))
    *top, last = factors
    if last.kind != "divisor" or any(factor.kind == "divisor" for factor in top):
        raise Fault(node.at, "expected a pair (r, v), or a fraction r/v")
    r = Node("product", node.at, None, top)
    return [r if sign > 0 else Node("negative", node.at, None, [r]), last.parts[0]]


def pair(reply: Reply) -> Json:
    def read(items: Node) -> Json:
        found = entries(reply, items)
        if len(found) == 1 and len(found[0][1]) == 1:
            r, v = map(reply.ring.element, _as_fraction(found[0][1][-1]))
        elif len(found) == 2:
            names = [name.lower() for name, _ in found]
            found = found[::-1] if names[1] == "r" else found
            found = found if "r" in names else in_order(found, items.at)
            r, v = (agreed(nodes, reply.ring.element) for _, nodes in found)
        else:
            raise Fault(items.at, "expected a pair (r, v), or a fraction r/v")
        return {"r": r, "v": v}

    return read_entries(reply, reply.style(), read)

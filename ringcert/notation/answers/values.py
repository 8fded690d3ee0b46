"""Answers that are one value."""

import re

from ..faults import Fault
from ..numbers import Surd
from ..problems import real_value
from ..rings import Json
from ..style import Style
from ..tree import Node, unwrapped, walk
from .reply import Reply, agreed

_MAYBE_MIXED = re.compile(r"(?<![0-9] )(?<![0-9])[0-9]{1,3} [0-9]{3}/[0-9]{3,}(?! ?[0-9])")


def values(reply: Reply, style: Style) -> list[Node]:
    return reply.values(reply.only_item(reply.parse(style)))


def up_to_sign(node: Node) -> Node:
    """±6 is right just when 6 is, where any associate will do."""
    node = unwrapped(node)
    return node.parts[0] if node.kind == "±" else node


def element_or_fraction(reply: Reply, node: Node, polynomials_too: bool = False) -> Json:
    """A fraction for a problem in integers is stated over Q, where it can be refuted."""
    ring, value = reply.ring, reply.algebra.evaluate(up_to_sign(node))
    same_over_q = ring.is_integers or (ring.type == "Z" and polynomials_too)
    if same_over_q and ring.encode_if_inside(value, node.at) is None:
        ring.description["type"] = ring.type = "Q"
    return ring.encode(value, node.at)


def with_mixed_numbers(reply: Reply, style: Style) -> Style:
    """Where a fraction is due, 3 1/7 is one."""
    if not style.decimal_comma:
        return style
    if mixed := _MAYBE_MIXED.search(reply.text, reply.start, reply.end):
        raise Fault(mixed.start(), "ambiguous: this may be a mixed number or one numerator")
    return style._replace(between_numbers="+")


def element(reply: Reply) -> Json:
    return agreed(values(reply, reply.style()), reply.ring.element)


def integer(reply: Reply) -> Json:
    return agreed(values(reply, reply.style()), reply.algebra.integer)


def fraction(reply: Reply) -> Json:
    def read(node: Node) -> Json:
        value = real_value(node, reply.algebra.budget)
        if isinstance(value, Surd):
            raise Fault(node.at, "expected a fraction")
        return {"numerator": int(value.numerator), "denominator": int(value.denominator)}

    item = reply.only_item(reply.parse(with_mixed_numbers(reply, reply.style(fractions=True))))
    return agreed(reply.values(item, _is_p_over_q), read)


def _is_p_over_q(node: Node) -> bool:
    return [part.kind for part in walk(unwrapped(node))] == ["product", "name", "divisor", "name"]

"""A greatest common divisor or a least common multiple."""

import re

import gmpy2

from ...notation.answers.reply import Reply, agreed
from ...notation.answers.values import element_or_fraction, with_mixed_numbers
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.tree import Node

_SAYS_COPRIME = r"(?:they are )?(?:co-?prime|relatively prime)"
_COPRIME = re.compile(
    rf"{_SAYS_COPRIME}(?:,? so (?:gcd ?= ?)?1)?"
    rf"|(?:gcd ?= ?)?1[-,;: ]*+(\()?(?:(?:so|because|since|as) )?{_SAYS_COPRIME}(?(1)\))",
    re.IGNORECASE,
)


def _is_euclid_step(reply: Reply, node: Node) -> bool:
    """Whether this is the gcd of other integers, and the same: gcd(252, 198) = gcd(198, 54)."""
    is_gcd = (node.kind, node.value, reply.kind) == ("call", "gcd", "gcd")
    if not (is_gcd and reply.ring.is_integers) or reply.free_letters(node):
        return False
    others = map(reply.ring.element, node.parts)
    return bool(gmpy2.gcd(*others) == gmpy2.gcd(*reply.fields["elements"]))


def divisor_or_multiple(reply: Reply) -> Json:
    def is_short_notation(node: Node) -> bool:  # (12, 18) = 6 and [12, 18] = 36
        if node is not item.parts[0] and _is_euclid_step(reply, node):
            return True
        if node.kind != "(["[reply.kind == "lcm"] or len(node.parts) < 2:
            return False
        reply.require_arguments(node)
        return True

    if reply.kind == "gcd" and _COPRIME.fullmatch(reply.written):
        if len(reply.fields["elements"]) == 2 or "1" in reply.written:
            return reply.ring.one
        raise Fault(reply.start, "ambiguous: this may speak of all the elements or of each pair")
    item = reply.only_item(reply.parse(with_mixed_numbers(reply, reply.style())))
    nodes = reply.values(item, is_short_notation if item.kind == "relation" else None)
    return agreed(nodes, lambda node: element_or_fraction(reply, node))

"""Solutions modulo an ideal: one value, or classes such as `4 mod ideal(6)` and `4 + 6Z`."""

from typing import NamedTuple

from ...notation.answers.reply import SEVERAL, Reply
from ...notation.faults import Fault
from ...notation.ideals import holds_ideal
from ...notation.rings import Json
from ...notation.tree import Node, terms, unwrapped
from .answers import style_for_ideals
from .terms import integral, with_multiples


class _Listed(NamedTuple):
    residues: list[Json]
    modulus: Json | None = None  # as written
    is_set: bool = False  # written as a set or a class, and so all the solutions


def _listed(reply: Reply, node: Node) -> _Listed:
    node, ring = unwrapped(node, "("), reply.ring
    if node.kind == "mod":
        inner = _listed(reply, node.parts[0])
        if inner.modulus is not None:
            raise Fault(node.at, "ambiguous: two moduli are given")
        return _Listed(inner.residues, integral(node.parts[1], ring), True)
    if node.kind in ("{", "["):
        return _union(reply, node)._replace(is_set=True)
    if node.kind == "±":
        minus = Node("negative", node.at, None, node.parts)
        return _Listed([ring.element(node.parts[0]), ring.element(minus)], None, True)
    ideals = [part for part in terms(node) if holds_ideal(part)]
    if len(ideals) != 1:
        return _Listed([ring.element(node)])
    residue = Node("sum", node.at, None, [part for part in terms(node) if part not in ideals])
    return _Listed([ring.element(residue)], integral(ideals[0], ring), True)


def _names_the_inverse(reply: Reply, node: Node) -> bool:
    if reply.kind != "inverse-ideal" or node.kind != "power":
        return False
    base, exponent = node.parts
    is_a = reply.is_label(unwrapped(base)) or reply.ring.element(base) == reply.fields["a"]
    return is_a and reply.algebra.integer(exponent, "an exponent") == -1


def _chain(reply: Reply, item: Node) -> _Listed:
    """`x ≡ -2 ≡ 4 mod ideal(6)`: the last side is the answer, and the others must agree."""
    *earlier, node = reply.values(item, lambda side: _names_the_inverse(reply, side))
    integers = ["Z", "k", "n", "m", "t"] if reply.ring.is_integers else []
    last = _listed(reply, with_multiples(node, integers))
    modulus = last.modulus or reply.fields.get("modulus")
    for side in earlier:
        if not (modulus and len(last.residues) == 1):
            raise Fault(side.at, SEVERAL)
        R = reply.ring.domain()
        a, b = R.decode_all([reply.ring.element(side), *last.residues])
        if a != b and R.combination(a - b, R.decode_all(modulus)) is None:
            raise Fault(side.at, "the two sides of this congruence differ")
    return last


def _union(reply: Reply, items: Node) -> _Listed:
    """A modulus after the last item covers the others."""
    found = [_chain(reply, item) for item in items.parts]
    modulus = found[-1].modulus if found else None
    if any(listed.modulus not in (None, modulus) for listed in found):
        raise Fault(items.at, "ambiguous: two different moduli are given")
    residues = [r for listed in found for r in listed.residues]
    return _Listed(residues, modulus, len(found) > 1 or any(listed.is_set for listed in found))


def solutions(reply: Reply) -> Json:
    residues, modulus, is_set = _union(reply, reply.parse(style_for_ideals(reply)))
    if not residues:
        return None
    if not (is_set or reply.says_all):
        return residues[0]
    if modulus is None and "modulus" not in reply.fields:
        raise Fault(reply.start, "write the modulus of the solutions, as in `4 mod ideal(6)`")
    return {"residues": residues, "modulus": modulus or reply.fields["modulus"]}

"""A ring that nobody named must not change what the questions about integers in a formula mean."""

from collections.abc import Iterator, Sequence

from ...notation.faults import Fault
from ...notation.numbers import Numbers
from ...notation.rings import Description
from ...notation.tree import Node, names_in, walk
from .terms import function_called, is_matrix, radicand

_DEPEND_ON_THE_RING = {
    *("gcd", "lcm", "coprime", "inverse", "isunit", "associates"),
    *("isprime", "irreducible", "member", "isprime-ideal"),
}
_USE_UP_A_LETTER = ("eval", "resultant", "discriminant")
AMBIGUOUS_RING = "ambiguous: this may be meant in {}, or in the ring that the rest needs"
REMEDY = "; name a ring with `over`, or make two claims"


def depends_on_the_ring(node: Node) -> bool:
    if node.kind == "call":
        return function_called(node) in _DEPEND_ON_THE_RING
    signs = set(node.value or ()) if node.kind == "relation" else set()
    is_congruence = signs and node.parts[-1].kind == "mod" and not is_matrix(node)
    return bool(signs & set("|∤∈") or is_congruence)


def require_no_part_in_z(
    nodes: list[Node], ring: Description, numbers: Numbers, unknowns: Sequence[str]
) -> None:
    """5 is prime in Z, but not in a ring that another part of the formula happens to need."""
    if ring["type"] == "Z":
        return
    if is_field := ring["type"].startswith("Q"):
        _require_no_unit_modulus(nodes, numbers, unknowns)
    for node in filter(depends_on_the_ring, nodes):
        has_letters = set(_letters_left(node)) - {*unknowns, *"iI" * is_field}
        has_roots = any(radicand(part, numbers) for part in walk(node))
        if not (has_letters or (has_roots and not is_field)):
            raise Fault(node.at, AMBIGUOUS_RING.format("a smaller ring") + REMEDY)


def require_same_over_q(node: Node, numbers: Numbers) -> None:
    """For polynomials that were read over Z: gcd(2x, 4) is 2 there, but 1 over Q."""
    nodes = list(walk(node))
    if found := next(filter(depends_on_the_ring, nodes), None):
        raise Fault(found.at, AMBIGUOUS_RING.format("Z") + REMEDY)
    _require_no_unit_modulus(nodes, numbers, ())


def _letters_left(node: Node) -> Iterator[str]:
    """eval(x^2, 2) is a number, though it is written with a letter."""
    if node.kind == "name":
        yield node.value
    elif node.kind != "call" or node.value not in _USE_UP_A_LETTER or len(names_in(node)) > 1:
        for part in node.parts:
            yield from _letters_left(part)


def _require_no_unit_modulus(nodes: list[Node], numbers: Numbers, unknowns: Sequence[str]) -> None:
    """Over a field that nobody named, 4 would divide x + 1, and all would be 0 modulo 4."""

    def letters(node: Node) -> set[str]:
        return names_in(node).keys() - {*unknowns, "i", "I"}

    for node in nodes:
        signs = (node.value or ()) if node.kind == "relation" else ()
        divisors = [part for part, sign in zip(node.parts, signs, strict=False) if sign in "|∤"]
        last = node.parts[-1] if signs else node
        divisors += last.parts[1:] if last.kind == "mod" else ()
        for divisor in (part for part in divisors if not letters(part)):
            if letters(node) or any(radicand(part, numbers) for part in walk(node)):
                cause = "ambiguous: this formula needs a field, where every number but 0 is a unit"
                raise Fault(divisor.at, cause + REMEDY)

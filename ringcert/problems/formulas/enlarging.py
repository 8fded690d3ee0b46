"""A ring that nobody named must not change what the questions about integers in a formula mean."""

from collections.abc import Collection
from typing import TYPE_CHECKING

from ringcert_verifier.functions import FUNCTIONS as RULES

from ...notation.faults import Fault
from ...notation.tree import Node, walk
from .. import catalogue
from .terms import function_called, is_matrix, radicand

if TYPE_CHECKING:
    from .settings import Setting

AMBIGUOUS_RING = "ambiguous: this may be meant in {}, or in the ring that the rest needs"
REMEDY = "; name a ring with `over`, or make two claims"


def depends_on_the_ring(node: Node) -> bool:
    if node.kind == "call":
        name = function_called(node)
        return bool(name and catalogue.table("FUNCTIONS")[name].depends_on_the_ring)
    signs = set(node.value or ()) if node.kind == "relation" else set()
    is_congruence = signs and node.parts[-1].kind == "mod" and not is_matrix(node)
    return bool(signs & set("|∤∈") or is_congruence)


def variables_left(node: Node, variables: Collection[str]) -> set[str]:
    """Those that its value may hold: eval(x^2, 2) is a number, though it has a letter."""
    if node.kind == "name":
        return {node.value} if node.value in variables else set()
    inside = [variables_left(part, variables) for part in node.parts]
    left = set[str]().union(*inside)
    if not (left and node.kind == "call" and (name := function_called(node))):
        return left
    uses_up = catalogue.table("FUNCTIONS")[name].uses_up
    if uses_up == "letters" or RULES[name].value == "integer":
        return set()
    if uses_up == "variable":
        is_named = len(inside) == len(RULES[name].arguments)
        return left - (inside[-1] if is_named else inside[0] or left)
    return left


def require_no_part_in_z(nodes: list[Node], setting: "Setting") -> None:
    """5 is prime in Z, but not in a ring that another part of the formula happens to need."""
    if is_field := setting.scalars.startswith("Q"):
        _require_no_unit_modulus(nodes, setting)
    for node in filter(depends_on_the_ring, nodes):
        has_own_ring = not is_field and _has_roots(node, setting)
        if not (has_own_ring or variables_left(node, setting.variables) or setting.counts(node)):
            raise Fault(node.at, AMBIGUOUS_RING.format("a smaller ring") + REMEDY)


def require_same_over_q(node: Node, setting: "Setting") -> None:
    """For polynomials that were read over Z: gcd(2x, 4) is 2 there, but 1 over Q."""
    nodes = list(walk(node))
    if found := next(filter(depends_on_the_ring, nodes), None):
        raise Fault(found.at, AMBIGUOUS_RING.format("Z") + REMEDY)
    _require_no_unit_modulus(nodes, setting)


def _has_roots(node: Node, setting: "Setting") -> bool:
    return any(radicand(part, setting.numbers) for part in walk(node))


def _require_no_unit_modulus(nodes: list[Node], setting: "Setting") -> None:
    """Over a field that nobody named, 4 would divide x + 1, and all would be 0 modulo 4."""
    for node in nodes:
        signs = (node.value or ()) if node.kind == "relation" else ()
        divisors = [part for part, sign in zip(node.parts, signs, strict=False) if sign in "|∤"]
        last = node.parts[-1] if signs else node
        divisors += last.parts[1:] if last.kind == "mod" else ()
        for divisor in (part for part in divisors if not variables_left(part, setting.variables)):
            has_letters = any(p.kind == "name" and p.value in setting.variables for p in walk(node))
            if (has_letters or _has_roots(node, setting)) and not setting.counts(node):
                cause = "ambiguous: this formula needs a field, where every number but 0 is a unit"
                raise Fault(divisor.at, cause + REMEDY)

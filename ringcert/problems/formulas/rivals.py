"""Signs with a second common meaning. A formula is worked out with each, and a clash is a doubt.

An equation that holds as it is read is no doubt, since it would hardly hold by chance.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.tree import Node, names_in, walk
from .doubts import conjuncts, may_be_no_integer, truth
from .residue_classes import with_congruences
from .settings import Setting
from .terms import is_matrix, op_of

Rewrite = Callable[[Node, Setting], Node | None]  # the other meaning of a node, if it has one


def _may_be_a_fraction(node: Node, setting: Setting) -> bool:
    is_a_number = names_in(node).keys().isdisjoint(setting.variables) and not is_matrix(node)
    return is_a_number and any(map(may_be_no_integer, walk(node)))


def _floor(a: Node) -> Node:
    return Node("call", a.at, "floor", [a])


def _minus(a: Node, b: Node) -> Node:
    return Node("(", a.at, set(), [Node("sum", a.at, None, [a, Node("negative", a.at, None, [b])])])


def _rounded(node: Node, setting: Setting) -> Node | None:
    if node.kind not in ("[", "{") or len(node.parts) != 1 or is_matrix(node):
        return None
    (a,) = node.parts
    if not _may_be_a_fraction(a, setting):
        return None
    return _floor(a) if node.kind == "[" else _minus(a, _floor(a))


def _real_remainder(node: Node, setting: Setting) -> Node | None:
    if (node.kind, node.value) != ("mod", "%") or not _may_be_a_fraction(node, setting):
        return None
    a, m = node.parts
    quotient = Node("product", a.at, False, [a, Node("divisor", m.at, None, [m])])
    return _minus(a, Node("product", a.at, False, [_floor(quotient), m]))


def _class(node: Node, setting: Setting) -> Node | None:
    is_a_call = (node.kind, node.value) == ("mod", "mod")
    return Node("mod", node.at, "Mod", node.parts) if is_a_call else None


_RIVALS: dict[str, Rewrite] = {
    "[a] may be the floor, and {a} the fractional part; use floor(a), or write (a)": _rounded,
    "% may leave a fraction, or invert its denominator; use floor(a), or `mod`": _real_remainder,
    "mod(a, m) may be a class or a remainder; write Mod(a, m), or (a mod m)": _class,
}
_MOST_COPIES = 16  # times its size to which a formula may grow, as a rewrite repeats an operand


def _only_groups(node: Node, place: int) -> bool:
    """Whether this part is the row of a matrix, or what LaTeX puts in braces."""
    if node.parts[place].kind == "[":
        return node.kind == "[" and all(part.kind == "[" for part in node.parts)
    is_braced = node.value == "sqrt" or (node.kind in ("power", "mod") and place == 1)
    return node.parts[place].kind == "{" and is_braced


def _rival(whole: Node, rewrite: Rewrite, setting: Setting) -> tuple[Node, list[int]]:
    """A copy with the other meaning throughout, and the offsets at which it differs."""
    places: list[int] = []

    def copied(node: Node, is_kept: bool) -> Node:
        parts = [copied(part, _only_groups(node, i)) for i, part in enumerate(node.parts)]
        copy = Node(node.kind, node.at, node.value, parts)
        other = None if is_kept else rewrite(copy, setting)
        if other is None or _size(other) > _MOST_COPIES * _size(node):
            return copy
        places.append(node.at)
        return other

    return copied(whole, False), places


def _size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def _rivals(node: Node, setting: Setting) -> Iterator[tuple[Json, Fault]]:
    signs = [p for p in walk(node) if p.kind in ("[", "{", "mod")]
    for cause, rewrite in _RIVALS.items():
        if any(rewrite(sign, setting) for sign in signs):
            other, places = _rival(node, rewrite, setting)
            with suppress(Fault):
                if places:
                    other = with_congruences(other, setting.call.ring is not None)
                    yield setting.writer.formula(other), Fault(min(places), f"ambiguous: {cause}")


def require_no_rival(node: Node, term: Json, setting: Setting, values: Mapping[str, int]) -> None:
    """For a node that is true or false, and its term. `values` are those of its unknowns."""
    for rival, doubt in _rivals(node, setting):
        as_read = truth(term, setting.description, values)
        are_equations = all(op_of(part) in ("=", "congruent") for part in conjuncts(term))
        if as_read is None or (as_read and are_equations):
            return
        other = truth(rival, setting.description, values)
        has_no_floors = setting.scalars == "Q(radicals)"  # the verifier cannot order that field
        if other is (not as_read) or (other is None and has_no_floors):
            raise doubt

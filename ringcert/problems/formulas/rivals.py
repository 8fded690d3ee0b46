"""Signs with a second common meaning. A formula is worked out with each, and a clash is a doubt.

An equation that holds as it is read is no doubt, since it would hardly hold by chance.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress

import gmpy2

from ...notation.faults import Fault
from ...notation.numbers import Numbers
from ...notation.rings import Json
from ...notation.spelling import FRACTION
from ...notation.tree import Node, names_in, walk
from .doubts import conjuncts, is_imaginary, may_be_no_integer, truth
from .residue_classes import with_congruences
from .settings import Setting
from .terms import is_matrix, op_of, radicand

Rewrite = Callable[[Node, Setting], Node | None]  # the other meaning of a node, if it has one
# A brace with no backslash, round \left(, \frac or \sqrt, as `plain_spelling` leaves them.
_LATEX_GROUP = re.compile(rf"\{{(?: {{5}}\(|(?! )[^{{}}]{{0,80}}?(?:{FRACTION}|√ {{4}}))")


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
    if _LATEX_GROUP.match(setting.text, node.at) or not _may_be_a_fraction(a, setting):
        return None
    if setting.scalars == "Q(radicals)" and is_imaginary(a, setting.numbers):
        return None  # in other rings, it is enough that the floor cannot be worked out
    return _floor(a) if node.kind == "[" else _minus(a, _floor(a))


def _real_remainder(node: Node, setting: Setting) -> Node | None:
    if (node.kind, node.value) != ("mod", "%") or not _may_be_a_fraction(node, setting):
        return None
    a, m = node.parts
    quotient = Node("product", a.at, False, [a, Node("divisor", m.at, None, [m])])
    return _minus(a, Node("product", a.at, False, [_floor(quotient), m]))


def _fraction(node: Node, setting: Setting) -> Node | None:
    """In Julia, 3//4 is three quarters."""
    is_floor = (node.kind, node.value, len(node.parts)) == ("call", "floor", 1)
    if not (is_floor and any(part.value == "//" for part in node.parts[0].parts)):
        return None
    one = Node("number", node.at, 1)  # lest (17/5) be doubted as a Jacobi symbol
    return Node("product", node.at, False, [one, *node.parts[0].parts])


def _class(node: Node, setting: Setting) -> Node | None:
    is_a_call = (node.kind, node.value) == ("mod", "mod")
    return Node("mod", node.at, "Mod", node.parts) if is_a_call else None


_RIVALS: dict[str, Rewrite] = {
    "[a] may be the floor, and {a} the fractional part; use floor(a), or write (a)": _rounded,
    "% may leave a fraction, or invert its denominator; use floor(a), or `mod`": _real_remainder,
    "a // b may be a fraction or its floor; write a/b, or floor(a/b)": _fraction,
    "mod(a, m) may be a class or a remainder; write Mod(a, m), or (a mod m)": _class,
}
_MOST_COPIES = 16  # times its size to which a formula may grow, as a rewrite repeats an operand


def _only_groups(node: Node) -> set[Node]:
    """The parts that are the rows of a matrix, or what LaTeX puts in braces."""
    if node.kind == "[" and all(part.kind == "[" for part in node.parts):
        return set(node.parts)
    braced = node.parts[1:] if node.kind in ("power", "mod") else ()
    return {part for part in (node.parts if node.value == "sqrt" else braced) if part.kind == "{"}


def _rival(whole: Node, rewrite: Rewrite, setting: Setting) -> tuple[Node, list[int]]:
    """A copy with the other meaning throughout, and the offsets at which it differs."""
    places: list[int] = []

    def copied(node: Node, is_kept: bool) -> Node:
        groups = _only_groups(node)
        parts = [copied(part, part in groups) for part in node.parts]
        copy = Node(node.kind, node.at, node.value, parts)
        other = None if is_kept else rewrite(copy, setting)
        if other is None or _size(other) > _MOST_COPIES * _size(node):
            return copy
        places.append(node.at)
        return other

    return copied(whole, False), places


def _size(node: Node) -> int:
    return sum(1 for _ in walk(node))


def _with_roots_rounded(node: Node, bits: int, numbers: Numbers) -> Node:
    if (r := radicand(node, numbers) or 0) > 0:
        root = gmpy2.isqrt((r.numerator << 2 * bits) // r.denominator)
        return Node("number", node.at, gmpy2.mpq(root, 1 << bits))
    parts = [_with_roots_rounded(part, bits, numbers) for part in node.parts]
    return Node(node.kind, node.at, node.value, parts)


def _with_floors_estimated(node: Node, numbers: Numbers) -> Node:
    """An integer for each floor that rounded roots leave in no doubt."""
    parts = [_with_floors_estimated(part, numbers) for part in node.parts]
    if (node.kind, node.value) == ("call", "floor"):
        with suppress(Fault):
            a, b = (numbers.evaluate(_with_roots_rounded(parts[0], n, numbers)) for n in (64, 128))
            margin = abs(a - b) * 2**32
            if (low := (b - margin) // 1) == (b + margin) // 1:
                return Node("number", node.at, low)
    return Node(node.kind, node.at, node.value, parts)


def _rivals(node: Node, setting: Setting) -> Iterator[tuple[Node, Fault]]:
    signs = [p for p in walk(node) if p.kind in ("[", "{", "mod") or p.value == "floor"]
    for cause, rewrite in _RIVALS.items():
        if any(rewrite(sign, setting) for sign in signs):
            other, places = _rival(node, rewrite, setting)
            if places:
                yield other, Fault(min(places), f"ambiguous: {cause}")


def require_no_rival(node: Node, term: Json, setting: Setting, values: Mapping[str, int]) -> None:
    """For a node that is true or false, and its term. `values` are those of its unknowns."""
    for rival, doubt in _rivals(node, setting):
        as_read = truth(term, setting.description, values)
        are_equations = all(op_of(part) in ("=", "congruent") for part in conjuncts(term))
        if as_read is None or (as_read and are_equations):
            return
        has_no_floors = setting.scalars == "Q(radicals)"  # the verifier cannot order that field
        try:
            rival = _with_floors_estimated(rival, setting.numbers) if has_no_floors else rival
            written = setting.writer.formula(with_congruences(rival, setting.call.ring is not None))
        except Fault:  # the other meaning makes no claim
            continue
        other = truth(written, setting.description, values)
        if other is (not as_read) or (other is None and has_no_floors):
            raise doubt

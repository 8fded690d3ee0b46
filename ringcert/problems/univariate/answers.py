"""Products of squarefree bases, and sets of roots."""

import re
from fractions import Fraction

from ...notation.answers.reply import Reply, agreed
from ...notation.faults import Fault
from ...notation.rings import Json
from ...notation.style import Style
from ...notation.tree import BRACKETS, Node, sides, walk
from ..factorisation import factors

_SQUAREFREE = re.compile(r"(?:(?:it is|it's|f is) )?(?:already )?square-? ?free", re.IGNORECASE)
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_ONE_DECIMAL = re.compile(r"(?:[a-z] ?= ?)?\{?(-?[0-9]{1,50}),([0-9]{1,50})\}?")
_MULTIPLICITY = re.compile(r"\(?(?:double|triple|twice|repeated)(?: root)?\)?", re.IGNORECASE)


def squarefree(reply: Reply) -> Json:
    if _SQUAREFREE.fullmatch(reply.written):
        return [{"base": reply.fields["element"], "exponent": 1}]
    return factors.product_of_powers(reply)


def without_field(reply: Reply, said: str) -> str:
    """Over Q, `no rational roots` says no more than `no roots`."""
    if reply.ring.type != "Q":
        return said
    return re.sub(r"(?i)\brational (?=root|solution)| in Q$", "", said)


def _with_sign(node: Node, sign: str) -> Node:
    """The node with each ± taken one way."""
    parts = [_with_sign(part, sign) for part in node.parts]
    if node.kind != "±":
        return Node(node.kind, node.at, node.value, parts)
    return Node("negative", node.at, None, parts) if sign == "-" else parts[0]


def _listed(reply: Reply, item: Node) -> list[Json]:
    """The roots in one item, such as `x = ±2`, `x ∈ {1, 2}` or `x1 = x2 = 3`."""
    (x,) = reply.ring.variables

    def is_unknown(node: Node) -> bool:
        return node.kind == "name" and node.value.rstrip("0123456789").lower() == x[0].lower()

    def read(node: Node) -> list[Json]:
        if node.kind in BRACKETS and (len(node.parts) != 1 or node.parts[0].kind == "relation"):
            return [r for part in node.parts for r in _listed(reply, part)]
        signs = sum(part.kind == "±" for part in walk(node))
        if signs > 1:
            raise Fault(node.at, "ambiguous: the signs ± may be tied together or free")
        if any(part.kind == "name" and is_unknown(part) for part in walk(node)):
            raise Fault(node.at, f"a root must be a number, and this holds {x}")
        return [reply.ring.element(_with_sign(node, sign)) for sign in "+-"[: 1 + signs]]

    roots: list[Json] = agreed(reply.values(item, is_unknown if sides(item)[1:] else None), read)
    return roots


def _is_one_decimal(reply: Reply) -> bool:
    """`0,5` is two roots, unless the decimal is a root and those two are not."""
    found = _ONE_DECIMAL.fullmatch(reply.written)
    if not (found and reply.ring.type == "Q"):
        return False
    numbers = map(Fraction, (f"{found[1]}.{found[2]}", found[1], found[2]))
    f = reply.fields["element"]
    decimal, *pair = (reply.ring.divides([-r.numerator, r.denominator], f) for r in numbers)
    return decimal and not all(pair)


def zeros(reply: Reply) -> Json:
    def blank(found: re.Match[str]) -> str:
        return " " * len(found[0])

    before, written = reply.text[: reply.start], _MULTIPLICITY.sub(blank, reply.written)
    if ";" in written or _is_one_decimal(reply):  # {0,5 ; 1}
        written = _DECIMAL_COMMA.sub(".", written)
    reply.text = before + written + reply.text[reply.end :]
    items = reply.parse(Style(letters=reply.letters | {"i"}, between_numbers=","))
    return [r for item in items.parts for r in _listed(reply, item)] or None

"""The places in a certificate that can be changed, and what sort of value each one holds."""

from collections.abc import Iterator
from typing import NamedTuple

from tests.oracle.rings import Json
from tests.properties.problems import FAMILIES_OF

# How many lists lie between a key and the ring elements under it.
_ELEMENT_DEPTHS = {
    **dict.fromkeys(("a", "b", "modulus", "element", "gcd", "lcm", "solution", "generator"), 0),
    **dict.fromkeys(("dividend", "divisor", "quotient", "remainder", "multiplier", "inverse"), 0),
    **dict.fromkeys(("p", "base", "cofactor", "left", "right", "of", "f", "answer"), 0),
    **dict.fromkeys(("elements", "cofactors", "coefficients", "parts", "residues", "moduli"), 1),
    **dict.fromkeys(("points", "values", "ideal", "preimages"), 1),
    **dict.fromkeys(("ideals", "combinations"), 2),
}
_DEPTHS_BY_KIND = {
    "product": {"answer": 1},
    "factor-ideal": {"answer": None, "base": 1},
    **{kind: {"answer": None} for kind in ("factor", "euclid", "valuation")},
}
_ONLY_INTEGERS = ("line", "powers")


class Place(NamedTuple):
    """`ring` is set if the value should be an element. `name` is the nearest key."""

    holder: Json
    key: str | int
    name: str
    ring: Json

    @property
    def value(self) -> Json:
        return self.holder[self.key]

    def set(self, value: Json) -> None:
        self.holder[self.key] = value


def _below(holder: Json, name: str, depth: int | None, ring: Json, depths: Json) -> Iterator[Place]:
    is_record = isinstance(holder, dict)
    if is_record and "rule" in holder and depths:
        ring, depths = holder.get("ring"), _ELEMENT_DEPTHS
    for key, value in holder.items() if is_record else enumerate(holder):
        if key in ("ring", "rule", "holds"):
            continue
        if is_record:
            name, depth = key, depths.get(key)
        is_element = depth == 0 and (not isinstance(value, dict) or "numerator" in value)
        if ring and is_element and value is not None and not isinstance(value, bool):
            yield Place(holder, key, name, ring)
            continue
        yield Place(holder, key, name, None)
        if isinstance(value, dict | list):
            inner = None if key in _ONLY_INTEGERS else ring
            yield from _below(value, name, depth - 1 if depth else None, inner, depths)


def places(certificate: Json, *parts: str) -> list[Place]:
    """Over Z nothing is marked as an element, since every integer is one.

    Nor is it in a kind that is forged from statements, whose fields are not known here.
    """
    ring, depths = (
        certificate["ring"],
        _ELEMENT_DEPTHS | _DEPTHS_BY_KIND.get(certificate["kind"], {}),
    )
    ring = None if ring == {"type": "Z", "variables": []} else ring
    if certificate["kind"] not in FAMILIES_OF:
        ring, depths = None, {}
    parts = parts or ("claim", "witness")
    return [
        place for part in parts for place in _below(certificate[part], part, None, ring, depths)
    ]

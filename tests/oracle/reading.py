"""The ring that a certificate describes."""

import json
from functools import lru_cache

from tests.discovery import gathered

from .finite_fields import FiniteFieldPolynomials
from .finite_multivariate import SeveralOverAFiniteField
from .numbers import Integers, Localised, Rationals
from .outcomes import posed
from .polynomials import Polynomials
from .quadratic import QuadraticOrder
from .residue_rings import FiniteField
from .rings import Json, Ring, integer, integers
from .sparse import SparsePolynomials


def ring_of(description: Json) -> Ring:
    """Raises IllPosed if there is no such ring."""
    return _ring_of(json.dumps(description))


@lru_cache(maxsize=1024)
def _ring_of(text: str) -> Ring:
    R = _built(description := json.loads(text))
    R.description = description
    return R


def _built(ring: Json) -> Ring:
    if own := gathered(__package__, "RINGS").get(ring["type"]):
        return own(ring)
    names = ring.get("variables", [])
    posed(len({"i", ring.get("generator"), *names}) == len(names) + 2 or not names)
    if ring.get("sparse") and (names or "p" in ring):
        posed(len(names) > 1)
        if "p" not in ring:
            return SparsePolynomials(len(names), over_q=ring["type"] == "Q")
        modulus = integers(ring["modulus"]) if "modulus" in ring else None
        return SeveralOverAFiniteField(len(names), integer(ring["p"]), modulus)
    match ring["type"]:
        case "Z" | "Q" if names:
            return Polynomials(len(names), over_q=ring["type"] == "Q")
        case "Z":
            return Integers()
        case "Q":
            return Rationals()
        case "Z[1/n]":
            return Localised(integer(ring["n"]))
        case "GF(p)" | "GF(p^k)":
            posed(len(names) <= 1)
            modulus = integers(ring["modulus"]) if "modulus" in ring else None
            return (FiniteFieldPolynomials if names else FiniteField)(integer(ring["p"]), modulus)
    return QuadraticOrder(integer(ring["d"]), half=ring["type"] == "Z[(1+sqrt(d))/2]")

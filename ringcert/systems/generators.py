"""The systems' own names for variables and for the generators of rings."""

import re
from collections.abc import Sequence
from functools import lru_cache
from math import prod
from typing import Any

from ringcert_generator.encoding import Fields, integer_text

from ..errors import Undecided, Unreadable
from ..notation import read_statement
from .question import Question

_MOST_BITS = 128  # of a number that must be factored to learn what a name means
_DEFAULT_VARIABLE = {"flint": "x", "gap": "x_1"}


def usual_meaning(name: str, question: Question) -> str | None:
    """What the system means by a name that the problem does not have."""
    system, ring = question.dialect.name, question.ring
    if name == _DEFAULT_VARIABLE.get(system) and len(question.variables) == 1:
        return question.variables[0]
    if "generator" in ring and "p" in ring:
        degree = len(ring["modulus"]) - 1
        if (system, name) == ("sage", f"z{degree}"):
            _conway_polynomial(ring["p"], ring["modulus"], f"Sage's {name}")
        elif (system, name) != ("flint", "z"):
            return None
        return str(ring["generator"])
    roots = _square_roots(ring)
    if name in ("I", "I0", "i", "%i") and min(roots, default=0) < 0:  # as in sqrt(7)*I
        return "i"
    if (system, name) == ("sage", "omega") and ring.get("d") == -3:
        return "(-1 + sqrt(-3))/2"
    if found := re.fullmatch(r"sqrt([0-9]+)", name):
        return f"sqrt({found[1]})"
    d = roots[0] if len(roots) == 1 else question.fields.get("d")
    if d is None:
        return None
    if (system, name) == ("sage", "a"):
        if question.convention.startswith("a = ") and d % 4 == 1:
            return question.convention.removeprefix("a = ").replace("d", integer_text(d))
        return f"sqrt({integer_text(d)})"
    if (system, name) == ("pari", "w"):
        if question.kind == "unit" and d > 0:
            d = prod([p for p, e in prime_powers(d) if e % 2])
            return _theta(d, half=d % 4 == 1)
        return theta(ring) if "d" in ring else _theta(d, half=False)
    return None


def _square_roots(ring: Fields) -> list[int]:
    """The numbers whose square roots the ring is made with."""
    if "d" in ring or ring["type"] == "Z[i]":
        return [ring.get("d", -1)]
    return [root["radicand"] for root in ring.get("radicals", []) if root["index"] == 2]


def spellings(ring: Fields) -> list[str]:
    """The generators of the coefficients, in the order in which an element's lists are nested."""
    if "generator" in ring or "d" in ring:
        return [ring.get("generator") or theta(ring)]
    if ring["type"] == "Z[i]":
        return ["i"]
    return list(map(_radical, reversed(ring.get("radicals", []))))


def _radical(root: Fields) -> str:
    return f"(({integer_text(root['radicand'])})^(1/{root['index']}))"


def theta(ring: Fields) -> str:
    """The generator of a quadratic order."""
    return f"({_theta(ring['d'], half=ring['type'] == 'Z[(1+sqrt(d))/2]')})"


def _theta(d: int, half: bool) -> str:
    return f"(1 + sqrt({integer_text(d)}))/2" if half else f"sqrt({integer_text(d)})"


def prime_powers(n: int) -> list[tuple[int, int]]:
    import flint

    if n.bit_length() > _MOST_BITS:
        raise Undecided("reading this output needs a number factored that is too large")
    return [(int(p), int(e)) for p, e in flint.fmpz(n).factor()]


def root_of(polynomial: str, ring: Fields) -> str:
    """The generator of the ring, given a polynomial in x that must be the one that defines it."""
    coefficients = read_statement(f"content({polynomial})").fields["element"]
    if "generator" in ring and isinstance(coefficients, list):
        p = ring.get("p")
        found, own = ([c % p if p else c for c in f] for f in (coefficients, ring["modulus"]))
        if found == own:
            return str(ring["generator"])
    for root in ring.get("radicals", []):
        if coefficients == [-root["radicand"], *[0] * (root["index"] - 1), 1]:
            return _radical(root)
    for d in _square_roots(ring):
        if coefficients == [-d, 0, 1]:
            return _theta(d, half=False)
        if d % 4 == 1 and coefficients == [-(d // 4), -1, 1]:
            return _theta(d, half=True)
    raise Unreadable(f"the output is modulo {polynomial[:60]}, which does not define this ring")


def gap_root(base: int | None, exponent: int | None, question: Question) -> str:
    """GAP's Z(p^d), which is a root of the Conway polynomial of degree d."""
    ring = question.ring
    p, modulus = ring.get("p", question.fields.get("modulus")), ring.get("modulus", [0, 1])
    k = len(modulus) - 1
    if isinstance(p, int) and base is not None and exponent is not None and 0 < exponent <= k:
        for d in range(1, k + 1):
            if k % d == 0 and p**d == base**exponent:
                if d == 1:
                    return integer_text(least_primitive_root(p))
                return _subfield_root(p, d, tuple(modulus), ring["generator"])
    raise Unreadable("the output has an element Z(q) of a field that the problem's ring lacks")


@lru_cache(maxsize=64)
def least_primitive_root(p: int) -> int:
    if prime_powers(p) != [(p, 1)]:
        raise Unreadable(f"GAP's Z({integer_text(p)}) is not an integer modulo a prime")
    orders = [(p - 1) // q for q, _ in prime_powers(p - 1)]
    return next(g for g in range(1, p) if all(pow(g, n, p) != 1 for n in orders))


def _conway_polynomial(p: int, modulus: Sequence[int], name: str) -> list[int]:
    """The problem's modulus must be this one for `name`, a root of it, to have a meaning."""
    size = f"{integer_text(p)}^{len(modulus) - 1}"
    conway: list[int] = read_statement(f"irreducible(x) over GF({size})").ring["modulus"]
    if [c % p for c in modulus] != [c % p for c in conway]:
        raise Unreadable(f"{name} belongs to the Conway polynomial; write `over GF({size})`")
    return conway


@lru_cache(maxsize=64)
def _subfield_root(p: int, d: int, modulus: tuple[int, ...], generator: str) -> str:
    import flint

    k = len(modulus) - 1
    conway = _conway_polynomial(p, modulus, "GAP's Z(q)")
    polynomials: Any = flint.fmpz_mod_poly_ctx(p)
    root = polynomials([0, 1]).pow_mod((p**k - 1) // (p**d - 1), polynomials(conway))
    terms = [f"{integer_text(c)}*{generator}^{i}" for i, c in enumerate(root.coeffs()) if c != 0]
    return " + ".join(terms)

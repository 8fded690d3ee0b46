"""Coprime and irreducible polynomials over any coefficients, by a restriction to one variable."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice
from math import lcm
from operator import mul
from random import Random
from typing import Any

from ..domains import Value, domain
from ..domains.sparse import written_terms
from ..encoding import Fields, Json, integers, split_quotient
from ..errors import Unsupported
from ..libraries import flint
from . import prove_ring
from .lemmas import Lemmas

# The degree of an extension must be prime to the number of conjugates that f splits into.
_EXTENSIONS = (1, 2, 3, 5, 7, 11, 13)


class Restriction:
    """A map to the polynomials T in one variable: roots for the generators, and images."""

    def __init__(self, R: Any, T: Any, roots: list[Value], images: list[Value]) -> None:
        self.R, self.T, self.roots, self.images = R, T, roots, images
        self._power = cache(lambda i, e: images[i] ** e)

    def _embed(self, written: Json, level: int) -> Value:
        if not isinstance(written, list):
            return self.T.decode(written)
        value = self.T.decode(0)
        for c in reversed(written):
            value = value * self.roots[level - 1] + self._embed(c, level - 1)
        return value

    def apply(self, f: Value) -> tuple[Value, bool]:
        """The image of the numerator of f, and whether that keeps its degree."""
        image, weights = self.T.decode(0), [max(x.degree(), 1) for x in self.images]
        for exponents, c in written_terms(self.R.description, split_quotient(self.R.encode(f))[0]):
            powers = [self._power(i, e) for i, e in enumerate(exponents) if e]
            image += self.T.product([self._embed(c, len(self.roots)), *powers])
        return image, bool(f) and image.degree() == max(sum(map(mul, weights, e)) for e in f.terms)

    def fields(self, lemmas: Lemmas) -> Fields:
        prove_ring(self.T, lemmas)
        roots, images = self.T.encode_all(self.roots), self.T.encode_all(self.images)
        return {"ring": self.T.description, "roots": roots, "images": images}


def _extension(R: Any, m: int) -> tuple[Any, list[Value]]:
    """Polynomials over the extension of degree m, and the field's own generator there."""
    p, k = R.scalars.characteristic, R.scalars.degree * m
    ring: Fields = {"type": "GF(p)", "p": p, "variables": ["t"]}
    if k > 1:
        found = flint.fq_default_ctx(p, k, check_prime=False).modulus() if m > 1 else None
        modulus = R.scalars.modulus if found is None else integers(found.coeffs())
        ring |= {"type": "GF(p^k)", "modulus": modulus, "generator": "b"}
    T = domain(ring)
    if "modulus" not in R.description:
        return T, []
    factors = [g.monic() for g in T.factors(T.decode(R.scalars.modulus))]
    return T, [T.decode([0, 1]) - min(factors, key=T.encode)]


def _over_finite_fields(R: Any, degree: int) -> Iterator[Restriction]:
    """Lines over ever larger fields; then curves, since x^8 + y is reducible on every line."""
    source, p = Random(0), R.scalars.characteristic
    for highest in (1, degree):
        for m in _EXTENSIONS:
            T, roots = _extension(R, m)

            def scalar(T: Any = T) -> Json:
                digits = [source.randrange(p) for _ in (T.modulus or [0, 1])[1:]]
                return digits if T.modulus else digits[0]

            for _ in range(3 * degree + 6):
                lengths = [source.randint(1, highest) + 1 for _ in range(R.count)]
                images = [T.decode([scalar() for _ in range(n)]) for n in lengths]
                yield Restriction(R, T, roots, images)


def _over_the_number_field(R: Any) -> Iterator[Restriction]:
    """Lines from the simplest on. Almost every line serves, by Hilbert's irreducibility theorem."""
    ring = {k: v for k, v in getattr(R, "rational", R).description.items() if k != "sparse"}
    T: Any = domain({**ring, "variables": ["u" if ring.get("generator") == "t" else "t"]})
    roots, source = list(map(T.constant, T.scalars.generators())), Random(0)
    for reach in range(1000):
        steps = [[source.randint(-reach, reach) for _ in "pd"] for _ in range(R.count)]
        yield Restriction(R, T, roots, T.decode_all([[steps[0][0], 1], *steps[1:]]))


def _restrictions(R: Any, degree: int) -> Iterator[Restriction]:
    return _over_finite_fields(R, degree) if "p" in R.description else _over_the_number_field(R)


def primitive_weights(R: Any, polynomials: Sequence[Value]) -> list[Json]:
    """Over Z[i], weights that combine the coefficients, leading terms first, to 1."""
    coefficients = [f.terms[e] for f in polynomials for e in sorted(f.terms, reverse=True)]
    unit, weights = R.scalars.bezout(coefficients)
    return [R.encode(R.constant(R.scalars.quotient(w, unit))) for w in weights]


def coprime_restriction(R: Any, polynomials: Sequence[Value], lemmas: Lemmas) -> Fields:
    """The `restriction` witness for polynomials without a common factor."""
    for restriction in _restrictions(R, max(f.total_degree() for f in polynomials)):
        images, kept = zip(*map(restriction.apply, polynomials), strict=True)
        T = restriction.T
        if any(kept) and (identity := T.bezout(images))[0].degree() == 0:
            scale = lcm(*map(T.denominator, identity[1]))
            to = restriction.fields(lemmas)
            to["coefficients"] = [T.encode(u * scale) for u in identity[1]]
            return {"to": to} | ({"weights": primitive_weights(R, polynomials)} if R.euclid else {})
    raise Unsupported("no restriction to one variable was found that keeps these coprime")


def irreducible_restriction(R: Any, f: Value, hopeful: bool) -> tuple[Restriction, Value] | None:
    """A restriction whose image is irreducible. If not `hopeful`, only a few are tried."""
    degree = f.total_degree()
    tries = 3 * (3 * degree + 6) if "p" in R.description else 4
    for restriction in islice(_restrictions(R, degree), None if hopeful else tries):
        image, kept = restriction.apply(f)
        if kept and [g.degree() for g in restriction.T.factors(image)] == [image.degree()]:
            return restriction, image
    return None

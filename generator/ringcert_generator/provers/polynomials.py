"""Polynomials over Z and Q: content, coprimality and irreducibility."""

from collections.abc import Iterator
from functools import cache
from itertools import count, starmap
from math import gcd, lcm, prod
from random import Random

import gmpy2

from ..domains import QX, Domain, Value, domain
from ..domains.sparse import written_terms
from ..encoding import Fields, Json, encode_quotient, integers, split_quotient
from ..libraries import flint
from .base import Prover
from .integer_factors import EASY_BITS, factor_integer, small_factors
from .lemmas import Lemmas
from .primes import prove_prime
from .trace import trace_lemma

_EISENSTEIN_SHIFTS = (0, 1, -1, 2, -2)
_FAMILIAR_DEGREE = 16  # up to it, a reader expects the criteria that a course teaches


def coefficients(R: Domain, written: Json) -> list[int]:
    """The non-zero coefficients of a numerator, from the leading term down."""
    return [c for _, c in sorted(written_terms(R.description, written), reverse=True)]


def content_weights(R: Domain, numerators: list[Json]) -> list[int]:
    """Weights on the first few coefficients that combine them into the gcd of them all."""
    values = [c for f in numerators for c in coefficients(R, f)]
    target, g, weights = gcd(*values), 0, list[int]()
    for c in values:
        if g == target:
            break
        g, u, v = (g, 1, 0) if g and c % g == 0 else integers(gmpy2.gcdext(g, c))
        weights = [*(weights if u == 1 else [u * w for w in weights]), v]
    return weights


def total_degree(f: Value) -> int:
    return int(f.total_degree() if hasattr(f, "total_degree") else f.degree())


def _lines(R: Domain) -> Iterator[Fields]:
    """Lines from the simplest on. Almost every line serves, by Hilbert's irreducibility theorem."""
    variables, random = R.description["variables"], Random(0)
    for reach in count():
        point = [random.randint(-reach, reach) for _ in variables]
        direction = [1, *[random.randint(-reach, reach) for _ in variables[1:]]]
        yield {"point": point, "direction": direction}


def _restrict(R: Domain, written: Json, line: Fields) -> Value:
    x = [flint.fmpz_poly(list(pair)) for pair in zip(line["point"], line["direction"], strict=True)]
    if len(x) == 1:
        return flint.fmpz_poly(written if isinstance(written, list) else [written])(x[0])
    power = cache(lambda i, e: x[i] ** e)
    terms = written_terms(R.description, written)
    return sum((prod(starmap(power, enumerate(e)), start=c) for e, c in terms), flint.fmpz_poly())


def coprime_line(R: Domain, polynomials: list[Value]) -> Fields:
    """The `line` witness for polynomials without a common factor."""
    numerators = [split_quotient(f)[0] for f in R.encode_all(polynomials)]
    weights = {"weights": content_weights(R, numerators)} if R.description["type"] == "Z" else {}
    for line in _lines(R):
        images = [flint.fmpq_poly(_restrict(R, f, line)) for f in numerators]
        pairs = zip(polynomials, images, strict=True)
        if any(f != 0 and total_degree(f) == image.degree() for f, image in pairs):
            g, u = QX.bezout(images)
            if g.degree() == 0:
                break
    scale = lcm(*[int(c.denom()) for c in u])
    return {**line, "coefficients": [QX.encode(c * scale) for c in u], **weights}


def _eisenstein_lemma(f: Value, lemmas: Lemmas) -> Fields | None:
    for shift in _EISENSTEIN_SHIFTS:
        *lower, lead = integers(f(flint.fmpz_poly([shift, 1])).coeffs())
        for p in sorted(small_factors(gcd(*lower))[0]):
            # A trace witness is quicker to find than the proof of a long prime.
            if lead % p and lower[0] % p**2 and p.bit_length() <= EASY_BITS:
                prove_prime(p, lemmas)
                return {"rule": "eisenstein", "f": integers(f.coeffs()), "p": p, "shift": shift}
    return None


def _cyclotomic_lemma(f: Value) -> Fields | None:
    if f.degree() <= _FAMILIAR_DEGREE or not (n := (f * f.leading_coefficient()).is_cyclotomic()):
        return None
    powers = [{"p": p, "exponent": e} for p, e in factor_integer(n)]
    return {"rule": "cyclotomic", "f": integers(f.coeffs()), "powers": powers}


def _prove_in_one_variable(f: Value, lemmas: Lemmas) -> None:
    written = integers(f.coeffs())
    if f.degree() > 1 and not lemmas.has("irreducible", written, QX):
        lemma = _cyclotomic_lemma(f) or _eisenstein_lemma(f, lemmas) or trace_lemma(f, lemmas)
        lemmas.add("irreducible", written, lemma, QX)


def prove_irreducible(R: Domain, f: Value, lemmas: Lemmas) -> None:
    """For f with integer coefficients and a positive degree."""
    written = R.encode(f)
    about = {"ring": R.description, "f": written}
    if R.description["type"] == "Z":
        if total_degree(f) == 1 and 1 in map(abs, coefficients(R, written)):
            return
        Q = domain({**R.description, "type": "Q"})
        prove_irreducible(Q, Q.decode(written), lemmas)
        lemma = {"rule": "gauss", **about, "weights": content_weights(R, [written])}
        lemmas.add("irreducible", written, lemma, R)
    elif len(R.description["variables"]) == 1:
        _prove_in_one_variable(f.numer(), lemmas)
    elif total_degree(f) > 1:
        for line in _lines(R):
            image = _restrict(R, written, line)
            if image.degree() == total_degree(f) and [e for _, e in image.factor()[1]] == [1]:
                break
        _prove_in_one_variable(image, lemmas)
        lemmas.add("irreducible", written, {"rule": "line", **about, **line}, R)


def _content(R: Domain, problem: Fields) -> Json:
    numerator, denominator = split_quotient(problem["element"])
    return R.encode(R.decode(encode_quotient(gcd(*coefficients(R, numerator)), denominator)))


def _content_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    return {"weights": content_weights(R, [split_quotient(claim["element"])[0]])}


PROVERS = {"content": Prover(_content, _content_witness, 0)}

"""Ideals: membership, products, primes, factorisations and generators."""

from functools import reduce
from typing import Any

from ..domains import Domain, QuadraticOrder, Value
from ..domains.lattices import Lattice
from ..encoding import Fields, Json
from ..errors import IllPosed
from . import groebner
from .base import Prover, is_modest
from .factorisation import certify_ideal, factorise, factorises_quickly, is_prime_ideal
from .ideal_forms import form, generator_witness, is_principal, primes_above
from .integer_factors import factor_integer, factors_quickly
from .lemmas import Lemmas

Basis = list[Value]


class _Forms:
    """The forms of the ideals that a rule meets, in the order in which it meets them."""

    def __init__(self, R: Domain) -> None:
        self.R, self.witness = R, dict[str, Json](forms=[])

    def ideal(self, generators: list[Value]) -> Basis:
        basis, fields = form(self.R, generators)
        self.witness["forms"].append(fields)
        return basis

    def read(self, written: list[Json]) -> Basis:
        return self.ideal(self.R.decode_all(written))

    def multiply(self, left: Basis, right: Basis) -> Basis:
        return self.ideal([a * b for a in left for b in right])

    def power(self, base: Basis, exponent: int) -> Basis:
        if exponent == 1:
            return base
        half = self.power(base, exponent // 2)
        square = self.multiply(half, half)
        return self.multiply(square, base) if exponent % 2 else square

    def product(self, ideals: list[list[Json]]) -> Basis:
        return reduce(self.multiply, list(map(self.read, ideals)))


def _canonical(R: Domain, basis: Basis) -> list[Json]:
    """k(m, theta - c) as its two generators, or as k alone where m is 1."""
    is_multiple = len(basis) == 2 and basis[0].x == basis[1].y
    return R.encode_all(basis[:1] if is_multiple else basis)


def _needs_bases(R: Domain, *ideals: list[Json]) -> bool:
    return any(R.needs_a_basis(R.decode_all(generators)) for generators in ideals)


def _member(R: Domain, problem: Fields) -> Json:
    a, generators = R.decode(problem["element"]), R.decode_all(problem["ideal"])
    if R.needs_a_basis(generators):
        return groebner.member(R, problem)
    if isinstance(R, QuadraticOrder):
        return R.lattice(generators).contains(a)
    return R.divides(form(R, generators)[0][0], a)


def _form_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    return {"forms": [form(R, R.decode_all(claim["ideal"]))[1]]}


def _member_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    if _needs_bases(R, claim["ideal"]):
        return groebner.member_witness(R, claim)
    return _form_witness(R, claim, lemmas)


def _isprime(R: Domain, problem: Fields) -> Json:
    return is_prime_ideal(R, R.decode_all(problem["ideal"]))


def _isprime_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    certify_ideal(R, R.decode_all(claim["ideal"]), lemmas)
    return _form_witness(R, claim, lemmas)


def _product(R: Domain, problem: Fields) -> Json:
    if _needs_bases(R, *problem["ideals"]):
        return groebner.product(R, problem)
    return _canonical(R, _Forms(R).product(problem["ideals"]))


def _product_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    if _needs_bases(R, *claim["ideals"], claim["answer"]):
        return groebner.product_witness(R, claim)
    forms = _Forms(R)
    forms.product(claim["ideals"])
    forms.read(claim["answer"])
    return forms.witness


def _greatest_power(start: Lattice, P: Lattice, ideal: Lattice) -> tuple[Lattice, int]:
    """start * P^e and e, for the greatest e with which that product holds the ideal."""
    if not (first := start.times(P)).includes(ideal):
        return start, 0
    power, pairs = _greatest_power(first, P.times(P), ideal)
    last = power.times(P)
    return (last, 2 * pairs + 2) if last.includes(ideal) else (power, 2 * pairs + 1)


def _prime_ideal_powers(ideal: Lattice) -> list[tuple[Basis, int]]:
    R, powers = ideal.order, []
    product = Lattice(R, 1, 1, 0)
    for P in [P for p, _ in factor_integer(ideal.k * ideal.m) for P in primes_above(R, p)]:
        product, exponent = _greatest_power(product, P, ideal)
        powers += [(P.basis, exponent)] * (exponent > 0)
    if product != ideal:
        raise IllPosed(
            "this ideal is not a product of prime ideals, which can happen because "
            "the order is not maximal; try the full ring of integers"
        )
    return powers


def _factor(R: Domain, problem: Fields) -> Json:
    generators = R.decode_all(problem["ideal"])
    if isinstance(R, QuadraticOrder):
        powers = _prime_ideal_powers(R.lattice(generators))
    else:
        factors = factorise(R, R.bezout(generators)[0])
        if not R.has_bezout and factors[0][0].is_constant():  # its primes give prime ideals too
            factors[:1] = factorise(R, factors[0][0])
        powers = [([p], e) for p, e in factors if not R.is_unit(p)]
    return [{"base": _canonical(R, basis), "exponent": e} for basis, e in powers]


def _factor_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    forms = _Forms(R)
    target = forms.read(claim["ideal"])
    result = forms.read([1])
    factors = [(forms.read(f["base"]), f["exponent"]) for f in claim["answer"] if f["exponent"]]
    for basis, exponent in factors:
        result = forms.multiply(result, forms.power(basis, exponent))
    # A wrong product is refuted without a word on which factors are prime.
    if all(map(R.divides, result + target, target + result)):
        for basis, _ in factors:
            certify_ideal(R, basis, lemmas)
    return forms.witness


def _factor_is_quick(R: Domain, problem: Fields) -> bool:
    if not is_modest(R, problem):
        return False
    generators = R.decode_all(problem["ideal"])
    if isinstance(R, QuadraticOrder):
        _, k, m, _ = R.lattice(generators)
        return factors_quickly(k * m)
    return factorises_quickly(R, reduce(R.gcd, generators))


def _principal(R: Domain, problem: Fields) -> Json:
    if _needs_bases(R, problem["ideal"]):
        return groebner.principal(R, problem)
    generators = R.decode_all(problem["ideal"])
    return (
        R.encode(R.bezout(generators or [R.decode(0)])[0]) if is_principal(R, generators) else None
    )


def _principal_witness(R: Any, claim: Fields, lemmas: Lemmas) -> Fields:
    if _needs_bases(R, claim["ideal"]):
        return groebner.principal_witness(R, claim)
    witness = _form_witness(R, claim, lemmas)
    if claim["answer"] is None and isinstance(R, QuadraticOrder):
        witness |= generator_witness(R.lattice(R.decode_all(claim["ideal"])))
    return witness


PROVERS = {
    "member": Prover(_member, _member_witness, False),
    "isprime-ideal": Prover(_isprime, _isprime_witness, False),
    "product": Prover(_product, _product_witness, [1]),
    "factor-ideal": Prover(_factor, _factor_witness, [], _factor_is_quick),
    "principal": Prover(_principal, _principal_witness),
}

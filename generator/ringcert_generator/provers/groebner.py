"""Gröbner bases, and the problems on ideals of polynomials that rest on them."""

from collections.abc import Sequence
from functools import reduce
from typing import Any

from ..domains import Domain, Value
from ..encoding import Fields, Json, split_quotient
from ..groebner.ideals import PolynomialIdeal, ideal_of
from .base import Prover, sizes
from .lemmas import Lemmas


def _read(R: Domain, written: Sequence[Json], order: str = "grevlex") -> PolynomialIdeal:
    return ideal_of(R, R.decode_all(written), order)


def _groebner(R: Domain, problem: Fields) -> Json:
    """The reduced basis, without denominators."""
    return R.encode_all(_read(R, problem["polynomials"], problem["order"]).basis) or [0]


def _groebner_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideal = _read(R, claim["polynomials"], claim["order"])
    return {"groebner": ideal.witness(R.decode_all(claim["answer"]))}


def _is_quick(R: Any, problem: Fields) -> bool:
    """A refutation has found the basis already, so only writing it out is left."""
    basis = _read(R, problem["polynomials"], problem["order"]).basis
    return sum(sizes([split_quotient(R.encode(g))[0] for g in basis])) <= 200_000


def member(R: Domain, problem: Fields) -> Json:
    return _read(R, problem["ideal"]).contains(R.decode(problem["element"]))


def member_witness(R: Domain, claim: Fields) -> Fields:
    return {"groebner": [_read(R, claim["ideal"]).witness([R.decode(claim["element"])])]}


def principal(R: Domain, problem: Fields) -> Json:
    g = _read(R, problem["ideal"]).generator()
    return None if g is None else R.encode(g)


def principal_witness(R: Domain, claim: Fields) -> Fields:
    asked = [] if claim["answer"] is None else [R.decode(claim["answer"])]
    return {"groebner": [_read(R, claim["ideal"]).witness(asked)]}


def _product_steps(R: Domain, ideals: list[list[Json]]) -> list[PolynomialIdeal]:
    """The ideals that the rule meets, in order. The last is the product."""
    steps = [_read(R, generators) for generators in ideals]

    def multiply(left: PolynomialIdeal, right: PolynomialIdeal) -> PolynomialIdeal:
        products: list[Value] = [a * b for a in left.basis for b in right.basis]
        steps.append(ideal_of(R, products))
        return steps[-1]

    reduce(multiply, list(steps))
    return steps


def product(R: Domain, problem: Fields) -> Json:
    return R.encode_all(_product_steps(R, problem["ideals"])[-1].basis) or [0]


def product_witness(R: Domain, claim: Fields) -> Fields:
    *steps, result = _product_steps(R, claim["ideals"])
    answer = _read(R, claim["answer"])
    witnesses = [step.witness() for step in steps]
    return {"groebner": [*witnesses, result.witness(answer.basis), answer.witness(result.basis)]}


PROVERS = {"groebner": Prover(_groebner, _groebner_witness, [], _is_quick)}

"""Operations on fractional ideals, and their norms, canonical forms, valuations and factors."""

from fractions import Fraction
from functools import reduce

import gmpy2

from ..domains import Domain, QuadraticOrder, Value
from ..encoding import Fields, Json
from ..errors import IllPosed
from .base import Prover
from .factorisation import certify_ideal
from .fractional_ideals import Arithmetic, Fractional, encode, generators_over
from .ideal_forms import primes_above
from .integer_factors import factor_integer, factors_quickly
from .lemmas import Lemmas


def _the_ideal(R: Domain, problem: Fields) -> Fractional:
    return Arithmetic(R).evaluate(problem["ideal"])


def _ideal_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideals = Arithmetic(R)
    ideals.evaluate(claim["ideal"])
    return {"forms": ideals.forms}


def _index_witness(R: Domain, call: Fields, lemmas: Lemmas) -> Fields:
    return _ideal_witness(R, {"ideal": {"generators": call["ideal"]}}, lemmas)


def _operation(R: Domain, problem: Fields) -> Json:
    result = Arithmetic(R).operate(problem)
    return None if result is None else encode(R, result)


def _operation_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideals = Arithmetic(R)
    if ideals.operate(claim) and claim["answer"]:
        ideals.evaluate(claim["answer"])
    return {"forms": ideals.forms}


def _norm(R: Domain, problem: Fields) -> Json:
    ideal = _the_ideal(R, problem)
    norm = Fraction(ideal.size, ideal.denominator ** len(ideal.basis))
    return {"numerator": norm.numerator, "denominator": norm.denominator}


def _canonical(R: Domain, problem: Fields) -> Json:
    k, m, c, denominator = _the_ideal(R, problem).reduced()
    if m == 1:
        return {"scale": 1, **generators_over([R.encode(R.decode(k))], denominator)}
    return {"scale": k, **generators_over([[m, 0], [-c, 1]], denominator)}


def _canonical_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideals, answer = Arithmetic(R), claim["answer"]
    ideals.evaluate(claim["ideal"])
    scaled = [g * answer["scale"] for g in R.decode_all(answer["generators"])]
    ideals.ideal(scaled)
    return {"forms": ideals.forms}


def _member(R: Domain, problem: Fields) -> Json:
    a = problem["element"]
    return _the_ideal(R, problem).holds(R.decode(a["numerator"]), a["denominator"])


def _member_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideals = Arithmetic(R)
    ideals.evaluate(claim["ideal"])
    ideals.ideal([R.decode(claim["element"]["numerator"])])
    return {"forms": ideals.forms}


def _exponent(R: Domain, basis: list[Value], P: Fractional) -> int:
    """The greatest power of a prime that holds a non-zero ideal. Its index bounds the search."""
    ideal, (k, m, _) = Fractional(basis, 1), P.shape
    low, high = 0, int(gmpy2.remove(ideal.size, k * m)[1])
    while low < high:
        middle = (low + high + 1) // 2
        inside = Arithmetic(R).power(P, middle).includes(ideal)
        low, high = (middle, high) if inside else (low, middle - 1)
    return low


def _exponents(R: Domain, ideal: Fractional, P: Fractional) -> tuple[int, int]:
    """In the numerator and in the denominator."""
    below = Arithmetic(R).ideal([R.decode(ideal.denominator)])
    return _exponent(R, ideal.basis, P), _exponent(R, below.basis, P)


def _valuation(R: Domain, problem: Fields) -> Json:
    witness = _valuation_witness(R, problem, Lemmas())
    return witness.get("above", 0) - witness.get("below", 0)


def _valuation_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideals = Arithmetic(R)
    ideal, P = ideals.evaluate(claim["ideal"]), ideals.ideal(R.decode_all(claim["prime"]))
    if not (ideal.size and certify_ideal(R, P.basis, lemmas) and ideals.inverse(P)):
        return {"forms": ideals.forms}  # enough for the verifier to name the fault
    above, below = _exponents(R, ideal, P)
    ideals.multiply(ideals.power(P, above), P)
    ideals.ideal([R.decode(ideal.denominator)])
    ideals.multiply(ideals.power(P, below), P)
    return {"forms": ideals.forms, "above": above, "below": below}


def _product(ideals: Arithmetic, factors: list[Fields]) -> tuple[Fractional, list[Fractional]]:
    """The product of the powers, and their bases."""
    bases = [ideals.ideal(ideals.R.decode_all(f["base"])) for f in factors]
    powers = [ideals.power(P, f["exponent"]) for P, f in zip(bases, factors, strict=True)]
    return reduce(ideals.multiply, powers, ideals.whole), bases


def _primes_above(R: Domain, p: int) -> list[Fractional]:
    if isinstance(R, QuadraticOrder):
        return [Fractional(P.basis, 1) for P in primes_above(R, p)]
    return [Fractional([R.decode(p)], 1)]


def _factor(R: Domain, problem: Fields) -> Json:
    ideals, factors = Arithmetic(R), []
    ideal = ideals.evaluate(problem["ideal"])
    k, m, _, denominator = ideal.reduced()
    if k == 0:
        raise IllPosed("the zero ideal has no factorisation")
    for p, _ in factor_integer(k * m * denominator):
        for P in _primes_above(R, p):
            if ideals.inverse(P) is None:
                raise IllPosed(
                    "a prime ideal that bears on this one has no inverse, because the order is "
                    "not maximal; try the full ring of integers"
                )
            above, below = _exponents(R, ideal, P)
            if exponent := above - below:
                factors.append({"base": encode(R, P)["generators"], "exponent": exponent})
    return factors


def _factor_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    ideals = Arithmetic(R)
    ideal = ideals.evaluate(claim["ideal"])
    product, bases = _product(ideals, [f for f in claim["answer"] if f["exponent"]])
    if product.reduced() == ideal.reduced():
        for P in bases:
            certify_ideal(R, P.basis, lemmas)
    return {"forms": ideals.forms}


def _factor_is_quick(R: Domain, problem: Fields) -> bool:
    k, m, _, denominator = _the_ideal(R, problem).reduced()
    return factors_quickly(k * m * denominator)


def _is_quick(R: Domain, problem: Fields) -> bool:
    """Refuting a claim has already worked the ideal out, and that is all that solving does."""
    return True


PROVERS = {
    "ideal-operation": Prover(_operation, _operation_witness, quick=_is_quick),
    "norm-ideal": Prover(_norm, _ideal_witness, {"numerator": 1, "denominator": 1}, _is_quick),
    "canonical": Prover(_canonical, _canonical_witness, {"scale": 1, "generators": [1]}, _is_quick),
    "valuation-ideal": Prover(_valuation, _valuation_witness, 0, _is_quick),
    "member-fractional": Prover(_member, _member_witness, False, _is_quick),
    "factor-fractional": Prover(_factor, _factor_witness, [], _factor_is_quick),
}
FUNCTIONS = {"norm-ideal": _index_witness}

"""Irreducibles, primes, factorisations and valuations, in every ring."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from ..domains import (
    ZZ,
    Domain,
    FiniteFieldPolynomials,
    QuadraticOrder,
    Rationals,
    Value,
    prime_field_polynomials,
)
from ..domains.lattices import Lattice
from ..domains.sparse import TermPolynomials, write_terms, written_terms
from ..encoding import Fields, Json, frozen, split_quotient
from ..errors import Unsupported
from . import finite_fields, polynomials
from .base import Prover, sizes
from .ideal_forms import divisors_witness, form, local_ideals, primes_above, products_by_norm
from .integer_factors import (
    MOST_TESTED_BITS,
    factor_integer,
    factors_quickly,
    is_probable_prime,
    least_small_factor,
    prime_powers,
)
from .lemmas import Lemmas
from .primes import prove_composite, prove_prime
from .small_factors import is_long, small_factor

_HIGHEST_DEGREE = 20_000
_SURELY_AFFORDABLE = 8192  # bits in an integer


def _remove(R: Domain, a: Value, p: Value) -> tuple[Value, int]:
    """a without its factors p, and how many there were."""
    if (rest := R.quotient(a, p)) is None:
        return a, 0
    rest, pairs = _remove(R, rest, p * p)
    last = R.quotient(rest, p)
    return (rest, 2 * pairs + 1) if last is None else (last, 2 * pairs + 2)


def _is_constant(R: Domain, a: Value) -> bool:
    return bool(R.description.get("variables")) and bool(a.is_constant())


def _integer_part(R: Domain, a: Value) -> int | None:
    """The positive integer that a stands for, in a ring where its primes are those of a."""
    if isinstance(R, Rationals):
        return int(R.without_units(a.numerator))
    if R is ZZ:
        return abs(int(a))
    if _is_constant(R, a) and not isinstance(R, TermPolynomials):
        return abs(polynomials.coefficients(R, split_quotient(R.encode(a))[0])[0])
    return None


def _quadratic_divisors(R: QuadraticOrder, a: Value) -> Iterator[Value]:
    """Irreducible divisors that account for all of a: the prime ones first, which are cheap."""
    _, k, m, _ = R.lattice([a])
    for P in (P for p, _ in prime_powers(k * m) for P in primes_above(R, p)):
        if P.contains(a) and (g := P.generator()) is not None:
            a = _remove(R, a, g)[0]
            yield g
    local = local_ideals(R.lattice([a]))
    while not R.is_unit(a):
        local = [[ideal for ideal in ideals if ideal.contains(a)] for ideals in local]
        divisors = map(Lattice.generator, products_by_norm(R, local))
        g = next(g for g in divisors if g is not None and not R.is_unit(g))
        a = _remove(R, a, g)[0]
        yield g


def _leading_first(R: Domain, f: Value) -> Json:
    """The nested coefficients, with the highest power of the first variable first."""
    written = split_quotient(R.encode(f))[0]
    if R.description.get("sparse"):
        zero: Json = 0 if R.description["type"] in ("Z", "Q", "GF(p)") else []
        written = write_terms({}, written_terms(R.description, written), zero)
    return written[::-1]


def _within_reach(f: Value) -> Value:
    if polynomials.total_degree(f) > _HIGHEST_DEGREE:
        raise Unsupported(
            f"this is over the limit on a degree to factor, which is {_HIGHEST_DEGREE}"
        )
    return f


class _Polynomial:
    """A key for the cache below, since FLINT's polynomials are not all hashable."""

    def __init__(self, R: Domain, f: Value) -> None:
        self.R, self.f = R, f

    def __hash__(self) -> int:
        return hash((self.R, len(self.f)))

    def __eq__(self, other: Any) -> bool:
        return self.R is other.R and bool(self.f == other.f)


@lru_cache(maxsize=4)  # an answer and its witness ask the same question in turn
def _polynomial_divisors(polynomial: _Polynomial) -> list[Value]:
    R, a = polynomial.R, polynomial.f
    return sorted(
        R.factors(_within_reach(a)),
        key=lambda f: (polynomials.total_degree(f), _leading_first(R, f)),
    )


@lru_cache(maxsize=4)
def _small_factor(polynomial: _Polynomial) -> Value | None:
    return small_factor(polynomial.R, polynomial.f)


def _factor_at_hand(R: Domain, a: Value) -> Value | None:
    return _small_factor(_Polynomial(R, a)) if is_long(R, a) else None


def _irreducible_divisors(R: Domain, a: Value) -> Iterator[Value]:
    """Found lazily where that saves work. The content of a polynomial is left out."""
    if isinstance(R, QuadraticOrder):
        return _quadratic_divisors(R, a)
    if isinstance(R, TermPolynomials) and a.is_constant():
        return map(R.constant, _irreducible_divisors(R.scalars, a.leading_coefficient()))
    if (n := _integer_part(R, a)) is not None:
        return (R.decode(p) for p, _ in prime_powers(n))
    return iter(_polynomial_divisors(_Polynomial(R, a)))


def some_divisor(R: Domain, a: Value) -> Value:
    """A divisor that is not a unit, and is an associate of a only if a is irreducible."""
    if isinstance(R, TermPolynomials):
        from .number_fields import proper_divisor

        return proper_divisor(R, _within_reach(a)) or a
    if isinstance(R, QuadraticOrder):
        _, k, m, _ = R.lattice([a])
        if k > 1 and m > 1:
            return R(k)
        if 1 < (p := least_small_factor(k)) < k:
            return R(p)
    if (factor := _factor_at_hand(R, a)) is not None:
        return factor
    return next(_irreducible_divisors(R, a))


def is_irreducible(R: Domain, a: Value) -> bool:
    if a == 0 or R.is_unit(a):
        return False
    if (n := _integer_part(R, a)) is not None:
        return is_probable_prime(n)
    if isinstance(R, FiniteFieldPolynomials):
        return _factor_at_hand(R, a) is None and R.is_irreducible(_within_reach(a))
    return R.divides(a, some_divisor(R, a))


def prove_irreducible(R: Domain, a: Value, lemmas: Lemmas) -> None:
    written, ring = R.encode(a), {"ring": R.description}
    if isinstance(R, TermPolynomials):
        from . import number_fields

        return number_fields.prove_irreducible(R, a, lemmas)
    if isinstance(R, QuadraticOrder):
        lemma = {"rule": "divisors", **ring, "element": written}
        lemma["divisors"] = divisors_witness(R, [a], lemmas)
        return lemmas.add("irreducible", written, lemma, R)
    if (n := _integer_part(R, a)) is not None:
        prove_prime(n, lemmas)
        normal = R.decode(n) if isinstance(R, Rationals) else a
    elif isinstance(R, FiniteFieldPolynomials):
        normal = a.monic() if a.degree() > 1 else a
        finite_fields.prove_irreducible(R, normal, lemmas)
    else:
        normal = R.decode(split_quotient(written)[0])
        polynomials.prove_irreducible(R, normal, lemmas)
    if normal != a:
        lemma = {"rule": "associate", **ring, "element": written, "of": R.encode(normal)}
        lemmas.add("irreducible", written, lemma, R)


def _prove_flaw(R: Domain, a: Value, lemmas: Lemmas) -> None:
    if a == 0 or R.is_unit(a):
        return
    if R is ZZ:
        return prove_composite(int(abs(a)), lemmas)
    written, left = R.encode(a), some_divisor(R, a)
    lemma = {"rule": "split", "ring": R.description, "element": written, "left": R.encode(left)}
    lemmas.add("reducible", written, {**lemma, "right": R.encode(R.quotient(a, left))}, R)


def certify(R: Domain, a: Value, lemmas: Lemmas) -> bool:
    """Whether a is irreducible, with the lemmas that show it to be so or not."""
    if (
        R is ZZ
        and _SURELY_AFFORDABLE < (n := int(abs(a))).bit_length() <= MOST_TESTED_BITS
        and least_small_factor(n) == 1
    ):
        lemmas.foresee({"rule": "fermat", "n": n, "base": 2})  # Either verdict costs this much.
    irreducible = is_irreducible(R, a)
    (prove_irreducible if irreducible else _prove_flaw)(R, a, lemmas)
    return irreducible


def _prime_conditions(R: Domain, generators: list[Value]) -> Iterator[tuple[Domain, Value]]:
    """The ideal is prime just when each of these is irreducible in its ring."""
    if all(g == 0 for g in generators):
        return
    if not isinstance(R, QuadraticOrder):
        yield R, R.bezout(generators)[0]
        return
    _, k, m, _ = R.lattice(generators)
    yield ZZ, 1 if k > 1 and m > 1 else k * m
    if m == 1:
        Fp = prime_field_polynomials(k)
        yield Fp, Fp.decode(R.F)


def is_prime_ideal(R: Domain, generators: list[Value]) -> bool:
    return all(is_irreducible(*condition) for condition in _prime_conditions(R, generators))


def certify_ideal(R: Domain, generators: list[Value], lemmas: Lemmas) -> bool:
    """Whether an ideal is prime, with the lemmas that show it to be so or not."""
    return all(certify(*condition, lemmas) for condition in _prime_conditions(R, generators))


def _irreducible(R: Domain, problem: Fields) -> Json:
    return is_irreducible(R, R.decode(problem["element"]))


def _irreducible_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    certify(R, R.decode(claim["element"]), lemmas)
    return {}


def _isprime(R: Domain, problem: Fields) -> Json:
    a = R.decode(problem["element"])
    if isinstance(R, QuadraticOrder):
        return a != 0 and is_prime_ideal(R, [a])
    return not (R is ZZ and a < 0) and is_irreducible(R, a)


def _isprime_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    if not isinstance(R, QuadraticOrder):
        return _irreducible_witness(R, claim, lemmas)
    a = R.decode(claim["element"])
    certify_ideal(R, [a], lemmas)
    return {"forms": [form(R, [a])[1]]}


def _is_q(R: Domain) -> bool:
    return isinstance(R, Rationals) and R.inverted is None


def factorise(R: Domain, a: Value) -> list[tuple[Value, int]]:
    """The irreducible factors, after the unit or the polynomial's constant if that is not 1."""
    if R is ZZ or _is_q(R):
        above, below = (factor_integer(int(n), patient=True) for n in (a.numerator, a.denominator))
        powers = [(-1, 1)] * (a < 0) + sorted(above + [(p, -e) for p, e in below])
        return [(R.decode(p), e) for p, e in powers] or [(a, 1)]
    factors = []
    for p in () if R.is_unit(a) else _irreducible_divisors(R, a):
        a, exponent = _remove(R, a, p)
        factors.append((p, exponent))
    if isinstance(R, QuadraticOrder):
        factors.sort(key=lambda power: abs(power[0].norm()))
    return factors if factors and a == 1 else [(a, 1), *factors]


def factorises_quickly(R: Domain, a: Value) -> bool:
    if isinstance(R, QuadraticOrder):
        _, k, m, _ = R.lattice([a])
        return (k * m).bit_length() <= 300 and factors_quickly(k * m)
    if not R.description.get("variables"):
        return factors_quickly(int(a.numerator * a.denominator))
    if isinstance(R, TermPolynomials) and R.euclid and a.is_constant():
        return factorises_quickly(R.scalars, a.leading_coefficient())
    if (n := _integer_part(R, a)) is not None:
        return factors_quickly(n)
    n = polynomials.total_degree(a)
    if isinstance(R, FiniteFieldPolynomials):
        return n <= 500 and n * R.size.bit_length() * len(R.modulus or [1]) <= 15_000
    if isinstance(R, TermPolynomials):
        return n * R.count * getattr(R.scalars, "degree", 2) <= 48 and len(a) <= 100
    highest = 120 if len(R.description["variables"]) == 1 else 40
    return n <= highest and sum(sizes(R.encode(a))) <= 50_000


def _factor_is_quick(R: Domain, problem: Fields) -> bool:
    return factorises_quickly(R, R.decode(problem["element"]))


def _factor(R: Domain, problem: Fields) -> Json:
    factors = factorise(R, R.decode(problem["element"]))
    return [{"base": R.encode(p), "exponent": e} for p, e in factors]


def _factor_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    """From the claimed factors alone. One that splits settles the claim before any is proved."""
    constant = _is_constant(R, R.decode(claim["element"]))
    R = ZZ if _is_q(R) else R
    written = {frozen(f["base"]): f["base"] for f in claim["answer"] if f["exponent"]}
    bases = R.decode_all(written.values())
    bases = [b for b in bases if not R.is_unit(b) and (constant or not _is_constant(R, b))]
    for b in bases:
        if not is_irreducible(R, b):
            _prove_flaw(R, b, lemmas)
            return {}
    for b in bases:
        prove_irreducible(R, b, lemmas)
    return {}


def _orders(R: Any, problem: Fields) -> Fields:
    a, p = R.decode_all([problem["element"], problem["p"]])
    parts = {"order": a.numerator, "denominator": a.denominator} if _is_q(R) else {"order": a}
    removed = {name: _remove(R, part, p) for name, part in parts.items()}
    return {name: {"exponent": k, "cofactor": R.encode(c)} for name, (c, k) in removed.items()}


def _valuation(R: Domain, problem: Fields) -> Json:
    orders = _orders(R, problem)
    return orders["order"]["exponent"] - (orders["denominator"]["exponent"] if _is_q(R) else 0)


def _valuation_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    if _is_q(R):
        certify(ZZ, claim["p"], lemmas)
    return _orders(R, claim)


PROVERS = {
    "irreducible": Prover(_irreducible, _irreducible_witness, False),
    "isprime": Prover(_isprime, _isprime_witness, False),
    "factor": Prover(_factor, _factor_witness, [], _factor_is_quick),
    "valuation": Prover(_valuation, _valuation_witness, 0),
}

"""The least positive solution of x^2 - dy^2 = n, for any n."""

from collections.abc import Iterator
from itertools import product
from math import isqrt, prod

from ..domains import Domain
from ..encoding import Fields, Json
from ..errors import Unsupported
from .base import Prover
from .integer_factors import factor_integer
from .lemmas import Lemmas
from .norms import has_few_ideals, of_norm, prove_norms, unit_of
from .pell import period
from .primes import prove_nonsquare, prove_prime

_MOST_DIVISORS = 200_000
_QUICK_D = 1 << 26

Point = tuple[int, int]


def _differences_of_squares(root: int, n: int) -> Iterator[Point]:
    if n == 0:
        yield root, 1
        return
    powers = factor_integer(n)
    if prod(e + 1 for _, e in powers) > _MOST_DIVISORS:
        raise Unsupported(f"this needs a list of more than {_MOST_DIVISORS} divisors")
    for v in map(prod, product(*([p**i for i in range(e + 1)] for p, e in powers))):
        if v > abs(u := n // v) and (v - u) % (2 * root) == 0:
            yield (u + v) // 2, (v - u) // (2 * root)


def _least_in_each_class(d: int, n: int) -> Iterator[Point]:
    for g in of_norm(d, n) if n else ():
        solution = g if g.norm() == n else g * unit_of(g.order)
        if solution.norm() == n:
            yield solution.x, solution.y


def _pell(R: Domain, problem: Fields) -> Json:
    d, n = problem["d"], problem["n"]
    is_square = isqrt(d) ** 2 == d
    found = _differences_of_squares(isqrt(d), n) if is_square else _least_in_each_class(d, n)
    least = min(found, default=None)
    return least and {"x": least[0], "y": least[1]}


def _pell_witness(R: Domain, claim: Fields, lemmas: Lemmas) -> Fields:
    d, n = claim["d"], claim["n"]
    if (least := _pell(R, claim)) != claim["answer"]:
        return {"solution": least}
    if isqrt(d) ** 2 == d:
        powers = factor_integer(n) if n else []
        for p, _ in powers:
            prove_prime(p, lemmas)
        return {"root": isqrt(d), "primes": [p for p, e in powers for _ in range(e)]}
    prove_nonsquare(d, lemmas)
    if n:
        prove_norms(d, n, lemmas)
    return {"period": period(4 * d)} if n and of_norm(d, n) else {}


def _is_quick(R: Domain, problem: Fields) -> bool:
    return problem["d"] < _QUICK_D and has_few_ideals(problem["d"], problem["n"])


PROVERS = {"pell-general": Prover(_pell, _pell_witness, quick=_is_quick)}

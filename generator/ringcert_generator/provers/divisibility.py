"""gcd, lcm, Bezout's identity, division and Euclid's algorithm.

What only quadratic orders or several variables need is imported when it is wanted.
"""

from collections.abc import Sequence
from contextlib import suppress
from functools import reduce
from typing import TYPE_CHECKING, Any, NamedTuple

from ..domains import Domain, QuadraticOrder, Rationals, Value
from ..domains.numbers import coprime_part
from ..encoding import Fields, Json
from ..errors import Unsupported
from .base import Prover, are_small_integers, is_modest, sizes
from .lemmas import Lemmas

if TYPE_CHECKING:
    from ..groebner.ideals import PolynomialIdeal

_MOST_COFACTORS = 4  # for more elements, an lcm is shown by its parts


def _is_principal(R: Domain, a: Sequence[Value]) -> bool:
    if not isinstance(R, QuadraticOrder):
        return True
    from .ideal_forms import is_principal

    return is_principal(R, a)


def _nonprincipal(R: QuadraticOrder, a: Sequence[Value]) -> Fields:
    from .ideal_forms import nonprincipal_witness

    return {"nonprincipal": nonprincipal_witness(R, a)}


def _ideal(R: Domain, a: Sequence[Value]) -> "PolynomialIdeal":
    from ..groebner.ideals import ideal_of

    return ideal_of(R, a)


def _uses_a_line(R: Domain) -> bool:
    return not (R.has_bezout or isinstance(R, QuadraticOrder))


def _gcd_of(R: Domain, a: Sequence[Value]) -> Value:
    if isinstance(R, QuadraticOrder):
        return R.generator(R.lattice(a))
    return reduce(R.gcd, a, R.decode(0))


def _gcd_above(R: Domain, a: list[Value], hint: Value) -> Value:
    """Over an extension field gcds are slow, so a claimed common divisor is taken out first."""
    quotients = (
        [R.quotient(ai, hint) for ai in a] if hint != 0 and hasattr(R, "scalars") else [None]
    )
    return _gcd_of(R, a) if any(q is None for q in quotients) else hint * _gcd_of(R, quotients)


def _coprimality(R: Domain, a: list[Value], lemmas: Lemmas | None = None) -> Fields:
    if _uses_a_line(R) and R.description["type"] not in ("Z", "Q"):
        from .restrictions import coprime_restriction

        return {"restriction": coprime_restriction(R, a, lemmas or Lemmas())}
    if _uses_a_line(R):
        from .polynomials import coprime_line

        return {"line": coprime_line(R, a)}
    unit, coefficients = R.bezout(a)
    return {"coefficients": [R.encode(R.quotient(u, unit)) for u in coefficients]}


def gcd_witness(R: Domain, a: list[Value], lemmas: Lemmas | None = None, hint: Json = 0) -> Fields:
    g, u = (_gcd_above(R, a, R.decode(hint)), None) if _uses_a_line(R) else R.bezout(a)
    c = [R.decode(1) if g == 0 else R.quotient(ai, g) for ai in a]
    coprime = {"coefficients": R.encode_all(u)} if u and g != 0 else _coprimality(R, c, lemmas)
    return {"gcd": R.encode(g), "cofactors": R.encode_all(c), **coprime}


def _gcd(R: Any, problem: Fields) -> Json:
    a = R.decode_all(problem["elements"])
    if _is_principal(R, a):
        return R.encode(_gcd_of(R, a))
    from .ideal_forms import common_divisors

    *others, largest = common_divisors(R, a)
    return R.encode(largest) if all(R.divides(d, largest) for d in others) else None


def _gcd_witness(R: Any, claim: Fields, lemmas: Lemmas) -> Fields:
    a = R.decode_all(claim["elements"])
    if _is_principal(R, a):
        return gcd_witness(R, a, lemmas, claim.get("answer") or 0)
    from .ideal_forms import divisors_witness

    return {"divisors": divisors_witness(R, a, lemmas)}


def _all_but_one(R: Domain, a: list[Value]) -> list[Value]:
    return [R.product(a[:i] + a[i + 1 :]) for i in range(len(a))]


def has_lcm(R: Domain, a: list[Value]) -> bool:
    return not isinstance(R, QuadraticOrder) or R.common_multiples(a).generator() is not None


class _Multiples(NamedTuple):
    """An lcm of some elements, over those of each half of them."""

    lcm: Value
    halves: tuple["_Multiples", ...] = ()


def _multiples(R: Domain, a: list[Value]) -> _Multiples:
    if len(a) == 1:
        return _Multiples(_gcd_of(R, a))
    left, right = _multiples(R, a[: len(a) // 2]), _multiples(R, a[len(a) // 2 :])
    return _Multiples(left.lcm * R.quotient(right.lcm, R.gcd(left.lcm, right.lcm)), (left, right))


def least_multiple(R: Domain, a: list[Value]) -> Value:
    """An lcm of non-zero elements that have one."""
    if isinstance(R, QuadraticOrder):
        return R.generator(R.common_multiples(a))
    return _multiples(R, a).lcm


def _parts(R: Domain, m: Value, multiples: _Multiples) -> tuple[list[Value], Value]:
    """Coprime parts of m, a divisor of the lcm, each dividing its a; and the sum of the m/part."""
    if not multiples.halves:
        return [m], R.decode(1)
    left, right = multiples.halves
    first, second = left.lcm, right.lcm
    if m != first * second:
        shared = R.gcd(m, first)
        first = coprime_part(shared, R.quotient(m, shared), R)
        second = R.quotient(m, first)
    (k, s), (more, t) = _parts(R, first, left), _parts(R, second, right)
    return k + more, s * second + t * first


def lcm_witness(R: Domain, a: list[Value], lemmas: Lemmas | None = None) -> Fields:
    if len(a) > _MOST_COFACTORS and not (_uses_a_line(R) or isinstance(R, Rationals)):
        with suppress(Unsupported):  # in a quadratic order, some part may not be principal
            multiples = _multiples(R, a)
            parts, total = _parts(R, multiples.lcm, multiples)
            return {"parts": R.encode_all(parts), **_coprimality(R, [multiples.lcm, total])}
    m = least_multiple(R, a)
    e = [R.quotient(m, ai) for ai in a]
    return {"lcm": R.encode(m), "cofactors": R.encode_all(e), **_coprimality(R, e, lemmas)}


def _lcm(R: Domain, problem: Fields) -> Json:
    a = R.decode_all(problem["elements"])
    if any(ai == 0 for ai in a):
        return 0
    return R.encode(least_multiple(R, a)) if has_lcm(R, a) else None


def _lcm_witness(R: Any, claim: Fields, lemmas: Lemmas) -> Fields:
    a = R.decode_all(claim["elements"])
    if has_lcm(R, a):
        return lcm_witness(R, a, lemmas)
    return _nonprincipal(R, _all_but_one(R, a))


def _bezout(R: Domain, problem: Fields) -> Json:
    a = R.decode_all(problem["elements"])
    if not _is_principal(R, a) or (R.needs_a_basis(a) and _ideal(R, a).generator() is None):
        return None
    return {"coefficients": R.encode_all(R.bezout(a)[1])}


def _bezout_witness(R: Any, claim: Fields, lemmas: Lemmas) -> Fields:
    identity: Fields | None = _bezout(R, claim)
    a = R.decode_all(claim["elements"])
    if identity or isinstance(R, QuadraticOrder):
        return identity or _nonprincipal(R, a)
    return {"groebner": _ideal(R, a).witness()}


def _divide(R: Domain, problem: Fields) -> Json:
    q, r = R.divide(R.decode(problem["a"]), R.decode(problem["b"]))
    return {"quotient": R.encode(q), "remainder": R.encode(r)}


def _euclid(R: Domain, problem: Fields) -> Json:
    a, b, lines = problem["a"], problem["b"], []
    while R.decode(b) != 0:
        lines.append({"dividend": a, "divisor": b, **_divide(R, {"a": a, "b": b})})
        a, b = b, lines[-1]["remainder"]
    return lines


def _gcd_is_quick(R: Any, problem: Fields) -> bool:
    if not is_modest(R, problem):
        return False
    from .ideal_forms import has_few_divisors

    a = R.decode_all(problem["elements"])
    return _is_principal(R, a) or has_few_divisors(R.lattice(a))


def _is_small(R: Domain, claim: Fields) -> bool:
    return are_small_integers(R, claim["elements"])


def _has_few_lines(R: Domain, problem: Fields) -> bool:
    return sum(sizes(problem)) <= 2200


PROVERS = {
    "gcd": Prover(_gcd, _gcd_witness, quick=_gcd_is_quick, goes_first=_is_small),
    "lcm": Prover(_lcm, _lcm_witness, goes_first=_is_small),
    "bezout": Prover(_bezout, _bezout_witness),
    "divide": Prover(_divide, blank={"quotient": 0, "remainder": 0}),
    "euclid": Prover(_euclid, blank=[], quick=_has_few_lines),
}
